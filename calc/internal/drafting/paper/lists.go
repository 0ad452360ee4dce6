package paper

import (
	"pryvid/calc/internal/drafting/plane"
	"pryvid/catalogs/lang"
)

// List is numbered sentences, under a heading if it has one.
type List struct {
	Heading lang.Text
	Items   []lang.Phrase
}

// Lists writes lists one under another, just above the title block.
func (s *Sheet) Lists(lists ...List) {
	const leading, above = 6.5, 8
	var m Marks
	y := 0.0
	for _, list := range lists {
		indent := 7.0
		if len(list.Items) > 9 {
			indent = 9
		}
		if !list.Heading.Empty() {
			m.Add(Set(list.Heading, s.Lang, Large).About(pt(BlockWidth/2, y-5)))
			y -= 5 + leading + 2
		}
		for i, item := range list.Items {
			if len(list.Items) > 1 {
				m.Add(Set(lang.Join("", lang.Exact(i+1), lang.Plain(".")), s.Lang, Normal).From(pt(2, y)))
			}
			for _, line := range Wrap(item, s.Lang, Normal, BlockWidth-indent-8) {
				m.Add(line.From(pt(2+indent, y)))
				y -= leading
			}
		}
	}
	if len(m.Texts) > 0 {
		block := s.taken[0]
		s.Put(m, pt(block.Min.X, block.Max.Y+above-leading-y))
	}
}

// Parameter is a row of a toothed part's table. With no Symbol it has a dash, and with no Value its Name takes the whole row.
type Parameter struct{ Name, Symbol, Value lang.Phrase }

// Parameters draws the table of GOST 2.403 against the frame's right side. Thick lines part its groups.
func (s *Sheet) Parameters(groups ...[]Parameter) {
	const symbolAt, valueAt, width, row = 65, 75, 110, 8
	f, y := form{lang: s.Lang}, 0.0
	for _, group := range groups {
		pen := Thick
		for _, p := range group {
			f.across(pen, 0, width, y)
			lines := Wrap(p.Name, s.Lang, Normal, symbolAt-3)
			if p.Value == nil {
				lines = Wrap(p.Name, s.Lang, Normal, width-3)
			}
			low := y - row - 5.5*float64(len(lines)-1)
			for i, line := range lines {
				f.Add(line.From(pt(1.2, y-5.7-5.5*float64(i))))
			}
			if p.Symbol == nil {
				p.Symbol = lang.Plain("–")
			}
			if p.Value != nil {
				f.upright(Thick, low, y, symbolAt, valueAt)
				f.centred(symbolAt, low, valueAt, y, Normal, p.Symbol)
				f.valueCell(valueAt, low, width, y, p.Value)
			}
			y, pen = low, Thin
		}
	}
	f.Stroke(Thick, plane.Rect(Point{}, pt(width, y)))
	s.Put(f.Marks, s.Format.Frame().Max.Sub(pt(width, 20)))
}

// Limited is a table's value that has limits.
type Limited struct {
	lang.Phrase
	Size Size
}

func (f *form) valueCell(left, low, right, high float64, value lang.Phrase) {
	if v, ok := value.(Limited); ok {
		f.Add(v.Size.Words(v.Phrase, f.lang).About(pt((left+right)/2, (low+high)/2-2.7)))
		return
	}
	f.centred(left, low, right, high, Normal, value)
}

// OtherSurfaces gives in the top right corner the roughness of all that has none of its own.
func (s *Sheet) OtherSurfaces(ra float64) {
	w := roughness(ra, s.Lang)
	w.Add(Set(lang.Plain("("), s.Lang, Huge-1).From(pt(w.Width+0.5, 0.5)))
	w.Add(tick(w.Width + 7))
	w.Add(Set(lang.Plain(")"), s.Lang, Huge-1).From(pt(w.Width+11.5, 0.5)))
	s.Put(w.Marks, s.Format.Frame().Max.Sub(pt(7+w.Width+15, 7+Huge)))
}

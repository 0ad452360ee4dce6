package shafts

import (
	"slices"

	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/tolerance"
	"pryvid/catalogs/lang"
)

// letters name a sheet's sections, details and datums.
type letters struct {
	sections, datums map[*step]lang.Text
	details          []*detail
	// axis is the journals' common one. It is nil where pinned sizes leave the shaft no journal.
	axis lang.Phrase
}

func (sh *shaft) letters() *letters {
	var next paper.Letters
	l := &letters{sections: map[*step]lang.Text{}, datums: map[*step]lang.Text{}, details: sh.findDetails()}
	for _, s := range sh.steps {
		if s.key != nil || s.role == splined && sh.Splines.Name != nil {
			l.sections[s] = next.Next()
		}
	}
	for _, d := range l.details {
		d.letter = next.Next()
	}
	var journals []lang.Phrase
	for _, s := range sh.with(journal) {
		l.datums[s] = next.Next()
		journals = append(journals, l.datums[s])
		l.axis = lang.Join("", journals...)
	}
	for _, s := range sh.steps {
		if s.key != nil {
			l.datums[s] = next.Next()
		}
	}
	return l
}

// figures are all of a sheet's views.
type figures struct {
	main             paper.Marks
	sections, others []paper.Marks
}

// figures adds the lesser views to the main one. A roomy sheet has them larger.
func (v *mainView) figures(roomy bool) figures {
	all := figures{main: v.Marks()}
	for _, s := range v.steps {
		if _, cut := v.sections[s]; cut {
			all.sections = append(all.sections, v.section(s, roomy))
		}
		if s.role == toothed && s.member.Kind == layout.Worm {
			all.others = append(all.others, v.threadProfile(s.member))
		}
	}
	for _, d := range v.details {
		all.others = append(all.others, v.enlarge(d, roomy))
	}
	return all
}

// choices are the formats and manners, the best first.
var choices = [...]struct {
	format paper.Format
	manner
}{
	{paper.A3, manner{scale: 2}}, {paper.A3, manner{scale: 1}}, {paper.A3, manner{1, true}}, {paper.A3, manner{scale: 0.5}},
	{paper.A2, manner{scale: 2}}, {paper.A2, manner{scale: 1}}, {paper.A2, manner{1, true}},
	{paper.A2, manner{scale: 0.5}}, {paper.A1, manner{scale: 1}}, {paper.A1, manner{scale: 0.5}}, {paper.A1, manner{scale: 0.4}},
	{paper.A1, manner{scale: 0.25}}, {paper.A0, manner{scale: 0.25}}, {paper.A0, manner{scale: 0.1}},
}

// beside is the least room that the signs take at a view's two ends.
func (how manner) beside() float64 {
	if how.tight {
		return 35
	}
	return 75
}

func (sh *shaft) draw(order part.Order) *paper.Sheet {
	picture, made, table := sh.picture(), map[manner]*mainView{}, sh.table(order.Mate)
	length := picture.Box().Width()
	for _, c := range choices {
		if length*float64(c.scale)+c.beside() > c.format.Frame().Width() || !sh.suits(c.scale, c.format) {
			continue
		}
		order.Title.Scale = c.scale
		s := paper.NewSheet(c.format, order.Stamp, order.Title)
		s.OtherSurfaces(tolerance.RaOther)
		if s.Lists(paper.List{Items: sh.requirements(c.tight)}); !putTable(s, table) {
			continue
		}
		if made[c.manner] == nil {
			made[c.manner] = sh.mainView(picture, c.manner, order.Stamp.Lang)
		}
		v := made[c.manner]
		if c.format == paper.A3 && v.figures(false).arrange(s) && len(s.Faults()) == 0 || c.format != paper.A3 && (v.figures(true).arrange(s) || v.figures(false).arrange(s)) {
			return s
		}
	}
	return nil
}

// suits is false of enlarging a thick shaft, and of reducing a thin one while a larger sheet may hold it.
func (sh *shaft) suits(scale paper.Scale, format paper.Format) bool {
	const thin, thick = 45, 65
	bore := sh.Bearings[0].Bore
	return scale == 1 || scale > 1 && bore <= thin || scale < 1 && (bore >= thick || format.Width > paper.A2.Width)
}

// putTable reports whether the table, if there is one, has room above the requirements.
func putTable(s *paper.Sheet, table [][]paper.Parameter) bool {
	if table == nil {
		return true
	}
	trial := paper.Sheet{Format: s.Format, Lang: s.Lang}
	trial.Parameters(table...)
	box := trial.Box().Grow(-1)
	box.Min.Y -= 5
	free := s.Free(box, 0)
	s.Parameters(table...)
	return free
}

// arrange puts the main view as near to the middle as leaves room for a row of the rest below it.
// If the table presses it down, the details go above.
func (all figures) arrange(s *paper.Sheet) bool {
	frame, main := s.Format.Frame(), all.main.Box()
	rest := slices.Concat(all.sections, all.others)
	_, tallest := measure(rest)
	spare := max(frame.Height()-main.Height()-tallest-40, 0)
	for _, drop := range [...]float64{spare / 2.5, 0} {
		trial := s.Copy()
		if !trial.Fit(pt(s.Middle().X, frame.Max.Y-15-drop-main.Height()/2), all.main) {
			return false
		}
		put, below, above := trial.Last(), rest, []paper.Marks(nil)
		if _, high := measure(all.others); frame.Max.Y-put.Max.Y > high+40 && put.Min.Y < frame.Min.Y+tallest+80 {
			if below, above = all.sections, all.others; put.Min.Y < frame.Min.Y+tallest+12 {
				below, above = nil, rest
			}
		}
		gap := 8 + drop/3
		if putRow(trial, below, put.Min.Y-gap, -1) && putRow(trial, above, put.Max.Y+gap, 1) {
			*s = *trial
			return true
		}
	}
	return all.pack(s)
}

// pack fills a sheet that has no room for a row: the main view from a corner, and each other wherever it will go.
func (all figures) pack(s *paper.Sheet) bool {
	frame := s.Format.Frame()
	high := pt(frame.Min.X, frame.Max.Y)
	for _, corners := range [...][2]paper.Point{{high, frame.Min}, {frame.Max, frame.Min}, {frame.Min, high}} {
		trial := s.Copy()
		placed := trial.Fit(corners[0], all.main)
		for _, m := range slices.Concat(all.sections, all.others) {
			placed = placed && trial.Fit(corners[1], m)
		}
		if placed {
			*s = *trial
			return true
		}
	}
	return false
}

func measure(row []paper.Marks) (width, height float64) {
	for _, m := range row {
		box := m.Box()
		width, height = width+box.Width(), max(height, box.Height())
	}
	return width, height
}

// putRow spreads figures from left to right with their titles level, above (1) or below (−1) a height.
func putRow(s *paper.Sheet, row []paper.Marks, y, way float64) bool {
	frame := s.Format.Frame()
	width, height := measure(row)
	gap := min(max((frame.Width()-paper.BlockWidth-width)/float64(len(row)+1), 8), 40)
	x, top := frame.Min.X+gap, y+max(way, 0)*height
	for _, m := range row {
		box := m.Box()
		if !s.Fit(pt(x+box.Width()/2, top-box.Height()/2), m) {
			return false
		}
		x += box.Width() + gap
	}
	return true
}

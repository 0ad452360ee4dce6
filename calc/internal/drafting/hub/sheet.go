package hub

import (
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/tolerance"
	"pryvid/catalogs/lang"
)

// Views are the Section, the bore's Opening, which stands in line with it, and Others that go where there is room.
type Views struct {
	Section, Opening *paper.Figure
	Others           []*paper.Figure
}

// Text is what a sheet says beside its views. A Cast part's other surfaces are left as they were cast.
type Text struct {
	Table        [][]paper.Parameter
	Requirements []lang.Phrase
	Cast         bool
}

// papers are in the order in which they are tried.
var papers = [...]struct {
	format paper.Format
	scale  paper.Scale
	// On paper the wheel must be under largest across. Unless 0, least bounds it from below, and a fifth of that its bore.
	largest, least float64
}{
	{paper.A3, 2, 160, 0}, {paper.A3, 1, 0, 0}, {paper.A3, 1.0 / 2, 0, 120}, {paper.A2, 2, 300, 0}, {paper.A2, 1, 0, 0},
	{paper.A3, 1.0 / 2, 0, 0}, {paper.A2, 1.0 / 2, 0, 0}, {paper.A2, 1 / 2.5, 0, 0},
	{paper.A2, 1.0 / 4, 0, 0}, {paper.A1, 1.0 / 4, 0, 0}, {paper.A1, 1.0 / 5, 0, 0}, {paper.A1, 1.0 / 10, 0, 0}, {paper.A1, 1.0 / 20, 0, 0},
}

// Sheet draws a wheel of a diameter on the first format and scale that hold it, or gives nil if none does.
// Where its signs crowd each other, a larger scale is tried.
func (h Hub) Sheet(o part.Order, diameter float64, text Text, draw func(paper.Scale) Views) (crowded *paper.Sheet) {
	const margins = 65
	drawn := map[paper.Scale]Views{}
	for _, p := range papers {
		if size := diameter * float64(p.scale); p.largest > 0 && size >= p.largest || size+margins > p.format.Height ||
			min(diameter, 5*h.Bore)*float64(p.scale) < p.least || crowded != nil && p.scale <= crowded.Scale {
			continue
		}
		if _, ok := drawn[p.scale]; !ok {
			drawn[p.scale] = draw(p.scale)
		}
		o.Title.Scale = p.scale
		if s := paper.NewSheet(p.format, o.Stamp, o.Title); text.write(s) && drawn[p.scale].fit(s) {
			if crowded = s; len(s.Faults()) == 0 {
				return s
			}
		}
	}
	return crowded
}

// write reports whether the table leaves room for the requirements.
func (t Text) write(s *paper.Sheet) bool {
	if t.Cast {
		s.OtherSurfaces(paper.AsCast)
	} else {
		s.OtherSurfaces(tolerance.RaOther)
	}
	first := len(s.Texts)
	s.Lists(paper.List{Items: t.Requirements})
	top, first := paper.Marks{Texts: s.Texts[first:]}.Box().Max.Y, len(s.Texts)
	if len(t.Table) == 0 {
		return true
	}
	s.Parameters(t.Table...)
	return paper.Marks{Texts: s.Texts[first:]}.Box().Min.Y > top+8
}

func (v Views) fit(s *paper.Sheet) bool {
	section, opening := v.Section.Marks(), v.Opening.Marks()
	var others []paper.Marks
	for _, f := range v.Others {
		others = append(others, f.Marks())
	}
	frame := s.Format.Frame()
	// They start in the middle of what the table leaves, and then draw back to make room.
	middle, low, high := pt(frame.Centre().X-55, frame.Centre().Y+5), frame.Min, pt(frame.Min.X, frame.Max.Y)
	for _, try := range [...]struct {
		near, others paper.Point
		gap          float64
	}{{middle, frame.Centre(), 0.05 * s.Format.Width}, {middle, frame.Centre(), 6}, {low, frame.Centre(), 6}, {high, frame.Centre(), 6}, {low, frame.Max, 2}, {high, frame.Max, 2}} {
		trial := s.Copy()
		placed := trial.Fit(try.near, section, opening.Moved(pt(section.Box().Max.X+try.gap-opening.Box().Min.X, 0)))
		for _, m := range others {
			placed = placed && trial.Fit(try.others, m)
		}
		if placed {
			*s = *trial
			return true
		}
	}
	return false
}

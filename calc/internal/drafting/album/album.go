// Package album frames the figures of a calculation: each part's sketch on a sheet of its own, and the diagrams together.
package album

import (
	"math"
	"slices"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/specification"
	"pryvid/catalogs/lang"
)

var (
	formats = [...]paper.Format{paper.A4, paper.A3, paper.A2, paper.A1, paper.A0}

	onlySketches = lang.T("Аркуші деталей — розрахункові ескізи, а не робочі кресленики: на них немає допусків, шорсткості й розмірів, яких не дає розрахунок.",
		"The parts' sheets are calculation sketches, not working drawings: they have no tolerances, roughness, or sizes that the calculation does not give.")
	onlyASketch = lang.T("Ескіз не для виготовлення. Елементи без розмірів показано умовно.",
		"Not for manufacture. Features with no dimensions are only indicated.")
	unfit = lang.T("Аркуша «{0}» немає: зображення не вміщується на жодному форматі.", "There is no sheet of “{0}”: it fits no format.")
)

// Make draws the diagrams and then the parts of a product. The notices say what the sheets are, and which are missing.
func Make(product lang.Text, leaves []layout.Leaf, stamp paper.Stamp) (sheets []*paper.Sheet, notices []lang.Text) {
	whole, notices := specification.Designation{Prefix: stamp.Prefix}, []lang.Text{onlySketches}
	add := func(s *paper.Sheet, name lang.Text) {
		if s == nil {
			notices = append(notices, unfit.With(name))
		} else {
			sheets = append(sheets, s)
		}
	}
	var parts, plots []layout.Leaf
	for _, leaf := range leaves {
		if leaf.ToScale {
			parts = append(parts, leaf)
		} else {
			plots = append(plots, leaf)
		}
	}
	if plots != nil {
		title := paper.Title{Purpose: paper.Diagrams, Designation: whole.String() + " " + lang.T("РР", "CA").In(stamp.Lang), Name: product, Document: lang.T("Розрахункові діаграми", "Calculated diagrams")}
		add(diagrams(plots, stamp, title), title.Document)
	}
	for i, leaf := range parts {
		whole.Part = i + 1
		add(sketch(leaf, stamp, paper.Title{
			Purpose: paper.Part, Designation: whole.String(), Name: leaf.Name, Document: lang.T("Розрахунковий ескіз", "Calculation sketch"), Material: leaf.Material,
		}), leaf.Name)
	}
	return sheets, notices
}

// sketch takes the smallest format that holds the part with legible lettering, and on it the largest scale.
func sketch(leaf layout.Leaf, stamp paper.Stamp, title paper.Title) *paper.Sheet {
	for _, format := range formats {
		// The sketches are tall, so their sheets stand upright.
		format.Width, format.Height = min(format.Width, format.Height), max(format.Width, format.Height)
		for _, title.Scale = range paper.Scales {
			scale := float64(title.Scale)
			if capitalsPerEm*leaf.Em*scale < paper.Small || !standard(leaf.Drawing, scale) || leaf.Bounds(stamp.Lang).Height()*scale > format.Height {
				continue
			}
			s := paper.NewSheet(format, stamp, title)
			s.Lists(paper.List{Items: []lang.Phrase{onlyASketch}})
			if s.Fit(format.Frame().Centre().Add(plane.P(0, 30)), marksOf(leaf.Drawing, scale, stamp.Lang)) {
				return s
			}
		}
	}
	return nil
}

// standard reports whether a figure's enlarged views come to standard scales too.
func standard(d *drawing.Drawing, scale float64) bool {
	return !slices.ContainsFunc(d.Labels, func(label drawing.Label) bool {
		view, ok := label.Text.(layout.Enlarged)
		return ok && !slices.ContainsFunc(paper.Scales[:], func(s paper.Scale) bool { return math.Abs(float64(s)-view.Times*scale) < 1e-9 })
	})
}

// diagrams sets figures under their names in columns, in their order, on the smallest format where they are legible.
func diagrams(leaves []layout.Leaf, stamp paper.Stamp, title paper.Title) *paper.Sheet {
	for _, format := range formats {
		for em := 7.0; em >= 5; em -= 0.25 {
			if s := paper.NewSheet(format, stamp, title); inColumns(s, leaves, em) {
				return s
			}
		}
	}
	return nil
}

func inColumns(s *paper.Sheet, leaves []layout.Leaf, em float64) bool {
	const gap, underDesignation, leading = 8, 20, 1.6 * paper.Large
	frame := s.Format.Frame()
	columns := math.Floor(frame.Width() / ((drawing.EmsAcross + 2) * em))
	width, column, y := frame.Width()/max(columns, 1), 0.0, frame.Max.Y-underDesignation
	for _, leaf := range leaves {
		m := marksOf(leaf.Drawing, em/leaf.Em, s.Lang)
		box := m.Box()
		for _, line := range slices.Backward(paper.Wrap(leaf.Name, s.Lang, paper.Large, width-3*gap)) {
			m.Add(line.About(plane.P(box.Centre().X, max(box.Max.Y+gap/2, m.Box().Max.Y+leading-paper.Large))))
		}
		for box = m.Box(); ; column, y = column+1, frame.Max.Y-underDesignation {
			if column >= columns {
				return false
			}
			by := plane.P(frame.Min.X+(column+0.5)*width-box.Centre().X, y-box.Max.Y)
			if s.Free(plane.Box{Min: box.Min.Add(by), Max: box.Max.Add(by)}, gap/2) {
				s.Put(m, by)
				y -= box.Height() + 1.5*gap
				break
			}
		}
	}
	return true
}

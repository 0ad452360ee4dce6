package outer

import (
	"math"
	"slices"

	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/calc/internal/drafting/tolerance"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// vee is the groove of a poly-V pulley. Its flanks would meet at the radii crest and apex; rounded, they reach top and bottom.
type vee struct{ pitch, slope, top, bottom, crest, apex float64 }

// veeOf has its top below the belt's cord, which runs on the pulley's calculated diameter.
func veeOf(row *catalogs.Row, pitch, diameter float64) vee {
	half := row.Num("angle") / 2 * plane.Radians
	v, taken := vee{pitch: pitch, slope: math.Tan(half), top: diameter/2 - row.Num("cord")}, 1/math.Sin(half)-1
	v.crest = v.top + taken*row.Num("r_tip")
	v.apex = v.crest - pitch/2/v.slope
	v.bottom = v.apex + taken*row.Num("r_bottom")
	return v
}

func (v vee) flank(middle, side, radius float64) plane.Point {
	return pt(middle+side*(radius-v.apex)*v.slope, radius)
}

func (w *wheel) vee() vee { return veeOf(w.drive.Listed, w.drive.Pitch.Num, w.rim.Pitch.Num) }

func (w *wheel) ribbed() func(part.Order) *paper.Sheet {
	v, row, count := w.vee(), w.drive.Listed, int(w.drive.Rows.Num)
	// Pinned sizes may suit no belt.
	if math.Abs(v.top-v.bottom-row.Num("depth")) > 0.1 || w.drive.Edge.Num < v.pitch || v.bottom < v.pitch {
		w.plain()
		return nil
	}
	w.width, w.root = w.rim.Width.Num, 2*v.bottom
	ends, tip := w.level(2*v.top), row.Num("r_tip")
	corners := []plane.Corner{ends[0], {Point: v.flank(w.middleOf(0), -1, v.top), Radius: tip}}
	for i := range count {
		next := v.crest
		if i == count-1 {
			next = v.top
		}
		corners = append(corners, plane.Round(w.middleOf(i), v.apex, row.Num("r_bottom")), plane.Corner{Point: v.flank(w.middleOf(i), 1, next), Radius: tip})
	}
	under := max(1.6*row.Num("depth"), 6)
	w.turn(under, 1.25*under, append(corners, ends[1])...)
	w.pitchLine()
	return w.pulley(crown{
		top: v.top, land: w.drive.Edge.Num - v.pitch/2, finish: tolerance.RaOther,
		ring: plane.Disc{Centre: pt(w.middleOf(0), (v.top+v.bottom)/2), Radius: 1.3 * w.drive.Edge.Num}, detail: w.drawVees,
		table: [][]paper.Parameter{{
			{Name: lang.T("Переріз поліклинового паса", "Section of the poly-V belt"), Value: row.Table.Words[row.Text("section")]},
			{Name: lang.T("Число канавок", "Number of grooves"), Symbol: lang.Symbol("z"), Value: lang.Exact(count)},
			{Name: lang.T("Розрахунковий діаметр", "Pitch diameter"), Symbol: lang.Symbol("d"), Value: paper.Decimal(w.rim.Pitch.Num, 2)},
		}},
	})
}

// drawVees enlarges the first two grooves.
func (w *wheel) drawVees(main paper.Scale, l lang.Lang, datum lang.Phrase) *paper.Figure {
	v, first, second := w.vee(), w.middleOf(0), w.middleOf(1)
	left, right, low := -w.width/2, second+0.8*v.pitch, v.bottom-0.7*v.pitch
	f := paper.NewFigure(enlarged(right-left, 80, main), l)
	window := plane.Wavy(24/float64(f.Scale), pt(left-3, v.top+3), pt(left-3, low), pt(right, low), pt(right, v.top+3), pt(left-3, v.top+3))
	f.Show(solid.Fragment(w.body, w.profile, window), paper.Plain)
	f.Draw(paper.Chain, plane.Path{plane.Line(pt(first, v.bottom), pt(first, v.top)), plane.Line(pt(second, v.bottom), pt(second, v.top))})
	f.Measure(paper.Below, pt(left, low), pt(first, v.bottom), paper.Size{Of: w.drive.Edge})
	f.Measure(paper.Below, pt(first, v.bottom), pt(second, v.bottom), paper.Size{Of: w.drive.Pitch})
	f.Measure(paper.Left, pt(first, v.bottom), pt(left, v.top), paper.Size{}.Reference())
	f.Angle(pt(first, v.apex), v.flank(first, 1, v.top), v.flank(first, -1, v.top), paper.Size{})
	flank := func(middle, side float64) paper.Target {
		depth := v.top - v.bottom
		return f.Surface(v.flank(middle, side, v.bottom+depth/4), v.flank(middle, side, v.top-depth/8), pt(-side, 0))
	}
	for _, e := range w.profile {
		if !e.Straight() && e.Centre.Y > v.apex && e.Centre.X > second-plane.Same && e.Centre.X < right {
			f.Radius(e, paper.Size{})
		}
	}
	f.Roughness(slices.Concat(flank(second, 1), flank(first, 1), flank(first, -1)), tolerance.RaFitted)
	f.Tolerances(slices.Concat(flank(second, -1), flank(second, 1), flank(first, -1)), paper.Tolerance{Sign: paper.RunOut, Value: w.flankRunOut(), Datum: datum})
	return f
}

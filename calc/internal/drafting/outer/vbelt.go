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

// grooveAngle is that of GOST 20889 for a pulley's pitch diameter.
func grooveAngle(grooves *catalogs.Row, d float64) float64 {
	for i, column := range [...]string{"d_34", "d_36", "d_38"} {
		if grooves.Has(column) && d <= grooves.Num(column) {
			return 34 + 2*float64(i)
		}
	}
	return 40
}

// groove is one groove, about its own middle. Its heights are radii.
type groove struct{ angle, width, top, pitch, bottom float64 }

func (w *wheel) groove() groove {
	row, r := w.drive.Listed, w.rim.Pitch.Num/2
	return groove{grooveAngle(row, 2*r), row.Num("W_p"), r + row.Num("b"), r, r - row.Num("h")}
}

// flank is the point at a radius on one side of the groove with this middle.
func (g groove) flank(middle, side, radius float64) plane.Point {
	return pt(middle+side*(g.width/2+(radius-g.pitch)*math.Tan(g.angle/2*plane.Radians)), radius)
}

func (w *wheel) middleOf(groove int) float64 {
	return -w.width/2 + w.drive.Edge.Num + float64(groove)*w.drive.Pitch.Num
}

func (w *wheel) grooved() func(part.Order) *paper.Sheet {
	g, row := w.groove(), w.drive.Listed
	w.width, w.root = w.rim.Width.Num, 2*g.bottom
	ends := w.level(2 * g.top)
	corners := ends[:1:1]
	for i := range int(w.drive.Rows.Num) {
		x := w.middleOf(i)
		corners = append(corners, plane.Corner{Point: g.flank(x, -1, g.top), Radius: row.Num("r")}, plane.Corner{Point: g.flank(x, -1, g.bottom)},
			plane.Corner{Point: g.flank(x, 1, g.bottom)}, plane.Corner{Point: g.flank(x, 1, g.top), Radius: row.Num("r")})
	}
	w.turn(1.2*row.Num("h"), 1.5*row.Num("h"), append(corners, ends[1])...)
	w.pitchLine()
	return w.pulley(crown{
		top: g.top, land: g.flank(w.middleOf(0), -1, g.top).X + w.width/2, finish: tolerance.RaOther, byPitch: true,
		ring: plane.Disc{Centre: pt(w.middleOf(0), (g.top+g.bottom)/2), Radius: 1.15 * w.drive.Edge.Num}, detail: w.drawGrooves,
	})
}

// drawGrooves enlarges the first two grooves.
func (w *wheel) drawGrooves(main paper.Scale, l lang.Lang, datum lang.Phrase) *paper.Figure {
	g, row, first := w.groove(), w.drive.Listed, w.middleOf(0)
	last := w.middleOf(min(1, int(w.drive.Rows.Num)-1))
	left, right, low := -w.width/2, last+w.drive.Pitch.Num/2, g.bottom-0.5*row.Num("h")
	f := paper.NewFigure(enlarged(right-left, 75, main), l)
	window := plane.Wavy(24/float64(f.Scale), pt(left-3, g.top+3), pt(left-3, low), pt(right, low), pt(right, g.top+3), pt(left-3, g.top+3))
	f.Show(solid.Fragment(w.body, w.profile, window), paper.Plain)
	f.Draw(paper.Chain, plane.Path{plane.Line(pt(left, g.pitch), pt(right, g.pitch)), plane.Line(pt(first, g.bottom), pt(first, g.top)), plane.Line(pt(last, g.bottom), pt(last, g.top))})
	f.Measure(paper.Below, pt(left, low), pt(first, g.bottom), paper.Size{Of: w.drive.Edge}.Limits(row.Num("f_plus"), -row.Num("f_minus")))
	f.Measure(paper.Below, pt(first, g.bottom), pt(last, g.bottom), paper.Size{Of: w.drive.Pitch}.Limits(row.Num("e_tol"), -row.Num("e_tol")))
	f.Measure(paper.Above, g.flank(last, -1, g.pitch), g.flank(last, 1, g.pitch), paper.Size{})
	f.Measure(paper.Left, pt(left, g.pitch), pt(left, g.top), paper.Size{})
	f.Measure(paper.Left, g.flank(first, -1, g.bottom), pt(left, g.pitch), paper.Size{})
	apex := pt(first, g.pitch-g.width/2/math.Tan(g.angle/2*plane.Radians))
	f.Angle(apex, g.flank(first, 1, g.top), g.flank(first, -1, g.top), paper.Size{After: lang.Join("", lang.Plain("±"), paper.Degrees(row.Num("angle_tol"), false))})
	flank := func(middle, side float64) paper.Target {
		return f.Surface(g.flank(middle, side, g.bottom), g.flank(middle, side, g.top), pt(-side, 0))
	}
	f.Roughness(slices.Concat(flank(first, 1), flank(last, 1), flank(first, -1)), tolerance.RaFitted)
	f.Tolerances(slices.Concat(flank(last, 1), flank(last, -1), flank(first, 1)), paper.Tolerance{Sign: paper.RunOut, Value: w.flankRunOut(), Datum: datum})
	for _, e := range w.profile {
		if !e.Straight() && e.Centre.Y > g.pitch && e.Centre.X < first {
			f.Radius(e, paper.Size{})
		}
	}
	return f
}

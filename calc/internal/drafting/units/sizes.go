package units

import (
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/tolerance"
)

func (c cover) sheet(o part.Order) *paper.Sheet {
	d := drawn{flanged: c.flanged, profile: c.profile(true), measure: c.measure, annotate: c.annotate}
	if !c.Through {
		d.radius = fillet
	}
	return d.sheet(o)
}

// measure leaves the flange's thickness out, so that the chain stays open.
func (c cover) measure(f *paper.Figure) paper.Target {
	end, rim, bottom := pt(c.length, chamfer-c.spigot/2), pt(-c.Thickness, chamfer-c.Flange/2), c.bottom()
	f.Measure(paper.Below, pt(0, -c.Flange/2), end, tolerance.Field(paper.Size{}, c.length, "h11"))
	extend(f, pt(end.X, -end.Y), c.aboveEnd(f).Add(pt(0, 2/float64(f.Scale))))
	front := rim
	if c.face < rim.X {
		front = pt(c.face, -c.nose()/2)
		f.Measure(paper.Below, rim, pt(0, -c.Flange/2), paper.Size{})
		f.Measure(paper.Left, front, pt(c.face, c.nose()/2), paper.Diameter)
	}
	f.Measure(paper.Below, front, end, paper.Size{})
	if !c.Through {
		f.Beside(pt(0, 1), pt(c.face, c.bore/8), pt(bottom, c.bore/8), paper.Size{})
		diameter(f, paper.Right, c.length, c.bore, "")
		return nil
	}
	f.Measure(paper.Left, pt(c.face, -c.passage()/2), pt(c.face, c.passage()/2), paper.Diameter)
	f.Beside(pt(0, 1), pt(c.face, -c.passage()/2), pt(bottom, -c.passage()/2), paper.Size{})
	mouth, edge := c.mouth()
	// The pocket's extension lines run on far enough to carry its roughness outside the cap.
	r, k := c.seal.outer/2, float64(f.Scale)
	beyond := c.length + 19/k
	extend(f, pt(mouth-edge, r), pt(beyond, r))
	extend(f, pt(mouth-edge, -r), pt(beyond, -r))
	f.Roughness(f.Point(pt(c.length+4/k, -r), pt(0, 1)), tolerance.RaFitted)
	pocket := diameter(f, paper.Right, beyond, c.seal.outer, tolerance.SealPocket)
	if c.stepped() {
		extend(f, pt(c.length, c.bore/2), pt(beyond, c.bore/2))
		extend(f, pt(c.length, -c.bore/2), pt(beyond, -c.bore/2))
		diameter(f, paper.Right, beyond, c.bore, "")
		f.Beside(pt(0, 1), pt(bottom, -c.passage()/2+10/k), pt(mouth, -c.passage()/2+10/k), paper.Size{})
		f.Beside(pt(0, -1), pt(mouth-edge, r), pt(mouth, r+edge), tolerance.Chamfered)
	}
	return pocket
}

// aboveEnd lies on the line that continues the spigot's end, which is itself too narrow for its signs.
func (c cover) aboveEnd(f *paper.Figure) plane.Point {
	return pt(c.length, c.spigot/2+15/float64(f.Scale))
}

func (c cover) annotate(f *paper.Figure, pocket paper.Target, named datums) {
	const near = 9
	r, k := c.spigot/2, float64(f.Scale)
	f.Tolerances(f.Point(c.aboveEnd(f), pt(1, 0)), paper.Tolerance{Sign: paper.Parallelism, Value: tolerance.Degree(tolerance.Orientation, c.Flange, c.faceDegree()), Datum: named.face})
	if c.Through {
		f.Tolerances(pocket, paper.Tolerance{Sign: paper.Coaxiality, Value: tolerance.Share(0.6, c.seal.outer, tolerance.SealPocket), Datum: named.axis})
	}
	f.Roughness(f.Surface(pt(c.length, -r-near/k), pt(c.length, -c.Flange/2-near/k), pt(1, 0)), tolerance.RaFitted)
}

func (s sleeve) sheet(o part.Order) *paper.Sheet {
	return drawn{flanged: s.flanged, profile: s.profile(true), measure: s.measure, annotate: s.annotate}.sheet(o)
}

func (s sleeve) measure(f *paper.Figure) paper.Target {
	rim := pt(-s.Thickness, chamfer-s.Flange/2)
	f.Measure(paper.Below, rim, pt(0, -s.Flange/2), paper.Size{})
	f.Measure(paper.Below, rim, pt(s.length, chamfer-s.spigot/2), paper.Size{})
	if s.lip > 0 {
		f.Measure(paper.Below, rim, pt(s.shoulder, -s.bore/2), paper.Size{})
		f.Measure(paper.Right, pt(s.length, -s.lip/2), pt(s.length, s.lip/2), paper.Diameter)
	}
	return f.Across(plane.Point{}, pt(1, 0), 0, s.shoulder, s.bore, tolerance.Field(paper.Diameter, s.bore, tolerance.BearingInHousing.Hole))
}

func (s sleeve) annotate(f *paper.Figure, axis paper.Target, named datums) {
	field := tolerance.BearingInHousing.Hole
	form, runOut := tolerance.BearingBore(s.bore)
	bore, outer := cylinder(f, 0, s.shoulder, s.bore, -1), s.land(f, -s.Thickness, -1)
	f.Tolerances(axis, paper.Tolerance{Sign: paper.Coaxiality, Value: tolerance.Share(0.6, s.bore, field), Datum: named.axis})
	f.Tolerances(bore, paper.Tolerance{Sign: paper.Cylindricity, Value: form})
	f.Tolerances(outer, paper.Tolerance{Sign: paper.Parallelism, Value: tolerance.Degree(tolerance.Orientation, s.Flange, s.faceDegree()), Datum: named.face})
	f.Roughness(bore, tolerance.RaJournal(s.bore))
	f.Roughness(outer, tolerance.RaFitted)
	if s.lip > 0 {
		shoulder := face(f, s.shoulder, s.lip, s.bore, -1)
		f.Tolerances(shoulder, paper.Tolerance{Sign: paper.RunOut, Value: runOut, Datum: named.axis})
		f.Roughness(shoulder, tolerance.RaFitted)
	}
}

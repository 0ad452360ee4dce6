package units

import (
	"slices"

	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/calc/internal/drafting/tolerance"
	"pryvid/catalogs/lang"
)

// datums name the flange's inner face and the spigot's axis.
type datums struct{ face, axis lang.Text }

// drawn is a flanged part as its sheet needs it.
type drawn struct {
	flanged
	profile []plane.Corner
	// radius is that of the fillets that have no size of their own, or 0.
	radius float64
	// measure gives the sizes that stand in rows outside the section, and annotate all else that is the part's own.
	measure  func(*paper.Figure)
	annotate func(*paper.Figure, datums)
}

type layoutChoice struct {
	format paper.Format
	scale  paper.Scale
}

func (d drawn) choices() (all []layoutChoice) {
	if d.Flange <= 100 {
		all = append(all, layoutChoice{paper.A3, 2})
	}
	return append(all, []layoutChoice{{paper.A3, 1}, {paper.A2, 1}, {paper.A2, 0.5}, {paper.A1, 0.5}, {paper.A1, 0.25}}...)
}

func (d drawn) sheet(o part.Order) *paper.Sheet {
	section, l := d.section(), o.Stamp.Lang
	requirements := []lang.Phrase{tolerance.Drafts, lang.T("Невказані фаски {0}×45°.", "Chamfers not shown are {0}×45°.").With(lang.Exact(chamfer))}
	for _, choice := range d.choices() {
		o.Title.Scale = choice.scale
		s := paper.NewSheet(choice.format, o.Stamp, o.Title)
		s.OtherSurfaces(tolerance.RaOther)
		s.Lists(paper.List{Items: slices.Concat(requirements, tolerance.Closing(false, d.radius))})
		var letters paper.Letters
		var groove lang.Text
		if d.grooved() {
			groove = letters.Next()
		}
		views := []paper.Marks{d.main(paper.NewFigure(choice.scale, l), section, groove, datums{letters.Next(), letters.Next()})}
		if d.Flats != [2]float64{} {
			end := d.endView(paper.NewFigure(choice.scale, l))
			views = append(views, end.Moved(pt(views[0].Box().Max.X+12-end.Box().Min.X, 0)))
		}
		frame := choice.format.Frame()
		if s.Fit(pt(frame.Min.X+0.3*frame.Width(), frame.Centre().Y), views...) &&
			(!d.grooved() || s.Fit(pt(frame.Max.X-paper.BlockWidth/2, frame.Min.Y+0.66*frame.Height()), d.grooveDetail(section, groove, l))) {
			return s
		}
	}
	return nil
}

// section has a hole turned into its plane on either side, as GOST 2.305 allows on a round flange.
func (d drawn) section() solid.Picture {
	b, box := turned(d.profile...), plane.Outline(d.profile...).Box()
	b.Centre(solid.Vec{}, solid.X, box.Min.X, box.Max.X, d.Flange)
	for _, side := range [...]float64{-1, 1} {
		at := solid.V(0, side*d.Circle/2, 0)
		b.Cut(solid.Tube(at, solid.X, -d.Thickness, 0, 0, d.hole())).Centre(at, solid.X, -d.Thickness, 0, d.hole())
	}
	return solid.View{Right: solid.X, Up: solid.Y, Cuts: []solid.Cut{{}}}.Draw(b)
}

// diameter dimensions one beside a face, and gives the ends of its line.
func diameter(f *paper.Figure, side paper.Side, x, d float64, field string) paper.Target {
	size := paper.Diameter
	if field != "" {
		size = tolerance.Field(size, d, field)
	}
	return f.Beside(plane.Point(side), pt(x, -d/2), pt(x, d/2), size)
}

// cylinder is both lines of one in the section. Its metal lies toward the axis if out is 1, and away from it if −1.
func cylinder(f *paper.Figure, from, to, d, out float64) paper.Target {
	return append(f.Surface(pt(from, d/2), pt(to, d/2), pt(0, out)), f.Surface(pt(from, -d/2), pt(to, -d/2), pt(0, -out))...)
}

// face is both lines of one, between two diameters. It looks along out.
func face(f *paper.Figure, x, inner, outer, out float64) paper.Target {
	return append(f.Surface(pt(x, inner/2), pt(x, outer/2), pt(out, 0)), f.Surface(pt(x, -inner/2), pt(x, -outer/2), pt(out, 0))...)
}

// land is the part of a face of the flange outside the holes.
func (d flanged) land(f *paper.Figure, x, out float64) paper.Target {
	return face(f, x, d.Circle+d.hole(), d.Flange-2*chamfer, out)
}

// journal is the spigot's fitted surface.
func (d flanged) journal(f *paper.Figure) paper.Target {
	return cylinder(f, min(d.groove().Width, d.length/2), d.length-chamfer, d.spigot, 1)
}

// faceDegree is the accuracy of the faces that set a bearing.
func (d flanged) faceDegree() int {
	if d.tapered {
		return 8
	}
	return 9
}

func (d drawn) main(f *paper.Figure, section solid.Picture, groove lang.Text, named datums) paper.Marks {
	f.Show(section, paper.Plain)
	outer := -d.Thickness
	f.Measure(paper.Left, pt(outer+chamfer, -d.Flange/2), pt(outer+chamfer, d.Flange/2), paper.Diameter)
	f.Measure(paper.Left, pt(outer, -d.Circle/2), pt(outer, d.Circle/2), paper.Diameter)
	d.measure(f)
	f.Stack()
	if d.grooved() {
		f.Detail(d.grooveAt(), 0.5*d.groove().Width+1.5, groove)
	}
	d.annotate(f, named)
	f.Datum(diameter(f, paper.Right, d.length-chamfer, d.spigot, d.field), named.axis)
	holes := f.Beside(plane.Point(paper.Left), pt(outer, (d.Circle-d.hole())/2), pt(outer, (d.Circle+d.hole())/2),
		paper.Size{Before: lang.T("{0} отв. Ø", "{0} holes Ø").With(lang.Exact(d.Screws))})
	f.Tolerances(holes, paper.Tolerance{Sign: paper.Position, Value: tolerance.Down(0.4 * (d.hole() - d.Screw)), Datum: named.axis})
	f.Datum(d.land(f, 0, 1), named.face)
	f.Roughness(d.land(f, 0, 1), tolerance.RaFitted)
	f.Roughness(d.journal(f), tolerance.RaFitted)
	return f.Marks()
}

// endView is that from the left, which shows how the holes lie to the flats.
func (d drawn) endView(f *paper.Figure) paper.Marks {
	b := d.pierce(turned(d.profile...)).Centre(solid.Vec{}, solid.X, 0, 1, d.Flange)
	view := solid.View{Right: solid.Z, Up: solid.Y}
	f.Show(view.Draw(b), paper.Plain)
	f.Draw(paper.Chain, plane.Circle(plane.Point{}, d.Circle/2))
	for i := range d.Screws {
		at := view.Point(d.screw(i))
		reach := at.Unit().Mul(d.hole() / 2)
		f.Draw(paper.Chain, plane.Polyline(at.Sub(reach), at.Add(reach)))
	}
	for i, flat := range d.Flats {
		if flat > 0 {
			f.Measure(paper.Below, pt(0, -d.Flange/2), pt(float64(2*i-1)*flat, 0), paper.Size{})
		}
	}
	f.Angle(plane.Point{}, pt(d.Flange/2, 0), view.Point(d.screw(0)), paper.Size{})
	return f.Marks()
}

func (d flanged) grooveAt() plane.Point { return pt(d.groove().Width/2, d.spigot/2) }

// grooveDetail enlarges the grinding groove.
func (d drawn) grooveDetail(section solid.Picture, letter lang.Text, l lang.Lang) paper.Marks {
	g, r := d.groove(), d.spigot/2
	scale := paper.Scale(10)
	if g.Width > 3 {
		scale = 5
	}
	f := paper.NewFigure(scale, l)
	f.Show(section.Within(plane.Circle(d.grooveAt(), 0.5*g.Width+1.5)), paper.Plain)
	f.Measure(paper.Above, pt(0, r+g.Radius), pt(g.Width, r), paper.Size{})
	f.Measure(paper.Right, pt(g.Width/2, r-g.Depth), pt(g.Width, r), paper.Size{})
	f.Angle(pt(g.Width-g.Depth, r-g.Depth), pt(g.Width, r-g.Depth), pt(g.Width, r), paper.Size{})
	for _, e := range plane.Outline(d.profile...) {
		if !e.Straight() && e.Box().Min.Y > r-g.Depth-plane.Same && e.Box().Min.X > -plane.Same && e.Box().Max.X < g.Width+plane.Same {
			f.Radius(e, paper.Size{})
		}
	}
	f.Title(lang.T("{0} ({1})", "{0} ({1})").With(letter, scale), paper.Huge)
	return f.Marks()
}

func (c cover) sheet(o part.Order) *paper.Sheet {
	d := drawn{flanged: c.flanged, profile: c.profile(true), measure: c.measure, annotate: c.annotate}
	if !c.Through {
		d.radius = fillet
	}
	return d.sheet(o)
}

// measure leaves the flange's thickness out, so that the chain stays open.
func (c cover) measure(f *paper.Figure) {
	end, rim, bottom := pt(c.length, chamfer-c.spigot/2), pt(-c.Thickness, chamfer-c.Flange/2), c.bottom()
	f.Measure(paper.Below, pt(0, -c.Flange/2), end, tolerance.Field(paper.Size{}, c.length, "h11"))
	front := rim
	if c.face < rim.X {
		front = pt(c.face, -c.nose()/2)
		f.Measure(paper.Below, rim, pt(0, -c.Flange/2), paper.Size{})
		f.Measure(paper.Left, front, pt(c.face, c.nose()/2), paper.Diameter)
	}
	f.Measure(paper.Below, front, end, paper.Size{})
	if !c.Through {
		return
	}
	f.Measure(paper.Left, pt(c.face, -c.passage()/2), pt(c.face, c.passage()/2), paper.Diameter)
	f.Beside(pt(0, 1), pt(c.face, -c.passage()/2), pt(bottom, -c.passage()/2), paper.Size{})
}

func (c cover) annotate(f *paper.Figure, named datums) {
	bottom := c.bottom()
	if !c.Through {
		f.Beside(pt(0, 1), pt(c.face, c.bore/8), pt(bottom, c.bore/8), paper.Size{})
		diameter(f, paper.Right, c.length, c.bore, "")
	} else {
		r, mouth, edge := c.seal.outer/2, c.length, float64(chamfer)
		if c.stepped() {
			mouth, edge = bottom+c.seal.pocket, c.seal.chamfer
			f.Beside(pt(0, 1), pt(bottom, -r), pt(mouth, -r-edge), paper.Size{})
		}
		pocket := diameter(f, paper.Right, mouth-edge, c.seal.outer, tolerance.SealPocket)
		if c.stepped() {
			diameter(f, paper.Right, c.length, c.bore, "")
			f.Beside(pt(0, -1), pt(mouth-edge, r), pt(mouth, r+edge), tolerance.Chamfered)
		}
		defer func() {
			f.Tolerances(pocket, paper.Tolerance{Sign: paper.Coaxiality, Value: tolerance.Share(0.6, c.seal.outer, tolerance.SealPocket), Datum: named.axis})
			f.Roughness(cylinder(f, bottom, mouth-edge, c.seal.outer, -1), tolerance.RaFitted)
		}()
	}
	end := face(f, c.length, c.bore+chamfer, c.spigot-2*chamfer, 1)
	f.Tolerances(end, paper.Tolerance{Sign: paper.Parallelism, Value: tolerance.Degree(tolerance.Orientation, c.Flange, c.faceDegree()), Datum: named.face})
	f.Roughness(end, tolerance.RaFitted)
}

func (s sleeve) sheet(o part.Order) *paper.Sheet {
	return drawn{flanged: s.flanged, profile: s.profile(true), measure: s.measure, annotate: s.annotate}.sheet(o)
}

func (s sleeve) measure(f *paper.Figure) {
	rim := pt(-s.Thickness, chamfer-s.Flange/2)
	f.Measure(paper.Below, rim, pt(0, -s.Flange/2), paper.Size{})
	f.Measure(paper.Below, rim, pt(s.length, chamfer-s.spigot/2), paper.Size{})
	if s.lip > 0 {
		f.Measure(paper.Below, rim, pt(s.shoulder, -s.bore/2), paper.Size{})
		f.Measure(paper.Right, pt(s.length, -s.lip/2), pt(s.length, s.lip/2), paper.Diameter)
	}
}

func (s sleeve) annotate(f *paper.Figure, named datums) {
	field := tolerance.BearingInHousing.Hole
	form, runOut := tolerance.BearingBore(s.bore)
	axis := f.Across(plane.Point{}, pt(1, 0), 0, s.shoulder, s.bore, tolerance.Field(paper.Diameter, s.bore, field))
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

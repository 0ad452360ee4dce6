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
	// measure gives the part's own sizes, and the ends of the line across its fitted bore if it has one. annotate gives its own signs.
	measure  func(*paper.Figure) (bore paper.Target)
	annotate func(f *paper.Figure, bore paper.Target, named datums)
}

type layoutChoice struct {
	format paper.Format
	scale  paper.Scale
}

func (d drawn) choices() (all []layoutChoice) {
	if d.Flange <= 110 {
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

// extend continues a surface by a thin line.
func extend(f *paper.Figure, from, to plane.Point) {
	var line paper.Marks
	line.Line(paper.Thin, f.At(from), f.At(to))
	f.Add(line)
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
	bore := d.measure(f)
	taken := f.Marks().Box()
	beyond := max(d.length, (taken.Max.X-2)/float64(f.Scale))
	extend(f, pt(d.length-chamfer, d.spigot/2), pt(beyond, d.spigot/2))
	extend(f, pt(d.length-chamfer, -d.spigot/2), pt(beyond, -d.spigot/2))
	axis := diameter(f, paper.Right, beyond, d.spigot, d.field)
	if d.grooved() {
		f.Detail(d.grooveAt(), 0.5*d.groove().Width+1.5, groove)
	}
	holes := f.BesideFrom(plane.Point(paper.Left), pt(outer, (d.Circle-d.hole())/2), pt(outer, (d.Circle+d.hole())/2), f.At(pt(outer, 0)).X-taken.Min.X+3,
		paper.Size{Before: lang.T("{0} отв. Ø", "{0} holes Ø").With(lang.Exact(d.Screws))})
	f.Tolerances(holes, paper.Tolerance{Sign: paper.Position, Value: tolerance.Down(0.4 * (d.hole() - d.Screw)), Datum: named.axis})
	f.Datum(axis[1:], named.axis)
	journal := d.journal(f)
	if from := d.length + 4/float64(f.Scale); axis[1].At.X > f.At(pt(from, 0)).X+12 {
		journal = append(journal, f.Point(pt(from, d.spigot/2), pt(0, 1))...)
	}
	f.Roughness(journal, tolerance.RaFitted)
	// The groove's ring is on top, so the signs near the flange's face are shared between its two sides.
	land := d.land(f, 0, 1)
	f.Datum(land[len(land)/2:], named.face)
	d.annotate(f, bore, named)
	f.Roughness(land[:len(land)/2], tolerance.RaFitted)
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

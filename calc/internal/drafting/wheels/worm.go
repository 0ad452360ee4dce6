package wheels

import (
	"cmp"
	"math"
	"slices"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/drafting/fastener"
	"pryvid/calc/internal/drafting/hub"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/calc/internal/drafting/teeth"
	"pryvid/calc/internal/drafting/tolerance"
	"pryvid/catalogs/lang"
)

var wormWheelName = lang.T("Колесо черв’ячне", "Worm wheel")

// worm builds a bronze rim on an iron centre, or one casting if the teeth are iron or there is no room for a centre.
func (g *gear) worm() *part.Part {
	const leastRim = 8
	m := g.teeth
	g.Rim.Placed = true
	rim := cmp.Or(teeth.OrZero(m.Rim), leastRim)
	joint := math.Floor(m.Root - 2*rim)
	screw := fastener.Of(max(6, 2*math.Round(min(1.3*m.Pair.Module.Num, 0.8*rim)/2)))
	if !teeth.IsIron(m) && joint-screw.Thread > g.Hub.Diameter+2 {
		return g.compound(rim, joint, screw)
	}
	g.under(m.Root)
	g.Rim.Bore = joint
	top := m.Tip/2 + m.Pair.Module.Num
	body := toothed(g.Body(g.hollowed(g.Profile(plane.Sharp(g.Rim.From, top), plane.Sharp(g.Rim.To, top)))), m)
	return g.whole(wormWheelName, body, func(o part.Order) *paper.Sheet {
		text := hub.Text{Requirements: append([]lang.Phrase{tolerance.Drafts}, g.Closing(false)...)}
		return g.sheet(o, text, hub.Section(body), paper.Plain, g.measureThroat, g.markThroat)
	})
}

// hollowed is what the teeth leave of a profile that reaches past their tips.
func (g *gear) hollowed(profile plane.Path) plane.Path {
	m := g.teeth
	beyond := plane.Without(plane.Rect(pt(g.Rim.From-1, m.Root/2), pt(g.Rim.To+1, m.Tip)), teeth.Blank(m, m.Root/4))
	return plane.Without(plane.Without(profile, beyond), teeth.Hollow(m, m.Root))
}

// compound presses the rim on up to a step on the centre's From side, and locks it by set screws in the joint on the other.
func (g *gear) compound(thickness, joint float64, screw fastener.Size) *part.Part {
	const screwCount = 4
	m, from, to := g.teeth, g.Rim.From, g.Rim.To
	g.Rim.Bore = joint - 2*math.Round(1.25*thickness)
	step := pt(from+math.Round(0.15*m.Width), joint/2+math.Round(min(0.12*m.Width, thickness/2)))
	seam := []plane.Corner{plane.Sharp(from, step.Y), {Point: step}, plane.Sharp(step.X, joint/2), plane.Sharp(to, joint/2)}
	centre := g.Body(g.Profile(seam...))
	top := m.Tip/2 + m.Pair.Module.Num
	rim := (&solid.Body{Axis: solid.X}).Add(solid.Turned(solid.Vec{}, solid.X, g.hollowed(plane.Outline(append(seam, plane.Sharp(to, top), plane.Sharp(from, top))...))))
	toothed(rim, m)
	within := []*part.Part{
		{Kind: part.Rim, Name: lang.T("Вінець", "Rim"), Material: teeth.Material(m), Step: m.Of.Material},
		{Kind: part.Centre, Name: lang.T("Центр колеса", "Wheel centre"), Material: part.Iron("СЧ20"), Step: m.Disc},
	}
	bodies, length := []*solid.Body{rim, centre}, setScrewLength(0.4*m.Width)
	for _, at := range hub.Round(joint, screwCount) {
		body, hole := setScrew(at.Plus(solid.X.Times(to)), screw, length)
		rim.Cut(hole)
		centre.Cut(hole)
		body.Centre(at, solid.X, to-length, to, screw.Thread)
		name := part.Standardised(lang.T("Гвинт М{0}-6g×{1}.14H", "Set screw M{0}-6g×{1}.14H").With(lang.Exact(screw.Thread), lang.Exact(length)), "1477-93")
		bodies, within = append(bodies, body), append(within, &part.Part{Kind: part.Screw, Name: name, Material: part.PlainSteel})
	}
	for i, p := range within {
		p.Bodies = g.placed(bodies[i])
	}
	p := g.whole(wormWheelName, centre, func(o part.Order) *paper.Sheet { return g.compoundSheet(o, within, bodies, step, joint) })
	p.Kind, p.Material, p.Bodies, p.Within = part.WormWheel, part.Material{}, nil, within
	p.Fits = append(p.Fits, g.joint(step.X, to-length, joint, tolerance.WormRim, nil))
	return p
}

// setScrewLength is the standard length nearest to a wanted one (GOST 1477).
func setScrewLength(wanted float64) float64 {
	return slices.MinFunc([]float64{6, 8, 10, 12, 14, 16, 20, 25, 30, 35, 40, 45, 50}, func(a, b float64) int {
		return cmp.Compare(math.Abs(a-wanted), math.Abs(b-wanted))
	})
}

// setScrew is sunk flush from a point of a face that looks along +X. Its hole is drilled on beyond it.
func setScrew(face solid.Vec, size fastener.Size, length float64) (screw *solid.Body, hole solid.Solid) {
	into, outer, root := solid.X.Times(-1), size.Thread/2, fastener.Root(size.Thread, size.Pitch)/2
	screw = (&solid.Body{Uncut: true, Axis: solid.X}).Add(solid.Turned(face, into, plane.Outline(append(fastener.Shank(0, length, size.Thread, size.Pitch), plane.Sharp(0, 0))...)))
	slot := solid.V(0.25*size.Thread, 0.08*size.Thread, size.Thread)
	screw.Cut(solid.Block(face.Plus(slot), face.Plus(slot.Times(-1)))).Thread(face, into, 0, length, 2*root)
	drilled := length + 2*size.Pitch
	return screw, solid.Turned(face, into, plane.Polygon(
		pt(-1, 0), pt(-1, outer), pt(length-outer+root, outer), pt(length, root), pt(drilled, root), pt(drilled+root*math.Tan(30*plane.Radians), 0)))
}

func (g *gear) compoundSheet(o part.Order, within []*part.Part, bodies []*solid.Body, step plane.Point, joint float64) *paper.Sheet {
	rim, centre, screw := within[0], within[1], within[2]
	number := func(p *part.Part) lang.Exact { return lang.Exact(p.Line.Number) }
	text := hub.Text{Requirements: append([]lang.Phrase{
		lang.T("Матеріал: поз. {0} — {1}; поз. {2} — {3}.", "Materials: item {0}, {1}; item {2}, {3}.").With(number(rim), rim.Material.Name, number(centre), centre.Material.Name),
		lang.T("Отвори під гвинти поз. {0} свердлити й нарізати після напресування вінця; гвинти закернити.",
			"Drill and tap for the screws, item {0}, after pressing the rim on; stake the screws.").With(number(screw)),
		tolerance.Drafts,
	}, g.Closing(false)...)}
	picture := hub.Section(bodies...)
	underTeeth := plane.Rect(pt(g.Rim.From-1, 1-g.teeth.Root/2), pt(g.Rim.To+1, g.teeth.Root/2-1))
	look := func(b *solid.Body) paper.Look {
		how := paper.Plain(b)
		if b == bodies[0] {
			how.Pattern = paper.Pattern{Angle: 135, Pitch: 2}
		}
		return how
	}
	return g.sheet(o, text, picture, look, func(f *paper.Figure) {
		g.measureThroat(f)
		hub.Diameter(f, paper.Right, g.Rim.To, joint, paper.Diameter.Fit(tolerance.WormRim.String()))
		hub.Diameter(f, paper.Left, g.Rim.From, 2*step.Y, paper.Diameter)
		f.Measure(paper.Below, pt(g.Rim.From, -step.Y), plane.Flip.Point(step), paper.Size{})
	}, func(f *paper.Figure) {
		g.markThroat(f)
		items := make([]paper.Item, 0, len(within))
		for i, p := range within {
			if p == p.Line.Parts[0] {
				items = append(items, paper.Item{Numbers: []paper.Number{{Value: p.Line.Number}}})
			}
			shown, _ := picture.Of(bodies[i])
			if item := &items[len(items)-1]; len(shown.Hatched) > 0 {
				item.Areas = append(item.Areas, plane.Common(shown.Hatched, underTeeth))
			} else if len(shown.Area) > 0 {
				item.Areas = append(item.Areas, shown.Area)
			}
		}
		f.Items(items)
	})
}

// measureThroat gives the teeth's diameters, and the place of the mid-plane, in which the worm's axis must lie.
func (g *gear) measureThroat(f *paper.Figure) {
	m := g.teeth
	chamfer, worm := teeth.Chamfer(m), teeth.WormAxis(m)
	var plan paper.Marks
	plan.Line(paper.Chain, f.At(pt(m.At, m.Root/2)), f.At(worm).Add(pt(0, 3)))
	plan.Line(paper.Chain, f.At(worm).Sub(pt(4, 0)), f.At(worm).Add(pt(4, 0)))
	f.Add(plan)
	g.Measure(f, m.Tip/2-chamfer)
	hub.Diameter(f, paper.Right, m.At, m.Of.Throat.Num, tips(m.Of.Throat))
	hub.Diameter(f, paper.Right, g.Rim.To-chamfer, m.Tip, paper.Diameter.Is(m.Of.Tip))
	f.Measure(paper.Above, pt(g.Hub.From, g.Hub.Diameter/2-g.Hub.Chamfer), pt(m.At, m.Tip/2), tolerance.Field(paper.Size{}, m.At-g.Hub.From, "Js10"))
}

func (g *gear) markThroat(f *paper.Figure) {
	m := g.teeth
	worm := teeth.WormAxis(m)
	throat, pitch := worm.Y-m.Of.Throat.Num/2, worm.Y-m.Pitch/2
	on := func(side, radius float64, angles ...float64) (t paper.Target) {
		for _, angle := range angles {
			out := drawing.Polar(1, 90+angle)
			at := worm.Sub(out.Mul(radius))
			t = append(t, f.Point(pt(at.X, side*at.Y), pt(out.X, side*out.Y))...)
		}
		return t
	}
	f.Radius(plane.Flip.Edge(plane.Arc(worm, throat, 250, 290)), paper.Size{})
	markTeeth(f, m, on(1, throat, 0, 12, -12, 20, -20), on(-1, pitch, 20, -20, 30, -30))
	markChamfers(f, m, 2)
}

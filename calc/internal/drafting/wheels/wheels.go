// Package wheels builds the reducer's wheels, and draws their sheets.
package wheels

import (
	"math"
	"slices"
	"strconv"

	"pryvid/calc/internal/drafting/hub"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/calc/internal/drafting/teeth"
	"pryvid/calc/internal/drafting/tolerance"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

var pt = plane.P

// Build gives the parts where they stand.
func Build(d *layout.Drive) (parts []*part.Part) {
	for _, sh := range d.Shafts {
		var sliding []layout.Member
		for _, m := range sh.Members {
			switch {
			case m.HubDiameter == 0:
			case m.Travel != 0:
				sliding = append(sliding, m)
			default:
				parts = append(parts, Wheel(sh, m))
			}
		}
		if len(sliding) > 0 {
			parts = append(parts, block(sh, sliding))
		}
	}
	return parts
}

// Wheel builds a member that is keyed to its shaft.
func Wheel(sh layout.Shaft, m layout.Member) *part.Part {
	g := mount(sh, m)
	switch m.Kind {
	case layout.BevelWheel:
		return g.bevel()
	case layout.WormWheel:
		return g.worm()
	}
	return g.cylindrical()
}

// Overhung builds a gear of an open drive on a hub, about the origin.
func Overhung(m layout.Member, h hub.Hub) *part.Part {
	g := &gear{shaft: layout.Shaft{Axis: solid.X}, teeth: m, rim: max(8, math.Round(3*m.Pair.Module.Num))}
	g.Hub, g.Rim = h, hub.Rim{From: m.At - m.Width/2, To: m.At + m.Width/2, WidthOf: m.Of.Width, Disc: max(8, math.Round(0.3*m.Width))}
	if m.Kind == layout.BevelWheel {
		return g.bevel()
	}
	return g.cylindrical()
}

// gear is a toothed member on its shaft. It is built about the origin, at the places that it has on the shaft.
type gear struct {
	hub.Wheel
	shaft layout.Shaft
	teeth layout.Member
	fit   tolerance.Fit
	// rim is the metal under the roots.
	rim float64
}

func mount(sh layout.Shaft, m layout.Member) *gear {
	g, bore := &gear{shaft: sh, teeth: m, fit: tolerance.Wheel(sh, m), rim: teeth.OrZero(m.Rim)}, sh.Sizes.Shoulder
	g.Hub = hub.Hub{
		From: m.HubFrom, To: m.HubTo, Bore: bore.Num, Diameter: m.HubDiameter, BoreOf: bore,
		Field: g.fit.Hole, Chamfer: tolerance.Chamfer(bore.Num), Tapered: sh.Bearings[0].Tapered,
	}
	if collar := sh.Sizes.Collar; collar != nil {
		// The collar must have something to bear on.
		g.Hub.Chamfer = min(g.Hub.Chamfer, max(0.5, math.Floor(2*(collar.Num-bore.Num)/3)/2))
	}
	if at := slices.IndexFunc(sh.Keys, func(k layout.Key) bool { return m.HubFrom < k.At && k.At < m.HubTo }); at >= 0 {
		g.Hub.Key = tolerance.KeywayOf(sh.Keys[at].Width)
	}
	g.Rim = hub.Rim{From: m.At - m.Width/2, To: m.At + m.Width/2, WidthOf: m.Of.Width, Disc: teeth.OrZero(m.Disc), DiscOf: m.Disc}
	return g
}

// under keeps the hub below a diameter, where the cutter runs out, as long as that leaves it a wall.
func (g *gear) under(diameter float64) {
	g.Hub.Diameter = max(min(g.Hub.Diameter, math.Floor(diameter-1)), g.Hub.Bore+1)
}

func (g *gear) placed(b *solid.Body) []*solid.Body {
	return []*solid.Body{b.Placed(solid.Frame{Origin: g.shaft.Origin, X: g.shaft.Axis, Y: g.shaft.KeySide()})}
}

func (g *gear) joint(from, to, diameter float64, fit tolerance.Fit, of *sheet.Line) part.Fit {
	return part.Fit{Origin: g.shaft.Origin, Axis: g.shaft.Axis, From: from, To: to, Diameter: diameter, Fields: fit.String(), Of: of}
}

// whole is the wheel as a part of one piece.
func (g *gear) whole(name lang.Text, b *solid.Body, draw func(part.Order) *paper.Sheet) *part.Part {
	return &part.Part{
		Kind: part.Wheel, Name: name, Size: strconv.Itoa(g.shaft.Number), Material: teeth.Material(g.teeth), Bodies: g.placed(b),
		Step: g.teeth.Of.Pitch, Meshes: []int{g.teeth.Mesh}, Draw: draw, Blank: g.Blank(),
		Fits: []part.Fit{g.joint(g.Hub.From, g.Hub.To, g.Hub.Bore, g.fit, g.Hub.BoreOf)},
	}
}

func toothed(b *solid.Body, m layout.Member) *solid.Body {
	return teeth.Add(b, solid.Vec{}, solid.X, m)
}

// datum names the bore's axis. No wheel's sheet has a lettered view before it.
var datum = new(paper.Letters).Next()

// sheet draws the wheel. Crown gives the section the teeth's outer dimensions, and more what must find a place.
func (g *gear) sheet(o part.Order, text hub.Text, picture solid.Picture, look func(*solid.Body) paper.Look, crown, more func(*paper.Figure)) *paper.Sheet {
	text.Table = teeth.Table(g.teeth, o.Mate(g.teeth.Mesh))
	return g.Hub.Sheet(o, g.teeth.Tip, text, func(scale paper.Scale) hub.Views {
		f := paper.NewFigure(scale, o.Stamp.Lang)
		f.Show(picture, look)
		crown(f)
		g.Annotate(f, datum)
		more(f)
		return hub.Views{Section: f, Opening: g.Hub.Opening(scale, o.Stamp.Lang, datum)}
	})
}

// tips is the size of a diameter that the teeth are measured from.
func tips(line *sheet.Line) paper.Size {
	return tolerance.Field(paper.Diameter.Is(line), line.Num, tolerance.Tips)
}

// markTeeth gives the tips their run-out and roughness, and the flanks theirs on the pitch line.
func markTeeth(f *paper.Figure, m layout.Member, tips, pitch paper.Target) {
	f.Roughness(pitch, teeth.Roughness(m))
	if runOut := teeth.RunOut(m); runOut > 0 {
		f.Tolerances(tips, paper.Tolerance{Sign: paper.RunOut, Value: runOut, Datum: datum})
	}
	f.Roughness(tips, tolerance.RaPlain)
}

// bothSides is a straight surface of the profile, above the axis and below it.
func bothSides(f *paper.Figure, a, b, out plane.Point) paper.Target {
	lower := f.Surface(plane.Flip.Point(a), plane.Flip.Point(b), plane.Flip.Point(out))
	for i := range lower {
		lower[i].Cost += 10
	}
	return append(f.Surface(a, b, out), lower...)
}

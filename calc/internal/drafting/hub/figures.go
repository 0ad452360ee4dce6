package hub

import (
	"math"
	"slices"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/calc/internal/drafting/tolerance"
	"pryvid/catalogs/lang"
)

var pt = plane.P

// Section is the picture of bodies that were built about the origin, cut along the axis with the keyway on top.
func Section(bodies ...*solid.Body) solid.Picture {
	return solid.View{Right: solid.X, Up: solid.Y, Cuts: []solid.Cut{{}}}.Draw(bodies...)
}

// Diameter dimensions on a side of the section a circle that lies at a place.
func Diameter(f *paper.Figure, side paper.Side, place, diameter float64, size paper.Size) {
	f.Measure(side, pt(place, -diameter/2), pt(place, diameter/2), size)
}

// Measure gives the section the outer dimensions of hub, disc and rim, whose faces reach a radius. The outermost
// diameters are best put on the right. Add all other fixed dimensions before Annotate.
func (w Wheel) Measure(f *paper.Figure, reach float64) {
	h, r := w.Hub, w.Rim
	from, to, recessed := w.Disc()
	hubAt := func(place float64) plane.Point { return pt(place, -h.Diameter/2+h.Chamfer) }
	width := paper.Size{Of: r.WidthOf}
	if r.Derived {
		width = width.Reference()
	}
	f.Measure(paper.Below, pt(r.From, -reach), pt(r.To, -reach), width)
	if math.Abs(h.From-r.From)+math.Abs(h.To-r.To) > plane.Same {
		f.Measure(paper.Below, hubAt(h.From), hubAt(h.To), paper.Size{Of: h.LengthOf})
		if !r.Placed && math.Abs(h.From-r.From) > plane.Same {
			f.Measure(paper.Below, pt(r.To, -reach), hubAt(h.To), paper.Size{})
		}
	}
	if !recessed {
		from, to = r.From, r.To
	}
	// The hub's diameter goes on the side where it stands out further.
	if low, high := from-h.From, h.To-to; high > max(low, 0)+plane.Same {
		Diameter(f, paper.Right, h.To, h.Diameter, paper.Diameter.Is(h.DiameterOf))
	} else if low > plane.Same {
		Diameter(f, paper.Left, h.From, h.Diameter, paper.Diameter.Is(h.DiameterOf))
	}
	if recessed || h.From > r.From+plane.Same {
		Diameter(f, paper.Left, r.From, max(r.Bore, h.Diameter), paper.Diameter)
	} else if h.To < r.To-plane.Same {
		Diameter(f, paper.Right, r.To, max(r.Bore, h.Diameter), paper.Diameter)
	}
	if recessed && math.Abs(from+to-r.From-r.To) > plane.Same {
		f.Measure(paper.Below, pt(to, -r.Bore/2), pt(r.To, -reach), paper.Size{})
	}
	if hole, circle := w.Holes(); hole > 0 {
		Diameter(f, paper.Left, from, circle, paper.Diameter)
		count := paper.Size{Before: lang.T("{0} отв. Ø", "{0} holes Ø").With(lang.Exact(holeCount))}
		f.Measure(paper.Right, pt(to, -(circle-hole)/2), pt(to, -(circle+hole)/2), count)
	}
}

// Annotate gives the section the disc's thickness, and the hub's chamfers, tolerances and roughness. The datum is the bore's axis.
func (w Wheel) Annotate(f *paper.Figure, datum lang.Phrase) {
	h := w.Hub
	if from, to, recessed := w.Disc(); recessed {
		inner, outer := h.Diameter/2+0.3*w.room(), h.Diameter/2+0.7*w.room()
		f.Across(pt((from+to)/2, 0), pt(0, 1), inner, outer, w.Rim.Disc, paper.Size{Of: w.Rim.DiscOf})
	}
	degree := 8
	if h.Tapered {
		degree = 7
	}
	square := paper.Tolerance{Sign: paper.Squareness, Value: tolerance.Degree(tolerance.Orientation, h.Diameter, degree), Datum: datum}
	face := func(place, out, side float64) paper.Target {
		return f.Surface(pt(place, side*(h.Bore/2+max(h.Chamfer, side*h.Key.InHub))), pt(place, side*(h.Diameter/2-h.Chamfer)), pt(out, 0))
	}
	faces := [...]paper.Target{slices.Concat(face(h.From, -1, 1), face(h.From, -1, -1)), slices.Concat(face(h.To, 1, 1), face(h.To, 1, -1))}
	bore := f.Surface(pt(h.From+h.Chamfer, -h.Bore/2), pt(h.To-h.Chamfer, -h.Bore/2), pt(0, 1))
	f.Roughness(bore, tolerance.RaFitted)
	for _, t := range faces {
		f.Roughness(t, tolerance.RaPlain)
	}
	for _, t := range faces {
		f.Tolerances(t, square)
	}
	w.markChamfers(f)
}

// markChamfers notes those of the bore and the hub's edges, on whichever has room.
func (w Wheel) markChamfers(f *paper.Figure) {
	h, c := w.Hub, w.Hub.Chamfer
	if c == 0 {
		return
	}
	var places paper.Target
	count := 0
	low, high := w.sides()
	for i, corners := range [...][]plane.Corner{low, high} {
		out := float64(2*i - 1)
		for _, corner := range corners {
			if corner.Chamfer == 0 {
				continue
			}
			if count++; corner.Y > h.Bore/2 {
				for _, side := range [...]float64{1, -1} {
					places = append(places, f.Point(pt(corner.X-out*c/2, side*(corner.Y-c/2)), pt(0.5*out, side))...)
				}
			} else {
				// From within the bore, where the leader crosses nothing.
				aim := f.Point(pt(corner.X-out*c/2, -corner.Y-c/2), pt(-out, 0.4))[0]
				aim.Cost = 6
				places = append(places, aim)
			}
		}
	}
	Chamfers(f, places, c, count)
}

// Chamfers notes on one of them the size and the number, from two to four, of like chamfers.
func Chamfers(f *paper.Figure, t paper.Target, size float64, count int) {
	f.Note(t, lang.Join("", paper.Decimal(size, 1), tolerance.Chamfered.After), lang.T("{0} фаски", "{0} chamfers").With(lang.Exact(count)))
}

// Opening is the local view of the bore with its keyway, which names the bore's axis as the datum.
func (h Hub) Opening(scale paper.Scale, l lang.Lang, datum lang.Phrase) *paper.Figure {
	r, outline := h.Bore/2, plane.Circle(plane.Point{}, h.Bore/2)
	half, top := h.Key.Width/2, r+h.Key.InHub
	if half > 0 {
		outline = plane.Union(outline, h.keyway())
	}
	f := EndView(scale, l, outline)
	if half > 0 {
		f.Measure(paper.Right, pt(0, -r), pt(half, top), paper.Size{}.Limits(h.Key.Plus, 0))
		width := f.Beside(pt(0, 1), pt(-half, top), pt(half, top), tolerance.Field(paper.Size{}, h.Key.Width, tolerance.KeyInHub.Hole))
		MarkSides(f, width, tolerance.RaPlain)
		f.Tolerances(width[:1], h.Key.Frame(datum)...)
	}
	h.MarkBore(f, datum, 0)
	if half > 0 {
		f.Radius(plane.Arc(pt(h.Key.Radius-half, top-h.Key.Radius), h.Key.Radius, 90, 180), paper.Size{})
	}
	return f
}

// MarkSides gives the sides of an upright slot their roughness, on the extension line that ends its width's dimension.
func MarkSides(f *paper.Figure, width paper.Target, ra float64) {
	end := width[1].At
	var m paper.Marks
	m.Line(paper.Thin, end, end.Add(pt(0, 8)))
	f.Add(m)
	f.Roughness(paper.Target{{At: end.Add(pt(0, 5)), Out: pt(-1, 0)}}, ra)
}

// EndView starts the local view of a bore's outline.
func EndView(scale paper.Scale, l lang.Lang, outline plane.Path) *paper.Figure {
	f, box := paper.NewFigure(scale, l), outline.Box()
	f.Draw(paper.Thick, outline)
	f.Draw(paper.Chain, plane.Path{plane.Line(pt(box.Min.X, 0), pt(box.Max.X, 0)), plane.Line(pt(0, box.Min.Y), pt(0, box.Max.Y))})
	return f
}

// MarkBore gives an end view the bore's diameter, its datum and its form. Splines, with a space on top,
// have a pitch in degrees, and are met on their tips. A plain bore has 0.
func (h Hub) MarkBore(f *paper.Figure, datum lang.Phrase, pitch float64) {
	at := func(angle float64) plane.Point {
		if pitch > 0 {
			angle = 90 + pitch*(math.Floor((angle-90)/pitch)+0.5)
		}
		return drawing.Polar(1, angle)
	}
	ends := f.Across(plane.Point{}, at(30).Left(), 0, 0, h.Bore, tolerance.Field(paper.Diameter.Is(h.BoreOf), h.Bore, h.Field))
	f.Datum(ends, datum)
	f.Tolerances(slices.Concat(f.Point(at(-60).Mul(h.Bore/2), at(-60)), f.Point(at(150).Mul(h.Bore/2), at(150))), tolerance.Cylindricity(h.Bore, h.Field))
}

// Closing gives the requirements that end a wheel's list, given whether its sheet has sizes for reference.
func (w Wheel) Closing(references bool) (items []lang.Phrase) {
	if slope := w.Slope(); slope > 0 {
		items = append(items, lang.T("Штампувальні ухили {0}.", "Forging slopes {0}.").With(paper.Degrees(slope, false)))
	}
	return append(items, tolerance.Closing(references, w.Fillet())...)
}

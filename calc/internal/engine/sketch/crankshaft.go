package sketch

import (
	"math"
	"slices"

	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

// Crankshaft is the sizes of a throw. A cast shaft has barrel-shaped cavities.
type Crankshaft struct {
	Bore, Stroke, Span                  float64
	Pin, PinBore, PinLength             float64
	Journal, JournalBore, JournalLength float64
	WebThickness, WebWidth, Fillet      float64
	Cast                                bool
}

type crankshaft struct {
	*sketcher
	Crankshaft
}

// Draw draws one throw in section over the end view of its web.
func (part Crankshaft) Draw() *drawing.Drawing {
	return compose(1.25*(part.Span+part.JournalLength), func(s *sketcher) {
		k := crankshaft{s, part}
		rim := size(k.Fillet) + 0.03*size(k.Bore)
		bottom := k.throw(rim)
		k.web(bottom-k.row(3)-half(k.Stroke)-half(k.Pin)-rim, rim)
	})
}

// throw has its main axis at y = 0, and returns the y of its lowest point.
// The webs stand rim above the journals.
func (k crankshaft) throw(rim float64) float64 {
	crank, pin, journal, r := half(k.Stroke), half(k.Pin), half(k.Journal), size(k.Fillet)
	inner, span := half(k.PinLength), half(k.Span)
	outer := inner + size(k.WebThickness)
	// A shoulder takes up any room between the web and the journal.
	start := max(outer, span-half(k.JournalLength))
	end, top, bottom := start+size(k.JournalLength), crank+pin+rim, -journal-rim
	bevel, shoulder := 0.45*size(k.WebThickness), journal+r
	arc := drawing.ArcPoints
	k.cut(rising, symmetric(slices.Concat(
		arc(pt(inner-r, crank+pin+r), r, -90, 0),
		[]point{pt(inner, top), pt(outer-bevel, top), pt(outer, top-bevel), pt(outer, shoulder)},
		arc(pt(start+r, shoulder), r, 180, 270),
		[]point{pt(end, journal), pt(end, -journal)},
		arc(pt(start+r, -shoulder), r, 90, 180),
		[]point{pt(outer, -shoulder), pt(outer, bottom), pt(inner+bevel, bottom), pt(inner, bottom+bevel)},
		arc(pt(inner-r, crank-pin-r), r, 0, 90),
	)...),
		cavity(-outer, outer, crank, half(k.PinBore), pin, k.Cast),
		cavity(inner, end, 0, half(k.JournalBore), journal, k.Cast),
		cavity(-end, -inner, 0, half(k.JournalBore), journal, k.Cast))
	k.Axis(pt(-end, 0), pt(end, 0))
	k.Axis(pt(-outer, crank), pt(outer, crank))
	k.Axis(pt(-span, -journal), pt(-span, journal))
	k.Axis(pt(span, -journal), pt(span, journal))

	k.width(k.PinLength, pt(-inner, top), top+k.row(1))
	k.across(pt(inner, top), pt(outer, top-bevel), top+k.row(1), num(k.WebThickness))
	k.width(k.JournalLength, pt(start, -journal), bottom-k.row(1))
	k.width(k.Span, pt(-span, -journal), bottom-k.row(2))
	k.diameterUpright(k.Journal, pt(end, 0), end+k.row(1))
	k.diameterUpright(k.JournalBore, pt(-end, 0), -end-k.row(0.6))
	k.diameterUpright(k.Pin, pt(inner-r, crank), end+k.row(2))
	k.diameterUpright(k.PinBore, pt(-outer, crank), -outer-k.row(0.7))
	k.callOut(pt(r-inner, crank-pin-r).Add(drawing.Polar(r, 135)), -65, glued(lang.Plain("R"), num(k.Fillet)))
	return bottom
}

// cavity is a bore along x in a journal; a barrel swells into its wall.
func cavity(from, to, y, bore, journal float64, barrel bool) []point {
	if !barrel {
		return drawing.Corners(pt(from, y-bore), pt(to, y+bore))
	}
	const chords = 16
	side := make([]point, chords+1)
	for i := range side {
		t := float64(i) / chords
		side[i] = pt(from+t*(to-from), y+bore+0.3*(journal-bore)*math.Sin(math.Pi*t))
	}
	return slices.Concat(side, reversed(drawing.Reflect(side, pt(0, y), pt(1, y))))
}

// web is the end view, with the main axis at y.
func (k crankshaft) web(y, rim float64) {
	main, crank := pt(0, y), pt(0, y+half(k.Stroke))
	pin, journal, wide := half(k.Pin), half(k.Journal), half(k.WebWidth)
	top, bottom := crank.Y+pin+rim, y-journal-rim
	middle, tall := pt(0, (top+bottom)/2), (top-bottom)/2
	// The outline is a band stretched round an ellipse and both journals.
	var outline []point
	for _, way := range circle(pt(0, 0), 1) {
		on := pt(wide*way.X, tall*way.Y).Unit()
		outline = append(outline, slices.MaxFunc([]point{
			middle.Add(pt(wide*on.X, tall*on.Y)),
			main.Add(way.Mul(min(wide, journal+rim))),
			crank.Add(way.Mul(min(wide, pin+rim))),
		}, func(a, b point) int { return int(math.Copysign(1, a.Sub(b).Dot(way))) }))
	}
	k.Poly(drawing.Outline, drawing.Tint, outline...)
	k.Circle(drawing.Outline, drawing.Paper, crank, half(k.PinBore))
	k.Circle(drawing.Outline, drawing.Tint, main, journal)
	k.Circle(drawing.Outline, drawing.Paper, main, half(k.JournalBore))
	k.Circle(drawing.Hidden, drawing.NoFill, crank, half(k.PinBore))
	k.Circle(drawing.Hidden, drawing.NoFill, crank, pin)
	k.Axis(pt(0, bottom), pt(0, top))
	k.Axis(pt(-journal, y), pt(journal, y))
	k.Axis(pt(-pin, crank.Y), pt(pin, crank.Y))

	k.width(k.WebWidth, pt(-wide, middle.Y), bottom-k.row(1.1))
	k.upright(pt(journal, y), pt(pin, crank.Y), wide+k.row(1.1), lang.Num(half(k.Stroke)))
	if overlap := journal + pin - half(k.Stroke); overlap > 0 {
		k.upright(pt(0, crank.Y-pin), pt(0, y+journal), -wide-k.row(0.7), lang.Num(overlap))
	}
}

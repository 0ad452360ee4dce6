package reactions

import (
	"math"
	"slices"

	"pryvid/calc/drawing"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// The figure is laid out in ems, from the top down.
const (
	leftEdge, rightEdge = 4.5, 27.5
	arrowLength         = 2.0
	diagramHeight       = 3.0
)

// figure is the loading scheme in each plane above the diagrams.
type figure struct {
	*drawing.Drawing
	beam     *Beam
	from, to float64
	// top is where the next part begins.
	top float64
	// notes are placed last, each where it is clear of all else.
	notes []note
}

type note struct {
	at     drawing.Point
	toward drawing.Point
	text   lang.Phrase
	accent bool
}

func (b *Beam) draw() *drawing.Drawing {
	f := &figure{Drawing: drawing.New(drawing.EmsAcross), beam: b, from: b.stations[0].x, to: b.stations[len(b.stations)-1].x}
	stub := (f.to - f.from) / 8
	for _, t := range b.twists {
		switch {
		case math.IsInf(t.from, 0):
			f.from -= stub
		case math.IsInf(t.to, 0):
			f.to += stub
		default:
			f.from, f.to = min(f.from, t.from), max(f.to, t.to)
		}
	}
	for _, x := range b.marks {
		f.from, f.to = min(f.from, x), max(f.to, x)
	}
	shown := []int{0, 1}
	if b.inPlane[1].empty() {
		shown = shown[:1]
	} else if b.inPlane[0].empty() {
		shown = shown[1:]
	}
	for _, k := range shown {
		f.scheme(k, k == shown[0])
	}
	f.dimensions()
	for _, k := range shown {
		f.diagram(lang.Symbol("M_x"+planes[k].axis), b.ordinates(k), diagramHeight, nil)
	}
	top := f.top
	if len(shown) > 1 {
		f.diagram("M", b.ordinates(len(planes)), diagramHeight, b.BendingAt)
	}
	var torques []drawing.Point
	for _, t := range b.twists {
		torques = append(torques, drawing.P(max(t.from, f.from), t.size()), drawing.P(min(t.to, f.to), t.size()))
	}
	if len(torques) > 0 {
		f.diagram("T", torques, diagramHeight/2, nil)
	}
	f.sections(top)
	for _, n := range f.notes {
		f.settle(n)
	}
	return f.Drawing
}

// ordinates are the moments on both sides of each station: in a plane, or after the planes the resultant.
func (b *Beam) ordinates(k int) (all []drawing.Point) {
	for _, st := range b.stations {
		all = append(all, drawing.P(st.x, valueOf(st.moments[left][k])), drawing.P(st.x, valueOf(st.moments[right][k])))
	}
	return all
}

// sections marks those that are checked, from the height top to the foot of the figure.
func (f *figure) sections(top float64) {
	var names []note
	for i, x := range f.beam.marks {
		foot := drawing.P(f.across(x), f.top)
		f.Line(drawing.DashDot, drawing.P(foot.X, min(top-1.5, f.top+diagramHeight*2.2)), foot)
		names = append(names, note{at: foot, toward: drawing.P(0, -1), text: SectionName(i)})
	}
	f.notes = append(names, f.notes...)
}

// across gives the place in the figure of a place on the shaft.
func (f *figure) across(x float64) float64 {
	return leftEdge + (x-f.from)/(f.to-f.from)*(rightEdge-leftEdge)
}

// title names the part of the figure whose axis is at y, in two lines of the margin.
func (f *figure) title(y float64, first, second lang.Phrase) {
	f.Text(drawing.P(0, y+0.4), drawing.Start, first)
	f.Text(drawing.P(0, y-0.9), drawing.Start, second)
}

// scheme draws the shaft with the forces of plane k. The first scheme also has
// the axial forces that bend the shaft in neither plane.
func (f *figure) scheme(k int, first bool) {
	p, in := &planes[k], &f.beam.inPlane[k]
	y := f.top - arrowLength - 1.4
	f.title(y, lang.T("Пл.", "Plane"), lang.Join("", lang.Symbol("x"), lang.Symbol(p.axis)))
	f.Line(drawing.Outline, drawing.P(leftEdge, y), drawing.P(rightEdge, y))
	for i, reaction := range []*sheet.Line{in.a, in.b} {
		x := f.across(float64(i) * f.beam.span.Num)
		f.Poly(drawing.Outline, drawing.Paper, drawing.P(x, y), drawing.P(x-0.55, y-0.9), drawing.P(x+0.55, y-0.9))
		f.notes = append(f.notes, note{at: drawing.P(x-0.6, y-0.8), toward: drawing.P(-1, 0), text: lang.Plain("AB"[i : i+1])})
		if reaction.Num != 0 {
			f.upright(drawing.P(x, y-1-arrowLength*0.8), drawing.P(x, y-1), reaction)
			f.notes = append(f.notes, note{drawing.P(x+0.1, y-2), drawing.P(1, 0), reaction.Q.Symbol, true})
		}
	}
	for _, l := range f.beam.loads {
		foot := drawing.P(f.across(l.of(atX)), y)
		if force := l[p.force]; force != nil {
			head := foot.Add(drawing.P(0, arrowLength))
			f.upright(foot, head, force)
			f.notes = append(f.notes, note{head, drawing.P(0, 1), symbolOf(force), true})
		}
		if thrust := l[forceX]; thrust != nil && (l[p.arm] != nil || first && l[atY] == nil && l[atZ] == nil) {
			rim, way := foot, drawing.P(math.Copysign(1, thrust.Num), 0)
			if l[p.arm] != nil {
				rim.Y += math.Copysign(1.3, l.of(p.arm))
				f.Line(drawing.Thin, foot, rim)
			}
			f.Arrow(drawing.Accent, rim, rim.Add(way.Mul(2)))
			f.notes = append(f.notes, note{rim.Add(way.Mul(2)), way, symbolOf(thrust), true})
		}
	}
	f.top = y - 3
}

// upright draws a force between two points, the way that it really acts.
func (f *figure) upright(low, high drawing.Point, force *sheet.Line) {
	if force.Num < 0 {
		low, high = high, low
	}
	f.Arrow(drawing.Accent, low, high)
}

// dimensions draws the chain of distances between the stations.
func (f *figure) dimensions() {
	y := f.top - 1.6
	stations := f.beam.stations
	for i, st := range stations {
		x := f.across(st.x)
		f.Line(drawing.Thin, drawing.P(x, y+1.3), drawing.P(x, y-0.4))
		f.Line(drawing.Outline, drawing.P(x-0.25, y-0.25), drawing.P(x+0.25, y+0.25))
		if i > 0 {
			before := drawing.P(f.across(stations[i-1].x), y)
			f.Line(drawing.Thin, before, drawing.P(x, y))
			f.notes = append(f.notes, note{at: drawing.P((before.X+x)/2, y), toward: drawing.P(0, 1), text: lang.Num(st.x - stations[i-1].x)})
		}
	}
	f.top = y - 0.8
}

// diagram draws ordinates that come in pairs: the two sides of a station, or
// the two ends of a level stretch. Between the pairs it is straight, unless there is a curve to follow.
func (f *figure) diagram(symbol lang.Symbol, ordinates []drawing.Point, height float64, between func(x float64) float64) {
	low, high := 0.0, 0.0
	for _, o := range ordinates {
		low, high = min(low, o.Y), max(high, o.Y)
	}
	const noise = 1e-9
	scale := height / max(high-low, noise)
	// A diagram that is nought throughout needs the room for its title.
	flat := high-low <= noise
	if high > noise || flat {
		f.top -= 1.3
	}
	axis := f.top - high*scale - 0.2
	f.title(axis+(high+low)*scale/2, lang.Join("", symbol, lang.Plain(",")), lang.T("Н·м", "N·m"))
	curve := []drawing.Point{drawing.P(f.across(ordinates[0].X), axis)}
	for _, o := range ordinates {
		curve = append(curve, drawing.P(f.across(o.X), axis+o.Y*scale))
	}
	curve = append(curve, drawing.P(curve[len(curve)-1].X, axis))
	var labels []note
	for i := 0; i < len(ordinates); i += 2 {
		one, other := ordinates[i].Y, ordinates[i+1].Y
		mark := func(at drawing.Point, v, aside float64) {
			if math.Abs(v) > noise {
				labels = append(labels, note{at: at, toward: drawing.P(aside, math.Copysign(1, v)), text: lang.Num(v)})
			}
		}
		if one == other {
			mark(curve[i+1].Add(curve[i+2]).Mul(0.5), one, 0)
		} else {
			mark(curve[i+1], one, -1)
			mark(curve[i+2], other, 1)
		}
	}
	// Where labels crowd, the larger ordinates get the room.
	slices.SortStableFunc(labels, func(p, q note) int { return int(1e3 * (math.Abs(q.at.Y-axis) - math.Abs(p.at.Y-axis))) })
	f.notes = append(f.notes, labels...)
	for i := len(ordinates) - 2; between != nil && i > 0; i -= 2 {
		const pieces = 12
		from, to := ordinates[i-1].X, ordinates[i].X
		for n := pieces - 1.0; n > 0; n-- {
			x := from + (to-from)*n/pieces
			curve = slices.Insert(curve, i+1, drawing.P(f.across(x), axis+between(x)*scale))
		}
	}
	curve = slices.Compact(curve)
	if len(labels) > 0 {
		f.HatchAt(90, curve...)
		f.Line(drawing.Accent, curve...)
	}
	f.Line(drawing.Outline, drawing.P(leftEdge, axis), drawing.P(rightEdge, axis))
	f.top = axis + low*scale - 0.8
	if low < -noise || flat {
		f.top -= 0.8
	}
}

// settle puts a note at the first free place round its point. One that has no
// room is left out: its figure is on the sheet.
func (f *figure) settle(n note) {
	way := n.toward
	ways := []drawing.Point{way, {Y: way.Y}, {X: 1, Y: way.Y}, {X: -1, Y: way.Y}, {X: way.X, Y: 1}, {X: way.X, Y: -1}, {X: 1}, {X: -1}}
	for _, gap := range []float64{0, 0.4, 0.8, 1.3} {
		for _, way := range ways {
			if way == (drawing.Point{}) {
				continue
			}
			label := f.Beside(n.at.Add(way.Unit().Mul(gap)), way, n.text)
			if label.Accent = n.accent; f.free(label) {
				f.Label(label)
				return
			}
		}
	}
}

func (f *figure) free(label drawing.Label) bool {
	for _, in := range []lang.Lang{lang.UK, lang.EN} {
		box := f.LabelBox(label, in)
		taken := func(other drawing.Label) bool { return f.LabelBox(other, in).Overlaps(box.Grow(0.1)) }
		if box.Min.X < -0.5 || box.Max.X > drawing.EmsAcross+1 || f.Crosses(box) || slices.ContainsFunc(f.Labels, taken) {
			return false
		}
	}
	return true
}

package plot

import (
	"math"
	"slices"

	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

// The frame's sides, and the least distances between ticks.
const (
	left, right              = 3.2, 28.0
	pitchAcross, pitchUpward = 2.75, 1.6
)

// Panel is a frame with two scales.
type Panel struct {
	f     *Figure
	x, y  scale
	frame drawing.Box
	// keyEnd is where the key's next entry ends.
	keyEnd float64
}

// Panel adds a frame of a height, with its grid, numbers and titles. Panels that follow each other over one axis name it once.
func (f *Figure) Panel(x, y Axis, height float64) *Panel {
	if f.under.Text != nil && lang.String(f.under.Text, lang.UK) == lang.String(x.title, lang.UK) {
		f.Labels = slices.DeleteFunc(f.Labels, func(l drawing.Label) bool { return l.At == f.under.At })
		f.Top += 0.8
	}
	top := f.Top - 2.2
	return f.panel(x.rounded((right-left)/pitchAcross).between(left, right), y.rounded(height/pitchUpward).between(top-height, top))
}

// Polar adds a frame for the path of a vector: it holds the pole, its scales are equal, and the second runs downwards.
func (f *Figure) Polar(x, y Axis) *Panel {
	const side, tallest, parts = right - left, 30, 12
	x, y = x.With(0).rounded(1e6), y.With(0).rounded(1e6)
	// The margin is for the labels along the path.
	reach := max(x.high-x.low, y.high-y.low)
	x, y = x.With(x.low-reach/10, x.high+reach/10), y.With(y.low-reach/20, y.high+reach/20)
	x.step = Axis{high: 1.2 * reach}.rounded(parts).step
	y.step = x.step
	x, y = x.out(), y.out()
	perUnit, top := min(side/(x.high-x.low), tallest/(y.high-y.low)), f.Top-2.2
	start := left + (side-perUnit*(x.high-x.low))/2
	return f.panel(x.between(start, start+perUnit*(x.high-x.low)), y.between(top, top-perUnit*(y.high-y.low)))
}

func (f *Figure) panel(x, y scale) *Panel {
	p := &Panel{f: f, x: x, y: y, keyEnd: right}
	p.frame = drawing.BoxOf(p.At(x.low, y.low), p.At(x.high, y.high))
	low, high := p.frame.Min, p.frame.Max
	f.Rect(drawing.Thin, drawing.NoFill, low, high)
	rule := func(v float64, a, b point) {
		if v == 0 {
			f.Line(drawing.Thin, a, b)
		} else {
			f.grid = append(f.grid, drawing.BoxOf(a, b))
		}
	}
	written := math.Inf(-1)
	for _, v := range x.ticks() {
		rule(v, pt(x.at(v), low.Y), pt(x.at(v), high.Y))
		if half := f.TextWidth(lang.Exact(v))/2 + 0.15; x.at(v)-half > written {
			f.Text(pt(x.at(v), low.Y-1.4), drawing.Middle, lang.Exact(v))
			written = x.at(v) + half
		}
	}
	for _, v := range y.ticks() {
		rule(v, pt(low.X, y.at(v)), pt(high.X, y.at(v)))
		f.Text(pt(low.X-0.4, y.at(v)-0.3), drawing.End, lang.Exact(v))
	}
	f.Text(pt(max(0.5, low.X-left+0.5), high.Y+1), drawing.Start, y.title)
	f.under = drawing.Label{At: pt(high.X, low.Y-2.7), Anchor: drawing.End, Text: x.title}
	f.Label(f.under)
	f.Top = low.Y - 2.9
	return p
}

// At is the place of a pair of values.
func (p *Panel) At(x, y float64) drawing.Point { return pt(p.x.at(x), p.y.at(y)) }

// Beside adds on the right a scale of another quantity, which is so many times the first.
func (p *Panel) Beside(other Series, times float64) {
	a := Axis{low: p.y.low * times, high: p.y.high * times}
	a.step = a.rounded(p.frame.Height() / pitchUpward).step
	for _, v := range a.ticks() {
		at := p.At(p.x.high, v/times)
		p.f.Line(drawing.Thin, at, at.Add(pt(0.3, 0)))
		p.f.Text(at.Add(pt(0.5, -0.3)), drawing.Start, lang.Exact(v))
	}
	p.f.Text(p.frame.Max.Add(pt(2, 1)), drawing.End, other.title())
}

func (p *Panel) places(xs, ys []float64) []point {
	points := make([]point, len(xs))
	for i, x := range xs {
		points[i] = p.At(x, ys[i])
	}
	return points
}

// Line draws a line through pairs of values.
func (p *Panel) Line(pen drawing.Pen, xs, ys []float64) { p.f.Line(pen, thinned(p.places(xs, ys))...) }

// Curves draws up to three series against one, each with a line that can be told from the others
// without colour. The first is bold. Several get a key, and the screen can read them all.
func (p *Panel) Curves(x Series, ys ...Series) {
	pens := [...]drawing.Pen{drawing.Accent, drawing.Hidden, drawing.DashDot}
	for i, y := range slices.Backward(ys) {
		if p.Line(pens[i], x.Values, y.Values); len(ys) > 1 {
			p.Key(pens[i], y.Name)
		}
	}
	p.probe(nil, x, ys...)
}

// Path draws the way that a point goes as a parameter runs, which the screen can read.
func (p *Panel) Path(parameter, x, y Series) {
	p.Line(drawing.Accent, x.Values, y.Values)
	p.probe([]drawing.Column{{Name: parameter.Name, Unit: parameter.Unit, Values: parameter.Values}}, x, y)
}

func (p *Panel) probe(columns []drawing.Column, x Series, ys ...Series) {
	columns = append(columns, drawing.Column{Name: x.Name, Unit: x.Unit, Values: x.Values, Zero: p.x.zero, PerUnit: pt(p.x.perUnit, 0)})
	for _, y := range ys {
		columns = append(columns, drawing.Column{Name: y.Name, Unit: y.Unit, Values: y.Values, Zero: p.y.zero, PerUnit: pt(0, p.y.perUnit)})
	}
	p.f.Probes = append(p.f.Probes, drawing.Probe{Frame: p.frame, Columns: columns})
}

// Key names a kind of line above the frame, to the left of those that are there.
func (p *Panel) Key(pen drawing.Pen, name lang.Phrase) {
	const sample = 3.8
	start := pt(p.keyEnd-p.f.TextWidth(name), p.frame.Max.Y+1)
	p.f.Text(start, drawing.Start, name)
	p.f.Line(pen, start.Add(pt(-0.3-sample, 0.3)), start.Add(pt(-0.3, 0.3)))
	p.keyEnd = start.X - sample - 1.2
}

// Note labels a place, on the side that toward points to if there is room.
func (p *Panel) Note(x, y float64, toward point, text lang.Phrase) {
	p.f.Note(Note{At: p.At(x, y), Toward: toward, Text: text, within: &p.frame, needed: true})
}

// Mark puts a labelled dot.
func (p *Panel) Mark(x, y float64, toward point, text lang.Phrase) {
	p.f.Circle(drawing.NoPen, drawing.Ink, p.At(x, y), 0.2)
	p.f.dots = append(p.f.dots, p.At(x, y))
	p.Note(x, y, toward, text)
}

// Tick puts one of a row of small dots, whose label may be left out.
func (p *Panel) Tick(x, y float64, toward point, text lang.Phrase) {
	p.f.Circle(drawing.Thin, drawing.Paper, p.At(x, y), 0.16)
	p.f.dots = append(p.f.dots, p.At(x, y))
	p.f.Note(Note{At: p.At(x, y), Toward: toward, Text: text, within: &p.frame})
}

// Highest marks a curve's largest value, under a name.
func (p *Panel) Highest(x, y Series, name lang.Phrase) {
	p.extreme(x, y, slices.Max(y.Values), 1, name)
}

// Lowest marks its least.
func (p *Panel) Lowest(x, y Series, name lang.Phrase) {
	p.extreme(x, y, slices.Min(y.Values), -1, name)
}

func (p *Panel) extreme(x, y Series, v, side float64, name lang.Phrase) {
	p.Mark(x.Values[max(0, slices.Index(y.Values, v))], v, pt(1, side), Is(name, v))
}

// Level draws a value from the frame's left side as far as x, and names it wherever along it there is room.
func (p *Panel) Level(v, x float64, name lang.Phrase) {
	from, to := p.At(p.x.low, v), p.At(x, v)
	p.f.Line(drawing.Hidden, from, to)
	var along []point
	for _, share := range [...]float64{0.25, 0.75, 0.5, 0.15, 0.85, 0.38, 0.62} {
		along = append(along, from.Add(to.Sub(from).Mul(share)))
	}
	p.f.Note(Note{At: along[0], others: along[1:], Toward: pt(0, 1), Text: Is(name, v), within: &p.frame, needed: true})
}

// Shade hatches what lies between a curve and a level.
func (p *Panel) Shade(xs, ys []float64, level float64) {
	p.f.HatchAt(90, append(thinned(p.places(xs, ys)), p.At(xs[len(xs)-1], level), p.At(xs[0], level))...)
}

// thinned leaves out the points that no eye could miss (Douglas and Peucker).
func thinned(points []point) []point {
	const unseen = 0.008
	last := len(points) - 1
	if last < 2 {
		return slices.Clone(points)
	}
	chord := points[last].Sub(points[0])
	along, length := chord.Unit(), chord.Len()
	furthest, most := 0, unseen*unseen
	for i, p := range points[:last] {
		p = p.Sub(points[0])
		if off := p.Sub(along.Mul(min(max(p.Dot(along), 0), length))); off.Dot(off) > most {
			furthest, most = i, off.Dot(off)
		}
	}
	if furthest == 0 {
		return []point{points[0], points[last]}
	}
	return append(thinned(points[:furthest+1]), thinned(points[furthest:])[1:]...)
}

package plot

import (
	"math"
	"slices"

	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

// Diagram is a hatched plot along a beam. It has no scale: its ordinates carry their values.
type Diagram struct {
	// From and To are the ends of its axis in the figure, and Across gives the place there of one on the beam.
	From, To, Height float64
	Across           func(x float64) float64
	// Pairs are the ordinates on the two sides of each station, or at the two ends of each level stretch.
	Pairs []point
	// Between is the curve from one pair to the next, or nil if that is straight.
	Between func(x float64) float64
}

// Ordinates adds a diagram, and gives the height of its middle.
func (f *Figure) Ordinates(d Diagram) (middle float64) {
	low, high := 0.0, 0.0
	for _, o := range d.Pairs {
		low, high = min(low, o.Y), max(high, o.Y)
	}
	const noise = 1e-9
	scale := d.Height / max(high-low, noise)
	// A diagram that is nought throughout needs the room for its title.
	flat := high-low <= noise
	if high > noise || flat {
		f.Top -= 1.3
	}
	axis := f.Top - high*scale - 0.2
	curve := []point{pt(d.Across(d.Pairs[0].X), axis)}
	for _, o := range d.Pairs {
		curve = append(curve, pt(d.Across(o.X), axis+o.Y*scale))
	}
	curve = append(curve, pt(curve[len(curve)-1].X, axis))
	var labels []Note
	for i := 0; i < len(d.Pairs); i += 2 {
		one, other := d.Pairs[i].Y, d.Pairs[i+1].Y
		mark := func(at point, v, aside float64) {
			if math.Abs(v) > noise {
				labels = append(labels, Note{At: at, Toward: pt(aside, math.Copysign(1, v)), Text: lang.Num(v)})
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
	slices.SortStableFunc(labels, func(p, q Note) int { return int(1e3 * (math.Abs(q.At.Y-axis) - math.Abs(p.At.Y-axis))) })
	f.notes = append(f.notes, labels...)
	for i := len(d.Pairs) - 2; d.Between != nil && i > 0; i -= 2 {
		const pieces = 12
		from, to := d.Pairs[i-1].X, d.Pairs[i].X
		for n := pieces - 1.0; n > 0; n-- {
			x := from + (to-from)*n/pieces
			curve = slices.Insert(curve, i+1, pt(d.Across(x), axis+d.Between(x)*scale))
		}
	}
	curve = slices.Compact(curve)
	if len(labels) > 0 {
		f.HatchAt(90, curve...)
		f.Line(drawing.Accent, curve...)
	}
	f.Line(drawing.Outline, pt(d.From, axis), pt(d.To, axis))
	f.Top = axis + low*scale - 0.8
	if low < -noise || flat {
		f.Top -= 0.8
	}
	return axis + (high+low)*scale/2
}

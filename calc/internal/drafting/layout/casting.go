package layout

import (
	"slices"

	"pryvid/calc/drawing"
)

// casting is a section made of rectangles, each of which adds metal or takes it away.
type casting []layer

type layer struct {
	drawing.Box
	metal bool
}

func (c casting) solidAt(p drawing.Point) (metal bool) {
	for _, l := range c {
		if l.Min.X < p.X && p.X < l.Max.X && l.Min.Y < p.Y && p.Y < l.Max.Y {
			metal = l.metal
		}
	}
	return metal
}

// draw hatches the metal, and outlines it as one piece.
func (c casting) draw(d *drawing.Drawing) {
	var xs, ys []float64
	for _, l := range c {
		xs, ys = append(xs, l.Min.X, l.Max.X), append(ys, l.Min.Y, l.Max.Y)
	}
	near := func(a, b float64) bool { return a-b < 1e-6 && b-a < 1e-6 }
	slices.Sort(xs)
	slices.Sort(ys)
	xs, ys = slices.CompactFunc(xs, near), slices.CompactFunc(ys, near)
	cell := func(i, j int) bool {
		return i >= 0 && j >= 0 && i+1 < len(xs) && j+1 < len(ys) && c.solidAt(pt((xs[i]+xs[i+1])/2, (ys[j]+ys[j+1])/2))
	}
	var strips [][]drawing.Point
	for j, y := range ys {
		runs(xs, func(i int) bool { return cell(i, j) }, func(a, b float64) { strips = append(strips, drawing.Corners(pt(a, y), pt(b, ys[j+1]))) })
	}
	for _, strip := range strips {
		d.Poly(drawing.NoPen, drawing.Paper, strip...)
	}
	for _, strip := range strips {
		d.Hatch(strip...)
	}
	for j, y := range ys {
		runs(xs, func(i int) bool { return cell(i, j) != cell(i, j-1) }, func(a, b float64) { d.Line(drawing.Outline, pt(a, y), pt(b, y)) })
	}
	for i, x := range xs {
		runs(ys, func(j int) bool { return cell(i, j) != cell(i-1, j) }, func(a, b float64) { d.Line(drawing.Outline, pt(x, a), pt(x, b)) })
	}
}

// runs gives each longest stretch of intervals between marks that are all in.
func runs(marks []float64, in func(int) bool, each func(from, to float64)) {
	for i := 0; i+1 < len(marks); i++ {
		start := i
		for i+1 < len(marks) && in(i) {
			i++
		}
		if i > start {
			each(marks[start], marks[i])
		}
	}
}

// Package sketch draws the parts of a locomotive diesel to scale, with their dimensions.
//
// Each sketch is a struct of its part's sizes, in millimetres and degrees.
// Features that no method sizes, such as chamfers,
// bosses and ribs, are drawn in usual proportions and are not dimensioned.
package sketch

import (
	"slices"

	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

type point = drawing.Point

var pt = drawing.P

// Slopes of hatching in degrees, for a part and for the one that it touches.
const (
	rising  = 45
	falling = 135
)

// sketcher is a drawing whose numbers wait until all its lines are known.
type sketcher struct {
	*drawing.Drawing
	// zoom is the scale of the view being drawn.
	zoom     float64
	numbers  []number
	callouts []callout
	notes    []lang.Phrase
}

// compose draws a part, with larger type each time, until it fits a phone.
// width is a first guess that errs small.
func compose(width float64, draw func(*sketcher)) *drawing.Drawing {
	const attempts, widest, tallest = 8, 32.5, 62 // the last two in ems
	if sane := width > 1e-3 && width < 1e7; !sane {
		width = 1
	}
	var k sketcher
	for range attempts {
		k = sketcher{Drawing: drawing.New(width), zoom: 1}
		k.ToScale = true
		draw(&k)
		k.write()
		box := k.bounds()
		excess := max(box.Width()/widest, box.Height()/tallest) / k.Em
		if excess <= 1 {
			break
		}
		width *= 1.04 * excess
	}
	return k.Drawing
}

func (k *sketcher) bounds() drawing.Box { return k.Bounds(lang.UK).Union(k.Bounds(lang.EN)) }

// size is a value, kept to what can be drawn.
func size(value float64) float64 {
	if value > 0 {
		return min(value, 1e9)
	}
	return 0
}

func half(value float64) float64 { return size(value) / 2 }

func num(value float64) lang.Phrase { return lang.Num(size(value)) }

// cut draws metal in section: an outline and the holes in it.
func (k *sketcher) cut(slope float64, outline []point, holes ...[]point) {
	// Each hole is reached and left along one line, which hatching does not see.
	path := append(slices.Clone(outline), outline[0])
	for _, hole := range holes {
		path = append(append(path, hole...), hole[0], outline[0])
	}
	k.Poly(drawing.NoPen, drawing.Tint, outline...)
	k.HatchAt(slope, path...)
	k.Poly(drawing.Outline, drawing.NoFill, outline...)
	for _, hole := range holes {
		k.Poly(drawing.Outline, drawing.Paper, hole...)
	}
}

// cutBoth cuts an outline and its image across x = 0.
func (k *sketcher) cutBoth(slope float64, outline []point) {
	k.cut(slope, outline)
	k.cut(slope, flipped(outline))
}

// edge is a visible line across x = 0.
func (k *sketcher) edge(radius, y float64) { k.Line(drawing.Outline, pt(-radius, y), pt(radius, y)) }

func flipped(points []point) []point { return drawing.Reflect(points, pt(0, 0), pt(0, 1)) }

// symmetric closes half an outline with its image across x = 0.
func symmetric(half ...point) []point { return slices.Concat(half, reversed(flipped(half))) }

func reversed(points []point) []point {
	points = slices.Clone(points)
	slices.Reverse(points)
	return points
}

// placed scales points about the origin and then moves the origin to at.
func placed(points []point, zoom float64, at point) []point {
	images := make([]point, len(points))
	for i, p := range points {
		images[i] = p.Mul(zoom).Add(at)
	}
	return images
}

func circle(centre point, radius float64) []point { return drawing.ArcPoints(centre, radius, 0, 360) }

package sketch

import (
	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

// number is the text of the dimension line from p to q.
type number struct {
	p, q     point
	vertical bool
	text     lang.Phrase
}

// callout is a leader that would like to leave its target at an angle in degrees.
type callout struct {
	target point
	angle  float64
	text   lang.Phrase
}

// row is the distance from a part to its nth dimension line, counted from 1.
func (k *sketcher) row(n float64) float64 { return (0.3 + n*drawing.DimStep) * k.Em }

// across dimensions the horizontal distance from a to b on a line at y.
func (k *sketcher) across(a, b point, y float64, text lang.Phrase) {
	if a.X != b.X {
		k.DimH(a, b, y, nil)
		k.numbers = append(k.numbers, number{pt(a.X, y), pt(b.X, y), false, text})
	}
}

// upright dimensions the vertical distance from a to b on a line at x.
func (k *sketcher) upright(a, b point, x float64, text lang.Phrase) {
	if a.Y != b.Y {
		k.DimV(a, b, x, nil)
		k.numbers = append(k.numbers, number{pt(x, a.Y), pt(x, b.Y), true, text})
	}
}

// width dimensions a size to the right of a.
func (k *sketcher) width(value float64, a point, y float64) {
	k.across(a, a.Add(pt(k.zoom*size(value), 0)), y, num(value))
}

// depth dimensions a size downward from a.
func (k *sketcher) depth(value float64, a point, x float64) {
	k.upright(a.Sub(pt(0, k.zoom*size(value))), a, x, num(value))
}

// diameterAcross dimensions a diameter about centre on a horizontal line at y.
func (k *sketcher) diameterAcross(value float64, centre point, y float64) {
	radius := pt(half(value), 0)
	k.across(centre.Sub(radius), centre.Add(radius), y, diameter(value))
}

// diameterUpright dimensions a diameter about centre on a vertical line at x.
func (k *sketcher) diameterUpright(value float64, centre point, x float64) {
	radius := pt(0, half(value))
	k.upright(centre.Sub(radius), centre.Add(radius), x, diameter(value))
}

func diameter(value float64) lang.Phrase { return drawing.Diameter(num(value)) }

func (k *sketcher) callOut(target point, angle float64, text lang.Phrase) {
	k.callouts = append(k.callouts, callout{target, angle, text})
}

// note adds a line of text under the sketch.
func (k *sketcher) note(words ...lang.Phrase) { k.notes = append(k.notes, lang.Join(" ", words...)) }

// write puts every waiting text where nothing runs through it.
func (k *sketcher) write() {
	for _, n := range k.numbers {
		k.writeNumber(n)
	}
	for _, c := range k.callouts {
		k.writeCallout(c)
	}
	box := k.bounds()
	for i, note := range k.notes {
		k.Text(pt(box.Centre().X, box.Min.Y-(1.2+1.4*float64(i))*k.Em), drawing.Middle, note)
	}
}

// writeNumber slides a number from the middle of its line to the nearest clear
// place, and lengthens the line if that is past an end.
func (k *sketcher) writeNumber(n number) {
	const stride, strides = 0.3, 80
	along, middle := n.q.Sub(n.p).Unit(), n.p.Add(n.q).Mul(0.5)
	reach, halfText := n.q.Sub(n.p).Len()/2, k.TextWidth(n.text)/2
	lift := pt(0, 0.42*k.Em)
	if n.vertical {
		lift = lift.Left()
	}
	try := func(way point, shift float64) func() {
		return func() {
			if shift+halfText > reach {
				k.Line(drawing.Thin, middle.Add(way.Mul(reach)), middle.Add(way.Mul(shift+halfText)))
			}
			at := middle.Add(way.Mul(shift)).Add(lift)
			k.Label(drawing.Label{At: at, Text: n.text, Anchor: drawing.Middle, Vertical: n.vertical})
		}
	}
	for i := range strides {
		shift := stride * float64(i) * k.Em
		if k.ifClear(try(along, shift)) || k.ifClear(try(along.Mul(-1), shift)) {
			return
		}
	}
	k.writeCallout(callout{middle, 45, n.text})
}

// writeCallout takes the shortest leader that is clear and near the wanted angle.
func (k *sketcher) writeCallout(c callout) {
	for length := 2.0; length < 30; length += 0.7 {
		for _, turn := range []float64{0, 12, -12, 25, -25, 38, -38} {
			knee := c.target.Add(drawing.Polar(length*k.Em, c.angle+turn))
			if k.ifClear(func() { k.Leader(c.target, knee, c.text) }) {
				return
			}
		}
	}
	k.Leader(c.target, c.target.Add(drawing.Polar(3*k.Em, c.angle)), c.text)
}

// ifClear keeps the label and lines that add makes only if all text stays clear.
func (k *sketcher) ifClear(add func()) bool {
	shapes, labels := len(k.Shapes), len(k.Labels)
	add()
	added := drawing.Drawing{Shapes: k.Shapes[shapes:]}
	box := k.room(k.Labels[labels]).Grow(0.1 * k.Em)
	free := !k.Crosses(box)
	for i := 0; free && i < labels; i++ {
		other := k.room(k.Labels[i])
		free = !other.Overlaps(box) && !added.Crosses(other)
	}
	if !free {
		k.Shapes, k.Labels = k.Shapes[:shapes], k.Labels[:labels]
	}
	return free
}

func (k *sketcher) room(label drawing.Label) drawing.Box {
	return k.LabelBox(label, lang.UK).Union(k.LabelBox(label, lang.EN))
}

func glued(parts ...lang.Phrase) lang.Phrase { return lang.Join("", parts...) }

var millimetres = lang.T("мм", "mm")

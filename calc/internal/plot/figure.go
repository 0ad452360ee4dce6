// Package plot draws curves and points against round scales, in panels one under another.
// It is laid out in ems. Labels are placed last, each clear of every line and of the others.
package plot

import (
	"math"
	"slices"

	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

type point = drawing.Point

var pt = drawing.P

// Figure is a drawing that grows downwards.
type Figure struct {
	*drawing.Drawing
	// Top is where the next part begins.
	Top   float64
	notes []Note
	// grid is the upright and level lines that give way to labels.
	grid []drawing.Box
	// dots are the marked points, which no other's leader may seem to start from.
	dots []point
	// under is the title of the last panel's first axis.
	under drawing.Label
}

// Note is a label that looks for a place near a point, first on the side that Toward points to.
type Note struct {
	At, Toward point
	Text       lang.Phrase
	Accent     bool
	// First gets its place before all that are not.
	First bool
	// within holds the label, and lets it go further on a leader.
	within *drawing.Box
	// needed is written under the figure if it has no room.
	needed bool
	// others are more points that it may stand by.
	others []point
}

// New starts a figure as wide as a phone.
func New() *Figure { return &Figure{Drawing: drawing.New(drawing.EmsAcross)} }

// Title writes a line at the left.
func (f *Figure) Title(text lang.Phrase) {
	f.Text(pt(0, f.Top-1), drawing.Start, text)
	f.Top -= 1.5
}

// Note asks for a label. The earlier get the better places, and one that has no room is left out.
func (f *Figure) Note(n Note) { f.notes = append(f.notes, n) }

// Done places the labels, and lays the grid under all else.
func (f *Figure) Done() *drawing.Drawing {
	for _, first := range [...]bool{true, false} {
		for _, n := range f.notes {
			if n.First == first && !f.settle(n) && n.needed {
				f.Title(n.Text)
			}
		}
	}
	var rooms []drawing.Box
	for _, label := range f.Labels {
		rooms = append(rooms, f.room(label).Grow(0.1))
	}
	over := f.Shapes
	f.Shapes = nil
	for _, line := range f.grid {
		f.rule(line, rooms)
	}
	f.Shapes = append(f.Shapes, over...)
	return f.Drawing
}

// rule draws what the rooms leave of a line of the grid.
func (f *Figure) rule(line drawing.Box, rooms []drawing.Box) {
	if line.Width() < 0 || line.Height() < 0 {
		return
	}
	at := slices.IndexFunc(rooms, line.Overlaps)
	if at < 0 {
		f.Line(drawing.Faint, line.Min, line.Max)
		return
	}
	before, after, room := line, line, rooms[at]
	if line.Width() > 0 {
		before.Max.X, after.Min.X = room.Min.X, room.Max.X
	} else {
		before.Max.Y, after.Min.Y = room.Min.Y, room.Max.Y
	}
	f.rule(before, rooms[at+1:])
	f.rule(after, rooms[at+1:])
}

// room is what a label takes in either language.
func (f *Figure) room(label drawing.Label) drawing.Box {
	return f.LabelBox(label, lang.UK).Union(f.LabelBox(label, lang.EN))
}

func (f *Figure) settle(n Note) bool {
	const near = 1.3
	way := n.Toward
	ways := []point{way, {Y: way.Y}, {X: 1, Y: way.Y}, {X: -1, Y: way.Y}, {X: way.X, Y: 1}, {X: way.X, Y: -1}, {X: 1}, {X: -1}}
	gaps, within := []float64{0, 0.4, 0.8, near}, drawing.Box{Min: pt(-0.5, math.Inf(-1)), Max: pt(drawing.EmsAcross+1, math.Inf(1))}
	if n.within != nil {
		ways = append(ways, pt(1, 1), pt(-1, 1), pt(1, -1), pt(-1, -1), pt(0, 1), pt(0, -1))
		gaps, within = append(gaps, 2, 3, 4.5, 6), *n.within
	}
	taken := make([]drawing.Box, len(f.Labels))
	for i, label := range f.Labels {
		taken[i] = f.room(label).Grow(0.1)
	}
	places := append([]point{n.At}, n.others...)
	for _, gap := range gaps {
		for _, way := range ways {
			for _, at := range places {
				end := at.Add(way.Unit().Mul(gap))
				label := f.Beside(end, way, n.Text)
				room, led := f.room(label), n.within != nil && gap >= near
				if way == (point{}) || within.Union(room) != within || slices.ContainsFunc(taken, room.Overlaps) || f.Crosses(room) || led && !f.lead(at, end, taken) {
					continue
				}
				label.Accent = n.Accent
				f.Label(label)
				return true
			}
		}
	}
	return false
}

// lead draws a leader, unless it would run through a label or another dot.
func (f *Figure) lead(from, to point, labels []drawing.Box) bool {
	var leader drawing.Drawing
	leader.Line(drawing.Thin, from, to)
	through := func(dot point) bool {
		return dot.Sub(from).Len() > 0.4 && leader.Crosses(drawing.BoxOf(dot).Grow(0.25))
	}
	if slices.ContainsFunc(labels, leader.Crosses) || slices.ContainsFunc(f.dots, through) {
		return false
	}
	f.Line(drawing.Thin, from, to)
	return true
}

package casing

import (
	"cmp"
	"math"
	"slices"

	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
)

// Subject is what a local cut shows.
type Subject uint8

// The subjects, those with the least choice of a place first.
const (
	Inspection Subject = iota
	Plug
	Gauge
	// A reducer may have several of these three, or none. They are seen in no other way.
	InnerSupport
	Idler
	Tray
	Pin
	JackingScrew
	FlangeBolt
	BearingBolt
	FootHole
)

// Detail is a thing of the housing that a local cut shows.
type Detail struct {
	Subject Subject
	// The cut's plane passes Through a point, square to Normal: X for the front view, and Y for the view from the side.
	Through, Normal solid.Vec
	// Extent is what must be opened. A window wants a few millimetres more all round.
	Extent solid.Extent
	// Corners are those of a convex region in the plane that holds as much and no more, for a thing that lies aslant. Else they are nil.
	Corners []solid.Vec
	kind    part.Kind
	// number tells apart the things of a subject that are each shown.
	number int
}

// Part finds the one that is shown among the reducer's: the bolt, and not its nut; the base for a foot's hole; the plate for the inspection lid.
func (d Detail) Part(parts []*part.Part) *part.Part {
	for _, p := range parts {
		if p.Kind == d.kind && !(&room{boxes: []solid.Extent{solid.ExtentOf(p.Bodies...)}}).free(d.Through, plane.Same) {
			return p
		}
	}
	return nil
}

func (b *builder) offer(subject Subject, kind part.Kind, through solid.Vec, extent solid.Extent, normals ...solid.Vec) {
	for _, normal := range normals {
		d := Detail{Subject: subject, Through: through, Normal: normal, Extent: extent, kind: kind}
		if InnerSupport <= subject && subject <= Tray {
			d.number = len(b.Parts)
		}
		b.candidates = append(b.candidates, d)
	}
}

// chooseDetails takes one of each subject that overlaps no other: in the front view if it can, and there the nearest to the viewer.
func (b *builder) chooseDetails() {
	sorted := slices.Clone(b.candidates)
	slices.SortStableFunc(sorted, func(p, q Detail) int {
		return cmp.Or(cmp.Compare(p.Subject, q.Subject), cmp.Compare(q.Normal.X, p.Normal.X), cmp.Compare(b.crowd(p), b.crowd(q)),
			cmp.Compare(math.Round(q.Through.X), math.Round(p.Through.X)), cmp.Compare(b.slow*q.Through.Y, b.slow*p.Through.Y))
	})
	for _, d := range sorted {
		same := func(o Detail) bool { return o.Subject == d.Subject && o.number == d.number }
		if slices.ContainsFunc(b.Details, same) {
			continue
		}
		if at := slices.IndexFunc(sorted, func(o Detail) bool { return same(o) && !slices.ContainsFunc(b.Details, o.overlaps) }); at >= 0 {
			b.Details = append(b.Details, sorted[at])
		} else if d.Subject <= Tray {
			b.Details = append(b.Details, d)
		}
	}
}

// crowd counts the things of other subjects that lie before or behind a detail.
func (b *builder) crowd(d Detail) (count int) {
	for _, o := range b.candidates {
		if o.Subject != d.Subject && o.overlaps(d) {
			count++
		}
	}
	return count
}

func (d Detail) overlaps(o Detail) bool {
	const margin = 4
	apart := func(way solid.Vec) bool {
		return d.Extent.Min.Dot(way) > o.Extent.Max.Dot(way)+margin || o.Extent.Min.Dot(way) > d.Extent.Max.Dot(way)+margin
	}
	return d.Normal == o.Normal && !apart(solid.Z) && !apart(solid.V(d.Normal.Y, d.Normal.X, 0))
}

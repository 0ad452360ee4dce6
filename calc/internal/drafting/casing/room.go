package casing

import (
	"math"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/solid"
)

// room is the space that is taken, as cylinders and boxes.
type room struct {
	rods  []rod
	boxes []solid.Extent
}

type rod struct {
	origin, axis     solid.Vec
	from, to, radius float64
}

func (r *room) addRod(origin, axis solid.Vec, from, to, diameter float64) {
	r.rods = append(r.rods, rod{origin, axis, min(from, to), max(from, to), diameter / 2})
}

func (r *room) addBox(a, b solid.Vec) { r.boxes = append(r.boxes, between(a, b)) }

func (r *room) addSolid(s solid.Solid) {
	r.boxes = append(r.boxes, solid.ExtentOf(new(solid.Body).Add(s)))
}

func between(a, b solid.Vec) solid.Extent {
	return solid.Extent{Min: a, Max: a}.Union(solid.Extent{Min: b, Max: b})
}

func (r *room) addShaft(sh *layout.Shaft) {
	for _, step := range sh.Steps {
		r.addRod(sh.Origin, sh.Axis, step.From, step.To, step.Diameter)
	}
	if fan := sh.Fan; fan.Diameter > 0 {
		const cowl = 8
		r.addRod(sh.Origin, sh.Axis, fan.From-cowl, fan.To+cowl, fan.Diameter+2*cowl)
	}
	for _, m := range sh.Members {
		back, on := min(m.Travel, 0), max(m.Travel, 0)
		half := m.Width / 2
		if m.Cone > 0 {
			// A bevel gear's rim stands behind its teeth.
			half += 4 * m.Pair.Module.Num
		}
		r.addRod(sh.Origin, sh.Axis, m.At-half+back, m.At+half+on, m.Tip)
		if m.HubTo > m.HubFrom {
			r.addRod(sh.Origin, sh.Axis, m.HubFrom+back, m.HubTo+on, m.HubDiameter)
		}
	}
}

// free reports whether a ball about a point touches nothing.
func (r *room) free(p solid.Vec, radius float64) bool {
	for i := range r.rods {
		c := &r.rods[i]
		way := p.Plus(c.origin.Times(-1))
		along := way.Dot(c.axis)
		if past := max(c.from-along, along-c.to, 0); past < radius {
			if off := max(math.Sqrt(max(way.Dot(way)-along*along, 0))-c.radius, 0); past*past+off*off < radius*radius {
				return false
			}
		}
	}
	for _, e := range r.boxes {
		if way := solid.V(max(e.Min.X-p.X, p.X-e.Max.X, 0), max(e.Min.Y-p.Y, p.Y-e.Max.Y, 0), max(e.Min.Z-p.Z, p.Z-e.Max.Z, 0)); way.Dot(way) < radius*radius {
			return false
		}
	}
	return true
}

// freeAlong reports whether such a ball can run between two places on an axis.
func (r *room) freeAlong(origin, axis solid.Vec, from, to, radius float64) bool {
	const most = 60
	steps := max(1, min(math.Ceil(2*math.Abs(to-from)/radius), most))
	for i := 0.0; i <= steps; i++ {
		if !r.free(origin.Plus(axis.Times(from+(to-from)*i/steps)), radius) {
			return false
		}
	}
	return true
}

// freeDisc reports whether a disc about a point touches nothing. half is that of its thickness.
func (r *room) freeDisc(centre, axis solid.Vec, radius, half float64) bool {
	f := solid.Along(centre, axis)
	for degrees := 0.0; degrees < 360; degrees += 10 {
		rim := drawing.Polar(1, degrees)
		if !r.freeAlong(centre, f.Y.Times(rim.X).Plus(f.Z().Times(rim.Y)), max(radius-half+3, 0), 0, half) {
			return false
		}
	}
	return true
}

// within keeps what may come within a distance of a box, which makes many trials there cheap.
func (r *room) within(e solid.Extent, distance float64) *room {
	far := func(o solid.Extent, more float64) bool {
		return max(o.Min.X-e.Max.X, o.Min.Y-e.Max.Y, o.Min.Z-e.Max.Z, e.Min.X-o.Max.X, e.Min.Y-o.Max.Y, e.Min.Z-o.Max.Z) > distance+more
	}
	near := new(room)
	for _, c := range r.rods {
		if !far(between(c.origin.Plus(c.axis.Times(c.from)), c.origin.Plus(c.axis.Times(c.to))), c.radius) {
			near.rods = append(near.rods, c)
		}
	}
	for _, box := range r.boxes {
		if !far(box, 0) {
			near.boxes = append(near.boxes, box)
		}
	}
	return near
}

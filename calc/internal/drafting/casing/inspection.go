package casing

import (
	"cmp"
	"math"
	"slices"

	"pryvid/calc/internal/drafting/fastener"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/catalogs/lang"
)

// The thicknesses of the inspection lid and of its gasket, in millimetres.
const plateThickness, gasketThickness = 3, 1.5

func (b *builder) plateLength() float64 {
	return b.fittings.Num("window_length_mm") + 4*b.fittings.Num("window_screw_mm")
}

// leastPlate is the shortest inspection lid that has room for its screws and the vent.
func (b *builder) leastPlate() float64 {
	return 4*b.fittings.Num("window_screw_mm") + b.fittings.Num("vent_head_mm") + 5
}

// inspectionLid covers a window in the flat of the lid that is nearest to the fast mesh.
func (b *builder) inspectionLid() {
	screw, sh := b.fittings.Num("window_screw_mm"), &b.Shafts[0]
	mesh, length := sh.At(sh.Members[0].At), b.plateLength()
	if !lengthwise(sh) {
		mesh.Y += b.slow * sh.Members[0].Pitch / 2
	}
	found := flats(b.hull, b.leastPlate())
	if len(found) == 0 {
		b.noRoom(lang.T("оглядової кришки", "the inspection lid"))
		return
	}
	cost := func(e plane.Edge) float64 {
		return max(e.A.X-mesh.Y, mesh.Y-e.B.X, 0) + 1.5*max(length-b.leavingEyes(e, 0, 0).Len(), 0)
	}
	flat := slices.MinFunc(found, func(p, q plane.Edge) int { return cmp.Compare(cost(p), cost(q)) })
	way := flat.B.Sub(flat.A).Unit()
	flat = b.leavingEyes(flat, 0, b.leastPlate())
	length = min(length, math.Floor(flat.Len()))
	middle := flat.A.Add(way.Mul(max(length/2, min((mesh.Y-flat.A.X)/way.X, flat.Len()-length/2))))
	width := min(b.fittings.Num("window_width_mm")+4*screw, math.Floor(b.high.X-b.low.X-b.lidWall))
	x, room := b.main, (width+b.lidWall)/2
	if b.sectioned {
		width = min(width, 2*min(x-b.low.X, b.high.X-x)-b.lidWall)
	} else {
		x = max(b.low.X+room, min(mesh.X, b.high.X-room))
	}
	f := solid.Frame{Origin: solid.V(x, middle.X, middle.Y), X: solid.X, Y: solid.V(0, way.X, way.Y)}
	b.window(f, pt(width/2, length/2), screw)
}

// leavingEyes shortens a flat where it runs out to an end of the lid, but not below a length. inset is the flat's depth under the outside.
func (b *builder) leavingEyes(flat plane.Edge, inset, least float64) plane.Edge {
	eye := flat.B.Sub(flat.A).Unit().Mul(min(8*b.lidWall, (flat.Len()-least)/2))
	if flat.A.X < b.low.Y+b.lidWall+inset {
		flat.A = flat.A.Add(eye)
	}
	if flat.B.X > b.high.Y-b.lidWall-inset {
		flat.B = flat.B.Sub(eye)
	}
	return flat
}

// window makes the pad, the gasket, the plate and what is screwed to it, in a frame on the lid's outside. half is the plate's corner.
func (b *builder) window(f solid.Frame, half plane.Point, screw float64) {
	const under, over = proud + gasketThickness, proud + gasketThickness + plateThickness
	up, open := f.Z(), half.Sub(pt(2*screw, 2*screw))
	outline, opening := rounded(half.Mul(-1), half, screw), plane.Rect(open.Mul(-1), open)
	b.lid.outer.Add(solid.Prism(f, outline, 0, proud))
	b.lid.holes.Cut(solid.Prism(f, opening, -b.lidWall, proud))
	gasket := (&solid.Body{Texture: solid.Rubber}).Add(solid.Prism(f, outline, proud, under)).Cut(solid.Prism(f, opening, proud, under))
	plate := new(solid.Body).Add(solid.Prism(f, outline, under, over))
	b.add(made(part.InspectionLid, lang.T("Кришка оглядова", "Inspection lid"), part.PlainSteel, plate), gasketOf(gasket, "window"))
	for _, i := range bothSides {
		for _, j := range bothSides {
			face := f.At(solid.V(i*(half.X-screw), j*(half.Y-screw), over))
			hole := solid.Tube(face, up, proud-over, 0, 0, fastener.Of(screw).Hole)
			plate.Cut(hole)
			gasket.Cut(hole)
			b.lid.holes.Cut(solid.Tube(face, up, proud-over-max(proud+b.lidWall, 2.5*screw), proud-over, 0, screw))
			b.add(fastener.Screw(face, up.Times(-1), screw, over-proud)...)
		}
	}
	top := f.At(solid.V(0, 0, over))
	vent := b.vent(top, up)
	plate.Cut(solid.Tube(top, up, -plateThickness, 0, 0, b.fittings.Num("vent_thread_mm")))
	b.add(made(part.Vent, lang.T("Віддушина", "Vent"), part.PlainSteel, vent))
	opened := new(solid.Body).Add(solid.Prism(f, outline, -b.lidWall, over))
	b.offer(Inspection, part.InspectionLid, f.At(solid.V(0, 0, over-plateThickness/2.0)), solid.ExtentOf(opened, vent), solid.X)
	shown, height := &b.candidates[len(b.candidates)-1], over+b.fittings.Num("vent_height_mm")
	for _, p := range [...]plane.Point{pt(-half.Y, -b.lidWall), pt(half.Y, -b.lidWall), pt(half.Y, height), pt(-half.Y, height)} {
		shown.Corners = append(shown.Corners, f.At(solid.V(0, p.X, p.Y)))
	}
	b.cover = plane.Map{Origin: pt(f.Origin.Y, f.Origin.Z), X: pt(f.Y.Y, f.Y.Z), Y: pt(up.Y, up.Z)}.Path(plane.Rect(pt(-half.Y-1, proud/2), pt(half.Y+1, height)))
	for y := -half.Y + screw; y < half.Y; y += screw {
		b.taken.addRod(f.At(solid.V(0, y, over)), solid.X, -half.X, half.X, 2.5*screw)
	}
}

// vent is screwed into the plate at a point. It is bored from below up to a cross hole under its head.
func (b *builder) vent(at, up solid.Vec) *solid.Body {
	thread, head, height := b.fittings.Num("vent_thread_mm"), b.fittings.Num("vent_head_mm"), b.fittings.Num("vent_height_mm")
	bore, inside := math.Round(0.4*thread), float64(plateThickness+proud)
	top := height - inside
	neck, collar := math.Round(0.65*top), 2.0
	outside := append(fastener.Shank(0, -inside, thread, b.fittings.Num("vent_pitch_mm")),
		plane.Sharp(0, head/2-2), plane.Sharp(collar, head/2-2), plane.Sharp(collar, thread/2), plane.Sharp(neck, thread/2), plane.Sharp(neck, head/2),
		plane.Bevelled(top, head/2, 1.5), plane.Sharp(top, 0), plane.Sharp(neck, 0), plane.Sharp(neck, bore/2))
	outside[0] = plane.Sharp(-inside, bore/2)
	body := new(solid.Body).Add(solid.Turned(at, up, plane.Outline(outside...)))
	cross := min(bore, neck-collar) / 2
	body.Cut(solid.Tube(at.Plus(up.Times((collar+neck)/2)), solid.X, -thread, thread, 0, cross))
	// The cross hole comes out on two flats, which also take a spanner.
	for _, side := range bothSides {
		flat := plane.Rect(pt(side*math.Floor(0.42*thread), collar), pt(side*thread, neck))
		body.Cut(solid.Prism(solid.Frame{Origin: at, X: solid.X, Y: up}, flat, -thread, thread))
	}
	return body.Thread(at, up, -inside, 0, fastener.Root(thread, b.fittings.Num("vent_pitch_mm"))).Centre(at, up, -inside, top, head)
}

func gasketOf(body *solid.Body, size string) *part.Part {
	p := made(part.Gasket, lang.T("Прокладка", "Gasket"), part.Rubber, body)
	p.Size = size
	return p
}

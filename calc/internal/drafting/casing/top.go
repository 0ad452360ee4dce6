package casing

import (
	"cmp"
	"math"
	"slices"

	"pryvid/calc/internal/drafting/fastener"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/catalogs/lang"
)

// The thicknesses of the inspection lid and of its gasket, in millimetres.
const plateThickness, gasketThickness = 3, 1.5

// leastPlate is the shortest inspection lid that has room for its screws and the vent.
func (b *builder) leastPlate() float64 {
	return 4*b.fittings.Num("window_screw_mm") + b.fittings.Num("vent_head_mm") + 5
}

// inspectionLid covers a window in the flat of the lid that is nearest to the fast mesh.
func (b *builder) inspectionLid() {
	screw, sh := b.fittings.Num("window_screw_mm"), &b.Shafts[0]
	mesh, length := sh.At(sh.Members[0].At), b.fittings.Num("window_length_mm")+4*screw
	if !lengthwise(sh) {
		mesh.Y += b.slow * length / 2
	}
	found := flats(b.hull, b.leastPlate())
	if len(found) == 0 {
		b.noRoom(lang.T("оглядової кришки", "the inspection lid"))
		return
	}
	cost := func(e plane.Edge) float64 { return max(e.A.X-mesh.Y, mesh.Y-e.B.X, 0) + 2*max(length-e.Len(), 0) }
	flat := slices.MinFunc(found, func(p, q plane.Edge) int { return cmp.Compare(cost(p), cost(q)) })
	way := flat.B.Sub(flat.A).Unit()
	// On a long roof the ends are left to the lifting eyes.
	length = min(length, math.Floor(flat.Len()))
	margin := length/2 + min((flat.Len()-length)/2, 6*b.lidWall)
	middle := flat.A.Add(way.Mul(max(margin, min((mesh.Y-flat.A.X)/way.X, flat.Len()-margin))))
	width := min(b.fittings.Num("window_width_mm")+4*screw, math.Floor(b.high.X-b.low.X-b.lidWall))
	x := b.main
	if room := (width + b.lidWall) / 2; !b.worm() {
		x = max(b.low.X+room, min(mesh.X, b.high.X-room))
	} else {
		width = min(width, 2*min(x-b.low.X, b.high.X-x)-b.lidWall)
	}
	f := solid.Frame{Origin: solid.V(x, middle.X, middle.Y), X: solid.X, Y: solid.V(0, way.X, way.Y)}
	b.window(f, pt(width/2, length/2), screw)
}

func (b *builder) worm() bool {
	return slices.ContainsFunc(b.Shafts, func(sh layout.Shaft) bool {
		return slices.ContainsFunc(sh.Members, func(m layout.Member) bool { return m.Kind == layout.Worm })
	})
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
			b.lid.holes.Cut(solid.Tube(face, up, -over-b.lidWall, proud-over, 0, screw))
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
	body.Cut(solid.Tube(at.Plus(up.Times((collar+neck)/2)), solid.X.Cross(up), -thread, thread, 0, min(bore, neck-collar)/2))
	return body.Thread(at, up, -inside, 0, fastener.Root(thread, b.fittings.Num("vent_pitch_mm"))).Centre(at, up, -inside, top, head)
}

func gasketOf(body *solid.Body, size string) *part.Part {
	p := made(part.Gasket, lang.T("Прокладка", "Gasket"), part.Rubber, body)
	p.Size = size
	return p
}

// eyes casts a rib with a hole on each end of the lid.
func (b *builder) eyes() {
	for _, end := range bothSides {
		if !b.eye(end) {
			b.noRoom(lang.T("вушка", "a lifting eye"))
		}
	}
}

// eye tries the places on the lid's outline, starting from its shoulder at one end.
func (b *builder) eye(end float64) bool {
	thickness, hole := math.Round(2.5*b.lidWall), math.Round(3*b.lidWall)
	type site struct{ at, out plane.Point }
	var sites []site
	middle, shoulder := b.hull.Box().Centre(), pt(end, 1).Unit()
	for _, e := range b.hull {
		steps := min(math.Ceil(2*e.Len()/b.lidWall), 100)
		for i := 0.5; i < steps; i++ {
			at := e.At(i / steps)
			out := e.Left(at)
			if out.Dot(at.Sub(pt(middle.X, b.split+1))) < 0 {
				out = out.Mul(-1)
			}
			if out.Y > 0 && end*(at.X-middle.X) > 0 {
				sites = append(sites, site{at, out})
			}
		}
	}
	slices.SortStableFunc(sites, func(p, q site) int { return cmp.Compare(q.at.Dot(shoulder), p.at.Dot(shoulder)) })
	places := around(b.main, b.low.X+thickness/2, b.high.X-thickness/2, b.lidWall)
	for _, s := range sites {
		centre := s.at.Add(s.out.Mul(hole/2 + 1))
		if centre.Y-hole/2 < b.split+b.Housing.Sizes.LidFlange.Num+b.lidWall {
			continue
		}
		// The rib runs out into the wall on both sides of its hole.
		discs := []plane.Disc{{Centre: centre, Radius: hole}}
		for _, side := range bothSides {
			discs = append(discs, plane.Disc{Centre: b.nearestOnLid(s.at.Add(s.out.Left().Mul(side * 1.6 * hole)))})
		}
		for _, x := range places {
			at := solid.V(x, centre.X, centre.Y)
			if !b.eyeIsClear(at, s.out, thickness, hole) {
				continue
			}
			b.lid.outer.AddBare(solid.Prism(sideways, plane.Hull(discs...), x-thickness/2, x+thickness/2))
			b.lid.holes.Cut(solid.Tube(at, solid.X, -thickness/2, thickness/2, 0, hole)).Centre(at, solid.X, -thickness/2, thickness/2, hole)
			b.taken.addRod(at, solid.X, -thickness/2, thickness/2, 2*hole)
			return true
		}
	}
	return false
}

// eyeIsClear tries the eye's hole, and its rim on the side away from the lid.
func (b *builder) eyeIsClear(at solid.Vec, out plane.Point, thickness, hole float64) bool {
	for degrees := -120.0; degrees <= 120; degrees += 30 {
		rim := plane.Turn(plane.Point{}, degrees).Point(out).Mul(hole - thickness/2 + 1)
		if !b.taken.free(at.Plus(solid.V(0, rim.X, rim.Y)), 0.6*thickness) {
			return false
		}
	}
	return true
}

// nearestOnLid is the point of the lid's outside that is nearest to another, no lower than the flange.
func (b *builder) nearestOnLid(p plane.Point) (nearest plane.Point) {
	least, flange := math.Inf(1), b.split+b.Housing.Sizes.LidFlange.Num
	for _, e := range b.hull {
		steps := min(math.Ceil(e.Len()/2), 200)
		for i := 0.0; i <= steps; i++ {
			if at := e.At(i / steps); at.Y >= flange-2 && at.Sub(p).Len() < least {
				nearest, least = at, at.Sub(p).Len()
			}
		}
	}
	return nearest
}

package casing

import (
	"math"
	"slices"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/drafting/fastener"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/catalogs/lang"
)

var laminate = part.Material{Name: part.Standardised(lang.T("Текстоліт ПТК", "Fabric laminate PTK"), "5-78"), Density: 1350}

// mounted is a member on its shaft.
type mounted struct {
	layout.Member
	shaft *layout.Shaft
}

func (m mounted) bottom() float64 { return m.shaft.Origin.Z - m.Tip/2 }

// members gives those of a mesh, the one that reaches lowest first.
func (b *builder) members(mesh int) (found []mounted) {
	for i := range b.Shafts {
		for _, m := range b.Shafts[i].Members {
			if m.Mesh == mesh {
				found = append(found, mounted{m, &b.Shafts[i]})
			}
		}
	}
	if len(found) == 2 && found[1].bottom() < found[0].bottom() {
		slices.Reverse(found)
	}
	return found
}

// oiling brings oil to the meshes that the bath does not reach.
func (b *builder) oiling() {
	for _, mesh := range b.Housing.Service.Trays {
		if !slices.ContainsFunc(b.members(mesh), b.tray) {
			b.noRoom(lang.T("оливної ванни", "an oil tray"))
		}
	}
	for _, mesh := range b.Housing.Service.Idlers {
		switch members := b.members(mesh); {
		case slices.ContainsFunc(members, b.idler):
		// No gear that meshes with a bevel wheel reaches much lower than it does.
		case slices.ContainsFunc(members, b.tray):
			b.Notices = append(b.Notices, lang.T("Змащувальна шестерня не дістає до оливи, тому замість неї накреслено окрему оливну ванну.",
				"An oiling idler cannot reach the oil, so an oil tray is drawn in its place."))
		default:
			b.noRoom(lang.T("змащувальної шестерні", "an oiling idler"))
		}
	}
}

// besides is the room that is taken by all but a member itself.
func (b *builder) besides(m mounted) *room {
	return &room{boxes: b.taken.boxes, rods: slices.DeleteFunc(slices.Clone(b.taken.rods), func(r rod) bool {
		return r.origin == m.shaft.Origin && r.radius == m.Tip/2
	})}
}

// idler finds the smallest gear that meshes with a member from below and dips, and stands it on a boss of the nearer side.
func (b *builder) idler(m mounted) bool {
	const fewest, most = 17, 200
	if m.Kind != layout.Pinion && m.Kind != layout.Wheel || lengthwise(m.shaft) {
		return false
	}
	module, width, others := m.Pair.Module.Num, max(10, math.Round(0.4*m.Width)), b.besides(m)
	middle := m.shaft.At(m.At)
	for teeth := float64(fewest); teeth <= most; teeth += 3 {
		pitch := teeth * m.Pitch / m.Of.Teeth.Num
		tip := pitch/2 + module
		for _, degrees := range around(-90, -160, -20, 10) {
			way := drawing.Polar((m.Pitch+pitch)/2, degrees)
			at := middle.Plus(solid.V(0, way.X, way.Y))
			if at.Z-tip > b.OilLevels[0]-max(2*module, 10) || at.Z-tip < b.low.Z+1.5*b.Gap || at.Y-tip < b.low.Y+b.Gap/2 || at.Y+tip > b.high.Y-b.Gap/2 ||
				!others.freeDisc(at, solid.X, tip, width/2+2) {
				continue
			}
			near := math.Copysign(1, at.X-(b.low.X+b.high.X)/2)
			for _, side := range [...]float64{near, -near} {
				if b.fitIdler(at, solid.X.Times(side), pitch, module, width) {
					return true
				}
			}
		}
	}
	return false
}

// fitIdler puts the gear on a pin with a head, which is screwed into a boss.
func (b *builder) fitIdler(at, out solid.Vec, pitch, module, width float64) bool {
	screw := fastener.Of(min(b.tie.thread, pitch/6))
	bore, wall, half := screw.Thread+2, b.inside(out)-at.Dot(out), width/2
	face, boss := half+0.5, min(2.5*screw.Thread, pitch-3*module-4)
	end := min(face+1.5*screw.Thread, wall+b.Wall/2)
	if !b.taken.freeAlong(at, out, -half-screw.Head, wall-boss/2, boss/2+1) {
		return false
	}
	gear := new(solid.Body).Add(solid.Tube(at, out, -half, half, bore, pitch-2.5*module))
	gear.AddBare(solid.Tube(at, out, -half, half, pitch-2.5*module, pitch+2*module)).Pitch(at, out, pt(-half, pitch/2), pt(half, pitch/2))
	pin := (&solid.Body{Uncut: true, Axis: out}).Add(fastener.Hexagon(at, out, -half-screw.Head, -half, screw.Flats))
	pin.Add(solid.Turned(at, out, plane.Outline(append(fastener.Shank(face, end, screw.Thread, screw.Pitch),
		plane.Sharp(face, bore/2), plane.Sharp(-half, bore/2), plane.Sharp(-half, 0))...))).Centre(at, out, -half-screw.Head, end, pitch)
	b.base.inner.Add(solid.Tube(at, out, face, wall, 0, boss))
	b.base.holes.Cut(solid.Tube(at, out, face, end, 0, screw.Thread))
	wheel, axle := made(part.OtherMade, lang.T("Шестерня змащувальна", "Oiling idler"), laminate, gear), made(part.OtherMade, lang.T("Вісь", "Axle"), part.Steel("45"), pin)
	wheel.Size, axle.Size = sizeOf(pitch, width), sizeOf(screw.Thread, width)
	b.add(wheel, axle)
	b.offer(Idler, part.OtherMade, at, solid.ExtentOf(gear, pin), solid.X, solid.Y)
	b.taken.addRod(at, out, -half-screw.Head, half, pitch+2*module)
	b.taken.addRod(at, out, half, wall, boss)
	return true
}

func sizeOf(diameter, length float64) string {
	return lang.Join("×", lang.Num(diameter), lang.Num(length)).In(lang.EN)
}

// tray is a sheet box under a member, whose rim sets the dip. It is welded to a strip that reaches the nearer wall.
func (b *builder) tray(m mounted) bool {
	const sheet, gap = 2, 4
	f, r := across(m.shaft), m.Tip/2
	dip := min(max(2*m.Pair.Module.Num, 10), r)
	width := m.Width
	switch m.Kind {
	case layout.Worm:
		dip = 2.2 * m.Pair.Module.Num
	case layout.BevelWheel, layout.BevelPinion:
		dip, width = min(m.Width*math.Sin(m.Cone*plane.Radians)+m.Pair.Module.Num, r/2), m.Width+4*m.Pair.Module.Num
	}
	rim, floor := dip-r, -r-gap-sheet
	half, from, to := math.Ceil(math.Sqrt(r*r-rim*rim))+gap+sheet, m.At-width/2-gap-sheet, m.At+width/2+gap+sheet
	cavity := between(f.Of(b.low), f.Of(b.high))
	wall := cavity.Max.X
	if -cavity.Min.X < wall {
		wall = cavity.Min.X
	}
	half = min(half, math.Abs(wall))
	middle, others := (from+to)/2, b.besides(m)
	strip := min(to-from, 40) / 2
	for _, x := range [...]float64{-half, 0, half} {
		if !others.freeAlong(f.At(solid.V(x, floor, 0)), m.shaft.Axis, from, to, sheet) {
			return false
		}
	}
	if !others.freeAlong(f.At(solid.V(0, floor, middle)), f.X, 0, wall, sheet) {
		return false
	}
	lug := wall - math.Copysign(sheet, wall)
	body := new(solid.Body).Add(solid.Prism(f, plane.Rect(pt(-half, floor), pt(half, rim)), from, to))
	body.Cut(solid.Prism(f, plane.Rect(pt(sheet-half, floor+sheet), pt(half-sheet, rim)), from+sheet, to-sheet))
	body.Add(solid.Prism(f, plane.Polygon(pt(0, floor), pt(lug, floor), pt(lug, floor-strip), pt(wall, floor-strip), pt(wall, floor+sheet), pt(0, floor+sheet)), middle-strip, middle+strip))
	for _, step := range m.shaft.Steps {
		if step.From < to && from < step.To && step.Diameter/2+1 > -rim {
			body.Cut(solid.Tube(m.shaft.Origin, m.shaft.Axis, step.From-1, step.To+1, 0, step.Diameter+2))
		}
	}
	tray := made(part.OtherMade, lang.T("Ванна оливна", "Oil tray"), part.PlainSteel, body)
	tray.Size = sizeOf(2*half, to-from)
	b.add(tray)
	b.offer(Tray, part.OtherMade, f.At(solid.V(0, floor+sheet/2, m.At)), solid.ExtentOf(body), solid.X, solid.Y)
	b.taken.boxes = append(b.taken.boxes, solid.ExtentOf(body))
	return true
}

package units

import (
	"math"

	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/calc/internal/drafting/tolerance"
	"pryvid/catalogs/lang"
)

// fan is the impeller beyond this seat's cap, with its set screw and its cowl. It is built about an X that leads away from the cap.
func (u unit) fan() []*part.Part {
	const disc, blade, blades, thread = 4, 3, 8, 6
	sh, f := u.shaft, u.shaft.Fan
	near, seat := f.From, sh.Steps[len(sh.Steps)-1].Diameter
	if u.Side < 0 {
		near, seat = f.To, sh.Steps[0].Diameter
	}
	length, tip, hub := f.To-f.From, f.Diameter/2, math.Ceil(0.8*seat)
	if !u.Cap.Through || u.depth(near, u.Outer) <= 0 || tip <= hub+blade || length <= disc+thread {
		return nil
	}
	frame := solid.Along(sh.At(near), sh.Axis.Times(u.Side))
	impeller := turned(bevelled(0, seat/2, tolerance.Fillet(seat)), sharp(length, seat/2), sharp(length, hub), round(disc, hub, fillet), sharp(disc, tip), sharp(0, tip))
	root := (hub + tip) / 2
	vane := plane.Polygon(pt(disc, root), pt(length, root), pt(0.7*length, tip), pt(disc, tip))
	for i := range blades {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / blades)
		impeller.AddBare(solid.Prism(solid.Frame{X: solid.X, Y: solid.V(0, cos, sin)}, vane, -blade/2.0, blade/2.0))
	}
	long := max(2*math.Floor((hub-seat/2)/2), thread)
	at, slot := solid.V((disc+length)/2, seat/2, 0), seat/2+long
	shank := solid.Turned(at, solid.Y, plane.Outline(sharp(0, 0), sharp(long, 0), sharp(long, thread/2), bevelled(0, thread/2, 1)))
	impeller.Cut(solid.Tube(at, solid.Y, -1, hub-seat/2, 0, thread))
	screw := (&solid.Body{Uncut: true, Axis: solid.Y}).Add(shank).Cut(solid.Block(solid.V(at.X-0.5, slot-2, -thread), solid.V(at.X+0.5, slot, thread)))
	screw.Centre(at, solid.Y, 0, long, thread)
	return []*part.Part{
		{
			Kind: part.OtherMade, Name: lang.T("Крильчатка вентилятора", "Fan impeller"), Material: iron, Bodies: []*solid.Body{impeller.Placed(frame)},
			Fits: []part.Fit{fit(sh, f.From, f.To, seat, tolerance.ShaftEnd(seat).String(), nil)},
		},
		{
			Kind: part.Screw, Name: part.Standardised(lang.T("Гвинт М{0}-6g×{1}.14H", "Set screw M{0}-6g×{1}.14H").With(lang.Exact(thread), lang.Exact(long)), "1477-93"),
			Material: part.PlainSteel, Bodies: []*solid.Body{screw.Placed(frame)},
		},
		{Kind: part.OtherMade, Name: lang.T("Кожух вентилятора", "Fan cowl"), Material: part.PlainSteel, Bodies: []*solid.Body{u.cowl(near, length, tip).Placed(frame)}},
	}
}

// cowl draws air in at its middle, and turns it back over the housing. Two level arms carry it from a band round the cap's flange.
func (u unit) cowl(near, length, tip float64) *solid.Body {
	const metal, gap, arm, bend = 1.5, 5, 16, 10
	band := u.Cap.Flange / 2
	// The air leaves between the cowl and the cap's flange.
	r, end, intake := max(tip+gap, band+2*gap), length+gap, 0.6*tip
	b := turned(sharp(0, r), round(end, r, bend), sharp(end, intake), sharp(end+metal, intake), round(end+metal, r+metal, bend+metal), sharp(0, r+metal))
	under, face := u.depth(u.Under(), near), u.depth(u.Face(), near)
	b.Add(solid.Tube(solid.Vec{}, solid.X, under, face, 2*band, 2*(band+metal)))
	// An arm is a plate in the level plane, which is not hatched where a section runs along it.
	plate := plane.Polygon(pt(under, band+metal), pt(face, band+metal), pt(0, r), pt(0, r+metal), pt(arm/2, r+metal), pt(arm/2, r+2*metal), pt(under, r+2*metal))
	for _, side := range [...]float64{-1, 1} {
		b.AddBare(solid.Prism(solid.Frame{X: solid.X, Y: solid.Z.Times(side)}, plate, -metal, metal))
	}
	return b
}

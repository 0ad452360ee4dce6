package tolerance

import (
	"pryvid/calc/internal/drafting/paper"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Chamfer is the 45° chamfer of a diameter.
func Chamfer(d float64) float64 { return catalogs.Chamfers(d).Num("chamfer_mm") }

// Fillet is the radius between a diameter and its shoulder.
func Fillet(d float64) float64 { return catalogs.Chamfers(d).Num("fillet_mm") }

// Chamfered is the Size of a chamfer: «2×45°».
var Chamfered = paper.Size{After: lang.Plain("×45°")}

// Groove lets a grinding wheel run out at a shoulder. Its Depth is on the radius;
// Radius is at the shoulder, and EdgeRadius at the foot of the 45° slope on the other side.
type Groove struct{ Width, Depth, Radius, EdgeRadius float64 }

// GrindingGroove is the groove for a diameter.
func GrindingGroove(d float64) Groove {
	row := catalogs.GrindingGroove(d)
	return Groove{row.Num("width_mm"), row.Num("depth_mm"), row.Num("R_mm"), row.Num("R1_mm")}
}

// Keyway is the pair of slots for a parallel key: t₁ deep InShaft and t₂ InHub, each with a Plus tolerance.
type Keyway struct{ Width, Height, InShaft, InHub, Plus, Radius float64 }

// KeywayOf gives the slots for a key of this width; for a width that is not standard, the next one's depths.
func KeywayOf(width float64) Keyway {
	key, slot := catalogs.KeyAtLeast(width), catalogs.Keyway(width)
	return Keyway{width, key.Num("h_mm"), key.Num("t1_mm"), key.Num("t2_mm"), slot.Num("depth_plus_mm"), slot.Num("corner_radius_mm")}
}

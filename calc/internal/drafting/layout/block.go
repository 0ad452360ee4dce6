package layout

import (
	"math"

	"pryvid/calc/internal/drive/arrangement"
)

// The axes of space.
const (
	axisX = iota
	axisY
	axisZ
)

func (sh *Shaft) origin() [3]float64 { return coordinates(sh.Origin) }

func (sh *Shaft) axis() int {
	if math.Abs(sh.Axis.Y) > math.Abs(sh.Axis.X) {
		return axisY
	}
	return axisX
}

// block is an upright box in space.
type block struct{ min, max [3]float64 }

// around holds a cylinder on the shaft's axis.
func (sh *Shaft) around(from, to, diameter float64) (b block) {
	origin := sh.origin()
	for i, c := range origin {
		b.min[i], b.max[i] = c-diameter/2, c+diameter/2
	}
	a := sh.axis()
	b.min[a], b.max[a] = origin[a]+min(from, to), origin[a]+max(from, to)
	return b
}

func (sh Shaft) fan() block { return sh.around(sh.Fan.From, sh.Fan.To, sh.Fan.Diameter) }

// swept holds a member in both of its positions.
func (sh *Shaft) swept(m Member) block {
	from, to := m.span()
	return sh.around(from+min(m.Travel, 0), to+max(m.Travel, 0), m.Tip)
}

func (b block) union(c block) block {
	for i := range b.min {
		b.min[i], b.max[i] = min(b.min[i], c.min[i]), max(b.max[i], c.max[i])
	}
	return b
}

func (b block) grow(by float64) block {
	for i := range b.min {
		b.min[i], b.max[i] = b.min[i]-by, b.max[i]+by
	}
	return b
}

func (b block) overlaps(c block) bool {
	for i := range b.min {
		if b.min[i] >= c.max[i]-1e-6 || c.min[i] >= b.max[i]-1e-6 {
			return false
		}
	}
	return true
}

// face is the coordinate of the low (side −1) or high (+1) face on an axis.
func (b *block) face(axis int, side float64) *float64 {
	if side < 0 {
		return &b.min[axis]
	}
	return &b.max[axis]
}

func vec(p [3]float64) arrangement.Vec { return arrangement.Vec{X: p[axisX], Y: p[axisY], Z: p[axisZ]} }

func coordinates(v arrangement.Vec) [3]float64 { return [3]float64{v.X, v.Y, v.Z} }

// Across is the level direction square to the shaft.
func (sh Shaft) Across() arrangement.Vec { return arrangement.Up.Cross(sh.Axis) }

// At is a place on the shaft's axis.
func (sh Shaft) At(x float64) arrangement.Vec { return sh.Origin.Plus(sh.Axis.Times(x)) }

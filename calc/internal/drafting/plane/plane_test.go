package plane

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"
)

// shape draws a region on a coarse grid, so that edges often coincide or touch.
func shape(t *rapid.T) Path {
	whole := func(low, high int) float64 { return float64(rapid.IntRange(low, high).Draw(t, "size")) }
	p := P(whole(-4, 4), whole(-4, 4))
	q := p.Add(P(whole(1, 6), whole(1, 6)))
	switch rapid.IntRange(0, 3).Draw(t, "kind") {
	case 0:
		return Circle(p, whole(1, 5))
	case 1:
		return Hull(Disc{p, whole(1, 3)}, Disc{q, whole(1, 3)})
	case 2:
		return Outline(Round(p.X, p.Y, whole(0, 3)), Bevelled(q.X, p.Y, whole(0, 2)), Round(q.X, q.Y, whole(0, 9)), Sharp(p.X, q.Y))
	}
	return Rect(p, q)
}

func TestAreasOfCombinedRegionsAddUp(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := shape(t), shape(t)
		common := Common(a, b).Area()
		assert.InDelta(t, a.Area()+b.Area(), Union(a, b).Area()+common, 1e-3)
		assert.InDelta(t, a.Area(), Without(a, b).Area()+common, 1e-3)
	})
}

func TestHatchingCoversARegionsArea(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		const pitch = 0.01
		region := Without(shape(t), shape(t))
		assert.InDelta(t, region.Area(), pitch*region.Chords(45, pitch).Len(), 0.1)
		for _, inner := range region.Inner() {
			assert.True(t, inner.Radius < 1e-3 || region.Contains(inner.Centre))
		}
	})
}

func TestKnownAreas(t *testing.T) {
	assert.InDelta(t, 10*4+4*math.Pi, Slot(P(0, 0), P(6, 8), 2).Area(), 1e-9)
	assert.InDelta(t, 100-9*(1-math.Pi/4)-2, Outline(Round(0, 0, 3), Bevelled(10, 0, 2), Sharp(10, 10), Sharp(0, 10)).Area(), 1e-9)
}

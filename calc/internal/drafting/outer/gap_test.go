package outer

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"

	"pryvid/catalogs"
)

func TestAToothSpaceIsOneSmoothLineThatHoldsItsRoller(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		chain, z := rapid.SampledFrom(catalogs.RollerChains.Rows()).Draw(t, "chain"), float64(rapid.IntRange(11, 120).Draw(t, "z"))
		step, roller := chain.Num("t"), chain.Num("roller")
		half := gap{roller, z, step / math.Sin(math.Pi/z), step*(1/math.Tan(math.Pi/z)+0.7) - 0.3*roller}.half()
		for i := 1; i < len(half); i++ {
			at := half[i].A
			assert.InDelta(t, 0, half[i-1].B.Sub(at).Len(), 1e-9)
			assert.InDelta(t, 1, half[i-1].Left(at).Dot(half[i].Left(at)), 1e-4)
		}
		assert.GreaterOrEqual(t, half.Distance(pt(0, 0)), roller/2)
	})
}

// GOST 20889-88, table 2.
func TestGrooveAngles(t *testing.T) {
	sections := catalogs.VBelts()
	for _, c := range []struct {
		section  int
		d, angle float64
	}{{0, 125, 38}, {0, 224, 40}, {2, 160, 34}, {3, 315, 36}} {
		assert.Equal(t, c.angle, grooveAngle(sections[c.section].Groove, c.d))
	}
}

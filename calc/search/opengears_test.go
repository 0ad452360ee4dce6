package search

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestADriveWithAnOpenGearGetsLighter(t *testing.T) {
	for _, kind := range []string{"gear-open", "bevel-open"} {
		p := drive(numbers{"P_out": 3, "n_out": 70}, "coupling", "cylindrical-1", kind)
		o := run(t, p, ByMass)
		sound(t, p, o)
		assert.Less(t, o.Designs[0].Mass, o.Baseline.Mass, kind)
	}
}

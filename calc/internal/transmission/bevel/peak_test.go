package bevel

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
)

func TestAHeavyOverloadTakesALargerGear(t *testing.T) {
	usual, heavy := sheettest.Run(t, Method, reducer(nil)), sheettest.Run(t, Method, reducer(numbers{"K_peak": 6}))
	assert.Empty(t, sheettest.Failed(heavy))
	assert.Less(t, sheettest.Of(t, heavy, "sigma_F2"), sheettest.Of(t, usual, "sigma_F2"))
}

func TestAReversingGearAllowsLessBending(t *testing.T) {
	oneWay, both := sheettest.Run(t, Method, reducer(nil)), sheettest.Run(t, Method, sheettest.With(reducer(nil), "reversing", sheet.Flag(true)))
	for _, id := range []string{"sigma_FP1", "sigma_FP2"} {
		assert.InEpsilon(t, 0.75*sheettest.Of(t, oneWay, id), sheettest.Of(t, both, id), 1e-9)
	}
}

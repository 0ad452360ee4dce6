package fastener_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/internal/drafting/fastener"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/catalogs/lang"
)

func names(parts ...*part.Part) (all []string) {
	for _, p := range parts {
		all = append(all, p.Name.In(lang.UK))
	}
	return all
}

func TestFastenersAreNamedByTheirStandards(t *testing.T) {
	// 114 + 3.5 + 14.8 + 4.8 mm are needed.
	assert.Equal(t, []string{"Болт М16-6g×140.58 ГОСТ\u00a07798-70", "Шайба 16 65Г ГОСТ\u00a06402-70", "Гайка М16-6H.5 ГОСТ\u00a05915-70"},
		names(fastener.Bolt(solid.Vec{}, solid.Z, 16, 114)...))
	pin, _ := fastener.Pin(solid.Vec{}, solid.Z, 12, 23)
	assert.Equal(t, []string{"Штифт 12×35 ГОСТ\u00a03129-70"}, names(pin))
}

func TestAScrewEntersItsHoleAndDoesNotBottom(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		thread, grip := rapid.SampledFrom([]float64{6, 8, 10, 12, 16, 20}).Draw(t, "thread"), float64(rapid.IntRange(2, 400).Draw(t, "grip"))
		iron := new(solid.Body).Add(solid.Block(solid.V(grip, -50, -50), solid.V(grip+100, 50, 50)))
		fastener.Tap(iron, solid.Vec{}, solid.X, thread, grip)
		screw := fastener.Screw(solid.Vec{}, solid.X, thread, grip)[0].Bodies[0]
		tip := solid.ExtentOf(screw).Max.X
		require.GreaterOrEqual(t, tip, grip+1.5*thread-1e-6)
		require.False(t, iron.Holds(solid.V(tip+thread/2, 0.1, 0.1)))
		_, clash := solid.Clash(iron, screw, 0.1, 150)
		require.False(t, clash)
	})
}

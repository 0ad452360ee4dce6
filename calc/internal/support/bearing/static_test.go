package bearing

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
)

// At this speed 209 lasts, but its C0 of 18.6 kN is below the peak of 22 kN. That of 309 is 30 kN.
func TestStaticRatingSteersASlowBearing(t *testing.T) {
	in := sheettest.Numbers(map[string]float64{"d": 45, "R": 10000, "omega": 0.2, "L_h": 1000})
	assert.Equal(t, "309", sheettest.Run(t, Method, in).Line("bearing").Text)
	assert.Equal(t, "209", sheettest.Run(t, Method, sheettest.With(in, "K_peak", sheet.Number(1.5))).Line("bearing").Text)
	assert.Equal(t, []string{"static"}, sheettest.Failed(sheettest.Run(t, Method, sheettest.With(in, "bearing", sheet.Text("209")))))
}

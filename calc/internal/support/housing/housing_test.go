package housing

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
)

func inputs(centre, speed, stress float64) sheet.Inputs {
	return sheettest.Numbers(map[string]float64{"a_w": centre, "P": 5, "v": speed, "sigma_H": stress})
}

func TestWallsAndBolts(t *testing.T) {
	for centre, want := range map[float64][4]float64{100: {6, 16, 4, 12}, 250: {10, 20, 4, 16}, 400: {13, 24, 6, 20}} {
		r := sheettest.Run(t, Method, inputs(centre, 2, 500))
		for i, id := range []string{"wall", "d_foot", "bolts_foot", "d_tie"} {
			assert.Equal(t, want[i], sheettest.Of(t, r, id), "%s at %v", id, centre)
		}
	}
}

func TestOilFollowsStressAndSpeed(t *testing.T) {
	for _, c := range []struct {
		gearing                  string
		speed, stress, viscosity float64
		oil                      string
	}{
		{gears, 2, 600, 34, "I-40A"}, {gears, 2, 671, 60, "I-70A"}, {gears, 3, 500, 28, "I-30A"}, {gears, 6, 1100, 50, "I-50A"},
		{worms, 4, 180, 20, "MS-20"}, {worms, 1, 260, 40, "cylinder-38"},
	} {
		r := sheettest.Run(t, Method, sheettest.With(inputs(100, c.speed, c.stress), "gearing", sheet.Text(c.gearing)))
		assert.Equal(t, c.viscosity, sheettest.Of(t, r, "viscosity"))
		assert.Equal(t, c.oil, r.Line("oil").Text)
		assert.Equal(t, c.oil == "cylinder-38", r.Line("oil").Recalled(), c.oil)
	}
}

func TestLimitsAreShown(t *testing.T) {
	r := sheettest.Run(t, Method, inputs(100, 13, 1300))
	assert.Equal(t, []string{"dip"}, sheettest.Failed(r))
	assert.False(t, r.Line("viscosity").Caution().Empty())
}

func TestAnyPins(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		sheettest.AnyPins(t, Method, inputs(rapid.Float64Range(40, 500).Draw(t, "a"), rapid.Float64Range(0.1, 20).Draw(t, "v"), 700))
	})
}

func TestRowsSteerTheWallAndTheBolts(t *testing.T) {
	_, after := sheettest.Steers(t, Method, inputs(200, 2, 500), sheettest.Edit{Row: "wall_req", From: "0.025", To: "0.04"}, "wall")
	assert.Equal(t, 0.04*200+3, sheettest.Of(t, after, "wall"))
	sheettest.Steers(t, Method, inputs(200, 2, 500), sheettest.Edit{Row: "d_tie_req", From: "0.75", To: "1.1"}, "d_tie")
}

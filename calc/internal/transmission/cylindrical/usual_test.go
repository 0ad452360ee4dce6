package cylindrical

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func usualDuty(d *stage.Duty) { d.Prefer = prefer.Usual }

func usual(teeth string, pins numbers) sheet.Inputs {
	return sheettest.With(elevator(teeth, pins), "prefer", prefer.Usual.Value())
}

func TestUsualGearsAreImprovedAndWellUsed(t *testing.T) {
	const count = 600
	random := rand.New(rand.NewPCG(13, 13))
	between := func(low, high float64) float64 { return low * math.Pow(high/low, random.Float64()) }
	var improved, used, bookModule float64
	for i := range count {
		omega := between(1.6, 60)
		in := usual([]string{helical, helical, spur}[i%3], numbers{"T2": 1000 * between(1, 10) / omega, "omega2": omega, "u": between(2, 6.3), "L_h": 20000})
		in["mounting"] = sheet.Text(mounting.Options()[i%2].ID)
		r := sheettest.Run(t, Method, in)
		require.Empty(t, sheettest.Failed(r), in)
		of := func(id string) float64 { return sheettest.Of(t, r, id) }
		require.GreaterOrEqual(t, of("z1"), 17.0, in)
		require.LessOrEqual(t, of("beta"), 18.0, in)
		if of("HB1") <= 350 && of("HB1") >= of("HB2")+20 {
			improved++
		}
		if of("sigma_H") >= 0.8*of("sigma_HP") {
			used++
		}
		if m := of("m"); r.Line("m").Pick.Reading.Row.Num("row") == 1 && m >= 0.0095*of("a_w") && m <= max(2, 0.02*of("a_w")) {
			bookModule++
		}
	}
	assert.Greater(t, improved/count, 0.8)
	assert.Greater(t, used/count, 0.95)
	assert.Greater(t, bookModule/count, 0.95)
}

func TestAnIdlePairIsSoftenedAndThenNarrowed(t *testing.T) {
	at := func(least float64) *sheet.Result {
		r := sheettest.Run(t, fed(Symmetric, [2][3]float64{{400, 25, 4}, {400, 25, 4}}, func(d *stage.Duty) { d.Prefer, d.Least = prefer.Usual, least }), nil)
		assert.Empty(t, sheettest.Failed(r))
		assert.True(t, r.Verdict("a.well_used").On(), least)
		return r
	}
	assert.Equal(t, "40Х/improved-235", at(0).Line("a.steel2").Text)
	r := at(180)
	assert.Equal(t, "45/normalised", r.Line("a.steel2").Text)
	assert.Contains(t, r.Line("a.steel1").Note.In(lang.EN), "underloaded")
	assert.Equal(t, 0.4, sheettest.Of(t, r, "a.psi_a"))
	r = at(224)
	assert.Less(t, sheettest.Of(t, r, "a.psi_a"), 0.3)
	assert.Contains(t, r.Line("a.psi_a").Note.In(lang.EN), "underloaded")
}

func TestUsualTeethAreHardenedForAReason(t *testing.T) {
	for want, pins := range map[string]numbers{"too large": {"T2": 6000, "L_h": 20000}, "contact strength": {"a_w": 100}} {
		r := sheettest.Run(t, Method, usual(helical, pins))
		assert.Empty(t, sheettest.Failed(r))
		assert.Greater(t, sheettest.Of(t, r, "HB1"), 350.0)
		assert.Contains(t, r.Line("steel1").Note.In(lang.EN), want)
	}
}

func TestAPinnedHardnessChoosesItsSteel(t *testing.T) {
	r := sheettest.Run(t, Method, usual(helical, numbers{"HRC1": 50}))
	assert.Equal(t, "40ХН/induction", r.Line("steel1").Text)
	r = sheettest.Run(t, Method, usual(helical, numbers{"HB1": 240}))
	assert.Equal(t, "40Х/improved-235", r.Line("steel1").Text)
	assert.Less(t, sheettest.Of(t, r, "HB2"), 220.0)
}

package planetary

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
)

type numbers = map[string]float64

var sets = []string{"compact", "usual"}

func reducer(pins numbers) sheet.Inputs {
	in := sheettest.Numbers(numbers{"T1": 50, "omega1": 150, "u": 7, "L_h": 10000})
	for id, v := range pins {
		in[id] = sheet.Number(v)
	}
	return in
}

func anyGivens(t *rapid.T) sheet.Inputs {
	spread := func(name string, low, high float64) float64 {
		return min(high, low*math.Pow(high/low, float64(rapid.IntRange(0, 1000).Draw(t, name))/1000))
	}
	in := reducer(numbers{"T1": spread("T1", 1, 20000), "omega1": spread("omega1", 0.5, 400), "u": spread("u", 3, 9), "L_h": spread("L_h", 10, 5e5)})
	in["prefer"], in["reversing"] = sheet.Text(rapid.SampledFrom(sets).Draw(t, "prefer")), sheet.Flag(rapid.Bool().Draw(t, "reversing"))
	return in
}

func TestAnyGivensEndInGearsThatAssemble(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := anyGivens(t)
		r := sheettest.RunSound(t, Method, in)
		of := func(id string) float64 { return sheettest.Of(t, r, id) }
		assert.Subset(t, []string{"life", "static", "blanks"}, sheettest.Failed(r))
		assert.InEpsilon(t, of("d3")-of("d2"), 2*of("a_w"), 1e-9, "both meshes have one centre distance")
		assert.Zero(t, math.Mod(of("z1")+of("z3"), 3))
		assert.Less(t, of("d_a2"), 2*of("a_w")*math.Sin(math.Pi/3))
		assert.InEpsilon(t, of("T1")*of("u_actual"), 3*of("F_pin")/of("K_w")*of("a_w")/1000, 1e-9, "the pins carry the carrier's torque")
	})
}

func TestAnyPinsAreHonouredOrNamed(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) { sheettest.AnyPins(t, Method, anyGivens(t)) })
}

func TestOrdinaryAssignmentsPass(t *testing.T) {
	random := rand.New(rand.NewPCG(14, 14))
	between := func(low, high float64) float64 { return low * math.Pow(high/low, random.Float64()) }
	for i := range 200 {
		omega := between(20, 300)
		in := reducer(numbers{"T1": 1000 * between(0.5, 22) / omega, "omega1": omega, "u": between(3, 9), "L_h": between(5000, 40000)})
		in["prefer"] = sheet.Text(sets[i%2])
		r := sheettest.Run(t, Method, in)
		require.Empty(t, sheettest.Failed(r), in)
		require.False(t, r.Verdict("ring_clear").Unheeded(), in)
		sheettest.Legible(t, r)
	}
}

func TestPinsThatCannotAssembleFailByName(t *testing.T) {
	assert.Equal(t, []string{"assembly"}, sheettest.Failed(sheettest.Run(t, Method, reducer(numbers{"z1": 18, "z2": 46}))))
	assert.Equal(t, []string{"neighbours"}, sheettest.Failed(sheettest.Run(t, Method, reducer(numbers{"planets": 5}))))
}

func TestOnlyTheSunLosesStrengthByReversing(t *testing.T) {
	oneWay, both := sheettest.Run(t, Method, reducer(nil)), sheettest.Run(t, Method, sheettest.With(reducer(nil), "reversing", sheet.Flag(true)))
	assert.InEpsilon(t, 0.75*sheettest.Of(t, oneWay, "sigma_FP1"), sheettest.Of(t, both, "sigma_FP1"), 1e-9)
	assert.Equal(t, sheettest.Of(t, oneWay, "sigma_FP2"), sheettest.Of(t, both, "sigma_FP2"))
}

func TestRowsSteerTheSizes(t *testing.T) {
	sheettest.Steers(t, Method, reducer(nil), sheettest.Edit{Row: "sigma_H", From: "436", To: "700"}, "m")
	sheettest.Steers(t, Method, reducer(nil), sheettest.Edit{Row: "C_req", From: "573", To: "5730"}, "C")
}

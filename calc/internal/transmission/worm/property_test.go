package worm

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

func spread(random *rand.Rand, low, high float64) float64 {
	return low * math.Pow(high/low, random.Float64())
}

// consistent asserts the identities of any design.
func consistent(t sheettest.T, r *sheet.Result) {
	t.Helper()
	of := func(id string) float64 { return sheettest.Of(t, r, id) }
	require.InEpsilon(t, of("a_w"), (of("d_w1")+of("d2"))/2, 1e-9)
	require.InEpsilon(t, 0.2*of("m"), of("a_w")-(of("d_a2")+of("d_f1"))/2, 1e-6, "clearance")
	table := r.Line("T2").From
	if table == nil {
		require.InEpsilon(t, 0.99*0.97, of("F_t2")/of("F_t1")*math.Tan((of("gamma")+of("rho"))*math.Pi/180), 1e-9)
	} else {
		require.InEpsilon(t, table.Num, of("F_t2")*of("d2")/2000, 1e-9)
	}
	require.LessOrEqual(t, of("v_s"), r.Sheets[0].Of(vDesign)*(1+1e-6), "the allowed stress is taken at less than the actual speed")
}

func TestOrdinaryAssignmentsPassWithStandardSizes(t *testing.T) {
	const runs = 2000
	random, ratios := rand.New(rand.NewPCG(1, 2)), catalogs.WormRatios.All()
	failed, shifted, stepped := 0, 0, 0
	for range runs {
		inputs := givens(spread(random, 0.5, 15), spread(random, 35, 305), ratios[random.IntN(len(ratios))].Value, nil)
		r := sheettest.Run(t, Method, inputs)
		if !r.OK() {
			failed++
			continue
		}
		consistent(t, r)
		of := func(id string) float64 { return sheettest.Of(t, r, id) }
		require.True(t, catalogs.WormDistances.Has(of("a_w")) && catalogs.WormModules.Has(of("m")) && catalogs.WormDiameterFactors.Has(of("q")), inputs)
		if math.Abs(of("x")) > 0.7 {
			shifted++
		}
		if of("a_w") > catalogs.WormDistances.AtLeast(of("a_w_req")).Value {
			stepped++
			require.Contains(t, r.Line("a_w").Note.In(lang.EN), "fails the check", inputs)
		}
	}
	t.Logf("of %d: %d fail, %d have a large shift, %d were stepped up", runs, failed, shifted, stepped)
	assert.Less(t, failed, runs/50)
	assert.Less(t, shifted, runs/20)
	assert.Less(t, stepped, runs/5)
}

func TestAnyGivensPassOrNameWhatBlocks(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for i := range 1500 {
		// A drive may feed values beyond the calculator's own range.
		p1, omega1, u := spread(random, 0.002, 200), spread(random, 0.02, 600), spread(random, 5, 110)
		r := inDrive(t, p1, omega1, u, stage.Duty{}, nil)
		consistent(t, r)
		if i%25 == 0 {
			sheettest.Sound(t, r, nil)
		}
		if u >= 8 && sheettest.Of(t, r, "a_w_req") < 400 && !r.OK() {
			require.Equal(t, 500.0, sheettest.Of(t, r, "a_w"), "%v at %v", sheettest.Failed(r), []float64{p1, omega1, u})
		}
	}
}

func TestAnyPinsAreHonouredOrExplained(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		inputs := givens(rapid.Float64Range(0.02, 100).Draw(t, "P1"), rapid.Float64Range(0.5, 400).Draw(t, "omega1"), rapid.Float64Range(8, 80).Draw(t, "u"), nil)
		sheettest.AnyPins(t, Method, inputs)
	})
}

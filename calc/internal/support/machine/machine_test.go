package machine

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
)

var conveyor = Method.Examples[0].Inputs

func with(id string, v float64) sheet.Inputs { return sheettest.With(conveyor, id, sheet.Number(v)) }

func TestOrdinaryAssignmentsPass(t *testing.T) {
	const count = 150
	random, passed := rand.New(rand.NewPCG(14, 1)), 0
	for i := range count {
		size := 200 + 300*random.Float64()
		in := sheettest.Numbers(map[string]float64{"F": 1500 + 8500*random.Float64(), "D": size, "omega": 2000 * (0.3 + 1.2*random.Float64()) / size})
		in["member"] = sheet.Text([]string{drum, sprockets, sprocket}[i%3])
		r := sheettest.RunSound(t, Method, in)
		sheettest.Legible(t, r)
		if r.OK() {
			passed++
		}
	}
	assert.GreaterOrEqual(t, passed, count*98/100)
}

func TestOnlyTheCatalogueBlocksADesign(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := sheet.Inputs{"member": sheet.Text(rapid.SampledFrom([]string{drum, sprockets, sprocket}).Draw(t, "member"))}
		for _, q := range []*sheet.Quantity{pull, diameter, speed} {
			in[q.ID] = sheet.Number(q.Min * math.Pow(q.Max/q.Min, rapid.Float64Range(0, 0.999).Draw(t, q.ID)))
		}
		if r := sheettest.RunSound(t, Method, in); !r.OK() {
			assert.GreaterOrEqual(t, sheettest.Of(t, r, "d_bearing"), float64(largestSeat), sheettest.Failed(r))
		}
	})
}

func TestTheWorstSidesAreInEquilibrium(t *testing.T) {
	r := sheettest.RunSound(t, Method, conveyor)
	of := func(id string) float64 { return sheettest.Of(t, r, id) }
	// With the end's load against the drum's, B bears the most, and the far hub's moment follows from it alone.
	assert.InEpsilon(t, of("R_B")*of("l_hub")/1000, of("M_far"), 1e-9)
	assert.InEpsilon(t, (of("R_B")*(of("span")-of("l_hub"))-of("F_shaft")/2*of("width"))/1000, of("M_hub"), 1e-9)
	assert.InEpsilon(t, math.Exp(0.3*math.Pi), of("S_tight")/of("S_slack"), 1e-9)
}

func TestSprockets(t *testing.T) {
	r := sheettest.RunSound(t, Method, sheettest.With(conveyor, "member", sheet.Text(sprockets)))
	assert.InDelta(t, 1.5*4000, sheettest.Of(t, r, "F_shaft"), 1e-6)
	assert.InDelta(t, 0.6*600, sheettest.Of(t, r, "key1.T"), 1e-6)
	assert.InDelta(t, 600, sheettest.Of(t, r, "key2.T"), 1e-6)
}

func TestACrawlingShaftIsRatedAtTenRPM(t *testing.T) {
	share := func(omega float64) float64 {
		r := sheettest.RunSound(t, Method, with("omega", omega))
		return sheettest.Of(t, r, "C_req") / sheettest.Of(t, r, "R_E")
	}
	assert.InEpsilon(t, share(10*math.Pi/30), share(0.1), 1e-3)
}

func TestRowsSteer(t *testing.T) {
	sheettest.Steers(t, Method, conveyor, sheettest.Edit{Row: "C_req", From: "/1000", To: "/500"}, "d_bearing")
	sheettest.Steers(t, Method, conveyor, sheettest.Edit{Row: "R_0", From: "K_peak", To: "2*K_peak"}, "d_bearing")
	sheettest.Steers(t, Method, conveyor, sheettest.Edit{Row: "M_hub", From: "/2000", To: "/300"}, "d_shoulder")
}

func TestAHeavyOverhungLoadThickensTheEnd(t *testing.T) {
	r := sheettest.RunSound(t, Method, sheettest.With(sheettest.With(with("F_end", 30000), "omega", sheet.Number(1)), "l_over", sheet.Number(100)))
	assert.Empty(t, sheettest.Failed(r))
	assert.Greater(t, sheettest.Of(t, r, "d_end"), sheettest.Of(t, sheettest.Run(t, Method, conveyor), "d_end"))
}

func TestAPinInTheWayLeavesTheCheckFailed(t *testing.T) {
	r := sheettest.RunSound(t, Method, sheettest.With(with("L_h", 200000), "d_shoulder", sheet.Number(71)))
	assert.Equal(t, []string{"life"}, sheettest.Failed(r))
}

func TestABearingBeyondTheCatalogue(t *testing.T) {
	heavy := with("F", 40000)
	assert.Contains(t, sheettest.Failed(sheettest.RunSound(t, Method, heavy)), "listed")
	heavy["bearing"] = sheet.Text("3626")
	assert.Equal(t, []string{"bearing"}, sheettest.Refused(t, Method, heavy).IDs)
	heavy["C"], heavy["C0"], heavy["omega"] = sheet.Number(850), sheet.Number(660), sheet.Number(2)
	assert.Empty(t, sheettest.Failed(sheettest.RunSound(t, Method, heavy)))
}

func TestRefusals(t *testing.T) {
	assert.Equal(t, []string{"width"}, sheettest.Refused(t, Method, with("width", 0)).IDs)
	assert.Equal(t, []string{"width"}, sheettest.Refused(t, Method, sheettest.With(conveyor, "member", sheet.Text(sprocket))).IDs)
	assert.Equal(t, []string{"bearing", "d_bearing"}, sheettest.Refused(t, Method, sheettest.With(with("d_bearing", 70), "bearing", sheet.Text("1313"))).IDs)
}

package drive

import (
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

type numbers = map[string]float64

func driving(power, speed float64, more numbers, layout ...string) sheet.Inputs {
	in := sheettest.Numbers(numbers{"P_out": power, "n_out": speed})
	maps.Copy(in, sheettest.Numbers(more))
	in["layout"] = sheet.Words(layout...)
	if slices.Contains(layout, "gearbox-2") {
		in["n_low"] = sheet.Number(speed / 1.3)
	}
	return in
}

func run(t sheettest.T, in sheet.Inputs) *sheet.Result {
	t.Helper()
	return sheettest.RunSound(t, Method, in)
}

// ordinary gives seeded assignments of 1…10 kW at 15…150 rpm for a reducer,
// each with a layout whose recommended ratios suit some motor.
func ordinary(reducer *catalogs.Row, count int) []sheet.Inputs {
	random := rand.New(rand.NewPCG(7, uint64(reducer.Index)))
	var assignments []sheet.Inputs
	for len(assignments) < count {
		before, after := []string{"coupling", "v-belt"}[random.IntN(2)], []string{"coupling", "chain"}[random.IntN(2)]
		power, speed, outside := 1+9*random.Float64(), 15+135*random.Float64(), 1.0
		for _, element := range []string{before, after} {
			if element != "coupling" {
				outside *= 2.5
			}
		}
		suits := func(motor float64) bool {
			u := motor / speed / outside
			return reducer.Num("u_min") <= u && u*1.1 <= reducer.Num("u_max")
		}
		if slices.ContainsFunc([]float64{2850, 1430, 950}, suits) {
			assignments = append(assignments, driving(power, speed, nil, before, reducer.Text("reducer"), after))
		}
	}
	return assignments
}

func TestOrdinaryAssignmentsPass(t *testing.T) {
	const each = 60
	blocked := 0
	reducers := catalogs.Reducers.Rows()
	for i := range reducers {
		for _, in := range ordinary(&reducers[i], each) {
			r := sheettest.Run(t, Method, in)
			if failed := sheettest.Failed(r); failed != nil {
				blocked++
				sheettest.Sound(t, r, in)
				t.Logf("%s: %.2f kW at %.1f rpm: %v", r.Line("layout").Statement().In(lang.EN), in["P_out"].Num, in["n_out"].Num, failed)
			}
		}
	}
	assert.LessOrEqual(t, blocked, each*len(reducers)*5/100)
}

func anyAssignment(t *rapid.T) sheet.Inputs {
	outside := []string{"coupling", "v-belt", "flat-belt", "poly-v-belt", "toothed-belt", "chain", "chain-closed", "friction"}
	layout := rapid.SliceOfN(rapid.SampledFrom(outside), 0, 3).Draw(t, "outside")
	reducer := catalogs.Reducers.Rows()[rapid.IntRange(0, len(catalogs.Reducers.Rows())-1).Draw(t, "reducer")]
	layout = slices.Insert(layout, rapid.IntRange(0, len(layout)).Draw(t, "place"), reducer.Text("reducer"))
	return driving(math.Pow(10, rapid.Float64Range(-1.5, 1.7).Draw(t, "lg P")), math.Pow(10, rapid.Float64Range(0, 2.8).Draw(t, "lg n")), nil, layout...)
}

func TestAnyAssignmentEndsInADesignOrANamedCheck(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) { run(t, anyAssignment(t)) })
}

func TestAnyAssignmentTakesAnyPins(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) { sheettest.AnyPins(t, Method, anyAssignment(t)) })
}

func TestStagesAreFedFromTheShaftTable(t *testing.T) {
	in := driving(4, 20, numbers{"years": 5, "shifts": 2}, "v-belt", "bevel-cylindrical-2", "chain")
	in["load_steps"] = sheet.List(sheet.Numbers(1, 0.5), sheet.Numbers(0.5, 0.5))
	r := run(t, in)
	of := func(id string) float64 { return sheettest.Of(t, r, id) }
	for fed, from := range map[string]string{
		"stage1.P1": "shaft0.P", "stage2.T2": "shaft2.T", "stage3.omega2": "shaft3.omega", "stage4.T1": "shaft3.T", "stage4.L_h": "L_h",
		"stage2.mu_F": "mu_F", "stage3.mu_H": "mu_H",
	} {
		assert.Equal(t, of(from), of(fed), fed)
	}
	ratio := of("stage1.u_actual") * of("stage2.u_actual") * of("stage3.u_actual") * of("stage4.u_actual")
	assert.InEpsilon(t, of("n_motor")/ratio, of("n_out_actual"), 1e-9)
}

func TestPairsThatShareACentreDistance(t *testing.T) {
	for other, in := range map[string]sheet.Inputs{
		"stage3.":     driving(4, 50, nil, "coupling", "coaxial-2", "coupling"),
		"stage2.low.": driving(4, 120, nil, "coupling", "gearbox-2", "chain"),
	} {
		r := run(t, in)
		assert.Empty(t, sheettest.Failed(r))
		assert.Equal(t, sheettest.Of(t, r, "stage2.a_w"), sheettest.Of(t, r, other+"a_w"))

		r = run(t, sheettest.With(in, "stage2.a_w", sheet.Number(80)))
		assert.Equal(t, 80.0, sheettest.Of(t, r, other+"a_w"))
		assert.Contains(t, sheettest.Failed(r), other+"contact")
	}
}

func TestPinnedPulleysCanMissTheOutputSpeed(t *testing.T) {
	r := run(t, driving(3, 40, numbers{"stage1.d1": 100, "stage1.d2": 315}, "v-belt", "cylindrical-2", "coupling"))
	require.NotNil(t, r.Verdict("output_speed_actual"))
	assert.True(t, r.Verdict("output_speed").On())
	assert.True(t, r.Verdict("output_speed_actual").Failed())
}

func BenchmarkThreeStageDrive(b *testing.B) {
	assignments := append(ordinary(catalogs.Reducers.Find("reducer", "cylindrical-3"), 16), ordinary(catalogs.Reducers.Find("reducer", "bevel-cylindrical-3"), 16)...)
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		if _, faults := Method.Run(assignments[i%len(assignments)]); faults != nil {
			b.Fatal(faults)
		}
	}
}

func usual(in sheet.Inputs) sheet.Inputs {
	return sheettest.With(in, prefer.Given.ID, prefer.Usual.Value())
}

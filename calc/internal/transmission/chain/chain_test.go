package chain

import (
	"fmt"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/app/figure/figuretest"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/internal/transmission/flexible/flexibletest"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

type numbers = map[string]float64

func givens(torque, speed, ratio float64, more numbers) sheet.Inputs {
	in := sheettest.Numbers(more)
	in["T1"], in["n1"], in["u"] = sheet.Number(torque), sheet.Number(speed), sheet.Number(ratio)
	return in
}

func elevator(pins numbers) sheet.Inputs { return givens(278, 242.5, 2.3, pins) }

func anyGivens(t *rapid.T) sheet.Inputs {
	return givens(flexibletest.Spread(t, "T1", 1, 50000), flexibletest.Spread(t, "n1", 1, 3000), flexibletest.Spread(t, "u", 1, 10), numbers{
		"theta": rapid.Float64Range(0, 90).Draw(t, "theta"), "L_h": flexibletest.Spread(t, "L_h", 10, 500000),
		"K_d": rapid.SampledFrom([]float64{1, 1.3, 1.8}).Draw(t, "K_d"), "K_lub": rapid.SampledFrom([]float64{0.8, 1.5}).Draw(t, "K_lub"),
	})
}

func TestAnyGivensEndInASoundDesignThatKeepsItsIdentities(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := anyGivens(t)
		r := sheettest.Run(t, Method, in)
		sheettest.Sound(t, r, in)
		figuretest.Legible(t, flexibletest.Sketch(r))
		of := func(id string) float64 { return sheettest.Of(t, r, id) }
		assert.InEpsilon(t, of("T1"), of("F_t")*of("d1")/2000, 0.011, "the pull at the pitch radius, but for the polygon")
		assert.InEpsilon(t, of("length"), flexibletest.Loop(of("d1"), of("d2"), of("a")), 0.01)
		assert.Zero(t, math.Mod(of("links"), 2))
		assert.Equal(t, 1.0, math.Mod(of("z1"), 2))
		assert.True(t, r.Verdict("wrap").On())
		assert.True(t, r.Verdict("ratio").On())
	})
}

func TestNoPassingChainIsPassedOver(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := anyGivens(t)
		chosen := sheettest.Run(t, Method, in)
		for _, a := range articles() {
			if a.name == chosen.Line("chain").Text && chosen.OK() {
				return
			}
			if a.pitch.Value >= 12.7 && a.pitch.Value <= 50.8 {
				r := sheettest.Run(t, Method, sheettest.With(in, "chain", sheet.Text(a.name)))
				estimated := chosen.Line("Q").Recalled() && a.strands <= listedStrands
				require.False(t, r.OK() && (!chosen.OK() || estimated || r.Verdict("sprocket_speed").On()), "%s was passed over", a.name)
			}
		}
	})
}

func TestOrdinaryAssignmentsPass(t *testing.T) {
	const runs = 1000
	passed, next := 0, flexibletest.Seeded()
	for range runs {
		kilowatts, n := next(0.5, 15), next(30, 1000)
		if sheettest.Run(t, Method, givens(9550*kilowatts/n, n, next(1.5, 5), numbers{"K_d": next(1, 1.5)})).OK() {
			passed++
		}
	}
	t.Log(passed)
	assert.GreaterOrEqual(t, passed, runs*98/100)
}

func TestTheSheetSaysWhatSteppedTheChainUp(t *testing.T) {
	r := sheettest.Run(t, Method, Method.Examples[0].Inputs)
	assert.Equal(t, "Chain ПР-25,4-60 fails the condition “hinge wear”.", r.Line("chain").Note.In(lang.EN))

	r = sheettest.Run(t, Method, givens(120, 950, 2, nil))
	assert.True(t, r.OK())
	assert.Equal(t, "2ПР-19,05-64", r.Line("chain").Text, "the finest listed chain that bears the pressure")
	assert.Contains(t, r.Line("chain").Note.In(lang.EN), "fails the condition")
}

func TestAPinnedChainStillShowsTheAutomaticOne(t *testing.T) {
	r := sheettest.Run(t, Method, sheettest.With(Method.Examples[0].Inputs, "chain", sheet.Text("ПР-38,1-127")))
	assert.Equal(t, "ПР-31,75-89", r.Line("chain").Pick.Auto.Text)
}

func TestTwoStrandsShareTheHingeArea(t *testing.T) {
	r := sheettest.Run(t, Method, sheettest.With(elevator(nil), "chain", sheet.Text("2ПР-25,4-114")))
	assert.Equal(t, 179.5, sheettest.Of(t, r, "A"))
	assert.Equal(t, 1.7, sheettest.Of(t, r, "K_m"))
}

func TestWideChainsAreMarkedAsEstimates(t *testing.T) {
	r := sheettest.Run(t, Method, elevator(numbers{"rows": 3, "t": 25.4}))
	assert.Equal(t, 171.0, sheettest.Of(t, r, "Q"))
	assert.True(t, r.Line("Q").Recalled())
	assert.Len(t, r.Where(func(l *sheet.Line) bool { return l.Role == sheet.RoleWarning }), 1)
}

func TestLimitsBlockByName(t *testing.T) {
	for check, in := range map[string]sheet.Inputs{
		"top_speed": givens(100, 400, 2, numbers{"t": 50.8}),
		"teeth":     givens(100, 900, 9, nil),
		"wear":      givens(20000, 10, 2, nil),
	} {
		assert.Contains(t, sheettest.Failed(sheettest.Run(t, Method, in)), check)
	}
}

func TestPinsThatClashAreBothNamed(t *testing.T) {
	assert.Subset(t, sheettest.Refused(t, Method, elevator(numbers{"links": 60, "z2": 57})).IDs, []string{"links", "z2"})
	assert.Subset(t, sheettest.Refused(t, Method, elevator(numbers{"t": 12.7, "d_roller": 15})).IDs, []string{"t", "d_roller"})
	in := sheettest.With(elevator(numbers{"rows": 2}), "chain", sheet.Text("ПР-25,4-60"))
	assert.ElementsMatch(t, []string{"rows", "chain"}, sheettest.Refused(t, Method, in).IDs)
}

func TestPinnedLinksSetTheLengthFactor(t *testing.T) {
	assert.Equal(t, 1.25, sheettest.Of(t, sheettest.Run(t, Method, elevator(numbers{"links": 90})), "K_a"))
}

func TestToothedChain(t *testing.T) {
	toothed := func(in sheet.Inputs) sheet.Inputs { return sheettest.With(in, "type", sheet.Text("toothed")) }
	assert.True(t, sheettest.Refused(t, Method, toothed(elevator(nil))).Missing)

	in := toothed(givens(100, 1450, 5, numbers{"t": 15.875, "Q": 69, "q": 3.3}))
	r := sheettest.Run(t, Method, in)
	sheettest.Sound(t, r, in)
	sheettest.Pinnable(t, Method, in)
	figuretest.Legible(t, flexibletest.Sketch(r))
	assert.True(t, r.OK())
	assert.Equal(t, 25.0, sheettest.Of(t, r, "z1"), "a quarter more than 19")
	assert.Equal(t, 125.0, sheettest.Of(t, r, "z2"))
	rapid.Check(t, func(t *rapid.T) { sheettest.AnyPins(t, Method, in) })
}

func inBath(s *sheet.Sheet, duty stage.Duty, low *stage.Low) { Design(s, duty, true, low) }

func TestAsAStageOfADrive(t *testing.T) {
	drive := flexibletest.Drive{Power: 5, Speed: 200, Ratio: 2, Shifts: 2}
	alone := drive.Run(t, Terms, inBath)
	assert.Equal(t, 0.8, sheettest.Of(t, alone, "K_lub"))
	assert.Equal(t, 1.25, sheettest.Of(t, alone, "K_mode"))

	drive.LowSpeed, drive.Aim = 60, 2.08
	both := drive.Run(t, Terms, inBath)
	assert.True(t, both.OK())
	assert.Equal(t, 52.0, sheettest.Of(t, both, "z2"))
	assert.Greater(t, sheettest.Of(t, both, "t"), sheettest.Of(t, alone, "t"))
	assert.InEpsilon(t, 200.0/60, sheettest.Of(t, both, "low.F_t")/sheettest.Of(t, both, "F_t"), 1e-9)
	assert.Contains(t, both.Line("chain").Note.In(lang.EN), "at the low speed")

	rapid.Check(t, func(t *rapid.T) { flexibletest.AnyDrive(t).Run(t, Terms, inBath) })
}

func TestSketches(t *testing.T) {
	var shots []figuretest.Shot
	for _, u := range []float64{1, 2.3, 6} {
		for _, theta := range []float64{0, 10, 45, 70, 90} {
			d := flexibletest.Sketch(sheettest.Run(t, Method, givens(278, 242.5, u, numbers{"theta": theta})))
			shots = append(shots, figuretest.Shot{Title: fmt.Sprint("u ", u, ", slope ", theta), Drawing: d})
		}
	}
	figuretest.Sheet(t, "chain", shots...)
	for _, shot := range shots {
		figuretest.Legible(t, shot.Drawing)
	}
}

func BenchmarkDesign(b *testing.B) {
	b.ReportAllocs()
	for range b.N {
		sheettest.Run(b, Method, Method.Examples[0].Inputs)
	}
}

package opengear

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
)

type numbers = map[string]float64

var methods = map[*Kind]*sheet.Method{Spur: SpurMethod, Bevel: BevelMethod}

func lecture(pins numbers) sheet.Inputs {
	in := sheettest.Numbers(numbers{"T1": 162.8, "omega1": 13.08, "u": 4.17})
	for id, v := range pins {
		in[id] = sheet.Number(v)
	}
	return in
}

// told is the gear with what a drive may add to its givens.
func told(k *Kind, duty stage.Duty) *sheet.Method {
	m := *methods[k]
	m.Work = func(s *sheet.Sheet) { k.Design(s, duty, nil) }
	return &m
}

func spread(t *rapid.T, q *sheet.Quantity) float64 {
	return min(q.Max, q.Min*math.Pow(q.Max/q.Min, float64(rapid.IntRange(0, 1000).Draw(t, q.ID))/1000))
}

func TestAnyGivensEndInAPassingDesignOrAtTheLargestModule(t *testing.T) {
	for k, m := range methods {
		rapid.Check(t, func(t *rapid.T) {
			in := lecture(numbers{"T1": spread(t, torque), "omega1": spread(t, omega), "u": spread(t, k.ratio), "L_h": spread(t, life)})
			r := sheettest.RunSound(t, m, in)
			of := func(id string) float64 { return sheettest.Of(t, r, id) }
			if len(sheettest.Failed(r)) > 0 {
				assert.Equal(t, 20.0, of(k.module.ID), sheettest.Failed(r))
			}
			made := k.Made(r.Line("T1").Sheet).Gears
			assert.InEpsilon(t, of("T1")*of("u_actual"), made.Tangential.Num*made.Driven.Mean.Num/2000, 1e-9)
			if k == Bevel {
				assert.InEpsilon(t, of("u_actual"), made.Driven.Axial.Num/made.Driven.Radial.Num, 1e-9)
			}
			assert.InEpsilon(t, math.Hypot(made.Tangential.Num, made.Driven.Radial.Num), of("F_shaft"), 1e-9)
			sheettest.AnyPins(t, m, in)
		})
	}
}

func TestOrdinaryAssignmentsPassAndLookRight(t *testing.T) {
	for k, m := range methods {
		random := rand.New(rand.NewPCG(14, 14))
		between := func(low, high float64) float64 { return low * math.Pow(high/low, random.Float64()) }
		for range 300 {
			in := lecture(numbers{"T1": between(30, 3000), "omega1": between(1, 30), "u": between(2, 6)})
			r := sheettest.Run(t, m, in)
			require.Empty(t, sheettest.Failed(r), in)
			require.True(t, r.Verdict("blanks") == nil || r.Verdict("blanks").On(), in)
			require.True(t, k == Spur || r.Verdict("width").On(), in)
			require.Less(t, sheettest.Of(t, r, "HB1"), 350.0, in)
			require.Greater(t, sheettest.Of(t, r, "sigma_F2"), 0.4*sheettest.Of(t, r, "sigma_FP2"), in)
		}
	}
}

func TestTheDrivesWishesAreHonoured(t *testing.T) {
	for k, m := range methods {
		free := sheettest.Run(t, m, lecture(nil))
		r := sheettest.RunSound(t, told(k, stage.Duty{Aim: 5, Bore: 70}), lecture(nil))
		assert.Empty(t, sheettest.Failed(r))
		assert.InEpsilon(t, 4.17*1.04, sheettest.Of(t, r, "u_actual"), 0.012, "as near to the aim as the check allows")
		assert.Greater(t, r.Line(k.driving.mean.ID).Num, free.Line(k.driving.mean.ID).Num, "the pinion grows round its bore")
		held := sheettest.Run(t, told(k, stage.Duty{Bore: 90}), lecture(numbers{"z1": 20, k.module.ID: 6}))
		assert.Equal(t, []string{"rim"}, sheettest.Failed(held))
	}
}

func TestPinsLeadTheRest(t *testing.T) {
	for k, m := range methods {
		assert.Equal(t, 24.0, sheettest.Of(t, sheettest.Run(t, m, lecture(numbers{"z2": 100})), "z1"))
		assert.Empty(t, sheettest.Failed(sheettest.RunSound(t, m, lecture(numbers{k.module.ID: 4}))))
	}
	assert.Subset(t, sheettest.Refused(t, BevelMethod, lecture(numbers{"m_e": 5, "z1": 20, "b": 300})).IDs, []string{"b", "m_e"})
}

func TestAnyRowSteersTheSearch(t *testing.T) {
	sheettest.Steers(t, SpurMethod, lecture(nil), sheettest.Edit{Row: "sigma_F2", From: "K_wear", To: "3*K_wear"}, "m")
	sheettest.Steers(t, SpurMethod, lecture(nil), sheettest.Edit{Row: "rim", From: "2.5", To: "5"}, "z1")
	sheettest.Steers(t, BevelMethod, lecture(nil), sheettest.Edit{Row: "sigma_H", From: "436", To: "900"}, "m_e")
}

package worm

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/internal/book"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

func by(b book.Book, inputs sheet.Inputs) sheet.Inputs {
	return sheettest.With(inputs, book.Given.ID, b.Value())
}

func TestOrdinaryAssignmentsPassByEachBook(t *testing.T) {
	const runs = 400
	for _, b := range book.All[1:] {
		random, ratios := rand.New(rand.NewPCG(5, 6)), catalogs.WormRatios.All()
		failed, idle := 0, 0
		for i := range runs {
			inputs := by(b, givens(spread(random, 0.5, 15), spread(random, 35, 305), ratios[random.IntN(len(ratios))].Value, nil))
			inputs[prefer.Given.ID] = prefer.Set(i % 2).Value()
			r := sheettest.Run(t, Method, inputs)
			if i%40 < 2 {
				sheettest.Sound(t, r, inputs)
			}
			if !r.OK() {
				failed++
				require.NotEmpty(t, sheettest.Failed(r))
				continue
			}
			if !r.Verdict("well_used").On() {
				idle++
			}
			of := func(id string) float64 { return sheettest.Of(t, r, id) }
			require.InEpsilon(t, of("a_w"), (of("d_w1")+of("d2"))/2, 1e-9)
			require.InEpsilon(t, of("T2_0")/of("u"), of("T2")/of("u_actual"), 1e-9, "the torque keeps the assumed efficiency")
			require.Nil(t, r.Line("K_beta0"))
			if b == book.Chernavsky {
				require.Zero(t, of("x"))
				require.True(t, catalogs.WormIsMade(catalogs.ChernavskyWormModules.Nearest(of("m")), of("q")), inputs)
				require.GreaterOrEqual(t, of("m"), catalogs.ChernavskyWormModules.Nearest(of("m_calc")).Value, inputs)
			} else {
				require.True(t, catalogs.NormalSizes.Has(of("a_w")), inputs)
				require.LessOrEqual(t, math.Abs(of("x")), 1.0)
			}
		}
		t.Logf("%v: of %d, %d fail and %d are underloaded", b.Value().Text, runs, failed, idle)
		assert.LessOrEqual(t, failed, runs/50)
	}
}

func TestAnyPinsAreHonouredByEachBook(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		inputs := givens(rapid.Float64Range(0.02, 100).Draw(t, "P1"), rapid.Float64Range(0.5, 400).Draw(t, "omega1"), rapid.Float64Range(8, 80).Draw(t, "u"), nil)
		sheettest.AnyPins(t, Method, by(rapid.SampledFrom(book.All[1:]).Draw(t, "book"), inputs))
	})
}

func TestABooksRowsSteerItsSizes(t *testing.T) {
	sheettest.Steers(t, Method, by(book.Chernavsky, givens(5.5, 151, 20, nil)), sheettest.Edit{Row: "sigma_H", From: "170", To: "260"}, "a_w")
	sheettest.Steers(t, Method, by(book.Sheinblit, givens(5.5, 151, 20, nil)), sheettest.Edit{Row: "a_w_req", From: "61", To: "75"}, "a_w")
}

func TestEveryRimIsWorkedOrNamedByEachBook(t *testing.T) {
	for _, r := range rims() {
		inputs := sheettest.With(givens(1, 30, 20, nil), "wheel_material", sheet.Text(r.id))
		sheettest.RunSound(t, Method, by(book.Sheinblit, inputs))
		if r.listed != nil {
			sheettest.RunSound(t, Method, by(book.Chernavsky, inputs))
		} else {
			assert.Equal(t, []string{"wheel_material"}, sheettest.Refused(t, Method, by(book.Chernavsky, inputs)).IDs)
		}
	}
}

func TestSheinblitLowersTheStressOfAWormOutOfTheOil(t *testing.T) {
	allowed := func(place string) float64 {
		inputs := sheettest.With(by(book.Sheinblit, givens(4, 50, 20, numbers{"a_w": 200, "m": 8, "q": 10})), "worm_position", sheet.Text(place))
		return sheettest.Of(t, sheettest.Run(t, Method, inputs), "sigma_HP")
	}
	assert.InEpsilon(t, 0.85, allowed("above")/allowed("below"), 1e-9)
}

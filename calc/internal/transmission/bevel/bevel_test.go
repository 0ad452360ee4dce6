package bevel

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
	"pryvid/catalogs/lang"
)

type numbers = map[string]float64

func reducer(pins numbers) sheet.Inputs {
	in := sheettest.Numbers(numbers{"T2": 300, "omega2": 30, "u": 3.15})
	for id, v := range pins {
		in[id] = sheet.Number(v)
	}
	return in
}

func fed(torque, omega, ratio, aim, least float64) *sheet.Method {
	line := func(v float64) *sheet.Line { return &sheet.Line{Role: sheet.RoleStep, Value: sheet.Number(v)} }
	return &sheet.Method{Terms: Terms, Form: sheet.Form(), Work: func(s *sheet.Sheet) {
		Design(s, stage.Duty{Out: stage.Shaft{Torque: line(torque), Omega: line(omega)}, Ratio: line(ratio), Life: line(20000), Aim: aim, Least: least})
	}}
}

func spread(t *rapid.T, name string, low, high float64) float64 {
	return min(high, low*math.Pow(high/low, float64(rapid.IntRange(0, 1000).Draw(t, name))/1000))
}

func TestAnyGivensEndInAPassingDesign(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := reducer(numbers{"T2": spread(t, "T2", 1, 2e4), "omega2": spread(t, "omega2", 0.05, 400), "u": spread(t, "u", 1, 6.3), "L_h": spread(t, "L_h", 10, 5e5)})
		in["prefer"] = sheet.Text(rapid.SampledFrom([]string{"compact", "usual"}).Draw(t, "prefer"))
		r := sheettest.Run(t, Method, in)
		sheettest.Sound(t, r, in)
		assert.Empty(t, sheettest.Failed(r))
		of := func(id string) float64 { return sheettest.Of(t, r, id) }
		assert.InEpsilon(t, math.Hypot(of("d_e1"), of("d_e2"))/2, of("R_e"), 1e-9)
		assert.InEpsilon(t, of("u_actual"), of("F_r1")/of("F_a1"), 1e-9)
		sheettest.AnyPins(t, Method, in)
	})
}

func TestFedGivensMayLieOutsideTheRange(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := fed(spread(t, "T2", 0.01, 1e8), spread(t, "omega2", 0.001, 1000), spread(t, "u", 0.5, 40), 0, 0)
		sheettest.Sound(t, sheettest.Run(t, m, nil), nil)
	})
}

func TestOrdinaryAssignmentsPassAndLookRight(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	between := func(low, high float64) float64 { return low * math.Pow(high/low, random.Float64()) }
	for range 1000 {
		omega := between(5, 150)
		in := reducer(numbers{"T2": 1000 * between(0.5, 15) / omega, "omega2": omega, "u": between(1.25, 5)})
		r := sheettest.Run(t, Method, in)
		require.Empty(t, sheettest.Failed(r), in)
		require.True(t, r.Verdict("face_width").On(), in)
		require.GreaterOrEqual(t, sheettest.Of(t, r, "m_e"), max(1.5, sheettest.Of(t, r, "m_req")), in)
		require.GreaterOrEqual(t, sheettest.Of(t, r, "z1"), 17.0, in)
	}
}

func TestAFaceLongerThanItsConeIsRefused(t *testing.T) {
	assert.Subset(t, sheettest.Refused(t, Method, reducer(numbers{"d_e2_0": 280, "b": 150})).IDs, []string{"b", "d_e2_0"})
}

func TestASmallPinnedWheelTakesHarderSteelOrFails(t *testing.T) {
	r := sheettest.Run(t, Method, reducer(numbers{"d_e2_0": 220}))
	assert.Empty(t, sheettest.Failed(r))
	assert.Contains(t, r.Line("steel2").Note.In(lang.EN), "contact strength")
	assert.Contains(t, sheettest.Failed(sheettest.Run(t, Method, reducer(numbers{"d_e2_0": 100}))), "contact")
}

func TestTheDrivesWishesAreHonoured(t *testing.T) {
	r := sheettest.Run(t, fed(300, 30, 3.15, 3.5, 310), nil)
	assert.Empty(t, sheettest.Failed(r))
	assert.Equal(t, 320.0, sheettest.Of(t, r, "d_e2_0"))
	assert.InEpsilon(t, 3.15*1.04, sheettest.Of(t, r, "u_actual"), 0.01, "as near to the aim as the check allows")
}

func TestAnyRowSteersTheSearch(t *testing.T) {
	sheettest.Steers(t, Method, reducer(nil), sheettest.Edit{Row: "sigma_H", From: "2120", To: "2800"}, "d_e2_0")
	sheettest.Steers(t, Method, reducer(nil), sheettest.Edit{Row: "sigma_F2", From: "0.85", To: "0.5"}, "z1")
	sheettest.Steers(t, fed(300, 30, 3.15, 3.5, 0), sheet.Inputs{}, sheettest.Edit{Row: "ratio", From: "0.04", To: "0.01"}, "z2")
}

func TestAReplacedRowEndsInADesignOrAFault(t *testing.T) {
	m := fed(300, 30, 3.15, 3.5, 0)
	for _, line := range sheettest.Run(t, m, nil).Where(func(l *sheet.Line) bool { return l.HasValue() && l.Formula != nil }) {
		for _, source := range []string{"sqrt(0 - u)", "u/0", "0", "0 - u", "u", "1e30", "1/1e30"} {
			_, faults := m.Run(sheettest.WithFormula(t, sheet.Inputs{}, line.ID(), source))
			for _, fault := range faults {
				assert.False(t, fault.Internal, "%s = %s: %s", line.ID(), source, fault.Cause.In(lang.EN))
			}
		}
	}
}

func BenchmarkDesign(b *testing.B) {
	in := reducer(nil)
	b.ReportAllocs()
	for range b.N {
		if _, faults := Method.Run(in); faults != nil {
			b.Fatal(faults)
		}
	}
}

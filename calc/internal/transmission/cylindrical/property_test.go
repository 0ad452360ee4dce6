package cylindrical

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

var everyKind = []string{spur, helical, herringbone}

func spread(t *rapid.T, name string, low, high float64) float64 {
	return min(high, low*math.Pow(high/low, float64(rapid.IntRange(0, 1000).Draw(t, name))/1000))
}

func anySet(t *rapid.T) sheet.Value {
	return sheet.Text(rapid.SampledFrom([]string{"compact", "usual"}).Draw(t, "prefer"))
}

func anyGivens(t *rapid.T) sheet.Inputs {
	in := elevator(rapid.SampledFrom(everyKind).Draw(t, "teeth"), numbers{
		"T2": spread(t, "T2", 1, 1e5), "omega2": spread(t, "omega2", 0.05, 400), "u": spread(t, "u", 1, 12.5), "L_h": spread(t, "L_h", 10, 5e5),
	})
	in["prefer"] = anySet(t)
	return sheettest.With(in, "mounting", sheet.Text(rapid.SampledFrom(mounting.Options()).Draw(t, "mounting").ID))
}

func TestAnyGivensEndInASoundDesign(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := anyGivens(t)
		r := sheettest.Run(t, Method, in)
		sheettest.Sound(t, r, in)
		of := func(id string) float64 { return sheettest.Of(t, r, id) }
		assert.InEpsilon(t, of("u_actual"), of("d2")/of("d1"), 1e-9)
		assert.InEpsilon(t, 0.25*of("m"), of("a_w")-(of("d_a1")+of("d_f2"))/2, 1e-6, "the clearance")
		assert.True(t, catalogs.GearCentreDistances.Has(of("a_w")) && catalogs.GearModules.Has(of("m")))
	})
}

func TestAnyPinsAreHonouredOrNamed(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) { sheettest.AnyPins(t, Method, anyGivens(t)) })
	rapid.Check(t, func(t *rapid.T) { sheettest.AnyPins(t, fed(Sliding, gearbox, nil), sheet.Inputs{}) })
	rapid.Check(t, func(t *rapid.T) { sheettest.AnyPins(t, fed(Sliding, gearbox, usualDuty), sheet.Inputs{}) })
}

func TestFedGivensMayLieOutsideTheRange(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var loads [2][3]float64
		for i := range loads {
			loads[i] = [3]float64{spread(t, "T2", 0.01, 1e8), spread(t, "omega2", 0.001, 1000), spread(t, "u", 0.5, 40)}
		}
		m := fed(Mounting(rapid.SampledFrom(mounting.Options()).Draw(t, "mounting").ID), loads, nil)
		r := sheettest.Run(t, m, nil)
		sheettest.Sound(t, r, nil)
		assert.Equal(t, sheettest.Of(t, r, "a.a_w"), sheettest.Of(t, r, "b.a_w"))
	})
}

func TestAReplacedRowEndsInADesignOrAFault(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := elevator(rapid.SampledFrom(everyKind).Draw(t, "teeth"), nil)
		in["prefer"] = anySet(t)
		worked := sheettest.Run(t, Method, in).Where(func(l *sheet.Line) bool { return l.HasValue() && l.Formula != nil })
		id := worked[rapid.IntRange(0, len(worked)-1).Draw(t, "row")].ID()
		source := rapid.SampledFrom([]string{"sqrt(0 - u)", "u/0", "0", "0 - u", "u", "1e30", "1/1e30"}).Draw(t, "formula")
		_, faults := Method.Run(sheettest.WithFormula(t, in, id, source))
		for _, fault := range faults {
			assert.False(t, fault.Internal, fault.Cause.In(lang.EN))
		}
	})
}

func TestOrdinaryAssignmentsPassAndLookRight(t *testing.T) {
	const count = 1500
	random := rand.New(rand.NewPCG(3, 3))
	between := func(low, high float64) float64 { return low * math.Pow(high/low, random.Float64()) }
	var advised, shifted, stray float64
	for i := range count {
		omega := between(2, 80)
		in := elevator(everyKind[i%3], numbers{"T2": 1000 * between(0.5, 15) / omega, "omega2": omega, "u": between(1.6, 6.3), "L_h": between(5000, 40000)})
		in["mounting"] = sheet.Text(mounting.Options()[i%4].ID)
		r := sheettest.Run(t, Method, in)
		require.Empty(t, sheettest.Failed(r), in)
		of := func(id string) float64 { return sheettest.Of(t, r, id) }
		for _, line := range r.Where(func(l *sheet.Line) bool { return l.Role == sheet.RoleAdvice && !l.On() }) {
			if id := line.ID(); id != "well_used" && id != "grade_speed" {
				advised += 1.0 / count
			}
		}
		// Hardened wheels are small for their load, and need coarser teeth.
		if of("HB2") <= 350 {
			require.LessOrEqual(t, of("m"), max(2, 0.04*of("a_w")), in)
		}
		require.Empty(t, r.Line("K_Fbeta").Caution(), in)
		shifted += math.Ceil(of("x1")) / count
		stray += math.Abs(of("u_actual")/of("u")-1) / count
	}
	assert.Less(t, advised, 0.02)
	assert.Less(t, shifted, 0.15)
	assert.Less(t, stray, 0.015)
}

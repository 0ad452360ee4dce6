package kinematics

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func laid(given numbers, layout ...string) sheet.Inputs {
	return sheettest.With(sheettest.Numbers(given), "layout", sheet.Words(layout...))
}

func belted(given numbers) sheet.Inputs { return laid(given, VBelt, "cylindrical-1", coupling) }

// cycling gives a load diagram as it is typed, a torque and a time in turn.
func cycling(in sheet.Inputs, cells ...string) sheet.Inputs {
	var steps []sheet.Value
	for step := range slices.Chunk(cells, 2) {
		steps = append(steps, sheet.Words(step...))
	}
	return sheettest.With(in, "load_steps", sheet.List(steps...))
}

func equivalently(in sheet.Inputs) sheet.Inputs {
	return sheettest.With(in, "motor_basis", sheet.Text(basisEquivalent))
}

func TestAssignmentsAsHandedOut(t *testing.T) {
	const rated = 30000 * 7.5 / (math.Pi * 1455)
	heavy := func(more numbers) sheet.Inputs { return sheettest.With(belted(more), "n_sync", sheet.Number(1000)) }
	for name, c := range map[string]struct {
		in   sheet.Inputs
		want numbers
	}{
		"torque and ω":           {belted(numbers{"T_out": 400, "omega_out": 10}), numbers{"P_out": 4, "shaft3.T": 400}},
		"motor and speed":        {belted(numbers{"P_motor": 7.5, "n_motor": 1455, "n_out": 150, "max_load": 90}), numbers{"shaft0.T": rated, "shaft3.n": 150}},
		"named motor and ratios": {named(belted(numbers{"stage1.u": 2.5, "stage2.u": 4}), "4А132S4У3"), numbers{"shaft0.T": rated, "n_out": 145.5}},
		"motor and a worm":       {laid(numbers{"P_motor": 3, "n_motor": 1400, "stage2.u": 20}, coupling, "worm-1"), numbers{"P_out": 3 * 0.98 * 0.8 * 0.99 * 0.99}},
		"motor and gearbox":      {laid(numbers{"P_motor": 3, "n_motor": 950, "n_out": 120, "n_low": 96}, gearbox, OpenChain), numbers{"shaft0.low.P": 3}},
		"a day's use":            {conveyor(numbers{"years": 5, "K_day": 0.5}), numbers{"L_h": 21900}},
		"mixed times":            {cycling(conveyor(nil), "1", "15 с", "0,5", "0,75 хв"), numbers{"step1.time": 0.25, "mu_H": 0.25 + 0.125*0.75}},
		"whole per cent":         {cycling(conveyor(nil), "1", "30", "0,5", "70"), numbers{"step2.time": 0.7}},
		"per cent":               {cycling(conveyor(nil), "1", "30 %", "0,5", "70 %"), numbers{"step2.time": 0.7}},
		// P_req = 5.76 kW. By heat 1.5 kW would do, but 2.2 times that does not pull the first step.
		"heaviest step":       {equivalently(cycling(conveyor(numbers{"n_sync": 1500}), "1", "1", "0", "15")), numbers{"K_eq": 0.25, "P_motor": 3}},
		"no diagram to go by": {equivalently(conveyor(nil)), numbers{"P_motor": 5.5}},
		// The 11 kW motor is all but fully loaded, and starts with 1.2 of its torque.
		"start assumed":                {heavy(numbers{"P_out": 9.4, "n_out": 100}), numbers{"P_motor": 11}},
		"start given":                  {heavy(numbers{"P_out": 9.4, "n_out": 100, "K_start": 1.3}), numbers{"P_motor": 15}},
		"overload of the diagram":      {cycling(conveyor(nil), "2,6", "0,003", "1", "1"), numbers{"K_peak": 2.6}},
		"overload of an unknown motor": {conveyor(numbers{"n_motor": 1200}), numbers{"K_peak": 2.2}},
		// 1435/302 = 4.75 lies 5.3 % from 5.
		"wider tolerance":      {driving(302, numbers{"n_sync": 1500, "speed_tolerance": 6}, coupling, "cylindrical-1"), numbers{"stage2.u": 5}},
		"chain forced by pins": {driving(71.5, numbers{"n_motor": 1430, "stage2.u": 4}, coupling, "cylindrical-1", OpenChain), numbers{"stage3.u": 5}},
	} {
		t.Run(name, func(t *testing.T) {
			r := run(t, c.in)
			assert.Empty(t, sheettest.Failed(r))
			for id, want := range c.want {
				assert.InEpsilon(t, want, sheettest.Of(t, r, id), 1e-9, id)
			}
			sheettest.Legible(t, r)
			sheettest.Pinnable(t, Method, c.in)
		})
	}
}

func TestStartingIsAdviceUntilItIsAsked(t *testing.T) {
	in := named(belted(numbers{"P_out": 9.4, "n_out": 100}), "4A160S6")
	advised := run(t, in)
	assert.True(t, advised.OK())
	assert.False(t, advised.Verdict("motor_start").On())
	assert.Equal(t, []string{"motor_start"}, sheettest.Failed(run(t, sheettest.With(in, "K_start", sheet.Number(1.3)))))
}

func TestPinsForceAChainOnlyToSix(t *testing.T) {
	forced := func(speed float64) *sheet.Result {
		return run(t, driving(speed, numbers{"n_motor": 1430, "stage2.u": 4}, coupling, "cylindrical-1", OpenChain))
	}
	assert.False(t, forced(71.5).Verdict("stage3.u_recommended").On())
	assert.Equal(t, []string{"stage3.u_limit"}, sheettest.Failed(forced(55)))
}

func TestAnOpenGearTakesItsOwnShare(t *testing.T) {
	for _, set := range []prefer.Set{prefer.Compact, prefer.Usual} {
		for _, kind := range []string{OpenGear, OpenBevel} {
			r := run(t, sheettest.With(driving(35, nil, VBelt, "cylindrical-1", kind), prefer.Given.ID, set.Value()))
			assert.True(t, r.OK())
			assert.Nil(t, r.Verdict("stage3.u_recommended"), "only advice that fails is shown")
			assert.Greater(t, sheettest.Of(t, r, "stage3.u"), sheettest.Of(t, r, "stage1.u"))
		}
	}
}

func TestIncompleteAssignmentsAreRefused(t *testing.T) {
	unloaded := func(in sheet.Inputs) sheet.Inputs { return sheettest.With(in, "torque_basis", sheet.Text(basisMotor)) }
	for cause, c := range map[string]struct {
		in sheet.Inputs
		id string
	}{
		"every stage's ratio":    {belted(numbers{"P_motor": 4, "n_motor": 1430, "stage1.u": 2}), "n_out"},
		"not given":              {named(belted(numbers{"P_out": 4}), "4A132S4"), "n_out"},
		"a motor is needed":      {unloaded(belted(numbers{"P_motor": 4, "n_out": 100})), "n_motor"},
		"but one is given":       {unloaded(conveyor(nil)), "F"},
		"each must be 1 or more": {cycling(conveyor(nil), "1", "0,5", "0,5", "5"), "load_steps"},
		"not a unit of time":     {cycling(conveyor(nil), "1", "5 кг"), "load_steps"},
		"Accepted: 1.5 to 4":     {cycling(conveyor(numbers{"K_peak": 1.2}), "1,5", "1", "1", "9"), "K_peak"},
	} {
		fault := sheettest.Refused(t, Method, c.in)
		assert.Contains(t, fault.IDs, c.id, cause)
		assert.Contains(t, fault.Message().In(lang.EN), cause)
	}
}

func TestNoUnitIsGuessedForATime(t *testing.T) {
	for _, given := range []numbers{{"years": 5, "K_day": 8}, {"L_h": 5}, {"years": 20000}} {
		assert.NotContains(t, sheettest.Refused(t, Method, conveyor(given)).Message().In(lang.EN), "Perhaps")
	}
}

func TestTheFormShowsTheLoadLimitInUse(t *testing.T) {
	for _, set := range []prefer.Set{prefer.Compact, prefer.Usual} {
		in := sheettest.With(conveyor(nil), prefer.Given.ID, set.Value())
		groups := Method.Groups(in)
		fields := groups[len(groups)-1].Ways[0].Fields
		at := slices.IndexFunc(fields, func(q *sheet.Quantity) bool { return q.ID == maxLoad.ID })
		require.GreaterOrEqual(t, at, 0)
		assert.Equal(t, sheettest.Of(t, run(t, in), maxLoad.ID), fields[at].Default.Num)
	}
}

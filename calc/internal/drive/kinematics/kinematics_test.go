package kinematics

import (
	"maps"
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

type numbers = map[string]float64

// conveyor is the guide's belt conveyor with some more inputs.
func conveyor(more numbers) sheet.Inputs {
	in := maps.Clone(examples[0].Inputs)
	maps.Copy(in, sheettest.Numbers(more))
	return in
}

// driving turns a shaft with 3 kW.
func driving(speed float64, more numbers, layout ...string) sheet.Inputs {
	in := sheettest.Numbers(numbers{"P_out": 3, "n_out": speed})
	maps.Copy(in, sheettest.Numbers(more))
	in["layout"] = sheet.Words(layout...)
	return in
}

func named(in sheet.Inputs, motor string) sheet.Inputs {
	return sheettest.With(in, "motor", sheet.Text(motor))
}

func run(t sheettest.T, in sheet.Inputs) *sheet.Result {
	t.Helper()
	return sheettest.RunSound(t, Method, in)
}

func prose(r *sheet.Result) string {
	var all strings.Builder
	for line := range r.Lines() {
		all.WriteString(line.Note.In(lang.EN) + "\n")
	}
	return all.String()
}

func TestPassingDrives(t *testing.T) {
	diagram := sheet.List(sheet.Numbers(1, 0.2), sheet.Numbers(0.8, 0.3), sheet.Numbers(0.55, 0.5))
	const muH = 0.2 + 0.512*0.3 + 0.166375*0.5
	sprocket := sheettest.Numbers(numbers{"F": 4000, "V": 0.5, "z_sprocket": 8, "t_sprocket": 100})
	byOmega := sheettest.Numbers(numbers{"P_out": 5, "omega_out": 4})
	sprocket["layout"], byOmega["layout"] = conveyorLayout, conveyorLayout
	for name, c := range map[string]struct {
		in          sheet.Inputs
		want        numbers
		motor, says string
	}{
		"the guide's choice": {conveyor(nil), numbers{"d_motor": 32, "L_h": 20000}, "4A112M4", "4A100L2 is dropped: the ratio of the fast stage, 7.1, is outside the recommended 2…6.3"},
		"sprocket":           {sprocket, numbers{"P_out": 2, "n_out": 37.5}, "", ""},
		"angular speed":      {byOmega, numbers{"n_out": 120 / math.Pi, "shaft4.T": 1250}, "", ""},
		"shifts":             {conveyor(numbers{"years": 5, "shifts": 3, "days": 300}), numbers{"L_h": 5 * 300 * 7 * 3}, "", ""},
		"use factors":        {conveyor(numbers{"years": 5, "K_year": 0.8, "K_day": 0.3}), numbers{"L_h": 10512}, "", ""},
		"load diagram": {
			sheettest.With(conveyor(nil), "load_steps", diagram),
			numbers{"mu_H": muH, "mu_F": 0.2 + 0.262144*0.3 + 0.166375*0.166375*0.5, "K_E": math.Cbrt(muH)}, "", "",
		},
		"no overload":     {conveyor(numbers{"max_load": 100}), numbers{"P_motor": 7.5}, "4A132S4", ""},
		"motor pinned":    {named(conveyor(nil), "4а132м6"), numbers{"P_motor": 7.5, "n_motor": 970}, "4A132M6", ""},
		"other series":    {named(conveyor(nil), "АИР112М4"), numbers{"n_motor": 1432}, "АИР112M4", "no figures"},
		"power pinned":    {conveyor(numbers{"P_motor": 11}), numbers{"n_motor": 1460}, "4A132M4", ""},
		"a maker's speed": {conveyor(numbers{"n_motor": 960}), nil, "4A132S6", "gives the motor 4A132S6 965"},
		"odd speed":       {conveyor(numbers{"n_motor": 1200}), numbers{"shaft0.n": 1200}, customMotor, "not taken from the catalogue"},
		"odd power":       {conveyor(numbers{"P_motor": 6}), numbers{"n_motor": 1445}, customMotor, "speed is a guess"},
		"odd, yet named":  {named(conveyor(numbers{"n_motor": 1200}), "4A112M4"), nil, "4A112M4", "but the calculation takes"},
		"own motor":       {named(conveyor(numbers{"F": 45000, "P_motor": 45, "n_motor": 1475}), "M3BP 225"), numbers{"P_motor": 45}, "M3BP 225", ""},
		// 37.83/3 = 12.6 = 4·3.15
		"belt pinned": {conveyor(numbers{"stage1.u": 3, "n_sync": 1500}), numbers{"stage2.u": 4, "stage3.u": 3.15}, "", ""},
		// 37.83/2.4 = 15.8: 4.47 → 4.5, 3.5 → 3.55
		"guess pinned": {conveyor(numbers{"u_flex_0": 2.4, "n_sync": 1500}), numbers{"stage2.u": 4.5, "stage3.u": 3.55}, "", ""},
		// 18.9/6.3 = 3.0 → 3.15
		"fast stage pinned": {conveyor(numbers{"stage2.u": 6.3, "n_sync": 1500}), numbers{"stage3.u": 3.15}, "", ""},
		// 1430/71.5 = 20 = 2·5·2
		"two open drives": {driving(71.5, numbers{"n_sync": 1500}, "friction", "cylindrical-1", "chain"), numbers{"stage2.u": 5}, "", ""},
		"one of two pinned": {
			driving(71.5, numbers{"n_sync": 1500, "stage3.u": 2.5}, "v-belt", "cylindrical-1", "chain"),
			numbers{"stage1.u": 2, "stage2.u": 4}, "", "",
		},
		// 1430/57.2 = 25
		"worm": {driving(57.2, numbers{"n_sync": 1500}, "coupling", "worm-1"), numbers{"stage2.u": 25, "stage2.efficiency": 0.8}, "", ""},
		// 1435/302 = 4.75 lies 5 % from both 4.5 and 5.
		"between standards": {driving(302, numbers{"n_sync": 1500}, "coupling", "cylindrical-1"), numbers{"stage2.u": 4.75}, "", "outside the series"},
		// 1.19 lies between two steps of the series, and only 750 rpm keeps the low gear below 6.3.
		"low gear between standards": {driving(75, numbers{"n_low": 63}, "coupling", gearbox, "chain"), numbers{"n_motor": 720}, "", "outside the series"},
		"low gear":                   {driving(120, numbers{"n_low": 96, "stage2.u": 4}, "coupling", gearbox, "chain"), numbers{"stage2.u_low": 5, "shaft3.low.P": 2.4}, "", ""},
	} {
		t.Run(name, func(t *testing.T) {
			r := run(t, c.in)
			assert.Empty(t, sheettest.Failed(r))
			for id, want := range c.want {
				assert.InEpsilon(t, want, sheettest.Of(t, r, id), 1e-9, id)
			}
			if c.motor != "" {
				assert.Equal(t, c.motor, r.Line("motor").Text)
			}
			assert.Contains(t, prose(r), c.says)
			sheettest.Legible(t, r)
			sheettest.Pinnable(t, Method, c.in)
		})
	}
}

func TestAFailureSaysWhatToChange(t *testing.T) {
	for _, c := range []struct {
		in            sheet.Inputs
		check, remedy string
	}{
		{conveyor(numbers{"F": 60000}), "motor_load", "pin P_motor and n_motor"},
		{conveyor(numbers{"P_motor": 3}), "motor_load", "at least 5.144"},
		{conveyor(numbers{"F": 25000, "n_sync": 750}), "motor_load", "faster motor"},
		{driving(30, nil, "coupling", "cylindrical-1"), "output_speed", "Add a belt or a chain, or take another reducer (these suit: worm reducer, two-stage cylindrical"},
		{driving(300, nil, "v-belt", "cylindrical-2"), "stage1.u_limit", "Put a coupling in place"},
		{conveyor(numbers{"stage2.u": 30, "n_sync": 750}), "stage1.u_limit", "u_2\u00a0=\u00a030"},
		{driving(30, numbers{"n_sync": 3000}, "cylindrical-2"), "output_speed", "release"},
		{driving(200, numbers{"n_low": 20}, gearbox, "chain"), "stage1.u_low_limit", "Bring the speeds closer"},
	} {
		check := run(t, c.in).Verdict(c.check)
		require.True(t, check.Failed(), c.remedy)
		assert.Contains(t, check.Remedy().In(lang.EN), c.remedy)
	}
}

func TestUnusualRatiosPassWithAdvice(t *testing.T) {
	r := run(t, driving(100, nil, "coupling", "cylindrical-1"))
	assert.True(t, r.OK())
	assert.Equal(t, 7.1, sheettest.Of(t, r, "u_reducer"))
	assert.False(t, r.Verdict("reducer_recommended").On())
}

func TestAPinnedRatioPastItsLimitOnlyWarns(t *testing.T) {
	r := run(t, conveyor(numbers{"stage2.u": 9}))
	assert.True(t, r.OK())
	assert.False(t, r.Verdict("stage2.u_limit").On())
}

func TestRefusals(t *testing.T) {
	for cause, c := range map[string]struct {
		in  sheet.Inputs
		ids []string
	}{
		"no reducer":               {driving(50, nil, "v-belt", "chain"), []string{"layout"}},
		"after the reducer":        {driving(50, nil, OpenGear, "worm-1"), []string{"layout"}},
		"one reducer":              {driving(50, nil, "worm-1", "worm-1"), []string{"layout"}},
		"needs the two-speed":      {conveyor(numbers{"V_low": 0.5}), []string{"V_low"}},
		"below the main":           {driving(50, numbers{"n_low": 50}, gearbox), []string{"n_low", "n_out"}},
		"not given":                {driving(50, nil, gearbox), []string{"n_low"}},
		"n_low alone":              {driving(50, numbers{"n_low": 40, "V_low": 1}, gearbox), []string{"V_low"}},
		"above the high gear":      {driving(200, numbers{"n_low": 150, "stage1.u": 4, "stage1.u_low": 3}, gearbox), []string{"stage1.u_low", "stage1.u"}},
		"sum to 0.9":               {sheettest.With(conveyor(nil), "load_steps", sheet.List(sheet.Numbers(1, 0.5), sheet.Numbers(0.5, 0.4))), []string{"load_steps"}},
		"at least one torque":      {sheettest.With(conveyor(nil), "load_steps", sheet.List(sheet.Numbers(0, 1))), []string{"load_steps"}},
		"fit in a day":             {conveyor(numbers{"years": 5, "shifts": 3, "shift_hours": 12}), []string{"shift_hours", "shifts"}},
		"nearest is “4A112M4”":     {named(conveyor(nil), "4A112M4U"), []string{"motor"}},
		"synchronous speed of":     {named(conveyor(numbers{"n_sync": 1000}), "4A112M4"), []string{"motor", "n_sync"}},
		"not of the given series":  {named(examples[1].Inputs, "4A132M6"), []string{"motor", "motor_series"}},
		"cannot exceed":            {conveyor(numbers{"n_sync": 1000, "n_motor": 1445}), []string{"n_motor", "n_sync"}},
		"no drive outside the red": {driving(50, numbers{"u_flex_0": 2}, "worm-1"), []string{"u_flex_0", "layout"}},
	} {
		fault := sheettest.Refused(t, Method, c.in)
		assert.Equal(t, c.ids, fault.IDs, cause)
		assert.Contains(t, fault.Message().In(lang.EN), cause)
	}
}

func TestPinsFollowTheirElement(t *testing.T) {
	before := driving(50, numbers{"stage1.u": 3, "stage3.u": 4, "stage4.efficiency": 0.99}, "v-belt", "cylindrical-2", "coupling")
	carried, dropped := Method.Carry(before, sheettest.With(before, "layout", sheet.Words("coupling", "chain", "cylindrical-2")))
	assert.Equal(t, driving(50, numbers{"stage4.u": 4, "stage1.efficiency": 0.99}, "coupling", "chain", "cylindrical-2"), carried)
	assert.Equal(t, []string{"stage1.u"}, dropped)
}

func BenchmarkKinematics(b *testing.B) {
	for name, in := range map[string]sheet.Inputs{
		"conveyor":            examples[0].Inputs,
		"three-stage-chain":   driving(10, nil, "coupling", "cylindrical-3", "chain"),
		"three-stage-coupled": driving(15, nil, "coupling", "cylindrical-3", "coupling"),
	} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, faults := Method.Run(in); faults != nil {
					b.Fatal(faults)
				}
			}
		})
	}
}

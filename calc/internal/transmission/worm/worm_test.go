package worm

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

type numbers = map[string]float64

func givens(p1, omega1, u float64, pins numbers) sheet.Inputs {
	inputs := sheettest.Numbers(pins)
	inputs["P1"], inputs["omega1"], inputs["u"] = sheet.Number(p1), sheet.Number(omega1), sheet.Number(u)
	return inputs
}

// guide is the printed example's assignment.
func guide(pins numbers) sheet.Inputs {
	return sheettest.With(givens(7.8, 147, 10, pins), "wheel_material", sheet.Text("БрО10Ф1/sand"))
}

// inDrive works a stage that is fed as a drive would feed it.
func inDrive(t sheettest.T, p1, omega1, u float64, duty stage.Duty, pins numbers) *sheet.Result {
	t.Helper()
	host := *Method
	host.Form = sheet.Form()
	host.Work = func(s *sheet.Sheet) {
		shaft := s.Part("shaft.", lang.Text{})
		duty.In.Power, duty.In.Omega = shaft.State(power, sheet.Number(p1)), shaft.State(omega, sheet.Number(omega1))
		duty.Ratio, duty.Life = shaft.State(ratio, sheet.Number(u)), shaft.State(life, sheet.Number(20000))
		duty.Efficiency, duty.Bearings = s.Part("stage.", lang.Text{}).State(eta, sheet.Number(0.8)), shaft.State(eta, sheet.Number(0.99))
		duty.Out.Torque = shaft.State(torque, sheet.Number(1000*p1*0.8*0.99*u/omega1))
		Design(s, duty)
	}
	return sheettest.Run(t, &host, sheettest.Numbers(pins))
}

func TestASmallPinnedDistanceFailsContactAndNamesTheSize(t *testing.T) {
	for _, size := range []float64{20, 40, 100, 125, 133} {
		r := sheettest.Run(t, Method, guide(numbers{"a_w": size}))
		require.True(t, r.Verdict("contact").Failed(), size)
		assert.Contains(t, r.Verdict("contact").Remedy().In(lang.EN), "160\u00a0mm", size)
	}
}

func TestPinsThatClashAreBothNamed(t *testing.T) {
	assert.Subset(t, sheettest.Refused(t, Method, guide(numbers{"a_w": 160, "m": 2})).IDs, []string{"a_w", "m"})
	assert.Subset(t, sheettest.Refused(t, Method, guide(numbers{"b2": 120, "m": 6.3})).IDs, []string{"b2", "m"})
	fastIron := sheettest.With(guide(nil), "wheel_material", sheet.Text("СЧ15/sand"))
	assert.Equal(t, []string{"wheel_material", "omega1"}, sheettest.Refused(t, Method, fastIron).IDs)
}

func TestAllowedStressesFollowTheGuidesTable(t *testing.T) {
	// At P1 = 1, ω1 = 40, u = 40 the high estimate is 0.62·∛40 = 2.1204 m/s.
	for _, c := range []struct {
		rim, steel                     string
		contact, bending, peakH, peakF float64
	}{
		{"БрО10Ф1/sand", "40Х/surface hardened", 1.198 * 0.75 * 230, 53.4, 560, 112},
		{"БрА9Ж3Л/chill", "20Х/carburised", 300 - 53.01, 97.5, 460, 184},
		{"ЛЦ23А6Ж3Мц2/sand", "45/improved", 250 - 53.01, 97, 520, 208},
		{"СЧ15/sand", "20Х/carburised", 200 - 74.21, 69.3, 519.75, 236.25},
	} {
		inputs := givens(1, 40, 40, nil)
		inputs["wheel_material"], inputs["worm_steel"], inputs["z2"] = sheet.Text(c.rim), sheet.Text(c.steel), sheet.Number(40)
		r := sheettest.Run(t, Method, inputs)
		for id, want := range (numbers{"sigma_HP": c.contact, "sigma_FP": c.bending, "sigma_HP_max": c.peakH, "sigma_FP_max": c.peakF}) {
			assert.InEpsilon(t, want, sheettest.Of(t, r, id), 0.001, "%s %s", c.rim, id)
		}
	}
}

func TestTheUsualSetsFollowFromTheRules(t *testing.T) {
	for _, row := range catalogs.WormSets.Rows() {
		s := guidePage().On(new(sheet.Sheet))
		s.State(ratio, sheet.Number(row.Num("u")))
		f := newFinder(s, stage.Duty{})
		assert.Equal(t, []float64{row.Num("z1"), row.Num("z2"), row.Num("q")}, []float64{f.Of(starts), f.z2, f.q})
		f.Close()
	}
}

func TestCoolingGoesFromRibsToAFanToACoil(t *testing.T) {
	// The guide's gear loses 787 W.
	for _, c := range []struct {
		area   float64
		way    string
		ribbed bool
	}{{1, natural, false}, {0.6, natural, true}, {0.3, fan, true}, {0.1, coil, true}} {
		r := sheettest.Run(t, Method, guide(numbers{"A_housing": c.area, "rho": 1.3333}))
		assert.True(t, r.OK(), c.area)
		assert.Equal(t, c.way, r.Line("cooling").Text)
		assert.Equal(t, c.ribbed, sheettest.Of(t, r, "A_ribs") > 0)
		if c.way == coil {
			assert.InDelta(t, 0.7874-30*60*0.17/1000, sheettest.Of(t, r, "P_coil"), 0.01)
		}
	}
	assert.Equal(t, []string{"heat"}, sheettest.Failed(sheettest.Run(t, Method, guide(numbers{"A_housing": 0.3, "K_t": 15}))))
	assert.Equal(t, []string{"heat"}, sheettest.Failed(sheettest.Run(t, Method, guide(numbers{"A_housing": 0.6, "A_ribs": 0}))))
}

func TestSelfLockingAndPosition(t *testing.T) {
	slow := sheettest.Run(t, Method, givens(0.05, 2, 80, nil))
	assert.True(t, slow.Line("self_locking").On())
	assert.Less(t, sheettest.Of(t, slow, "eta_mesh"), 0.5)
	assert.Equal(t, "below", slow.Line("worm_position").Text)
	fast := sheettest.Run(t, Method, guide(nil))
	assert.False(t, fast.Line("self_locking").On())
	assert.Equal(t, "above", fast.Line("worm_position").Text, "147·63/2000 = 4.6 m/s")
}

func TestASteppedSizeNamesItsCheck(t *testing.T) {
	a := sheettest.Run(t, Method, guide(numbers{"sigma_FP": 9})).Line("a_w")
	assert.Greater(t, a.Num, 160.0)
	assert.Contains(t, a.Note.In(lang.EN), "bending strength")
}

func TestADriveSetsTheAimAndTheLeastSize(t *testing.T) {
	assert.Equal(t, 41.0, sheettest.Of(t, inDrive(t, 3, 150, 20, stage.Duty{Aim: 20.6}, nil), "z2"))
	assert.Equal(t, 39.0, sheettest.Of(t, inDrive(t, 3, 150, 20, stage.Duty{Aim: 15}, nil), "z2"), "38 would miss the ratio by 5 %")

	crowded := stage.Duty{Least: 190, Crowded: &sheet.Line{Q: rimWidth}}
	r := inDrive(t, 3, 150, 20, crowded, nil)
	assert.Equal(t, 200.0, sheettest.Of(t, r, "a_w"))
	assert.Contains(t, r.Line("a_w").Note.In(lang.EN), rimWidth.Name.In(lang.EN))
	assert.Equal(t, 160.0, sheettest.Of(t, inDrive(t, 3, 150, 20, crowded, numbers{"a_w": 160}), "a_w"))
}

func BenchmarkDesign(b *testing.B) {
	for name, inputs := range map[string]sheet.Inputs{"usual": guide(nil), "refitted": givens(4, 150, 20, numbers{"a_w": 140})} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for range b.N {
				if _, faults := Method.Run(inputs); faults != nil {
					b.Fatal(faults)
				}
			}
		})
	}
}

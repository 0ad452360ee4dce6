package drive

import (
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// withEveryReducer tries a property on ordinary assignments of each reducer and book, then on any.
func withEveryReducer(t *testing.T, holds func(t sheettest.T, in sheet.Inputs, variant int)) {
	reducers := catalogs.Reducers.Rows()
	for i := range reducers {
		for variant, in := range ordinary(&reducers[i], 10) {
			holds(t, in, variant)
			holds(t, by(courseBooks[variant%len(courseBooks)], in), variant)
		}
	}
	rapid.Check(t, func(t *rapid.T) { holds(t, anyAssignment(t), rapid.IntRange(0, 9).Draw(t, "variant")) })
}

func linesEnding(r *sheet.Result, suffix string) []*sheet.Line {
	return r.Where(func(l *sheet.Line) bool { return l.HasValue() && strings.HasSuffix(l.ID(), suffix) })
}

// wording is all the Ukrainian sentences of a drive.
func wording(r *sheet.Result) string {
	var all strings.Builder
	for line := range r.Lines() {
		all.WriteString(line.Note.In(lang.UK) + "\n")
	}
	return all.String()
}

func TestAShaftHasOneTorque(t *testing.T) {
	withEveryReducer(t, func(t sheettest.T, in sheet.Inputs, variant int) {
		if variant%3 == 0 {
			in = sheettest.With(in, "torque_basis", sheet.Text("rated"))
		}
		r := sheettest.Run(t, Method, in)
		for _, st := range kinematics.Stages(in) {
			for _, gear := range []string{"", lowPrefix} {
				own := slices.IndexFunc(r.Sheets, func(s *sheet.Sheet) bool { return s.Prefix == st.Prefix()+gear })
				if own < 0 {
					continue
				}
				of := func(id string) float64 { return r.Sheets[own].Find(id).Num }
				driving := sheettest.Of(t, r, kinematics.ShaftPrefix(st.Number-1)+gear+"T")
				driven := sheettest.Of(t, r, kinematics.ShaftPrefix(st.Number)+gear+"T")
				same := func(table, torque float64) { assert.InEpsilon(t, table, torque, 1e-9, st.Prefix()+gear) }
				switch st.Kind {
				case kinematics.Cylindrical:
					same(driven, of("F_t")*of("d2")/2000)
				case kinematics.Bevel:
					// The method takes the mean diameter as 0.857 of the outer one.
					assert.InEpsilon(t, driven, of("F_t")*of("d_m2")/2000, 0.01)
				case kinematics.Worm:
					same(driving, of("F_t1")*of("d1")/2000)
					same(driven, of("F_t2")*of("d2")/2000)
					same(driven, of("T2"))
					same(driven, of("T2_0"))
				case kinematics.OpenChain, kinematics.ClosedChain:
					// A chain's mean arm is that of a circle as long as its polygon.
					same(driving, of("F_t")*of("z1")*of("t")/(2000*math.Pi))
				case kinematics.VBelt, "flat-belt", "poly-v-belt", "toothed-belt":
					same(driving, of("T1"))
				}
			}
		}
	})
}

func TestTheMotorBearsTheWormsOwnLosses(t *testing.T) {
	withEveryReducer(t, func(t sheettest.T, in sheet.Inputs, _ int) {
		r := sheettest.Run(t, Method, in)
		table, allowed := sheettest.Of(t, r, "load"), 112.0
		if in["book"].Text != "" {
			allowed = 105
		}
		load := table
		for _, st := range kinematics.Stages(in) {
			if st.Kind == kinematics.Worm {
				taken := sheettest.Of(t, r, kinematics.ShaftPrefix(st.Number)+"P") / sheettest.Of(t, r, st.Prefix()+"P1")
				load *= max(1, taken/sheettest.Of(t, r, st.Prefix()+"eta"))
			}
		}
		if load == table {
			assert.Nil(t, r.Line("load_actual"))
			return
		}
		assert.InEpsilon(t, load, sheettest.Of(t, r, "load_actual"), 1e-9)
		assert.Equal(t, load > allowed, r.Verdict("motor_load_actual").Failed())
		if sheettest.Of(t, r, "P_motor") < 15 {
			assert.LessOrEqual(t, load, allowed, "a stronger motor is in the catalogue")
		}
	})
}

func TestAWormWheelTakesTheTablesTorque(t *testing.T) {
	in := driving(3, 45, nil, "coupling", "worm-1", "chain")
	r := run(t, in)
	assert.InDelta(t, 344, sheettest.Of(t, r, "stage2.T2"), 0.5)

	r = run(t, sheettest.With(in, "stage2.eta_0", sheet.Number(0.9)))
	assert.InDelta(t, 344, sheettest.Of(t, r, "stage2.T2"), 0.5)
	assert.InEpsilon(t, 0.9*sheettest.Of(t, r, "stage2.u")*sheettest.Of(t, r, "shaft1.T"), sheettest.Of(t, r, "stage2.T2_0"), 1e-9)
}

func TestAMotorThatTheWormOverloadsGivesWayUnlessPinned(t *testing.T) {
	// The friction angle is pinned, so that the figures do not rest on its table.
	in := driving(1.2, 50, numbers{"stage2.rho": 1.98}, "v-belt", "worm-1", "coupling")
	pinned := run(t, sheettest.With(in, "P_motor", sheet.Number(1.5)))
	assert.InDelta(t, 110.7, sheettest.Of(t, pinned, "load"), 0.05)
	assert.InDelta(t, 117, sheettest.Of(t, pinned, "load_actual"), 0.5)
	assert.Equal(t, []string{"motor_load_actual"}, sheettest.Failed(pinned))

	r := run(t, in)
	assert.Empty(t, sheettest.Failed(r))
	assert.Equal(t, 2.2, sheettest.Of(t, r, "P_motor"))
	assert.Regexp(t, "1,5.кВт не підходить", wording(r))
	sheettest.Pinnable(t, Method, in)

	assert.Equal(t, 1.5, sheettest.Of(t, run(t, sheettest.With(in, "max_load", sheet.Number(120))), "P_motor"))
}

func TestHoursADaySetEveryShiftFactor(t *testing.T) {
	days := []struct {
		given        numbers
		shifts, mode float64
	}{
		{numbers{"K_year": 0.8, "K_day": 8.0 / 24}, 1, 1}, {numbers{"K_year": 0.8, "K_day": 0.34}, 2, 1.25},
		{numbers{"K_year": 0.8, "K_day": 16.0 / 24}, 2, 1.25}, {numbers{"K_year": 0.8, "K_day": 0.7}, 3, 1.5}, {numbers{"shifts": 3}, 3, 1.5},
	}
	withEveryReducer(t, func(t sheettest.T, in sheet.Inputs, variant int) {
		day := days[variant%len(days)]
		in = sheettest.With(in, "years", sheet.Number(3))
		for id, v := range day.given {
			in[id] = sheet.Number(v)
		}
		r := sheettest.Run(t, Method, in)
		for _, line := range linesEnding(r, "shifts") {
			assert.Equal(t, day.shifts, line.Num, line.ID())
		}
		for _, line := range linesEnding(r, ".K_mode") {
			assert.Equal(t, day.mode, line.Num, line.ID())
		}
		for _, line := range linesEnding(r, ".C_p") {
			// Only a V-belt has a rating P0. The other belts divide by their factor, and so does Sheinblit's.
			factor := catalogs.TractionDutyFactor
			if line.Sheet.Find("P0") != nil && in["book"].Text != "sheinblit" {
				factor = catalogs.BeltDutyFactor
			}
			assert.Equal(t, factor("medium", day.shifts).Value, line.Num, line.ID())
		}
	})
}

func TestABeltsShiftsCanBePinned(t *testing.T) {
	for _, life := range []numbers{{"L_h": 9000}, {"years": 5, "K_year": 0.8, "K_day": 1}} {
		life["stage1.shifts"] = 2
		assert.Equal(t, 1.2, sheettest.Of(t, run(t, driving(4, 40, life, "v-belt", "cylindrical-1", "chain")), "stage1.C_p"))
	}
}

func TestAMachineHasOneKindOfLoad(t *testing.T) {
	kinds := []struct {
		shocks         stage.Shocks
		chain, bearing float64
		belt           string
	}{
		{stage.Unstated, 1, 1.25, "medium"}, {stage.Calm, 1, 1, "light"}, {stage.Light, 1.2, 1.25, "medium"},
		{stage.Moderate, 1.5, 1.4, "medium"}, {stage.Heavy, 1.8, 2.5, "very-heavy"},
	}
	// With the life in hours, nothing is known of the shifts either.
	claim := regexp.MustCompile(`спокійн|поштовх|удар|стал(е|им)[ .]|змінне|одну зміну`)
	withEveryReducer(t, func(t sheettest.T, in sheet.Inputs, variant int) {
		kind := kinds[variant%len(kinds)]
		if kind.shocks != stage.Unstated {
			in = sheettest.With(in, "shocks", sheet.Text(string(kind.shocks)))
		}
		r := sheettest.Run(t, Method, in)
		for suffix, want := range map[string]float64{".K_d": kind.chain, ".K_safety": kind.bearing} {
			for _, line := range linesEnding(r, suffix) {
				// A toothed belt has a K_d of its own, which goes by its duty.
				if line.Sheet.Find("duty") == nil {
					assert.Equal(t, want, line.Num, line.ID())
				}
			}
		}
		for _, st := range kinematics.Stages(in) {
			if strings.HasSuffix(st.Kind, "-belt") {
				assert.Equal(t, kind.belt, r.Line(st.Prefix()+"duty").Text)
			}
		}
		assert.Empty(t, claim.FindString(strings.ReplaceAll(wording(r), kind.shocks.Reason().In(lang.UK), "")))
	})
}

func TestHeavyShocksAreDesignedFor(t *testing.T) {
	in := driving(4, 40, nil, "v-belt", "cylindrical-1", "chain")
	usual, heavy := run(t, in), run(t, sheettest.With(in, "shocks", sheet.Text("heavy")))
	require.Empty(t, sheettest.Failed(heavy))
	for _, id := range []string{"stage3.Q", "shaft2.bearingA.C"} {
		assert.Greater(t, sheettest.Of(t, heavy, id), sheettest.Of(t, usual, id), id)
	}
}

func TestTheDiagramsPeakReachesEveryOverloadCheck(t *testing.T) {
	in := driving(3, 45, nil, "coupling", "worm-1", "chain")
	for peak, want := range map[float64][2]float64{1.5: {2.2, 2.2}, 2.8: {2.8, 2.8}} {
		r := run(t, sheettest.With(in, "load_steps", sheet.List(sheet.Numbers(1, 1), sheet.Numbers(peak, 0.003))))
		assert.Empty(t, sheettest.Failed(r))
		assert.Equal(t, want, [2]float64{sheettest.Of(t, r, "stage2.K_peak"), sheettest.Of(t, r, "stage3.K_peak")})
	}
}

package kinematics

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

func TestARowSteersTheChoice(t *testing.T) {
	at1500 := conveyor(numbers{"n_sync": 1500})
	// 1435/295 = 4.86 is 2.7 % from the standard 5.
	coupled := driving(295, numbers{"n_sync": 1500}, "coupling", "cylindrical-1")
	for _, c := range []struct {
		in   sheet.Inputs
		edit sheettest.Edit
		size string
	}{
		{conveyor(nil), sheettest.Edit{Row: "load", From: "100", To: "120"}, "P_motor"},
		{at1500, sheettest.Edit{Row: "stage2.u", From: "1.125", To: "1.3"}, "stage2.u"},
		{at1500, sheettest.Edit{Row: "stage2.u_limit", From: "<= 8", To: "<= 4.5"}, "stage2.u"},
		{at1500, sheettest.Edit{Row: "reducer_recommended", From: "40", To: "16"}, "u_flex_0"},
		{coupled, sheettest.Edit{Row: "output_speed", From: "speed_tolerance", To: "1"}, "stage2.u"},
	} {
		t.Run(c.edit.Row, func(t *testing.T) { sheettest.Steers(t, Method, c.in, c.edit, c.size) })
	}
}

func TestOwnAdviceSteersTheMotorAndIsShown(t *testing.T) {
	r := run(t, sheettest.WithFormula(t, conveyor(nil), "stage2.u_recommended", "2 <= u2 <= 7.1"))
	assert.Equal(t, "4A100L2", r.Line("motor").Text)
	assert.True(t, r.Verdict("stage2.u_recommended").On())
}

func TestTheNoteQuotesTheToleranceOfTheRow(t *testing.T) {
	in := driving(295, numbers{"n_sync": 1500}, "coupling", "cylindrical-1")
	assert.Regexp(t, `within 1.%`, run(t, sheettest.WithFormula(t, in, "output_speed", "dn <= 1")).Line("stage2.u").Note.In(lang.EN))
}

func TestANonsensicalRowEndsInAFaultOrAFailure(t *testing.T) {
	for _, last := range []string{"chain", coupling} {
		for id, source := range map[string]string{
			"u_total": "sqrt(0 - n_motor)", "stage2.u": "u_reducer_0/0", "stage4.u": "0 - u_reducer_0", "dn": "sqrt(0 - n_out)",
			"load": "0/0", "stage3.u_limit": "9 <= u3 <= 2", "reducer_limit": "u_reducer < 0", "output_speed": "dn < 0",
		} {
			r, faults := Method.Run(sheettest.WithFormula(t, driving(15, nil, coupling, "cylindrical-3", last), id, source))
			for _, fault := range faults {
				assert.Regexp(t, "no physical sense|the formula gives", fault.Message().In(lang.EN), id)
			}
			assert.True(t, faults != nil || !r.OK(), id)
		}
	}
}

// The search's pruning loses nothing against a look at every pair of standard ratios.
func TestTheSearchFindsTheCheapestSplit(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		method := *Method
		method.Work = func(s *sheet.Sheet) {
			k, onPage := begin(s)
			k.workLoad(onPage)
			task := readTask(s, k, nil)
			defer task.trial.Close()
			if len(k.reducer) != 2 {
				return
			}
			task.mount(&variant{motor: catalogs.Motors()[0], power: 3, speed: 1430})
			guess := task.guessOpen()
			found := task.search(guess)

			fast, slow := &k.reducer[0], &k.reducer[1]
			target := task.whole.limit.clamp(task.trial.Of(reducerGuess))
			task.trial.Fix(reducerGuess, target)
			aim := task.trial.Exact(fast.q.ratio)
			cost := func(sp split) float64 {
				task.judge(&sp)
				return sp.cost() + offsetCost(sp.gears[0], aim) + offsetCost(sp.gears[1], target/aim)
			}
			least := cost(found)
			for _, a := range task.optionsOf(fast, aim) {
				for _, b := range task.optionsOf(slow, aim) {
					require.GreaterOrEqual(t, cost(split{gears: gears{a.ratio, b.ratio}}), least-1e-9)
				}
			}
		}
		sheettest.Run(t, &method, anyAssignment(t))
	})
}

func TestTheCacheOfPagesIsBounded(t *testing.T) {
	for _, reducer := range elementsWhere(true) {
		for _, outside := range elementsWhere(false) {
			if reducer.id != gearbox && !outside.links[0].isOpenGear() {
				run(t, driving(50, nil, outside.id, reducer.id))
				require.LessOrEqual(t, len(pages.made), mostPages)
			}
		}
	}
}

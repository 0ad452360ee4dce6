package coupling

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// task makes a task of plain numbers; an end of 0 is not given.
func task(moment, rpm, first, second float64, fast bool) Task {
	line := func(q *sheet.Quantity, v float64) *sheet.Line {
		if v == 0 {
			return nil
		}
		return &sheet.Line{Role: sheet.RoleStep, Q: q, Value: sheet.Number(v), Sheet: new(sheet.Sheet)}
	}
	return Task{Torque: line(torque, moment), Speed: line(speed, rpm), First: line(firstEnd, first), Second: line(secondEnd, second), Fast: fast}
}

func method(job Task) *sheet.Method {
	return &sheet.Method{Terms: Terms, Form: sheet.Form(), Work: func(s *sheet.Sheet) {
		s.Chapter = lang.T("Муфта", "Coupling")
		Work(s, job)
	}}
}

func TestTheSmallestSizeThatPasses(t *testing.T) {
	for want, job := range map[string]Task{
		"pin-bush-250":  task(50, 1445, 38, 32, true),
		"chain-1000":    task(700, 40, 56, 0, false),
		"chain-125":     task(50, 960, 32, 25, true), // no elastic size takes both ends
		"pin-bush-31.5": task(10, 100, 0, 18, false),
		"chain-500":     task(300, 50, 0, 0, false),
	} {
		r := sheettest.Run(t, method(job), nil)
		assert.Equal(t, want, r.Line("coupling").Text)
		assert.Empty(t, sheettest.Failed(r), want)
		sheettest.Pinnable(t, method(job), sheet.Inputs{})
	}
}

func TestWhatBlocksIsNamed(t *testing.T) {
	assert.Equal(t, []string{"coupling_torque"}, sheettest.Failed(sheettest.Run(t, method(task(20000, 10, 150, 0, false)), nil)))
	fault := sheettest.Refused(t, method(task(50, 960, 32, 32, true)), sheet.Inputs{"type": sheet.Text(chain), "coupling": sheet.Text("pin-bush-250")})
	assert.ElementsMatch(t, []string{"type", "coupling"}, fault.IDs)
}

func TestEndSuitsTheMotor(t *testing.T) {
	d, ok := End(new(sheet.Sheet), task(50, 1445, 38, 0, true), 24)
	assert.True(t, ok)
	assert.Equal(t, 32.0, d)
	_, ok = End(new(sheet.Sheet), task(50, 1445, 19, 0, true), 60)
	assert.False(t, ok)
}

func TestAnEndThatIsOfferedPasses(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		moment, rpm := rapid.Float64Range(1, 9000).Draw(t, "T"), rapid.Float64Range(5, 3000).Draw(t, "n")
		other, least := rapid.SampledFrom([]float64{0, 19, 28, 38, 48}).Draw(t, "other"), rapid.Float64Range(8, 100).Draw(t, "least")
		fast := rapid.Bool().Draw(t, "fast")
		if d, ok := End(new(sheet.Sheet), task(moment, rpm, other, 0, fast), least); ok {
			require.GreaterOrEqual(t, d+1e-9, least)
			require.Empty(t, sheettest.Failed(sheettest.Run(t, method(task(moment, rpm, other, d, fast)), nil)))
		}
		sheettest.AnyPins(t, method(task(moment, rpm, other, 0, fast)), sheet.Inputs{})
	})
}

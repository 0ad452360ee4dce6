package review_test

import (
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/formula"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/project"
	"pryvid/calc/review"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func workedCase(t *testing.T, file string) (*sheet.Result, project.Project, map[string]review.Status) {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", file))
	require.NoError(t, err)
	var c struct {
		Project  json.RawMessage
		Findings map[string]review.Status
	}
	require.NoError(t, json.Unmarshal(data, &c))
	p, faults := project.Parse(c.Project)
	require.Empty(t, faults)
	return sheettest.Run(t, p.Method(), p.Inputs), p, c.Findings
}

func judge(t sheettest.T, result *sheet.Result, claimed sheet.Inputs) review.Findings {
	t.Helper()
	findings, faults := review.Check(result, claimed)
	require.Empty(t, faults)
	require.Len(t, findings, len(claimed))
	return findings
}

func TestTheGuidesOwnSlips(t *testing.T) {
	for file, first := range map[string]string{"review-chain.json": "d_e1", "review-worm.json": "d_w1"} {
		result, p, want := workedCase(t, file)
		findings := judge(t, result, p.Claimed)
		for _, f := range findings {
			assert.Equal(t, want[f.Line.ID()], f.Status, f.Line.ID())
			sheettest.Worded(t, f.Verdict())
		}
		assert.Equal(t, first, findings.First().Line.ID())
	}
}

func TestAFigureMayBeRoundedAsTyped(t *testing.T) {
	result, _, _ := workedCase(t, "review-worm.json")
	// x = 0.3968 and F_t2 = 3786 N.
	for _, c := range []struct {
		id, typed string
		want      review.Status
	}{{"x", "0,4", review.OK}, {"x", "0,42", review.Wrong}, {"F_t2", "3,8 кН", review.OK}, {"F_t2", "4 кН", review.OK}, {"F_t2", "4,0 кН", review.Wrong}} {
		assert.Equal(t, c.want, judge(t, result, sheet.Inputs{c.id: sheet.Text(c.typed)})[0].Status, c.typed)
	}
}

func TestTheCauseIsNamed(t *testing.T) {
	result, _, _ := workedCase(t, "review-worm.json")
	for _, c := range []struct {
		id      string
		claimed float64
		cause   string
	}{
		{"d_w1", 58, "a sign is flipped"},                    // (q − 2x)·m
		{"F_r", 8470, "radians"},                             // 3786·tan(20 rad)
		{"gamma", 0.3805, "radians"},                         // atan(0.4)
		{"T2", 49.96, "rpm instead of rad/s"},                // 477·π/30
		{"F_t2", 3.786, "1000 times too small"},              // the torque left in N·m
		{"L_h", 612.5, "60 times too small"},                 // 36750/60
		{"A_req", 0.1576, "273 was added"},                   // 0.875·60/333
		{"dT", 357.1, "273 was added"},                       // 84.1 + 273
		{"z_v2", 43.08, "another power is left out"},         // 40/cos γ
		{"sigma_H", 15865, "a root is left out"},             // 480/252·8329
		{"sigma_H", 5.497, "factor of 1000"},                 // 173.8/√1000
		{"F_t1", 1864, "digits are swapped"},                 // 1684
		{"d_a2", 296.6, "digits are swapped"},                // 269.6
		{"sigma_H", 54.97, "the other shaft's torque"},       // 173.8/√10
		{"F_t2", 4400, ""}, {"eta", 0.7, ""}, {"x", 2.2, ""}, // nothing explains these
	} {
		f := judge(t, result, sheet.Inputs{c.id: sheet.Number(c.claimed)})[0]
		assert.Equal(t, review.Wrong, f.Status, c.id)
		assert.Contains(t, f.Cause.In(lang.EN), c.cause, c.id)
		assert.Equal(t, c.cause == "", f.Cause.Empty(), "%s: %s", c.id, f.Cause.In(lang.EN))
		sheettest.Worded(t, f.Cause)
	}
}

func TestTheNeighbouringShaftOfADrive(t *testing.T) {
	m := project.Method("drive")
	result := sheettest.Run(t, m, m.Examples[0].Inputs)
	claimed := 2000 * sheettest.Of(t, result, "shaft2.T") / sheettest.Of(t, result, "stage3.d2")
	assert.Contains(t, judge(t, result, sheet.Inputs{"stage3.F_t": sheet.Number(claimed)})[0].Cause.In(lang.EN), "the other shaft's torque")
}

func TestBadClaimsAreNamedAndTheRestJudged(t *testing.T) {
	result, _, _ := workedCase(t, "review-worm.json")
	findings, faults := review.Check(result, sheet.Inputs{"sigmaH": sheet.Number(1), "T2": sheet.Text("5 кВт"), "d1": sheet.Number(63)})
	assert.Len(t, findings, 1)
	assert.Contains(t, faults.Error(), "nearest is “sigma_H”")
	assert.Contains(t, faults.Error(), "T2: ")
}

// carry works every step as a student would who got one of them wrong.
type carry struct {
	slipped string
	factor  float64
	memo    map[*sheet.Line]float64
}

func (c carry) of(line *sheet.Line) float64 {
	v, known := c.memo[line]
	switch {
	case known:
		return v
	case line.Role == sheet.RoleStep && line.Formula != nil:
		operands := make([]formula.Operand, len(line.Args))
		for i, arg := range line.Args {
			operands[i] = formula.Operand{Num: c.of(arg), Word: arg.Text}
		}
		if v = line.Formula.Eval(operands); line.ID() == c.slipped {
			v *= c.factor
		}
	case line.Role == sheet.RoleGiven && line.From != nil && line.From.Kind == sheet.NumberKind:
		v = c.of(line.From)
	default:
		v = line.Num
	}
	c.memo[line] = v
	return v
}

func TestOnePlantedSlipIsFoundExactly(t *testing.T) {
	for _, w := range works(t) {
		result := w.result
		steps := result.Where(func(l *sheet.Line) bool { return l.Role == sheet.RoleStep && l.Formula != nil && l.Num != 0 })
		t.Run(w.name(), rapid.MakeCheck(func(t *rapid.T) {
			slipped := steps[rapid.IntRange(0, len(steps)-1).Draw(t, "step")].ID()
			student := carry{slipped, rapid.SampledFrom([]float64{0.1, 0.8, 0.95, 1.07, 1.3, 10}).Draw(t, "factor"), map[*sheet.Line]float64{}}
			claimed := sheet.Inputs{}
			// The student writes down every figure, picks too, but may skip any step other than the slip.
			for _, line := range result.Where(func(l *sheet.Line) bool { return l.HasValue() && l.Kind == sheet.NumberKind }) {
				v := student.of(line)
				skipped := line.Role == sheet.RoleStep && line.ID() != slipped && rapid.IntRange(0, 3).Draw(t, "skip") == 0
				if _, seen := claimed[line.ID()]; !seen && !skipped && !math.IsNaN(v) && !math.IsInf(v, 0) && line.From == nil || line.Role == sheet.RolePick {
					claimed[line.ID()] = sheet.Text(exactly(v))
				}
			}
			findings := judge(t, result, claimed)
			for _, f := range findings {
				assert.Equal(t, f.Line.ID() == slipped, f.Status == review.Wrong, f.Line.ID())
			}
			require.NotNil(t, findings.First())
			assert.Equal(t, slipped, findings.First().Line.ID())
		}))
	}
}

func exactly(v float64) string { return strconv.FormatFloat(v, 'e', 14, 64) }

package project_test

import (
	"maps"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/batch"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/project"
	"pryvid/calc/search"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func keyWith(id, text string) project.Project {
	inputs := sheettest.Numbers(map[string]float64{"T": 400, "d": 40, "l_hub": 56, "l": 50})
	return project.New(project.Method("key"), "", sheettest.With(inputs, id, sheet.Text(text)))
}

func TestABadFormulaIsRefusedWithItsFieldAndCause(t *testing.T) {
	for _, c := range []struct{ id, text, says string }{
		{"sigmma", "=1", "the nearest is “sigma”"},
		{"sigma", "=2*T/dd", "no quantity “dd” at this step; the nearest is “d”"},
		{"h", "=sigma/10", "is not yet worked out at this step"},
		{"sigma", "=2*sigma", "cannot read “sigma”, which it works out"},
		{"sigma", "=T/(d - 40)", "no finite number"},
		{"sigma", "=sqrt(-T)", "no finite number"},
		{"sigma", "=-5", "the formula gives −5"},
		{"sigma", "=2*(T", "“)” is missing at the end"},
		{"sigma", "=2 T", "an operator (+ − * / ^) is missing before “T”"},
		{"sigma", "=2T", "write * to multiply"},
		{"sigma", "=lg(T)", "no function “lg”"},
		{"sigma", "=max(1,2)", "part them with “;”"},
		{"sigma", "=σ", "“σ” cannot stand"},
		{"sigma", "=", "a number or a name is missing"},
		{"sigma", "=" + strings.Repeat("1+", 250) + "1", "(501 characters). Accepted: up to 500"},
		{"sigma", "=" + strings.Repeat("(", 400), "the limit is 64 levels"},
		{"sigma", "=T < 5", "must give a number"},
		{"sigma", "500", "begin your own formula or number with “=”"},
		{"crushing", "=5", "must compare"},
		{"T", "=2*200", "a given is a number"},
	} {
		_, faults := keyWith(c.id, c.text).Run()
		require.Len(t, faults, 1, c.text)
		assert.Equal(t, []string{c.id}, faults[0].IDs, c.text)
		assert.Contains(t, faults.In(lang.EN), c.says)
		sheettest.Worded(t, faults[0].Message())
	}
}

func TestAFormulaSurvivesAFileAndALinkAndIsMarked(t *testing.T) {
	const typed = "=max(0,5; 2000*T/(d*l*(h - t1)))"
	p, faults := project.FromLink(keyWith("sigma", typed).Link())
	require.Empty(t, faults)
	p, faults = project.Parse(p.File())
	require.Empty(t, faults)
	assert.Equal(t, typed, p.Inputs["sigma"].Text)
	result := sheettest.Run(t, p.Method(), p.Inputs)
	assert.InDelta(t, 2000.0*400/(40*50*3), result.Line("sigma").Num, 1e-9)
	assert.Empty(t, result.Unused())
	assert.JSONEq(t, `{"sigma": "=max(0.5, 2000*T/(d*l*(h - t1)))"}`, string(project.Compact(project.Report(result, lang.EN).Field("own"))))
}

func TestADesignationThatBeginsWithAnEqualsSignIsNoFormula(t *testing.T) {
	inputs := sheettest.With(driveWith("coupling", "cylindrical-1", "chain"), "motor", sheet.Text("=M3 (225"))
	maps.Copy(inputs, sheettest.Numbers(map[string]float64{"P_motor": 5.5, "n_motor": 960}))
	assert.Equal(t, "=M3 (225", sheettest.Run(t, project.Method("drive"), inputs).Line("motor").Text)
}

func driveWith(layout ...string) sheet.Inputs {
	return sheettest.With(sheettest.Numbers(map[string]float64{"F": 4000, "V": 0.9, "D": 300}), "layout", sheet.Words(layout...))
}

func TestAFormulaFollowsItsPart(t *testing.T) {
	m := project.Method("drive")
	before := driveWith("cylindrical-1", "chain")
	before["stage1.sigma_H"], before["stage1.contact"], before["stage2.F_t"] = sheet.Text("=400"), sheet.Text("=sigma_H <= sigma_HP"), sheet.Text("=2000")
	assert.Empty(t, sheettest.Run(t, m, before).Unused())
	after, dropped := m.Carry(before, sheettest.With(before, "layout", sheet.Words("v-belt", "cylindrical-1", "coupling")))
	assert.Equal(t, []string{"stage2.F_t"}, dropped)
	result := sheettest.Run(t, m, after)
	assert.True(t, result.Line("stage2.sigma_H").Own())
	assert.True(t, result.Verdict("stage2.contact").Own())
}

func TestAFormulaHoldsInASearchAndForAWholeClass(t *testing.T) {
	m := project.Method("drive")
	p := project.New(m, "", sheettest.With(driveWith("coupling", "cylindrical-1", "chain"), "P_out", sheet.Text("=1,25*F*V/1000")))
	outcome, faults := search.Run(p, search.ByMass, nil)
	require.Empty(t, faults)
	require.NotEmpty(t, outcome.Designs)
	for _, design := range outcome.Designs {
		assert.InDelta(t, 4.5, sheettest.Run(t, m, design.Inputs).Line("P_out").Num, 1e-9)
	}
	table, faults := batch.Read(p, []byte("F\n2000\n"))
	require.Empty(t, faults)
	assert.Contains(t, string(table.Work(lang.EN, true, nil).CSV()), ",2.25,")
}

func TestAnOwnFormulaIsNotRecalled(t *testing.T) {
	replaced := 0
	for _, m := range project.Methods() {
		inputs := m.Examples[0].Inputs
		for _, line := range sheettest.Run(t, m, inputs).Where(func(l *sheet.Line) bool { return l.Recalled() && l.Replaceable() && !l.Judges() }) {
			own := sheettest.Run(t, m, sheettest.With(inputs, line.ID(), sheet.Text("="+present(line)))).Line(line.ID())
			assert.True(t, own.Own() && !own.Recalled(), "%s %s", m.Kind, line.ID())
			replaced++
			break
		}
	}
	assert.Positive(t, replaced)
}

func present(line *sheet.Line) string {
	if line.Formula == nil {
		return lang.Typed(line.Num, lang.UK)
	}
	return line.Formula.Typed(lang.UK)
}

// wild draws a formula for a line, in which # is its present one and @ any name that it can read.
func wild(t *rapid.T, line *sheet.Line) sheet.Value {
	patterns := []string{"0", "-1", "1", "7,3", "1e-9", "1e5", "1e12", "-1e12", "1e300", "0/0", "1/0", "-(#)", "(#)*30", "(#)/30", "(#)*1e6", "(#)/1e6", "(#)*1,2", "@", "-@", "1/@", "@^9", "sqrt(50 - @)", "1/(#)"}
	if line.Judges() {
		patterns = []string{"1 < 0", "0 < 1", "2 <= 1", "0/0 < 1", "@ < 0", "@ > 1e9", "@ == 1"}
	}
	name := "pi"
	if readable := line.Readable(); len(readable) > 0 {
		name = readable[rapid.IntRange(0, len(readable)-1).Draw(t, "name")].Name
	}
	return sheet.Text("=" + strings.NewReplacer("#", present(line), "@", name).Replace(rapid.SampledFrom(patterns).Draw(t, line.ID())))
}

// ends fails a test whose work hangs or meets a bug. The limit is far beyond any run that ends.
func ends(t require.TestingT, inputs sheet.Inputs, work func() sheet.Faults) {
	done := make(chan sheet.Faults, 1)
	go func() {
		var faults sheet.Faults
		if bug := sheet.Guard(func() { faults = work() }); bug != nil {
			faults = sheet.Faults{{Internal: true, Cause: bug.Cause}}
		}
		done <- faults
	}()
	file := string(project.Compact(project.Sorted(inputs)))
	select {
	case faults := <-done:
		for _, fault := range faults {
			require.False(t, fault.Internal, "%s: %s", file, faults)
			require.NotEmpty(t, fault.IDs, "%s: %s", file, faults)
		}
	case <-time.After(2 * time.Minute):
		require.Fail(t, "endless", file)
	}
}

// shown works a project, and builds all that is built only when it is shown.
func shown(m *sheet.Method, inputs sheet.Inputs) sheet.Faults {
	result, faults := m.Run(inputs)
	if result == nil {
		return faults
	}
	result.Conclusion()
	for line := range result.Lines() {
		switch {
		case line.Role == sheet.RoleTable:
			line.Table()
		case line.Role == sheet.RoleFigure:
			line.Draw()
		case line.Own():
			line.Working(lang.UK)
		}
	}
	return nil
}

func withWildFormulas(t *rapid.T, m *sheet.Method) sheet.Inputs {
	inputs := maps.Clone(m.Examples[rapid.IntRange(0, len(m.Examples)-1).Draw(t, "example")].Inputs)
	for _, q := range []*sheet.Quantity{project.Book, project.Prefer} {
		if known, _ := sheet.Resolve(m.Scopes(inputs), q.ID); known == q {
			inputs[q.ID] = sheet.Text(rapid.SampledFrom(q.Options()).Draw(t, q.ID).ID)
		}
	}
	result, _ := m.Run(inputs)
	if result == nil {
		t.Skip("the example's pins do not suit this book")
	}
	lines := result.Where((*sheet.Line).Replaceable)
	for range rapid.IntRange(1, 3).Draw(t, "formulas") {
		// Rapid favours small numbers, and a late step matters as much as an early one.
		line := lines[rapid.Uint64().Draw(t, "step")*2654435761%uint64(len(lines))]
		inputs[line.ID()] = wild(t, line)
	}
	return inputs
}

func TestNoFormulaMakesAMethodEndlessOrPanic(t *testing.T) {
	for _, m := range project.Methods() {
		t.Run(m.Kind, rapid.MakeCheck(func(t *rapid.T) {
			inputs := withWildFormulas(t, m)
			ends(t, inputs, func() sheet.Faults { return shown(m, inputs) })
		}))
	}
}

func TestNoFormulaMakesADesignSearchEndlessOrPanic(t *testing.T) {
	for _, m := range project.Methods() {
		if !search.Can(m) {
			continue
		}
		t.Run(m.Kind, rapid.MakeCheck(func(t *rapid.T) {
			// A drive's search works hundreds of designs, so few are tried.
			if m.Family == sheet.CourseProject && rapid.Uint64().Draw(t, "turn")%16 != 7 {
				return
			}
			inputs := withWildFormulas(t, m)
			ends(t, inputs, func() sheet.Faults {
				_, faults := search.Run(project.New(m, "", inputs), search.ByMass, nil)
				return faults
			})
		}))
	}
}

func FuzzOwnFormula(f *testing.F) {
	for i, seed := range []string{"0", "-1", "1e12", "1/0", "1 < 0", "d*1e6", "max(1,5; u)", `"a"`, "((", "2·π"} {
		f.Add(uint(i), uint(17*i), seed)
	}
	f.Fuzz(func(t *testing.T, kind, step uint, text string) {
		methods := project.Methods()
		m := methods[kind%uint(len(methods))]
		lines := sheettest.Run(t, m, m.Examples[0].Inputs).Where((*sheet.Line).Replaceable)
		inputs := sheettest.With(m.Examples[0].Inputs, lines[step%uint(len(lines))].ID(), sheet.Text("="+text))
		ends(t, inputs, func() sheet.Faults { return shown(m, inputs) })
	})
}

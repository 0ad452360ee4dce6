//go:build !js

package ui

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/app/internal/langtest"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func TestEveryStepOpensTheEditorWithAFormulaThatWorks(t *testing.T) {
	for _, m := range project.Methods() {
		r := visiting(examplePlace+m.Kind+"/1", lang.EN)
		seen := map[string]bool{}
		for _, line := range r.work.Result.Where((*sheet.Line).Replaceable) {
			if seen[line.Q.ID] {
				continue
			}
			seen[line.Q.ID] = true
			press(r, openFormula, anchor(line))
			assert.NotNil(t, r.work.formula.Preview, "%s %s: %s", m.Kind, line.ID(), r.work.formula.Problem.In(lang.EN))
			r.texts = map[string]string{}
			if page := r.dialog().HTML(); len(seen)%20 == 1 {
				assert.Empty(t, langtest.Foreign(prose(page), lang.EN), line.ID())
			}
			if input, taken := r.work.Draft.Inputs[line.ID()]; taken && !line.Supplied {
				t.Errorf("%s: a formula for %s would take the place of the given %v", m.Kind, line.ID(), input)
			}
		}
	}
}

func TestTheMethodsOwnFormulaLeavesNoInput(t *testing.T) {
	r := visiting(examplePlace+"key/1", lang.UK)
	press(r, openFormula, "line-sigma")
	usual := r.work.formula.Text
	r.work.formula.Type("=1,5*(" + usual + ")")
	press(r, applyFormula, "")
	assert.Contains(t, r.work.Pins(), "sigma")
	press(r, openPick, "sigma")
	r.work.formula.Type(usual)
	press(r, applyFormula, "")
	assert.NotContains(t, r.work.Kept.Inputs, "sigma")
}

func TestWhatTheNewBookHasNoPlaceForIsNamedAndKept(t *testing.T) {
	r := visiting(examplePlace+"worm/1", lang.UK)
	other := r.work.Draft.Clone()
	other.Inputs[project.Book.ID] = sheet.Text("chernavsky")
	byOther, faults := other.Run()
	require.Empty(t, faults)
	gone := r.work.Result.Where(func(l *sheet.Line) bool { return l.Role == sheet.RolePick && byOther.Line(l.ID()) == nil })
	require.NotEmpty(t, gone)
	id := gone[0].ID()
	press(r, keepPick, id)

	r.setOption(project.Book.ID, "chernavsky")
	_, named, _ := strings.Cut(inView(r), `id="left-by-book"`)
	assert.Contains(t, named, id+" = ")
	assert.Contains(t, r.work.Kept.Inputs, id)
	r.setOption(project.Book.ID, "guide")
	assert.NotContains(t, inView(r), "left-by-book")
	assert.True(t, r.work.Result.Line(id).Pinned())
}

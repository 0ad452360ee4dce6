package project_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// remarked lists the lines that are shown with a remark on an example's figure.
func remarked(r *sheet.Result) []string {
	var ids []string
	for line := range r.Lines() {
		if remark := r.Remark(line); line.HasValue() && !remark.Empty() && remark.In(lang.EN) != line.Q.Remark.In(lang.EN) {
			ids = append(ids, line.ID())
		}
	}
	return ids
}

func TestARemarkOnAnExamplesFigureStaysWithItsGivens(t *testing.T) {
	for _, m := range project.Methods() {
		for _, example := range m.Examples {
			t.Run(m.Kind+"/"+example.Name.In(lang.EN), func(t *testing.T) {
				var ids []string
				for id, remark := range example.Remarks {
					sheettest.Worded(t, remark)
					ids = append(ids, id)
				}
				linked, faults := project.FromLink(project.New(m, "", example.Inputs).Link())
				require.Empty(t, faults)
				assert.ElementsMatch(t, ids, remarked(sheettest.Run(t, m, linked.Inputs)))

				for _, id := range sheet.FieldIDs(m.Groups(example.Inputs)) {
					if given := example.Inputs[id]; given.Kind == sheet.NumberKind {
						if other, _ := m.Run(sheettest.With(example.Inputs, id, sheet.Number(given.Num*1.01))); other != nil {
							assert.Empty(t, remarked(other), "with another %s", id)
						}
					}
				}
			})
		}
	}
}

func TestRemarksOutliveAPinAndAGivenTypedAnotherWay(t *testing.T) {
	m := project.Method("gear")
	inputs := sheettest.With(sheettest.With(m.Examples[0].Inputs, "a_w", sheet.Number(125)), "T2", sheet.Text("278,0 Н·м"))
	assert.Contains(t, remarked(sheettest.Run(t, m, inputs)), "psi_d")
}

func TestRemarksForEveryProjectAreOnTheMethodAlone(t *testing.T) {
	onTheMethod := []string{"a_w", "d_w1", "b2_max", "dT_allowed", "dT", "p_allowed"}
	for _, m := range project.Methods() {
		for _, scope := range m.Scopes(m.Examples[0].Inputs) {
			for _, q := range scope.Terms.All() {
				assert.True(t, q.Remark.Empty() || slices.Contains(onTheMethod, q.ID), "%s: is the remark on %s true of every project?", m.Kind, q.ID)
				assert.NotContains(t, q.Remark.In(lang.EN), "example", q.ID)
			}
		}
	}
}

func TestATableHasTheRemarksOfItsSizes(t *testing.T) {
	m := project.Method("piston")
	r := sheettest.Run(t, m, m.Examples[0].Inputs)
	tables := r.Where(func(l *sheet.Line) bool { return l.Role == sheet.RoleTable && !r.Remark(l).Empty() })
	require.Len(t, tables, 1)
	assert.Contains(t, r.Remark(tables[0]).In(lang.EN), "5.75")
}

func TestAnotherBookHasNoRemarksOnTheGuide(t *testing.T) {
	for _, m := range project.Methods() {
		if in := m.Examples[0].Inputs; m.Kind == "chain" {
			for book, want := range map[string]bool{"guide": true, "chernavsky": false} {
				r := sheettest.Run(t, m, sheettest.With(in, "book", sheet.Text(book)))
				assert.Equal(t, want, r.Where(func(l *sheet.Line) bool { return !r.Remark(l).Empty() }) != nil, "%s by %s", m.Kind, book)
			}
		}
	}
}

//go:build !js

package ui

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func TestOnlyAStoredProjectWithoutRulesOfChoiceIsOfferedTheUsual(t *testing.T) {
	offered := func(r *root) bool { return strings.Contains(inView(r), takeUsual.name) }
	for _, m := range project.Methods() {
		fresh := visiting(newPlace+m.Kind, lang.UK)
		assert.Empty(t, fresh.work.stored.ID, m.Kind)
		assert.False(t, offered(fresh), m.Kind)
		assert.False(t, offered(visiting(examplePlace+m.Kind+"/1", lang.UK)), m.Kind)

		p := project.New(m, "", m.Examples[0].Inputs)
		delete(p.Inputs, "prefer")
		asks := slices.Contains(sheet.FieldIDs(m.Groups(p.Inputs)), "prefer")
		assert.Equal(t, asks, offered(visiting(linkPlace+p.Link(), lang.UK)), m.Kind)
		if !asks {
			continue
		}
		assert.Equal(t, "usual", fresh.work.Draft.Inputs["prefer"].Text, m.Kind)
		for answer, rules := range map[action]string{takeUsual: "usual", keepMine: "compact"} {
			r := visiting(linkPlace+p.Link(), lang.UK)
			press(r, answer, "")
			r.visit(projectPlace + r.work.stored.ID)
			assert.Equal(t, rules, r.work.Draft.Inputs["prefer"].Text, m.Kind)
			assert.False(t, offered(r), m.Kind)
		}
	}
}

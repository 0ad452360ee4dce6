//go:build !js

package ui

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/app/internal/store"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func TestUnmetAdviceIsInEverySummary(t *testing.T) {
	m := project.Method("gear")
	p := project.New(m, "", m.Examples[0].Inputs)
	p.Inputs["a_w"] = sheet.Number(250)
	r := visiting("", lang.EN)
	stored := r.create(p)
	assert.Equal(t, store.Warn, stored.Verdict)
	assert.Contains(t, stored.Summary, "not met")

	r.visit(projectPlace + stored.ID)
	assert.Contains(t, r.summary().HTML(), "not met")
	assert.NotContains(t, inView(r), "All checks pass")
	assert.Contains(t, r.checks().HTML(), `data-check="well_used"`, "with the list folded")
}

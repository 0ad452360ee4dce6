//go:build !js

package ui

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func TestTheVerdictLeadsToWhatIsUnmetAlone(t *testing.T) {
	r := visiting("example/gear/1", lang.UK)
	r.set("a_w", sheet.Number(50))
	require.False(t, r.work.Result.OK())
	inView(r)
	press(r, showChecks, "")
	list := r.checks().HTML()
	assert.Contains(t, list, `<li class="fail"`)
	assert.NotContains(t, list, `<li class="pass"`)
}

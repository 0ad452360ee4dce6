//go:build !js

package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/app/internal/browsertest"
)

const (
	rulesFold                = "group Automatic choices"
	usualRules, compactRules = "звичні для курсового проєкту", "найменші розміри"
)

func waitRules(page *browsertest.Page, rules string) {
	page.WaitText(control("fold", rulesFold), rules)
}

func TestTheUsualChoicesAreOfferedTakenAndUndone(t *testing.T) {
	page := openLink(t, `{"format":1,"kind":"drive","inputs":{"P_out":3,"n_out":25,"layout":["coupling","worm-1","chain"],"eta_bearing":0.98}}`)
	page.WaitText(".offer", "Розміри можуть змінитися; закріплені значення залишаться")
	waitRules(page, compactRules)
	before := page.Text(".summary")
	page.Eval(`document.querySelector(".offer").scrollIntoView({block: "center"})`)
	assertNoSidewaysScroll(t, page)
	page.Shot("usual-offer")

	page.Click(control("take-usual", ""))
	page.WaitGone(".offer")
	waitRules(page, usualRules)
	page.WaitFor(".verdict:focus")
	assert.True(t, page.Has(".pins "+control("release", "eta_bearing")))
	page.Shot("usual-taken")

	page.Click(control("undo-toast", ""))
	page.WaitFor(".offer")
	assert.Equal(t, before, page.Text(".summary"))

	page.Click(control("keep-mine", ""))
	page.WaitGone(".offer")
	page.Reload()
	waitRules(page, compactRules)
	assert.Equal(t, before, page.Text(".summary"))
	assert.False(t, page.Has(".offer"))
}

func TestAnExampleIsOfferedTheUsualChoicesOnceItIsEdited(t *testing.T) {
	page := browsertest.Open(t, "/repo/")
	page.Click(control("go", "example/drive/2"))
	page.WaitFor(".tools")
	assert.False(t, page.Has(".offer"))
	page.Type("F", "5000")
	page.WaitFor(".offer")
	assert.Equal(t, "F", page.Eval("document.activeElement.name").Str())
}

func TestANewProjectHasTheUsualChoicesAndIsNotStoredUntouched(t *testing.T) {
	page := browsertest.Open(t, "/repo/")
	page.Click(control("go", "new/drive"))
	waitRules(page, usualRules)
	page.Click(control("fold", rulesFold))
	assert.Equal(t, "usual", page.Value("prefer"))
	page.Shot("usual-new")
	assert.False(t, page.Eval(`Object.keys(localStorage).some(key => key.startsWith("pryvid:project:"))`).Bool())
}

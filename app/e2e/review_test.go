//go:build !js

package e2e

import (
	"testing"

	"github.com/go-rod/rod/lib/input"
	"github.com/stretchr/testify/assert"

	"pryvid/app/internal/browsertest"
)

func waitVerdict(page *browsertest.Page, id, status string) {
	page.WaitFor(`[id="message-claimed.` + id + `"] [data-status="` + status + `"]`)
}

func waitFocus(page *browsertest.Page, id string) {
	page.Wait(`name => document.activeElement.name == name`, "claimed."+id)
}

// paste puts a text in the open dialog all at once.
func paste(page *browsertest.Page, text string) {
	page.WaitFor(`dialog[open] [name="pasted"]`)
	page.Eval(`text => { const area = document.querySelector("[name=pasted]"); area.value = text; area.dispatchEvent(new Event("input", {bubbles: true})) }`, text)
}

func shotInBothThemes(page *browsertest.Page, name string) {
	page.Shot(name)
	page.Dark(true)
	page.Shot(name + "-dark")
	page.Dark(false)
}

func TestAChapterIsTypedDownOffline(t *testing.T) {
	page := openOffline(t, guidesWorm)
	page.Click(control("review", ""))
	page.WaitFor(".entries")
	page.Eval(`document.querySelector(".review").scrollIntoView()`)
	shotInBothThemes(page, "review-empty")

	page.Type("claimed.d1", "63")
	page.Press(input.Enter, input.Enter, input.Digit5, input.Digit7, input.Comma, input.Digit9, input.Digit6, input.Enter, input.Enter,
		input.Digit2, input.Digit3, input.Comma, input.Digit5)
	for id, status := range map[string]string{"d1": "ok", "d_w1": "wrong", "gamma_w": "carried"} {
		waitVerdict(page, id, status)
	}
	waitFocus(page, "gamma_w")
	assertNoSidewaysScroll(t, page)
	shotInBothThemes(page, "review-list")

	page.Reload()
	page.WaitText(".slip", "переплутано знак")
	page.Eval(`document.querySelector(".review").scrollIntoView()`)
	shotInBothThemes(page, "review-slip")
	page.Click(control("show-entry", "d_w1"))
	waitFocus(page, "d_w1")
	page.Click(control("show-line", "d_w1"))
	page.Wait(`document.activeElement.dataset.anchor == "line-d_w1"`)
	page.WaitText(`[data-anchor="line-d_w1"] .answer`, "57,96")
	shotInBothThemes(page, "review-step")
}

func TestATypedChoiceIsPinnedAndTheFocusStays(t *testing.T) {
	page := openLink(t, guidesWorm)
	page.Click(control("review", ""))
	page.Type("claimed.a_w", "200")
	page.Press(input.Enter)
	page.WaitFor(".pins " + control("release", "a_w"))
	waitFocus(page, "m_calc")
	page.Press(input.Digit8, input.Enter)
	// m = 2·200/(40 + 10)
	waitVerdict(page, "m_calc", "ok")
	page.Type("claimed.m", "0")
	page.WaitFor(`[name="claimed.m"][aria-invalid="true"]`)
	shotInBothThemes(page, "review-choice")
	page.Type("claimed.m", "")
	page.WaitFor(`[name="claimed.m"][aria-invalid="false"]`)

	// Another kind of rim has other rows above the field.
	page.Type("claimed.d2", "320")
	waitVerdict(page, "d2", "ok")
	const place = `[document.querySelectorAll(".entry").length, Math.round(document.activeElement.getBoundingClientRect().top)]`
	before := page.Eval(place).Arr()
	page.Select("claimed.cooling", "fan")
	page.Select("claimed.wheel_material", "БрА9Ж3Л/sand")
	page.Wait(`rows => document.querySelectorAll(".entry").length != rows`, before[0].Int())
	waitFocus(page, "d2")
	assert.InDelta(t, before[1].Int(), page.Eval(place).Arr()[1].Int(), 1)
	assert.Equal(t, "320", page.Value("claimed.d2"))
}

func TestADrivesChaptersAreCheckedInTurn(t *testing.T) {
	page := openLink(t, conveyor)
	page.Click(control("review", ""))
	page.Type("claimed.shaft4.T", "1250")
	waitVerdict(page, "shaft4.T", "ok")
	shotInBothThemes(page, "review-drive")
	page.Click(`[data-do="next-chapter"]`)
	page.Wait(`document.activeElement.name?.startsWith("claimed.stage")`)
	assertNoSidewaysScroll(t, page)
	shotInBothThemes(page, "review-next")
}

func TestPracticeHidesAResultUntilItIsAnswered(t *testing.T) {
	page := openLink(t, guidesWorm)
	page.Click(control("review", ""))
	page.Click(control("practice", ""))
	openChapter(page, 1)
	page.Type("claimed.d2", "25")
	shotInBothThemes(page, "practice")
	for _, hidden := range []string{"252", "269,6", "75,6"} {
		assert.NotContains(t, page.Text("main"), hidden)
	}
	page.Press(input.Enter)
	waitVerdict(page, "d2", "wrong")
	page.WaitText(`[data-anchor="line-d2"]`, "252")
}

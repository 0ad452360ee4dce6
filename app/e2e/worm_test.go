//go:build !js

package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestASmallWormFailsContactUntilItIsReleased(t *testing.T) {
	page := openLink(t, `{"format":1,"kind":"worm","inputs":{"P1":7.8,"omega1":147,"u":10,"wheel_material":"БрО10Ф1/sand"}}`)
	page.WaitText(".summary", "Перевірки виконано; не дотримано рекомендації")
	page.Shot("worm-givens")
	openChapter(page, 1)
	page.WaitResult("a_w", "160")
	assertNoSidewaysScroll(t, page)
	page.LongShot("worm-whole")

	pin(page, "a_w", "125")
	page.WaitText(".summary", "Не виконано перевірок")
	page.WaitText(".results", "Збільште міжосьову відстань до 160")
	assert.Contains(t, page.Text(".summary"), "перевірок: 1 ", "only the contact check fails")
	page.WaitText(`[data-check="contact"]`, "онтактна міцність")
	page.Eval(`document.querySelector("[data-check=contact]").scrollIntoView({block: "center"})`)
	page.Shot("worm-too-small")

	page.Click(".pins " + control("release", "a_w"))
	page.WaitText(".summary", "Перевірки виконано; не дотримано рекомендації")
	page.WaitResult("a_w", "160")
	// Lines out of view are redrawn later.
	page.Wait(`text => !document.querySelector(".results").innerText.replace(/\s+/g, " ").includes(text)`, "Збільште міжосьову відстань до 160")
}

//go:build !js

package e2e

import (
	"testing"

	"github.com/go-rod/rod/lib/input"
	"github.com/stretchr/testify/assert"

	"pryvid/app/internal/browsertest"
)

func TestAStudentWorksTheConveyorOffline(t *testing.T) {
	page := browsertest.Open(t, "/repo/")
	page.GoOffline()
	page.Go("")
	page.WaitText(".offline", "Готово до роботи без інтернету")
	page.LongShot("home")

	page.Click(control("go", "new/drive"))
	page.WaitText(".summary", "Заповніть")
	page.Shot("drive-new")
	// The guide's motor is the smallest that serves, and is overloaded by more than the usual rules allow.
	page.Click(control("fold", rulesFold))
	page.Select("prefer", "compact")
	page.Type("F", "6 250")
	page.Type("V", "0,8")
	page.Type("D", "400")
	page.WaitResult("shaft4.T", "1250")
	openChapter(page, 1)
	for id, efficiency := range map[string]string{"stage1.efficiency": "0,96", "stage2.efficiency": "0,98", "stage3.efficiency": "0,98", "stage4.efficiency": "0,98"} {
		pin(page, id, efficiency)
	}
	page.WaitResult("eta", "0,8679")
	page.WaitResult("motor", "4А112М4")
	page.WaitResult("shaft4.T", "1250")
	assertNoSidewaysScroll(t, page)
	page.LongShot("drive-whole")

	page.Reload()
	page.WaitResult("motor", "4А112М4")
	page.WaitResult("shaft4.T", "1250")
	assert.Equal(t, "6 250", page.Value("F"))
	assert.Equal(t, 4, page.Count(".pin"))
	page.Shot("drive-givens")
}

func TestBadInputKeepsTheResultsAndTheStoredProject(t *testing.T) {
	page := openLink(t, conveyor)
	page.WaitResult("shaft4.T", "1250")
	page.Type("D", "400 кВт")
	page.WaitText("#message-D", "не є одиницею цієї величини")
	page.WaitFor(".results[data-stale]")
	page.WaitResult("shaft4.T", "1250")
	assert.Equal(t, "D", page.Eval("document.activeElement.name").Str())
	page.Shot("drive-bad-input")

	page.Type("F", "5 кН")
	page.Reload()
	page.WaitResult("shaft4.T", "1000")
}

func TestPinsUndoAndRedo(t *testing.T) {
	page := openLink(t, conveyor)
	openChapter(page, 1)
	page.Click(".results " + control("pick", "stage2.u"))
	page.WaitFor("dialog tr.chosen")
	page.Shot("pick-table")
	page.Click(control("option", "stage2.u|4.5"))
	page.WaitText("dialog .big", "4,5")
	page.Press(input.Escape)
	page.WaitGone("dialog[open]")
	page.WaitText(".pins", "4,5")

	page.Click(control("undo", ""))
	page.WaitGone(".pins")
	page.Click(control("redo", ""))
	page.Click(".pins " + control("release", "stage2.u"))
	page.WaitGone(".pins")
}

func TestTheLayoutBuilderCarriesPins(t *testing.T) {
	page := openLink(t, `{"format":1,"kind":"drive","inputs":{"P_out":3,"n_out":60,"layout":["coupling","cylindrical-2","chain"],"stage4.efficiency":0.91}}`)
	page.Select("layout.2", "worm-1")
	page.WaitFor(control("release", "stage3.efficiency"))
	page.Click(control("remove-item", "layout|2"))
	page.WaitGone(".pins")
	page.Click(control("undo-toast", ""))
	page.WaitFor(control("release", "stage3.efficiency"))
	page.Select("layout", "bevel-1")
	page.WaitText("#message-layout", "редуктор")
}

func TestAChoiceCountsOnceThoughAFrameFallsBetweenItsEvents(t *testing.T) {
	page := openLink(t, `{"format":1,"kind":"drive","inputs":{"P_out":3,"n_out":60,"layout":["coupling","cylindrical-2"]}}`)
	page.Eval(`() => new Promise(done => {
		const list = document.querySelector("[name=layout]"), fire = type => list.dispatchEvent(new Event(type, {bubbles: true}));
		list.value = "chain";
		fire("input");
		setTimeout(() => { fire("change"); setTimeout(done, 200) }, 200);
	})`)
	page.WaitFor(`[name="layout.3"]`)
	assert.Equal(t, "chain", page.Value("layout.3"))
	assert.False(t, page.Has(`[name="layout.4"]`))
}

func TestEnglishDarkAndTablet(t *testing.T) {
	page := browsertest.Open(t, "/repo/")
	page.Dark(true)
	page.Click(control("language", "en"))
	page.Click(control("go", "example/drive/2"))
	page.WaitText(".summary", "All checks pass")
	assert.Equal(t, "en", page.Eval("document.documentElement.lang").Str())
	openChapter(page, 1)
	page.LongShot("drive-dark")
	page.Dark(false)
	page.Tablet()
	page.Eval("scrollTo(0, 0)")
	page.Shot("drive-tablet")
}

func TestTheCatalogueBrowser(t *testing.T) {
	page := browsertest.Open(t, "/repo/")
	page.Click(control("go", "catalogs"))
	page.WaitFor(control("go", "catalog/motors-4a"))
	page.Shot("catalogs")
	page.Click(control("go", "catalog/motors-4a"))
	page.Type("filter", "4a112m4")
	page.Wait(`document.querySelectorAll("tbody tr").length == 1`)
	page.WaitText("tbody", "1445")
	assertNoSidewaysScroll(t, page)
	page.Shot("catalog")
	page.Eval("history.back()")
	page.WaitFor(control("go", "catalog/motors-4a"))
}

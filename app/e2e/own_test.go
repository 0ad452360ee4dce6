//go:build !js

package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/app/internal/browsertest"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
)

const ownPreview = "#formula-preview"

func TestAFormulaIsWrittenByTapsKeptAndReleased(t *testing.T) {
	page := openLink(t, `{"format":1,"kind":"key","inputs":{"T":400,"d":40,"l_hub":56,"l":50}}`)
	usual := page.Result("sigma")
	page.Click(control("formula", "line-sigma"))
	page.WaitFor(ownPreview + " math")
	assert.Contains(t, page.Value("formula"), "2000*T")
	assert.False(t, page.Has(control("formula-key", "sigma")), "a step cannot read itself")
	page.Shot("own-opened")

	page.Type("formula", "2000*T/(d*ll")
	page.WaitText(ownPreview, "Бракує дужки")
	page.Click(control("formula-key", ")"))
	page.WaitText(ownPreview, "найближча — «l»")
	assert.True(t, page.Has(control("formula-apply", "")+":disabled"))
	page.Shot("own-error")
	for _, key := range []string{"", "", "*", "(", "h", " - ", "t1", ")", ")"} {
		page.Click(control("formula-key", key))
	}
	page.WaitText(ownPreview, "133")
	assert.Equal(t, "2000*T/(d*l*(h - t1))", page.Value("formula"))
	assert.Equal(t, usual, page.Result("sigma"), "nothing changes until it is applied")
	assertNoSidewaysScroll(t, page)
	page.Shot("own-written")

	page.Click(control("formula-apply", ""))
	page.WaitResult("sigma", "133,3")
	page.Reload()
	page.WaitResult("sigma", "133,3")
	page.WaitText(`[data-anchor="line-sigma"]`, "Власна формула")
	page.WaitText(".pins", "власна формула")
	page.LongShot("own-applied")

	page.Click(".pins " + control("release", "sigma"))
	page.WaitGone(".own-mark")
	assert.Equal(t, usual, page.Result("sigma"))
}

func TestALinksBadFormulaIsNamedAndCanBeMended(t *testing.T) {
	page := openLink(t, `{"format":1,"kind":"key","inputs":{"T":400,"d":40,"l_hub":56,"sigma":"=T/0"}}`)
	page.WaitText(".pins", "не дає скінченного числа")
	page.Click(".pins " + control("pick", "sigma"))
	page.WaitFor(control("formula-key", "T"))
	page.Type("formula", "T/8")
	page.WaitFor(ownPreview + " math")
	page.Click(control("formula-apply", ""))
	page.WaitResult("sigma", "50")
}

func TestTheBookIsAskedForAndOfferedToTheNextProject(t *testing.T) {
	page := browsertest.Open(t, "/repo/")
	page.Click(control("go", "new/drive"))
	page.WaitText("#message-book", "ми не відкривали")
	assert.Equal(t, "guide", page.Value("book"))
	page.Select("book", "sheinblit")
	page.Eval(`document.querySelector("#message-book").scrollIntoView({block: "center"})`)
	page.Shot("own-book")
	page.Click(control("go", ""))
	page.Reload()
	page.Click(control("go", "new/drive"))
	page.WaitFor("#message-book")
	assert.Equal(t, "sheinblit", page.Value("book"))
}

func TestAPinThatTheNewBookHasNoPlaceForIsNamed(t *testing.T) {
	p := project.New(project.Method("flat-belt"), "", project.Method("flat-belt").Examples[0].Inputs)
	p.Inputs["plies"] = sheet.Number(3)
	page := openLink(t, string(p.JSON()))
	page.Select("book", "sheinblit")
	page.WaitText("#left-by-book", "кількість прокладок")
	page.Eval(`document.querySelector("#left-by-book").scrollIntoView({block: "center"})`)
	page.Shot("own-left")
	page.Click("#left-by-book " + control("release", "plies"))
	page.WaitGone("#left-by-book")
}

//go:build !js

package e2e

import (
	"bytes"
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/app/internal/browsertest"
)

const ownScheme = `document.querySelector(".scheme.own").innerHTML`

// redraws wants an action to change the project's own scheme, and gives the new one.
func redraws(page *browsertest.Page, action func()) string {
	before := page.Eval(ownScheme).Str()
	action()
	page.Wait(`before => `+ownScheme+` != before`, before)
	return page.Eval(ownScheme).Str()
}

func tapPicture(page *browsertest.Page, name string) {
	page.Click(control("pictures", "layout"))
	page.ClickText(".pictures button", name)
	page.WaitGone("dialog[open]")
}

func TestADriveIsBuiltFromPicturesAndReachesItsNote(t *testing.T) {
	page := browsertest.Open(t, "/repo/")
	page.LongShot("pictures-home")
	page.Click(control("go", "new/drive"))
	page.WaitText(".summary", "Заповніть")
	page.LongShot("pictures-new")
	page.Click(control("pictures", "layout"))
	page.WaitFor("dialog[open] .pictures svg")
	assert.GreaterOrEqual(t, page.Count(".pictures button svg"), 12)
	page.Shot("pictures-choice")
	page.Eval(`document.querySelector(".pictures > :last-child").scrollIntoView()`)
	page.Shot("pictures-choice-end")
	closeDialog(page)
	page.Click(control("pictures", "layout"))
	page.Wait(`document.querySelector("dialog[open]").scrollTop === 0`)
	closeDialog(page)

	redraws(page, func() { tapPicture(page, "Циліндричний + відкрита зубчаста") })
	assert.Equal(t, []string{"coupling", "cylindrical-1", "gear-open"}, []string{page.Value("layout.1"), page.Value("layout.2"), page.Value("layout.3")})
	giveTorqueAndSpeed(page)
	page.WaitResult("shaft3.T", "800")
	page.WaitFor(".summary:is(.pass, .warn)")
	page.WaitText(".main-figure figcaption", "Компонування редуктора")
	page.WaitGone("figure[data-stale]")
	assert.Zero(t, page.Count(`.results [aria-expanded="true"]`))
	assertNoSidewaysScroll(t, page)
	page.LongShot("pictures-drive")

	page.Click(control("note", ""))
	_, note := downloadNote(page, ".html")
	for _, want := range []string{"Кінематична схема привода", "відкритої", "Компонування редуктора"} {
		assert.True(t, bytes.Contains(note, []byte(want)), want)
	}
}

func giveTorqueAndSpeed(page *browsertest.Page) {
	page.ClickText(".segments button", "T і n")
	page.Type("T_out", "800")
	page.Type("n_out", "60")
}

func TestTheSchemeFollowsTheLayoutThoughAGivenIsBad(t *testing.T) {
	page := openLink(t, `{"format":1,"kind":"drive","inputs":{"P_out":"?","n_out":60,"layout":["coupling","cylindrical-2","chain"],"stage4.efficiency":0.91}}`)
	page.WaitFor(".form .error")
	first := page.Eval(ownScheme).Str()
	redraws(page, func() { tapPicture(page, "Черв’ячний + ланцюг") })
	page.WaitFor(control("release", "stage3.efficiency"))
	assert.Equal(t, "pictures", page.Eval("document.activeElement.dataset.do").Str())
	assert.Equal(t, first, redraws(page, func() { page.Click(control("undo", "")) }))
	page.WaitFor(control("release", "stage4.efficiency"))
	redraws(page, func() { page.Click(control("remove-item", "layout|1")) })
	page.Shot("pictures-no-reducer")
}

func TestACalculatorShowsItsSketchOnce(t *testing.T) {
	page := browsertest.Open(t, "/repo/")
	page.Go("#example/gear/1")
	page.WaitFor(".main-figure svg")
	page.LongShot("pictures-calculator")
	openChapter(page, 1)
	assert.Equal(t, 1, page.Count("figure"))
}

//go:build !js

package e2e

import (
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

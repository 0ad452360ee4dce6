//go:build !js

package e2e

import (
	"encoding/base64"
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/app/internal/browsertest"
)

const conveyor = `{"format":1,"kind":"drive","name":"Конвеєр","inputs":{"F":6250,"V":0.8,"D":400,"layout":["v-belt","cylindrical-2","coupling"]}}`

func link(project string) string {
	return "#p=" + base64.RawURLEncoding.EncodeToString([]byte(project))
}

// control is the selector of the button that runs an action.
func control(action, arg string) string { return `[data-do="` + action + `"][data-arg="` + arg + `"]` }

// openLink starts the app on a project.
func openLink(tb testing.TB, project string) *browsertest.Page {
	tb.Helper()
	page := browsertest.Prepare(tb, "/repo/")
	page.Go(link(project))
	return page
}

// openChapter opens a chapter, counted from 1, and every section in it.
func openChapter(page *browsertest.Page, number int) {
	page.Wait(`n => (`+openFolds+`)(() => document.querySelectorAll(".chapter")[n - 1].querySelector('[aria-expanded="false"]'))`, number)
}

// unfold opens every fold inside what matches.
func unfold(page *browsertest.Page, selector string) {
	page.Wait(`selector => (`+openFolds+`)(() => document.querySelector(selector + ' [aria-expanded="false"]'))`, selector)
}

// openFolds waits for each fold to open, as a second click would close it again.
const openFolds = `async next => {
	for (let fold; (fold = next()); ) {
		fold.click();
		while (fold.isConnected && fold.getAttribute("aria-expanded") == "false") await new Promise(done => setTimeout(done, 10));
	}
	return true;
}`

func closeDialog(page *browsertest.Page) {
	page.Click(control("dismiss", ""))
	page.WaitGone("dialog[open]")
}

// pin types the student's own value for a pick that is on the screen.
func pin(page *browsertest.Page, id, value string) {
	page.Click(".results " + control("pick", id))
	page.Type(id, value)
	page.WaitFor("dialog " + control("release", id))
	closeDialog(page)
}

func assertNoSidewaysScroll(t *testing.T, page *browsertest.Page) {
	t.Helper()
	assert.Equal(t, 360, page.Eval("document.documentElement.scrollWidth").Int())
}

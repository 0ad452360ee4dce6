//go:build !js

package e2e

import (
	"testing"

	"pryvid/app/internal/browsertest"
)

const guidesWorm = `{"format":1,"kind":"worm","inputs":{"P1":7.8,"omega1":147,"u":10,"years":7,"shifts":3,"wheel_material":"БрО10Ф1/sand"}}`

func openOffline(t *testing.T, project string) *browsertest.Page {
	t.Helper()
	page := browsertest.Open(t, "/repo/")
	page.GoOffline()
	page.Go(link(project))
	return page
}

func TestABetterDesignIsAdoptedAndUndoneOffline(t *testing.T) {
	page := openOffline(t, conveyor)
	page.Click(control("search", ""))
	page.WaitFor("dialog figure svg")
	page.WaitText(".designs li:nth-child(2) .row-title", "−")
	page.Shot("search")
	page.Eval(`document.querySelector("dialog figure").scrollIntoView()`)
	page.Shot("search-plot")

	page.Click(control("search-by", "cost"))
	page.WaitFor(control("search-by", "cost") + `[aria-pressed="true"]`)
	page.WaitFor(control("adopt", "0"))
	page.Eval(`document.querySelector('[data-do="cancel"]')?.click()`)
	page.WaitGone("progress")
	page.Click(control("search-by", "mass"))
	page.WaitFor(control("search-by", "mass") + `[aria-pressed="true"]`)
	page.WaitFor("dialog figure svg")
	page.Click(control("adopt", "0"))
	page.WaitFor(".pins")
	// The lightest design has hardened wheels, which keep their warning.
	page.WaitText(".summary", "Перевірки виконано;")
	page.Click(control("undo-toast", ""))
	page.WaitGone(".pins")
}

//go:build !js

package e2e

import (
	"testing"

	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/proto"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/app/internal/browsertest"
)

func lineOf(id string) string { return `[data-anchor="line-` + id + `"]` }

// arrived waits until what matches is marked and in view, and gives its height on the screen.
func arrived(page *browsertest.Page, selector string) float64 {
	return page.Wait(`s => {
		const top = document.querySelector(s + ":focus").getBoundingClientRect().top;
		return top > 56 && top < innerHeight - 60 && top;
	}`, selector).Num()
}

// tapBeside taps a little above a symbol of a line's formula, as a finger would.
func tapBeside(t *testing.T, page *browsertest.Page, line, symbol string) {
	t.Helper()
	at := page.Eval(`(line, symbol) => {
		const box = [...document.querySelectorAll(line + " :is(msub, mi)")].find(e => e.textContent == symbol).getBoundingClientRect();
		return [box.left + box.width / 2, box.top - 3];
	}`, line, symbol).Arr()
	require.NoError(t, page.Rod.Mouse.MoveTo(proto.Point{X: at[0].Num(), Y: at[1].Num()}))
	require.NoError(t, page.Rod.Mouse.Click(proto.InputMouseButtonLeft, 1))
}

func search(page *browsertest.Page, text, first string) {
	page.Click(control("find", ""))
	page.WaitFor(`[name="find"]:focus`)
	page.Type("find", text)
	page.WaitText(".found li", first)
}

func TestFindingAStepAndItsSourcesAndTheWayBack(t *testing.T) {
	page := browsertest.Open(t, "/repo/")
	page.Click(control("go", "examples"))
	page.Click(control("go", "example/drive/1"))
	page.WaitFor(".chapter")
	page.Shot("find-start")

	search(page, "сигма н", "Контактне напруження")
	page.Shot("find-list")
	page.Type("find", "stage2.F_t")
	page.WaitText(".found li", "Колова сила")
	page.Click(control("show-listed", "0"))
	force := lineOf("stage2.F_t")
	top := arrived(page, force)
	page.Shot("find-step")

	tapBeside(t, page, force, "T2")
	torque := `.chapter:nth-child(1 of .chapter) [data-anchor^="line-"]`
	arrived(page, torque)
	page.WaitText(".way-back", "Назад: Ft")
	page.Shot("find-source")
	page.Eval("history.back()")
	assert.InDelta(t, top, arrived(page, force), 1)
	page.Eval("history.forward()")
	page.WaitText(".way-back", "Назад: Ft")
	page.Click(control("step-back", ""))
	arrived(page, force)

	// The keyboard's way, and then a given, whose edit gives the example a new address.
	search(page, "Pвих", "вих")
	page.Press(input.Enter)
	power := `[data-anchor="line-P_out"]`
	arrived(page, power)
	// The first stop is the pencil for an own formula.
	page.Press(input.Tab, input.Tab)
	page.WaitFor(power + " .sources:focus")
	page.Shot("find-keyboard")
	page.Press(input.Enter)
	page.WaitFor("dialog[open] .found")
	page.Shot("find-sources")
	page.Click(control("show-listed", "0"))
	arrived(page, `.field:has([name="F"])`)
	page.Shot("find-field")
	assertNoSidewaysScroll(t, page)
	page.Type("F", "5000")
	page.Wait(`location.hash.startsWith("#project/")`)
	page.Eval("history.back()")
	arrived(page, power)
	page.Click(control("step-back", ""))
	page.WaitFor(force)
	page.Wait(`history.state.endsWith("|1")`)
	page.Eval("history.back()")
	page.WaitGone(".way-back")
	assert.Equal(t, "5000", page.Value("F"))
	page.Wait(`location.hash.startsWith("#project/") && !document.querySelector(".lines")`)

	search(page, "stage4.u", "муфти")
	page.Press(input.Enter)
	arrived(page, `td [data-id="stage4.u"]`)
	page.Shot("find-cell")

	// Jumps leave no dead entries behind, even over a reload.
	search(page, "aw", "Міжосьова")
	page.Press(input.Enter)
	page.WaitFor(".way-back")
	page.Reload()
	page.Wait(`history.state.endsWith("|0")`)
	page.Eval("history.back()")
	page.WaitFor(control("go", "example/drive/1"))
}

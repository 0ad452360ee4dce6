//go:build !js

package e2e

import (
	"testing"

	"github.com/go-rod/rod/lib/input"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/app/internal/browsertest"
)

// focusIsSeen wants a ring, in a colour other than the element's own ground, that nothing covers.
const focusIsSeen = `(() => {
	const e = document.activeElement, style = getComputedStyle(e), box = e.getBoundingClientRect();
	if (e === document.body) return "";
	const outlined = style.outlineStyle !== "none" && parseFloat(style.outlineWidth) >= 2 &&
		(style.outlineColor !== style.backgroundColor || parseFloat(style.outlineOffset) > 0);
	const ringed = e.matches("input, select, textarea") && getComputedStyle(e.closest(".control")).boxShadow !== "none";
	const middle = (low, high, limit) => (Math.max(low, 0) + Math.min(high, limit)) / 2;
	const top = document.elementFromPoint(middle(box.left, box.right, innerWidth), middle(box.top, box.bottom, innerHeight));
	return (outlined || ringed) && e.contains(top) ? "" : e.outerHTML.slice(0, 160);
})()`

// tabTo presses Tab until the focus is on what matches, and looks at every stop on the way.
func tabTo(t *testing.T, page *browsertest.Page, selector string) {
	t.Helper()
	for range 150 {
		if page.Has(":is(" + selector + "):focus") {
			return
		}
		page.Press(input.Tab)
		assert.Empty(t, page.Eval(focusIsSeen).Str(), "the focus cannot be seen")
	}
	require.Fail(t, "Tab never reaches "+selector)
}

func enter(t *testing.T, page *browsertest.Page, selector string) {
	t.Helper()
	page.WaitFor(selector)
	tabTo(t, page, selector)
	page.Press(input.Enter)
}

func TestADriveByKeyboardAlone(t *testing.T) {
	page := browsertest.Open(t, "/repo/")
	enter(t, page, control("go", "new/drive"))
	page.WaitFor(`[name="F"]`)
	for _, given := range [][2]string{{"F", "6250"}, {"V", "0.8"}, {"D", "400"}} {
		tabTo(t, page, `[name="`+given[0]+`"]`)
		typeKeys(page, given[1])
	}
	page.WaitFor(".chapter")
	enter(t, page, ".chapter h2 .fold")
	page.WaitFor(`.chapter h2 [aria-expanded="true"]:focus`)
	pick := ".results " + control("pick", "eta_bearing")
	for !page.Has(pick) {
		enter(t, page, `.chapter h3 [aria-expanded="false"]`)
		page.WaitFor(`.chapter h3 [aria-expanded="true"]:focus`)
	}

	enter(t, page, pick)
	page.WaitFor("dialog[open] :focus")
	tabTo(t, page, `[name="eta_bearing"]`)
	typeKeys(page, "0.98")
	page.WaitFor(pick + ".pinned")
	page.Press(input.Escape)
	page.WaitGone("dialog[open]")
	page.WaitFor(pick + ":focus")

	require.NoError(t, page.Rod.KeyActions().Press(input.ControlLeft).Type(input.KeyZ).Do())
	page.WaitGone(".pins")
	page.WaitFor(pick + ":focus")

	enter(t, page, control("project-menu", ""))
	page.WaitFor("dialog[open] :focus")
	page.Press(input.Escape)
	page.WaitFor(control("project-menu", "") + ":focus")
}

func TestAFormulaWiderThanTheScreenScrollsByKeyboard(t *testing.T) {
	page := openLink(t, guidesWorm)
	// As at a zoom of 150 %.
	page.Resize(240, 740)
	openChapter(page, 1)
	page.Wait(`(() => {
		const wide = [...document.querySelectorAll(".math")].find(e => e.scrollWidth > e.clientWidth + 8 && !e.querySelector("button"));
		wide.id = "wide";
		wide.closest(".line").focus();
		return true;
	})()`)
	tabTo(t, page, "#wide")
	page.Press(input.ArrowRight)
	page.Wait(`document.getElementById("wide").scrollLeft > 0`)
}

func TestTabPassesOverAFormulaThatFits(t *testing.T) {
	page := openLink(t, guidesWorm)
	openChapter(page, 1)
	page.Eval(`document.querySelector('[data-anchor="line-d2"]').focus()`)
	// The first stop is the pencil for an own formula.
	page.Press(input.Tab, input.Tab)
	assert.True(t, page.Has(`[data-anchor="line-d2"] .math + .sources:focus`))
}

func typeKeys(page *browsertest.Page, text string) {
	for _, c := range text {
		page.Press(input.Key(c))
	}
}

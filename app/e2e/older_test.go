//go:build !js

package e2e

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/app/internal/browsertest"
)

// asChrome97 misspells in the page's styles what that browser does not know, so that this one drops it too,
// and takes from MathML's elements all that the browser's own styles give them.
const asChrome97 = `async () => {
	const [own] = document.styleSheets;
	const text = own.href ? await (await fetch(own.href)).text() : own.ownerNode.textContent;
	const aged = new CSSStyleSheet();
	aged.replaceSync("@layer browser { math, math * { all: unset } }" +
		text.replace(/(?<=:)has\(|(?<=\d)dvh|math-style|(?<=[ {;])(translate|rotate|scale|container-type|text-wrap)(?=:)/g, "x-$&"));
	own.disabled = true;
	document.adoptedStyleSheets = [aged];
}`

// misreadFormulas lists each piece of a formula that does not stand where it would in print.
const misreadFormulas = `() => {
	const ink = (e) => { const range = new Range(); range.selectNodeContents(e); return range.getBoundingClientRect() };
	const middle = (e) => (ink(e).top + ink(e).bottom) / 2;
	const drawn = (e, side, part) => parseFloat(getComputedStyle(e, part)["border" + side + "Width"]) > 0;
	const holds = {
		mfrac: (e, over, under) => ink(over).bottom <= ink(under).top + 2 && drawn(over, "Bottom"),
		msub: (e, base, index) => middle(index) > middle(base) + 2,
		msup: (e, base, power) => middle(power) < middle(base) - 2,
		msubsup: (e, base, index, power) => middle(index) > middle(base) + 2 && middle(power) < middle(base) - 2,
		msqrt: (e) => drawn(e, "Top") && drawn(e, "Left", "::before"),
		mroot: (e, base, degree) => drawn(e, "Left", "::before") && ink(degree).right < ink(base).left,
		"mo[stretchy=true]": (e) => parseFloat(getComputedStyle(e, "::before").height) > 0.8 * e.parentNode.getBoundingClientRect().height,
	};
	return Object.entries(holds).flatMap(([kind, test]) => {
		const all = [...document.querySelectorAll(kind)];
		return all.length ? all.filter((e) => !test(e, ...e.children)).map((e) => kind + " " + e.textContent) : ["no " + kind];
	});
}`

func TestChrome97ShowsFormulasAndDrawings(t *testing.T) {
	page := openLink(t, `{"format":1,"kind":"drive","inputs":{"P_out":1.85,"n_out":57,"layout":["coupling","worm-1","coupling"]}}`)
	page.Eval("(" + asChrome97 + ")()")
	openChapter(page, 2)
	page.WaitFor("mroot")
	assert.Empty(t, page.Eval(misreadFormulas).Arr())
	assertNoSidewaysScroll(t, page)
	page.LongShot("chrome-97")

	openDrawings(page)
	assert.Positive(t, page.Eval(`document.querySelector("dialog").getBoundingClientRect().top`).Num(), "a long dialog leaves room to tap outside it")
	viewFirstSheet(page)
	assert.Greater(t, page.Eval(`document.querySelector(".stage").clientHeight`).Int(), 400)
	page.Shot("chrome-97-viewer")

	page.Go("?note#example/worm/1")
	page.Click(control("note", ""))
	_, note := downloadNote(page, ".html")
	dir := t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(dir, "note.html"), note, 0o644))
	page = browsertest.Launch(t, browsertest.Serve(t, "/", dir))
	page.Visit("note.html")
	page.Eval("(" + asChrome97 + ")()")
	assert.Empty(t, page.Eval(misreadFormulas).Arr())
	page.Eval(`document.querySelector("mroot").scrollIntoView()`)
	page.Shot("chrome-97-note")
}

// altered serves the site with the files that match a pattern edited.
func altered(t *testing.T, pattern string, edit func(string) string) *browsertest.Page {
	t.Helper()
	dir := t.TempDir()
	require.NoError(t, os.CopyFS(dir, os.DirFS(browsertest.Build(t, "/repo/"))))
	names, err := filepath.Glob(filepath.Join(dir, pattern))
	require.NoError(t, err)
	require.Len(t, names, 1)
	text, err := os.ReadFile(names[0])
	require.NoError(t, err)
	require.NoError(t, os.WriteFile(names[0], []byte(edit(string(text))), 0o644))
	return browsertest.Launch(t, browsertest.Serve(t, "/repo/", dir))
}

func TestIOS15IsToldWhatIsNeededBeforeAnyDownload(t *testing.T) {
	// It ignores a keyword that it does not know.
	page := altered(t, "index.html", func(page string) string { return strings.Replace(page, " 'wasm-unsafe-eval'", "", 1) })
	page.Tolerate("CSP violation: script-src wasm-eval")
	page.Visit("")
	page.WaitText("#splash", "Цей браузер застарий")
	assert.Contains(t, page.Text("#splash"), "iOS 16")
	assert.NotContains(t, page.Text("#splash"), "з’єднання")
	assert.Zero(t, page.Site.Downloads(".wasm")+page.Site.Downloads("sw.js"))
	page.Shot("splash-old")
}

func TestAScriptThatCannotBeParsedLeavesAMessage(t *testing.T) {
	page := altered(t, "app-*.js", func(script string) string { return strings.ReplaceAll(script, "??=", "?? =") })
	page.Tolerate("SyntaxError")
	page.Visit("")
	page.WaitText("#splash", "Застосунок не запустився")
	assert.Contains(t, page.Text("#splash"), "Chrome 97")
	page.Shot("splash-unparsed")
}

func TestWithNoServiceWorkerTheAppSaysThatItNeedsTheNetwork(t *testing.T) {
	page := blankTab(t)
	page.BeforeLoad(`({
		"?absent": () => delete Navigator.prototype.serviceWorker,
		"?forbidden": () => navigator.serviceWorker.register = () => Promise.reject(new DOMException("", "SecurityError")),
		"?silent": () => {
			navigator.serviceWorker.register = () => new Promise(() => {});
			const wait = setTimeout;
			window.setTimeout = (then, delay) => wait(then, Math.min(delay, 500));
		},
	})[location.search]?.()`)
	for address, says := range map[string]string{"?absent": "У цьому браузері", "?forbidden": "У цьому браузері", "?silent": "Поки що"} {
		page.Go(address)
		page.WaitText(".offline", says)
		assert.Contains(t, page.Text(".offline"), "лише з інтернетом")
		page.Shot("online-only-" + address[1:])
	}
}

func TestAZoomedPhoneShowsTheProjectsName(t *testing.T) {
	page := blankTab(t)
	page.Resize(240, 490)
	page.Go("#example/worm/1")
	assert.True(t, page.Eval(`() => {
		const name = document.querySelector(".bar .title span");
		return name.clientWidth > 200 && name.scrollHeight <= name.clientHeight + 1;
	}`).Bool())
	assert.True(t, page.Eval(`[...document.querySelectorAll(".control")].every((e) => e.getBoundingClientRect().right < 228)`).Bool(), "no unit is cut off")
	assert.Equal(t, 240, page.Eval("document.documentElement.scrollWidth").Int())
	page.Shot("zoomed")

	projectAction(page, "note")
	page.WaitFor("dialog[open] .downloads")
	assert.LessOrEqual(t, page.Eval(`document.querySelector("dialog").scrollWidth`).Int(), 240)
	page.Go("#")
	page.Wait(`(({ scrollWidth, clientWidth }) => scrollWidth <= clientWidth)(document.querySelector(".home-bar h1"))`)
	assert.Equal(t, 240, page.Eval("document.documentElement.scrollWidth").Int())
}

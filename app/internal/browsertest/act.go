//go:build !js

package browsertest

import (
	"fmt"
	"os"
	"path/filepath"

	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/proto"
	"github.com/stretchr/testify/require"
)

// aim scrolls to the first visible match that contains a text and gives its centre, once a finger could reach it.
const aim = `async (selector, text) => {
	const target = [...document.querySelectorAll(selector)].find((e) => e.checkVisibility() && e.textContent.includes(text));
	if (!target) throw new Error("nothing visible matches " + selector + " " + text);
	if (target.disabled) throw new Error(selector + " is disabled");
	const centre = () => {
		const box = target.getClientRects()[0];
		return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
	};
	target.scrollIntoView({ block: "center", inline: "nearest", behavior: "instant" });
	if (document.getAnimations().some((a) => a.playState === "running" && a.effect.target.matches("dialog"))) throw new Error("a dialog is moving");
	const first = centre();
	await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
	const { x, y } = centre();
	if (x !== first.x || y !== first.y) throw new Error(selector + " is moving");
	const top = document.elementFromPoint(x, y);
	if (!target.contains(top) && top?.closest("label")?.control !== target) {
		throw new Error(selector + " is covered by " + top?.cloneNode().outerHTML);
	}
	// The page may yet move or be redrawn before the click comes. One that misses is swallowed, to be made again.
	window.browsertestMissed = true;
	removeEventListener("click", window.browsertestJudge, true);
	addEventListener("click", window.browsertestJudge = function judge(event) {
		if (!event.isTrusted) return;
		removeEventListener("click", judge, true);
		const hit = event.target.closest(selector) ?? event.target.closest("label")?.control;
		if ((window.browsertestMissed = !target.contains(event.target) && !hit?.matches(selector))) {
			event.preventDefault();
			event.stopImmediatePropagation();
		}
	}, true);
	return { x, y };
}`

// Click clicks the first visible element that matches a CSS selector, as soon as nothing covers it.
func (p *Page) Click(selector string) {
	p.tb.Helper()
	p.ClickText(selector, "")
}

// ClickText is Click for the first match that contains text.
func (p *Page) ClickText(selector, text string) {
	p.tb.Helper()
	p.show()
	p.retry(func() error {
		at := p.Wait(aim, selector, text)
		p.must(p.Rod.Mouse.MoveTo(proto.Point{X: at.Get("x").Num(), Y: at.Get("y").Num()}))
		p.must(p.Rod.Mouse.Click(proto.InputMouseButtonLeft, 1))
		// An error means that the click has left the page.
		if missed, err := p.evaluate("window.browsertestMissed"); err == nil && missed.Bool() {
			return fmt.Errorf("the click missed %s", selector)
		}
		return nil
	})
}

// Type replaces the text of the field [name=id] one character at a time, and leaves the focus there.
func (p *Page) Type(id, text string) {
	p.tb.Helper()
	p.Click(field(id))
	p.Eval(`document.activeElement.select()`)
	if text == "" {
		p.Press(input.Backspace)
	}
	for _, character := range text {
		p.must(proto.InputInsertText{Text: string(character)}.Call(p.Rod.Timeout(patience)))
	}
}

// Press presses keys one after another.
func (p *Page) Press(keys ...input.Key) {
	p.tb.Helper()
	p.must(p.Rod.Keyboard.Type(keys...))
}

// Select chooses the option with this value in the list [name=id].
func (p *Page) Select(id, value string) {
	p.tb.Helper()
	p.Wait(`(selector, value) => {
		const list = `+find+`(selector);
		if (![...list.options].some((option) => option.value === value)) throw new Error(selector + " lacks " + value);
		list.value = value;
		for (const type of ["input", "change"]) list.dispatchEvent(new Event(type, { bubbles: true }));
		return true;
	}`, field(id), value)
}

// Upload gives a file to the file input that matches, which may be hidden.
func (p *Page) Upload(selector, name string, content []byte) {
	p.tb.Helper()
	file := filepath.Join(p.tb.TempDir(), name)
	p.must(os.WriteFile(file, content, 0o644))
	element, err := p.Rod.Timeout(patience).Element(selector)
	require.NoError(p.tb, err, selector)
	p.must(element.SetFiles([]string{file}))
}

// Download runs an action that saves a file, and returns the file.
func (p *Page) Download(action func()) (name string, content []byte) {
	p.tb.Helper()
	dir := p.tb.TempDir()
	wait := p.browser.Timeout(patience).WaitDownload(dir)
	action()
	download := wait()
	require.NotNil(p.tb, download, "nothing was downloaded")
	content, err := os.ReadFile(filepath.Join(dir, download.GUID))
	p.must(err)
	return download.SuggestedFilename, content
}

//go:build !js

package e2e

import (
	"strconv"
	"strings"
	"testing"

	"github.com/go-rod/rod/lib/input"
	"github.com/stretchr/testify/assert"

	"pryvid/app/internal/browsertest"
)

const (
	androidChrome = "Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/131.0.0.0 Mobile Safari/537.36"
	iPhoneSafari  = "Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.5 Mobile/15E148 Safari/604.1"

	// droppedDownloads counts the downloads that are tried, and makes none.
	droppedDownloads = `window.dropped = 0; HTMLAnchorElement.prototype.click = () => { dropped++ };`

	// shareSheet opens only within a tap, which is stricter than any phone, and refuses what window.refused matches.
	shareSheet = `window.shared = [];
		let tapping = false;
		addEventListener("click", () => { tapping = true }, true);
		addEventListener("click", () => { tapping = false });
		navigator.canShare = () => true;
		navigator.share = async ({ files: [file] }) => {
			if (!tapping || window.refused?.test(file.name)) throw new DOMException("", "NotAllowedError");
			if (window.cancelling) throw new DOMException("", window.cancelled = "AbortError");
			shared.push(file);
		};`
)

func openOnPhone(t *testing.T, agent, script, place string) *browsertest.Page {
	t.Helper()
	page := blankTab(t)
	page.UserAgent(agent)
	page.BeforeLoad(script)
	page.Go(place)
	return page
}

func offered(action string) string { return "#offer[open] " + control(action, "") }

func closeOffer(page *browsertest.Page) {
	page.Click(offered("close-offer"))
	page.WaitGone("#offer[open]")
}

// Telegram's WebView has Chrome's name, no share API and no clipboard, and drops a download without a word.
func TestAMessengerSendsTheProjectToTheRealBrowser(t *testing.T) {
	page := openOnPhone(t, androidChrome, droppedDownloads+`navigator.clipboard.writeText = () => Promise.reject(new DOMException("", "NotAllowedError"));
		addEventListener("copy", ({ target }) => { window.copied = target.value.slice(target.selectionStart, target.selectionEnd) })`, "")
	page.Click(".banners " + control("leave-app", ""))
	page.Wait(`link => document.querySelector("dialog[open] [name=link]").value === link`, page.Site.URL)
	page.Go(link(conveyor))
	page.WaitText(".banners", "Telegram чи Viber")
	page.Shot("in-app-banner")
	page.Type("F", "5000")
	page.Click(control("note", ""))
	page.Type("note.student", "Коваль")
	page.Click(control("write-note", ".html"))
	page.WaitText("#offer[open]", "файли можуть не зберігатися")
	assert.False(t, page.Has(offered("share-file")))
	page.Click(offered("download-file"))
	page.WaitText("#offer .task", "передано браузеру")
	assert.Equal(t, 1, page.Eval("dropped").Int())
	assert.False(t, page.Has("dialog .status.pass"), "nothing is known to be saved")
	page.Shot("in-app-file")

	page.Click(offered("copy-link"))
	page.WaitText("#offer", "Посилання скопійовано")
	copied := page.Eval("copied").Str()
	assert.Equal(t, "intent:"+strings.TrimPrefix(copied, "http:")+"#Intent;scheme=http;end", page.Eval(`document.querySelector("#offer a").getAttribute("href")`).Str())
	address := page.Eval("location.hash").Str()

	page.Go("")
	page.Click(control("back-up", "home"))
	page.WaitText("#offer[open]", "Ваші проєкти є лише тут")
	page.Shot("in-app-backup")
	page.ClickText(`#offer [data-do="move"]`, "Конвеєр")
	page.WaitGone("#offer[open]")
	page.Wait(`link => document.querySelector("#dialog[open] [name=link]").value === link`, copied)

	// The link, and the address that the messenger's own menu passes on, each hold the whole project.
	for i, place := range []string{strings.TrimPrefix(copied, page.Site.URL), address} {
		page.Eval("localStorage.clear()")
		page.Go("?elsewhere=" + strconv.Itoa(i) + place)
		page.WaitResult("shaft4.T", "1000")
		page.Click(control("note", ""))
		page.Click(control("fold", "note particulars"))
		page.Wait(`document.querySelector('[name="note.student"]').value === "Коваль"`)
	}
}

func TestAnInstalledIPhoneAppSharesOnAFreshTap(t *testing.T) {
	page := openOnPhone(t, iPhoneSafari, droppedDownloads+shareSheet+`navigator.standalone = true`, "#example/worm/1")
	assert.False(t, page.Has(".banners .notice"))
	page.Click(control("note", ""))
	page.Click(control("write-note", ".docx"))
	page.WaitText("#offer[open]", "Зберегти у Файли")
	assert.False(t, page.Has(offered("download-file")))
	page.Shot("offer-iphone")

	page.Eval("window.cancelling = true")
	page.Click(offered("share-file"))
	page.Wait("window.cancelled")
	page.Eval("window.cancelling = false, window.refused = /docx/, 0")
	page.Click(offered("share-file"))
	page.WaitText("#offer[open] .task", "Файл не збережено")
	assert.True(t, strings.HasPrefix(page.Eval(`document.querySelector("#offer a").href`).Str(), "x-safari-"+page.Site.URL+"#p="))

	page.Eval("window.refused = undefined")
	page.Click(offered("share-file"))
	page.WaitGone("#offer[open]")
	assert.Equal(t, "PK", page.Eval("shared[0].slice(0, 2).text()").Str())
	assert.Zero(t, page.Eval("dropped").Int())
	assert.True(t, page.Has("#dialog[open] .formats"), "the note's dialog stays")
}

func TestAndroidOffersToSaveAndToShareWhatItCan(t *testing.T) {
	page := openOnPhone(t, androidChrome, shareSheet+`window.refused = /docx|json|zip|dxf/`, "#example/worm/1")
	assert.False(t, page.Has(".banners .notice"))
	page.Click(control("note", ""))
	page.Click(control("write-note", ".pdf"))
	name, file := page.Download(func() { page.Click(offered("download-file")) })
	assert.True(t, strings.HasPrefix(string(file), "%PDF-"))
	page.WaitFor(offered("miss-file"))
	page.Shot("offer-android")
	page.Click(offered("share-file"))
	page.WaitGone("#offer[open]")
	assert.Equal(t, name, page.Eval("shared[0].name").Str())

	page.Click(control("write-note", ".docx") + ":enabled")
	page.WaitText("#offer[open]", "збережіть його й прикріпіть")
	assert.False(t, page.Has(offered("share-file")))
	page.Press(input.Escape)
	page.WaitGone("#offer .panel")
	closeDialog(page)

	projectAction(page, "export")
	name, _ = page.Download(func() { page.Click(offered("download-file")) })
	assert.True(t, strings.HasSuffix(name, ".json"))
	closeOffer(page)
}

// A messenger may give no sign of itself, so even a plain download has a way out.
func TestADownloadIsNeverCalledSaved(t *testing.T) {
	page := blankTab(t)
	page.BeforeLoad(droppedDownloads)
	page.Go(link(conveyor))
	projectAction(page, "export")
	page.WaitText(".toast", "«Конвеєр.json» передано браузеру")
	page.Shot("handed-over")
	page.Click(".toast " + control("miss-file", ""))
	page.Wait(`document.querySelector("#offer[open] [name=link]").value.includes("#p=")`)
	closeOffer(page)

	page.Go("")
	page.Click(control("settings", ""))
	page.Click("dialog " + control("back-up", ""))
	page.WaitText("#dialog .status", "передано браузеру")
	page.Shot("handed-over-in-dialog")
}

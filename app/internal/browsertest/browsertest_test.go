//go:build !js

package browsertest

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func openForm(tb testing.TB) *Page {
	page := Launch(tb, Serve(tb, "/repo/", "testdata/form"))
	page.Go("")
	return page
}

func TestActions(t *testing.T) {
	page := openForm(t)
	assert.Equal(t, 360, page.Eval(`innerWidth`).Int())

	page.Type("F", "6\u00a0250 Н")
	page.WaitResult("echo", "6 250")
	page.Type("F", "")
	assert.Empty(t, page.Value("F"))
	page.Select("kind", "worm")
	assert.Equal(t, "worm", page.Result("echo"))
	page.Upload("[type=file]", "a.txt", []byte("uploaded"))
	page.WaitResult("echo", "uploaded")

	second := page.NewTab()
	second.Tablet()
	second.Dark(true)
	second.Go("#place")
	assert.True(t, second.Eval(`innerWidth === 820 && matchMedia("(prefers-color-scheme: dark)").matches`).Bool())

	name, content := page.Download(func() { page.ClickText("a", "Save") })
	assert.Equal(t, "привід.txt", name)
	assert.Equal(t, "saved", string(content))
	second.Close()

	page.Site.Stop()
	assert.Equal(t, "down", page.Eval(`fetch("new").catch(() => "down")`).Str())
	page.Site.Start()
	page.Reload()
	assert.Empty(t, page.Result("echo"))
}

func TestAClickThatMissesIsMadeAgain(t *testing.T) {
	page := openForm(t)
	page.Eval(`() => {
		const field = document.querySelector("[name=F]");
		window.clicked = [];
		document.addEventListener("click", (event) => clicked.push(event.target.name));
		addEventListener("mousemove", () => (field.style.marginTop = "100px"), { once: true });
	}`)
	page.Click("[name=F]")
	assert.Equal(t, "F", page.Eval(`clicked.join()`).Str())
}

// recorder keeps the failures that the watcher reports.
type recorder struct {
	testing.TB
	failures []string
}

func (r *recorder) Error(args ...any) { r.failures = append(r.failures, fmt.Sprint(args...)) }

func TestProblemsFailTheTest(t *testing.T) {
	var seen recorder
	t.Run("faulty page", func(t *testing.T) {
		seen.TB = t
		page := openForm(&seen)
		page.Tolerate("on purpose")
		page.Eval(`console.error("on purpose"); console.error("logged")`)
		page.Eval(`new Promise((done) => { onerror = () => done(); setTimeout(() => { throw new Error("thrown") }) })`)
		page.Eval(`new Promise((done) => {
			document.onsecuritypolicyviolation = () => done();
			document.body.setAttribute("style", "color: red");
		})`)
		// Both go to the test's own server, but outside the base path.
		page.Eval(`fetch("/from-page")`)
		page.Eval(`navigator.serviceWorker.register("worker.js").then(() => navigator.serviceWorker.ready).then((r) =>
			new Promise((done) => { navigator.serviceWorker.onmessage = () => done(); r.active.postMessage("/from-worker") }))`)
	})
	failures := strings.Join(seen.failures, "\n")
	for _, want := range []string{"logged", "Error: thrown", "CSP violation: style-src", "/from-page", "/from-worker"} {
		assert.Contains(t, failures, want)
	}
	assert.NotContains(t, failures, "on purpose")
}

func TestContainsWhole(t *testing.T) {
	for text, want := range map[string]bool{
		"125": true, "a = 125 мм": true, "125, 140": true, "1250 125": true,
		"1250": false, "125,4": false, "0,125": false, "−125": false, "": false,
	} {
		assert.Equal(t, want, containsWhole(text, "125"), text)
	}
}

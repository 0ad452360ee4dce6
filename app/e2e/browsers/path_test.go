//go:build !js

// Package browsers walks the app's main path in Firefox and WebKit.
package browsers

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io/fs"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/app/internal/browsertest"
)

func TestMain(m *testing.M) { browsertest.Main(m) }

func TestFirefox(t *testing.T) { walkMainPath(t, "firefox", startFirefox) }

func TestWebKit(t *testing.T) {
	needWebKit(t)
	walkMainPath(t, "webkit", startWebKit)
}

func control(action, arg string) string { return `[data-do="` + action + `"][data-arg="` + arg + `"]` }

// walkMainPath works the conveyor, whose drum takes 6250 N × 0.2 m = 1250 N·m.
func walkMainPath(t *testing.T, name string, start func(*testing.T) driver) {
	site := browsertest.Serve(t, "/repo/", browsertest.Build(t, "/repo/"))
	page := newPage(t, name, start(t))
	page.open(site.URL)
	page.waitText(".offline", "Готово до роботи без інтернету")
	page.shot("home")

	page.click(control("go", "new/drive"))
	page.fill("F", "6250")
	page.fill("V", "0,8")
	page.fill("D", "400")
	page.waitText(`[data-id="shaft4.T"]`, "1250")
	page.shot("givens")

	page.openFirstChapter()
	for i, value := range []string{"0,96", "0,98", "0,98", "0,98"} {
		id := fmt.Sprintf("stage%d.efficiency", i+1)
		page.click(".results " + control("pick", id))
		page.fill(id, value)
		page.waitText("dialog "+control("release", id), "")
		page.shot("pick")
		page.click(control("dismiss", ""))
		page.wait(`() => !document.querySelector("dialog[open]")`)
	}
	assertWorked := func() {
		page.waitText(`[data-id="motor"]`, "4А112М4")
		page.waitText(`[data-id="shaft4.T"]`, "1250")
		page.wait(`(count) => document.querySelectorAll(".pin").length == count`, "4")
		page.wait(`() => document.querySelector("[name=F]").value == "6250"`)
	}
	assertWorked()
	page.wait(`() => document.documentElement.scrollWidth <= innerWidth`)
	page.wait(`() => {
		const fraction = [...document.querySelectorAll(".results mfrac")].find((e) => e.getClientRects().length);
		fraction.scrollIntoView({ block: "center", behavior: "instant" });
		const [above, below] = [...fraction.children].map((e) => e.getBoundingClientRect());
		return above.top < below.top;
	}`)
	page.shot("working")
	page.shots("chapter", 8)

	project := page.wait(`() => location.hash`)
	page.open(site.URL + "?again" + project)
	assertWorked()

	// The HTTP cache has never seen this address, so only the service worker can answer it.
	site.Stop()
	page.open(site.URL + "?offline")
	page.click(`.projects [data-do="go"]`)
	assertWorked()

	page.click(control("search", ""))
	page.waitText(".designs li:nth-child(2)", "−")
	page.waitText("dialog figure", "")
	page.shot("search")
	page.click(control("dismiss", ""))
	page.wait(`() => !document.querySelector("dialog[open]")`)

	page.click(control("note", ""))
	page.waitText(control("write-note", ".docx"), "")
	page.shot("note")
	file := page.download(page, func() { page.click(control("write-note", ".docx") + ":enabled") })
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	require.NoError(t, err)
	text, err := fs.ReadFile(archive, "word/document.xml")
	require.NoError(t, err)
	for _, want := range []string{"4А112М4", "1250", "<m:oMath"} {
		assert.True(t, bytes.Contains(text, []byte(want)), want)
	}
}

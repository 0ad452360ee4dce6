//go:build !js

package browsertest

import (
	"os"
	"os/exec"
	"testing"
	"time"

	"github.com/go-rod/rod"
	"github.com/go-rod/rod/lib/proto"
	"github.com/stretchr/testify/require"
)

// patience bounds every wait. It is generous because only a failing test waits it out.
const patience = 60 * time.Second

// Open builds and serves the app at a base path, opens it in a private profile and waits until it takes input.
func Open(tb testing.TB, base string) *Page {
	tb.Helper()
	page := Prepare(tb, base)
	page.Go("")
	return page
}

// Prepare is Open up to the blank tab. The offline copy, which takes as long to make as the app
// does to start, is held back until the test waits for it.
func Prepare(tb testing.TB, base string) *Page {
	tb.Helper()
	site := Serve(tb, base, Build(tb, base))
	site.holdOfflineCopy()
	if t, isTest := tb.(*testing.T); isTest {
		runBesideOthers(t)
		return firstTab(t, site, privateProfile(t))
	}
	// A benchmark's start depends on the caches of a profile on disk.
	return Launch(tb, site)
}

// Launch starts a browser with an empty profile and returns a blank tab of a phone's size, to prepare before Page.Go.
func Launch(tb testing.TB, site *Site) *Page {
	tb.Helper()
	if t, isTest := tb.(*testing.T); isTest {
		runBesideOthers(t)
	}
	own := startChrome(tb)
	tb.Cleanup(own.quit)
	return firstTab(tb, site, own.Browser)
}

func firstTab(tb testing.TB, site *Site, browser *rod.Browser) *Page {
	tb.Helper()
	return newTab(tb, site, browser, watch(tb, browser, site.URL))
}

// NewTab opens another blank tab in the same profile.
func (p *Page) NewTab() *Page {
	p.tb.Helper()
	return newTab(p.tb, p.Site, p.browser, p.watcher)
}

func newTab(tb testing.TB, site *Site, browser *rod.Browser, watcher *watcher) *Page {
	tb.Helper()
	tab, err := browser.Page(proto.TargetCreateTarget{})
	require.NoError(tb, err)
	p := &Page{Site: site, Rod: tab, tb: tb, browser: browser, watcher: watcher}
	p.must(listenTo(tab))
	p.must(proto.EmulationSetFocusEmulationEnabled{Enabled: true}.Call(tab))
	p.must(proto.EmulationSetTouchEmulationEnabled{Enabled: true}.Call(tab))
	p.BeforeLoad(reportViolations)
	p.Resize(360, 740)
	p.Dark(false)
	tb.Cleanup(func() {
		// A last round trip lets the page's pending reports arrive.
		if _, err := p.evaluate("0"); err == nil && tb.Failed() {
			p.Shot("failed-" + tb.Name())
		}
	})
	return p
}

// findChrome looks where .ci/need-chrome does.
func findChrome(tb testing.TB) string {
	tb.Helper()
	return FindBrowser(tb, "PRYVID_CHROME", "chromium",
		"google-chrome", "google-chrome-stable", "chromium", "chromium-browser", "chrome",
		"/Applications/Google Chrome.app/Contents/MacOS/Google Chrome")
}

// FindBrowser gives the program that an environment variable names, or else the first of names that is installed.
func FindBrowser(tb testing.TB, variable, debianPackage string, names ...string) string {
	tb.Helper()
	if named := os.Getenv(variable); named != "" {
		names = []string{named}
	}
	for _, name := range names {
		if found, err := exec.LookPath(name); err == nil {
			return found
		}
	}
	tb.Fatalf("no browser among %q: install one (sudo apt-get install %s) or set %s", names, debianPackage, variable)
	return ""
}

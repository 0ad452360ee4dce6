//go:build !js

package browsertest

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/go-rod/rod"
	"github.com/go-rod/rod/lib/proto"
	"github.com/stretchr/testify/require"
	"github.com/ysmood/gson"
)

// Page is one tab.
type Page struct {
	// Site is the server behind the tab.
	Site *Site
	// Rod reaches whatever the helpers here do not.
	Rod *rod.Page

	tb      testing.TB
	browser *rod.Browser
	watcher *watcher
	// drawn is set once the tab has been seen to draw.
	drawn bool
}

// Go opens an address relative to the site's, such as "" or "?a=1#p=…", and waits until the app takes input.
func (p *Page) Go(relative string) {
	p.tb.Helper()
	p.Visit(relative)
	p.WaitReady()
}

// Visit opens an address relative to the site's. It waits for the page and its styles, but not for the app.
func (p *Page) Visit(relative string) {
	p.tb.Helper()
	p.Eval(markLeaving)
	result, err := proto.PageNavigate{URL: p.Site.URL + relative}.Call(p.Rod.Timeout(patience))
	p.must(err)
	require.Empty(p.tb, result.ErrorText, "opening %s", p.Site.URL+relative)
	if onlyFragmentChanged := result.LoaderID == ""; !onlyFragmentChanged {
		p.Wait(hasLeft)
	}
	if !p.drawn {
		p.show()
	}
}

// The mark tells the old document from the one that replaces it. Until the styles
// of that one have come, a script reads the text that they hide as visible.
const (
	markLeaving = `window.browsertestLeaving = true`
	hasLeft     = `!window.browsertestLeaving && document.readyState === "complete"`
)

// Reload reloads the page and waits until the app takes input.
func (p *Page) Reload() {
	p.tb.Helper()
	p.Reloads(func() { p.must(proto.PageReload{}.Call(p.Rod.Timeout(patience))) })
}

// Reloads runs an action that makes the page load anew, and waits until the app takes input again.
func (p *Page) Reloads(action func()) {
	p.tb.Helper()
	p.Eval(markLeaving)
	action()
	p.Wait(hasLeft)
	p.WaitReady()
}

// Close closes the tab.
func (p *Page) Close() {
	p.tb.Helper()
	p.must(p.Rod.Timeout(patience).Close())
}

// WaitReady waits until the app takes input.
func (p *Page) WaitReady() {
	p.tb.Helper()
	p.WaitFor(`html[data-ready], html[data-start="failed"]`)
	require.True(p.tb, p.Has(`html[data-ready]`), "the app failed to start")
}

// WaitOffline waits until the app has cached all that it needs.
func (p *Page) WaitOffline() {
	p.tb.Helper()
	p.Site.releaseOfflineCopy()
	p.WaitFor(`html[data-offline="ready"]`)
}

// GoOffline waits for the app's cache, stops the server and empties the HTTP cache, which could hide a missing file.
// Site.Start goes online again.
func (p *Page) GoOffline() {
	p.tb.Helper()
	p.WaitOffline()
	p.Site.Stop()
	p.must(proto.NetworkClearBrowserCache{}.Call(p.Rod.Timeout(patience)))
}

// Eval returns the value of a JavaScript expression, awaited if it is a promise.
// An arrow function is called, with args if there are any.
func (p *Page) Eval(js string, args ...any) gson.JSON {
	p.tb.Helper()
	value, err := p.evaluate(js, args...)
	require.NoError(p.tb, err, js)
	return value
}

// Wait repeats Eval until the value is truthy, and returns it. An exception counts as "not yet".
func (p *Page) Wait(js string, args ...any) gson.JSON {
	p.tb.Helper()
	var value gson.JSON
	p.retry(func() (err error) {
		if value, err = p.evaluate(js, args...); err != nil {
			return fmt.Errorf("%w, given %v", err, args)
		}
		switch value.Val() {
		case nil, false, "", 0.0:
			return fmt.Errorf("%s %v is still %v", js, args, value.Val())
		}
		return nil
	})
	return value
}

func (p *Page) evaluate(js string, args ...any) (gson.JSON, error) {
	if len(args) > 0 || strings.HasPrefix(js, "() =>") {
		list, err := json.Marshal(append([]any{}, args...))
		if err != nil {
			return gson.JSON{}, err
		}
		js = fmt.Sprintf("(%s)(...%s)", js, list)
	}
	reply, err := proto.RuntimeEvaluate{Expression: js, AwaitPromise: true, ReturnByValue: true}.Call(p.Rod.Timeout(patience))
	if err != nil {
		return gson.JSON{}, fmt.Errorf("%w, from %.120s", err, js)
	}
	if reply.ExceptionDetails != nil {
		message, _, _ := strings.Cut(describeException(reply.ExceptionDetails), "\n    at ")
		return gson.JSON{}, errors.New(message)
	}
	return reply.Result.Value, nil
}

// retry repeats attempt until it succeeds, and stops the test with its last error if it never does.
func (p *Page) retry(attempt func() error) {
	p.tb.Helper()
	deadline := time.Now().Add(patience)
	for err := attempt(); err != nil; err = attempt() {
		if time.Now().After(deadline) {
			p.tb.Fatalf("after %v: %v", patience, err)
		}
		time.Sleep(20 * time.Millisecond)
	}
}

func (p *Page) must(err error) {
	p.tb.Helper()
	require.NoError(p.tb, err)
}

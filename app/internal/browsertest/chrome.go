//go:build !js

package browsertest

import (
	"context"
	"os"
	"sync"
	"testing"

	"github.com/go-rod/rod"
	"github.com/go-rod/rod/lib/launcher"
	"github.com/stretchr/testify/require"
)

// chrome is a running browser. It serves one test at a time.
type chrome struct {
	*rod.Browser
	quit func()
}

var pool struct {
	sync.Mutex
	idle []chrome
	// parallel holds the tests that run beside others already.
	parallel sync.Map
}

func runBesideOthers(t *testing.T) {
	if _, already := pool.parallel.LoadOrStore(t, true); !already {
		t.Parallel()
	}
}

// privateProfile is in a browser that an earlier test has passed in, if there is one, since a start takes seconds.
func privateProfile(t *testing.T) *rod.Browser {
	t.Helper()
	shared, found := takeIdle()
	if !found {
		shared = startChrome(t)
	}
	profile, err := shared.Incognito()
	t.Cleanup(func() {
		if t.Failed() || t.Skipped() || profile.Timeout(patience).Close() != nil {
			shared.quit()
			return
		}
		pool.Lock()
		defer pool.Unlock()
		pool.idle = append(pool.idle, shared)
	})
	require.NoError(t, err)
	return profile
}

func takeIdle() (c chrome, found bool) {
	pool.Lock()
	defer pool.Unlock()
	if found = len(pool.idle) > 0; found {
		c, pool.idle = pool.idle[0], pool.idle[1:]
	}
	return c, found
}

func quitIdle() {
	for c, found := takeIdle(); found; c, found = takeIdle() {
		c.quit()
	}
}

func startChrome(tb testing.TB) chrome {
	tb.Helper()
	process := launcher.New().
		Bin(findChrome(tb)).
		Leakless(false).
		NoSandbox(os.Geteuid() == 0).
		Set("disable-gpu").
		// Even without a window, these start a second renderer that competes with the page's first seconds.
		Append("disable-features", "WebUIOmniboxPopup", "WebUIOmniboxAimPopup").
		Set("disable-component-update").
		Set("no-proxy-server").
		// Even a faulty page cannot reach another machine.
		Set("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
	address, err := process.Launch()
	require.NoError(tb, err, "starting the browser")

	ctx, disconnect := context.WithCancel(context.Background())
	browser := rod.New().Context(ctx).ControlURL(address).NoDefaultDevice()
	connected := browser.Connect()
	quit := func() {
		if connected != nil || browser.Timeout(patience).Close() != nil {
			process.Kill()
		}
		disconnect()
		process.Cleanup()
	}
	if connected != nil {
		quit()
	}
	require.NoError(tb, connected)
	return chrome{browser, quit}
}

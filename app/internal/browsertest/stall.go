//go:build !js

package browsertest

import (
	"flag"
	"fmt"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/go-rod/rod/lib/proto"
)

// A browser whose compositor has stalled draws no frame, while its page runs on. That says nothing of the app, so the
// test is run again in a new browser, once. No other failure is ever repeated.

// stallTicks is how many ticks of 0.1 s may pass without a frame. A page that is only busy does not tick either.
var stallTicks = 200

const drawsAFrame = `(ticks) => new Promise((resolve) => {
	const end = (drawn) => { clearInterval(timer); resolve(drawn) };
	const timer = setInterval(() => --ticks || end(false), 100);
	requestAnimationFrame(() => end(true));
})`

var stalls struct {
	sync.Mutex
	// forgiven is set during the first round of tests, and tests are the patterns of those that it put off.
	forgiven bool
	tests    []string
}

// show brings the tab to the front and waits until it is drawn. The page must be allowed to run scripts.
func (p *Page) show() {
	p.tb.Helper()
	p.must(proto.PageBringToFront{}.Call(p.Rod.Timeout(patience)))
	p.retry(func() error {
		value, err := p.evaluate(drawsAFrame, stallTicks)
		p.drawn = value.Bool()
		return err
	})
	if p.drawn {
		return
	}
	stalls.Lock()
	defer stalls.Unlock()
	if _, isBenchmark := p.tb.(*testing.B); isBenchmark || !stalls.forgiven {
		p.tb.Fatal("the browser draws no frames")
	}
	test, _, _ := strings.Cut(p.tb.Name(), "/")
	stalls.tests = append(stalls.tests, "^"+regexp.QuoteMeta(test)+"$")
	p.tb.Skip("the browser draws no frames; the test will run again in a new one")
}

// runPastStalls runs the tests, and then those that a stalled browser put off.
func runPastStalls(m *testing.M) {
	defer quitIdle()
	stalls.forgiven = true
	if failed := m.Run() != 0; failed || len(stalls.tests) == 0 {
		return
	}
	stalls.forgiven = false
	quitIdle()
	again := strings.Join(stalls.tests, "|")
	fmt.Println("The browser drew no frames. Running again:", again)
	if err := flag.Set("test.run", again); err != nil {
		panic(err)
	}
	m.Run()
}

//go:build !js

package browsertest

import (
	"cmp"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"
)

// builds holds the sites that this test binary has built, by base path.
var builds struct {
	sync.Mutex
	dir            string
	sites, updates map[string]string
	// wasm and worker are compiled for the first site and used for the rest.
	wasm, worker string
}

// Main runs a package's tests and removes the sites built for them. Call it from TestMain.
func Main(m *testing.M) {
	builds.dir = filepath.Join(os.TempDir(), fmt.Sprint("pryvid-sites-", os.Getpid()))
	builds.sites, builds.updates = map[string]string{}, map[string]string{}
	defer os.RemoveAll(builds.dir)
	runPastStalls(m)
}

// Build returns the directory of the app's site for a base path. It is built once and must not be changed.
func Build(tb testing.TB, base string) string {
	tb.Helper()
	if dir := os.Getenv("PRYVID_SITE"); dir != "" {
		return dir
	}
	builds.Lock()
	defer builds.Unlock()
	require.NotEmpty(tb, builds.dir, "TestMain must call browsertest.Main")
	if builds.sites[base] == "" {
		dir := filepath.Join(builds.dir, fmt.Sprint(len(builds.sites)))
		runBuilder(tb, base, cmp.Or(builds.wasm, "./cmd/wasm"), cmp.Or(builds.worker, "./cmd/worker"), dir)
		builds.sites[base], builds.wasm, builds.worker = dir, PageWasm(tb, dir), WorkerWasm(tb, dir)
	}
	return builds.sites[base]
}

// BuildOther builds a site round another program: a Go package, named from the repository's root, or a .wasm file.
// It cannot do jobs.
func BuildOther(tb testing.TB, base, program string) string {
	tb.Helper()
	dir := tb.TempDir()
	runBuilder(tb, base, program, WorkerWasm(tb, Build(tb, base)), dir)
	return dir
}

// BuildUpdate builds a release that behaves like the app's but has another version and other wasm files.
// Like Build's, it is built once.
func BuildUpdate(tb testing.TB, base string) string {
	tb.Helper()
	site := Build(tb, base)
	altered := func(file string) string {
		wasm, err := os.ReadFile(file)
		require.NoError(tb, err)
		const emptyCustomSection = "\x00\x05\x04next"
		next := filepath.Join(tb.TempDir(), "next.wasm")
		require.NoError(tb, os.WriteFile(next, append(wasm, emptyCustomSection...), 0o644))
		return next
	}
	builds.Lock()
	defer builds.Unlock()
	if builds.updates[base] == "" {
		dir := filepath.Join(builds.dir, fmt.Sprint("update-", len(builds.updates)))
		runBuilder(tb, base, altered(PageWasm(tb, site)), altered(WorkerWasm(tb, site)), dir)
		builds.updates[base] = dir
	}
	return builds.updates[base]
}

func runBuilder(tb testing.TB, base, program, worker, out string) {
	tb.Helper()
	gomod, err := exec.Command("go", "env", "GOMOD").Output()
	require.NoError(tb, err)
	root := filepath.Dir(strings.TrimSpace(string(gomod)))
	dependOnSources(root)

	builder := exec.Command("go", "run", "./cmd/site", "-base", base, "-wasm", program, "-worker", worker, "-out", out)
	builder.Dir = root
	log, err := builder.CombinedOutput()
	require.NoError(tb, err, "building the site:\n%s", log)
}

// dependOnSources lists the source directories. `go test` sees only what the test process itself opens,
// and would otherwise repeat a cached pass after the app has changed.
func dependOnSources(root string) {
	for _, dir := range []string{"app", "calc", "catalogs", "cmd", "web", "go.mod"} {
		_ = filepath.WalkDir(filepath.Join(root, dir), func(string, fs.DirEntry, error) error { return nil })
	}
}

// PageWasm is the path of the wasm that a site needs to start.
func PageWasm(tb testing.TB, site string) string { return onlyFile(tb, site, "app-*.wasm") }

// WorkerWasm is the path of the patch that makes the page's wasm into the one that does a site's jobs.
func WorkerWasm(tb testing.TB, site string) string { return onlyFile(tb, site, "worker-*.wasm") }

func onlyFile(tb testing.TB, dir, pattern string) string {
	tb.Helper()
	found, err := fs.Glob(os.DirFS(dir), pattern)
	require.NoError(tb, err)
	require.Len(tb, found, 1, "%s in %s", pattern, dir)
	return filepath.Join(dir, found[0])
}

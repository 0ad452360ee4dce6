package main

import (
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// sample assembles a tiny site whose index.html is its version alone.
func sample(t *testing.T, wasm string, changes map[string]string) files {
	t.Helper()
	web := fstest.MapFS{
		"index.html":     {Data: []byte("{{.Version}}")},
		"404.html":       {Data: []byte("{{.Base}}")},
		"css/10-b.css":   {Data: []byte("b{}")},
		"css/00-a.css":   {Data: []byte("a{}")},
		"fonts/a.ttf":    {Data: []byte("font")},
		"fonts/embed.go": {},
		"fonts/.hidden":  {},
	}
	for name, content := range changes {
		web[name] = &fstest.MapFile{Data: []byte(content)}
	}
	site, err := assemble(web, program{wasm: []byte(wasm), worker: []byte("jobs")}, []byte("notices"), "/repo/")
	require.NoError(t, err)
	return site
}

func TestVersionFollowsContent(t *testing.T) {
	version := func(site files) string { return string(site["index.html"][:12]) }
	first := sample(t, "one", nil)
	assert.Equal(t, first, sample(t, "one", nil))
	assert.NotEqual(t, version(first), version(sample(t, "two", nil)))
	for _, name := range []string{
		"index.html", "sw.js", "manifest.webmanifest", "js/loader.js", "js/splash.js", "js/files.js", "js/jobs.js", "js/viewer.js", "js/plots.js", "js/patch.js", "js/worker.js", "css/00-a.css", "fonts/a.ttf", "icons/new.png",
	} {
		changed := sample(t, "one", map[string]string{name: "{{.Version}} changed"})
		assert.NotEqual(t, version(first), version(changed), name)
	}
}

func TestAPageNamesItsOwnWorker(t *testing.T) {
	page := func(worker string) (string, files) {
		site, err := assemble(os.DirFS("../../web"), program{worker: []byte(worker)}, nil, "/")
		require.NoError(t, err)
		return string(site["index.html"]), site
	}
	old, oldSite := page("abc")
	next, nextSite := page("abcd")
	const name = "worker-ba7816bf8f01.wasm"
	assert.Contains(t, old, name)
	assert.Contains(t, string(oldSite[serviceWorkerName]), name)
	assert.NotContains(t, next+string(nextSite[serviceWorkerName]), name)
	assert.NotContains(t, nextSite, name)
}

func TestSiteContents(t *testing.T) {
	site := sample(t, "abc", nil)
	assert.Equal(t, "a{}\nb{}", string(site["app-"+shortHash([]byte("a{}\nb{}"))+".css"]))
	assert.Equal(t, "/repo/", string(site["404.html"]))
	assert.Equal(t, "notices", string(site["licences.txt"]))
	assert.Contains(t, site, "fonts/a.ttf")
	assert.NotContains(t, site, "fonts/embed.go")
	assert.NotContains(t, site, "fonts/.hidden")

	worker := string(site[serviceWorkerName])
	// SHA-256 of "abc" is the first example of FIPS 180.
	assert.Contains(t, worker, `"app-ba7816bf8f01.wasm": "sha256-ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0="`)
	for name := range site {
		assert.Equal(t, name != serviceWorkerName && name != "404.html", strings.Contains(worker, `"`+name+`"`), name)
	}
}

func TestCleanBase(t *testing.T) {
	for given, want := range map[string]string{
		"": "/", "/": "/", "repo": "/repo/", "/repo": "/repo/", "//a//My.app/": "/a/My.app/",
	} {
		got, err := cleanBase(given)
		require.NoError(t, err)
		assert.Equal(t, want, got)
	}
	for _, bad := range []string{"https://example.test/repo/", "/a b/", "/a/../b", "/a?b", `/"/`} {
		_, err := cleanBase(bad)
		assert.ErrorContains(t, err, "such as /pryvid/", bad)
	}
}

func TestWriteReplacesOnlyASite(t *testing.T) {
	dir := t.TempDir()
	require.NoError(t, sample(t, "one", nil).write(dir))
	second := sample(t, "two", nil)
	require.NoError(t, second.write(dir))
	written, err := readTree(os.DirFS(dir))
	require.NoError(t, err)
	assert.Equal(t, second.names(), written.names())

	thesis := filepath.Join(t.TempDir(), "thesis.docx")
	require.NoError(t, os.WriteFile(thesis, nil, 0o644))
	require.ErrorContains(t, second.write(filepath.Dir(thesis)), "neither empty nor an earlier site")
	assert.FileExists(t, thesis)
}

func TestHandlerServesUnderTheBase(t *testing.T) {
	dir := t.TempDir()
	require.NoError(t, sample(t, "abc", nil).write(dir))
	get := func(base, target string) *httptest.ResponseRecorder {
		response := httptest.NewRecorder()
		handler(dir, base).ServeHTTP(response, httptest.NewRequest(http.MethodGet, target, nil))
		return response
	}
	assert.Equal(t, http.StatusOK, get("/", "/").Code)
	assert.Equal(t, "application/wasm", get("/repo/", "/repo/app-ba7816bf8f01.wasm").Header().Get("Content-Type"))
	assert.Equal(t, "/repo/", get("/repo/", "/repo").Header().Get("Location"))
	assert.Equal(t, http.StatusNotFound, get("/repo/", "/sw.js").Code)
}

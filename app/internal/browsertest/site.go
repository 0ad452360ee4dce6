//go:build !js

package browsertest

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"mime"
	"net"
	"net/http"
	"os"
	"path"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

// Site serves a directory on loopback as GitHub Pages does: gzipped, cacheable for ten minutes, with 404.html.
type Site struct {
	// URL is the address of the app, with a final slash.
	URL string

	tb      testing.TB
	base    string
	address string
	server  *http.Server

	mu     sync.Mutex
	files  fs.FS
	cutOff string
	slow   string
	sent   []string
	// released is set while the service worker is held back, and closed to let it go.
	released chan struct{}
}

// Serve serves dir at the base path until the test ends.
func Serve(tb testing.TB, base, dir string) *Site {
	tb.Helper()
	s := &Site{tb: tb, base: base, address: "127.0.0.1:0", files: os.DirFS(dir)}
	s.Start()
	s.URL = "http://" + s.address + base
	tb.Cleanup(s.Stop)
	return s
}

// Start brings a stopped site back on the same port.
func (s *Site) Start() {
	s.tb.Helper()
	listener, err := net.Listen("tcp", s.address)
	require.NoError(s.tb, err)
	s.address = listener.Addr().String()
	server := &http.Server{Handler: http.HandlerFunc(s.respond), ReadHeaderTimeout: patience}
	s.server = server
	go func() { _ = server.Serve(listener) }() // always an error, once stopped
}

// Stop closes the port and every connection.
func (s *Site) Stop() {
	s.server.Close()
}

// Publish replaces what is served, as a deployment does.
func (s *Site) Publish(dir string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.files = os.DirFS(dir)
}

// CutOff drops the connection half way through any file whose name has this ending; "" ends that.
func (s *Site) CutOff(ending string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.cutOff = ending
}

// Slow holds back any file whose name has this ending, so that it comes after the others; "" ends that.
func (s *Site) Slow(ending string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.slow = ending
}

func (s *Site) holdOfflineCopy() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.released = make(chan struct{})
}

func (s *Site) releaseOfflineCopy() {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.released != nil {
		close(s.released)
		s.released = nil
	}
}

// Downloads counts the times that a file whose name has this ending was sent, whole or cut off.
func (s *Site) Downloads(ending string) int {
	s.mu.Lock()
	defer s.mu.Unlock()
	count := 0
	for _, name := range s.sent {
		if strings.HasSuffix(name, ending) {
			count++
		}
	}
	return count
}

func (s *Site) respond(w http.ResponseWriter, r *http.Request) {
	if r.URL.Path+"/" == s.base {
		http.Redirect(w, r, s.base, http.StatusMovedPermanently)
		return
	}
	name, inside := strings.CutPrefix(r.URL.Path, s.base)
	if !inside {
		http.NotFound(w, r)
		return
	}
	if name == "" || strings.HasSuffix(name, "/") {
		name += "index.html"
	}
	s.mu.Lock()
	files, cutOff, slow, released := s.files, s.cutOff, s.slow, s.released
	s.mu.Unlock()
	if name == "sw.js" && released != nil {
		select {
		case <-released:
		case <-r.Context().Done():
			return
		}
	}
	if slow != "" && strings.HasSuffix(name, slow) {
		time.Sleep(time.Second)
	}

	status := http.StatusOK
	content, err := fs.ReadFile(files, name)
	if err != nil {
		status, name = http.StatusNotFound, "404.html"
		content, _ = fs.ReadFile(files, name)
	}
	tag := fmt.Sprintf(`"%x"`, sha256.Sum256(content))
	w.Header().Set("ETag", tag)
	w.Header().Set("Cache-Control", fmt.Sprint("max-age=", (10*time.Minute).Seconds()))
	if r.Header.Get("If-None-Match") == tag {
		w.WriteHeader(http.StatusNotModified)
		return
	}
	s.mu.Lock()
	s.sent = append(s.sent, name)
	s.mu.Unlock()

	if strings.Contains(r.Header.Get("Accept-Encoding"), "gzip") {
		content = gzipped(tag, content)
		w.Header().Set("Content-Encoding", "gzip")
	}
	w.Header().Set("Vary", "Accept-Encoding")
	w.Header().Set("Content-Type", cmp.Or(mime.TypeByExtension(path.Ext(name)), "application/octet-stream"))
	w.Header().Set("Content-Length", fmt.Sprint(len(content)))
	w.WriteHeader(status)
	if cutOff != "" && strings.HasSuffix(name, cutOff) {
		content = content[:len(content)/2] // net/http closes a connection that falls short of its length
	}
	_, _ = w.Write(content) // the browser may have gone
}

// packed keeps gzipped files by ETag, so that the wasm is compressed once for all tests.
var packed sync.Map

func gzipped(tag string, content []byte) []byte {
	if known, ok := packed.Load(tag); ok {
		return known.([]byte)
	}
	var out bytes.Buffer
	packer, _ := gzip.NewWriterLevel(&out, gzip.BestSpeed) // the level is valid and a buffer takes every write
	_, _ = packer.Write(content)
	packer.Close()
	packed.Store(tag, out.Bytes())
	return out.Bytes()
}

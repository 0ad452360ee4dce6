package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"html/template"
	"io/fs"
	"path"
	"slices"
	"strings"
)

const serviceWorkerName = "sw.js"

// pageData is what the HTML templates in web/ may use.
type pageData struct {
	Base, Version            string
	Script, Style, Wasm      string
	WorkerScript, WorkerWasm string
	WasmSize                 int
}

// assemble makes the site from the sources in web, the compiled app and the licence notices.
func assemble(web fs.FS, app program, notices []byte, base string) (files, error) {
	sources, err := readTree(web)
	if err != nil {
		return nil, fmt.Errorf("reading web/ (run from the root of the repository): %w", err)
	}
	script := [][]byte{app.runtime, sources["js/theme.js"], sources["js/offline.js"], sources["js/files.js"], sources["js/jobs.js"], sources["js/viewer.js"], sources["js/plots.js"], sources["js/splash.js"], sources["js/loader.js"]}
	var style [][]byte
	site := files{"manifest.webmanifest": sources["manifest.webmanifest"], licencesName: notices}
	for _, name := range sources.names() {
		switch folder, _, _ := strings.Cut(name, "/"); {
		case folder == "css" && path.Ext(name) == ".css":
			style = append(style, sources[name])
		case (folder == "icons" || folder == "fonts") && path.Ext(name) != ".go":
			site[name] = sources[name]
		}
	}

	page := pageData{
		Base:     base,
		Script:   site.addHashed("app", ".js", bytes.Join(script, []byte("\n"))),
		Style:    site.addHashed("app", ".css", bytes.Join(style, []byte("\n"))),
		Wasm:     site.addHashed("app", ".wasm", app.wasm),
		WasmSize: len(app.wasm),

		WorkerScript: site.addHashed("worker", ".js", bytes.Join([][]byte{app.runtime, sources["js/patch.js"], sources["js/worker.js"]}, []byte("\n"))),
		WorkerWasm:   site.addHashed("worker", ".wasm", app.worker),
	}
	// The page shows the version, so its template is hashed in its stead.
	page.Version = shortHash(slices.Concat(site.fingerprint(), sources["index.html"], sources[serviceWorkerName]))
	if site["index.html"], err = render(sources["index.html"], page); err != nil {
		return nil, err
	}
	if site[serviceWorkerName], err = serviceWorker(sources[serviceWorkerName], page.Version, site); err != nil {
		return nil, err
	}
	site["404.html"], err = render(sources["404.html"], page)
	return site, err
}

func render(source []byte, data pageData) ([]byte, error) {
	page, err := template.New("page").Parse(string(source))
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	err = page.Execute(&out, data)
	return out.Bytes(), err
}

// serviceWorker heads the service worker's source with the list of files it must cache.
func serviceWorker(source []byte, version string, cached files) ([]byte, error) {
	release, err := json.MarshalIndent(struct {
		Version string            `json:"version"`
		Files   map[string]string `json:"files"`
	}{version, cached.integrities()}, "", "  ")
	return fmt.Appendf(nil, "\"use strict\";\nconst release = %s;\n\n%s", release, source), err
}

// cleanBase gives a base path one slash at each end, and refuses what is not a plain path.
func cleanBase(base string) (string, error) {
	const plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-._~/"
	if strings.Trim(base, plain) != "" || slices.Contains(strings.Split(base, "/"), "..") {
		return "", fmt.Errorf("base %q: give a path such as /pryvid/, of Latin letters, digits and - . _ ~", base)
	}
	return strings.TrimSuffix(path.Clean("/"+base), "/") + "/", nil
}

package main

import (
	"bytes"
	"fmt"
	goversion "go/version"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

const (
	licencesName   = "licences.txt"
	commandPackage = "./cmd/pryvid"

	// The byte order mark keeps the heading legible on a host that names no charset.
	licencesHeading = "\ufeffПривід містить наведені нижче шрифти й бібліотеки. Їхні ліцензії подано мовою оригіналу.\n" +
		"Pryvid includes the fonts and libraries below, under these licences.\n"
)

// licences gathers the notices of the fonts in web/, of Go and of each module linked into the app or the command line.
func licences(root string) ([]byte, error) {
	notices := map[string][]string{}
	notices["Fonts"], _ = filepath.Glob(filepath.Join(root, "web", "fonts", "*-licence.txt"))

	toolchain, err := goOutput(root, nil, "env", "GOROOT", "GOVERSION")
	if err != nil {
		return nil, err
	}
	goroot, version, _ := strings.Cut(toolchain, "\n")
	notices["Go"] = goLicence(goroot, version)

	wasm := []string{"GOOS=js", "GOARCH=wasm"}
	for pkg, env := range map[string][]string{appPackage: wasm, workerPackage: wasm, commandPackage: nil} {
		const format = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}"
		modules, err := goOutput(root, env, "list", "-deps", "-f", format, pkg)
		if err != nil {
			return nil, err
		}
		for line := range strings.Lines(modules) {
			if module, dir, found := strings.Cut(strings.TrimSpace(line), "\t"); found {
				notices[module] = licenceFiles(dir)
			}
		}
	}
	return joinNotices(notices)
}

// joinNotices prints each component's files under its name. One that has none must not ship.
func joinNotices(notices map[string][]string) ([]byte, error) {
	text := []byte(licencesHeading)
	for _, name := range slices.Sorted(maps.Keys(notices)) {
		if len(notices[name]) == 0 {
			return nil, fmt.Errorf("found no licence file for %s", name)
		}
		for _, file := range notices[name] {
			content, err := os.ReadFile(file)
			if err != nil {
				return nil, err
			}
			text = fmt.Appendf(text, "\n\n===== %s: %s =====\n\n%s\n", name, filepath.Base(file), bytes.TrimSpace(content))
		}
	}
	return text, nil
}

func licenceFiles(dir string) (found []string) {
	entries, _ := os.ReadDir(dir) // joinNotices reports an empty answer
	for _, entry := range entries {
		for _, start := range []string{"LICENSE", "LICENCE", "COPYING", "NOTICE"} {
			if !entry.IsDir() && filepath.Ext(entry.Name()) != ".go" && strings.HasPrefix(strings.ToUpper(entry.Name()), start) {
				found = append(found, filepath.Join(dir, entry.Name()))
			}
		}
	}
	return found
}

// goLicence also looks where Homebrew, Debian, Fedora and Arch move the file.
func goLicence(goroot, version string) []string {
	release := strings.TrimPrefix(goversion.Lang(version), "go")
	for _, file := range []string{
		filepath.Join(goroot, "LICENSE"), filepath.Join(goroot, "..", "LICENSE"),
		"/usr/share/doc/golang-" + release + "-go/copyright", "/usr/share/licenses/golang/LICENSE", "/usr/share/licenses/go/LICENSE",
	} {
		if _, err := os.Stat(file); err == nil {
			return []string{file}
		}
	}
	return nil
}

func goOutput(dir string, env []string, args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Dir, cmd.Stderr = dir, os.Stderr
	cmd.Env = append(cmd.Environ(), env...)
	output, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w", args[0], err)
	}
	return strings.TrimSpace(string(output)), nil
}

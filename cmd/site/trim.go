package main

import (
	_ "embed"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// go-app keeps its web server in the same package as its client, and the linker
// cannot drop the start-up code of net/http, crypto and regexp that it brings.
// So the app is compiled against a view of go-app without those files. Nothing
// is copied or changed on disk: the view is a build overlay.

const (
	goApp = "github.com/maxence-charriere/go-app/v9"
	uuid  = "github.com/google/uuid"
)

var (
	serverSide = []string{"http.go", "resource.go", "static.go", "wasm.go", "route.go", "crypto.go"}

	//go:embed trimmed/app.go.txt
	appStandIn string
	//go:embed trimmed/uuid.go.txt
	uuidStandIn string
)

// Inlining makes a fifth of the wasm. It is kept where a keystroke spends its time.
var inlining = []string{
	"-gcflags=all=-l", "-gcflags=runtime=", "-gcflags=internal/...=", "-gcflags=sync/...=", "-gcflags=math/...=",
	"-gcflags=unicode/utf8=", "-gcflags=pryvid/calc/sheet=",
}

// trimFlags gives the flags of go build that make the app small. They name files written in scratch.
func trimFlags(scratch string) ([]string, error) {
	if err := exec.Command("go", "mod", "download", goApp).Run(); err != nil {
		return nil, fmt.Errorf("downloading go-app: %w", err)
	}
	listing, err := exec.Command("go", "list", "-m", "-f", "{{.Dir}}", "pryvid", goApp).Output()
	if err != nil {
		return nil, fmt.Errorf("finding go-app: %w", err)
	}
	root, source, _ := strings.Cut(strings.TrimSpace(string(listing)), "\n")
	module, err := os.ReadFile(filepath.Join(root, "go.mod"))
	if err != nil {
		return nil, err
	}

	overlay := map[string]string{filepath.Join(root, ".go-app", "go.mod"): filepath.Join(source, "go.mod")}
	files, err := filepath.Glob(filepath.Join(source, "pkg", "*", "*.go"))
	if err != nil {
		return nil, err
	}
	for _, file := range files {
		if !slices.Contains(serverSide, filepath.Base(file)) {
			overlay[filepath.Join(root, ".go-app", strings.TrimPrefix(file, source))] = file
		}
	}
	state, err := withoutStorageSweep(filepath.Join(source, "pkg", "app", "state.go"))
	if err != nil {
		return nil, err
	}
	for name, text := range map[string]string{
		".go-app/pkg/app/state.go":  state,
		"go.mod":                    string(module) + "\nreplace " + goApp + " => ./.go-app\nreplace " + uuid + " => ./.uuid\n",
		".go-app/pkg/app/absent.go": appStandIn,
		".uuid/go.mod":              "module " + uuid + "\n",
		".uuid/uuid.go":             uuidStandIn,
	} {
		file := filepath.Join(scratch, strings.ReplaceAll(name, "/", "_"))
		if err := os.WriteFile(file, []byte(text), 0o600); err != nil {
			return nil, err
		}
		overlay[filepath.Join(root, filepath.FromSlash(name))] = file
	}
	encoded, err := json.Marshal(struct{ Replace map[string]string }{overlay})
	if err != nil {
		return nil, err
	}
	file := filepath.Join(scratch, "overlay.json")
	return append([]string{"-overlay", file}, inlining...), os.WriteFile(file, encoded, 0o600)
}

// withoutStorageSweep gives go-app's state store less the call that reads every key of localStorage at start.
// That call crashes where storage is blocked, slows with each project, and can delete another app's keys.
func withoutStorageSweep(file string) (string, error) {
	const call = "\ts.expireExpriredPersistentValues()\n"
	source, err := os.ReadFile(file)
	if err != nil {
		return "", err
	}
	before, after, found := strings.Cut(string(source), call)
	if !found {
		return "", fmt.Errorf("%s has changed: its sweep of localStorage is not where it was", file)
	}
	return before + after, nil
}

package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// The app's two entries. Any other program is built as it stands.
const (
	appPackage    = "./cmd/wasm"
	workerPackage = "./cmd/worker"
)

// program is the compiled page, the worker as a patch of it, and the script that Go supplies to run them.
type program struct {
	wasm, worker, runtime []byte
}

func loadProgram(page, worker string) (p program, err error) {
	goroot, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return p, fmt.Errorf("finding Go: %w", err)
	}
	if p.runtime, err = os.ReadFile(filepath.Join(strings.TrimSpace(string(goroot)), "lib", "wasm", "wasm_exec.js")); err != nil {
		return p, err
	}
	if p.wasm, err = load(page); err != nil {
		return p, err
	}
	if p.worker, err = load(worker); err == nil && !isPatch(p.worker) {
		p.worker = makePatch(p.wasm, p.worker)
	}
	return p, err
}

// load compiles a package, or reads source if it names a .wasm file.
func load(source string) ([]byte, error) {
	if strings.HasSuffix(source, ".wasm") {
		return os.ReadFile(source)
	}
	return compile(source)
}

func compile(pkg string) ([]byte, error) {
	dir, err := os.MkdirTemp("", "pryvid-wasm-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)

	// Without paths and commit stamps, equal code gives an equal version and users get no empty update.
	out := filepath.Join(dir, "app.wasm")
	args := []string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w -buildid=", "-o", out}
	own := pkg == appPackage || pkg == workerPackage
	if own {
		flags, err := trimFlags(dir)
		if err != nil {
			return nil, err
		}
		args = append(args, flags...)
	}
	cmd := exec.Command("go", append(args, pkg)...)
	cmd.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	cmd.Stderr = os.Stderr
	if err := cmd.Run(); err != nil {
		return nil, fmt.Errorf("compiling %s: %w", pkg, err)
	}
	wasm, err := os.ReadFile(out)
	if err != nil || !own {
		return wasm, err
	}
	for _, shrink := range []func([]byte) ([]byte, error){tighten, withoutLines, compact} {
		if wasm, err = shrink(wasm); err != nil {
			return nil, fmt.Errorf("shrinking %s: %w", pkg, err)
		}
	}
	return wasm, nil
}

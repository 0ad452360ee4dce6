package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"
)

func saved(t *testing.T, name string, content []byte) (path string) {
	t.Helper()
	path = filepath.Join(t.TempDir(), name)
	require.NoError(t, os.WriteFile(path, content, 0o600))
	return path
}

// compiled is a program's wasm as Go's linker writes it.
func compiled(t *testing.T, source string) []byte {
	t.Helper()
	wasm, err := compile(saved(t, "main.go", []byte(source)))
	require.NoError(t, err)
	return wasm
}

func node(t *testing.T, args ...string) (output string) {
	t.Helper()
	if _, err := exec.LookPath("node"); err != nil {
		t.Skip("Node.js is needed to run wasm and the site's scripts")
	}
	run := exec.Command("node", args...)
	run.Env = []string{} // Go's script has room for only a small one
	out, err := run.CombinedOutput()
	require.NoError(t, err, string(out))
	return string(out)
}

// printed is what a Go program prints.
func printed(t *testing.T, wasm []byte) string {
	t.Helper()
	goroot, err := goOutput(".", nil, "env", "GOROOT")
	require.NoError(t, err)
	return node(t, "--stack-size=4000", filepath.Join(goroot, "lib", "wasm", "wasm_exec_node.js"), saved(t, "main.wasm", wasm))
}

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// walksItsStack grows, scans and unwinds its stack, which takes the tables that must stay.
const walksItsStack = `package main

import "runtime"

func sum(n int, list []*int) int {
	if n == 0 {
		runtime.GC()
		return 0
	}
	rest := sum(n-1, append(list[:0:0], &n))
	return rest + n + *list[0]
}

func main() {
	defer func() {
		pc, _, line, _ := runtime.Caller(0)
		println(recover().(error).Error(), runtime.FuncForPC(pc).Name(), "line", line)
	}()
	println([]int{}[sum(10000, []*int{new(int)})])
}`

func TestAModuleRunsTheSameWithoutItsLines(t *testing.T) {
	if _, err := exec.LookPath("node"); err != nil {
		t.Skip("Node.js is needed to run wasm")
	}
	dir := t.TempDir()
	source, file := filepath.Join(dir, "main.go"), filepath.Join(dir, "main.wasm")
	require.NoError(t, os.WriteFile(source, []byte(walksItsStack), 0o600))
	plain, err := compile(source)
	require.NoError(t, err)
	small, err := withoutLines(plain)
	require.NoError(t, err)
	goroot, err := goOutput(".", nil, "env", "GOROOT")
	require.NoError(t, err)

	// The sum is that of 1…10000 and of 2…10000.
	const says = "runtime error: index out of range [100009999] with length 0 main.main.func1 line "
	for line, wasm := range map[string][]byte{"16": plain, "0": small} {
		require.NoError(t, os.WriteFile(file, wasm, 0o600))
		run := exec.Command("node", "--stack-size=4000", filepath.Join(goroot, "lib", "wasm", "wasm_exec_node.js"), file)
		run.Env = []string{} // Go's script has room for only a small one
		output, err := run.CombinedOutput()
		require.NoError(t, err, string(output))
		assert.Equal(t, says+line+"\n", string(output), "Go's tables may have a new layout")
	}
}

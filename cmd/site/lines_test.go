package main

import (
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

func main() { run[struct{ long, name string }]() }

func run[T any]() {
	defer func() {
		pc, _, line, _ := runtime.Caller(0)
		println(recover().(error).Error(), runtime.FuncForPC(pc).Name(), "line", line)
	}()
	println([]int{}[sum(10000, []*int{new(int)})])
}`

func TestAModuleRunsTheSameWithoutItsLines(t *testing.T) {
	plain := compiled(t, walksItsStack)
	small, err := withoutLines(plain)
	require.NoError(t, err)

	// The sum is that of 1…10000 and of 2…10000.
	const says = "runtime error: index out of range [100009999] with length 0 main.run[...].func1 line "
	for line, wasm := range map[string][]byte{"18": plain, "0": small} {
		assert.Equal(t, says+line+"\n", printed(t, wasm), "Go's tables may have a new layout")
	}
}

package main

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"
)

// hashMemory instantiates a module without running Go, and prints the hash of its memory.
const hashMemory = `
	const imports = { gojs: new Proxy({}, { get: () => () => {} }) };
	WebAssembly.instantiate(require("fs").readFileSync(process.argv[1]), imports).then(({ instance }) =>
		console.log(require("crypto").createHash("sha256").update(new Uint8Array(instance.exports.mem.buffer)).digest("hex")))`

func TestACompactModuleStartsWithTheSameMemory(t *testing.T) {
	plain := compiled(t, `package main; func main() { println("hello") }`)
	small, err := compact(plain)
	require.NoError(t, err)
	assert.Less(t, len(small), len(plain)*19/20, "Go's linker no longer writes the table, or not in the same way")

	var hashes []string
	for _, wasm := range [][]byte{plain, small} {
		hash := node(t, "-e", hashMemory, saved(t, "main.wasm", wasm))
		require.Regexp(t, `^[0-9a-f]{64}\n$`, hash)
		hashes = append(hashes, hash)
	}
	assert.Equal(t, hashes[0], hashes[1])

	for _, broken := range [][]byte{plain[:len(plain)/2], plain[:len(wasmHeader)], []byte("<!doctype html>")} {
		_, err := compact(broken)
		require.ErrorIs(t, err, errModule)
	}
}

func TestSegmentsHoldAllOfAMemory(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var memory []byte
		for _, zeros := range rapid.SliceOf(rapid.IntRange(0, 10*longestGap)).Draw(t, "gaps") {
			memory = append(append(memory, make([]byte, zeros)...), rapid.ByteRange(1, 255).Draw(t, "byte"))
		}
		read, err := startingMemory(module{{dataSection, segmentsOf(memory)}})
		require.NoError(t, err)
		assert.Equal(t, memory, read)
	})
}

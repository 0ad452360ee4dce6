package main

import (
	"bytes"
	"compress/gzip"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// resumesEverywhere leaves functions and comes back into them in each way that Go has.
const resumesEverywhere = `package main

import (
	"encoding/json"
	"fmt"
	"iter"
	"math"
	"runtime"
	"slices"
	"time"
)

func primes(yield func(int) bool) {
next:
	for n := 2; ; n++ {
		for d := 2; d*d <= n; d++ {
			if n%d == 0 {
				continue next
			}
			runtime.Gosched()
		}
		if !yield(n) {
			return
		}
	}
}

func deep(n int, frame [40]int) int {
	if n == 0 {
		runtime.GC()
		return frame[0]
	}
	frame[n%40] += n
	return deep(n-1, frame)
}

func survives(do func()) (count int) {
	for range 3 {
		defer func() { count++ }()
	}
	defer func() {
		if _, ok := recover().(runtime.Error); ok {
			count += 10
		}
	}()
	do()
	return 100
}

func main() {
	next, stop := iter.Pull(primes)
	defer stop()
	found := make(chan int)
	go func() {
		defer close(found)
		for p, _ := next(); p < 100; p, _ = next() {
			found <- p
		}
		time.Sleep(time.Millisecond)
	}()
	var list []int
	for p := range found {
		list = append(list, -p)
	}
	slices.Sort(list)
	var none *[2]int
	text, _ := json.Marshal(map[string]any{"root": math.Sqrt(2), "primes": len(list), "last": -list[0]})
	fmt.Println(string(text), deep(4000, [40]int{}), survives(func() { none[1]++ }), survives(func() { list[99]++ }), survives(func() {}))
}`

func gzipped(t *testing.T, file []byte) int {
	t.Helper()
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, err := w.Write(file)
	require.NoError(t, err)
	require.NoError(t, w.Close())
	return packed.Len()
}

func TestTightCode(t *testing.T) {
	plain := compiled(t, resumesEverywhere)

	t.Run("runs the same", func(t *testing.T) {
		tight, err := tighten(plain)
		require.NoError(t, err)
		// There are 25 primes below 100, and 40 + 80 + … + 4000 = 202000.
		const says = `{"last":97,"primes":25,"root":1.4142135623730951} 202000 13 13 103` + "\n"
		assert.Equal(t, says, printed(t, plain))
		assert.Equal(t, says, printed(t, tight))
		assert.Less(t, gzipped(t, tight), gzipped(t, plain)*93/100)
	})

	t.Run("each pass finds its work", func(t *testing.T) {
		m, err := readModule(plain)
		require.NoError(t, err)
		passes := []func([]instruction) []instruction{withDirectJumps, withDirectUnwinding, shortened, withoutIdleBlocks}
		sharing := 0
		changed := make([]int, len(passes))
		count, in := m.entries(codeSection)
		for range count {
			body := in.take(in.number())
			f, err := readFunction(body)
			require.NoError(t, err)
			require.Equal(t, body, f.body())
			for i, pass := range passes {
				before := len(f.code)
				if f.code = pass(f.code); len(f.code) != before {
					changed[i]++
				}
			}
			if len(f.withSharedPushes(0).code) < len(f.code) {
				sharing++
			}
		}
		assert.Greater(t, sharing, count/10, "Go no longer pushes a return address as it did")
		for i := range passes {
			assert.Greater(t, changed[i], count/2, "Go no longer writes what pass %d looks for", i)
		}
	})
}

func TestAReturnPopsItsFrameAndItsAddressInOneStep(t *testing.T) {
	const pop, exit = "\x6a\x22\x01\x24\x00", "\x41\x00\x0f\x0b"
	f, err := readFunction([]byte("\x00\x20\x01\x41\x38" + pop + "\x20\x01\x41\x08" + pop + exit))
	require.NoError(t, err)
	f.code = shortened(f.code)
	// 56 + 8 = 64, which takes two bytes with its sign.
	assert.Equal(t, "\x00\x20\x01\x41\xc0\x00\x6a\x24\x00"+exit, string(f.body()))
}

func TestCodeThatIsNotUnderstoodIsRefused(t *testing.T) {
	for name, body := range map[string]string{
		"a vector instruction":      "\x00\xfd\x0f\x0b",
		"a table instruction":       "\x00\xfc\x10\x00\x0b",
		"a branch out of all":       "\x00\x0c\x01\x0b",
		"a block that does not end": "\x00\x02\x40\x0b",
		"code after the end":        "\x00\x0b\x01",
		"nothing":                   "",
	} {
		_, err := readFunction([]byte(body))
		require.ErrorIs(t, err, errModule, name)
	}
}

func TestAJumpStaysIfItsBlockNumberIsReadLater(t *testing.T) {
	const jumps = "\x00\x03\x40\x02\x40\x02\x40\x20\x00\x0e\x01\x00\x01\x0b\x41\x01\x21\x00\x0c\x01\x0b"
	for rest, saving := range map[string]int{"\x01\x0b\x0b": 2, "\x20\x00\x1a\x0b\x0b": 0} {
		f, err := readFunction([]byte(jumps + rest))
		require.NoError(t, err)
		assert.Len(t, withDirectJumps(f.code), len(f.code)-saving)
	}
}

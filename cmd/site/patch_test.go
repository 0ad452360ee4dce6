package main

import (
	"encoding/json"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"
)

type patching struct{ Old, Patch []byte }

// applied gives what the site's script makes of each, or nil where it refuses.
func applied(t *testing.T, cases ...patching) (made [][]byte) {
	t.Helper()
	script, err := os.ReadFile("../../web/js/patch.js")
	require.NoError(t, err)
	input, err := json.Marshal(cases)
	require.NoError(t, err)
	const apply = `
		const bytes = (text) => Buffer.from(text ?? "", "base64");
		console.log(JSON.stringify(require(process.argv[1]).map(({ Old, Patch }) => {
			try { return Buffer.from(patched(bytes(Old), bytes(Patch))).toString("base64") } catch { return null }
		})))`
	require.NoError(t, json.Unmarshal([]byte(node(t, "-e", string(script)+apply, saved(t, "cases.json", input))), &made))
	return made
}

func TestAPatchMakesOneProgramOfAnother(t *testing.T) {
	old := compiled(t, resumesEverywhere)
	wanted := compiled(t, strings.Replace(resumesEverywhere, "defer stop()", `defer stop(); fmt.Sscan("1", new(int))`, 1))
	patch := makePatch(old, wanted)
	assert.Less(t, gzipped(t, patch), gzipped(t, wanted)/4)
	assert.True(t, isPatch(patch))
	assert.False(t, isPatch(wanted))

	flipped := func(file []byte) []byte {
		file = slices.Clone(file)
		file[len(file)/2] ^= 1
		return file
	}
	page := []byte("<!doctype html>")
	made := applied(t, patching{old, patch},
		patching{flipped(old), patch}, patching{old[:len(old)/2], patch}, patching{page, patch},
		patching{old, flipped(patch)}, patching{old, patch[:len(patch)/2]}, patching{old, page}, patching{old, nil})
	assert.True(t, slices.Equal(wanted, made[0]))
	for i, damaged := range made[1:] {
		assert.Zero(t, len(damaged), "damage %d", i)
	}
}

func TestAPatchHoldsAnyEdits(t *testing.T) {
	var cases []patching
	var all [][]byte
	rapid.Check(t, func(t *rapid.T) {
		pieces := rapid.SliceOfN(rapid.SliceOfN(rapid.Byte(), 100, 300), 1, 5).Draw(t, "pieces")
		wanted := rapid.SliceOfN(rapid.Byte(), 1, 9).Draw(t, "start")
		for _, piece := range rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 6).Draw(t, "order") {
			wanted = slices.Concat(wanted, rapid.SliceOfN(rapid.Byte(), 0, 5).Draw(t, "between"), piece)
			wanted[rapid.IntRange(0, len(wanted)-1).Draw(t, "changed")]++
		}
		old := slices.Concat(pieces[rapid.IntRange(0, 1).Draw(t, "dropped"):]...)
		cases, all = append(cases, patching{old, makePatch(old, wanted)}), append(all, wanted)
	})
	assert.Equal(t, all, applied(t, cases...))
}

package set_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/internal/drafting/drafttest"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/set"
	"pryvid/calc/internal/drive"
	"pryvid/calc/sheet"
)

var codes = set.Codes{Assembly: "СК", General: "ВЗ"}

func TestEverySheetIsSoundAndIsInItsSpecification(t *testing.T) {
	drafttest.Each(t, 1, func(t *testing.T, d *layout.Drive) {
		var shares []float64
		made := set.Make(d, drafttest.Stamp, codes, func(done float64) { shares = append(shares, done) })
		assert.IsIncreasing(t, shares)
		assert.InDelta(t, 1, shares[len(shares)-1], 1e-9)
		var listed []string
		for _, s := range made.Sheets {
			if drafttest.Sound(t, s); s.Purpose == paper.Specification {
				for _, text := range s.Texts {
					listed = append(listed, text.Words)
				}
			}
		}
		for _, s := range made.Sheets {
			assert.True(t, slices.Contains(listed, s.Designation), s.Designation)
		}
	})
}

func BenchmarkTwoStageSet(b *testing.B) {
	result, faults := drive.Method.Run(sheet.Inputs{
		"P_out": sheet.Number(5), "n_out": sheet.Number(38), "layout": sheet.Words("v-belt", "cylindrical-2", "coupling"), "prefer": sheet.Text("usual"),
	})
	require.Empty(b, faults)
	for b.Loop() {
		set.Make(result.Model().(*layout.Drive), drafttest.Stamp, codes, func(float64) {})
	}
}

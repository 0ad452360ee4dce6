package general_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/calc/internal/drafting/general"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drive"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
)

func TestAWheelIsDrawnWhereTheReactionsHaveItsLoad(t *testing.T) {
	wide := 0
	for _, rules := range []string{"compact", "usual"} {
		for i, elements := range [][]string{
			{"v-belt", "cylindrical-1", "chain"}, {"flat-belt", "bevel-1", "gear-open"}, {"poly-v-belt", "cylindrical-1", "gear-open"},
			{"toothed-belt", "cylindrical-1", "chain"}, {"v-belt", "bevel-1", "chain"}, {"v-belt", "cylindrical-1", "bevel-open"},
		} {
			in := sheettest.Numbers(map[string]float64{"P_out": 4, "n_out": 50})
			if in["layout"], in["prefer"] = sheet.Words(elements...), sheet.Text(rules); elements[2] == "chain" {
				in["stage3.rows"] = sheet.Number(float64(1 + i%4))
			}
			result := sheettest.Run(t, drive.Method, in)
			d := result.Model().(*layout.Drive)
			parts := general.Build(d, nil)
			for _, sh := range d.Shafts {
				load := -sheettest.Of(t, result, fmt.Sprintf("shaft%d.l_overhang", sh.Number))
				if sh.End > 0 {
					load = sh.Span - load
				}
				wheel := parts[slices.IndexFunc(parts, func(p *part.Part) bool {
					return len(p.Fits) == 1 && p.Fits[0].Diameter == sh.Sizes.End.Num && math.Abs(p.Fits[0].Origin.Dot(sh.Across())-sh.Origin.Dot(sh.Across())) < 1e-6
				})]
				assert.InDelta(t, sh.At(load).Dot(sh.Axis), wheel.Fits[0].Origin.Dot(sh.Axis), 0.05, "%s %v: shaft %d", rules, elements, sh.Number)
				if sh.Outset > 0 {
					wide++
				}
			}
		}
	}
	assert.GreaterOrEqual(t, wide, 8)
}

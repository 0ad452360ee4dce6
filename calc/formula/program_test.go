package formula

import (
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"
)

func anySource(t *rapid.T, depth int) string {
	if depth == 0 {
		return rapid.SampledFrom([]string{"a", "b", "c", "0", "2", "3", "0.7", "pi"}).Draw(t, "leaf")
	}
	source := rapid.SampledFrom([]string{
		"(# + #)", "(# - #)", "(#*#)", "(#/#)", "(#^#)", "(-#)", "sqrt(#)", "cos(#)", "min(#, #)", "max(#, #, #)",
		"when(#, #, #)", "when(# < #, #, #)", "(# <= # and # > #)", "(1 + 2*(3 - a/(b + c*(1 - 2/(a + 3*(b - #))))))",
	}).Draw(t, "shape")
	for range strings.Count(source, "#") {
		source = strings.Replace(source, "#", anySource(t, rapid.IntRange(0, depth-1).Draw(t, "depth")), 1)
	}
	return source
}

func TestAProgramGivesWhatItsTreeGives(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f, err := Cached(anySource(t, 4))
		require.NoError(t, err)
		in := make([]Operand, len(f.Names))
		for i := range in {
			in[i].Num = rapid.SampledFrom([]float64{0, -1.5, 0.1, 7, math.NaN(), math.Inf(1)}).Draw(t, "operand")
		}
		if want, got := f.root.eval(in), f.program.run(in); !math.IsNaN(want) || !math.IsNaN(got) {
			require.Equal(t, math.Float64bits(want), math.Float64bits(got), f.Source)
		}
	})
}

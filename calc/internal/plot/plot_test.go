package plot

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

func series(name string, values ...float64) Series {
	return Series{Name: lang.Symbol(name), Unit: lang.Plain("m"), Values: values}
}

func TestScalesAreRound(t *testing.T) {
	assert.Equal(t, []float64{-2, 0, 2, 4}, Over(series("T", -1.05, 3.53)).rounded(4).ticks())
	assert.Equal(t, []float64{0.1, 0.2, 0.3}, Over(series("T", 0.1, 0.3)).rounded(3).ticks())
	assert.Equal(t, []float64{-180, -135, -90, -45, 0, 45, 90, 135, 180}, Degrees(series("φ", -180, 180)).rounded(3).ticks())
}

func TestAnAxisHoldsItsValuesInFewParts(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		values := rapid.SliceOfN(rapid.Float64Range(-1e6, 1e6), 1, 4).Draw(t, "values")
		parts := rapid.Float64Range(2, 10).Draw(t, "parts")
		a := Over(series("v", values...)).rounded(parts)
		require.LessOrEqual(t, a.low, slices.Min(values)+1e-6*a.step)
		require.GreaterOrEqual(t, a.high, slices.Max(values)-1e-6*a.step)
		require.GreaterOrEqual(t, len(a.ticks()), 2)
		require.LessOrEqual(t, float64(len(a.ticks())-1), parts+1e-6)
	})
}

func TestAnAxisJustPastZeroKeepsToTwoParts(t *testing.T) {
	assert.Equal(t, []float64{-500, 0, 500}, Over(series("v", -1, 200.5)).rounded(2.5).ticks())
}

func wave(t *rapid.T, name string) Series {
	size, turns := rapid.Float64Range(0, 900).Draw(t, "size"), rapid.Float64Range(0, 6).Draw(t, "turns")
	s := series(name)
	for angle := range 361 {
		s.Values = append(s.Values, size*math.Sin(turns*float64(angle)*math.Pi/180))
	}
	return s
}

func TestEveryExtremeIsLabelledClearOfAllElse(t *testing.T) {
	angles := series("φ")
	for angle := range 361 {
		angles.Values = append(angles.Values, float64(angle))
	}
	rapid.Check(t, func(t *rapid.T) {
		a, b, f := wave(t, "a"), wave(t, "b"), New()
		p := f.Panel(Degrees(angles), Over(a, b), 12)
		p.Curves(angles, a, b)
		p.Highest(angles, a, lang.Symbol("a_max"))
		p.Lowest(angles, b, lang.Symbol("b_min"))
		d := f.Done()
		require.True(t, d.Finite())
		require.Empty(t, d.Overlaps(lang.UK))
		require.Empty(t, d.Crossed(lang.UK))
		var said []string
		for _, label := range d.Labels {
			said = append(said, lang.String(label.Text, lang.UK))
		}
		require.Contains(t, said, lang.String(Is(lang.Symbol("a_max"), slices.Max(a.Values)), lang.UK))
		require.Contains(t, said, lang.String(Is(lang.Symbol("b_min"), slices.Min(b.Values)), lang.UK))
	})
}

func TestAPolarPlotHasEqualScalesWithTheSecondDownwards(t *testing.T) {
	x, y, f := series("T", -1, 3, 2), series("Z", -4, 1, 9), New()
	p := f.Polar(Over(x), Over(y))
	p.Path(series("φ", 0, 1, 2), x, y)
	step := p.At(1, 1).Sub(p.At(0, 0))
	assert.Positive(t, step.X)
	assert.InDelta(t, -step.X, step.Y, 1e-9)
	across, down := f.Probes[0].Columns[1], f.Probes[0].Columns[2]
	assert.Equal(t, p.At(3, 9), pt(across.Zero+3*across.PerUnit.X, down.Zero+9*down.PerUnit.Y), "the screen reads a value where it is drawn")
}

func TestThinningKeepsCornersAndTurningPoints(t *testing.T) {
	assert.Equal(t, []drawing.Point{pt(0, 0), pt(3, 0), pt(2, 0), pt(2, 2)}, thinned([]drawing.Point{pt(0, 0), pt(1, 0), pt(3, 0), pt(2, 0), pt(2, 1), pt(2, 2)}))
}

package paper

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"

	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/catalogs/lang"
)

// stepped is a shaft with everything that a figure can carry.
func stepped(lengths, diameters []float64) *Figure {
	f, body, at := NewFigure(1, lang.UK), &solid.Body{}, []float64{0}
	for i, length := range lengths {
		at = append(at, at[i]+length)
		body.Add(solid.Tube(solid.Vec{}, solid.X, at[i], at[i+1], 0, diameters[i]))
	}
	f.Show(solid.View{Right: solid.X, Up: solid.Z}.Draw(body.Centre(solid.Vec{}, solid.X, 0, at[len(lengths)], 1)), Plain)
	for i, d := range diameters {
		f.Measure(Below, pt(at[i], -d/2), pt(at[i+1], -d/2), Size{})
	}
	f.Measure(Below, pt(0, 0), pt(at[len(lengths)], 0), Size{}.Reference())
	var (
		letters Letters
		axes    []Target
	)
	for i, d := range diameters {
		axes = append(axes, f.Across(Point{}, pt(1, 0), at[i], at[i+1], d, Diameter.Fit("k6").Limits(0.018, 0.002)))
	}
	f.Datum(axes[0], letters.Next())
	for i, d := range diameters {
		top := f.Surface(pt(at[i], d/2), pt(at[i+1], d/2), pt(0, 1))
		both := append(f.Surface(pt(at[i], -d/2), pt(at[i+1], -d/2), pt(0, -1)), top...)
		f.Roughness(both, 0.8)
		if i%2 == 1 {
			f.Tolerances(both, Tolerance{Sign: Cylindricity, Value: 0.004}, Tolerance{RunOut, 0.02, lang.Plain("А")})
		}
	}
	return f
}

func TestAnnotationsFindRoomAndMeasureThePart(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		sizes := func(low, high float64, name string) []float64 {
			return rapid.SliceOfN(rapid.Map(rapid.IntRange(int(low), int(high)), func(n int) float64 { return float64(n) }), 4, 4).Draw(t, name)
		}
		lengths, diameters := sizes(20, 80, "lengths"), sizes(20, 70, "diameters")
		m := stepped(lengths, diameters).Marks()
		assert.Empty(t, m.Faults())
		var measured []float64
		for _, d := range m.Dimensions {
			measured = append(measured, lang.Round(d.Value, 9))
		}
		assert.ElementsMatch(t, append(append(lengths, diameters...), lengths[0]+lengths[1]+lengths[2]+lengths[3]), measured)
	})
}

func TestFaultsAreFound(t *testing.T) {
	m := Set(lang.Plain("25"), lang.UK, Normal).Marks
	assert.Empty(t, m.Faults())
	m.Stroke(Thin, plane.Polyline(pt(-5, 1), pt(20, 1)))
	m.Add(Set(lang.Plain("30"), lang.UK, Normal).From(pt(1, 2)))
	assert.Equal(t, []string{"a line runs through «25»", "«30» lies on «25»"}, m.Faults())
}

func TestNumbersAreWrittenAsOnADrawing(t *testing.T) {
	assert.Equal(t, lang.Plain("12°50′19″"), Degrees(12+50.0/60+19.0/3600, true))
	assert.Equal(t, lang.Plain("45°"), Degrees(44.9999, false))
	assert.Equal(t, "1:2,5", lang.String(Scale(0.4), lang.UK))
	assert.Equal(t, "−0,052", Decimal(-0.052, 4).In(lang.UK))
}

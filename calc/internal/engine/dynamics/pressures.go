package dynamics

import (
	"slices"

	"pryvid/calc/internal/engine/cycle"
	"pryvid/calc/internal/engine/given"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

const (
	leastPressures, mostPressures = 24, 720
	// The peak of a table that starts at the firing dead centre lies between these angles.
	earliestPeak, latestPeak = -15, 45
)

// ownPressures reads the student's table into a curve.
func (d *dynamics) ownPressures() cycle.Curve {
	var values []float64
	for _, row := range d.Given(Pressures).Items() {
		values = append(values, Pressures.Cell(row, 0).Num)
	}
	curve := cycle.NewCurve(d.Of(given.Strokes))
	period := len(curve)
	// A table by hand often ends on the row that it began with.
	if last := len(values) - 1; last > 0 && values[0] == values[last] && mostPressures%last == 0 && mostPressures%len(values) != 0 {
		values = values[:last]
	}
	if len(values) < leastPressures || len(values) > mostPressures {
		d.Refuse(Pressures, badCount.With(lang.Exact(len(values))))
	}
	step, peak := float64(period)/float64(len(values)), slices.Max(values)
	if peak < given.Peak.Min {
		d.Refuse(Pressures, lowPeak.With(unit.MPa.Amount(peak), given.Peak.Accepted()))
	}
	if row := slices.Index(values, peak); float64(row)*step > latestPeak && float64(row)*step < float64(period+earliestPeak) {
		d.Refuse(Pressures, latePeak.With(lang.Exact(row+1), unit.Degree.Amount(float64(row)*step)))
	}
	d.State(tableStep, sheet.Number(step))
	d.State(TablePeak, sheet.Number(peak))
	for i := range curve {
		// A Curve wraps round whatever its length, so it reads the table by rows.
		curve[i] = cycle.Curve(values).At(float64(i+cycle.First)/step + cycle.First)
	}
	return curve
}

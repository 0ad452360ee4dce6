package dynamics

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/internal/engine/cycle"
	"pryvid/calc/internal/engine/enginetest"
	"pryvid/calc/internal/engine/given"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

var d49 = sheet.Inputs{"prototype": sheet.Text("Д49")}

func withCurves(t sheettest.T, in sheet.Inputs) (r *sheet.Result, curves *Result) {
	m := *Method
	m.Work = func(s *sheet.Sheet) {
		given.TakeRating(s)
		curves = Work(s, cycle.Work(s, 0).Pressure)
	}
	return sheettest.Run(t, &m, in), curves
}

func TestTheDynamicsIdentitiesHold(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := enginetest.NearAPrototype(t)
		in["phi_row"] = sheet.Number(float64(rapid.IntRange(-180, 540).Draw(t, "phi_row")))
		r, c := withCurves(t, in)
		of := func(id string) float64 { return sheettest.Of(t, r, id) }
		lead := 0.0
		if line := r.Line("lead"); line != nil {
			lead = line.Num * math.Pi / 180
		}
		assert.InEpsilon(t, (of("p_i_diagram")+of("p_pump"))*math.Cos(lead/2)*of("V_h")*of("cylinders")*of("n")/(30*of("strokes")), of("N_torque"), 2e-4)
		assert.InEpsilon(t, of("N_i"), of("N_torque"), 0.035)
		for i, k := range c.K {
			require.InDelta(t, k*k, c.P[i]*c.P[i]+c.N[i]*c.N[i], 1e-8)
			require.InDelta(t, k*k, c.T[i]*c.T[i]+c.Z[i]*c.Z[i], 1e-8)
		}
		assert.InDelta(t, 0, surplus(c.Torque)[len(c.Torque)-1], 1e-9)
		assert.InDelta(t, of("Q_row"), c.Q.At(of("phi_row")), 1e-9, "the row worked in full is a row of the table")

		heavy, _ := withCurves(t, sheettest.With(in, "m_piston", sheet.Number(150)))
		assert.InEpsilon(t, of("M_mean"), sheettest.Of(t, heavy, "M_mean"), 1e-9, "inertia does no work")
	})
}

func TestAnOwnFormulaHoldsInEveryRow(t *testing.T) {
	_, c := withCurves(t, sheettest.WithFormula(t, d49, "N_row", "P_row*lambda*sin(phi_row)"))
	assert.InDelta(t, c.P.Row(450)*0.308, c.N.Row(450), 1e-9)
	assert.Equal(t, []string{"N_row"}, sheettest.Refused(t, Method, sheettest.WithFormula(t, d49, "N_row", "sqrt(P_row)")).IDs)
}

func TestATableHasEvery15DegreesAndTheExtremes(t *testing.T) {
	r, c := withCurves(t, d49)
	table := r.Where(func(l *sheet.Line) bool {
		return l.Role == sheet.RoleTable && l.Note.In(lang.EN) == "Specific forces in the mechanism (in MPa)"
	})[0].Table()
	assert.Len(t, table.Rows, len(cycle.Every(15, -180, 540, c.T.Highest(), c.T.Lowest(), c.N.Farthest(), c.K.Highest())))
	assert.True(t, slices.ContainsFunc(table.Rows, func(row []lang.Phrase) bool {
		return lang.String(row[6], lang.EN) == lang.Number(sheettest.Of(t, r, "T_max"), 4, lang.EN)
	}))
}

func TestTheFiringOrderMovesOnlyTheJournalsTorque(t *testing.T) {
	usual, other := sheettest.Run(t, Method, d49), sheettest.Run(t, Method, sheettest.With(d49, "order", sheet.Text("1–2–3–4–5–6–7–8")))
	assert.InDelta(t, sheettest.Of(t, usual, "M_max"), sheettest.Of(t, other, "M_max"), 1e-9)
	assert.Greater(t, math.Abs(sheettest.Of(t, usual, "M_journal")-sheettest.Of(t, other, "M_journal")), 0.1)
	for _, bad := range []string{"1-3-2", "1-1-2-3-4-5-6-7", "1-2-3-4-5-6-7-8-9", "x"} {
		assert.Equal(t, []string{"order"}, sheettest.Refused(t, Method, sheettest.With(d49, "order", sheet.Text(bad))).IDs)
	}
	assert.Contains(t, sheettest.Refused(t, Method, sheettest.With(d49, "cylinders", sheet.Number(7))).IDs, "cylinders")
}

func TestOwnPressures(t *testing.T) {
	worked, c := withCurves(t, d49)
	every := func(step, from, to int) sheet.Inputs {
		var values []float64
		for _, angle := range cycle.Every(step, from, to) {
			values = append(values, c.Pressure.Row(angle))
		}
		return sheettest.With(d49, "p_table", sheet.Numbers(values...))
	}
	r := sheettest.RunSound(t, Method, every(1, 0, 719))
	assert.Nil(t, r.Line("p_k"))
	for _, id := range []string{"T_max", "T_min", "N_max", "K_max", "M_mean", "W"} {
		assert.InEpsilon(t, sheettest.Of(t, worked, id), sheettest.Of(t, r, id), 1e-9, id)
	}
	for _, step := range []int{1, 10, 15, 30} {
		assert.Equal(t, float64(step), sheettest.Of(t, sheettest.Run(t, Method, every(step, 0, 720)), "table_step"), "the closing row is the first again")
	}
	for cause, in := range map[string]sheet.Inputs{
		"it has 12 values":    every(60, 0, 719),
		"firing dead centre":  every(15, -360, 359),
		"no useful work":      sheettest.With(d49, "p_table", sheet.Numbers(append([]float64{8}, append(slices.Repeat([]float64{0.2}, 22), 7)...)...)),
		"highest pressure is": sheettest.With(d49, "p_table", sheet.Numbers(slices.Repeat([]float64{0.2}, 24)...)),
		"item 2":              sheettest.With(d49, "p_table", sheet.Numbers(8, 110)),
	} {
		fault := sheettest.Refused(t, Method, in)
		assert.Equal(t, []string{"p_table"}, fault.IDs)
		assert.Contains(t, fault.Message().In(lang.EN), cause)
	}
}

package engine

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func usual(in sheet.Inputs) sheet.Inputs { return sheettest.With(in, "prefer", sheet.Text("usual")) }

func TestTheUsualRulesGiveThePrototypesOwnSizes(t *testing.T) {
	r := sheettest.Run(t, Method, usual(d49(nil)))
	assert.True(t, r.OK())
	for id, own := range (figures{
		"crankshaft.d_main": 220, "crankshaft.d_pin": 190, "crankshaft.l_main": 80, "crankshaft.l_pin": 120,
		"piston.H": 260, "piston.h1": 34, "piston.t_ring": 8, "piston.a_comp": 5,
		"pump.d": 17, "pump.h": 22, "pump.D1": 38, "pump.L": 96, "pump.D2": 28, "pump.l_collar": 42,
		"injector.d_needle": 8, "injector.holes": 9, "injector.d_hole": 0.4,
	}) {
		assert.InDelta(t, own, sheettest.Of(t, r, id), 1e-9, id)
	}
	assert.Empty(t, said(r, sheet.RoleWarning))
	assert.Contains(t, said(r, sheet.RoleProse), "outside the recommended ranges: L")

	larger := sheettest.Run(t, Method, usual(d49(figures{"D": 299, "S": 299, "N_e": 3300})))
	for id, scaled := range (figures{"crankshaft.d_main": 253, "crankshaft.l_pin": 138, "pump.d": 20, "injector.d_needle": 9}) {
		assert.InDelta(t, scaled, sheettest.Of(t, larger, id), 1e-9, id)
	}
}

func TestAPinOutsideItsRangeWarnsUnderTheUsualRulesToo(t *testing.T) {
	r := sheettest.Run(t, Method, usual(d49(figures{"crankshaft.d_main": 240, "pump.eta": 0.8, "injector.mu": 0.7})))
	assert.Contains(t, said(r, sheet.RoleWarning), "240")
	assert.Equal(t, 220.0, r.Line("crankshaft.d_main").Pick.Auto.Num)
	assert.Equal(t, 0.8, sheettest.Of(t, r, "pump.eta"))
	assert.Equal(t, 0.7, sheettest.Of(t, r, "injector.mu"))
}

func TestAnUnpinnedPumpDoesNotWarn(t *testing.T) {
	in := with(sheet.Inputs{"prototype": sheet.Text("Д49")}, figures{"N_e": 2206, "g_e": 0.204, "n": 1000, "cylinders": 16})
	for line := range sheettest.Run(t, calculator(pumpPart), usual(in)).Lines() {
		assert.NotEqual(t, sheet.RoleWarning, line.Role)
		assert.Empty(t, line.Caution().In(lang.EN))
	}
}

func TestASuspendedLinersWallGrowsPastItsRange(t *testing.T) {
	in := with(sheet.Inputs{"prototype": sheet.Text("Д100"), "mount": sheet.Text("suspended")}, figures{"D": 207, "p_z": 10.3})
	assert.Equal(t, []string{"hoop_stress"}, sheettest.Failed(sheettest.Run(t, calculator(linerPart), in)))
	r := sheettest.Run(t, calculator(linerPart), usual(in))
	assert.True(t, r.OK())
	// 10.3·207/(2·50) is 21.3.
	assert.Equal(t, 22.0, sheettest.Of(t, r, "wall"))
	assert.GreaterOrEqual(t, sheettest.Of(t, r, "D1"), 207+2*22.0)
	assert.Contains(t, said(r, sheet.RoleWarning), "δ")
}

package catalogs

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestFiguresThatSomeCopiesMisprint(t *testing.T) {
	assert.Equal(t, 1.18, GearFaceBending("overhung-ball", 0.2).Value)
	assert.Greater(t, GearFaceBending("overhung-ball", 0.2).Value, GearFaceBending("overhung-roller", 0.2).Value, "rollers are stiffer")
	assert.Equal(t, 730.0, motors4A.Find("designation", "4A160S8").Num("n_rated_rpm"))
	for motor, speed := range map[string]float64{"АИР71B8": 645, "АИР80A8": 675, "АИР80B8": 680} {
		assert.Equal(t, speed, motorsAIR.Find("designation", motor).Num("n_rated_rpm"), motor)
	}
	row := WormFriction.Find("v_s_m_s", "4")
	assert.InDelta(t, math.Atan(row.Num("f_min"))*180/math.Pi, row.Num("rho_min_deg"), 0.001, "ρ = arctan f")
	turnsASecond := map[float64]float64{6.3: 147, 16: 127, 31.5: 106, 63: 95, 125: 77, 250: 63, 500: 60, 710: 50, 1000: 48, 2000: 38, 4000: 30, 8000: 24}
	for _, row := range PinBushCouplings.Rows() {
		turns, confirmed := turnsASecond[row.Num("torque_Nm")]
		if assert.Equal(t, !confirmed, row.Read("torque_Nm").Recalled); confirmed {
			assert.Equal(t, 60*turns, row.Num("max_speed_rpm"))
		}
	}
}

func TestACellMayBeBetterAttestedThanItsRow(t *testing.T) {
	soft := gearDynamic.Find("gear", "helical-soft")
	assert.False(t, soft.Read("K_Fv").Recalled)
	assert.True(t, soft.Read("K_Hv").Recalled)
	assert.True(t, gearDynamic.Find("gear", "helical-hard").Read("K_Fv").Recalled)
	largest := motorsAIR.Find("designation", "АИР225M8")
	assert.False(t, largest.Read("n_rated_rpm").Recalled)
	assert.True(t, largest.Read("d1_shaft").Recalled)
	assert.False(t, FatigueSizeFactor(InTorsion, true, 45).Recalled)
	assert.False(t, OilViscosity("gear", 500, 3).Recalled)
}

func TestOnlyTheUsualOilsAreChosen(t *testing.T) {
	for viscosity, oil := range map[float64]string{22: "I-20A", 25: "I-30A", 34: "I-40A", 100: "I-70A"} {
		assert.Equal(t, oil, OilGrade("gear", viscosity).Row.Text("oil"), viscosity)
	}
	for viscosity, oil := range map[float64]string{12: "MS-20", 21: "cylinder-24", 55: "cylinder-38"} {
		assert.Equal(t, oil, OilGrade("worm", viscosity).Row.Text("oil"), viscosity)
	}
}

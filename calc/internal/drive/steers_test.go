package drive

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/calc/internal/sheettest"
)

func TestRowsSteerACoupling(t *testing.T) {
	in := driving(4, 150, nil, "coupling", "cylindrical-1", "coupling")
	for _, edit := range []sheettest.Edit{
		{Row: "stage3.T_calc", From: "K*T", To: "2*K*T"},
		{Row: "stage3.coupling_torque", From: "T_rated", To: "0.5*T_rated"},
	} {
		before, after := sheettest.Steers(t, Method, in, edit, "stage3.coupling")
		assert.Greater(t, sheettest.Of(t, after, "stage3.T_rated"), sheettest.Of(t, before, "stage3.T_rated"))
	}
}

func TestAFatigueRowSteersAShaft(t *testing.T) {
	in := driving(4, 150, nil, "coupling", "cylindrical-1", "coupling")
	edit := sheettest.Edit{Row: "shaft2.section1.tau_a", From: "1000", To: "15000"}
	before, after := sheettest.Steers(t, Method, in, edit, "shaft2.d_shoulder")
	assert.Greater(t, sheettest.Of(t, after, "shaft2.d_shoulder"), sheettest.Of(t, before, "shaft2.d_shoulder"))
}

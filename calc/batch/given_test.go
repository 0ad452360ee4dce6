package batch_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestColumnsOfAssignmentsAsHandedOut(t *testing.T) {
	const layout = `"layout": ["v-belt", "cylindrical-1", "coupling"]`
	loaded, bare := open("drive", `"F": 3000, "V": 1.5, "D": 250, `+layout), open("drive", layout)
	for table, want := range map[string]map[string]float64{
		"T_вих, кгс·м; ω_вих\n40; 10": {"P_out": 40 * 9.80665 * 10 / 1000},
		"F, т; years; K_доб; speed_tolerance; K_пер; K_пуск; reversing; shocks; ends\n0,3; 5 лет; 0,5; 5; 1,8; 1,4; так; calm; same": {
			"F": 2941.995, "L_h": 21900, "speed_tolerance": 5, "K_peak": 1.8, "K_start": 1.4,
		},
		"load_steps; motor_basis\n[[1, 9], [0.5, 16]]; equivalent": {"step1.time": 0.36, "K_eq": 0.72111025509},
		"F,t\n3000,x": {"F": 3000},
	} {
		got := work(t, loaded, table)[0]
		assert.Empty(t, got["error"], table)
		for id, value := range want {
			assert.InEpsilon(t, value, got.number(id), 1e-9, id)
		}
	}
	assert.InEpsilon(t, 145.5, work(t, bare, "motor; stage1.u; stage2.u\n4А132S4У3; 2,5; 4")[0].number("n_out"), 1e-9)
}

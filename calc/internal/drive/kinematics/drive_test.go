package kinematics

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
)

func TestReadGivesTheLinesThatWorkWrote(t *testing.T) {
	for _, example := range examples {
		var d *Drive
		method := *Method
		method.Work = func(s *sheet.Sheet) { d = Work(s) }
		sheettest.Run(t, &method, example.Inputs)

		outline := Read(d.first)
		require.Len(t, outline.Stages, len(d.Stages))
		for i, st := range d.Stages {
			assert.Same(t, st.Ratio, outline.Stages[i].Ratio)
			assert.Same(t, st.LowRatio, outline.Stages[i].LowRatio)
			assert.Same(t, st.Efficiency, outline.Stages[i].Efficiency)
		}
		assert.Equal(t, "motor", outline.Motor.Q.ID)
		assert.Same(t, d.MotorPower, outline.MotorPower)
		assert.Same(t, d.MotorSpeed, outline.MotorSpeed)
	}
}

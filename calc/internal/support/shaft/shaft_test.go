package shaft

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
)

type numbers = map[string]float64

// inDrive works the steps as a drive would ask for them.
func inDrive(task Task) *sheet.Method {
	m := *Method
	m.Work = func(s *sheet.Sheet) {
		task.Torque = s.Given(torque)
		Steps(s, task)
	}
	return &m
}

func TestStepsRiseForAnyTorque(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		need := func(name string) stage.Need { return stage.Need{Size: rapid.Float64Range(0, 120).Draw(t, name)} }
		task := Task{Intermediate: rapid.Bool().Draw(t, "intermediate"), HasWheel: true, End: need("end"), Seat: need("seat"), Shoulder: need("shoulder")}
		moment := 0.5 * math.Pow(2e5, rapid.Float64Range(0, 1).Draw(t, "T"))
		in := sheettest.Numbers(numbers{"T": moment})
		sheettest.Sound(t, sheettest.Run(t, Method, in), in)
		r := sheettest.Run(t, inDrive(task), in)
		sheettest.Sound(t, r, in)
		of := func(id string) float64 { return sheettest.Of(t, r, id) }
		twisted := of("d_shoulder")
		if !task.Intermediate {
			twisted = of("d_end")
			assert.GreaterOrEqual(t, twisted+1e-6, task.End.Size)
			assert.GreaterOrEqual(t, of("d_bearing"), twisted+4)
			assert.InDelta(t, 1.35, of("l_end")/twisted, 0.15+1e-9)
		}
		assert.LessOrEqual(t, 16000*moment/(math.Pi*twisted*twisted*twisted), 20+1e-6)
		assert.GreaterOrEqual(t, of("d_bearing")+1e-6, max(task.Seat.Size, 17))
		assert.GreaterOrEqual(t, of("d_shoulder")+1e-6, max(task.Shoulder.Size, of("d_bearing")+3.2*of("r_chamfer")))
		assert.InDelta(t, 7.5, of("d_collar")-of("d_shoulder"), 2.5)
	})
}

func TestEndSuitsTheMotorAndTheCoupling(t *testing.T) {
	r := sheettest.Run(t, Method, sheettest.Numbers(numbers{"T": 20, "d_motor": 38}))
	assert.Equal(t, 32.0, sheettest.Of(t, r, "d_end"), "0.8·38 = 30.4")
	r = sheettest.Run(t, Method, sheettest.Numbers(numbers{"T": 500, "d_motor": 24}))
	assert.False(t, r.Verdict("motor_match").On())
	r = sheettest.Run(t, inDrive(Task{Ends: func(float64) (float64, bool) { return 35, true }}), sheettest.Numbers(numbers{"T": 72}))
	assert.Equal(t, 35.0, sheettest.Of(t, r, "d_end"))
}

func TestShoulderIsLoweredToKeepTheLargestBore(t *testing.T) {
	r := sheettest.Run(t, Method, sheettest.Numbers(numbers{"T": 11000, "d_end": 145}))
	assert.Equal(t, 150.0, sheettest.Of(t, r, "d_bearing"))
}

func TestStepsThatCannotBeAssembled(t *testing.T) {
	for _, ids := range [][]string{{"d_bearing", "d_end"}, {"d_shoulder", "d_bearing"}, {"d_collar", "d_shoulder"}} {
		assert.Equal(t, ids, sheettest.Refused(t, Method, sheettest.Numbers(numbers{"T": 72, ids[0]: 35, ids[1]: 40})).IDs)
	}
	r := sheettest.Run(t, inDrive(Task{Bore: 25}), sheettest.Numbers(numbers{"T": 72}))
	assert.Equal(t, []string{"passes_end"}, sheettest.Failed(r))
}

func BenchmarkSteps(b *testing.B) {
	root := sheettest.Run(b, Method, Method.Examples[0].Inputs).Sheets[0]
	for b.Loop() {
		Steps(root.Part("shaft1.", root.Chapter), Task{Torque: root.Line(torque), HasWheel: true})
	}
}

func TestRowsSteerTheSteps(t *testing.T) {
	in := sheettest.Numbers(numbers{"T": 72, "d_motor": 38})
	_, after := sheettest.Steers(t, Method, in, sheettest.Edit{Row: "motor_match", From: "0.8", To: "1"}, "d_end")
	assert.Equal(t, 38.0, sheettest.Of(t, after, "d_end"))
	for size, edit := range map[string]sheettest.Edit{
		"d_end":      {Row: "torsion", From: "d_end_req", To: "1.5*d_end_req"},
		"d_bearing":  {Row: "d_bearing_req", From: "2*", To: "4*"},
		"d_shoulder": {Row: "d_shoulder_req", From: "3.2", To: "6"},
	} {
		_, after = sheettest.Steers(t, Method, in, edit, size)
		assert.True(t, after.Verdict("torsion").On())
	}
}

func TestAConditionThatIsNotLinearSteersToo(t *testing.T) {
	// ∛(16000·72/(π·10)) = 33.2 mm.
	in := sheettest.WithFormula(t, sheettest.Numbers(numbers{"T": 72}), "torsion", "16000*T/(pi*d_end^3) <= 10")
	assert.Equal(t, 34.0, sheettest.Of(t, sheettest.RunSound(t, Method, in), "d_end"))
}

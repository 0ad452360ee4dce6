package layout

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/drive/arrangement"
	"pryvid/catalogs/lang"
)

// pair is a one-stage reducer with a centre distance of 125 mm.
func pair() Reducer {
	shaft := func(number int, x float64, steps []Step, m Member) Shaft {
		b := Bearing{Name: lang.T("207", "207"), Bore: 35, Outer: 72, Width: 18}
		far := b
		far.At = 98
		return Shaft{Number: number, Origin: arrangement.Vec{X: x}, Axis: arrangement.Vec{Y: 1}, Span: far.At, Steps: steps, Bearings: [2]Bearing{b, far}, Members: []Member{m}}
	}
	return Reducer{Wall: 8, Gap: 10, Boss: 45, Shafts: []Shaft{
		shaft(1, 0, []Step{{From: -85, To: -43, Diameter: 28}, {From: -43, To: 9, Diameter: 35}, {From: 9, To: 89, Diameter: 42}, {From: 89, To: 107, Diameter: 35}},
			Member{Kind: Pinion, At: 49, Width: 60, Pitch: 50, Tip: 54, Root: 45}),
		shaft(2, 125, []Step{{From: -9, To: 9, Diameter: 35}, {From: 9, To: 89, Diameter: 42}, {From: 89, To: 141, Diameter: 35}, {From: 141, To: 183, Diameter: 30}},
			Member{Kind: Wheel, At: 49, Width: 55, Pitch: 200, Tip: 204, Root: 195, HubDiameter: 67, HubFrom: 19, HubTo: 79}),
	}}
}

func labels(d *drawing.Drawing) (texts []string) {
	for _, label := range d.Labels {
		texts = append(texts, lang.String(label.Text, lang.EN))
	}
	return texts
}

func TestWallsStandAtTheBearingsAndClearOfTheGears(t *testing.T) {
	r := pair()
	c := encase(&r)
	assert.Equal(t, [2]float64{9, 89}, [2]float64{c.cavity.min[axisY], c.cavity.max[axisY]})
	assert.Equal(t, [2]float64{-36 - 10, 125 + 102 + 10}, [2]float64{c.cavity.min[axisX], c.cavity.max[axisX]})
	// Across, from the first boss ((72 + 4.4·8 + 4)/2 mm) to the far wall (237 + 8 mm).
	assert.Subset(t, labels(DrawReducer(pair())), []string{"1", "2", "125", "268", "301"})
}

func TestTheLayoutGivesEachShaftsDistances(t *testing.T) {
	shown := labels(DrawReducer(pair()))
	for _, sh := range pair().Shafts {
		for _, distance := range []float64{sh.Members[0].At - sh.Bearings[0].At, sh.Bearings[1].At - sh.Members[0].At} {
			assert.Contains(t, shown, lang.Number(distance, lang.Digits, lang.EN))
		}
	}
}

func TestEverySizeOfAShaftIsShown(t *testing.T) {
	assert.Subset(t, labels(DrawShaft(pair().Shafts[0])), []string{"Ø28", "Ø35", "Ø42", "Ø54", "42", "52", "10", "60", "18", "192*"})
}

func TestBevelTeethPointAtTheApex(t *testing.T) {
	teeth := Member{Kind: BevelWheel, At: -40, Width: 25, Pitch: 160, Tip: 163, Root: 156, Cone: 53.130102}.Tooth()
	// A 3-4-5 cone with a distance of 100 mm.
	assert.InDelta(t, 0, teeth.Pitch[1].Sub(pt(-60, 80)).Len(), 1e-4)
	assert.InDelta(t, 0, teeth.Pitch[0].Sub(pt(-45, 60)).Len(), 1e-4)
	assert.InDelta(t, 0, teeth.Tip[1].Sub(teeth.Pitch[1]).Dot(teeth.Pitch[1]), 1e-6)
}

func TestSizesNeverRunIntoEachOther(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var sh Shaft
		at := 0.0
		for i, length := range rapid.SliceOfN(rapid.IntRange(3, 200), 3, 10).Draw(t, "lengths") {
			sh.Steps = append(sh.Steps, Step{From: at, To: at + float64(length), Diameter: float64(30 + 5*(i%3))})
			at += float64(length)
		}
		d := DrawShaft(sh)
		require.True(t, d.Finite())
		require.Empty(t, d.Overlaps(lang.UK))
	})
}

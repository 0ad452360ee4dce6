package kinematics

import (
	"math"
	"math/rand"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
)

func usually(in sheet.Inputs) sheet.Inputs {
	return sheettest.With(in, prefer.Given.ID, prefer.Usual.Value())
}

// An assignment is ordinary if its total suits the layout with one of the three faster motors.
func TestUsualMotorsOverOrdinaryAssignments(t *testing.T) {
	random := rand.New(rand.NewSource(13))
	var all, usual float64
	for _, e := range elementsWhere(true) {
		for count := 0; count < 25; {
			before, after := []string{coupling, VBelt}[random.Intn(2)], []string{coupling, OpenChain}[random.Intn(2)]
			speed, open := 15+135*random.Float64(), 1.0
			for _, id := range []string{before, after} {
				if id != coupling {
					open *= 2.5
				}
			}
			if !e.usual.holds(2850/speed/open) && !e.usual.holds(1430/speed/open) && !e.usual.holds(950/speed/open) {
				continue
			}
			in := usually(driving(speed, numbers{"P_out": 1 + 9*random.Float64()}, before, e.id, after))
			if count++; e.id == gearbox {
				in["n_low"] = sheet.Number(speed / 1.2)
			}
			r := run(t, in)
			require.Empty(t, sheettest.Failed(r), "%v", in)
			assert.LessOrEqual(t, sheettest.Of(t, r, "load"), 105.0)
			n := sheettest.Of(t, r, "n_motor")
			// Where only a 3000 rpm motor reaches the reducer's least ratio, there is no choice to count.
			if 1430/speed/open*1.2 >= e.limit.low {
				if all++; 750 < n && n < 1500 {
					usual++
				}
			}
		}
	}
	assert.GreaterOrEqual(t, usual/all, 0.9)
}

func TestUsualSplitLeavesNoStageAtItsEnd(t *testing.T) {
	for total := 12.0; total < 40; total *= 1.07 {
		r := run(t, usually(driving(1430/total, numbers{"n_sync": 1500}, VBelt, "cylindrical-1", OpenChain)))
		for id, within := range map[string]span{"stage1.u": {2, 3}, "stage2.u": {2.5, 5}, "stage3.u": {2, 3.5}} {
			assert.True(t, within.holds(sheettest.Of(t, r, id)), "%s at a total of %g", id, total)
		}
	}
}

func TestUsualDrives(t *testing.T) {
	wormDrive := func(more numbers) sheet.Inputs { return driving(25, more, coupling, "worm-1", OpenChain) }
	for name, c := range map[string]struct {
		in          sheet.Inputs
		motor, says string
	}{
		"a worm takes 4 kW at 1500 rpm":    {wormDrive(nil), "4A100L4", "it is too fast"},
		"a given load wins":                {wormDrive(numbers{"max_load": 90}), "4A112M4", "nearer the middles"},
		"1000 rpm is nearer the middles":   {driving(110, nil, coupling, "cylindrical-1", OpenChain), "4A112MB6", "further from the middles"},
		"only 3000 rpm reaches the limits": {driving(140, nil, coupling, "cylindrical-worm-2", coupling), "4A100S2", "do not suit"},
		// It needs 12/(0.98²·0.8·0.99³) = 16.1 kW, which is 107 % of 15 kW.
		"a heavy worm would slide": {driving(30, numbers{"P_out": 12}, coupling, "worm-1", coupling), "4A180M6", "would slide"},
	} {
		t.Run(name, func(t *testing.T) {
			r := run(t, usually(c.in))
			assert.Equal(t, c.motor, r.Line("motor").Text)
			assert.Contains(t, prose(r), c.says)
		})
	}
}

func TestUsualSplitGoesRoundAPinnedSlowStage(t *testing.T) {
	r := run(t, usually(driving(35, numbers{"n_sync": 1500, "u_flex_0": 2.5, "stage3.u": 3.15}, VBelt, "cylindrical-2", coupling)))
	assert.Equal(t, 5.0, sheettest.Of(t, r, "stage2.u"), "1430/35/2.5/3.15 = 5.19")
}

func TestSmallDrumLowersTheLastChain(t *testing.T) {
	const speed, diameter = 40, 250
	free := usually(driving(speed, numbers{"n_sync": 1500}, coupling, "cylindrical-2", OpenChain))
	v := math.Pi * diameter * speed / 60000
	beside := usually(sheettest.Numbers(numbers{"F": 3000 / v, "V": v, "D": diameter, "n_sync": 1500}))
	beside["layout"] = free["layout"]
	assert.Less(t, sheettest.Of(t, run(t, beside), "stage4.u"), 2.0)
	assert.Greater(t, sheettest.Of(t, run(t, free), "stage4.u"), 2.2)
}

func TestOnlyTheLastOpenDriveGetsTheSprocketsSize(t *testing.T) {
	in := usually(sheettest.Numbers(numbers{"F": 4000, "V": 0.5, "z_sprocket": 6, "t_sprocket": 125}))
	in["layout"] = sheet.Words(VBelt, "cylindrical-1", OpenChain)
	var d *Drive
	method := &sheet.Method{Terms: terms, Parts: parts, Form: form, Work: func(s *sheet.Sheet) { d = Work(s) }}
	sheettest.Run(t, method, in)
	assert.Nil(t, d.Duty(&d.Stages[0], false).Envelope)
	assert.InDelta(t, 250, d.Duty(&d.Stages[2], false).Envelope.Num, 1e-9, "a hexagon's side is its radius")
}

func TestUsualPassesWhereCompactDoes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := sheettest.With(anyAssignment(t), "max_load", sheet.Number(105))
		if compact, usual := run(t, in), run(t, usually(in)); compact.OK() && sheettest.Of(t, compact, "P_motor") < 15 {
			assert.Empty(t, sheettest.Failed(usual))
		}
	})
}

func TestUsualTakesAnyPins(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) { sheettest.AnyPins(t, Method, usually(anyAssignment(t))) })
}

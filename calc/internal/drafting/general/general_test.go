package general_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/internal/drafting/drafttest"
	"pryvid/calc/internal/drafting/general"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/set"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/calc/internal/drafting/specification"
	"pryvid/calc/internal/drive"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

type drawn struct {
	parts  []*part.Part
	list   *specification.List
	sheets []*paper.Sheet
	notice string
}

func draw(d *layout.Drive) (g drawn) {
	g.parts = general.Build(d, set.ReducerParts(d))
	g.list = specification.New(specification.Designation{Prefix: "ДМ"}, lang.T("Привід", "Drive"), g.parts)
	sheets, notice := general.Draw(d, g.parts, drafttest.Stamp, paper.Title{Purpose: paper.General, Name: g.list.Name})
	g.sheets, g.notice = sheets, notice.In(lang.EN)
	return g
}

func (g drawn) of(kinds ...part.Kind) []*part.Part {
	return slices.DeleteFunc(slices.Clone(g.parts), func(p *part.Part) bool { return !slices.Contains(kinds, p.Kind) })
}

func designed(t testing.TB, speed float64, more sheet.Inputs, elements ...string) *layout.Drive {
	t.Helper()
	inputs := sheet.Inputs{"P_out": sheet.Number(3), "n_out": sheet.Number(speed), "layout": sheet.Words(elements...), "prefer": prefer.Usual.Value()}
	for id, value := range more {
		inputs[id] = value
	}
	result, faults := drive.Method.Run(inputs)
	require.Empty(t, faults)
	return result.Model().(*layout.Drive)
}

func middle(bodies ...*solid.Body) solid.Vec {
	e := solid.ExtentOf(bodies...)
	return e.Min.Plus(e.Max).Times(0.5)
}

func sound(t *testing.T, d *layout.Drive) drawn {
	t.Helper()
	g := draw(d)
	require.Len(t, g.sheets, 1, g.notice)
	drafttest.Sound(t, g.sheets[0])
	drafttest.Apart(t, g.parts)

	anchors := slices.DeleteFunc(g.of(part.Bolt), func(p *part.Part) bool { return !strings.HasPrefix(p.Name.In(lang.EN), "Foundation") })
	require.GreaterOrEqual(t, len(anchors), 4)
	for _, p := range anchors {
		way := middle(p.Bodies...).Plus(middle(anchors[0].Bodies...).Times(-1))
		assert.InDeltaSlice(t, []float64{math.Round(way.X), math.Round(way.Y)}, []float64{way.X, way.Y}, 1e-6, "foundation holes are whole millimetres apart")
	}

	var shown, listed []string
	for _, text := range g.sheets[0].Texts {
		if text.Height == paper.Huge {
			shown = append(shown, text.Words)
		}
	}
	for _, line := range g.list.Lines {
		listed = append(listed, lang.String(lang.Exact(line.Number), lang.UK))
	}
	assert.ElementsMatch(t, listed, shown, "item numbers")
	return g
}

func TestEveryKindOfDriveIsDrawnSoundly(t *testing.T) {
	drafttest.Each(t, 1, func(t *testing.T, d *layout.Drive) {
		g := sound(t, d)
		assert.Equal(t, part.Reducer, g.parts[0].Kind)
		assert.Len(t, g.of(part.Guard), 2)
		if d.Outside.Before[0].Coupling == nil {
			return
		}
		// Just inside its tip the motor's shaft is solid on the input's axis, and hollow a diameter from there.
		in, motor := &d.Shafts[0], g.of(part.Motor)[0].Bodies[0]
		tip := in.Origin.Plus(in.Axis.Times(solid.ExtentOf(motor).Max.Dot(in.Axis) - in.Origin.Dot(in.Axis) - 1))
		radius := d.Outside.Motor.Shaft.Num / 2
		for _, way := range []solid.Vec{solid.Z, solid.Z.Times(-1), in.Across(), in.Across().Times(-1)} {
			assert.True(t, motor.Holds(tip.Plus(way.Times(radius-0.05))))
			assert.False(t, motor.Holds(tip.Plus(way.Times(radius+0.05))))
		}
	})
}

func TestASlopingDriveLiesAsItsReactionsAssume(t *testing.T) {
	d := designed(t, 50, sheet.Inputs{"stage1.slope": sheet.Number(15), "stage3.theta": sheet.Number(30)}, "v-belt", "cylindrical-1", "chain")
	g := sound(t, d)
	// The belt pulls the input toward −y and down, and the chain the output toward +y and up.
	for kind, degrees := range map[part.Kind]float64{part.Pulley: 15, part.Sprocket: 30} {
		wheels := g.of(kind)
		require.Len(t, wheels, 2)
		way := middle(wheels[1].Bodies...).Plus(middle(wheels[0].Bodies...).Times(-1))
		if kind == part.Pulley {
			way = way.Times(-1)
		}
		assert.InDelta(t, degrees, math.Atan2(way.Z, way.Y)*180/math.Pi, 0.01)
	}
}

func TestOtherOpenDrivesAreDrawn(t *testing.T) {
	for _, elements := range [][]string{
		{"flat-belt", "cylindrical-1", "gear-open"}, {"poly-v-belt", "bevel-1", "chain"}, {"toothed-belt", "cylindrical-1", "bevel-open"}, {"v-belt", "cylindrical-2"},
	} {
		t.Run(elements[0], func(t *testing.T) { sound(t, designed(t, 45, nil, elements...)) })
	}
}

func TestWhatCannotBeDrawnIsListedAndExplained(t *testing.T) {
	for why, elements := range map[string][]string{
		"kinematics only": {"friction", "cylindrical-1", "coupling"},
		"countershaft":    {"v-belt", "cylindrical-1", "chain", "coupling"},
		"no coupling":     {"cylindrical-2", "coupling"},
	} {
		g := draw(designed(t, 70, nil, elements...))
		assert.Empty(t, g.sheets)
		assert.Contains(t, g.notice, why)
		assert.Len(t, g.of(part.Motor, part.Frame, part.Coupling), 3, why)
		assert.Len(t, g.of(part.Guard), len(elements)-1, why)
	}
}

func TestEndsThatCrowdEachOtherAreSentToOppositeSides(t *testing.T) {
	in := sheet.Inputs{"P_out": sheet.Number(9.1), "ends": sheet.Text("same")}
	g := draw(designed(t, 154, in, "toothed-belt", "cylindrical-1", "coupling"))
	assert.Empty(t, g.sheets)
	assert.Contains(t, g.notice, "on opposite sides")
	in["ends"] = sheet.Text("opposite")
	assert.Len(t, draw(designed(t, 154, in, "toothed-belt", "cylindrical-1", "coupling")).sheets, 1)
}

func TestAMotorWithNoCatalogueSizesIsNotDrawn(t *testing.T) {
	d := designed(t, 120, nil, "v-belt", "cylindrical-1", "coupling")
	d.Outside.Motor.Frame = nil
	g := draw(d)
	assert.Empty(t, g.sheets)
	assert.Contains(t, g.notice, "no sizes for this motor")
	assert.Len(t, g.of(part.Motor, part.Pulley, part.Band, part.Coupling), 5)
}

func BenchmarkGeneralView(b *testing.B) {
	d := designed(b, 38, nil, "v-belt", "cylindrical-2", "coupling")
	reducer := set.ReducerParts(d)
	b.ResetTimer()
	for range b.N {
		parts := general.Build(d, reducer)
		specification.New(specification.Designation{}, lang.Text{}, parts)
		part.Mass(parts[1:])
		general.Draw(d, parts, drafttest.Stamp, paper.Title{})
	}
}

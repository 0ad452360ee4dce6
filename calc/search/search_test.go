package search

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
)

type numbers = map[string]float64

func single(kind string, givens numbers) project.Project {
	return project.Project{Kind: kind, Inputs: sheettest.Numbers(givens)}
}

func drive(givens numbers, layout ...string) project.Project {
	p := single("drive", givens)
	p.Inputs["layout"] = sheet.Words(layout...)
	return p
}

func conveyor() project.Project {
	return drive(numbers{"F": 6250, "V": 0.8, "D": 400}, "v-belt", "cylindrical-2", "coupling")
}

func run(t testing.TB, p project.Project, by By) *Outcome {
	o, faults := Run(p, by, nil)
	require.Empty(t, faults)
	return o
}

// sound holds an outcome to all that is promised of it.
func sound(t *testing.T, p project.Project, o *Outcome) {
	t.Helper()
	assert.LessOrEqual(t, len(o.Designs), mostDesigns)
	assert.LessOrEqual(t, len(o.Others), mostOthers)
	assert.Equal(t, 1.0, o.Baseline.Cost)
	if o.BaselineOK {
		require.NotEmpty(t, o.Designs)
		assert.LessOrEqual(t, o.Designs[0].Score, o.Baseline.Score)
	}
	for i, d := range o.Designs {
		result, faults := p.Method().Run(d.Inputs)
		require.Empty(t, faults)
		assert.Empty(t, sheettest.Failed(result))
		assert.InEpsilon(t, d.Mass, p.Method().Space.Weigh(result.Sheets).Mass, 1e-8)
		for id, value := range p.Inputs {
			assert.True(t, value.Equal(d.Inputs[id]), id)
		}
		for id := range d.Inputs {
			if _, own := p.Inputs[id]; !own {
				assert.True(t, result.Line(id).Pinned(), "%s is a pick", id)
				assert.True(t, result.Line(id).Caution().Empty(), "%s is in its range", id)
			}
		}
		assert.True(t, len(d.Summary) >= 2 && len(d.Summary) <= 4)
		for _, line := range d.Summary {
			sheettest.Worded(t, line)
		}
		if i > 0 {
			assert.LessOrEqual(t, o.Designs[i-1].Score, d.Score)
			assert.False(t, d.same(&o.Designs[i-1]))
		}
	}
}

var ordinaryLayouts = []struct {
	speed  float64
	layout []string
}{
	{40, []string{"v-belt", "cylindrical-2", "coupling"}}, {130, []string{"v-belt", "cylindrical-1", "coupling"}},
	{110, []string{"coupling", "cylindrical-1", "chain"}}, {130, []string{"coupling", "bevel-1", "chain"}},
	{35, []string{"v-belt", "worm-1", "coupling"}}, {70, []string{"coupling", "bevel-cylindrical-2", "coupling"}},
	{30, []string{"coupling", "coaxial-2", "chain"}}, {20, []string{"coupling", "cylindrical-3", "coupling"}},
}

func assignment(kind string, i int, r *rand.Rand) project.Project {
	between := func(low, high float64) float64 { return low * math.Pow(high/low, r.Float64()) }
	oneOf := func(values ...float64) float64 { return values[r.IntN(len(values))] }
	switch kind {
	case "gear", "bevel":
		return single(kind, numbers{"T2": between(150, 1200), "omega2": between(6, 35), "u": oneOf(2, 2.5, 3.15, 4, 5)})
	case "worm":
		return single(kind, numbers{"P1": between(1, 8), "omega1": oneOf(98, 147), "u": oneOf(10, 16, 20, 25, 40)})
	case "chain":
		return single(kind, numbers{"T1": between(100, 900), "n1": between(50, 350), "u": between(1.8, 3.5)})
	case "belt":
		return single(kind, numbers{"P1": between(1.5, 11), "n1": oneOf(950, 1440, 2880), "u": between(1.8, 3.5)})
	}
	of := ordinaryLayouts[i%len(ordinaryLayouts)]
	return drive(numbers{"P_out": between(1.5, 7), "n_out": of.speed * between(0.8, 1.25)}, of.layout...)
}

func TestOrdinaryAssignmentsGetLighter(t *testing.T) {
	for kind, least := range (numbers{"drive": 0.15, "gear": 0.5, "bevel": 0.5, "worm": 0.12, "chain": 0.15, "belt": 0.06}) {
		t.Run(kind, func(t *testing.T) {
			const count = 16
			r, saved := rand.New(rand.NewPCG(7, 2)), 0.0
			for i := range count {
				p := assignment(kind, i, r)
				o := run(t, p, ByMass)
				sound(t, p, o)
				require.True(t, o.BaselineOK)
				saved += (1 - o.Designs[0].Mass/o.Baseline.Mass) / count
			}
			t.Logf("%.1f %% lighter", 100*saved)
			assert.Greater(t, saved, least)
		})
	}
}

func TestEveryExampleAndReducer(t *testing.T) {
	var projects []project.Project
	for _, m := range project.Methods() {
		if !Can(m) {
			_, faults := Run(project.New(m, "", m.Examples[0].Inputs), ByMass, nil)
			assert.Equal(t, []string{"kind"}, faults[0].IDs)
			continue
		}
		sheettest.Worded(t, HowEstimated(m))
		for _, example := range m.Examples {
			projects = append(projects, project.New(m, "", example.Inputs))
		}
	}
	toothed := single("chain", numbers{"T1": 100, "n1": 900, "u": 2, "t": 15.875, "Q": 91, "q": 3.9})
	toothed.Inputs["type"] = sheet.Text("toothed")
	projects = append(projects, toothed,
		drive(numbers{"P_out": 2, "n_out": 12}, "coupling", "worm-cylindrical-2", "coupling"),
		drive(numbers{"P_out": 2, "n_out": 12}, "flat-belt", "cylindrical-worm-2", "coupling"),
		drive(numbers{"P_out": 0.4, "n_out": 3}, "worm-2"),
		drive(numbers{"P_out": 3, "n_out": 8}, "v-belt", "bevel-cylindrical-3", "chain-closed", "coupling"),
		drive(numbers{"P_out": 3, "n_out": 40, "P_motor": 4.4, "n_motor": 1200}, "toothed-belt", "cylindrical-2", "friction"),
		drive(numbers{"P_out": 90, "n_out": 40}, "v-belt", "cylindrical-2", "coupling"))
	for i, p := range projects {
		sound(t, p, run(t, p, []By{ByMass, BySize, ByCost}[i%3]))
	}
}

func TestAnyPinsAreKept(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 3))
	for i := range 120 {
		p := assignment([]string{"drive", "gear", "bevel", "worm", "chain", "belt", "drive"}[i%7], i, r)
		picks := sheettest.Run(t, p.Method(), p.Inputs).Where(func(l *sheet.Line) bool { return l.Role == sheet.RolePick })
		for range 3 {
			pick := picks[r.IntN(len(picks))]
			value := pick.Value
			if value.Kind == sheet.NumberKind && r.IntN(2) == 0 {
				value.Num = math.Ceil(value.Num * (0.5 + r.Float64()))
			}
			p.Inputs[pick.ID()] = value
		}
		o, faults := Run(p, ByMass, func(now *Outcome, _ float64) bool { return now.Tried < 120 })
		if _, refused := p.Run(); assert.Len(t, faults, len(refused)) && faults == nil {
			sound(t, p, o)
		}
	}
}

func TestWhatIsPinnedHoldsWhatItBelongsTo(t *testing.T) {
	p := single("gear", numbers{"T2": 500, "omega2": 10, "u": 4, "HB2": 280})
	for _, d := range run(t, p, ByMass).Designs {
		assert.NotContains(t, d.Inputs, "steel2")
	}
	p = conveyor()
	p.Inputs["n_sync"] = sheet.Number(1000)
	for _, d := range run(t, p, ByMass).Designs {
		assert.Less(t, sheettest.Of(t, sheettest.Run(t, p.Method(), d.Inputs), "n_motor"), 1000.0)
	}
}

func TestAFailingDesignIsMended(t *testing.T) {
	p := single("gear", numbers{"T2": 500, "omega2": 10, "u": 4, "a_w": 100})
	p.Inputs["steel1"], p.Inputs["steel2"] = sheet.Text("40ХН/induction"), sheet.Text("40ХН/induction")
	o := run(t, p, ByMass)
	require.False(t, o.BaselineOK)
	assert.NotEmpty(t, o.Designs)
	sound(t, p, o)
}

func TestProgressAndCancel(t *testing.T) {
	calls, firstBetter, tried, last := 0, 0, 0, 0.0
	whole, _ := Run(conveyor(), ByMass, func(now *Outcome, done float64) bool {
		assert.True(t, done >= last && done <= 1)
		assert.LessOrEqual(t, now.Tried-tried, draftsPerTick+1)
		if calls++; firstBetter == 0 && now.Designs[0].Score < now.Baseline.Score {
			firstBetter = calls
		}
		tried, last = now.Tried, done
		return true
	})
	assert.Equal(t, 1.0, last)
	require.True(t, firstBetter > 0 && firstBetter <= 5, firstBetter)
	assert.Equal(t, project.Compact(whole.Report()), project.Compact(run(t, conveyor(), ByMass).Report()), "the search repeats itself")

	for _, stopAt := range []int{1, 2, firstBetter, calls / 2} {
		left := stopAt
		o, faults := Run(conveyor(), ByMass, func(*Outcome, float64) bool { left--; return left > 0 })
		require.Empty(t, faults)
		assert.Zero(t, left)
		assert.Less(t, o.Tried, whole.Tried)
		sound(t, conveyor(), o)
	}
}

func TestLighterIsNotAlwaysCheaper(t *testing.T) {
	light, cheap := run(t, conveyor(), ByMass).Designs[0], run(t, conveyor(), ByCost).Designs[0]
	assert.Less(t, light.Mass, cheap.Mass)
	assert.Less(t, cheap.Cost, light.Cost)
}

func TestBadInputIsRefused(t *testing.T) {
	for _, p := range []project.Project{{Kind: "nothing"}, single("gear", numbers{"T2": -1})} {
		_, faults := Run(p, ByMass, nil)
		assert.NotEmpty(t, faults)
	}
	_, faults := Run(conveyor(), "colour", nil)
	assert.Equal(t, []string{"by"}, faults[0].IDs)
}

func BenchmarkTwoStageDrive(b *testing.B) {
	for range b.N {
		run(b, conveyor(), ByMass)
	}
}

func BenchmarkThreeStageDrive(b *testing.B) {
	for range b.N {
		run(b, drive(numbers{"P_out": 3, "n_out": 8}, "v-belt", "bevel-cylindrical-3", "chain"), ByMass)
	}
}

func BenchmarkFirstBetterDesign(b *testing.B) {
	for range b.N {
		_, faults := Run(conveyor(), ByMass, func(now *Outcome, _ float64) bool { return now.Designs[0].Score >= now.Baseline.Score })
		require.Empty(b, faults)
	}
}

func TestTheSearchStartsFromTheRulesOfChoiceInForce(t *testing.T) {
	p := drive(numbers{"P_out": 4, "n_out": 80}, "coupling", "cylindrical-1", "chain")
	p.Inputs["prefer"] = sheet.Text("usual")
	o := run(t, p, ByMass)
	sound(t, p, o)
	result, faults := p.Run()
	require.Empty(t, faults)
	assert.InEpsilon(t, p.Method().Space.Weigh(result.Sheets).Mass, o.Baseline.Mass, 1e-9)
	for _, d := range o.Designs {
		assert.Equal(t, "usual", d.Inputs["prefer"].Text)
	}
}

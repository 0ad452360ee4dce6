package reactions

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/internal/support/fatigue"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// force is x, Fy, Fz, Fx, y, z.
type force = [loadParts]float64

func inputs(span float64, forces ...force) sheet.Inputs {
	var rows []sheet.Value
	for _, f := range forces {
		rows = append(rows, row(givenLoads, f[:]...))
	}
	return sheet.Inputs{"span": sheet.Number(span), "loads": sheet.List(rows...)}
}

func anyForces(t *rapid.T, span float64) []force {
	some := func(limit int) float64 {
		return float64(rapid.OneOf(rapid.Just(0), rapid.IntRange(-limit*10, limit*10)).Draw(t, "part")) / 10
	}
	forces := make([]force, rapid.IntRange(1, mostLoads/2).Draw(t, "loads"))
	for i := range forces {
		x := rapid.SampledFrom([]float64{0, span, span / 2, some(600), some(600), some(600)}).Draw(t, "x")
		forces[i] = force{x, some(9000), some(9000), some(3000), some(200), some(200)}
	}
	return forces
}

// withReactions adds the supports' forces to the loads.
func withReactions(t sheettest.T, span float64, forces []force) ([]force, *sheet.Result) {
	r := sheettest.Run(t, Method, inputs(span, forces...))
	of := func(id string) float64 { return sheettest.Of(t, r, id) }
	return append([]force{{0, of("R_Ay"), of("R_Az")}, {span, of("R_By"), of("R_Bz")}}, forces...), r
}

// bendingAt is the size of the y and z parts of Σ r × F over the forces left of x, in N·m.
func bendingAt(forces []force, x float64) float64 {
	var aboutY, aboutZ float64
	for _, f := range forces {
		if f[atX] < x {
			aboutY += f[atZ]*f[forceX] - (f[atX]-x)*f[forceZ]
			aboutZ += (f[atX]-x)*f[forceY] - f[atY]*f[forceX]
		}
	}
	return math.Hypot(aboutY, aboutZ) / 1000
}

func TestAnyLoadsAreInEquilibrium(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		span := float64(rapid.IntRange(20, 500).Draw(t, "span"))
		forces := anyForces(t, span)
		all, r := withReactions(t, span, forces)
		var sum force
		most := 0.0
		for _, f := range all {
			sum[forceX], sum[forceY], sum[forceZ] = sum[forceX]+f[forceX], sum[forceY]+f[forceY], sum[forceZ]+f[forceZ]
			most = max(most, bendingAt(all, f[atX]), bendingAt(all, f[atX]+1e-8))
		}
		assert.InDelta(t, 0, math.Hypot(sum[forceY], sum[forceZ]), 1e-4)
		assert.InDelta(t, 0, bendingAt(all, 700), 1e-4, "beyond the free end")
		assert.InDelta(t, math.Abs(sum[forceX]), sheettest.Of(t, r, "F_a"), 1e-6)
		assert.InDelta(t, most, sheettest.Of(t, r, "M_max"), 1e-4)
		assert.True(t, r.OK())
		sheettest.Legible(t, r)

		x := rapid.SampledFrom([]float64{0, span, forces[0][atX], span / 3, -7.77, 650}).Draw(t, "section")
		in := sheettest.With(inputs(span, forces...), "sections", sheet.List(row(sections, x, 40, 2, 0, 0)))
		r = sheettest.Run(t, Method, in)
		assert.InDelta(t, max(bendingAt(all, x), bendingAt(all, x+1e-8)), sheettest.Of(t, r, "section1.M"), 1e-4)
		sheettest.Sound(t, r, in)
	})
}

func TestReactionsSuperpose(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		one, other := anyForces(t, 200), anyForces(t, 200)
		first, _ := withReactions(t, 200, one)
		second, _ := withReactions(t, 200, other)
		both, _ := withReactions(t, 200, append(one, other...))
		for support := range 2 {
			for _, part := range []int{forceY, forceZ} {
				assert.InDelta(t, first[support][part]+second[support][part], both[support][part], 1e-4)
			}
		}
	})
}

func TestTextbookBeams(t *testing.T) {
	for name, c := range map[string]struct {
		load    force
		a, b, m float64
	}{
		"PL/4":     {force{200, -1000}, 500, 500, 100},
		"Pab/L":    {force{100, 0, 1000}, 750, 250, 75},
		"overhang": {force{500, -1000}, 250, 1250, 100},
		"couple":   {force{200, 0, 0, 1000, 80}, 200, 200, 40},
		"support":  {force{0, 1000}, 1000, 0, 0},
		"nothing":  {force{50}, 0, 0, 0},
	} {
		r := sheettest.Run(t, Method, inputs(400, c.load))
		assert.InDeltaSlice(t, []float64{c.a, c.b, c.m}, []float64{sheettest.Of(t, r, "R_A"), sheettest.Of(t, r, "R_B"), sheettest.Of(t, r, "M_max")}, 1e-9, name)
	}
}

func TestTorqueRunsBetweenTheHubs(t *testing.T) {
	gear, pinion := force{50, 0, 1000, 0, 100}, force{150, 0, -4000, 0, 25}
	for name, c := range map[string]struct {
		in   sheet.Inputs
		want []float64
	}{
		"two gears":     {inputs(200, gear, pinion), []float64{0, 100, 100, 0, 0}},
		"bare end":      {inputs(200, gear), []float64{100, 100, 0, 0, 0}},
		"pinned end":    {sheettest.With(inputs(200, gear), "torque_end", sheet.Text("B")), []float64{0, 100, 100, 100, 100}},
		"overhung load": {inputs(200, gear, force{260, 500}), []float64{0, 100, 100, 100, 0}},
	} {
		for i, x := range []float64{0, 50, 100, 200, 300} {
			r := sheettest.Run(t, Method, sheettest.With(c.in, "sections", sheet.List(row(sections, x, 40, 3, 0, 0))))
			assert.InDelta(t, c.want[i], sheettest.Of(t, r, "section1.T"), 1e-9, "%s at %v", name, x)
		}
	}
}

// Worked on paper: M = 100 and T = 100 N·m, d = 40 mm, σ_b = 700 MPa, σ₋₁ = 301, τ₋₁ = 174.58.
func TestFatigueOfEachNotch(t *testing.T) {
	base := sheettest.With(inputs(400, force{200, 0, 1000, 0, 100}), "sigma_b", sheet.Number(700))
	for notch, want := range map[float64][2]float64{
		1: {301 / ((2/0.85 + 0.1) * 1e5 / 5364.4), 174.58 / ((1.7/0.73 + 0.2) * 5e4 / 11647.6)},
		2: {301 / ((1.9/0.85 + 0.1) * 1e5 / 6283.2), 174.58 / ((1.6/0.73 + 0.2) * 5e4 / 12566.4)},
		3: {301 / ((3.325 + 0.1) * 1e5 / 6283.2), 174.58 / ((2.4 + 0.2) * 5e4 / 12566.4)},
		4: {301 / ((2/0.85 + 0.1) * 1e5 / 6283.2), 174.58 / ((1.7/0.73 + 0.2) * 5e4 / 12566.4)},
	} {
		r := sheettest.Run(t, Method, sheettest.With(base, "sections", sheet.List(row(sections, 200, 40, notch, 12, 5))))
		assert.InEpsilon(t, 1/math.Hypot(1/want[0], 1/want[1]), sheettest.Of(t, r, "section1.s"), 1e-4, notch)
	}
	thin := sheettest.Run(t, Method, sheettest.With(base, "sections", sheet.List(row(sections, 200, 15, 2, 0, 0))))
	assert.Equal(t, []string{"section1.fatigue", "section1.static"}, sheettest.Failed(thin))
	fault := sheettest.Refused(t, Method, sheettest.With(base, "sections", sheet.List(row(sections, 200, 40, 1, 0, 0))))
	assert.Equal(t, []string{"sections"}, fault.IDs)
}

func TestAxialForcePassesToEitherSupportButNotBeyond(t *testing.T) {
	in := sheet.Inputs{"span": sheet.Number(200), "loads": sheet.List(row(givenLoads, 100, 0, 0, 5000, 0, 0), row(givenLoads, 260, 100, 0, -1000, 0, 0))}
	for x, want := range map[float64]float64{0: 4000, 50: 4000, 100: 5000, 150: 5000, 230: 1000} {
		r := sheettest.Run(t, Method, sheettest.With(in, "sections", sheet.List(row(sections, x, 40, 2, 0, 0))))
		assert.Equal(t, want, sheettest.Of(t, r, "section1.F_a"), x)
		assert.InEpsilon(t, 2.2*(1000*sheettest.Of(t, r, "section1.M")/6283.2+want/1256.6), sheettest.Of(t, r, "section1.sigma_peak"), 1e-4, x)
	}
	beyond := sheettest.Run(t, Method, sheettest.With(in, "sections", sheet.List(row(sections, -20, 40, 2, 0, 0))))
	assert.Nil(t, beyond.Verdict("section1.static"))
}

// shaftTask is a helical pinion at x and a coupling at hub, as a drive would give them.
func shaftTask(s *sheet.Sheet, x, hub float64) Task {
	of := func(formula string, v float64) Amount {
		return Amount{Formula: formula, A: &sheet.Line{Q: new(sheet.Terms).Result("fed", "a", Span.Unit, "дане", "given"), Sheet: s, Role: sheet.RoleStep, Value: sheet.Number(v)}}
	}
	return Task{
		Span: s.Assume(Span, 165), Name: lang.T("вал 1", "shaft 1"),
		Loads:  []Load{{Name: lang.T("шестерня", "pinion"), X: of("a", x), Fy: of("-a", 1300), Fz: of("a", 3497), Fx: of("a", 700), Y: of("a/2", 40.8)}},
		Free:   &Free{Name: lang.T("муфта", "coupling"), X: of("a", hub), Force: of("a", 420).A},
		Torque: Torque{Line: of("a", 71.3).A, From: x, To: hub},
	}
}

func inDrive(work func(*sheet.Sheet)) *sheet.Method {
	return &sheet.Method{
		Terms: new(sheet.Terms), Form: sheet.Form(), Work: work,
		Parts: func(sheet.Inputs) []sheet.Scope { return Scopes("", "") },
	}
}

func TestCouplingLoadsTheNearerSupportMost(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x, hub, nearer := rapid.Float64Range(-80, 250).Draw(t, "x"), -70.0, "R_A"
		if rapid.Bool().Draw(t, "beyond B") {
			hub, nearer = 240, "R_B"
		}
		m := inDrive(func(s *sheet.Sheet) { Work(s, shaftTask(s, x, hub)).Finish() })
		r := sheettest.Run(t, m, nil)
		sheettest.Sound(t, r, nil)
		turned := sheettest.Run(t, m, sheet.Inputs{"coupling_angle": sheet.Number(rapid.Float64Range(0, 360).Draw(t, "angle"))})
		assert.GreaterOrEqual(t, sheettest.Of(t, r, nearer)+1e-6, sheettest.Of(t, turned, nearer))

		alone := sheettest.Run(t, Method, sheet.Inputs{"span": r.Line("span").Value, "loads": r.Line("loads").Value})
		for _, id := range []string{"R_Ay", "R_Az", "R_By", "R_Bz", "F_a", "M_max"} {
			assert.InDelta(t, sheettest.Of(t, r, id), sheettest.Of(t, alone, id), 1e-9, id)
		}
	})
}

// benchmark times what prepare gives, on a fresh sheet each time.
func benchmark(b *testing.B, prepare func(*sheet.Sheet) func(*sheet.Sheet)) {
	_, faults := inDrive(func(s *sheet.Sheet) {
		work := prepare(s)
		b.ReportAllocs()
		b.ResetTimer()
		for range b.N {
			work(s.Part("", s.Chapter))
		}
	}).Run(nil)
	require.Empty(b, faults)
}

func BenchmarkWork(b *testing.B) {
	benchmark(b, func(s *sheet.Sheet) func(*sheet.Sheet) {
		task := shaftTask(s, 125, -70)
		return func(part *sheet.Sheet) { Work(part, task).Finish() }
	})
}

func BenchmarkFatigue(b *testing.B) {
	benchmark(b, func(s *sheet.Sheet) func(*sheet.Sheet) {
		beam, steel := Work(s, shaftTask(s, 125, -70)), fatigue.Steel(s, nil, false, fatigue.Service{})
		at := fatigue.Section{Notch: fatigue.Fillet, X: 125, Diameter: s.Assume(Span, 35)}
		return func(part *sheet.Sheet) { fatigue.Check(part, steel, beam, at) }
	})
}

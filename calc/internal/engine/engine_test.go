package engine

import (
	"maps"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/internal/engine/given"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func with(in sheet.Inputs, more figures) sheet.Inputs {
	in = maps.Clone(in)
	maps.Copy(in, sheettest.Numbers(more))
	return in
}

func d49(more figures) sheet.Inputs { return with(engineExamples[0].Inputs, more) }

func calculator(p *part) *sheet.Method { return Parts[slices.Index(parts, p)] }

func said(r *sheet.Result, role sheet.Role) (text string) {
	for _, line := range r.Where(func(l *sheet.Line) bool { return l.Role == role }) {
		text += line.Note.In(lang.EN) + "\n"
	}
	return text
}

func assertJoined(t sheettest.T, r *sheet.Result) {
	of := func(id string) float64 { return sheettest.Of(t, r, id) }
	assert.Equal(t, of("piston.d_pin"), of("rod.d_small"))
	assert.InDelta(t, of("crankshaft.d_pin")+2*of("rod.shell"), of("rod.d_big"), 1e-6)
	assert.LessOrEqual(t, of("rod.l_big"), of("crankshaft.l_pin"))
	assert.Less(t, of("rod.l_small"), of("piston.l_pin"))
	assert.Equal(t, of("pump.d"), of("injector.d_plunger"))
	assert.Equal(t, of("pump.c_m"), of("injector.c_m"))
	assert.Equal(t, of("pump.rho"), of("injector.rho"))
}

func TestAWholeEnginePassesOnEveryPrototype(t *testing.T) {
	for prototype, e := range map[string]figures{
		"Д50":  {"N_e": 880, "n": 750, "D": 318, "S": 330, "cylinders": 6, "vee": 0, "p_z": 6.9, "p_c": 4.5, "K_max": 5.7, "N_max": 0.4},
		"Д100": {"n": 850, "D": 207, "S": 254, "cylinders": 10, "vee": 0, "strokes": 2, "p_z": 10},
		"Д40":  {"N_e": 1470, "n": 750, "D": 230, "S": 300, "cylinders": 12, "strokes": 2, "p_z": 10.6},
		"Д70":  {"D": 250, "S": 270, "p_z": 10.8},
		"Д80":  {"D": 260, "S": 270, "p_z": 12},
		"Д49":  nil,
	} {
		for _, kind := range []string{"forged", "cast"} {
			in := sheettest.With(sheettest.With(d49(e), "prototype", sheet.Text(prototype)), "crankshaft.make", sheet.Text(kind))
			r := sheettest.Run(t, Method, in)
			sheettest.Sound(t, r, in)
			sheettest.Legible(t, r)
			assertJoined(t, r)
			assert.Empty(t, sheettest.Failed(r), prototype+" "+kind)
		}
	}
}

func TestTechnicalData(t *testing.T) {
	r := sheettest.Run(t, Method, d49(nil))
	// Work per cycle over swept volume, and work over heat, in SI.
	assert.InEpsilon(t, 2200e3/(16*1000.0/120)/(math.Pi/4*0.26*0.26*0.26)/1e6, sheettest.Of(t, r, "p_e"), 1e-9)
	assert.InEpsilon(t, 3.6e6/(0.209*42.5e6), sheettest.Of(t, r, "eta_e"), 1e-9)
	assert.True(t, r.Line("H_u").Recalled())
	assert.InEpsilon(t, sheettest.Of(t, r, "p_e")/2, sheettest.Of(t, sheettest.Run(t, Method, d49(figures{"opposed": 1})), "p_e"), 1e-9)
}

func TestTheExamplesGiveTheGuidesFigures(t *testing.T) {
	for _, c := range []struct {
		part    *part
		example int
		printed figures
	}{
		{crankshaftPart, 0, figures{"L": 380, "l_pin": 120, "d_main_req": 161, "sigma": 146}},
		{pistonPart, 0, figures{"H": 368, "sigma": 98.5, "sigma_allowed": 150, "H1": 173, "p_side": 0.595}},
		{rodPart, 0, figures{"P_j": 46, "sigma_t": 7.6, "sigma_c": 140.4, "p_bearing": 15.7, "c_bolts": 252, "d_bolt": 26, "L_link": 337.5}},
		{linerPart, 0, figures{"sigma": 33.3, "sigma_seat": 40.2, "sigma_groove": 39.4}},
		{linerPart, 1, figures{"wall": 21, "D2": 269, "sigma_hoop": 49.3}},
		{pumpPart, 0, figures{"d_calc": 19.3, "H_head": 17, "L": 112.3, "D2": 31.5}},
		{injectorPart, 0, figures{"f_holes": 1.296, "d_hole": 0.45, "D1": 25, "D2": 30}},
	} {
		r := sheettest.Run(t, calculator(c.part), c.part.examples[c.example].Inputs)
		for id, want := range c.printed {
			assert.InEpsilon(t, want, sheettest.Of(t, r, id), 0.012, c.part.kind+" "+id)
		}
	}
}

func TestPrototypesGoByAllTheirNames(t *testing.T) {
	for typed, id := range map[string]string{
		"ПД1М": "Д50", "Д50 ПД1М": "Д50", "Д50/ПД1М": "Д50", "д45": "Д40", "Д40/Д45": "Д40", "Д40 Д45": "Д40", "14Д40": "Д40",
		"1А-5Д49": "Д49", "1A-5Д49": "Д49", "d49": "Д49", "2Д70": "Д70", "10Д100": "Д100", "1Д80": "Д80",
	} {
		assert.Equal(t, id, sheettest.Run(t, Method, sheettest.With(d49(nil), "prototype", sheet.Text(typed))).Line("prototype").Text)
	}
	assert.Equal(t, []string{"prototype"}, sheettest.Refused(t, Method, sheettest.With(d49(nil), "prototype", sheet.Text("Д12"))).IDs)

	in := d49(nil)
	assert.Equal(t, 39.5, sheettest.Of(t, sheettest.Run(t, Method, in), "m_piston"))
	delete(in, "prototype")
	fault := sheettest.Refused(t, Method, in)
	assert.True(t, fault.Missing)
	assert.Equal(t, "m_piston", fault.IDs[0])
	assert.True(t, sheettest.Run(t, Method, with(in, figures{"m_piston": 40})).OK())
}

func TestAFigureInAnotherUnitIsRefusedWithItsLikelyMeaning(t *testing.T) {
	for id, c := range map[string][2]float64{"D": {0.26, 260}, "g_e": {209, 0.209}, "crankshaft.d_pin": {0.19, 190}, "crankshaft.b": {0.062, 62}} {
		fault := sheettest.Refused(t, Method, d49(figures{id: c[0]}))
		assert.Equal(t, id, fault.IDs[0])
		assert.InEpsilon(t, c[1], fault.Offer.Num, 1e-9, id)
	}
}

func TestPinsCarryAcrossTheParts(t *testing.T) {
	for _, c := range []struct{ pins, want figures }{
		{figures{"piston.d_pin_ratio": 0.4}, figures{"piston.d_pin": 104, "rod.d_small": 104}},
		{figures{"rod.d_small": 104}, figures{"piston.d_pin": 104, "piston.d_pin_ratio": 0.4}},
		{figures{"rod.d_big": 200}, figures{"rod.shell": 10, "crankshaft.d_pin": 180}},
		{figures{"crankshaft.d_pin": 180}, figures{"rod.shell": 10, "rod.d_big": 200}},
		{figures{"crankshaft.d_pin": 190, "rod.d_big": 205}, figures{"rod.shell": 7.5}},
		{figures{"rod.l_big": 140}, figures{"crankshaft.l_pin": 140}},
		{figures{"crankshaft.l_pin": 140}, figures{"rod.l_big": 140}},
		{figures{"injector.d_plunger": 17, "injector.rho": 870}, figures{"pump.d": 17, "pump.rho": 870}},
		{figures{"crankshaft.L": 380, "crankshaft.L_ratio": 1.46}, figures{"crankshaft.L": 380}},
	} {
		r := sheettest.Run(t, Method, d49(c.pins))
		assertJoined(t, r)
		assert.Empty(t, sheettest.Failed(r), c.pins)
		for id, want := range c.want {
			assert.Equal(t, want, sheettest.Of(t, r, id), "%v: %s", c.pins, id)
		}
	}
}

func TestContradictoryPinsAreAllNamed(t *testing.T) {
	for _, pins := range []figures{
		{"crankshaft.L": 380, "crankshaft.L_ratio": 1.3},
		{"piston.d_pin": 100, "rod.d_small": 104},
		{"piston.d_pin_ratio": 0.45, "rod.d_small": 104},
		{"crankshaft.d_pin": 190, "rod.d_big": 185},
		{"crankshaft.d_pin": 190, "rod.d_big": 200, "rod.shell": 8},
		{"crankshaft.l_pin": 120, "rod.l_big": 140},
		{"crankshaft.d_main": 200, "crankshaft.d_main_bore": 200},
		{"liner.D1": 330, "liner.D2": 325},
		{"pump.d": 18, "injector.d_plunger": 17},
		{"injector.p_open": 6, "p_c": 6.2},
		{"cylinders": 16, "vee": 0},
	} {
		assert.Subset(t, sheettest.Refused(t, Method, d49(pins)).IDs, slices.Collect(maps.Keys(pins)))
	}
}

func TestASizeMovesNoFartherThanItsCheckAsks(t *testing.T) {
	in := with(sheet.Inputs{"mount": sheet.Text("suspended")}, figures{"D": 200, "p_z": 9})
	r := sheettest.Run(t, calculator(linerPart), in)
	assert.Equal(t, 9.0*200/(2*50), sheettest.Of(t, r, "wall"))
	assert.Contains(t, said(r, sheet.RoleProse), "“hoop strength of the wall” we take δ\u00a0=\u00a018\u00a0mm instead of 16")

	pinned := sheettest.Run(t, calculator(linerPart), with(in, figures{"wall": 25}))
	assert.Equal(t, 18.0, pinned.Line("wall").Pick.Auto.Num)
	assert.Contains(t, said(pinned, sheet.RoleWarning), "(12…20\u00a0mm)")

	in = with(in, figures{"p_z": 14})
	blocked := sheettest.Run(t, calculator(linerPart), in)
	assert.Equal(t, []string{"hoop_stress"}, sheettest.Failed(blocked))
	assert.Contains(t, blocked.Verdict("hoop_stress").Remedy().In(lang.EN), "No change of δ")

	in["material"] = sheet.Text("45Х")
	assert.Contains(t, said(sheettest.Run(t, calculator(linerPart), in), sheet.RoleWarning), "steel liner")
	assert.True(t, sheettest.Run(t, calculator(linerPart), with(in, figures{"hoop_allowed": 100})).OK())
}

func TestTheRodsBearingMovesTheCrankpin(t *testing.T) {
	light, heavy := sheettest.Run(t, Method, d49(figures{"K_max": 6})), sheettest.Run(t, Method, d49(figures{"K_max": 14}))
	assert.True(t, heavy.OK())
	assert.Greater(t, sheettest.Of(t, heavy, "crankshaft.l_pin"), sheettest.Of(t, light, "crankshaft.l_pin"))
}

func TestTheCrownTakesRibsAndThenSteel(t *testing.T) {
	// At the ends of the ranges the stress is 0.68·(0.84/0.28)²·p_z = 6.12·p_z.
	for peak, allowed := range map[float64]float64{4: 30, 12: 100, 20: 150} {
		r := sheettest.Run(t, calculator(pistonPart), sheettest.Numbers(figures{"D": 250, "p_z": peak, "N_max": 0.4}))
		assert.True(t, r.OK())
		assert.Equal(t, allowed, sheettest.Of(t, r, "sigma_allowed"))
	}
}

// anyGivens fills a method's form from the whole of each accepted range.
func anyGivens(t *rapid.T, m *sheet.Method) sheet.Inputs {
	in := sheet.Inputs{}
	for _, group := range m.Groups(nil) {
		for _, q := range group.Ways[0].Fields {
			switch {
			case q == given.Prototype && rapid.Bool().Draw(t, "no prototype"):
			case q.Shape == sheet.Grid:
			case q.Shape == sheet.Choice:
				in[q.ID] = sheet.Text(rapid.SampledFrom(q.Options()).Draw(t, q.ID).ID)
			case q.Shape == sheet.YesNo:
				in[q.ID] = sheet.Flag(rapid.Bool().Draw(t, q.ID))
			case q.Allowed != nil:
				in[q.ID] = sheet.Number(rapid.SampledFrom(q.Allowed).Draw(t, q.ID))
			case q == given.Cylinders:
				in[q.ID] = sheet.Number(float64(rapid.IntRange(3, 10).Draw(t, q.ID)))
			default:
				in[q.ID] = sheet.Number(rapid.Float64Range(q.Min, q.Max).Draw(t, q.ID))
			}
		}
	}
	if in["vee"].On() && in["cylinders"].On() {
		in["cylinders"] = sheet.Number(2 * in["cylinders"].Num)
	}
	if m == Method {
		in["p_c"] = sheet.Number(min(in["p_c"].Num, in["p_z"].Num))
	}
	return in
}

func TestAnyGivensEndInASoundDesign(t *testing.T) {
	for _, m := range append([]*sheet.Method{Method}, Parts...) {
		t.Run(m.Kind, rapid.MakeCheck(func(t *rapid.T) {
			in := anyGivens(t, m)
			r := sheettest.Run(t, m, in)
			sheettest.Sound(t, r, in)
			if m == Method {
				assertJoined(t, r)
			}
			for line := range r.Lines() {
				// Only a prototype or a neighbour takes a size out of its range, or the usual rules a suspended liner's wall.
				if in["prefer"].Text == "usual" && in["mount"].Text == "suspended" && line.Tabulated && strings.HasPrefix(line.ID(), "wall") {
					require.LessOrEqual(t, r.Line("wall").Num, 0.125*in["D"].Num+0.5)
				} else if line.Tabulated && m != Method && r.Line("prototype") == nil {
					require.True(t, line.Caution().Empty(), line.ID())
				}
			}
		}))
	}
}

func TestOrdinaryAssignmentsPass(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		draw := func(id string, low, high float64) float64 { return rapid.Float64Range(low, high).Draw(t, id) }
		bore, peak := draw("D", 200, 320), draw("p_z", 6.5, 12)
		in := d49(figures{"D": bore, "S": bore * draw("S/D", 1, 1.3), "p_z": peak, "n": draw("n", 700, 1050), "N_max": draw("N_max", 0.3, 0.7),
			"K_max": 0.85 * peak, "m_piston": 2.2e-6 * bore * bore * bore, "N_e": draw("N_e", 1000, 3000)})
		in["liner.mount"] = sheet.Text("supported")
		in["prototype"] = sheet.Text(rapid.SampledFrom(given.Prototype.Options()).Draw(t, "prototype").ID)
		if rapid.Bool().Draw(t, "no prototype") {
			delete(in, "prototype")
		}
		assert.Empty(t, sheettest.Failed(sheettest.Run(t, Method, in)))
	})
}

func BenchmarkWholeEngine(b *testing.B) {
	b.ReportAllocs()
	for range b.N {
		sheettest.Run(b, Method, engineExamples[0].Inputs)
	}
}

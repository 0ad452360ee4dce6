package sketch_test

import (
	"maps"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/app/figure/figuretest"
	"pryvid/calc/drawing"
	"pryvid/calc/internal/engine/sketch"
	"pryvid/catalogs/lang"
)

type sizes map[string]float64

func crankshaft(s sizes, variant bool) *drawing.Drawing {
	return sketch.Crankshaft{
		Bore: s["D"], Stroke: s["S"], Span: s["L"],
		Pin: s["d_pin"], PinBore: s["d_pin_bore"], PinLength: s["l_pin"],
		Journal: s["d_main"], JournalBore: s["d_main_bore"], JournalLength: s["l_main"],
		WebThickness: s["b"], WebWidth: s["a"], Fillet: s["r"],
		Cast: variant,
	}.Draw()
}

func piston(s sizes, variant bool) *drawing.Drawing {
	return sketch.Piston{
		Bore: s["D"], Height: s["H"], Skirt: s["H2"], Crown: s["delta"], Wall: s["s"], SkirtWall: s["s1"],
		Pin: s["d_pin"], PinBore: s["d_pin_bore"], PinLength: s["l_pin"],
		TopLand: s["h1"], Land: s["h2"], RingThickness: s["t_ring"],
		GasRings: s["n_comp"], GasRing: s["a_comp"], OilRings: s["n_oil"], OilRing: s["a_oil"],
		Ribbed: variant,
	}.Draw()
}

func rod(s sizes, variant bool) *drawing.Drawing {
	return sketch.Rod{
		Length: s["L"], ShankArea: s["F_min"],
		SmallEnd: s["d_small"], SmallOutside: s["d_small_out"], SmallLength: s["l_small"], Bush: s["bush"],
		BigEnd: s["d_big"], BigLength: s["l_big"], Shell: s["shell"], Split: s["split"],
		Bolts: s["bolts"], Bolt: s["d_bolt"], BoltSpacing: s["c_bolts"],
		LinkLength: s["L_link"], LinkPin: s["d_link"],
		Vee: variant,
	}.Draw()
}

func liner(s sizes, suspended, opposed bool) *drawing.Drawing {
	return sketch.Liner{
		Bore: s["D"], Belt: s["D1"], Length: s["L"], Wall: s["wall"], Gap: s["gap"],
		Flange: s["D2"], FlangeHeight: s["h_flange"], FlangeThickness: s["b_flange"],
		Groove: s["D_groove"], GrooveWidth: s["b_groove"], GrooveDepth: s["a_groove"],
		Section: s["h"], SectionCentre: s["D_m"], SectionSlope: s["alpha"], Arm: s["arm"],
		Suspended: suspended, Opposed: opposed,
	}.Draw()
}

func pump(s sizes, _ bool) *drawing.Drawing {
	return sketch.Pump{
		Plunger: s["d"], Stroke: s["h"], PlungerLength: s["l_plunger"], Lapped: s["l_lapped"], Head: s["H_head"],
		Barrel: s["D1"], LowerBarrel: s["D2"], BarrelLength: s["L"], Collar: s["l_collar"],
		FillPort: s["d_fill"], SpillPort: s["d_spill"], PortGap: s["a"],
	}.Draw()
}

func injector(s sizes, variant bool) *drawing.Drawing {
	return sketch.Injector{
		TipChannel: s["d3"], BodyChannel: s["d2"], Cone: s["d_cone"], Needle: s["d_needle"], Lift: s["lift"],
		Body: s["D1"], Collar: s["D2"], Holes: s["holes"], Hole: s["d_hole"],
		SeparateTip: variant,
	}.Draw()
}

// span is a size's range, as a proportion of another size if that is named.
type span struct {
	id        string
	low, high float64
	of        string
}

type part struct {
	name    string
	draw    func(s sizes, variant bool) *drawing.Drawing
	step    float64
	spans   []span
	example sizes
	// shown are texts that the example's sketch must have.
	shown string
}

var linerSpans = []span{
	{"D", 100, 500, ""}, {"D1", 1.15, 1.25, "D"}, {"D2", 1.25, 1.35, "D"}, {"L", 1.7, 2.5, "D"}, {"wall", .06, .1, "D"},
	{"h_flange", .18, .2, "D"}, {"gap", 10, 15, ""}, {"D_groove", 1.08, 1.1, "D"}, {"b_groove", 15, 25, ""},
	{"a_groove", .25, .5, "b_groove"}, {"h", .95, .95, "h_flange"}, {"arm", .057, .057, "D"}, {"D_m", .96, .96, "D1"},
	{"alpha", 14, 14, ""}, {"b_flange", .14, .18, "D"},
}

var parts = []part{
	{"crankshaft", crankshaft, 1, []span{
		{"D", 100, 500, ""}, {"S", 1, 1.4, "D"}, {"L", 1.1, 1.5, "D"}, {"d_pin", .56, .85, "D"}, {"d_pin_bore", .25, .6, "d_pin"},
		{"d_main", .6, 1.1, "D"}, {"d_main_bore", .45, .6, "d_main"}, {"l_pin", .4, .8, "d_pin"}, {"l_main", .4, .7, "d_main"},
		{"b", .16, .3, "D"}, {"a", 1.16, 1.3, "D"}, {"r", .05, .08, "d_main"},
	}, sizes{
		"D": 260, "S": 260, "L": 380, "d_pin": 190, "d_pin_bore": 95, "d_main": 220, "d_main_bore": 110,
		"l_pin": 120, "l_main": 81, "b": 62, "a": 300, "r": 10,
	}, "380 Ø190 Ø95 Ø220 Ø110 120 81 62 300 R10 130 75"},
	{"piston", piston, 1, []span{
		{"D", 100, 500, ""}, {"H", 1, 2, "D"}, {"H2", .65, 1.2, "D"}, {"delta", .04, .2, "D"}, {"h1", .6, 3, "delta"},
		{"s", .05, .08, "D"}, {"s1", .33, .5, "s"}, {"d_pin", .35, .5, "D"}, {"d_pin_bore", .4, .7, "d_pin"}, {"l_pin", .8, .9, "D"},
		{"t_ring", .03, .04, "D"}, {"a_comp", .5, 1, "t_ring"}, {"a_oil", .5, 1, "t_ring"}, {"h2", 1, 1.3, "a_comp"},
		{"n_comp", 4, 7, ""}, {"n_oil", 1, 4, ""},
	}, sizes{
		"D": 230, "H": 368, "H2": 195, "delta": 28, "h1": 34, "s": 11.5, "d_pin": 92, "t_ring": 8,
		"a_comp": 8, "a_oil": 8, "h2": 9, "n_comp": 4, "n_oil": 2,
	}, "Ø230 Ø207 368 195 28 34 11.5 Ø92 9"},
	{"rod", rod, 1, []span{
		{"D", 100, 500, ""}, {"S", 1, 1.4, "D"}, {"L", 1.75, 2.5, "S"}, {"F_min", .047, .094, "D²"}, {"d_small", .35, .5, "D"},
		{"bush", 1, 4, ""}, {"d_small_out", 1.4, 1.5, "d_small"}, {"l_small", .9, 1.2, "d_small"}, {"d_big", .53, .86, "D"},
		{"l_big", .6, .9, "d_big"}, {"shell", .03, .07, "d_big"}, {"c_bolts", 1.2, 1.3, "d_big"}, {"d_bolt", .1, .2, "D"},
		{"bolts", 2, 4, ""}, {"split", 30, 60, ""}, {"L_link", 1.25, 1.5, "S"}, {"d_link", .85, .9, "d_small"},
	}, sizes{
		"D": 250, "S": 270, "L": 594, "F_min": 4900, "d_small": 100, "d_small_out": 150, "l_small": 120,
		"d_big": 200, "l_big": 140, "bolts": 4, "d_bolt": 26,
	}, "594 Ø100 Ø150 120 Ø200 140 45°"},
	{"liner", func(s sizes, suspended bool) *drawing.Drawing {
		return liner(s, suspended, false)
	}, 1, linerSpans, sizes{
		"D": 318, "D1": 388, "D2": 429, "D_groove": 345, "b_groove": 25, "h": 61, "arm": 18, "D_m": 373,
	}, "Ø318 Ø388 Ø429 Ø345 25 Ø373"},
	{"opposed", func(s sizes, supported bool) *drawing.Drawing {
		return liner(s, !supported, true)
	}, 1, slices.Concat(linerSpans, []span{{"L", 3.4, 5, "D"}}), sizes{"D": 207, "wall": 21}, "Ø207 21"},
	{"pump", pump, 0.1, []span{
		{"d", 8, 30, ""}, {"h", .7, 1.4, "d"}, {"D1", 1.8, 3.1, "d"}, {"l_collar", 1.5, 1.7, "d"}, {"L", 1.8, 3, "D1"},
		{"D2", .65, .75, "D1"}, {"l_lapped", 4.5, 6.5, "d"}, {"l_plunger", 6.5, 9, "d"}, {"d_fill", .2, .35, "d"},
		{"d_spill", .2, .35, "d"}, {"a", 4, 6, ""}, {"H_head", .6, 1.6, "d"},
	}, sizes{"d": 18, "h": 22, "d_fill": 5.5, "d_spill": 5.5, "a": 6, "H_head": 17.0162}, "Ø18 Ø5.5 6 17"},
	{"injector", injector, 0.05, []span{
		{"d3", 1, 4, ""}, {"d2", 1, 1.8, "d3"}, {"d_cone", 1.5, 3.3, "d2"}, {"d_needle", 1.2, 1.7, "d_cone"}, {"lift", .45, .75, ""},
		{"D1", 1.2, 3.1, "d_needle"}, {"D2", 1, 2.6, "D1"}, {"holes", 8, 8, ""}, {"d_hole", .35, .55, ""},
	}, sizes{"d3": 2.5, "d_hole": 0.45}, "Ø2.5"},
}

// sized takes each size that is not pinned at a share of its range.
func (p part) sized(pins sizes, share func(id string) float64) sizes {
	s := sizes{"": 1}
	for _, r := range p.spans {
		s[r.id] = p.step * math.Round((r.low+share(r.id)*(r.high-r.low))*s[r.of]/p.step)
		if pin, ok := pins[r.id]; ok {
			s[r.id] = pin
		}
		s["D²"] = s["D"] * s["D"]
	}
	return s
}

func always(share float64) func(string) float64 { return func(string) float64 { return share } }

func TestExamplesShowTheirSizes(t *testing.T) {
	for _, p := range parts {
		t.Run(p.name, func(t *testing.T) {
			example := p.sized(p.example, always(0.5))
			shots := []figuretest.Shot{
				{Title: "example", Drawing: p.draw(example, false)},
				{Title: "variant", Drawing: p.draw(example, true)},
				{Title: "least", Drawing: p.draw(p.sized(nil, always(0)), false)},
				{Title: "middle", Drawing: p.draw(p.sized(nil, always(0.5)), true)},
				{Title: "most", Drawing: p.draw(p.sized(nil, always(1)), true)},
			}
			figuretest.Sheet(t, p.name, shots...)
			for _, shot := range shots {
				figuretest.Legible(t, shot.Drawing)
			}
			var texts []string
			for _, label := range shots[0].Drawing.Labels {
				texts = append(texts, lang.String(label.Text, lang.EN))
			}
			assert.Subset(t, texts, strings.Fields(p.shown))
		})
	}
}

func TestLegibleWithinTheRanges(t *testing.T) {
	shares := rapid.SampledFrom([]float64{0, 1, 0.5, 0.25, 0.75})
	for _, p := range parts {
		t.Run(p.name, rapid.MakeCheck(func(t *rapid.T) {
			s := p.sized(nil, func(id string) float64 { return shares.Draw(t, id) })
			figuretest.Legible(t, p.draw(s, rapid.Bool().Draw(t, "variant")))
		}))
	}
}

func TestAbsurdSizesStayFinite(t *testing.T) {
	absurd := rapid.SampledFrom([]float64{0, -5, 1e-9, 0.1, 3, 5000, 1e300, math.Inf(1), math.NaN()})
	rapid.Check(t, func(t *rapid.T) {
		p := parts[rapid.IntRange(0, len(parts)-1).Draw(t, "part")]
		s := p.sized(p.example, always(0.5))
		maps.Copy(s, rapid.MapOf(rapid.SampledFrom(slices.Sorted(maps.Keys(s))), absurd).Draw(t, "pins"))
		require.True(t, p.draw(s, rapid.Bool().Draw(t, "variant")).Finite())
	})
	for _, p := range parts {
		assert.True(t, p.draw(sizes{}, true).Finite(), p.name)
	}
}

func BenchmarkSketch(b *testing.B) {
	for _, p := range parts {
		s := p.sized(p.example, always(0.5))
		b.Run(p.name, func(b *testing.B) {
			for b.Loop() {
				p.draw(s, true)
			}
		})
	}
}

package bearing

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"

	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

type numbers = map[string]float64

// shaft stands for a drive: each load is R_A, R_B and the axial force towards B.
type shaft struct {
	bore    float64
	tapered bool
	least   int
	fixed   bool
	prefer  prefer.Set
	loads   [][3]float64
	choice  Choice
}

var prefixes = [][2]string{{"A.", "B."}, {"low.A.", "low.B."}}

func (sh *shaft) work(s *sheet.Sheet) {
	line := func(q *sheet.Quantity, v float64) *sheet.Line {
		return &sheet.Line{Role: sheet.RoleStep, Sheet: s, Q: q, Value: sheet.Number(v)}
	}
	task := Task{Bore: line(bore, sh.bore), Life: line(lifeNeeded, 10000), Tapered: sh.tapered, Least: Ranks{sh.least, sh.least}, Fixed: sh.fixed, Prefer: sh.prefer}
	for i, load := range sh.loads {
		p := Position{
			A: s.Part(prefixes[i][0], s.Chapter), B: s.Part(prefixes[i][1], s.Chapter), TowardB: load[2] > 0,
			RA: line(radial, load[0]), RB: line(radial, load[1]), Axial: line(axial, math.Abs(load[2])), Omega: line(speed, 30),
		}
		s.Attach(p.A, p.B)
		task.Positions = append(task.Positions, p)
	}
	choice, finish := Pair(task)
	finish()
	sh.choice = choice
}

func (sh *shaft) method() *sheet.Method {
	return &sheet.Method{Title: lang.T("Вал", "Shaft"), Terms: new(sheet.Terms), Form: sheet.Form(), Work: sh.work, Parts: func(sheet.Inputs) []sheet.Scope {
		return []sheet.Scope{{Prefix: "A.", Terms: Terms}, {Prefix: "B.", Terms: Terms}, {Prefix: "low.A.", Terms: Terms}, {Prefix: "low.B.", Terms: Terms}}
	}}
}

func TestLifeAndRatingAgree(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := sheettest.Numbers(numbers{
			"d": float64(rapid.OneOf(rapid.IntRange(10, 100), rapid.SampledFrom([]int{10, 17, 40, 75, 100})).Draw(t, "d")),
			"R": math.Pow(10, rapid.Float64Range(0, 7).Draw(t, "R")), "F_a": rapid.Float64Range(0, 1e5).Draw(t, "F_a"), "omega": rapid.Float64Range(0.1, 400).Draw(t, "omega"),
		})
		in["type"] = sheet.Text(rapid.SampledFrom([]string{ball, tapered}).Draw(t, "type"))
		r := sheettest.Run(t, Method, in)
		sheettest.Sound(t, r, in)
		if r.Verdict("life") == nil {
			assert.Equal(t, []string{"listed"}, sheettest.Failed(r))
			return
		}
		assert.Equal(t, sheettest.Of(t, r, "L_10h") >= 20000, r.Verdict("life").On())
		assert.Equal(t, r.Verdict("life").On() && r.Verdict("static").On(), r.OK())
	})
}

func TestPairIsTheLightestThatPassesAndIsInEquilibrium(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		force := func(low int) float64 { return 100 * float64(rapid.IntRange(low, 300).Draw(t, "force")) }
		sh := &shaft{bore: 5 * float64(rapid.IntRange(4, 20).Draw(t, "bore")), tapered: rapid.Bool().Draw(t, "tapered")}
		for range rapid.IntRange(1, 2).Draw(t, "positions") {
			sh.loads = append(sh.loads, [3]float64{force(0), force(0), force(-300)})
		}
		in := sheet.Inputs{}
		if id := rapid.SampledFrom([]string{"", "A.K_safety", "B.V", "B.Y", "A.e", "low.A.e", "B.C0"}).Draw(t, "pin"); id != "" {
			in[id] = sheet.Number(1.2)
		}
		r := sheettest.Run(t, sh.method(), in)
		sheettest.Sound(t, r, in)
		choice := sh.choice
		assert.Equal(t, r.OK(), choice.Failed == nil)
		for i, load := range sh.loads {
			assert.InDelta(t, load[2], sheettest.Of(t, r, prefixes[i][1]+"F_a")-sheettest.Of(t, r, prefixes[i][0]+"F_a"), 1e-6)
		}
		for _, b := range catalogs.BearingsOfBore(sh.bore) {
			if (b.Rank < choice.Rank[0] || !r.OK()) && (b.Tapered || !sh.tapered) {
				assert.False(t, sheettest.Run(t, sh.method(), sheettest.With(in, "B.bearing", sheet.Text(b.Designation))).OK(), b.Designation)
			}
		}
		if sh.bore = choice.NextBore; sh.bore > 0 {
			assert.True(t, sheettest.Run(t, sh.method(), in).OK())
		}
	})
}

func TestInducedLoads(t *testing.T) {
	sh := &shaft{bore: 40, tapered: true, loads: [][3]float64{{2000, 4000, 300}}}
	r := sheettest.Run(t, sh.method(), sheet.Inputs{"A.bearing": sheet.Text("7208")})
	assert.InDelta(t, 0.83*0.37*4000, sheettest.Of(t, r, "B.F_a"), 1e-9)
	assert.InDelta(t, (0.4*2000+1.6*(0.83*0.37*4000-300))*1.25, sheettest.Of(t, r, "A.R_E"), 1e-9)
	assert.Equal(t, "7208А", r.Line("B.bearing").Text)
	assert.Equal(t, 40.0, PinnedBore(r.Sheets...))
}

func TestPairPins(t *testing.T) {
	sh := &shaft{bore: 40, loads: [][3]float64{{2000, 4000, 300}, {3000, 0, 0}}}
	sheettest.Pinnable(t, sh.method(), sheet.Inputs{})
	assert.Equal(t, []string{"A.bearing", "d"}, sheettest.Refused(t, sh.method(), sheet.Inputs{"A.bearing": sheet.Text("309")}).IDs)
	assert.Equal(t, []string{"B.bearing", "A.type"}, sheettest.Refused(t, sh.method(), sheet.Inputs{"A.type": sheet.Text(ball), "B.bearing": sheet.Text("7208a")}).IDs)
	assert.Equal(t, []string{"A.bearing"}, sheettest.Refused(t, sh.method(), sheet.Inputs{"A.bearing": sheet.Text("999")}).IDs)
	assert.Equal(t, []string{"B.life"}, sheettest.Failed(sheettest.Run(t, sh.method(), sheet.Inputs{"A.bearing": sheet.Text("408"), "B.C": sheet.Number(5)})))
}

func TestLeastRankAndUnlistedBore(t *testing.T) {
	sh := &shaft{bore: 40, least: 2, loads: [][3]float64{{0, 0, 0}}}
	assert.True(t, sheettest.Run(t, sh.method(), nil).OK())
	assert.True(t, sh.choice.A.Heavy)
	sh.bore = 160
	assert.Equal(t, []string{"A.listed", "B.listed"}, sheettest.Failed(sheettest.Run(t, sh.method(), nil)))
	assert.Greater(t, sh.choice.A.Outer, 180.0)
	assert.Zero(t, sh.choice.NextBore)
}

func BenchmarkPair(b *testing.B) {
	sh := &shaft{bore: 40, loads: [][3]float64{{6000, 9000, 2500}}}
	root := sheettest.Run(b, Method, Method.Examples[0].Inputs).Sheets[0]
	for b.Loop() {
		sh.work(root.Part("shaft1.", root.Chapter))
	}
}

func TestRowsSteerTheBearing(t *testing.T) {
	for _, edit := range []sheettest.Edit{
		{Row: "C_req", From: "573", To: "1500"},
		{Row: "life", From: "<= C", To: "<= 0.7*C"},
	} {
		sheettest.Steers(t, Method, Method.Examples[0].Inputs, edit, "bearing")
	}
	pair := &shaft{bore: 40, tapered: true, loads: [][3]float64{{2000, 4000, 300}, {6000, 6000, 0}}}
	sheettest.Steers(t, pair.method(), sheet.Inputs{}, sheettest.Edit{Row: "low.A.S_B", From: "0.83", To: "3"}, "B.bearing")
}

func TestASearchEndsWhenARowHasNoValue(t *testing.T) {
	sheettest.Refused(t, Method, sheettest.WithFormula(t, Method.Examples[0].Inputs, "R_E", "sqrt(-R)"))
}

package drive

import (
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/internal/book"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

var courseBooks = book.All[1:]

func by(b book.Book, in sheet.Inputs) sheet.Inputs {
	return sheettest.With(in, book.Given.ID, b.Value())
}

func TestOrdinaryAssignmentsPassByEachBook(t *testing.T) {
	assignments := handedOut(240)
	for _, b := range courseBooks {
		for _, rules := range []string{"usual", "compact"} {
			blocked := 0
			for i, in := range assignments {
				in = sheettest.With(by(b, in), "prefer", sheet.Text(rules))
				r := sheettest.Run(t, Method, in)
				if !r.OK() {
					blocked++
					t.Logf("%s, %s, %s: %.2f kW at %.1f rpm: %v", b.Value().Text, rules, r.Line("layout").Statement().In(lang.EN), in["P_out"].Num, in["n_out"].Num, sheettest.Failed(r))
				}
				if !r.OK() || i < 24 {
					sheettest.Sound(t, r, in)
				}
			}
			assert.LessOrEqual(t, blocked, len(assignments)*2/100, "%s, %s", b.Value().Text, rules)
		}
	}
}

func TestAnyAssignmentByABookTakesAnyPins(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		sheettest.AnyPins(t, Method, by(rapid.SampledFrom(courseBooks).Draw(t, "book"), anyAssignment(t)))
	})
}

func TestABookTakesTheUsualRulesUnasked(t *testing.T) {
	in := by(book.Chernavsky, driving(4, 40, nil, "v-belt", "cylindrical-1", "chain"))
	unasked, asked := build(t, in), build(t, usual(in))
	for _, id := range []string{"n_motor", "stage1.u", "stage2.a_w", "shaft1.key1.sigma_allowed"} {
		assert.Equal(t, asked.of(id), unasked.of(id), id)
	}
}

func TestEachBookHasItsOwnFigures(t *testing.T) {
	for b, want := range map[book.Book]numbers{
		book.Chernavsky: {
			"stage2.efficiency": 0.975, "eta_bearing": 0.9925, "max_load": 105, "shaft1.tau_allowed": 25, "shaft3.tau_allowed": 20,
			"shaft3.F_coupling": 0, "shaft3.sigma_endurance": 0.43 * 780, "shaft3.beta": 0.95, "shaft3.s_allowed": 2.5, "machine.s_allowed": 2.5,
			"shaft1.bearingA.s_0_allowed": 1, "machine.s_0_allowed": 1,
		},
		book.Sheinblit: {
			"stage2.efficiency": 0.965, "stage1.efficiency": 0.98, "max_load": 105, "shaft1.tau_allowed": 10, "shaft2.tau_allowed": 15, "shaft3.tau_allowed": 20,
			"shaft3.sigma_endurance": 335, "shaft3.psi_tau": 0, "machine.psi_tau": 0, "shaft1.bearingA.s_0_allowed": 1,
		},
	} {
		in := by(b, conveying("drum", beltLoad, "coupling", "cylindrical-2", "coupling"))
		r := run(t, in)
		assert.Empty(t, sheettest.Failed(r))
		for id, value := range want {
			assert.InDelta(t, value, sheettest.Of(t, r, id), 1e-9, "%s: %s", b.Value().Text, id)
		}
		assert.True(t, r.Line("eta_bearing").Recalled())
		assert.InEpsilon(t, 125*math.Sqrt(sheettest.Of(t, r, "shaft4.T")), sheettest.Of(t, r, "machine.F_end"), 0.02)
		sheettest.Pinnable(t, Method, in)
	}
}

func TestChernavskysCouplingBendsOnlyTheEnd(t *testing.T) {
	in := by(book.Chernavsky, driving(4, 40, nil, "coupling", "cylindrical-2", "coupling"))
	b := build(t, in)
	require.Greater(t, b.of("shaft1.T"), 25.0)
	assert.InEpsilon(t, 80*math.Sqrt(b.of("shaft1.T")), b.of("shaft1.F_coupling"), 1e-9)
	assert.Len(t, loadsOf(t, b.Result, "shaft1."), 1)
	assert.Len(t, loadsOf(t, b.Result, "shaft3."), 1)
	atEnd := b.Where(func(l *sheet.Line) bool {
		return l.HasValue() && l.Q.ID == "M" && l.Sheet.Find("d") == b.Line("shaft1.d_end")
	})
	require.Len(t, atEnd, 1)
	assert.InEpsilon(t, b.of("shaft1.F_coupling")*b.of("shaft1.l_end")/2000, atEnd[0].Num, 1e-9)

	assert.Len(t, loadsOf(t, run(t, sheettest.With(in, "shaft3.F_coupling", sheet.Number(2000))), "shaft3."), 2, "a pinned load counts")
}

func TestChernavskysStepsRiseByFive(t *testing.T) {
	for _, in := range handedOut(24) {
		b := build(t, by(book.Chernavsky, in))
		for _, seat := range linesEnding(b.Result, ".d_bearing") {
			prefix := seat.Sheet.Prefix
			assert.Zero(t, math.Mod(seat.Num, 5), prefix)
			assert.GreaterOrEqual(t, b.of(prefix+"d_shoulder"), seat.Num+5, prefix)
			if hub := b.Line(prefix + "d_hub"); hub != nil && b.Line(prefix+"spline.D") == nil {
				assert.Equal(t, math.Ceil(1.6*b.of(prefix+"d_shoulder")-1e-9), hub.Num, prefix)
			}
		}
	}
}

func TestABooksWormStandsOnTheOlderBearings(t *testing.T) {
	for _, one := range courseBooks {
		in := by(one, driving(3, 60, nil, "coupling", "worm-1", "coupling"))
		b := build(t, in)
		name := b.Line("shaft2.bearingA.bearing")
		assert.Regexp(t, `^7\d{3}$`, name.Text)
		assert.False(t, strings.Contains(wording(b.Result), name.Text+"А"))

		newer := build(t, sheettest.With(in, "shaft2.bearingA.bearing", sheet.Text(name.Text+"А")))
		assert.Equal(t, name.Text+"А", newer.Line("shaft2.bearingA.bearing").Text)
		assert.Greater(t, newer.of("shaft2.bearingA.C"), b.of("shaft2.bearingA.C"))
	}
	b := build(t, by(book.Sheinblit, sheettest.With(driving(3, 60, nil, "coupling", "worm-1", "coupling"), "prefer", sheet.Text("compact"))))
	assert.InEpsilon(t, 250*math.Sqrt(b.of("shaft2.T")), b.of("shaft2.F_coupling"), 1e-9)
	assert.InEpsilon(t, 1.8*math.Pow(b.of("shaft2.T"), 0.25), b.of("housing.wall_req"), 1e-9)
}

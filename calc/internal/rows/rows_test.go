package rows_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// A bar in tension, sized by a search.
var (
	terms    = new(sheet.Terms)
	force    = terms.Input("F", "F", unit.N, "сила", "force")
	side     = terms.Input("a", "a", unit.MM, "сторона", "side")
	depth    = terms.Input("b", "b", unit.MM, "товщина", "depth")
	area     = terms.Result("A", "A", unit.MM2, "площа", "area")
	stress   = terms.Result("sigma", "σ", unit.MPa, "напруження", "stress")
	allowed  = terms.Input("limit", "[σ]", unit.MPa, "границя", "limit")
	strength = terms.Condition("sigma", "міцність", "strength", lang.T("Збільште.", "Enlarge it."))

	page = rows.NewPage(terms,
		rows.Round(depth, "a/2", sheet.Up(1)),
		rows.Step(area, "a*b"),
		rows.Step(stress, "F/A"),
		rows.If(func(v rows.Values) bool { return v.Of(side) > 20 }, rows.Derive(allowed, "100 - a/10"), rows.Assume(allowed, 100)).Between(50, 100),
		rows.Check(strength, "sigma <= limit"),
	)
	worked = []*sheet.Quantity{depth, area, stress, allowed, strength}
)

func method(work func(*rows.Sheet)) *sheet.Method {
	return &sheet.Method{Terms: terms, Form: sheet.Form(), Work: func(blank *sheet.Sheet) {
		s := page.On(blank)
		s.Given(force)
		work(s)
	}}
}

var bar = method(func(s *rows.Sheet) {
	t := s.Trial()
	defer t.Close()
	size := 1.0
	for t.Set(side, size); !t.Holds(strength) && size < 200; t.Set(side, size) {
		size++
	}
	s.Assume(side, size)
	s.Work(worked...)
})

var load = sheettest.Numbers(map[string]float64{"F": 5000})

func TestATrialAgreesWithTheSheetWhateverWasTriedBefore(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in, number := load, rapid.Float64Range(1, 60)
		for _, id := range rapid.SliceOfDistinct(rapid.SampledFrom([]string{"a", "b", "limit"}), rapid.ID).Draw(t, "pins") {
			in = sheettest.With(in, id, sheet.Number(number.Draw(t, id)))
		}
		sheettest.Run(t, method(func(s *rows.Sheet) {
			trial, set := s.Trial(), map[*sheet.Quantity]float64{side: 10}
			defer trial.Close()
			trial.Set(side, 10)
			for range 12 {
				switch q := rapid.SampledFrom([]*sheet.Quantity{side, depth, allowed, nil}).Draw(t, "set"); q {
				case nil:
					delete(set, depth)
					trial.Unset(depth)
				default:
					set[q] = number.Draw(t, "value")
					trial.Set(q, set[q])
				}
				mark, asked := s.Mark(), rapid.SampledFrom(worked).Draw(t, "asked")
				got := trial.Of(asked)
				for _, q := range append([]*sheet.Quantity{side}, worked...) {
					var line *sheet.Line
					if v, ok := set[q]; ok {
						line = s.Assume(q, v)
					} else {
						line = s.Work(q)
					}
					if q == asked {
						assert.Equal(t, line.Num, got, q.ID)
					}
				}
				s.Rewind(mark)
			}
		}), in)
	})
}

func TestAReplacedRowSteersTheSizeAndIsPrinted(t *testing.T) {
	assert.Equal(t, 10.0, sheettest.Of(t, sheettest.Run(t, bar, load), "a"), "10 × 5 mm carry 5 kN at 100 MPa")
	for id, source := range map[string]string{"sigma": "4*F/A", "limit": "25", "b": "a/16"} {
		r := sheettest.Run(t, bar, sheettest.WithFormula(t, load, id, source))
		assert.Greater(t, sheettest.Of(t, r, "a"), 15.0, id)
		assert.Equal(t, source, r.Line(id).Formula.Source)
		assert.True(t, r.OK())
		assert.Empty(t, r.Unused())
	}
	r := sheettest.Run(t, bar, sheettest.WithFormula(t, load, "sigma", "4*sigma <= limit"))
	assert.Equal(t, 20.0, sheettest.Of(t, r, "a"), "a condition replaces the check of that id")
	assert.Equal(t, 25.0, sheettest.Of(t, r, "sigma"), "and leaves the step")
}

func TestAFormulaThatReadsALaterRowIsRefused(t *testing.T) {
	assert.Equal(t, []string{"A"}, sheettest.Refused(t, bar, sheettest.WithFormula(t, load, "A", "F/sigma")).IDs)
}

func TestAPageWithOtherRowsKeepsTheRest(t *testing.T) {
	square := page.With(rows.Derive(depth, "a"))
	sheettest.Run(t, method(func(usual *rows.Sheet) {
		trial := square.On(usual.Sheet).Trial()
		defer trial.Close()
		assert.True(t, math.IsNaN(trial.Of(stress)), "no side is set")
		assert.False(t, trial.Holds(strength))
		trial.Set(side, 10)
		load, limit := trial.Sides(strength)
		assert.Equal(t, [2]float64{50, 100}, [2]float64{load, limit})
	}), load)
}

func TestAPinWinsUntilItIsReleased(t *testing.T) {
	sheettest.Run(t, method(func(s *rows.Sheet) {
		trial := s.Trial()
		defer trial.Close()
		trial.Set(side, 9)
		assert.Equal(t, 2.0, trial.Set(depth, 7))
		assert.Equal(t, 18.0, trial.Of(area))
		assert.Equal(t, catalogs.Reading{Value: 5}, trial.Auto(depth))
		assert.Equal(t, 4.5, trial.Exact(depth))
		trial.Release(depth)
		assert.Equal(t, 45.0, trial.Of(area))
	}), sheettest.With(load, "b", sheet.Number(2)))
}

func TestATrialAllocatesNothing(t *testing.T) {
	sheettest.Run(t, method(func(s *rows.Sheet) {
		trial, size := s.Trial(), 0.0
		defer trial.Close()
		require.Zero(t, testing.AllocsPerRun(50, func() {
			size++
			trial.Set(side, size)
			trial.Holds(strength)
		}))
	}), load)
}

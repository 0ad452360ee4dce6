package shafts_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/internal/drafting/drafttest"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/shafts"
	"pryvid/calc/internal/drive"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func run(t *testing.T, reducer string, speed float64, pins sheet.Inputs) *sheet.Result {
	t.Helper()
	pins["P_out"], pins["n_out"] = sheet.Number(4), sheet.Number(speed)
	pins["layout"], pins["prefer"] = sheet.Words("coupling", reducer, "coupling"), prefer.Usual.Value()
	result, faults := drive.Method.Run(pins)
	if len(faults) > 0 {
		return nil
	}
	return result
}

func texts(t *testing.T, p *part.Part) (all []string) {
	t.Helper()
	for _, text := range sheetOf(t, p, lang.UK).Flat().Texts {
		all = append(all, text.Words)
	}
	return all
}

// The figures are those of ISO 286, GOST 3325 and GOST 24643 for these sizes.
func TestAHeavyShaftHasItsTolerances(t *testing.T) {
	result := run(t, "cylindrical-2", 40, sheet.Inputs{"shaft3.d_bearing": sheet.Number(80), "shaft3.d_shoulder": sheet.Number(95)})
	require.NotNil(t, result)
	assert.Subset(t, texts(t, drawn(shafts.Build(result.Model().(*layout.Drive)))[2]), []string{
		"Ø80k6(", "+0,021", "+0,002", "0,005", "Ø0,01", "0,03",
		"Ø95r6(", "+0,073", "+0,051", "0,01", "Ø0,04",
		"25N9(", "–0,052", "0,025", "0,1",
	})
}

func TestPinnedShaftsAreDrawnAsTheyAreWorked(t *testing.T) {
	random, made := rand.New(rand.NewPCG(16, 1)), 0
	for _, c := range [...]struct {
		reducer string
		speed   float64
	}{{"cylindrical-1", 300}, {"bevel-1", 400}, {"worm-1", 50}, {"cylindrical-2", 80}} {
		var picks []*sheet.Line
		for _, s := range run(t, c.reducer, c.speed, sheet.Inputs{}).Sheets {
			picks = append(picks, slices.DeleteFunc(slices.Clone(s.Lines), func(l *sheet.Line) bool {
				return !l.Editable() || !strings.HasPrefix(l.ID(), "shaft") || l.Num < 5 || l.Num > 400
			})...)
		}
		for range 4 {
			pins := sheet.Inputs{}
			for range 3 {
				line := picks[random.IntN(len(picks))]
				pins[line.ID()] = sheet.Number(math.Round(line.Num * (0.5 + random.Float64())))
			}
			result := run(t, c.reducer, c.speed, pins)
			if result == nil || result.Model() == nil {
				continue
			}
			made++
			for _, p := range drawn(shafts.Build(result.Model().(*layout.Drive))) {
				if !t.Run(c.reducer, func(t *testing.T) { drafttest.Sound(t, sheetOf(t, p, lang.UK)) }) {
					t.Log(pins)
				}
			}
		}
	}
	assert.Greater(t, made, 5)
}

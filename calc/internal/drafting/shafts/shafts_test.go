package shafts_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/internal/drafting/drafttest"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/shafts"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/catalogs/lang"
)

func sheetOf(t *testing.T, p *part.Part, l lang.Lang) *paper.Sheet {
	t.Helper()
	stamp := drafttest.Stamp
	stamp.Lang = l
	s := p.Draw(part.Order{Stamp: stamp, Title: paper.Title{Purpose: paper.Part, Designation: p.Size, Name: p.Name}, Mate: func(int) string { return "ДМ.01.00.005" }})
	require.NotNil(t, s, "shaft %s fits no format", p.Size)
	return s
}

func drawn(parts []*part.Part) []*part.Part {
	return slices.DeleteFunc(slices.Clone(parts), func(p *part.Part) bool { return p.Draw == nil })
}

func TestEverySheetIsSoundAndComplete(t *testing.T) {
	drafttest.Each(t, 2, func(t *testing.T, d *layout.Drive) {
		made := drawn(shafts.Build(d))
		require.Len(t, made, len(d.Shafts))
		for i, p := range made {
			s := sheetOf(t, p, [...]lang.Lang{lang.UK, lang.EN}[i%2])
			drafttest.Sound(t, s)
			hasEverySize(t, &d.Shafts[i], s)
			chainIsOpen(t, s)
		}
	})
}

func hasEverySize(t *testing.T, sh *layout.Shaft, s *paper.Sheet) {
	t.Helper()
	has := func(value float64, before, field string) bool {
		return slices.ContainsFunc(s.Dimensions, func(d paper.Dimension) bool {
			return math.Abs(d.Value-value) < 1e-6 && words(d.Size.Before) == before && strings.HasPrefix(words(d.Size.Field), field)
		})
	}
	for _, step := range sh.Steps {
		middle := (step.From + step.To) / 2
		if !slices.ContainsFunc(sh.Members, func(m layout.Member) bool { return m.HubDiameter == 0 && math.Abs(m.At-middle) < m.Width/2 }) {
			assert.True(t, has(step.Diameter, "Ø", ""), "shaft %d: Ø%v", sh.Number, step.Diameter)
		}
	}
	assert.True(t, has(sh.Bearings[0].Bore, "Ø", "k6"), "shaft %d: journal", sh.Number)
	assert.Equal(t, sh.End != 0 || sh.Fan.Diameter > 0, has(sh.Bearings[0].Bore, "Ø", "h10"), "shaft %d: under the seal", sh.Number)
	for _, k := range sh.Keys {
		assert.True(t, has(k.Width, "", "N9") && has(k.Depth, "", "") && has(k.Length, "", ""), "shaft %d: keyway", sh.Number)
	}
	for _, m := range sh.Members {
		assert.True(t, m.HubDiameter > 0 || has(m.Tip, "Ø", "h") && has(m.Width, "", ""), "shaft %d: teeth", sh.Number)
	}
}

func words(p lang.Phrase) string {
	if p == nil {
		return ""
	}
	return lang.String(p, lang.EN)
}

// chainIsOpen holds that no length on the main view follows from others. That view's dimensions come first, and its lowest row is the longest.
func chainIsOpen(t *testing.T, s *paper.Sheet) {
	t.Helper()
	total := slices.MaxFunc(s.Dimensions, func(a, b paper.Dimension) int { return int((a.Value - b.Value) * 100) })
	joined := map[int]int{}
	root := func(x float64) int {
		at := int(math.Round((x - total.A.X) * 1000))
		for {
			next, ok := joined[at]
			if !ok {
				return at
			}
			at = next
		}
	}
	for _, d := range s.Dimensions {
		level := d.Kind == paper.Linear && math.Abs(d.Angle) < 1e-6 && words(d.Size.After) != "*"
		if level && d.Scale == total.Scale && d.Line.Y >= total.Line.Y && d.Line.Y < total.A.Y {
			if a, b := root(d.A.X), root(d.B.X); assert.NotEqual(t, a, b, "%s: %v closes a chain", s.Designation, d.Value) {
				joined[a] = b
			}
		}
	}
}

func TestKeysLieInTheirKeyways(t *testing.T) {
	drafttest.Each(t, 2, func(t *testing.T, d *layout.Drive) {
		parts := shafts.Build(d)
		drafttest.Apart(t, parts)
		keys := slices.DeleteFunc(parts, func(p *part.Part) bool { return p.Kind != part.Key })
		for _, sh := range d.Shafts {
			for _, k := range sh.Keys {
				at := slices.IndexFunc(sh.Steps, func(s layout.Step) bool { return s.To > k.At })
				top := sh.At(k.At).Plus(sh.KeySide().Times(sh.Steps[at].Diameter/2 - k.Depth + k.Height - 0.5))
				assert.True(t, slices.ContainsFunc(keys, func(p *part.Part) bool {
					_, holds := solid.Clash(p.Bodies[0], new(solid.Body).Add(solid.Ball(top, 0.8)), 0.1, 100)
					return holds
				}), "shaft %d: no key at %v", sh.Number, k.At)
			}
		}
	})
}

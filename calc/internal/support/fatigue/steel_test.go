package fatigue

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
)

func TestSteelFollowsThePinion(t *testing.T) {
	for _, c := range []struct {
		id, steel           string
		strength, endurance float64
	}{
		{"", "", 780, 0.43 * 780},
		{"steel1", "40ХН/induction", 920, 0.35*920 + 100},
		{"steel1", "20Х/carburised", 1000, 0.35*1000 + 100},
		{"worm_steel", "20Х/carburised", 780, 0.35*780 + 100},
		{"worm_steel", "45/normalised", 590, 0.43 * 590},
	} {
		var pinion *sheet.Line
		if c.id != "" {
			pinion = &sheet.Line{Q: &sheet.Quantity{ID: c.id}, Value: sheet.Text(c.steel)}
		}
		r := sheettest.Run(t, &sheet.Method{Terms: SteelTerms, Form: sheet.Form(), Work: func(s *sheet.Sheet) { Steel(s, pinion, c.id == "worm_steel", Service{}) }}, nil)
		assert.InDelta(t, c.strength, sheettest.Of(t, r, "sigma_b"), 1e-9, c.steel)
		assert.InDelta(t, c.endurance, sheettest.Of(t, r, "sigma_endurance"), 1e-9, c.steel)
		assert.Equal(t, strings.Contains(c.steel, "Х"), r.Line("sigma_endurance").Recalled(), "only the rule for alloy steel is recalled")
		assert.False(t, r.Line("tau_endurance").Recalled())
	}
}

package worm

import (
	"strconv"
	"strings"

	"pryvid/calc/internal/book"
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
)

// Chernavsky weighs a load diagram by the powers that suit bronze, not by those of steel teeth.
var (
	meanTorque    = Terms.Result("k_mean", "k_сер|k_mean", unit.None, "середня частка моменту", "mean torque share")
	contactWeight = Terms.Result("mu_H4", "μ_H4", unit.None, "коефіцієнт режиму вінця за контактними напруженнями", "the rim's duty factor for contact")
	bendingWeight = Terms.Result("mu_F9", "μ_F9", unit.None, "коефіцієнт режиму вінця за напруженнями згину", "the rim's duty factor for bending")

	hasDiagram = rows.NewFact("diagram", false, true)
)

// weighDiagram comes before the search, which reads its lines.
func weighDiagram(s *rows.Sheet, duty stage.Duty) {
	weighs := duty.Diagram != nil && book.Of(s.Sheet) == book.Chernavsky
	if hasDiagram.Tell(s, weighs); !weighs {
		return
	}
	terms := make([]string, len(duty.Diagram))
	for i, step := range duty.Diagram {
		number := strconv.Itoa(i + 1)
		s.Bind("k"+number, step.Torque)
		s.Bind("t"+number, step.Time)
		terms[i] = "k" + number + "#*t" + number
	}
	s.Bind("k_top", duty.Peak)
	sum := func(q *sheet.Quantity, power string) {
		s.Step(q, strings.ReplaceAll(strings.Join(terms, " + "), "#", power))
	}
	sum(meanTorque, "")
	sum(contactWeight, "^4")
	sum(bendingWeight, "^9")
}

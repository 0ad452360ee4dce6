package fatigue

import (
	"strings"

	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Material is a shaft's steel, as its sections need it.
type Material struct {
	strength float64
	carbon   bool
	// lines are those that a section's formulas read.
	lines [5]*sheet.Line
}

const usualSteel = "45/improved-235"

// Steel picks a shaft's steel and its limits. For a shaft of one piece with a
// pinion or a worm, pinion is the line of that part's steel; otherwise it is nil.
func Steel(s *sheet.Sheet, pinion *sheet.Line) *Material {
	strength := strengthOf(pinion)
	if strength.Row == nil {
		chosen := s.Choose(steel, usualSteel)
		strength = strengthOf(chosen)
		chosen.In(strength.Row, "steel")
	} else {
		s.Say(lang.T("Вал виготовляємо за одне ціле із зубчастою частиною, тому матеріал у них спільний: {0}.",
			"The shaft is of one piece with its teeth, and so of the same material: {0}.").With(pinion.Cell()))
	}
	// The grade of a carbon steel is figures alone.
	m := &Material{strength: s.Pick(ultimate, strength).Num, carbon: strings.Trim(strength.Row.Text("steel"), "0123456789") == ""}
	rule := "0.35*sigma_b + 100"
	if m.carbon {
		rule = "0.43*sigma_b"
	}
	limit := s.Derive(endurance, rule)
	limit.Pick.Reading.Recalled = !m.carbon
	m.lines = [...]*sheet.Line{
		limit,
		s.Derive(shear, "0.58*sigma_endurance"),
		s.Assume(asymmetry, 0.1).Between(0, 0.15),
		s.Assume(surface, 1.1).Between(1, 1.5),
		s.Assume(allowed, 2).Between(1.5, 2.5),
	}
	s.Say(lang.T("Напруження згину змінюються за симетричним циклом, а кручення — за віднульовим, у якому $τ_m$ = $τ_a$.",
		"Bending is fully reversed and torsion pulsates, so that $τ_m$ = $τ_a$."))
	return m
}

// strengthOf reads the ultimate strength of a gear's or a worm's steel. It has no Row for any other line.
func strengthOf(line *sheet.Line) catalogs.Reading {
	if line == nil {
		return catalogs.Reading{}
	}
	if found := catalogs.FindGearSteel(line.Text); found != nil && line.Q.ID != "worm_steel" {
		return found.Read("sigma_B")
	}
	grade, treatment, _ := strings.Cut(line.Text, "/")
	for _, row := range catalogs.WormSteels.Where("steel", grade) {
		if row.Text("treatment") == treatment {
			return row.Read("sigma_b_mpa")
		}
	}
	return catalogs.Reading{}
}

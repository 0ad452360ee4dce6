package sizing

import (
	"slices"
	"strings"

	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Family is a kind of material with the grades that the guide names, the usual one first.
type Family struct {
	sheet.Option
	Grades string
}

// Material is a pair of picks: a family, and a grade of it. Pinning either sets the other.
type Material struct {
	Kind, grade *sheet.Quantity
	families    []Family
}

// DeclareMaterial adds the pick of a family under id, and that of its grade, "material".
func DeclareMaterial(t *sheet.Terms, id, uk, en string, families ...Family) *Material {
	var kinds, grades []sheet.Option
	for _, family := range families {
		kinds = append(kinds, family.Option)
		for _, grade := range strings.Fields(family.Grades) {
			grades = append(grades, sheet.Option{ID: grade, Label: lang.Of(lang.Plain(grade)), Group: family.Label})
		}
	}
	return &Material{t.Choice(id, uk, en, sheet.Options(kinds...)), t.Choice("material", "марка матеріалу", "grade of the material", sheet.Options(grades...)), families}
}

// Pinned gives the family that the student's pins ask for, if they do.
func (m *Material) Pinned(s *sheet.Sheet) (family string, pinned bool) {
	kind, pinned := s.Input(m.Kind)
	grade, graded := s.Input(m.grade)
	if !graded {
		return kind.Text, pinned
	}
	own := m.families[slices.IndexFunc(m.families, func(f Family) bool { return slices.Contains(strings.Fields(f.Grades), grade.Text) })]
	if pinned && own.ID != kind.Text {
		(&sheet.Fault{IDs: []string{s.Prefix + m.grade.ID, s.Prefix + m.Kind.ID}, Cause: gradeOfOtherFamily.With(lang.Plain(grade.Text), m.Kind.Show(kind))}).Stop()
	}
	return own.ID, true
}

// Write picks the family, unless the pins ask for another, and its usual grade. It gives the family's line.
func (m *Material) Write(s *sheet.Sheet, auto string) *sheet.Line {
	if family, pinned := m.Pinned(s); pinned && !s.Has(m.Kind) {
		auto = family
	}
	kind := s.Choose(m.Kind, auto)
	usual, _, _ := strings.Cut(m.families[slices.IndexFunc(m.families, func(f Family) bool { return f.ID == kind.Text })].Grades, " ")
	if usual != "" {
		s.Choose(m.grade, usual)
	}
	return kind
}

// Grades offers designations, parted by spaces.
func Grades(grades string) func() []sheet.Option {
	var options []sheet.Option
	for _, grade := range strings.Fields(grades) {
		options = append(options, sheet.Option{ID: grade, Label: lang.Of(lang.Plain(grade))})
	}
	return sheet.Options(options...)
}

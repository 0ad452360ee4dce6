package engine

import (
	"slices"

	"pryvid/calc/internal/prefer"
	"pryvid/calc/sheet"
)

var rules = new(sheet.Terms)

// rulesField is the choice of rules as a diesel's form explains it.
var rulesField = func() *sheet.Quantity {
	field := rules.Flag(prefer.Given.ID, "", "")
	*field = *prefer.Given
	field.Options = sheet.Options(
		sheet.Opt(prefer.Usual.Value().Text, "за розмірами прототипу", "by the prototype's sizes"),
		sheet.Opt(prefer.Compact.Value().Text, "за відносними розмірами", "by proportions"))
	return field.Hinted("За розмірами прототипу: його власні розміри, перераховані на ваш діаметр циліндра, а решта — як у прикладах методичних вказівок. Закріплені значення не змінюються.",
		"By the prototype's sizes: its own, scaled to your bore, and the rest as in the guide's examples. Pinned values stay.")
}()

func init() {
	for _, m := range append([]*sheet.Method{Method}, Parts...) {
		offerRules(m)
	}
}

// offerRules gives a method the choice of rules, and starts its new projects with the usual ones.
func offerRules(m *sheet.Method) {
	form, work, group := m.Form, m.Work, prefer.Group
	group.Ways = []sheet.Way{{Fields: quantities{rulesField}}}
	m.Terms.Including(rules)
	m.Start = sheet.Inputs{prefer.Given.ID: prefer.Usual.Value()}
	m.Form = func(in sheet.Inputs) []sheet.Group { return append(slices.Clip(form(in)), group) }
	m.Work = func(s *sheet.Sheet) {
		work(s)
		prefer.Accept(s)
	}
}

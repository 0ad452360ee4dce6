package project

import (
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Report is a result in the public JSON form: ok, values, checks, advice and warnings,
// and own if any line is worked by an own formula.
func Report(r *sheet.Result, l lang.Lang) sheet.Value {
	var warnings []sheet.Value
	for _, warning := range Warnings(r) {
		warnings = append(warnings, sheet.Text(warning.In(l)))
	}
	byRole := func(role sheet.Role) sheet.Value {
		return byID(r.Where(func(line *sheet.Line) bool { return line.Role == role }))
	}
	keys := []string{"ok", "values", "checks", "advice", "warnings"}
	items := []sheet.Value{sheet.Flag(r.OK()), byID(r.Where((*sheet.Line).HasValue)), byRole(sheet.RoleCheck), byRole(sheet.RoleAdvice), sheet.List(warnings...)}
	own := sheet.Inputs{}
	for _, line := range r.Where((*sheet.Line).Own) {
		own[line.ID()] = sheet.Own(line.Formula)
	}
	if len(own) > 0 {
		keys, items = append(keys, "own"), append(items, Sorted(own))
	}
	return sheet.Record(keys, items)
}

// byID keeps the first of the lines that share an id, as a fed given does with its source.
func byID(lines []*sheet.Line) sheet.Value {
	var ids []string
	var values []sheet.Value
	seen := map[string]bool{}
	for _, line := range lines {
		if id := line.ID(); !seen[id] {
			seen[id] = true
			ids, values = append(ids, id), append(values, line.Value)
		}
	}
	return sheet.Record(ids, values)
}

// Warnings lists what deserves a look though it fails no check, each led by its id.
func Warnings(r *sheet.Result) []lang.Text {
	var warnings []lang.Text
	for _, id := range r.Unused() {
		warnings = append(warnings, lang.Join(": ", lang.Plain(id), sheet.UnusedNotice))
	}
	for line := range r.Lines() {
		if line.Role == sheet.RoleWarning {
			warnings = append(warnings, line.Note)
		} else if caution := line.Caution(); !caution.Empty() {
			warnings = append(warnings, lang.Join(": ", lang.Plain(line.ID()), caution))
		}
	}
	return warnings
}

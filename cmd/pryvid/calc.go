package main

import (
	"fmt"

	"pryvid/app/drawings/settings"
	"pryvid/app/plaintext"
	"pryvid/calc/drawings"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func calc(c *call, p project.Project) (bool, error) {
	result, err := c.work(p)
	if err != nil {
		return false, err
	}
	return result.OK(), c.answer(
		func() sheet.Value { return project.Report(result, c.lang) },
		func() string { return plaintext.StepsWith(result, c.lang, specifications(p, result)...) },
	)
}

// specifications are the drawings' lists of parts. A fault in the drawings' settings leaves the prefix at its default.
func specifications(p project.Project, result *sheet.Result) (tables []plaintext.Titled) {
	own, _ := settings.Read(p.Extra[settings.Key])
	for _, list := range drawings.Lists(result, own.Text(settings.Prefix)) {
		title := lang.T("Специфікація: {0} {1}", "Specification: {0} {1}").With(list.Name, lang.Plain(list.Designation))
		tables = append(tables, plaintext.Titled{Title: title, Table: list.Table})
	}
	return tables
}

// work runs the project, and warns of inputs that had no effect.
func (c *call) work(p project.Project) (*sheet.Result, error) {
	result, faults := p.Run()
	if faults != nil {
		return nil, faults
	}
	for _, id := range result.Unused() {
		if _, err := fmt.Fprintf(c.stderr, "%s: %s\n", id, sheet.UnusedNotice.In(c.lang)); err != nil {
			return nil, err
		}
	}
	return result, nil
}

package compose

import (
	"slices"

	"pryvid/app/note/internal/doc"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func (c *composer) conclusions() {
	c.unnumbered("Висновки", "Conclusions")
	c.lead(lang.T("У роботі здобуто такі основні результати.", "The main results of the work are these."))
	for _, chapter := range c.result.Chapters() {
		if results := c.mainResults(chapter); results != nil {
			c.say("{0}: {1}.", "{0}: {1}.", chapter.Title, lang.Join("; ", results...))
		}
	}
	c.judgement()
	for i, list := range c.lists {
		c.say("Склад виробу «{0}» наведено в таблиці\u00a0{1}.1.", "Table\u00a0{1}.1 lists the parts of the “{0}”.", list.Name, c.appendix(i))
	}
	c.own("conclusions")
	if c.starred {
		c.say("Примітка. Зірочкою (*) позначено довідкові значення та залежності, які не звірено з першоджерелом.",
			"Note. An asterisk (*) marks reference figures and rules that have not been checked against their source.")
	}
}

// judgement says that the design meets the assignment only if nothing at all is unmet.
func (c *composer) judgement() {
	failed, unheeded, warned := c.result.Where((*sheet.Line).Failed), c.result.Where((*sheet.Line).Unheeded), c.result.Warned()
	switch {
	case failed != nil:
		c.paragraph(doc.Failure, lang.T("Конструкція не задовольняє таких умов і потребує доопрацювання:", "The design fails these conditions, and needs more work:"))
		c.outcomes(failed)
	case c.result.Where(func(l *sheet.Line) bool { return l.Role == sheet.RoleCheck }) == nil:
	case unheeded == nil && warned == nil:
		c.say("Усі перевірені умови працездатності виконуються, отже конструкція відповідає завданню.", "Every condition that was checked holds, so the design meets the assignment.")
	default:
		c.say("Обов’язкові умови працездатності виконуються, проте до конструкції є зауваження.", "The required conditions hold, but with reservations.")
	}
	if unheeded != nil {
		c.lead(lang.T("Не дотримано таких рекомендацій:", "These recommendations are not met:"))
		c.outcomes(unheeded)
	}
	if warned != nil {
		c.lead(lang.T("Слід зважити на такі застереження.", "These warnings stand."))
	}
	for _, line := range warned {
		c.paragraph(doc.Body, lang.Join(". ", lang.Capital(whereabouts(line)), line.Warning()))
	}
}

// whereabouts names the part that a line is about, or on the first sheet its subsection.
func whereabouts(line *sheet.Line) lang.Text {
	place := line.Sheet.Subject()
	for _, earlier := range line.Sheet.Lines[:slices.Index(line.Sheet.Lines, line)] {
		if earlier.Role == sheet.RoleHeading && line.Sheet.Prefix == "" {
			place = earlier.Note
		}
	}
	return place
}

// outcomes lists conditions that do not hold, each with how far it is missed.
func (c *composer) outcomes(lines []*sheet.Line) {
	var items []lang.Phrase
	for _, line := range lines {
		items = append(items, lang.Join(" — ", placed(line, line.Q.Name), line.Outcome()))
	}
	c.list(items)
}

// mainResults says which part each belongs to where a chapter has several of a kind, as of bearings.
func (c *composer) mainResults(chapter sheet.Chapter) []lang.Phrase {
	var main []*sheet.Line
	for _, section := range chapter.Sections {
		main = append(main, slices.DeleteFunc(slices.Clone(section.Lines), func(l *sheet.Line) bool { return !l.Main })...)
	}
	var results []lang.Phrase
	for _, line := range main {
		if slices.ContainsFunc(main, func(other *sheet.Line) bool { return other != line && other.Q.ID == line.Q.ID }) {
			results = append(results, placed(line, c.named(line)))
		} else {
			results = append(results, c.named(line))
		}
	}
	return results
}

// placed follows a text with the part of the project that its line is about.
func placed(line *sheet.Line, text lang.Phrase) lang.Phrase {
	if line.Sheet.Prefix == "" {
		return text
	}
	return lang.T("{0} ({1})", "{0} ({1})").With(text, lowered{line.Sheet.Subject()})
}

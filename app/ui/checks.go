package ui

import (
	"math"
	"slices"

	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// checks lists what is unmet always, and the rest when it is opened. A condition
// leads to its step.
func (r *root) checks() *node {
	if r.work.review.practice {
		return nil
	}
	open := r.work.isOpen(checksFold, false)
	if !open {
		return r.checkList(false)
	}
	list, _ := r.cached(checksFold, false, false, func() *node { return r.checkList(true) })
	return list
}

func (r *root) checkList(open bool) *node {
	list, count, warned := el("ul", "list"), 0, r.work.Result.Warned()
	for _, chapter := range r.work.chapters {
		title := el("li", "divider", r.say(chapter.Title))
		for _, section := range chapter.Sections {
			for _, line := range section.Lines {
				if slices.Contains(warned, line) {
					list.Add(title, r.warningRow(lang.Capital(line.Sheet.Subject()), line.Warning()))
					title = nil
				}
				if !line.Judges() {
					continue
				}
				if count++; open || !line.On() {
					list.Add(title, r.checkRow(line, section))
					title = nil
				}
			}
		}
	}
	for _, id := range r.work.Result.Unused() {
		list.Add(r.warningRow(lang.Plain(id), sheet.UnusedNotice))
	}
	if count == 0 && r.work.Result.Reservations().Empty() {
		return el("template", "")
	}
	heading := fold("h2", open, toggleFold, checksFold, el("span", "fold-text", r.t("Перевірки й запаси", "Checks and margins")), el("span", "count", r.say(lang.Exact(count))))
	return el("section", "card checks", heading, list)
}

func mood(line *sheet.Line) (class string, glyph icon) {
	switch {
	case line.On():
		return "pass", iconPass
	case line.Failed():
		return "fail", iconFail
	}
	return "warn", iconAlert
}

func (r *root) checkRow(line *sheet.Line, section sheet.Section) *node {
	class, glyph := mood(line)
	where := section.Title
	if about := line.Sheet.About; line.Sheet.Prefix != "" && !about.Empty() {
		where = lang.Capital(about)
	}
	detail := el("span", "", r.say(where))
	if !line.On() {
		detail.Add(el("span", "row-meta", r.say(lang.Capital(line.Outcome())), r.t(". ", ". "), r.say(line.Remedy())))
	} else if line.Tolerated() {
		detail.Add(el("span", "row-meta", r.say(lang.Capital(line.Outcome()))))
	}
	item := row(showCheck, line.ID(), glyph, r.say(lang.Capital(line.Q.Name)), detail)
	if margin, ok := line.Reserve(); ok {
		percent := lang.Number(math.Round(1000*margin)/10, 2, r.lang) + "\u00a0%"
		if margin > 0 {
			percent = "+" + percent
		}
		item.Add(el("span", "margin", r.say(lang.Plain(percent))))
	}
	return el("li", class, item).Set("data-check", line.ID())
}

func (r *root) warningRow(about lang.Phrase, warning lang.Text) *node {
	text := el("span", "row-text", el("span", "row-detail", r.say(about), el("span", "row-meta", r.say(warning))))
	return el("li", "warn", el("div", "row", iconAlert.node(), text))
}

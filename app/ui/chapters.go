package ui

import (
	"slices"

	"pryvid/calc/review"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

var (
	showCheck = action{"show-check"}
	toggleAll = action{"fold-all"}
)

func init() {
	showCheck.define(func(r *root, id, _ string) { r.jump(r.work.Result.Verdict(id), r.here()) })
	toggleAll.define(func(r *root, title, _ string) {
		for _, chapter := range r.work.chapters {
			if chapterKey(chapter) != title {
				continue
			}
			open := !r.allOpen(chapter)
			for _, section := range chapter.Sections {
				r.work.open[sectionKey(chapter, section)] = open
			}
		}
	})
}

// Folds are known by their titles, so that they stay open as a design changes.
func chapterKey(c sheet.Chapter) string { return c.Title.In(lang.EN) }

func sectionKey(c sheet.Chapter, s sheet.Section) string {
	return chapterKey(c) + " / " + s.Title.In(lang.EN)
}

func anchor(line *sheet.Line) string {
	if line.Judges() {
		return "check-" + line.ID()
	}
	return "line-" + line.ID()
}

func inForm(line *sheet.Line, fields []string) bool {
	return line.Role == sheet.RoleGiven && line.Sheet.Prefix == "" && slices.Contains(fields, line.Q.ID)
}

// shown leaves out the lines that the form or a table shows.
func (r *root) shown(section sheet.Section) []*sheet.Line {
	fields := sheet.FieldIDs(r.work.Groups)
	return slices.DeleteFunc(slices.Clone(section.Lines), func(line *sheet.Line) bool {
		elsewhere := line.Tabulated || inForm(line, fields)
		return elsewhere && r.work.finding(line) == nil
	})
}

func (r *root) allOpen(chapter sheet.Chapter) bool {
	return !slices.ContainsFunc(chapter.Sections, func(s sheet.Section) bool {
		return !s.Title.Empty() && !r.work.open[sectionKey(chapter, s)] && len(r.shown(s)) > 0
	})
}

// chapters draws only what is open: a whole drive is too long for an older phone.
func (r *root) chapters() []*node {
	chapters := r.work.chapters
	nodes := make([]*node, len(chapters))
	for i, chapter := range chapters {
		key := chapterKey(chapter)
		open := r.work.isOpen(key, len(chapters) == 1)
		draw := func() *node { return r.chapterHeading(i, chapter, open) }
		var heading *node
		if open || r.work.review.on {
			heading = draw()
		} else {
			heading, _ = r.cached(itoa(i)+key, false, false, draw)
		}
		if nodes[i] = el("section", "card chapter", heading).Keep(); open {
			nodes[i].Add(r.sections(i, chapter)...)
		}
	}
	return nodes
}

func linesOf(chapter sheet.Chapter) (lines []*sheet.Line) {
	for _, section := range chapter.Sections {
		lines = append(lines, section.Lines...)
	}
	return lines
}

func (r *root) chapterHeading(index int, chapter sheet.Chapter, open bool) *node {
	lines := linesOf(chapter)
	title := el("span", "fold-text", r.say(chapter.Title))
	if main := slices.DeleteFunc(slices.Clone(lines), func(l *sheet.Line) bool { return !l.Main }); !open && index > 0 {
		title.Add(r.sizes(main[:min(len(main), 4)]))
	}
	return fold("h2", open, toggleFold, chapterKey(chapter), el("span", "number", r.say(lang.Exact(index+1))), title, r.flags(lines))
}

// flags mark a fold that holds a failure, a warning or a pin.
func (r *root) flags(lines []*sheet.Line) *node {
	flags := el("span", "flags")
	flag := func(class string, glyph icon, label string, has func(*sheet.Line) bool) {
		if slices.ContainsFunc(lines, has) {
			flags.Add(el("span", class, glyph.node()).Set("role", "img").Set("aria-label", label))
		}
	}
	flag("pinned", iconPin, r.s("є закріплені значення", "has pins"), func(l *sheet.Line) bool { return l.Pinned() || l.Own() })
	flag("warn", iconAlert, r.s("є застереження", "has a warning"), func(l *sheet.Line) bool {
		return l.Role == sheet.RoleWarning || l.Role == sheet.RoleAdvice && !l.On() || l.Pinned() && !l.Caution().Empty()
	})
	flag("fail", iconFail, r.s("перевірку не виконано", "a check fails"), (*sheet.Line).Failed)
	flag("fail", iconEdit, r.s("тут є ваша помилка", "has a slip of yours"), func(l *sheet.Line) bool {
		f := r.work.finding(l)
		return f != nil && f.Status == review.Wrong
	})
	return flags
}

func (r *root) sections(index int, chapter sheet.Chapter) []*node {
	const short = 30
	length := len(linesOf(chapter))
	var nodes []*node
	for i, section := range chapter.Sections {
		lines := r.shown(section)
		if len(lines) == 0 {
			continue
		}
		key := sectionKey(chapter, section)
		headed := !section.Title.Empty() && (len(chapter.Sections) > 1 || section.Title.In(r.lang) != chapter.Title.In(r.lang))
		open := !headed || r.work.isOpen(key, length <= short)
		box := el("section", "section")
		if headed {
			box.Add(fold("h3", open, toggleFold, key, el("span", "fold-text", r.say(section.Title)), r.flags(section.Lines)))
		}
		if open {
			body := el("div", "lines").Keep().Set(linesAttr, join(itoa(index), itoa(i)))
			for _, line := range lines {
				body.Add(r.line(line))
			}
			box.Add(body)
		}
		nodes = append(nodes, box)
	}
	if len(nodes) > 2 {
		label := r.t("Розгорнути все", "Open all")
		if r.allOpen(chapter) {
			label = r.t("Згорнути все", "Close all")
		}
		nodes = append(nodes, button("fold-all", toggleAll, chapterKey(chapter), label))
	}
	return nodes
}

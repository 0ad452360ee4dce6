// Package compose turns a worked project into the text of its note.
package compose

import (
	"cmp"
	"strconv"
	"strings"

	"pryvid/app/note/internal/doc"
	"pryvid/app/note/settings"
	"pryvid/calc/drawings"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

type composer struct {
	result   *sheet.Result
	settings settings.Settings
	lang     lang.Lang
	blocks   []doc.Block

	// chapter is the number of the current section, and the rest count within it.
	chapter, sections, formulas, tables, figures int
	// numbers gives each formula, by its symbols, the number that it had when first used.
	numbers map[string]string
	// explained holds the symbols that have had a legend, each with its meaning.
	explained map[string]bool
	sources   []string
	// digest is the state of a concise note.
	digest     *digest
	appendices []appendix
	account    drawings.Account
}

// Note writes the note of a project with this name, whose drawings' designations start with the prefix.
func Note(result *sheet.Result, name, prefix string, s settings.Settings, l lang.Lang, progress func(done float64)) *doc.Document {
	c := &composer{result: result, settings: s, lang: l, numbers: map[string]string{}, explained: map[string]bool{}}
	c.account = drawings.Describe(result, prefix)
	c.planAppendices(drawings.Lists(result, prefix))
	c.number(c.book())
	topic := cmp.Or(s.Text("topic"), strings.Join(strings.Fields(settings.Printable(name)), " "), result.Method.Title.In(l))
	d := &doc.Document{
		Lang: l, Name: topic, Author: s.Text("student"), Page: page(s), Stamp: c.stamp(topic), Title: c.titlePage(topic),
		ContentsTitle: c.s("Зміст", "Contents"),
	}
	c.assignment(topic)
	d.Assignment, c.blocks = c.blocks, nil

	c.introduction(topic)
	c.ownSections("before")
	chapters := c.calculations()
	for i, chapter := range chapters {
		progress(float64(i) / float64(len(chapters)))
		c.startChapter(chapter.Title)
		c.calculation(chapter)
	}
	c.design()
	c.ownSections("after")
	c.conclusions(topic)
	c.bibliography()
	c.writeAppendices()
	d.Body = c.blocks
	d.ContentsDepth = contentsDepth(d)
	return d
}

func page(s settings.Settings) doc.Page {
	p := doc.Page{
		Framed: s.Framed(), FontSize: s.Value(settings.FontSize).Num, Spacing: s.Value(settings.Spacing).Num, Indent: 12.5,
		Left: s.Value(settings.Left).Num, Right: s.Value(settings.Right).Num, Top: s.Value(settings.Top).Num, Bottom: s.Value(settings.Bottom).Num,
	}
	if p.Framed {
		p.Indent = 15
	}
	return p
}

func (c *composer) s(uk, en string) string { return lang.T(uk, en).In(c.lang) }

func (c *composer) add(b doc.Block) {
	if p, ok := b.(doc.Paragraph); ok {
		p.Text = tied(p.Text)
		b = p
	}
	c.blocks = append(c.blocks, b)
}

func (c *composer) paragraph(style doc.Style, text lang.Phrase) {
	c.add(doc.Paragraph{Style: style, Text: text.Spans(c.lang)})
}

func (c *composer) say(uk, en string, args ...lang.Phrase) {
	c.paragraph(doc.Body, lang.T(uk, en).With(args...))
}

// lead is a sentence that stays with what it leads into.
func (c *composer) lead(text lang.Phrase) {
	c.add(doc.Paragraph{Text: text.Spans(c.lang), Leads: true})
}

// list sets items with dashes, semicolons and a last full stop.
func (c *composer) list(items []lang.Phrase) {
	for i, item := range items {
		c.paragraph(doc.Item, lang.Join("", lang.Plain("–\u00a0"), item, ending(i, len(items))))
	}
}

func ending(i, count int) lang.Plain {
	if i == count-1 {
		return "."
	}
	return ";"
}

func (c *composer) unnumbered(uk, en string) {
	c.add(doc.Heading{Level: 1, Text: lang.T(uk, en).Spans(c.lang)})
}

func (c *composer) startChapter(title lang.Phrase) {
	c.chapter++
	c.sections, c.formulas, c.tables, c.figures = 0, 0, 0, 0
	c.add(doc.Heading{Level: 1, Number: strconv.Itoa(c.chapter), Text: title.Spans(c.lang)})
}

// next numbers one more thing within the section: "2.3".
func (c *composer) next(counter *int) string {
	*counter++
	return strconv.Itoa(c.chapter) + "." + strconv.Itoa(*counter)
}

// own adds the student's text of a place, and reports whether there was any.
func (c *composer) own(place string) (found bool) {
	for _, section := range c.settings.Sections {
		if section.Place == place {
			found = c.ownText(section.Text) || found
		}
	}
	return found
}

func (c *composer) ownText(text string) (found bool) {
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); line != "" {
			c.blocks = append(c.blocks, doc.Paragraph{Text: doc.Text{{Text: line}}})
			found = true
		}
	}
	return found
}

func (c *composer) ownSections(place string) {
	for _, section := range c.settings.Sections {
		if section.Place == place && strings.TrimSpace(section.Text) != "" {
			c.startChapter(lang.Plain(cmp.Or(section.Title, c.s("Додаткові відомості", "Further matters"))))
			c.ownText(section.Text)
		}
	}
}

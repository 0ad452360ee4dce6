package ui

import (
	"slices"
	"strings"

	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

var typeFilter = action{"filter"}

func init() { typeFilter.define(func(r *root, _, text string) { r.filter = text }) }

func (r *root) catalogs() *node {
	page := el("main", "page")
	var list *node
	tables := catalogs.All()
	for i, table := range tables {
		if i == 0 || table.Topic != tables[i-1].Topic {
			list = el("ul", "card list")
			page.Add(block(r.say(table.Topic.Title()), list))
		}
		list.Add(el("li", "", row(goTo, catalogPlace+table.ID, iconTable, r.say(table.Title), r.say(table.Source))))
	}
	return el("div", "screen", r.bar(homePlace, r.t("Каталоги й таблиці", "Catalogues and tables")), page)
}

func (r *root) catalog(id string) *node {
	const most, few = 150, 15
	tables := catalogs.All()
	at := slices.IndexFunc(tables, func(t *catalogs.Table) bool { return t.ID == id })
	if at < 0 {
		return r.catalogs()
	}
	table := tables[at]
	var search, more *node
	if len(table.Rows()) > few {
		label := r.s("Пошук у таблиці", "Search the table")
		search = el("div", "control", r.textField("filter", typeFilter, "", r.filter).Set("name", "filter").Set("placeholder", label).Set("aria-label", label))
	}
	rows := slices.DeleteFunc(slices.Clone(table.Rows()), func(row catalogs.Row) bool { return !r.matches(&row) })
	if len(rows) > most || len(rows) == 0 {
		more = el("p", "hint", r.t("Показано рядків: {0} із {1}. Уточніть пошук.", "Rows shown: {0} of {1}. Refine the search.", lang.Exact(min(len(rows), most)), lang.Exact(len(table.Rows()))))
	}
	view := tableView{rows: rows[:min(len(rows), most)], inUse: -1}
	return el("div", "screen", r.bar(catalogsPlace, r.t("Каталог", "Catalogue")), el("main", "page",
		el("h2", "page-title", r.say(table.Title)), r.provenance(table), search, el("div", "card", r.catalogTable(table, view)), more))
}

// matches wants every word of the search in some cell of the row.
func (r *root) matches(row *catalogs.Row) bool {
	for _, word := range strings.Fields(r.filter) {
		found := slices.ContainsFunc(row.Table.Columns, func(c catalogs.Column) bool {
			return strings.Contains(lang.Fold(lang.String(row.Cell(c.Key), r.lang)), lang.Fold(word))
		})
		if !found {
			return false
		}
	}
	return true
}

func (r *root) provenance(table *catalogs.Table) *node {
	return el("p", "hint", r.t("Джерело: {0}. ", "Source: {0}. ", table.Source), r.say(table.Note))
}

// tableView is the part of a catalogue to show.
type tableView struct {
	rows []catalogs.Row
	// inUse is the index of the row to highlight, or −1.
	inUse int
	// lead is a column to bring next to the first, and control dresses its cells.
	lead    string
	control func(*catalogs.Row, *node) *node
}

func (r *root) catalogTable(table *catalogs.Table, view tableView) *node {
	columns := slices.Clone(table.Columns)
	if at := slices.IndexFunc(columns, func(c catalogs.Column) bool { return c.Key == view.lead }); at > 2 {
		lead := columns[at]
		columns = slices.Insert(slices.Delete(columns, at, at+1), 1, lead)
	}
	head, body := el("tr", ""), el("tbody", "")
	for _, column := range columns {
		head.Add(el("th", "", r.say(column.Head)).Set("scope", "col"))
	}
	head.Add(el("th", "", r.t("Достовірність", "Confidence")).Set("scope", "col"))
	for i := range view.rows {
		row := &view.rows[i]
		line := el("tr", "").SetIf(row.Index == view.inUse, "class", "chosen").SetIf(row.Index == view.inUse, "aria-current", "true")
		for _, column := range columns {
			content := r.say(row.Cell(column.Key))
			if column.Key == view.lead {
				content = view.control(row, content)
			}
			line.Add(el("td", "", content))
		}
		class := "confidence"
		if row.Confidence == catalogs.Recalled {
			class = "confidence recalled"
		}
		body.Add(line.Add(el("td", class, r.say(attestation(row)))))
	}
	return scroller(table.Title.In(r.lang), el("table", "catalog", el("thead", "", head), body))
}

// attestation is a row's confidence, and that of any cells that differ from it.
func attestation(row *catalogs.Row) lang.Text {
	var apart []lang.Phrase
	for _, column := range row.Table.Columns {
		if row.ConfidenceOf(column.Key) != row.Confidence {
			apart = append(apart, column.Head)
		}
	}
	if apart == nil {
		return row.Confidence.Label()
	}
	return lang.T("{0}; {1}: {2}", "{0}; {1}: {2}").With(row.Confidence.Label(), catalogs.OneSource.Label(), lang.Join("; ", apart...))
}

package ui

import (
	"strings"

	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

const (
	gridField = "grid-cells"
	// mostRowsShown is how many rows of a grid get fields. A longer one is edited as text.
	mostRowsShown = 16
)

var rowCount = lang.T("Рядків: {0}", "Rows: {0}")

// These take the id of a grid.
var (
	openGrid  = action{"paste-grid"}
	typeGrid  = action{"grid-text"}
	takeGrid  = action{"take-grid"}
	clearGrid = action{"clear-grid"}
)

func init() {
	openGrid.define(func(r *root, id, _ string) {
		q := r.work.Quantity(id)
		r.work.cells = r.gridText(q, r.work.Draft.Inputs[id].Items())
		r.openDialog(func() *node { return r.gridDialog(id, q) })
	})
	typeGrid.defineForDialog(func(r *root, _, text string) { r.work.cells = text })
	takeGrid.define(func(r *root, id, _ string) {
		if grid, problem := project.PastedGrid(r.work.Quantity(id), r.work.cells); problem.Empty() {
			r.set(id, grid)
			r.closeDialog()
			r.focusField(id)
		}
	})
	clearGrid.define(func(r *root, id, _ string) {
		w := r.work
		r.set(id, sheet.Value{})
		r.tellWithUndo(lang.T("Таблицю прибрано.", "The table is removed."), func() { r.changed(r.work == w, w.Undo) })
	})
}

// gridText writes rows as they can be pasted back.
func (r *root) gridText(q *sheet.Quantity, rows []sheet.Value) string {
	if len(rows) == 0 {
		return ""
	}
	lines := []string{gridHead(q)}
	for _, row := range rows {
		cells := make([]string, len(q.Columns))
		for c := range cells {
			cells[c] = r.typedText(q.Cell(row, c))
		}
		lines = append(lines, strings.Join(cells, "; "))
	}
	return strings.Join(lines, "\n")
}

func gridHead(q *sheet.Quantity) string {
	ids := make([]string, len(q.Columns))
	for c, column := range q.Columns {
		ids[c] = column.ID
	}
	return strings.Join(ids, "; ")
}

func (r *root) pasteGridButton(id string, filled bool) *node {
	label := r.t("Вставити таблицю", "Paste a table")
	if filled {
		label = r.t("Змінити", "Change")
	}
	return button("button", openGrid, id, iconTable.node(), label)
}

// longGrid stands for a grid that has too many rows to show.
func (r *root) longGrid(id string, q *sheet.Quantity, rows []sheet.Value) *node {
	buttons := el("div", "buttons", r.pasteGridButton(id, len(rows) > 0).Set("id", fieldID(id)))
	if len(rows) == 0 {
		return el("div", "stack", nil, buttons)
	}
	return el("div", "stack", r.gridPreview(q, rows), buttons.Add(button("button", clearGrid, id, iconClose.node(), r.t("Прибрати", "Remove"))))
}

// gridPreview counts the rows, and shows the first few and the last.
func (r *root) gridPreview(q *sheet.Quantity, rows []sheet.Value) *node {
	const firstShown = 3
	table := sheet.Table{Head: []lang.Phrase{lang.T("№", "No.")}}
	for _, column := range q.Columns {
		table.Head = append(table.Head, sheet.WithUnit(column.Symbol, column))
	}
	for i, row := range rows {
		if i >= firstShown && i < len(rows)-1 {
			continue
		}
		cells := []lang.Phrase{lang.Exact(i + 1)}
		for c := range q.Columns {
			cells = append(cells, lang.Plain(r.typedText(q.Cell(row, c))))
		}
		table.Rows = append(table.Rows, cells)
	}
	return el("div", "stack grid-preview", el("p", "caption", r.say(rowCount.With(lang.Exact(len(rows))))), scroller(q.Name.In(r.lang), r.table(table)))
}

func (r *root) gridDialog(id string, q *sheet.Quantity) *node {
	text := r.work.cells
	r.texts[gridField] = text
	area := el("textarea", "").Keep().Set("id", gridField).Set("name", gridField).Set("rows", "5").Set("wrap", "off").Set("spellcheck", "false").
		Set("placeholder", gridHead(q)).Set("data-type", typeGrid.name)
	grid, problem := project.PastedGrid(q, text)
	var read *node
	switch {
	case problem.Empty():
		read = r.gridPreview(q, grid.Items())
	case strings.TrimSpace(text) == "":
		read = r.sentence("hint", q.Hint)
	default:
		read = r.sentence("status fail", lang.Capital(problem))
	}
	return r.panel(r.say(lang.Capital(q.Name)),
		labelledField("field wide", r.t("Вставте клітинки: стовпцем чи рядком, із заголовком чи без", "Paste cells: down or across, with a header or without"), area),
		el("div", "", read).Keep().Set("role", "status"),
		el("div", "buttons", button("button primary", takeGrid, id, r.t("Узяти таблицю", "Take the table")).SetIf(!problem.Empty(), "disabled", "true")))
}

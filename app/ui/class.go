package ui

import (
	"errors"

	"pryvid/app/internal/browser"
	"pryvid/app/internal/job"
	"pryvid/app/internal/markup"
	"pryvid/app/note/settings"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

var (
	openClass   = action{"class"}
	typeTable   = action{"table"}
	workClass   = action{"work-class"}
	chooseTable = action{"choose-table"}
	chooseTab   = action{"choose-tab"}
	saveAnswers = action{"save-answers"}
	packClass   = action{"pack-class"}
)

// tableFile is the id of the hidden input that takes a table of variants.
const tableFile = "table-file"

// class is the state of working a whole class.
type class struct {
	// pasted is the field's text, and sample what it shows while empty.
	pasted, sample string
	problem        lang.Text
	// table is what was last worked. If it is a workbook of several tables, sheet is the chosen of its sheets.
	table   []byte
	sheet   string
	sheets  []string
	answers *reply[job.Answers]
}

func init() {
	openClass.define(func(r *root, _, _ string) {
		state := r.work.class
		state.forget()
		r.openTool(r.classDialog)
		// The field can do without its sample, so a failure is left for the work itself to report.
		ask(r, job.SampleTable, job.Order[struct{}]{Project: r.work.Kept}, func(table reply[string]) { state.sample = table.Value }, func(job.Message) {})
	})
	typeTable.define(func(r *root, _, text string) { r.work.class.pasted = text })
	workClass.define(func(r *root, _, _ string) { r.workClass([]byte(r.work.class.pasted)) })
	chooseTable.define(func(*root, string, string) { browser.Activate("#" + tableFile) })
	chooseTab.define(func(r *root, name, _ string) { r.workSheet(name) })
	saveAnswers.define(func(r *root, ending, _ string) {
		if answers := r.work.class.answers; answers != nil {
			mime, file := "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", answers.Value.Workbook
			if ending == ".csv" {
				mime, file = "text/csv", answers.Value.CSV
			}
			r.dropTask()
			r.saveFile(r.classFile(r.s("відповіді", "answers"), ending), mime, answers.File.Part(file, mime))
		}
	})
	packClass.define(func(r *root, ending, _ string) { r.packClass(job.Ending(ending)) })
}

func (c *class) forget() { *c = class{pasted: c.pasted, sample: c.sample} }

func (r *root) classFile(what, ending string) string {
	return fileName(r.projectName()+" "+r.work.class.sheet, " "+what+ending)
}

func (r *root) tableChosen(input browser.Control) {
	w := r.work
	browser.ReadChosenFile(input.Value, job.MaxTableBytes, func(_ string, data []byte, err error) {
		r.update(func() {
			switch {
			case r.work != w, errors.Is(err, browser.ErrNoFile):
			case errors.Is(err, browser.ErrTooLarge):
				r.refuseTable(lang.T("Таблиця завелика: допустимо до 10 МБ.", "The table is too large: the limit is 10 MB."))
			case err != nil:
				r.refuseTable(unreadFile)
			default:
				r.workClass(data)
			}
		})
	})
}

func (r *root) refuseTable(problem lang.Text) {
	r.dropTask()
	r.work.class.forget()
	r.work.class.problem = problem
}

func (r *root) workClass(table []byte) {
	r.work.class.forget()
	r.work.class.table = table
	r.workSheet("")
}

func (r *root) workSheet(name string) {
	state := r.work.class
	state.sheet, state.answers = name, nil
	launch(r, job.Class, r.classOrder(""), func(answers reply[job.Answers]) {
		if state.answers = &answers; answers.Value.Sheets != nil {
			state.sheets = answers.Value.Sheets
		}
	})
}

func (r *root) classOrder(note job.Ending) job.Order[job.ClassChoice] {
	p := r.work.Kept.Clone()
	p.Extra[settings.Key] = r.noteRecord()
	return job.Order[job.ClassChoice]{Project: p, Args: job.ClassChoice{Sheet: r.work.class.sheet, Note: note}, File: r.work.class.table}
}

func (r *root) packClass(note job.Ending) {
	name := r.classFile(r.s("варіанти", "variants"), ".zip")
	if shown := r.work.class.answers; shown != nil && !r.busy() {
		launch(r, job.ClassArchive, r.classOrder(note), func(zip reply[job.Answers]) {
			shown.Value.Archive = zip.Value.Archive
			r.saveFile(name, "application/zip", zip.File)
		})
	}
}

func (r *root) classDialog() *node {
	state := r.work.class
	r.texts["table"] = state.pasted
	area := el("textarea", "").Keep().Set("id", "table").Set("name", "table").Set("rows", "5").Set("wrap", "off").Set("spellcheck", "false").
		Set("placeholder", state.sample).Set("data-type", typeTable.name)
	var question, sheets, answers, preview *node
	doing := lang.T("Розраховуємо варіанти…", "Working the variants…")
	if state.sheets != nil {
		sheets = el("div", "chips")
		for _, name := range state.sheets {
			sheets.Add(toggle("chip", name == state.sheet, chooseTab, name, markup.Text(name)))
		}
	}
	if a := state.answers; a != nil && a.Value.Sheets != nil {
		question = el("div", "", trusted(a.Value.Summary)).Set("role", "status")
	} else if a != nil {
		answers, preview, doing = r.answers(&a.Value), r.answersCorner(&a.Value), lang.T("Збираємо архів…", "Packing the archive…")
	}
	return r.panel(r.t("Варіанти для всієї групи", "A whole class"),
		el("p", "hint", r.t("Кожен варіант таблиці замінює вихідні дані цього проєкту. Варіанти можуть іти в рядках або в стовпцях. Величини назвіть позначеннями, можна з одиницями: «F,\u00a0кН». Решта, як-от прізвища, перейде у відповіді.",
			"Each variant of the table is laid over this project's givens. They may run down or across. Name the quantities by symbol, with a unit if you like: “F,\u00a0kN”. The rest, such as names, passes through.")),
		labelledField("field wide", r.t("Вставте клітинки з електронної таблиці", "Paste cells from a spreadsheet"), area),
		el("div", "formats two", button("button", chooseTable, "", iconOpen.node(), r.t("Excel чи CSV", "Excel or CSV")),
			button("button primary", workClass, "", r.t("Розрахувати", "Work them")).SetIf(state.pasted == "", "disabled", "true")),
		fileInput(tableFile), question, sheets, answers, r.taskView(doing, r.sentence("status fail", state.problem)), preview)
}

func (r *root) answers(a *job.Answers) *node {
	box := el("div", "stack answers", trusted(a.Summary))
	for _, warning := range a.Warnings {
		box.Add(notice("warn", el("p", "", trusted(warning))))
	}
	save := func(class string, does action, ending, label string) *node {
		return button(class, does, ending, iconSave.node(), markup.Text(label)).SetIf(r.busy(), "disabled", "true")
	}
	box.Add(el("h3", "caption", r.t("Таблиця відповідей", "The table of answers")),
		el("div", "formats two", save("button primary", saveAnswers, ".xlsx", "Excel"), save("button", saveAnswers, ".csv", "CSV")),
		el("h3", "caption", r.t("Усі роботи одним архівом", "All the work in one archive")), el("p", "hint", trusted(a.Archive)))
	if a.Archivable {
		box.Add(el("div", "formats two", save("button", packClass, string(wordFile), "Word"), save("button", packClass, ".pdf", "PDF")))
	}
	return box
}

func (r *root) answersCorner(a *job.Answers) *node {
	cells := func(row []string) (phrases []lang.Phrase) {
		for _, cell := range row {
			phrases = append(phrases, lang.Plain(cell))
		}
		return phrases
	}
	corner := sheet.Table{Head: cells(a.Head)}
	for _, row := range a.Rows {
		corner.Rows = append(corner.Rows, cells(row))
	}
	return el("div", "answers", scroller(r.s("Початок таблиці відповідей", "The start of the answers"), r.table(corner)))
}

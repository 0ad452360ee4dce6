package ui

import (
	"errors"

	"pryvid/app/internal/browser"
	"pryvid/app/internal/job"
	"pryvid/app/internal/markup"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

var (
	openClass   = action{"class"}
	typeTable   = action{"table"}
	workClass   = action{"work-class"}
	chooseTable = action{"choose-table"}
	saveAnswers = action{"save-answers"}
)

// tableFile is the id of the hidden input that takes a table of variants.
const tableFile = "table-file"

// class is the state of working a whole class.
type class struct {
	// pasted is the field's text, and sample what it shows while empty.
	pasted, sample string
	problem        lang.Text
	answers        *job.Reply[job.Answers]
}

func init() {
	openClass.define(func(r *root, _, _ string) {
		state := r.work.class
		state.problem, state.answers = lang.Text{}, nil
		r.openTool(r.classDialog)
		// The field can do without its sample, so a failure is left for the work itself to report.
		ask(r, job.SampleTable, job.Order[struct{}]{Project: r.work.Kept}, func(table job.Reply[string]) { state.sample = table.Value }, func(job.Message) {})
	})
	typeTable.define(func(r *root, _, text string) { r.work.class.pasted = text })
	workClass.define(func(r *root, _, _ string) { r.workClass([]byte(r.work.class.pasted)) })
	chooseTable.define(func(*root, string, string) { browser.Activate("#" + tableFile) })
	saveAnswers.define(func(r *root, _, _ string) {
		if answers := r.work.class.answers; answers != nil {
			r.saveFile(fileName(r.projectName()+r.s(" відповіді", " answers"), ".csv"), "text/csv", answers.File)
		}
	})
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
	r.work.class.problem, r.work.class.answers = problem, nil
}

func (r *root) workClass(data []byte) {
	state := r.work.class
	state.problem, state.answers = lang.Text{}, nil
	launch(r, job.Class, job.Order[struct{}]{Project: r.work.Kept, File: data}, func(answers job.Reply[job.Answers]) { state.answers = &answers })
}

func (r *root) classDialog() *node {
	state := r.work.class
	r.texts["table"] = state.pasted
	area := el("textarea", "").Keep().Set("id", "table").Set("name", "table").Set("rows", "5").Set("wrap", "off").Set("spellcheck", "false").
		Set("placeholder", state.sample).Set("data-type", typeTable.name)
	return r.panel(r.t("Варіанти для всієї групи", "A whole class"),
		el("p", "hint", r.t("Кожен рядок таблиці замінює вихідні дані цього проєкту. Стовпці назвіть позначеннями величин, можна з одиницями: «F, кН». Інші стовпці, як-от прізвища, перейдуть у відповіді.",
			"Each row of the table is laid over this project's givens. Name the columns by symbol, with a unit if you like: “F, kN”. Other columns, such as names, pass through.")),
		labelledField("field wide", r.t("Вставте клітинки з електронної таблиці", "Paste cells from a spreadsheet"), area),
		el("div", "formats two", button("button", chooseTable, "", iconOpen.node(), r.t("Файл CSV", "CSV file")),
			button("button primary", workClass, "", r.t("Розрахувати", "Work them")).SetIf(state.pasted == "", "disabled", "true")),
		fileInput(tableFile), r.taskView(lang.T("Розраховуємо варіанти…", "Working the variants…"), r.sentence("status fail", state.problem)), r.answers(state))
}

func (r *root) answers(state *class) *node {
	if state.answers == nil {
		return nil
	}
	a := state.answers.Value
	cells := func(row []string) (phrases []lang.Phrase) {
		for _, cell := range row {
			phrases = append(phrases, lang.Plain(cell))
		}
		return phrases
	}
	preview := sheet.Table{Head: cells(a.Head)}
	for _, row := range a.Rows {
		preview.Rows = append(preview.Rows, cells(row))
	}
	box := el("div", "stack answers", el("p", "caption", r.t("Проходять перевірки: {0}; не проходять: {1}; з помилкою в даних: {2}", "Passing: {0}; failing: {1}; with bad input: {2}",
		lang.Exact(a.Passed), lang.Exact(a.Failed), lang.Exact(a.Refused))))
	if a.Doubtful > 0 {
		box.Add(notice("warn", el("p", "", r.t("Проходять, але з недотриманими рекомендаціями чи застереженнями: {0}.", "Passing, but with unmet advice or warnings: {0}.", lang.Exact(a.Doubtful)))))
	}
	for _, warning := range a.Warnings {
		box.Add(notice("warn", el("p", "", trusted(warning))))
	}
	understood := el("p", "hint")
	for _, input := range a.Inputs {
		understood.Add(trusted(input), markup.Text(". "))
	}
	return box.Add(button("button primary", saveAnswers, "", iconSave.node(), r.t("Зберегти відповіді для Excel", "Save the answers for Excel")), understood,
		scroller(r.s("Початок таблиці відповідей", "The start of the answers"), r.table(preview)))
}

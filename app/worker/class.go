package worker

import (
	"bytes"
	"runtime/debug"

	"pryvid/app/archive"
	"pryvid/app/internal/job"
	"pryvid/app/note"
	"pryvid/calc/batch"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// The size of the corner of the answers that the screen shows.
const previewRows, previewColumns = 12, 14

// mostArchived keeps an archive, which the worker holds whole, within a phone's memory.
const mostArchived = 60

type (
	classTask  = task[job.ClassChoice, job.Answers]
	classReply = job.Reply[job.Answers]
)

func sampleTable(t task[struct{}, string]) (job.Reply[string], error) {
	return job.Reply[string]{Value: batch.Sample(t.Project)}, nil
}

// workClass offers nothing early: half a class's answers could be taken for all of them.
func workClass(t classTask) (classReply, error) {
	table, faults := batch.ReadSheet(t.Project, t.File, t.Args.Sheet)
	if sheets := batch.Choices(faults); sheets != nil {
		return classReply{Value: job.Answers{Sheets: sheets, Summary: job.HTML(paragraph("status", faults[0].Message(), t.Lang).HTML())}}, nil
	}
	if faults != nil {
		return classReply{}, faults
	}
	const workShare = 0.9
	all := table.Work(t.Lang, false, func(done int) bool {
		t.progress(workShare * float64(done) / float64(table.Rows))
		return true
	})
	shown, workbook := describe(table, all, t.Lang), all.Workbook()
	file := append(workbook, all.Excel()...) //nolint:gocritic // The workbook is a part of the file.
	shown.Workbook, shown.CSV = job.Span{To: len(workbook)}, job.Span{From: len(workbook), To: len(file)}
	shown.Archive, shown.Archivable = html(aboutArchive(t.Project.Method(), table.Rows), t.Lang), table.Rows <= mostArchived
	return classReply{Value: shown, File: file}, nil
}

func describe(table *batch.Table, all *batch.Answers, l lang.Lang) (shown job.Answers) {
	counts := paragraph("caption", lang.T("Проходять перевірки:\u00a0{0}; не проходять:\u00a0{1}; з помилкою в даних:\u00a0{2}", "Passing:\u00a0{0}; failing:\u00a0{1}; with bad input:\u00a0{2}").
		With(lang.Exact(all.Passed), lang.Exact(all.Failed), lang.Exact(all.Refused)), l)
	var understood []lang.Phrase
	if table.Sheet != "" {
		understood = append(understood, lang.T("Аркуш «{0}»", "Sheet “{0}”").With(lang.Plain(table.Sheet)))
	}
	for _, input := range table.Inputs {
		understood = append(understood, input)
	}
	shown.Summary = job.HTML(counts.HTML() + paragraph("hint", lang.Join("", lang.Join(". ", understood...), lang.Plain(".")), l).HTML())
	for _, cause := range all.Causes {
		shown.Warnings = append(shown.Warnings, html(cause, l))
	}
	if all.Doubtful > 0 {
		shown.Warnings = append(shown.Warnings, html(lang.T("Проходять, але з недотриманими рекомендаціями чи застереженнями: {0}.", "Passing, but with unmet advice or warnings: {0}.").With(lang.Exact(all.Doubtful)), l))
	}
	for _, warning := range table.Warnings {
		shown.Warnings = append(shown.Warnings, html(warning, l))
	}
	start := func(row []string) []string { return row[:min(len(row), previewColumns)] }
	shown.Head = start(all.Head)
	for _, row := range all.Rows[:min(len(all.Rows), previewRows)] {
		shown.Rows = append(shown.Rows, start(row))
	}
	return shown
}

func aboutArchive(m *sheet.Method, variants int) lang.Text {
	switch {
	case variants > mostArchived:
		return lang.T("В архів із записками вміщується до {0} варіантів, а в таблиці їх {1}. Поділіть її на частини.",
			"An archive of notes holds up to {0} variants, and the table has {1}. Split it.").With(lang.Exact(mostArchived), lang.Exact(variants))
	case m.Family == sheet.CourseProject:
		return lang.T("Для кожного варіанта — записка у Word чи PDF, кресленики й файл проєкту. Ціла група забере кілька хвилин; не згортайте застосунок.",
			"Each variant's note for Word or as PDF, its drawings and its project file. A whole class takes some minutes; keep the app in view.")
	}
	return lang.T("Для кожного варіанта — записка у Word чи PDF і файл проєкту.", "Each variant's note for Word or as PDF, and its project file.")
}

func packClass(t classTask) (classReply, error) {
	table, faults := batch.ReadSheet(t.Project, t.File, t.Args.Sheet)
	if faults == nil && table.Rows > mostArchived {
		faults = sheet.Faults{{Cause: aboutArchive(t.Project.Method(), table.Rows)}}
	}
	if faults != nil {
		return classReply{}, faults
	}
	// This heap is not small, and wasm gives no memory back.
	defer debug.SetGCPercent(debug.SetGCPercent(50))
	var file pieces
	outcome, err := archive.Write(&file, t.Project, table, archive.Options{
		Note: note.Format(t.Args.Note), Lang: t.Lang, Font: t.font, Progress: func(done float64, _ string) bool { return t.progress(done) },
	})
	summary := outcome.Summary()
	if outcome.Flawed > 0 {
		summary = lang.T("{0} Причини — у файлі «{1}» в архіві.", "{0} “{1}” in the archive says why.").With(summary, archive.ReportFile)
	}
	return classReply{Value: job.Answers{Archive: html(summary, t.Lang)}, File: bytes.Join(file, nil)}, err
}

// pieces gathers a file without the copies that a growing buffer leaves behind.
type pieces [][]byte

func (p *pieces) Write(data []byte) (int, error) {
	*p = append(*p, bytes.Clone(data))
	return len(data), nil
}

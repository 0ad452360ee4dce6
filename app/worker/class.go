package worker

import (
	"pryvid/app/internal/job"
	"pryvid/calc/batch"
)

// The size of the corner of the answers that the screen shows.
const previewRows, previewColumns = 12, 14

func sampleTable(t task[struct{}, string]) (job.Reply[string], error) {
	return job.Reply[string]{Value: batch.Sample(t.Project)}, nil
}

// workClass offers nothing early: half a class's answers could be taken for all of them.
func workClass(t task[struct{}, job.Answers]) (job.Reply[job.Answers], error) {
	table, faults := batch.Read(t.Project, t.File)
	if faults != nil {
		return job.Reply[job.Answers]{}, faults
	}
	all := table.Work(t.Lang, false, func(done int) bool {
		t.progress(float64(done) / float64(table.Rows))
		return true
	})
	start := func(row []string) []string { return row[:min(len(row), previewColumns)] }
	shown := job.Answers{Passed: all.Passed, Failed: all.Failed, Refused: all.Refused, Doubtful: all.Doubtful, Head: start(all.Head)}
	for _, row := range all.Rows[:min(len(all.Rows), previewRows)] {
		shown.Rows = append(shown.Rows, start(row))
	}
	for _, input := range table.Inputs {
		shown.Inputs = append(shown.Inputs, html(input, t.Lang))
	}
	for _, warning := range table.Warnings {
		shown.Warnings = append(shown.Warnings, html(warning, t.Lang))
	}
	return job.Reply[job.Answers]{Value: shown, File: all.Excel()}, nil
}

//go:build !js

package worker

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/app/internal/job"
	"pryvid/calc/batch"
	"pryvid/catalogs/lang"
)

func TestAClassShowsACornerAndSavesAll(t *testing.T) {
	assert.Equal(t, batch.MaxBytes, job.MaxTableBytes)
	p := example("gear")
	head, row, _ := strings.Cut(replies(t, online(), job.SampleTable, job.Order[struct{}]{Project: p})[0].Value, "\n")
	got := replies(t, online(), job.Class, job.Order[job.ClassChoice]{Project: p, File: []byte(head + strings.Repeat("\n"+row, 20))})
	require.Len(t, got, 1)
	answers, file := got[0].Value, got[0].File
	assert.Contains(t, answers.Summary, "перевірки:\u00a020;")
	assert.Len(t, answers.Rows, previewRows)
	assert.Len(t, answers.Head, previewColumns)
	assert.Equal(t, 21, strings.Count(string(part(file, answers.CSV)), "\r\n"))
	assert.True(t, strings.HasPrefix(string(part(file, answers.Workbook)), "PK"))
}

func TestAnArchiveHasAStatedLimit(t *testing.T) {
	class := func(variants int) job.Order[job.ClassChoice] {
		return job.Order[job.ClassChoice]{Project: example("key"), Lang: lang.EN, Args: job.ClassChoice{Note: ".pdf"}, File: []byte("T" + strings.Repeat("\n?", variants))}
	}
	assert.True(t, replies(t, online(), job.Class, class(60))[0].Value.Archivable)
	assert.Contains(t, replies(t, online(), job.ClassArchive, class(60))[0].Value.Archive, "needing attention: 60. “report.txt”")

	answers := replies(t, online(), job.Class, class(61))[0].Value
	assert.False(t, answers.Archivable)
	assert.Contains(t, answers.Archive, "up to 60 variants")
	l := online()
	assert.Empty(t, replies(t, l, job.ClassArchive, class(61)))
	assert.Contains(t, l.last().Head, "up to 60 variants")
}

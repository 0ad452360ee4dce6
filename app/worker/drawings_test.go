//go:build !js

package worker

import (
	"bytes"
	"encoding/xml"
	"regexp"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/app/internal/job"
	"pryvid/catalogs/lang"
)

func TestEachSheetOfAnAlbumHasItsPicturesAndSteps(t *testing.T) {
	p := example("drive")
	result, _ := p.Run()
	album := replies(t, online(), job.Drawings, job.Order[struct{}]{Project: p, Lang: lang.UK})[0]
	ids, steps, step := map[string]bool{}, map[string]bool{}, regexp.MustCompile(`data-step="([^"]*)"`)
	for _, s := range album.Value.Sheets {
		assert.False(t, ids[s.ID], s.ID)
		ids[s.ID] = true
		for _, span := range []job.Span{s.Picture, s.Preview} {
			require.NoError(t, xml.Unmarshal(part(album.File, span), new(struct{})), s.ID)
			assert.NotRegexp(t, `<style| style=`, string(part(album.File, span)), "the page's policy refuses these")
		}
		for _, found := range step.FindAllSubmatch(part(album.File, s.Picture), -1) {
			steps[string(found[1])] = true
		}
	}
	assert.Greater(t, len(steps), 10)
	for id := range steps {
		assert.True(t, result.Line(id) != nil || result.Verdict(id) != nil, id)
	}
}

func TestAFileOfDrawingsHoldsTheSheetsAskedFor(t *testing.T) {
	order := job.Order[job.Printing]{Project: example("drive"), Lang: lang.EN, Args: job.Printing{As: job.PDF, Sheets: []int{0, 2}}}
	assert.Equal(t, 2, bytes.Count(replies(t, online(), job.DrawingFile, order)[0].File, []byte("/Type/Page/")))

	offline := &listener{site: fstest.MapFS{}}
	assert.Empty(t, replies(t, offline, job.DrawingFile, order))
	assert.Equal(t, noFonts.In(lang.EN), offline.last().Head)
}

func TestASetIsDrawnOnceForAllItsFiles(t *testing.T) {
	order := job.Order[job.Printing]{Project: example("engine"), Lang: lang.UK, Args: job.Printing{As: job.PDF, Sheets: []int{0, 1}}}
	file := func() []byte { return replies(t, online(), job.DrawingFile, order)[0].File }
	first, sheet := file(), latest.set.Sheets[0].Sheet
	assert.True(t, bytes.Equal(first, file()))

	order.Project.Name = "Another"
	assert.False(t, bytes.Equal(first, file()), "the name is the file's title")
	assert.Same(t, sheet, latest.set.Sheets[0].Sheet)

	order.Lang = lang.EN
	file()
	assert.NotSame(t, sheet, latest.set.Sheets[0].Sheet)
}

func TestOnlyADriveIsDrawn(t *testing.T) {
	l := online()
	assert.Empty(t, replies(t, l, job.Drawings, job.Order[struct{}]{Project: example("gear"), Lang: lang.EN}))
	assert.Contains(t, l.last().Head, "Only a whole drive")
}

func part(file []byte, s job.Span) []byte { return file[s.From:s.To] }

//go:build !js

package e2e

import (
	"archive/zip"
	"bytes"
	"io"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/app/internal/browsertest"
)

func downloadNote(page *browsertest.Page, ending string) (string, []byte) {
	return page.Download(func() { page.Click(control("write-note", ending) + ":enabled") })
}

func TestTheNoteDownloadsOffline(t *testing.T) {
	page := browsertest.Open(t, "/repo/")
	page.GoOffline()
	page.Go(link(conveyor))
	page.Click(control("note", ""))
	page.Type("note.student", `<b>"Д'Артаньян" & Ко`)
	page.Shot("note")
	page.Click(control("fold", "note particulars"))
	page.Click(control("fold", "note page"))
	page.Type("note.font_size", "40")
	page.WaitText("#message-note-font_size", "від 10 до 16")
	page.Shot("note-page")
	page.Type("note.font_size", "12")
	page.Click(control("fold", "note page"))
	page.Click(control("fold", "note sections"))
	page.Click(control("add-section", ""))
	page.Type("section-0-title", "Патентний огляд")
	page.Type("section-0-text", "Мій текст.")
	page.Shot("note-sections")

	name, file := downloadNote(page, ".docx")
	assert.Equal(t, "Конвеєр.docx", name)
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	require.NoError(t, err)
	part, err := archive.Open("word/document.xml")
	require.NoError(t, err)
	text, err := io.ReadAll(part)
	require.NoError(t, err)
	for _, want := range []string{"Артаньян", "Патентний огляд", "Мій текст.", "4А112М4", "<m:oMath"} {
		assert.True(t, bytes.Contains(text, []byte(want)), want)
	}
	name, file = downloadNote(page, ".pdf")
	assert.Equal(t, "Конвеєр.pdf", name)
	assert.True(t, bytes.HasPrefix(file, []byte("%PDF-")) && bytes.Contains(file, []byte("%%EOF")))

	page.Go("#example/worm/1")
	page.Click(control("note", ""))
	page.WaitFor(control("fold", "note particulars") + `[aria-expanded="false"]`)
	_, file = downloadNote(page, ".html")
	assert.True(t, bytes.Contains(file, []byte("Артаньян")), "the name is typed once")
}

func TestAFigureDownloadsForCAD(t *testing.T) {
	page := browsertest.Open(t, "/repo/")
	page.Go("#example/gear/1")
	openChapter(page, 1)
	for ending, start := range map[string]string{".svg": "<svg xmlns=", ".dxf": "0\r\nSECTION"} {
		_, file := page.Download(func() { page.Click(`[data-do="export-figure"][data-arg^="` + ending + `"]`) })
		assert.True(t, bytes.HasPrefix(file, []byte(start)), ending)
	}
}

func TestTheDialogSaysWhatToCheckAndWhatToWrite(t *testing.T) {
	page := browsertest.Open(t, "/repo/")
	page.Go(link(conveyor))
	page.Click(control("note", ""))
	page.WaitFor(control("fold", "note recalled") + `[aria-expanded="false"]`)
	page.Shot("note-caveats")
	page.Click(control("fold", "note recalled"))
	page.WaitText(".recalled-values", "Коефіцієнт довжини паса")
	page.Shot("note-recalled")
	page.Click(control("fold", "note recalled"))

	page.Click(control("write-own", "introduction"))
	page.WaitFor("#section-0-text:focus")
	page.Type("section-0-text", "Мій власний вступ.")
	page.Shot("note-own-introduction")
	page.Click(control("write-own", "conclusions"))
	page.WaitFor("#section-1-text:focus")
	page.Click(control("write-own", "introduction"))
	page.WaitFor("#section-0-text:focus")

	_, file := downloadNote(page, ".html")
	for _, want := range []string{"Мій власний вступ.", "Довідкові значення, які слід звірити", "Складання редуктора", "ДМ.01.00.000"} {
		assert.True(t, bytes.Contains(file, []byte(want)), want)
	}
	assert.False(t, bytes.Contains(file, []byte("Мета роботи")), "the introduction is replaced")
}

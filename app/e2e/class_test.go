//go:build !js

package e2e

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func unzipped(t *testing.T, file []byte, name string) string {
	t.Helper()
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	require.NoError(t, err)
	content, err := fs.ReadFile(archive, name)
	require.NoError(t, err)
	return string(content)
}

func TestAWholeClassOffline(t *testing.T) {
	page := openOffline(t, conveyor)
	page.Eval(watchWorkers)
	page.Click(control("class", ""))
	page.Wait(`document.querySelector("[name=table]").placeholder.includes("6250")`)
	page.Upload("#table-file", "група.csv", []byte("\ufeffГрупа ТМ-21\r\n\r\nПрізвище;F, кН;D, мм\r\n=Коваль;5;300\r\nШевчук;abc;300\r\nБойко;4,2;500\r\n"))
	page.WaitText(".answers", "Проходять перевірки: 2; не проходять: 0; з помилкою в даних: 1")
	name, file := page.Download(func() { page.Click(control("save-answers", ".csv") + ":enabled") })
	assert.Equal(t, "Конвеєр відповіді.csv", name)
	rows := strings.Split(string(file), "\r\n")
	assert.True(t, strings.HasPrefix(rows[0], "\ufeffПрізвище;"), rows[0])
	assert.NotRegexp(t, `^"?=`, rows[1])
	assert.Contains(t, rows[1], ";750;", "T = F·D/2")
	assert.Contains(t, rows[2], "abc")

	page.Eval(`text => { const area = document.querySelector("[name=table]"); area.value = text; area.dispatchEvent(new Event("input", {bubbles: true})) }`, "Варіант\t1\nF\t5000\nV\t0,9\n")
	page.Click(control("work-class", "") + ":enabled")
	page.WaitText(".answers", "Проходять перевірки: 1;")

	workbook, err := os.ReadFile("../../calc/batch/testdata/libreoffice.xlsx")
	require.NoError(t, err)
	page.Upload("#table-file", "завдання.xlsx", workbook)
	page.WaitText("dialog", "Таблиці є на кількох аркушах")
	page.Shot("class-sheets")
	page.Click(control("choose-tab", "Завдання 1"))
	page.WaitText(".answers", "Проходять перевірки: 3; не проходять: 0; з помилкою в даних: 2")
	page.WaitText(".answers", "клітинка G7: Excel перетворив")
	name, file = page.Download(func() { page.Click(control("save-answers", ".xlsx") + ":enabled") })
	page.Shot("class")
	assert.Equal(t, "Конвеєр Завдання 1 відповіді.xlsx", name)
	assert.Contains(t, unzipped(t, file, "xl/worksheets/sheet1.xml"), "<v>480</v>", "T = F·D/2 = 3200·0.3/2")
	assert.Contains(t, unzipped(t, file, "xl/sharedStrings.xml"), ">=Бойко<")

	// The archive is held back, so that it cannot end before it is stopped.
	page.Eval(`window.held = true`)
	page.Click(control("pack-class", ".pdf") + ":enabled")
	page.Wait(`document.querySelector("progress")?.position >= 0`)
	page.Shot("class-packing")
	page.Click(control("cancel", ""))
	page.WaitText(".task", "Зупинено")
	page.Wait(`workers.at(-1).ended`)
	page.Eval(`window.held = false`)

	page.Click(control("choose-tab", "Заочники"))
	page.WaitText(".answers", "Аркуш «Заочники»")
	name, file = page.Download(func() { page.Click(control("pack-class", ".docx") + ":enabled") })
	page.WaitText(".answers", "Готових варіантів: 1; потребують уваги: 1")
	page.Shot("class-packed")
	assert.Equal(t, "Конвеєр Заочники варіанти.zip", name)
	assert.Contains(t, unzipped(t, []byte(unzipped(t, file, "07 Ткач/07 Ткач записка.docx")), "word/document.xml"), "Ткач")
	assert.True(t, strings.HasPrefix(unzipped(t, file, "07 Ткач/07 Ткач кресленики.pdf"), "%PDF"))
	assert.Contains(t, unzipped(t, file, "звіт.txt"), "клітинка D4")
}

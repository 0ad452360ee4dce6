//go:build !js

package e2e

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/app/internal/browsertest"
)

const guidesWorm = `{"format":1,"kind":"worm","inputs":{"P1":7.8,"omega1":147,"u":10,"years":7,"shifts":3,"wheel_material":"БрО10Ф1/sand"}}`

func openOffline(t *testing.T, project string) *browsertest.Page {
	t.Helper()
	page := browsertest.Open(t, "/repo/")
	page.GoOffline()
	page.Go(link(project))
	return page
}

func TestABetterDesignIsAdoptedAndUndoneOffline(t *testing.T) {
	page := openOffline(t, conveyor)
	page.Click(control("search", ""))
	page.WaitFor("dialog figure svg")
	page.WaitText(".designs li:nth-child(2) .row-title", "−")
	page.Shot("search")
	page.Eval(`document.querySelector("dialog figure").scrollIntoView()`)
	page.Shot("search-plot")

	page.Click(control("search-by", "cost"))
	page.WaitFor(control("search-by", "cost") + `[aria-pressed="true"]`)
	page.WaitFor(control("adopt", "0"))
	page.Eval(`document.querySelector('[data-do="cancel"]')?.click()`)
	page.WaitGone("progress")
	page.Click(control("search-by", "mass"))
	page.WaitFor(control("search-by", "mass") + `[aria-pressed="true"]`)
	page.WaitFor("dialog figure svg")
	page.Click(control("adopt", "0"))
	page.WaitFor(".pins")
	// The lightest design has hardened wheels, which keep their warning.
	page.WaitText(".summary", "Перевірки виконано;")
	page.Click(control("undo-toast", ""))
	page.WaitGone(".pins")
}

func TestAWholeClassOffline(t *testing.T) {
	page := openOffline(t, conveyor)
	page.Click(control("class", ""))
	page.Wait(`document.querySelector("[name=table]").placeholder.includes("6250")`)
	page.Upload("#table-file", "група.csv", []byte("\ufeffГрупа ТМ-21\r\n\r\nПрізвище;F, кН;D, мм\r\n=Коваль;5;300\r\nШевчук;abc;300\r\nБойко;4,2;500\r\n"))
	page.WaitText(".answers", "Проходять перевірки: 2; не проходять: 0; з помилкою в даних: 1")
	page.Shot("class")
	name, file := page.Download(func() { page.Click(control("save-answers", "")) })
	assert.Equal(t, "Конвеєр відповіді.csv", name)
	rows := strings.Split(string(file), "\r\n")
	assert.True(t, strings.HasPrefix(rows[0], "\ufeffПрізвище;"), rows[0])
	assert.NotRegexp(t, `^"?=`, rows[1])
	assert.Contains(t, rows[1], ";750;", "T = F·D/2")
	assert.Contains(t, rows[2], "abc")

	page.Eval(`text => { const area = document.querySelector("[name=table]"); area.value = text; area.dispatchEvent(new Event("input", {bubbles: true})) }`, "F\tV\n5000\t0,9\n")
	page.Click(control("work-class", "") + ":enabled")
	page.WaitText(".answers", "Проходять перевірки: 1;")
}

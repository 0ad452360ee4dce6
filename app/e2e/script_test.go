//go:build !js

package e2e

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/app/internal/browsertest"
	"pryvid/catalogs"
)

// planted leaves an attribute or an element, and is short enough for a designation.
const planted = `"'><img data-x src=x onerror=ran=1>`

// plantedLong also leaves the elements whose content is not parsed as markup.
const plantedLong = planted + `</textarea></title></svg></math><script data-x>ran=1</script>`

func quoted(text string) string {
	data, _ := json.Marshal(text) // a string always can be
	return string(data)
}

// plant puts the short text for each @ of a JSON file, and the long one for each #.
func plant(file string) string {
	return strings.NewReplacer("@", quoted(planted), "#", quoted(plantedLong)).Replace(file)
}

// assertInert wants nothing made of the planted text. The harness fails the test on a crash or a blocked script.
func assertInert(t *testing.T, page *browsertest.Page) {
	t.Helper()
	assert.Zero(t, page.Count("[data-x], [onerror], .app script"))
	assert.False(t, page.Eval(`"ran" in window`).Bool())
}

// assertPlain also wants the text shown as it was written, in what matches.
func assertPlain(t *testing.T, page *browsertest.Page, selector string) {
	t.Helper()
	page.Wait(`(selector, text) => [...document.querySelectorAll(selector)].some(e => (e.matches("input, textarea") ? e.value : e.textContent).includes(text))`, selector, planted[:16])
	assertInert(t, page)
	assertNoSidewaysScroll(t, page)
}

// fillAll puts the planted text in every field inside what matches, one render after another.
func fillAll(t *testing.T, page *browsertest.Page, selector string) {
	t.Helper()
	filled := page.Eval(`async (selector, text) => {
		const ids = [...document.querySelectorAll(selector + " [data-type]:not(select)")].map(e => e.id);
		for (const field of ids.map(id => document.getElementById(id))) {
			field.value = text;
			field.dispatchEvent(new Event("input", {bubbles: true}));
			await new Promise(done => setTimeout(done, 20));
		}
		return ids.length;
	}`, selector, planted).Int()
	require.Positive(t, filled)
	assertPlain(t, page, selector+" :is(input, textarea)")
}

func TestTextInALinkStaysText(t *testing.T) {
	page := openLink(t, plant(`{"format":1,"kind":"drive","name":#,@:#,"claimed":{@:#,"P_req":#},
		"inputs":{"F":6250,"V":0.8,"D":400,"layout":["v-belt","cylindrical-2","coupling"]},
		"note":{"student":#,"topic":#,"designation":#,"sections":[{"title":#,"text":#,"place":"after"}]}}`))
	assertPlain(t, page, ".bar h1")
	assertPlain(t, page, ".review")
	assertPlain(t, page, `[name="claimed.P_req"]`)
	page.Click(control("paste", ""))
	paste(page, "Q = 2*"+plantedLong)
	// Angle brackets are read as signs, and end the quote.
	page.WaitText("dialog .quote", `2*"'`)
	assertPlain(t, page, "dialog textarea")
	closeDialog(page)
	openChapter(page, 1)
	page.Click(control("project-menu", ""))
	assertPlain(t, page, "#dialog-title")
	page.Click("dialog " + control("rename", ""))
	page.WaitFor("#project-name")
	fillAll(t, page, "dialog")
	closeDialog(page)

	page.Click(control("note", ""))
	page.WaitFor("dialog .folds")
	unfold(page, "dialog")
	assertPlain(t, page, `[name="note.student"]`)
	assertPlain(t, page, "dialog textarea")
	_, note := page.Download(func() { page.Click(control("write-note", ".html")) })
	assert.Contains(t, string(note), "&lt;script data-x")
	assert.NotRegexp(t, `<(img|script) data-x`, string(note))
	fillAll(t, page, "dialog")
	closeDialog(page)

	page.Click(control("class", ""))
	page.WaitFor(`[name="table"]`)
	fillAll(t, page, "dialog")
	cell := `"` + strings.ReplaceAll(planted, `"`, `""`) + `"`
	page.Upload("#table-file", planted+".csv", []byte(cell+";F;D\n"+cell+";5000;300\n2;"+cell+";300\n"))
	assertPlain(t, page, ".answers thead")
	assertPlain(t, page, ".answers tbody")
	closeDialog(page)

	page.Click(".chapter h2 .fold")
	unfold(page, ".form")
	fillAll(t, page, ".form")
	assertPlain(t, page, ".form .error")
	goTo(page, "", ".projects")
	assertPlain(t, page, ".projects")
}

func TestTextInAFilesIdsAndValuesStaysText(t *testing.T) {
	page := browsertest.Open(t, "/repo/")
	for _, c := range [][2]string{
		{`"kind":"drive","inputs":{@:#}`, ".pins"},
		{`"kind":"drive","inputs":{"F":#,"layout":[@],"load_steps":[[#,#]]}`, ".form .error"},
		{`"kind":"drive","inputs":{"layout":#,"load_steps":{@:1},"F":[@]},"note":[#],"name":@`, ".bar"},
		{`"kind":"worm","inputs":{"P1":7.8,"omega1":147,"u":10,"wheel_material":#}`, ".givens"},
		{`"kind":"bearing","inputs":{"d":45,"R":5818,"omega":25,"L_h":5000,"bearing":@,"C":52.7,"X":1,"Y":0}`, ".pins"},
		{`"kind":"drive","inputs":{@:1,@:2}`, "dialog"},
	} {
		goTo(page, link(plant(`{"format":1,`+c[0]+`}`)), c[1])
		unfold(page, "main")
		assertPlain(t, page, c[1])
	}
	for _, place := range []string{link(plant(`{"format":1,"kind":#,"inputs":{}}`)), "project/" + planted, "new/" + planted, "catalog/" + planted} {
		goTo(page, place, "main")
		assertInert(t, page)
	}
	long := slices.IndexFunc(catalogs.All(), func(table *catalogs.Table) bool { return len(table.Rows()) > 50 })
	goTo(page, "catalog/"+catalogs.All()[long].ID, `[name="filter"]`)
	fillAll(t, page, "main")
}

func TestTextInABackupStaysText(t *testing.T) {
	file := quoted(plant(`{"format":1,"kind":"key","name":#,"inputs":{}}`))
	record := plant(`{"record":1,"revision":@,"changed":1,"name":#,"kind":#,"summary":#,"app":#,"results":#,"file":`) + file + `}`
	backup := plant(`{"pryvidBackup":1,"settings":{"theme":@,"lang":@},"projects":[{"id":@,"record":#},{"id":@,"record":`) + quoted(record) + `}]}`
	page := browsertest.Open(t, "/repo/")
	page.Upload("#import", "backup.json", []byte(backup))
	page.WaitText("dialog", "Копію відновлено")
	closeDialog(page)
	assertPlain(t, page, ".projects .row-title")
	assertPlain(t, page, ".projects .row-detail")
	page.ClickText(".projects .row", "<img")
	assertPlain(t, page, ".bar h1")
}

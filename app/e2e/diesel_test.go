//go:build !js

package e2e

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/app/internal/browsertest"
)

// pressureCells is a four-stroke's diagram every 15°, as a spreadsheet with decimal commas copies it.
func pressureCells() string {
	cells := "φ, °\tp, МПа\n"
	for angle := 0.0; angle < 720; angle += 15 {
		pressure := 0.22 + 10.5/(1+angle*angle/(35*35))
		if angle > 540 {
			pressure = 0.22 + 7/(1+(720-angle)*(720-angle)/(22*22))
		}
		cells += strings.ReplaceAll(fmt.Sprintf("%g\t%.2f\n", angle, pressure), ".", ",")
	}
	return cells
}

func TestATapOnAPrototypeLeadsToItsNoteOffline(t *testing.T) {
	page := browsertest.Open(t, "/repo/")
	page.GoOffline()
	page.Go("")
	page.Click(control("go", "new/engine"))
	page.Shot("diesel-new")
	page.Select("prototype", "Д49")
	page.WaitText(".summary", "виконано")
	page.LongShot("diesel-d49")
	assertNoSidewaysScroll(t, page)

	page.Click(control("note", ""))
	_, file := downloadNote(page, ".html")
	for _, want := range []string{"Д49", "ндикаторна діаграма", "Розміри колінчастого вала", "Розміри розпилювача форсунки"} {
		assert.True(t, bytes.Contains(file, []byte(want)), want)
	}
}

func TestAPressureTableIsPasted(t *testing.T) {
	page := browsertest.Open(t, "/repo/")
	page.Click(control("go", "new/dynamics"))
	page.Select("prototype", "Д49")
	page.Click(control("fold", "group Your own indicator diagram"))
	page.Click(control("paste-grid", "p_table"))
	paste := func(text string) {
		page.WaitFor("#grid-cells")
		page.Eval(`text => Object.assign(document.getElementById("grid-cells"), {value: text}).dispatchEvent(new Event("input", {bubbles: true}))`, text)
	}
	paste("0;11\n10;9\n40;3")
	page.WaitText("dialog .status", "з рівним кроком")
	paste(pressureCells())
	page.WaitText("dialog .grid-preview", "Рядків: 48")
	page.Shot("diesel-paste")
	page.Click(control("take-grid", "p_table"))
	page.WaitText(".form .grid-preview", "10,72")
	page.WaitText(".summary", "виконано")
	page.Shot("diesel-pasted")
	assertNoSidewaysScroll(t, page)

	page.Click(control("clear-grid", "p_table"))
	page.WaitGone(".form .grid-preview")
}

//go:build !js

package e2e

import (
	"archive/zip"
	"bytes"
	"testing"

	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/proto"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/app/internal/browsertest"
)

// wholeList is the list once all its sheets have come in.
const wholeList = "dialog[open] .sheets:not([aria-busy])"

func openDrawings(page *browsertest.Page) {
	page.Click(control("drawings", ""))
	page.WaitFor(wholeList)
}

// wholeSheet is the stage once all of its sheet has come in.
const wholeSheet = ".stage[data-scale]:not([aria-busy])"

func viewFirstSheet(page *browsertest.Page) {
	page.Click(".sheet")
	page.WaitFor(wholeSheet)
}

const paintedScale = `+document.querySelector("dialog[open] .stage").dataset.scale`

func waitScale(page *browsertest.Page, want float64) {
	page.Wait(`want => Math.abs(`+paintedScale+` / want - 1) < 0.05`, want)
}

// stroke puts fingers down at the first of its places, moves them through the others, and lifts them.
func stroke(t *testing.T, page *browsertest.Page, places ...[]proto.Point) {
	t.Helper()
	kind := proto.InputDispatchTouchEventTypeTouchStart
	for _, fingers := range append(places, nil) {
		points := []*proto.InputTouchPoint{}
		for i, at := range fingers {
			points = append(points, &proto.InputTouchPoint{X: at.X, Y: at.Y, ID: new(float64(i))})
		}
		if fingers == nil {
			kind = proto.InputDispatchTouchEventTypeTouchEnd
		}
		require.NoError(t, proto.InputDispatchTouchEvent{Type: kind, TouchPoints: points}.Call(page.Rod))
		kind = proto.InputDispatchTouchEventTypeTouchMove
	}
}

// fingersAt lie across the middle of the stage.
func fingersAt(xs ...float64) (fingers []proto.Point) {
	for _, x := range xs {
		fingers = append(fingers, proto.Point{X: x, Y: 330})
	}
	return fingers
}

// findSpot gives a point of the stage that is well inside a spot.
const findSpot = `() => {
	if (document.querySelector("dialog").getAnimations().length || document.querySelector(".stage[aria-busy]")) return;
	const stepAt = (x, y) => document.elementFromPoint(x, y)?.dataset.step;
	for (let y = 150; y < 550; y += 7) for (let x = 30; x < 330; x += 7) {
		const step = stepAt(x, y);
		if (step && step === stepAt(x - 2, y - 2) && step === stepAt(x + 2, y + 2)) return {x, y, step};
	}
}`

func TestASheetZoomsAndLeadsToItsStepsOffline(t *testing.T) {
	page := browsertest.Open(t, "/repo/")
	page.GoOffline()
	page.Go(link(conveyor))
	page.Eval(`document.querySelector(".tools").scrollIntoView({block: "center"})`)
	page.Shot("drawings-entry")
	assertNoSidewaysScroll(t, page)
	openDrawings(page)
	page.Wait(`document.querySelector(".sheet img").naturalWidth`)
	page.Shot("drawings-list")
	viewFirstSheet(page)
	page.Wait(`[...document.fonts].some(font => font.family.includes("Drafting") && font.status === "loaded")`)
	page.Shot("drawings-whole")
	whole := page.Eval(paintedScale).Num()

	stroke(t, page, fingersAt(160, 200), fingersAt(140, 220), fingersAt(80, 280))
	waitScale(page, 5*whole)
	page.Shot("drawings-zoomed")
	spot := page.Wait(findSpot)
	stroke(t, page, []proto.Point{{X: spot.Get("x").Num(), Y: spot.Get("y").Num()}})
	page.WaitGone("dialog[open]")
	page.WaitText(".way-back", "кресленик")
	page.Wait(`document.activeElement.closest(".line, .field")`)
	page.Shot("drawings-step")

	page.Eval("history.back()")
	waitScale(page, 5*whole)
	assert.Equal(t, spot.Get("step").Str(), page.Wait(findSpot).Get("step").Str(), "the sheet is where it was left")
	page.Click(`[data-zoom="-"]`)
	waitScale(page, 2.5*whole)
	page.Press(input.Digit0)
	waitScale(page, whole)
	// On a busy machine the driver's two taps would be too far apart.
	page.Eval(`() => {
		for (const type of ["pointerdown", "pointerup", "pointerdown", "pointerup"]) {
			document.querySelector(".stage").dispatchEvent(new PointerEvent(type, {pointerId: 1, isPrimary: true, clientX: 180, clientY: 330}));
		}
	}`)
	waitScale(page, 3*whole)
	require.NoError(t, page.Rod.Mouse.MoveTo(fingersAt(180)[0]))
	require.NoError(t, page.Rod.Mouse.Scroll(0, 2000, 8))
	waitScale(page, whole)

	stroke(t, page, fingersAt(300), fingersAt(200), fingersAt(100))
	page.WaitText("#dialog-title", "Специфікація")
	page.Shot("drawings-specification")
	page.Press(input.PageUp)
	page.WaitText("#dialog-title", "Складальний кресленик")
	page.Resize(740, 360)
	page.Wait(`Math.abs(document.querySelector(".stage > img").getBoundingClientRect().x + document.querySelector(".stage > img").width / 2 - 370) < 2`)
	page.Shot("drawings-sideways")
	page.Resize(360, 740)

	page.Press(input.Escape)
	page.WaitFor("dialog[open] .sheets")
	page.Wait(`history.state.endsWith("|0")`)
	viewFirstSheet(page)
	page.Eval("history.back()")
	page.WaitFor("dialog[open] .sheets")
	closeDialog(page)
	assert.False(t, page.Has(".way-back"))
}

func TestTickedSheetsDownloadOffline(t *testing.T) {
	page := browsertest.Open(t, "/repo/")
	page.GoOffline()
	page.Go(link(conveyor))
	openDrawings(page)
	save := func(action, ending string) (string, []byte) {
		return page.Download(func() { page.Click(control(action, ending) + ":enabled") })
	}
	pages := func(pdf []byte) int { return bytes.Count(pdf, []byte("/Type/Page/")) }
	name, file := save("save-sheets", ".pdf")
	assert.Equal(t, "Конвеєр кресленики.pdf", name)
	assert.Equal(t, page.Count(".sheet"), pages(file))
	page.WaitText(".downloads .status", name)
	page.Shot("drawings-saved")

	page.Click(control("tick-sheets", ""))
	page.WaitFor(control("save-sheets", ".pdf") + ":disabled")
	page.Click(".sheets .tick")
	_, file = save("save-sheets", " A4.pdf")
	assert.Greater(t, pages(file), 4)
	_, file = save("save-sheets", ".zip")
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	require.NoError(t, err)
	var names []string
	for _, entry := range archive.File {
		names = append(names, entry.Name)
	}
	assert.ElementsMatch(t, []string{"01-assembly.pdf", "01-assembly.svg", "01-assembly.dxf", "sheets.json"}, names)

	viewFirstSheet(page)
	name, file = save("save-sheet", ".dxf")
	assert.Contains(t, name, "Редуктор")
	assert.Contains(t, string(file), "ENTITIES")
	page.WaitText(".viewer .status", name)
	page.Shot("drawings-sheet-saved")
}

func TestTheSetIsKeptUntilTheProjectChanges(t *testing.T) {
	page := openLink(t, conveyor)
	page.Eval(`() => {
		const start = pryvid.startJob;
		window.jobs = 0;
		pryvid.startJob = (order, hear) => (jobs++, window.held ? () => hear({kind: "stopped"}) : start(order, hear));
		window.held = true;
	}`)
	page.Click(control("drawings", ""))
	page.WaitFor("dialog[open] progress")
	page.Shot("drawings-progress")
	page.Click(control("cancel", ""))
	page.WaitText("dialog .task", "Зупинено")
	page.Shot("drawings-stopped")
	page.Eval(`[window.held, window.jobs] = [false, 0]`)
	page.Click(control("draw-again", ""))
	page.WaitFor(".sheets")
	closeDialog(page)
	openDrawings(page)
	page.Click(control("stamp", ""))
	page.Type("drawings.prefix", "<i data-x>")
	page.Type("note.student", "<i data-x>Коваль")
	page.Click(control("stamp-choice", "assembly_code|СБ"))
	page.Shot("drawings-stamp")
	assert.Equal(t, 1, page.Eval("jobs").Int())

	page.Click(control("drawings", "done"))
	page.WaitText(".sheet", "<i data-x>.01.00.000 СБ")
	viewFirstSheet(page)
	page.WaitText(".stage", "Коваль")
	assertInert(t, page)
	require.NoError(t, page.Rod.KeyActions().Press(input.ControlLeft).Type(input.KeyZ).Do())
	page.WaitText("#dialog-title", "<i data-x>.01.00.000 СК")
	assert.Equal(t, 3, page.Eval("jobs").Int())

	page.Click(control("step-back", "viewer"))
	closeDialog(page)
	page.Type("V", "99")
	page.Click(control("drawings", ""))
	page.WaitText("dialog .notice", "вихідні дані")
	page.Shot("drawings-blocked")
	assert.False(t, page.Has(".sheets"))
	closeDialog(page)
	goTo(page, "example/gear/1", ".tools")
	assert.False(t, page.Has(control("drawings", "")))
}

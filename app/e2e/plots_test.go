//go:build !js

package e2e

import (
	"testing"

	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/proto"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/app/internal/browsertest"
)

func TestAFingerOrTheKeysReadAPlot(t *testing.T) {
	const plot, reading = `svg.plot[aria-label^="Переміщення"]`, ".picture output"
	page := browsertest.Open(t, "/repo/")
	page.Go("")
	page.Click(control("go", "new/dynamics"))
	page.Select("prototype", "Д49")
	openChapter(page, 2)
	page.WaitFor(plot)
	page.WaitGone("[data-stale]")
	// at is the place on the screen of a crank angle, in the first panel.
	at := func(angle float64) (x, y float64) {
		place := page.Eval(`(plot, angle) => {
			const svg = document.querySelector(plot);
			const [left, top, right, bottom] = svg.querySelector("[data-frame]").dataset.frame.split(" ").map(Number);
			const { x, y } = new DOMPoint(left + (right - left) * angle / 360, (top + bottom) / 2).matrixTransform(svg.getScreenCTM());
			return [x, y];
		}`, plot, angle).Arr()
		return place[0].Num(), place[1].Num()
	}
	drag := func(x, y, dx, dy float64) {
		var places [][]proto.Point
		for i := 0.0; i <= 5; i++ {
			places = append(places, []proto.Point{{X: x + dx*i/5, Y: y + dy*i/5}})
		}
		stroke(t, page, places...)
	}
	page.Eval(`plot => document.querySelector(plot).scrollIntoView({ block: "center", behavior: "instant" })`, plot)
	page.Shot("plot")
	page.Eval(`() => {
		window.redrawn = 0;
		new MutationObserver((changes) => { redrawn += changes.filter((c) => !c.target.closest(".picture")).length; })
			.observe(document.querySelector(".results"), { subtree: true, childList: true });
	}`)

	// At the lower dead centre the piston has made its stroke, and stands still.
	from, y := at(90)
	to, _ := at(180)
	drag(from, y, to-from, 0)
	page.WaitText(reading, "φ = 180°")
	assert.Contains(t, page.Text(reading), "s = 260,0 мм")
	assert.Contains(t, page.Text(reading), "v = 0,00 м/с")
	assertNoSidewaysScroll(t, page)
	page.Shot("plot-read")

	page.Eval(`plot => document.querySelector(plot).focus({ preventScroll: true })`, plot)
	page.Press(input.ArrowRight)
	page.WaitText(reading, "φ = 181°")
	page.Press(input.Home)
	page.WaitText(reading, "s = 0,0 мм")
	x, y := at(270)
	require.NoError(t, page.Rod.Mouse.MoveTo(proto.Point{X: x, Y: y}))
	page.WaitText(reading, "φ = 270°")
	assert.Zero(t, page.Eval(`() => redrawn`).Int())

	// How far a drag scrolls depends on its speed, and so on the machine.
	scrolled := page.Eval("scrollY").Num()
	drag(x, y, 0, -120)
	page.Wait(`from => scrollY > from`, scrolled)
	page.WaitGone(reading)
}

func TestAnEngineHasFramedSheets(t *testing.T) {
	page := browsertest.Open(t, "/repo/")
	page.Go("")
	page.Click(control("go", "new/engine"))
	page.Select("prototype", "Д49")
	openDrawings(page)
	page.WaitText("dialog[open]", "розрахункові ескізи")
	assert.Equal(t, 7, page.Count(".sheet"))
	page.Shot("engine-sheets")
	viewFirstSheet(page)
}

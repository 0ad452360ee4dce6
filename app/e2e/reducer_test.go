//go:build !js

package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/app/internal/browsertest"
)

func TestTheSummaryLeadsToEachCheck(t *testing.T) {
	page := openLink(t, conveyor)
	page.WaitText(".summary", "Усі перевірки виконано")
	page.LongShot("drive-chapters")
	page.Click(control("show-checks", ""))
	page.WaitText(`[data-check="shaft3.bearingB.life"] .margin`, "%")
	page.Wait(`(({ top, bottom }) => top > 0 && bottom < innerHeight)(document.querySelector(".papers").getBoundingClientRect())`)
	page.Shot("drive-checks")
	page.Click(control("show-check", "shaft3.bearingB.life"))
	page.Wait(`document.activeElement.dataset.anchor == "check-shaft3.bearingB.life"`)
	assert.True(t, page.Eval(`(({top}) => top > 0 && top < innerHeight)(document.activeElement.getBoundingClientRect())`).Bool())
	page.Shot("drive-check")
}

func TestEveryChapterOfTheElevatorFitsThePhone(t *testing.T) {
	page := browsertest.Open(t, "/repo/")
	page.Go("#example/drive/2")
	page.WaitText(".summary", "Усі перевірки виконано")
	for number := range page.Count(".chapter") {
		openChapter(page, number+1)
	}
	page.WaitText(".results", "Змащування підшипників")
	assertNoSidewaysScroll(t, page)
}

func TestLoadsAreTypedIntoAGrid(t *testing.T) {
	page := browsertest.Open(t, "/repo/")
	page.Click(control("go", "new/reactions"))
	page.Type("span", "200")
	page.Click(control("add-row", "loads|0"))
	page.Type("loads.1.x", "50")
	page.Type("loads.1.Fy", "1000")
	page.Click(control("cell-sign", "loads|0|1"))
	page.WaitResult("R_A", "750")
	openChapter(page, 1)
	page.WaitResult("R_By", "250")
	assert.Equal(t, "-1000", page.Value("loads.1.Fy"))
	page.WaitGone("figure[data-stale]")
	page.WaitText("figure svg", "150")
	page.LongShot("reactions")
}

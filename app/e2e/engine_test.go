//go:build !js

package e2e

import (
	"testing"

	"pryvid/app/internal/browsertest"
)

func TestAStudentWorksAWholeDieselOffline(t *testing.T) {
	page := browsertest.Open(t, "/repo/")
	page.GoOffline()
	page.Go("")
	page.Click(control("go", "new/engine"))
	page.WaitText(".summary", "Заповніть")
	page.Shot("engine-new")
	page.Select("prototype", "Д50")
	page.Type("D", "0,318")
	page.WaitText("#message-D", "тобто 318")
	page.Click(control("fold", "group Your own pressures and forces"))
	for _, field := range [][2]string{
		{"D", "318"}, {"S", "330"}, {"N_e", "880"}, {"g_e", "0,225"}, {"n", "750"}, {"cylinders", "6"},
		{"p_z", "6,9"}, {"p_c", "4,5"}, {"T_max", "2,1"}, {"T_min", "-0,8"}, {"N_max", "0,4"}, {"K_max", "5,7"},
	} {
		page.Type(field[0], field[1])
	}
	page.WaitText(".summary", "Усі перевірки виконано")
	page.LongShot("engine-warnings")

	for chapter := 2; chapter <= 7; chapter++ {
		openChapter(page, chapter)
	}
	pin(page, "crankshaft.d_pin_ratio", "0,68")
	page.WaitResult("crankshaft.d_pin", "216")
	page.WaitResult("rod.d_big", "240")
	assertNoSidewaysScroll(t, page)
	for _, id := range []string{"crankshaft.L", "piston.H", "rod.L", "liner.L", "pump.L", "injector.d3"} {
		page.Eval(`id => document.querySelector('.results table [data-id="' + id + '"]').closest("table").scrollIntoView()`, id)
		page.Shot("engine-" + id)
	}

	page.Reload()
	page.WaitText(".pins", "0,68")
	page.WaitText(".summary", "Усі перевірки виконано")
}

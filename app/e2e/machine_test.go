//go:build !js

package e2e

import "testing"

func TestTheMachinesShaftIsSwitchedOnAndOff(t *testing.T) {
	page := openLink(t, `{"format":1,"kind":"drive","inputs":{"P_out":3,"n_out":60,"layout":["coupling","cylindrical-2","coupling"]}}`)
	page.WaitText(".summary", "виконано")
	page.Click(control("fold", "group Machine's drive shaft"))
	page.Select("machine.member", "sprockets")
	page.Type("machine.D", "320")
	page.WaitText("body", "Розрахунок приводного вала машини")
	assertNoSidewaysScroll(t, page)
	page.Eval(`document.querySelector('[name="machine.D"]').scrollIntoView({block: "center"})`)
	page.Shot("machine-form")

	page.Select("machine.member", "")
	page.WaitGone(`[name="machine.D"]`)
	page.Wait(`text => !document.body.innerText.includes(text)`, "Розрахунок приводного вала машини")
}

//go:build !js

package e2e

import (
	"bytes"
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/app/internal/browsertest"
)

func TestWholeDrivesGoFromTheirGivensToANoteOffline(t *testing.T) {
	page := browsertest.Open(t, "/repo/")
	page.GoOffline()
	for _, c := range []struct{ project, part string }{
		{conveyor, "Втулка розпірна"},
		{`{"format":1,"kind":"drive","inputs":{"P_out":3,"n_out":45,"layout":["coupling","worm-1","chain"]}}`, "Колесо черв’ячне"},
		{`{"format":1,"kind":"drive","inputs":{"F":2800,"V":1.7,"V_low":1.2,"D":300,"layout":["coupling","gearbox-2","chain"]}}`, "Блок коліс"},
	} {
		page.Go(link(c.project))
		page.WaitText(".summary", "еревірки виконано")
		page.Click(control("note", ""))
		_, file := downloadNote(page, ".html")
		assert.True(t, bytes.Contains(file, []byte(c.part)), c.part)
	}
}

package batch_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func TestRowsFollowTheProjectsBookOrTheirOwn(t *testing.T) {
	p := drive.Clone()
	p.Inputs["book"] = sheet.Text("chernavsky")
	for _, heading := range []string{"book", "Підручник"} {
		table := read(t, p, "name;"+heading+"\na;\nb;sheinblit\nc;guide\nd;Шейнбліт, 1991 і 2002")
		rows := parse(t, table.Work(lang.UK, true, nil).CSV(), ',')
		for i, by := range []string{"chernavsky", "sheinblit", "guide", "sheinblit"} {
			alone := p.Clone()
			alone.Inputs["book"] = sheet.Text(by)
			result, faults := alone.Run()
			require.Empty(t, faults)
			for id, value := range project.Report(result, lang.UK).Field("values").Fields() {
				if value.Kind == sheet.NumberKind {
					assert.InDelta(t, value.Num, rows[i].number(id), 1e-9*max(1, value.Num, -value.Num), "row %d: %s", i, id)
				}
			}
		}
	}
}

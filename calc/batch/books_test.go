package batch_test

import (
	"testing"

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
			assertRowIs(t, alone, rows[i])
		}
	}
}

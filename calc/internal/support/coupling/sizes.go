package coupling

import (
	"strconv"
	"strings"
	"sync"

	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// The types.
const (
	pinBush = "pin-bush"
	chain   = "chain"
)

// size is the rows of a table that have one rated torque.
type size struct {
	id, kind string
	bores    []float64
	// least and largest are of the bores, and reduced is the least of the next smaller size.
	torque, speed, least, largest, reduced catalogs.Reading
}

// sizes rise in torque within each type.
var sizes = sync.OnceValue(func() []*size {
	return append(sizesOf(pinBush, catalogs.PinBushCouplings), sizesOf(chain, catalogs.ChainCouplings)...)
})

var sizesByID = sync.OnceValue(func() map[string]*size {
	byID := map[string]*size{}
	for _, z := range sizes() {
		byID[z.id] = z
	}
	return byID
})

func sizesOf(kind string, table *catalogs.Table) (all []*size) {
	rows := table.Rows()
	for i := range rows {
		row := &rows[i]
		if i == 0 || row.Num("torque_Nm") != rows[i-1].Num("torque_Nm") {
			all = append(all, &size{id: kind + "-" + row.Text("torque_Nm"), kind: kind, torque: row.Read("torque_Nm"), speed: row.Read("max_speed_rpm")})
		}
		for _, text := range strings.Fields(row.Text("bores_mm")) {
			if bore, err := strconv.ParseFloat(text, 64); err == nil {
				all[len(all)-1].addBore(row, bore)
			}
		}
	}
	for i, z := range all {
		z.reduced = all[max(i-1, 0)].least
	}
	return all
}

// addBore takes the bores in rising order.
func (z *size) addBore(row *catalogs.Row, bore float64) {
	z.largest = row.Read("bores_mm")
	z.largest.Value = bore
	if z.bores = append(z.bores, bore); len(z.bores) == 1 {
		z.least = z.largest
	}
}

var sizeOptions = sync.OnceValue(func() (options []sheet.Option) {
	for _, z := range sizes() {
		name, table := lang.T("МУВП-{0} {1}", "MUVP-{0} {1}"), z.torque.Row.Table
		if z.kind == chain {
			name = lang.T("МЦ-{0} {1}", "MTs-{0} {1}")
		}
		options = append(options, sheet.Option{ID: z.id, Label: name.With(lang.Exact(z.torque.Value), table.Source), Group: table.Title})
	}
	return options
})

package coupling

import (
	"strconv"
	"strings"
	"sync"

	"pryvid/calc/internal/transmission/stage"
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
	id, kind      string
	torque, speed float64
	bores         []float64
	first, last   *catalogs.Row
}

func (z *size) least() float64   { return z.bores[0] }
func (z *size) largest() float64 { return z.bores[len(z.bores)-1] }

// sizes rise in torque within each type.
var sizes = sync.OnceValue(func() []*size {
	return append(sizesOf(pinBush, catalogs.PinBushCouplings), sizesOf(chain, catalogs.ChainCouplings)...)
})

func sizesOf(kind string, table *catalogs.Table) (all []*size) {
	rows := table.Rows()
	for i := range rows {
		row := &rows[i]
		if i == 0 || row.Num("torque_Nm") != rows[i-1].Num("torque_Nm") {
			all = append(all, &size{id: kind + "-" + row.Text("torque_Nm"), kind: kind, torque: row.Num("torque_Nm"), speed: row.Num("max_speed_rpm"), first: row})
		}
		z := all[len(all)-1]
		z.last = row
		for _, text := range strings.Fields(row.Text("bores_mm")) {
			if bore, err := strconv.ParseFloat(text, 64); err == nil {
				z.bores = append(z.bores, bore)
			}
		}
	}
	return all
}

var sizeOptions = sync.OnceValue(func() (options []sheet.Option) {
	for _, z := range sizes() {
		name, table := lang.T("МУВП-{0} {1}", "MUVP-{0} {1}"), z.first.Table
		if z.kind == chain {
			name = lang.T("МЦ-{0} {1}", "MTs-{0} {1}")
		}
		options = append(options, sheet.Option{ID: z.id, Label: name.With(lang.Exact(z.torque), table.Source), Group: table.Title})
	}
	return options
})

// demand is what a coupling must meet, in plain numbers with the pins applied.
type demand struct {
	torque, speed float64
	usual         string
	// kind and id are pins, or empty.
	kind, id string
}

// dutyOf gives K and its range. Only the figures for a calm load are the guide's.
func dutyOf(shocks stage.Shocks) (usual catalogs.Reading, low, high float64) {
	switch shocks {
	case stage.Light:
		return catalogs.Reading{Value: 1.5}, 1.25, 1.5
	case stage.Moderate:
		return catalogs.Reading{Value: 2, Recalled: true}, 1.5, 2
	case stage.Heavy:
		return catalogs.Reading{Value: 2.5, Recalled: true}, 2.5, 3
	}
	return catalogs.Reading{Value: 1.25}, 1.25, 1.5
}

func demandOf(s *sheet.Sheet, task Task) demand {
	factor, _, _ := dutyOf(task.Shocks)
	d := demand{torque: factor.Value * task.Torque.Num, speed: task.Speed.Num, usual: chain}
	if task.Fast {
		d.usual = pinBush
	}
	if pin, ok := s.Input(dutyFactor); ok {
		d.torque = pin.Num * task.Torque.Num
	}
	kindPin, _ := s.Input(kind)
	sizePin, _ := s.Input(designation)
	d.kind, d.id = kindPin.Text, sizePin.Text
	return d
}

// allows reports whether the pins leave the size open.
func (d demand) allows(z *size) bool {
	if d.id != "" {
		return z.id == d.id
	}
	return d.kind == "" || z.kind == d.kind
}

// miss is zero for a size that passes, and grows with the shortfall. Strength counts most.
func (d demand) miss(z *size, a, b float64) float64 {
	over := func(value, limit float64) float64 { return max(value/limit-1, 0) }
	return 10*over(d.torque, z.torque) + over(d.speed, z.speed) + over(max(a, b), z.largest()) + over(z.least(), min(a, b))
}

// choose gives the smallest size that passes, of the usual type if it has one, or else the nearest miss.
func (d demand) choose(a, b float64) (best *size) {
	least := 0.0
	for _, usual := range [...]bool{true, false} {
		for _, z := range sizes() {
			if (z.kind == d.usual) != usual || !d.allows(z) {
				continue
			}
			if miss := d.miss(z, a, b); best == nil || miss < least {
				best, least = z, miss
			}
		}
	}
	return best
}

// bore gives the smallest bore from least up that passes beside the other end, or beside its
// equal if other is 0. The usual type comes first, and within a type a normal size.
func (d demand) bore(least, other float64) (float64, bool) {
	for _, usual := range [...]bool{true, false} {
		var normal, odd float64
		for _, z := range sizes() {
			if (z.kind == d.usual) != usual || !d.allows(z) {
				continue
			}
			for _, bore := range z.bores {
				mate := other
				if mate == 0 {
					mate = bore
				}
				if bore < least-1e-9 || normal > 0 && bore >= normal || d.miss(z, bore, mate) > 0 {
					continue
				}
				if catalogs.NormalSizes.Has(bore) {
					normal = bore
				} else if odd == 0 || bore < odd {
					odd = bore
				}
			}
		}
		if normal > 0 {
			return normal, true
		}
		if odd > 0 {
			return odd, true
		}
	}
	return 0, false
}

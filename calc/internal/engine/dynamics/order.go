package dynamics

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"pryvid/calc/internal/engine/given"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

const leastThrows, mostThrows = 3, 10

// The usual firing orders, from leastThrows on.
var (
	fourStrokeOrders = []string{"1-3-2", "1-3-4-2", "1-2-4-5-3", "1-3-5-6-4-2", "1-2-4-6-7-5-3", "1-3-7-5-8-6-2-4", "1-8-5-3-9-6-2-7-4", "1-6-2-8-4-10-5-9-3-7"}
	twoStrokeOrders  = []string{"1-3-2", "1-3-2-4", "1-5-2-3-4", "1-6-2-4-3-5", "1-7-2-5-4-3-6", "1-8-2-6-4-5-3-7", "1-9-2-7-4-5-6-3-8", "1-10-2-8-4-6-5-7-3-9"}
)

var orderOptions = sync.OnceValue(func() (options []sheet.Option) {
	for i := range fourStrokeOrders {
		for _, id := range slices.Compact([]string{fourStrokeOrders[i], twoStrokeOrders[i]}) {
			options = append(options, sheet.Option{ID: id, Label: lang.Of(lang.Plain(id))})
		}
	}
	return options
})

// writeOrder picks the firing order, and gives each throw's place in it, from 0.
func (d *dynamics) writeOrder() []int {
	count, twoStroke := int(d.Work(throws).Num), d.Of(given.Strokes) == 2
	if count < leastThrows || count > mostThrows || float64(count) != d.Of(throws) {
		sheet.Refuse(badThrows.With(d.Line(given.Cylinders)), d.Line(given.Cylinders), d.Line(given.Vee))
	}
	usual := fourStrokeOrders[count-leastThrows]
	if twoStroke {
		usual = twoStrokeOrders[count-leastThrows]
	}
	d.Work(interval)
	line := d.Choose(order, usual)
	line.FromMemory = count == 3 || count == 4 && twoStroke
	fired := strings.FieldsFunc(line.Text, func(r rune) bool { return strings.ContainsRune("-–—−,; ", r) })
	places := make([]int, count)
	for throw := range places {
		if places[throw] = slices.Index(fired, strconv.Itoa(throw+1)); places[throw] < 0 || len(fired) != count {
			d.Refuse(order, badOrder.With(lang.Exact(count), lang.Plain(usual)))
		}
	}
	return places
}

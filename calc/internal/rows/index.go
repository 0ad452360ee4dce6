package rows

import (
	"math/bits"
	"unsafe"

	"pryvid/calc/sheet"
)

// index finds a quantity's slot by its address. A search asks so often that a map would take a twentieth of a drive's time.
type index struct {
	entries []entry
	shift   int
}

type entry struct {
	q  *sheet.Quantity
	at int
}

func newIndex(most int) *index {
	width := bits.Len(uint(2 * most))
	return &index{make([]entry, 1<<width), 64 - width}
}

// entry gives the place of q, which is empty if q is not there. Quantities are on the heap, and so do not move.
func (x *index) entry(q *sheet.Quantity) *entry {
	for i := uint64(uintptr(unsafe.Pointer(q))) * 0x9e3779b97f4a7c15 >> x.shift; ; i = (i + 1) & uint64(len(x.entries)-1) {
		if e := &x.entries[i]; e.q == q || e.q == nil {
			return e
		}
	}
}

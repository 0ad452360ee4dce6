// Package flexible holds what chain and belt drives share: a page worked at one
// speed or at a gearbox's two, the verdict on a size, and the sketch.
package flexible

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// Sheets is a page opened on a drive's main sheet, and on that of a gearbox's low speed.
type Sheets struct {
	*rows.Sheet
	// Low is nil without a gearbox.
	Low    *rows.Sheet
	shared []*sheet.Quantity
}

// Open opens a page on both sheets; low may be nil. The low speed takes the
// shared quantities from the main one, and works the rest for itself.
func Open(page *rows.Page, main, low *sheet.Sheet, shared []*sheet.Quantity) Sheets {
	s := Sheets{Sheet: page.On(main), shared: shared}
	if low != nil {
		s.Low = page.On(low)
	}
	return s
}

// Share lets the low speed's sheet read the shared lines that the main one has.
func (s Sheets) Share() {
	for _, q := range s.shared {
		if line := s.Line(q); line != nil {
			s.Low.Bind(q.ID, line)
		}
	}
}

// Figure is a reading that comes from no table.
func Figure(v float64) catalogs.Reading { return catalogs.Reading{Value: v} }

// Clear reports whether wheels of these diameters have room at a centre distance, which may be NaN.
func Clear(centres, d1, d2 float64) bool { return centres > (d1+d2)/2 }

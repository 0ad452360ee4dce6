package typeset

import (
	"slices"

	"pryvid/app/note/internal/doc"
)

// CellPadding is the space between a cell's text and each of its sides.
const CellPadding = 1.5

// CellStyle is how the cells of a column are set.
func CellStyle(table doc.Table, column int, sizePt float64) Style {
	return weight(sizePt, column > 0 && column == table.Chosen)
}

// needs gives three ever more generous sets of widths: no word is cut; no value
// wraps either; nothing wraps.
func (f *Fonts) needs(table doc.Table, sizePt float64) (widths [3][]float64) {
	count := len(table.Head)
	for _, row := range table.Rows {
		count = max(count, len(row))
	}
	for i := range widths {
		widths[i] = make([]float64, count)
	}
	measure := func(row []doc.Text, values bool) {
		for column, cell := range row {
			word, whole := f.extremes(cell, CellStyle(table, column, sizePt))
			need := [3]float64{word, word, whole}
			if values {
				need[1] = max(word, min(whole, 3*sizePt))
			}
			for i := range widths {
				widths[i][column] = max(widths[i][column], need[i]+2*CellPadding)
			}
		}
	}
	measure(table.Head, false)
	for _, row := range table.Rows {
		if !table.Spans(row) {
			measure(row, true)
		}
	}
	return widths
}

func total(widths []float64) (sum float64) {
	for _, w := range widths {
		sum += w
	}
	return sum
}

// Columns shares a width among a table's columns, padding included, for text of sizePt.
func (f *Fonts) Columns(table doc.Table, sizePt, widthMM float64) []float64 {
	needs := f.needs(table, sizePt)
	widths := needs[0]
	if total(widths) > widthMM {
		return capped(widths, widthMM)
	}
	for _, need := range needs[1:] {
		spare, wanted := widthMM-total(widths), total(need)-total(widths)
		if wanted > spare {
			for i := range widths {
				widths[i] += (need[i] - widths[i]) * spare / wanted
			}
			return widths
		}
		widths = need
	}
	spare := widthMM - total(widths)
	for i := range widths {
		widths[i] += spare / float64(len(widths))
	}
	return widths
}

// capped narrows only the widest columns, so that one long word does not squeeze the rest.
func capped(widths []float64, room float64) []float64 {
	var limit float64
	for i, w := range slices.Sorted(slices.Values(widths)) {
		if limit = room / float64(len(widths)-i); w > limit {
			break
		}
		room -= w
	}
	for i := range widths {
		widths[i] = min(widths[i], limit)
	}
	return widths
}

// TableSize is the largest font size, up to sizePt, at which no word or number
// of a table is cut. It stops at the least size that can be read.
func (f *Fonts) TableSize(table doc.Table, sizePt, widthMM float64) float64 {
	const least = 6
	for sizePt > least && total(f.needs(table, sizePt)[0]) > widthMM {
		sizePt -= 0.5
	}
	return sizePt
}

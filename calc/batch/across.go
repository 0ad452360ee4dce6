package batch

import (
	"cmp"
	"iter"
	"slices"
	"strconv"
	"strings"

	"pryvid/calc/sheet"
)

// crossTable is a table with a quantity in each row and a variant in each column, as course guides print it.
type crossTable struct {
	*vocabulary
	separator byte
	rows      []record
	// inputs are the first rows whose cell in the column key names an input.
	inputs []inputRow
	key    int
	// first is the first variant's column. Those before it hold labels, as do the columns of units wherever they are.
	first int
	units map[int]bool
	// numbers is the row of the variants' numbers, if its own number is not 0.
	numbers record
}

type inputRow struct {
	record
	q *sheet.Quantity
}

// takeAcross keeps the variants' columns as the table's rows, and gives their labels as its columns.
func (t *Table) takeAcross(rows iter.Seq[record], key int, v *vocabulary) (columns []column, faults sheet.Faults) {
	x := &crossTable{vocabulary: v, separator: t.separator, key: key}
	if faults := x.gather(rows); faults != nil {
		return nil, faults
	}
	x.findLabels()
	x.findNumbers()
	blocks, faults := x.blocks()
	if faults != nil {
		return nil, faults
	}
	for at, row := range blocks[0] {
		c, more := x.heading(row)
		c.at = at
		columns, faults = append(columns, c), append(faults, more...)
	}
	for _, block := range blocks {
		variants, more := x.turn(block, columns)
		if t.rows, faults = append(t.rows, variants...), append(faults, more...); len(t.rows) > MaxRows {
			return nil, tooManyRows()
		}
	}
	if len(blocks) > 1 {
		t.warnOfRepeats(slices.IndexFunc(blocks[0], x.isNumbers))
	}
	return columns, faults[:min(len(faults), mostFaults)]
}

func (x *crossTable) gather(rows iter.Seq[record]) sheet.Faults {
	for row := range rows {
		switch {
		case len(row.cells) > maxColumns:
			return tooManyColumns()
		case len(x.rows) == MaxRows:
			return tooManyRows()
		case !ruled(row):
			x.rows = append(x.rows, row)
		}
	}
	if x.separator == ',' {
		x.rejoinUnits()
	}
	for _, row := range x.rows[:min(len(x.rows), maxPreamble)] {
		m := x.understand(row.cell(x.key))
		if !m.input() {
			m = x.understand(row.cell(x.key) + ", " + bareUnit(row.cell(x.key+1)))
		}
		if m.input() && len(row.cells) > x.key+1 {
			x.inputs = append(x.inputs, inputRow{row, m.terms[0].q})
		}
	}
	if x.inputs == nil {
		return emptyTable()
	}
	return nil
}

// rejoinUnits mends "F, кН" typed without quotes, which makes its row one cell wider than the variants' numbers.
func (x *crossTable) rejoinUnits() {
	numbers := slices.IndexFunc(x.rows, func(r record) bool { return len(r.cells) > 1 && numbered(r.cells[len(r.cells)-1]) })
	for i, row := range x.rows {
		if unit := x.key + 1; numbers >= 0 && row.width == x.rows[numbers].width+1 && plainUnit(row.cell(unit)) {
			x.rows[i].cells = slices.Concat(row.cells[:x.key], []string{row.cells[x.key] + ", " + row.cells[unit]}, row.cells[unit+1:])
			x.rows[i].width--
		}
	}
}

func (x *crossTable) findLabels() {
	width := 0
	for _, row := range x.rows {
		width = max(width, len(row.cells))
	}
	x.first, x.units = width, map[int]bool{}
	for at := width - 1; at >= 0; at-- {
		filled, units, values := 0, 0, 0
		for _, row := range x.inputs {
			switch cell := row.cell(at); {
			case blank(cell):
				continue
			case isValue(row.q, cell):
				values++
			case bareUnit(cell) == "" || plainUnit(bareUnit(cell)) || at > x.key && isUnit(cell):
				units++
			}
			filled++
		}
		if x.units[at] = at != x.key && units > 0 && 2*units >= filled; at > x.key && !x.units[at] && values > 0 {
			x.first = at
		}
	}
}

// findNumbers looks above the inputs for the variants' numbers, or else for their letters or names.
// They may start before the first good value.
func (x *crossTable) findNumbers() {
	found, captioned := -1, false
	for i := 0; x.rows[i].number < x.inputs[0].number; i++ {
		row := x.aligned(x.rows[i])
		cells, labels := x.filled(row), x.labels(row)
		captioned = captioned || slices.ContainsFunc(row.cells, namesVariants)
		if len(cells) == 0 || 2*len(cells) < len(x.filled(x.inputs[0].record)) {
			continue
		}
		labelled := slices.ContainsFunc(labels, headsLabels)
		if !slices.ContainsFunc(cells, func(cell string) bool { return !numbered(cell) }) &&
			(labelled || counting(cells) || labels == nil && len(cells) > 1 || captioned && x.unitOf(row) == "") {
			found = i
			break
		}
		if labelled && found < 0 && len(cells) > 1 && cells[0] != cells[1] {
			found = i
		}
	}
	if found < 0 {
		return
	}
	x.numbers = x.aligned(x.rows[found])
	for x.first-1 > x.key && !x.units[x.first-1] && numbered(x.numbers.cell(x.first-1)) {
		x.first--
	}
}

// aligned puts back the empty corner that a row of bare numbers loses when it is copied from a page.
func (x *crossTable) aligned(row record) record {
	if len(row.cells) > 1 && len(row.cells) == len(x.inputs[0].cells)-x.first && counting(row.cells) && x.separator != 0 && x.separator != ',' {
		row.cells, row.width = append(make([]string, x.first), row.cells...), row.width+x.first
	}
	return row
}

func (x *crossTable) isLabel(at int) bool { return at < x.first || x.units[at] }

// labels are a row's filled cells outside the variants' columns, and filled are those inside.
func (x *crossTable) labels(row record) []string { return x.cellsOf(row, true) }
func (x *crossTable) filled(row record) []string { return x.cellsOf(row, false) }

func (x *crossTable) cellsOf(row record, labels bool) (cells []string) {
	for at, cell := range row.cells {
		if cell != "" && x.isLabel(at) == labels {
			cells = append(cells, cell)
		}
	}
	return cells
}

func (x *crossTable) sameLabels(a, b record) bool {
	return spell(strings.Join(x.labels(a), "\x00|")) == spell(strings.Join(x.labels(b), "\x00|"))
}

func (x *crossTable) isNumbers(row record) bool {
	return x.numbers.number > 0 && row.number == x.numbers.number
}

// belongs is false of a title, a note, and a caption over the variants' numbers.
func (x *crossTable) belongs(row record) bool {
	filled, labelled := x.filled(row), x.labels(row) != nil
	several := len(filled) >= min(2, len(x.filled(x.inputs[0].record)))
	switch {
	case x.isNumbers(row):
		return true
	case !slices.ContainsFunc(filled, func(cell string) bool { return numbered(cell) || !namesVariants(cell) }):
		return false
	case row.number < cmp.Or(x.numbers.number, x.inputs[0].number):
		return labelled && several || x.numbers.number == 0 && len(filled) > 1
	}
	return labelled || several || isFigure(filled[0])
}

// blocks parts a table that goes on lower down, with the same labels and further variants.
func (x *crossTable) blocks() (blocks [][]record, faults sheet.Faults) {
	for _, row := range x.rows {
		if row = x.aligned(row); !x.belongs(row) {
			continue
		}
		if blocks == nil || blocks[0][0].number != x.inputs[0].number && x.sameLabels(row, blocks[0][0]) {
			blocks = append(blocks, nil)
		}
		blocks[len(blocks)-1] = append(blocks[len(blocks)-1], row)
	}
	switch {
	case blocks == nil:
		return nil, emptyTable()
	case len(blocks[0]) > maxColumns:
		return nil, refusal("забагато величин: допустимо до {0} рядків", "too many quantities: the limit is {0} rows", strconv.Itoa(maxColumns))
	}
	for _, block := range blocks[1:] {
		if !slices.EqualFunc(block, blocks[0], x.sameLabels) {
			return nil, refusal("у рядку {0} починається ще одна таблиця, з іншими величинами. Залиште одну",
				"another table, of other quantities, starts in row {0}. Keep one", strconv.Itoa(block[0].number))
		}
	}
	return blocks, nil
}

// turn gives a block's variants as rows.
func (x *crossTable) turn(block []record, columns []column) (variants []record, faults sheet.Faults) {
	var turned []int
	var numbers record
	width := 0
	for i, row := range block {
		if turned, width = append(turned, row.number), max(width, len(row.cells)); columns[i].place.Row == x.numbers.number {
			numbers = row
		}
	}
	if faults := x.slid(block, numbers); faults != nil {
		return nil, faults
	}
	for at := x.first; at < width; at++ {
		variant := record{number: at + 1, turned: turned, width: len(block)}
		for _, row := range block {
			variant.cells, variant.kinds = append(variant.cells, row.cell(at)), append(variant.kinds, row.kind(at))
		}
		switch stray := slices.IndexFunc(variant.cells, isFigure); {
		case x.units[at], strings.Join(variant.cells, "") == "", x.repeatsLabels(block, at):
		case numbers.number == 0 || numbers.cell(at) != "":
			variants = append(variants, variant)
		case stray >= 0:
			return nil, refusal("над числом у клітинці {0} немає номера варіанта: рядок міг зсунутися", "no variant's number stands above the figure in cell {0}: its row may have slid", variant.place(stray).String())
		}
	}
	return variants, nil
}

func (x *crossTable) repeatsLabels(block []record, at int) bool {
	for label := range x.first {
		if !slices.ContainsFunc(block, func(r record) bool { return r.cell(at) != r.cell(label) }) {
			return true
		}
	}
	return false
}

// slid refuses a row whose cells may not be under their variants. A comma or a space may also stand
// within a number, and only the count of the variants' numbers tells.
func (x *crossTable) slid(block []record, numbers record) sheet.Faults {
	if x.separator != ',' && x.separator != ' ' {
		return nil
	}
	head := numbers
	if head.number == 0 {
		if head = block[0]; head.number == x.inputs[0].number {
			return refusal("додайте над рядком {0} номери варіантів: без них не видно, де закінчується одне число й починається інше",
				"add the variants' numbers above row {0}: without them it is not plain where one figure ends and the next begins", strconv.Itoa(head.number))
		}
	}
	for _, row := range block {
		padded := len(row.cells) <= len(head.cells) && slices.ContainsFunc(x.filled(row), func(cell string) bool { return strings.ContainsAny(cell, ".,") })
		switch {
		case x.separator == ' ' && row.width != head.width:
			return refusal("чисел у рядку {0} — {1}, а варіантів — {2}. На місці пропуску поставте риску, а тисячі не відокремлюйте пробілом",
				"row {0} has {1} figures for {2} variants. Put a dash for a missing one, and part no thousands with a space",
				strconv.Itoa(row.number), strconv.Itoa(row.width-1), strconv.Itoa(head.width-1))
		case row.width > head.width && !padded:
			return refusal("у рядку {0} більше клітинок, ніж варіантів. Якщо стовпці розділено комами, числа з десятковою комою беріть у лапки або пишіть із крапкою",
				"row {0} has more cells than there are variants. Where commas part the columns, quote a number with a decimal comma, or use a point", strconv.Itoa(row.number))
		}
	}
	return nil
}

// warnOfRepeats names the first variant whose number an earlier one has: two assignments may share a sheet.
func (t *Table) warnOfRepeats(at int) {
	seen := map[string]bool{}
	for _, row := range t.rows {
		if at < 0 {
			return
		}
		if seen[row.cell(at)] {
			t.Warnings = append(t.Warnings, say("Варіант «{0}» повторюється в клітинці {1}. Якщо там інше завдання, зважте, що його теж розраховано за цим проєктом.",
				"The variant “{0}” comes again in cell {1}. If another assignment is there, mind that it too is worked with this project.", row.cell(at), row.place(at).String()))
			return
		}
		seen[row.cell(at)] = true
	}
}

package batch

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"pryvid/calc/sheet"
)

// heading makes one heading of a row's labels: its name, its symbol and its unit, in any order.
func (x *crossTable) heading(row record) (column, sheet.Faults) {
	var names []column
	for at, cell := range row.cells {
		switch {
		case !x.isLabel(at), x.units[at], blank(cell):
		case !isFigure(cell) || strings.ContainsFunc(cell, unicode.IsLetter):
			// Merged cells give a label twice.
			if cell = unnumbered(cell); names == nil || names[len(names)-1].heading != cell {
				names = append(names, column{heading: cell, place: row.place(at)})
			}
		case names != nil:
			return column{}, refusal("у клітинці {0} стоїть число, хоча варіанти починаються правіше: рядок міг зсунутися",
				"cell {0} holds a figure, though the variants start further right: its row may have slid", row.place(at).String())
		}
	}
	if x.isNumbers(row) {
		c := column{place: row.place(0), numbering: true}
		if len(names) == 1 && namesVariants(names[0].heading) {
			c.heading, c.numbering = names[0].heading, false
		}
		return c, nil
	}
	if names == nil {
		return column{place: row.place(0)}, nil
	}
	return x.oneHeading(names, row)
}

// unitOf gives the unit that a row's labels state, in a column of units or after a name.
func (x *crossTable) unitOf(row record) string {
	return cmp.Or(x.statedUnits(row)...)
}

func (x *crossTable) statedUnits(row record) (units []string) {
	for at, cell := range row.cells {
		name, stated := splitUnit(cell)
		switch {
		case !x.isLabel(at):
		case x.units[at]:
			units = append(units, bareUnit(cell))
		case name != "" || at != x.key && plainUnit(stated) && x.find(cell) == nil:
			units = append(units, stated)
		}
	}
	return units
}

// oneHeading takes the label that names an input most exactly, or else all of them.
func (x *crossTable) oneHeading(names []column, row record) (column, sheet.Faults) {
	var best column
	var meant meaning
	var all []string
	for _, c := range names {
		label, _ := splitUnit(c.heading)
		all = append(all, cmp.Or(label, c.heading))
		m := x.understand(c.heading)
		if stated := x.unitOf(row); stated != "" && m.unit == "" {
			m = x.understand(c.heading + ", " + stated)
		}
		switch {
		case !m.input():
		case meant.input() && !slices.ContainsFunc(m.terms, func(t term) bool { return slices.Contains(meant.terms, t) }):
			both := column{heading: best.heading + " " + c.heading, place: best.place}
			return both, sheet.Faults{twoMeanings(both, meant.terms[0].id, m.terms[0].id)}
		case !meant.input() || len(m.terms) <= len(meant.terms):
			best, meant = c, m
		}
	}
	if !meant.input() {
		best = names[0]
		if len(names) > 1 {
			best.heading = strings.Join(all, " ")
		}
	}
	for _, stated := range x.statedUnits(row) {
		m := x.understand(best.heading)
		if _, own := splitUnit(best.heading); m.terms == nil {
			m.unit = own
		}
		if faults := best.addUnit(m, stated); faults != nil {
			return best, faults
		}
	}
	return best, nil
}

// unnumbered drops a row's own number, as in "1. Тягове зусилля".
func unnumbered(label string) string {
	rest := strings.TrimLeft(label, "0123456789")
	if rest != label && (strings.HasPrefix(rest, ". ") || strings.HasPrefix(rest, ") ")) {
		return trim(rest[1:])
	}
	return label
}

// mentions reports whether a word of text starts with one of the stems.
func mentions(text string, stems ...string) bool {
	words := strings.FieldsFunc(strings.ToLower(excerpt(text)), func(r rune) bool { return !unicode.IsLetter(r) })
	return slices.ContainsFunc(words, func(word string) bool {
		return slices.ContainsFunc(stems, func(stem string) bool { return strings.HasPrefix(word, stem) })
	})
}

// saysVariant is true of "Варіанти" and "№ вар.".
func saysVariant(label string) bool {
	return mentions(label, "варіант", "вариант", "variant") || slices.Contains([]string{"вар", "№вар", "var"}, squeezed(label))
}

// namesVariants is true of a bare "№" too, which may as well count the students.
func namesVariants(label string) bool {
	return saysVariant(label) || slices.Contains([]string{"№", "#", "n", "no", "номер"}, squeezed(label))
}

// headsLabels is true of what stands in the corner above the quantities' names.
func headsLabels(label string) bool {
	return namesVariants(label) || mentions(label, "величин", "параметр", "показник", "позначенн", "найменуванн", "обозначени", "quantit", "parameter", "symbol")
}

func squeezed(label string) string {
	return strings.ToLower(strings.ReplaceAll(strings.ReplaceAll(label, " ", ""), ".", ""))
}

// variantNumber gives the 7 of "7", "№ 7" and "Варіант 7", and is empty for any other text.
func variantNumber(cell string) string {
	at := strings.IndexAny(cell, "0123456789")
	if at == 0 || at > 0 && namesVariants(trim(cell[:at])) && !strings.ContainsAny(cell[at:], " …–-") {
		return cell[at:]
	}
	return ""
}

func numbered(cell string) bool { return variantNumber(cell) != "" }

// counting is true of 1, 2, 3 and of 11, 12, 13; a 0 may stand for the tenth.
func counting(cells []string) bool {
	from, err := strconv.Atoi(variantNumber(cells[0]))
	for i, cell := range cells {
		if n, wrong := strconv.Atoi(variantNumber(cell)); wrong != nil || n != from+i && (n != 0 || from+i != 10) {
			return false
		}
	}
	return err == nil && (len(cells) > 1 || from == 1)
}

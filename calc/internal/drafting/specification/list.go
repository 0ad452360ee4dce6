// Package specification numbers a product's parts, and lists them as GOST 2.106 has it.
package specification

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/catalogs/lang"
)

// Designation is a place in the product's tree: the drive's unit, that unit's sub-assembly, and a part of it.
type Designation struct {
	Prefix          string
	Unit, Sub, Part int
}

func (d Designation) String() string {
	return fmt.Sprintf("%s.%02d.%02d.%03d", d.Prefix, d.Unit, d.Sub, d.Part)
}

// Child is the designation of the n-th sub-assembly.
func (d Designation) Child(n int) Designation {
	if d.Unit == 0 {
		d.Unit = n
	} else {
		d.Sub = n
	}
	return d
}

// Document is a line of the first section.
type Document struct {
	Format, Designation string
	Name                lang.Text
}

// List is the specification of one product.
type List struct {
	Designation Designation
	Name        lang.Text
	Documents   []Document
	Lines       []*part.Line
}

// spare item numbers are left after each section.
const spare = 2

// New gives each part its Line.
func New(d Designation, name lang.Text, parts []*part.Part) *List {
	l := &List{Designation: d, Name: name}
	for _, p := range parts {
		at := slices.IndexFunc(l.Lines, func(line *part.Line) bool {
			q := line.Parts[0]
			return q.Kind.Section() == p.Kind.Section() && q.Size == p.Size && q.Name.In(lang.UK) == p.Name.In(lang.UK)
		})
		if at < 0 {
			at, l.Lines = len(l.Lines), append(l.Lines, new(part.Line))
		}
		p.Line, l.Lines[at].Parts = l.Lines[at], append(l.Lines[at].Parts, p)
	}
	slices.SortStableFunc(l.Lines, func(a, b *part.Line) int { return compare(a.Parts[0], b.Parts[0]) })
	number := 0
	for i, line := range l.Lines {
		if number++; i > 0 && sectionOf(line) != sectionOf(l.Lines[i-1]) {
			number += spare
		}
		switch line.Number = number; sectionOf(line) {
		case part.Assemblies:
			line.Designation = d.Child(number).String()
		case part.Made:
			own := d
			own.Part = number
			line.Designation = own.String()
		}
	}
	return l
}

func sectionOf(line *part.Line) part.Section { return line.Parts[0].Kind.Section() }

func compare(a, b *part.Part) int {
	if section := a.Kind.Section(); section != b.Kind.Section() || section <= part.Made {
		return cmp.Compare(a.Kind, b.Kind)
	}
	return slices.Compare(sortKey(a.Name.In(lang.UK)), sortKey(b.Name.In(lang.UK)))
}

// sortKey orders bought items by their noun in the Ukrainian alphabet, then by their standard, then by size.
func sortKey(name string) (key []float64) {
	const alphabet = "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя"
	noun, _, _ := strings.Cut(strings.ToLower(name), " ")
	for _, c := range noun {
		key = append(key, float64(strings.IndexRune(alphabet, c)))
	}
	sizes, standard, _ := strings.Cut(name, "ГОСТ")
	key = append(key, -2)
	for _, figure := range strings.FieldsFunc(standard+" "+sizes, func(c rune) bool { return !unicode.IsDigit(c) && c != ',' }) {
		if n, err := strconv.ParseFloat(strings.Replace(figure, ",", ".", 1), 64); err == nil {
			key = append(key, n)
		}
	}
	return key
}

// Row is a row of the list as it reads. A Heading has only a Name.
type Row struct {
	Heading             bool
	Format, Designation string
	Number              int
	Name, Count, Remark lang.Text
}

var headings = [...]lang.Text{
	part.Assemblies: lang.T("Складальні одиниці", "Sub-assemblies"), part.Made: lang.T("Деталі", "Parts"),
	part.Standard: lang.T("Стандартні вироби", "Standard items"), part.Bought: lang.T("Інші вироби", "Other items"), part.Materials: lang.T("Матеріали", "Materials"),
}

// Rows gives the sections that have something in them.
func (l *List) Rows() (rows []Row) {
	for i, d := range l.Documents {
		if i == 0 {
			rows = append(rows, Row{Heading: true, Name: lang.T("Документація", "Documents")})
		}
		rows = append(rows, Row{Format: d.Format, Designation: d.Designation, Name: d.Name})
	}
	for i, line := range l.Lines {
		if i == 0 || sectionOf(line) != sectionOf(l.Lines[i-1]) {
			rows = append(rows, Row{Heading: true, Name: headings[sectionOf(line)]})
		}
		count := 0.0
		for _, p := range line.Parts {
			count += cmp.Or(p.Amount, 1)
		}
		p := line.Parts[0]
		rows = append(rows, Row{Format: line.Format, Designation: line.Designation, Number: line.Number, Name: p.Name, Count: paper.Decimal(count, 1), Remark: p.Unit})
	}
	return rows
}

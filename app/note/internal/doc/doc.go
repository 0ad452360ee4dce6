// Package doc is the one model of an explanatory note. Every word and number in
// it is final; a writer only sets it in its format. Lengths are in millimetres.
package doc

import (
	"strings"

	"pryvid/calc/drawing"
	"pryvid/calc/formula"
	"pryvid/catalogs/lang"
)

// Document is a note. Its order is Title, Assignment, the contents, and Body.
// The first two are counted but show no page number and no title block.
type Document struct {
	Lang lang.Lang
	// Name is the document's title in a viewer, and Author its author.
	Name, Author string
	Page         Page
	Stamp        Stamp
	Title        TitlePage
	Assignment   []Block
	// ContentsTitle heads the list of Body's headings, which the writer makes.
	ContentsTitle string
	// ContentsDepth is the deepest Level that the contents list; 0 is all.
	ContentsDepth int
	Body          []Block
}

// Lists reports whether the contents have a heading.
func (d *Document) Lists(h Heading) bool { return d.ContentsDepth == 0 || h.Level <= d.ContentsDepth }

// Text is a run of spans. A symbol is italic with an upright subscript. Plain
// text may hold raised digits (·10⁻⁷), and anything that a user typed.
type Text = []lang.Span

// Block is a Heading, a Paragraph, a Formula, a Table or a Figure.
type Block interface{ block() }

// Heading starts a section (Level 1) or a subsection (Level 2). The
// introduction, conclusions and sources have no Number: they are centred
// capitals on a new page in either style.
type Heading struct {
	Level  int
	Number string
	Text   Text
	// Appendix starts a new page with the Number, such as "Додаток А", in
	// centred capitals, and the Text centred below it. Its Level is 1.
	Appendix bool
}

// Style is the role of a paragraph.
type Style uint8

// The styles.
const (
	Body    Style = iota // justified, with the first line indented
	Legend               // a line of a formula's legend: no indent, flush left
	Item                 // an entry of a list or of the sources, with its dash or number in the text: indented like Body, flush left
	Failure              // Body in bold
)

// Paragraph is running text.
type Paragraph struct {
	Style Style
	Text  Text
	// Leads is set when it must stay on the page of what follows.
	Leads bool
}

// Formula stands centred on its own line, its Number such as "(2.1)" at the
// right margin. The Math ends with its punctuation.
type Formula struct {
	Math   formula.Box
	Number string
	// Leads is set when it must stay on the page of what follows: its legend, or its figures.
	Leads bool
}

// Table has its Caption above, from the indent. Its column Flush is flush left
// and the others are centred.
type Table struct {
	Caption Text
	// Continued and Ended stand above its later pages and its last.
	Continued, Ended string
	Head             []Text
	// A row of one cell spans the table, centred: the name of a group of rows, or a verdict.
	Rows [][]Text
	// Chosen is a column to set in bold, or 0.
	Chosen int
	Flush  int
}

// NoColumn is the Flush of a table whose columns are all centred.
const NoColumn = -1

// Spans reports whether a row is one cell across several columns.
func (t Table) Spans(row []Text) bool { return len(row) == 1 && len(t.Head) > 1 }

// Figure has its Caption centred below.
type Figure struct {
	Drawing *drawing.Drawing
	Caption Text
}

func (Heading) block()   {}
func (Paragraph) block() {}
func (Formula) block()   {}
func (Table) block()     {}
func (Figure) block()    {}

// TitlePage has three groups of centred lines: at the top, a little above the
// middle and at the foot. The Signatures stand in the right half, below the middle.
type TitlePage struct {
	Top, Middle, Foot []TitleLine
	Signatures        []string
}

// TitleLine is a line of the title page, which wraps if it is long.
type TitleLine struct {
	Text string
	// Large is bold, 4 pt above the body's size.
	Large bool
}

// Plain gives text with its subscripts run in, as for an outline or an alternative text.
func Plain(text Text) string {
	var all string
	for _, span := range text {
		all += span.Text + span.Sub
	}
	return all
}

// Unbroken is a subscript such as "H max", as it must be set within a text.
func Unbroken(sub string) string { return strings.ReplaceAll(sub, " ", "\u00a0") }

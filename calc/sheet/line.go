package sheet

import (
	"slices"
	"strings"

	"pryvid/calc/drawing"
	"pryvid/calc/formula"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Role is what a line does on its sheet.
type Role uint8

// The roles. The first three hold a value and the next two a verdict.
const (
	RoleGiven Role = iota
	RolePick
	RoleStep
	RoleCheck
	RoleAdvice
	RoleEquation
	RoleHeading
	RoleProse
	RoleWarning
	RoleTable
	RoleFigure
)

// Line is one entry of a sheet. As a phrase it reads "a_w = 160 mm".
type Line struct {
	Value
	Role Role
	// Supplied is true when the value is one of the project's inputs.
	Supplied bool
	// Tabulated lines are shown by a table of their sheet instead of in turn.
	Tabulated bool
	// Main lines make up the summary.
	Main bool
	// FromMemory lines follow a rule that was not found in a source.
	FromMemory bool
	// tag and earlier chain the line among its sheet's names.
	tag     uint8
	earlier place

	Sheet *Sheet
	Q     *Quantity
	// Formula reads Args, in the order of its names.
	Formula *formula.Formula
	Args    []*Line
	// From is the line of another sheet that the value came from.
	From *Line
	// Pick is set on picks.
	Pick *Pick
	// Note is a heading, a sentence, a caption, the reason for a pick, or a
	// check's own remedy.
	Note    lang.Text
	exhibit *exhibit
}

// exhibit builds a table or a figure when it is shown. Few lines have one, so it is kept apart.
type exhibit struct {
	table  func() Table
	figure func() *drawing.Drawing
	quote  Quotation
	aside  bool
}

// Table builds the table of a RoleTable line.
func (l *Line) Table() Table { return l.exhibit.table() }

// Draw builds the drawing of a RoleFigure line.
func (l *Line) Draw() *drawing.Drawing { return l.exhibit.figure() }

// Pick is how a pick was made.
type Pick struct {
	// Auto is the product's own choice, which a pin overrules.
	Auto Value
	// Exact is the formula's result before rounding.
	Exact float64
	// Round is the rounding that follows the formula, if any.
	Round Rounding
	// Reading is the place in a table, if there is one.
	Reading catalogs.Reading
	// Low and High are the recommended range, when High is above Low.
	Low, High float64
}

// Table is a table on a sheet. A cell may be a Line's Cell.
type Table struct {
	Head []lang.Phrase
	Rows [][]lang.Phrase
	// Chosen is the column to highlight, or 0.
	Chosen int
}

// ID is the line's public id.
func (l *Line) ID() string { return l.Sheet.Prefix + l.Q.ID }

// HasValue is true of givens, picks and steps.
func (l *Line) HasValue() bool { return l.Role <= RoleStep }

// Judges is true of checks and advice.
func (l *Line) Judges() bool { return l.Role == RoleCheck || l.Role == RoleAdvice }

// Failed is true of a check that does not hold.
func (l *Line) Failed() bool { return l.Role == RoleCheck && !l.On() }

// Pinned is true of a pick that the student has overruled.
func (l *Line) Pinned() bool { return l.Role == RolePick && l.Supplied }

// Editable reports whether an input with the line's id would set it.
func (l *Line) Editable() bool { return l.Role == RolePick || l.Role == RoleGiven && l.From == nil }

// Recalled reports whether the value rests on a figure or rule to be checked against a book.
func (l *Line) Recalled() bool {
	return l.Q != nil && !l.Supplied && !l.Own() && (l.FromMemory || l.Q.Recalled || l.Pick != nil && l.Pick.Reading.Recalled)
}

// Origin follows a value that was handed from sheet to sheet back to where it was made.
func (l *Line) Origin() *Line {
	for l.From != nil && !l.Supplied {
		l = l.From
	}
	return l
}

// Inputs gives the project's inputs that the line is, or follows from by
// formulas, the nearest first.
func (l *Line) Inputs() []*Line {
	var inputs []*Line
	queue := []*Line{l.Origin()}
	for i := 0; i < len(queue); i++ {
		if queue[i].Supplied {
			inputs = append(inputs, queue[i])
			continue
		}
		for _, arg := range queue[i].Args {
			if origin := arg.Origin(); !slices.Contains(queue, origin) {
				queue = append(queue, origin)
			}
		}
	}
	return inputs
}

// Margin is how far a check is from failing, as a share of its limit with any
// tolerance. It ranks near misses; Reserve is the margin to show.
func (l *Line) Margin() (float64, bool) { return l.Formula.Margin(l.Operands(nil)) }

// Remedy says what would mend a failed check.
func (l *Line) Remedy() lang.Text {
	if l.Note.Empty() {
		return l.Q.Remedy
	}
	return l.Note
}

// Caution warns of a pin outside its recommended range, or of a look-up
// outside its table. It is empty otherwise.
func (l *Line) Caution() lang.Text {
	const slack = 1e-9
	switch p := l.Pick; {
	case p == nil:
	case p.High > p.Low && (l.Num < p.Low-slack || l.Num > p.High+slack):
		return lang.T("Значення поза рекомендованими межами {0}.", "The value is outside the recommended {0}.").With(l.Recommended())
	case p.Reading.Beyond && !l.Supplied:
		return lang.T("Таблиця не охоплює цього випадку, тому взято найближче наведене в ній значення.", "The argument is outside the table: its edge is taken.")
	}
	return lang.Text{}
}

// Recommended words a pick's range. It is empty where there is none.
func (l *Line) Recommended() lang.Text {
	if l.Pick == nil || l.Pick.High <= l.Pick.Low {
		return lang.Text{}
	}
	return lang.T("{0}…{1}", "{0}…{1}").With(lang.Num(l.Pick.Low), l.Q.Unit.Amount(l.Pick.High))
}

// Between gives a pick its recommended range.
func (l *Line) Between(low, high float64) *Line {
	l.Pick.Low, l.Pick.High = low, high
	return l
}

// Because gives the reason for a pick, as a sentence. A pin has none, nor has what an own formula gives as it stands.
func (l *Line) Because(reason lang.Text) *Line {
	if !l.Supplied && (!l.Own() || l.Pick != nil && (l.Pick.Round != nil || l.Pick.Exact != l.Num)) {
		l.Note = reason
	}
	return l
}

// In shows the table row that a choice stands for.
func (l *Line) In(row *catalogs.Row, column string) *Line {
	l.Pick.Reading = row.Read(column)
	return l
}

// After says that the pick was stepped up because the size before failed this
// check. It does nothing for nil.
func (l *Line) After(rejected *Line) *Line {
	if rejected == nil {
		return l
	}
	return l.Because(lang.T("Значення збільшено: цього потребує {0}.", "A smaller one fails the check “{0}”.").With(rejected.Q.Name))
}

// Mend gives a check a remedy that is more exact than its quantity's.
func (l *Line) Mend(remedy lang.Text) *Line { l.Note = remedy; return l }

// Headline puts the line in the summary.
func (l *Line) Headline() *Line { l.Main = true; return l }

// InTable leaves the showing of the line to a table. An own formula is written out all the same.
func (l *Line) InTable() *Line { l.Tabulated = !l.Own(); return l }

// Cell is a line's bare value in a table. The screen lets a pick's be tapped.
type Cell struct{ Line *Line }

// Cell gives the line's bare value.
func (l *Line) Cell() Cell { return Cell{l} }

// Spans implements lang.Phrase.
func (c Cell) Spans(in lang.Lang) []lang.Span {
	if c.Line.Kind == NumberKind && c.Line.Q.Seconds {
		return []lang.Span{{Text: sexagesimal(c.Line.Num)}}
	}
	if c.Line.Kind == NumberKind {
		return shown{c.Line.Num, c.Line.digits()}.Spans(in)
	}
	return c.Line.Q.Show(c.Line.Value).Spans(in)
}

// Amount is the value with its unit.
func (l *Line) Amount() lang.Text {
	if l.Q.Seconds {
		return lang.Of(l.Cell())
	}
	return lang.Join("", l.Cell(), l.Q.Unit.After())
}

// Spans implements lang.Phrase.
func (l *Line) Spans(in lang.Lang) []lang.Span {
	if l.Q.Symbol == "" {
		return lang.Join(" — ", l.Q.Name, l.Amount()).Spans(in)
	}
	return lang.Join("\u00a0=\u00a0", l.Q.Symbol, l.Amount()).Spans(in)
}

// Statement is the line as it stands under its name: with its symbol if it has one.
func (l *Line) Statement() lang.Text {
	if l.Q.Symbol == "" {
		return l.Amount()
	}
	if shaft := l.renumbered(); shaft != "" {
		return lang.T("{0} (вал\u00a0{1} привода)", "{0} (the drive’s shaft\u00a0{1})").With(l, lang.Plain(shaft))
	}
	return lang.Of(l)
}

// renumbered gives the shaft's number where a stage takes a line of the drive's shaft table under
// another index: T₂ of a stage may be T₃ of the drive.
func (l *Line) renumbered() string {
	if l.Role != RoleGiven || l.From == nil || l.From.Sheet == l.Sheet || !strings.HasPrefix(l.From.ID(), "shaft") {
		return ""
	}
	_, here := l.Q.Symbol.Parts(lang.EN)
	_, there := l.From.Q.Symbol.Parts(lang.EN)
	if here == there || len(here) != 1 || here[0] > '9' {
		return ""
	}
	return strings.TrimRightFunc(there, func(r rune) bool { return r < '0' || r > '9' })
}

// RecalledNotice stands beside a line that is Recalled.
var RecalledNotice = lang.T("Не звірено з першоджерелом: перевірте за своїм довідником.", "Recalled, not read in a source: check it against your book.")

// As gives the line under another symbol and name, for a formula that holds
// like quantities of several sheets. The copy stands on no sheet's list.
func (l *Line) As(q *Quantity) *Line {
	return &Line{Role: RoleGiven, Value: l.Value, Sheet: l.Sheet, Q: q, From: l}
}

package batch

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"pryvid/calc/internal/xlsx"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// maxPreview bounds the cells of Answers.Rows.
const maxPreview = 500_000

const mostCauses = 3

// Answers is the answer table: the table's own columns, the verdict, its
// cause, the advice that is not met, then the results.
type Answers struct {
	// Head and Rows are as people read them. Of a table of more than half a
	// million cells Rows holds the first rows only; CSV and Excel hold all.
	Head []string
	Rows [][]string
	// Passed, Failed and Refused count the rows that pass every check, that
	// fail one, and that cannot be worked.
	Passed, Failed, Refused int
	// Doubtful counts those of the Passed that miss an advice or have a warning.
	Doubtful int
	// Causes say why the first few of the Refused cannot be worked.
	Causes []lang.Text

	lang lang.Lang
	// fields are in the order they were met, as a row's cells are; order is how they are shown.
	fields []field
	order  []int
	// verdictAt and adviceAt are the fields of the verdict and of unmet advice.
	verdictAt, adviceAt int
	// labels counts the leading columns that pass through.
	labels int
	places map[string]int
	// endings sifts out most ids that have no place, sooner than the map does.
	endings [1 << 13]bool
	cells   [][]cell
	words   []word
	known   map[wordKey]cell
}

// field is a column of the answers.
type field struct {
	id      string
	heading lang.Phrase
	// q is nil for a column of text, and for one that holds different quantities.
	q *sheet.Quantity
}

// cell takes eight bytes, as there may be millions. It is an index into words,
// of which 0 is the empty one, or the inverted bits of a number: only a NaN
// would invert to so little.
type cell uint64

func number(v float64) cell { return cell(^math.Float64bits(v)) }

func (c cell) number() (float64, bool) { return math.Float64frombits(^uint64(c)), c > math.MaxUint32 }

// word is a value that is no number, for programs and for people.
type word struct{ id, label string }

type wordKey struct {
	q  *sheet.Quantity
	id string
}

// Work works every row. With all it gives every value, and otherwise an answer
// key. Progress, if not nil, is told of each row done and may stop the work,
// which leaves the answers so far.
func (t *Table) Work(l lang.Lang, all bool, progress func(done int) (goOn bool)) *Answers {
	a := &Answers{lang: l, places: map[string]int{}, words: []word{{}}, known: map[wordKey]cell{{}: 0}}
	for _, c := range t.columns {
		f := field{id: c.heading, heading: lang.Plain(c.heading)}
		if c.numbering {
			f = field{id: "variant", heading: lang.T("Варіант", "Variant")}
		}
		if c.q != nil {
			f = field{c.id, heading(c.q, strings.TrimSuffix(strings.TrimSuffix(c.id, c.q.ID), ".")), c.q}
			a.place(c.id)
		}
		a.fields = append(a.fields, f)
	}
	a.fields = append(a.fields, field{id: "ok", heading: lang.T("Умови виконано", "Checks hold")}, field{id: "error", heading: lang.T("Зауваження", "Remarks")})
	a.verdictAt, a.adviceAt = len(t.columns), len(a.fields)
	a.labels = slices.IndexFunc(t.columns, func(c column) bool { return c.q != nil })
	a.fields = append(a.fields, field{id: "advice", heading: lang.T("Недотримані рекомендації й застереження", "Unmet advice and warnings")})
	for i := range a.fields {
		a.order = append(a.order, i)
	}
	all = all || t.method.Family != sheet.CourseProject
	for i, row := range t.rows {
		a.cells = append(a.cells, t.answer(a, row, all))
		if progress != nil && !progress(i+1) {
			break
		}
	}
	a.distinguish(t.columns)
	a.preview()
	return a
}

// run works a row, unless a cell of it cannot be trusted.
func (t *Table) run(row record) (own sheet.Inputs, result *sheet.Result, faults sheet.Faults) {
	if own, faults = t.read(row); faults == nil {
		result, faults = t.method.Run(t.overlay(own))
	}
	return own, result, t.located(faults, row)
}

func (t *Table) answer(a *Answers, row record, all bool) []cell {
	own, result, faults := t.run(row)
	cells := make([]cell, len(a.fields))
	remarks := faults.In(a.lang)
	var failed []*sheet.Line
	if result != nil {
		failed = result.Where((*sheet.Line).Failed)
	}
	ok := result != nil && failed == nil
	switch {
	case ok:
		a.Passed++
	case result != nil:
		a.Failed++
	default:
		if a.Refused++; a.Refused <= mostCauses {
			a.Causes = append(a.Causes, t.cause(row, faults[0]))
		}
	}
	if result != nil {
		defer sheet.Release(result.Sheets)
		remarks, cells = remarksOn(result, failed, own, a.lang), a.take(result, cells, a.adviceAt, all)
		advice := adviceOn(result, a.lang)
		cells[a.adviceAt] = a.cell(nil, sheet.Text(advice))
		if ok && advice != "" {
			a.Doubtful++
		}
	}
	for i, c := range t.columns {
		if value, given := own[c.id]; given && cells[i] == 0 {
			if value, fault := c.q.Read(value); fault == nil {
				cells[i] = a.cell(c.q, value)
			}
		}
		if cells[i] == 0 {
			cells[i] = a.cell(nil, asTyped(row, c.at))
		}
	}
	cells[a.verdictAt], cells[a.verdictAt+1] = a.cell(anyFlag, sheet.Flag(ok)), a.cell(nil, sheet.Text(strings.ReplaceAll(remarks, "\n", " | ")))
	return cells
}

// cause words a row's fault so that the row can be found.
func (t *Table) cause(row record, f *sheet.Fault) lang.Text {
	line := say("Рядок {0}", "Row {0}", strconv.Itoa(row.number))
	if at := t.numbers(); at >= 0 && numbered(row.cell(at)) {
		line = say("Варіант {0}", "Variant {0}", variantNumber(row.cell(at)))
	} else if t.across {
		line = say("Стовпець {0}", "Column {0}", xlsx.ColumnName(row.number))
	}
	return lang.Join(". ", line, f.Message())
}

// asTyped gives a cell's text, or a workbook's fraction as a number, whose decimal mark depends on who reads it.
func asTyped(row record, at int) sheet.Value {
	if v, err := strconv.ParseFloat(row.cell(at), 64); err == nil && row.kind(at) == xlsx.Number && v != math.Trunc(v) {
		return sheet.Number(v)
	}
	return sheet.Text(row.cell(at))
}

// remarksOn names the failed checks, and the row's inputs that had no effect.
func remarksOn(r *sheet.Result, failed []*sheet.Line, own sheet.Inputs, l lang.Lang) string {
	var remarks []string
	for _, line := range failed {
		remarks = append(remarks, lang.T("{0}: не виконано умову «{1}»", "{0}: the check “{1}” fails").With(lang.Plain(line.ID()), line.Q.Name).In(l))
	}
	for _, id := range r.Unused() {
		if _, given := own[id]; given {
			remarks = append(remarks, id+": "+sheet.UnusedNotice.In(l))
		}
	}
	if len(own) == 0 {
		remarks = append(remarks, lang.T("У рядку немає даних: узято значення проєкту.", "The row has no inputs: the project's are used.").In(l))
	}
	return strings.Join(remarks, "\n")
}

// adviceOn names what is unmet though it fails no check.
func adviceOn(r *sheet.Result, l lang.Lang) string {
	var unmet []string
	for _, line := range r.Where((*sheet.Line).Unheeded) {
		unmet = append(unmet, lang.T("{0}: не дотримано рекомендації «{1}»", "{0}: the advice “{1}” is not met").With(lang.Plain(line.ID()), line.Q.Name).In(l))
	}
	for _, line := range r.Warned() {
		unmet = append(unmet, line.Warning().In(l))
	}
	return strings.Join(unmet, " | ")
}

// inKey is true of a part's main sizes: its headlines, the sizes that it
// rounds from a formula, and a shaft's seats.
func inKey(line *sheet.Line) bool {
	size := line.Role == sheet.RolePick && line.Q.Unit == unit.MM && strings.Count(line.Sheet.Prefix, ".") == 1
	return line.Main || size && (line.Pick.Round != nil || line.Q.ID == "d_end" || line.Q.ID == "d_bearing")
}

// place gives an id the next field.
func (a *Answers) place(id string) {
	a.places[id], a.endings[ending(0, id)] = len(a.fields), true
}

// ending codes the length and the last byte of an id that follows a prefix.
func ending(prefixLength int, id string) int {
	if id == "" {
		return 0
	}
	return (prefixLength+len(id))%32<<8 | int(id[len(id)-1])
}

// take puts a result's values in cells. A column that no row had before goes
// after the one that precedes it here, which keeps the order of the sheets.
func (a *Answers) take(r *sheet.Result, cells []cell, lastFixed int, all bool) []cell {
	previous, id := lastFixed, make([]byte, 0, 64)
	for line := range r.Lines() {
		if !line.HasValue() {
			continue
		}
		wanted := all || line.Sheet == r.Sheets[0] || inKey(line)
		if !wanted && !a.endings[ending(len(line.Sheet.Prefix), line.Q.ID)] {
			continue
		}
		id = append(append(id[:0], line.Sheet.Prefix...), line.Q.ID...)
		at, met := a.places[string(id)]
		if !met && !wanted {
			continue
		}
		if !met {
			at = len(a.fields)
			a.place(line.ID())
			about := ""
			if line.Sheet.Prefix != "" {
				about = line.Sheet.Subject().In(a.lang)
			}
			a.fields, cells = append(a.fields, field{line.ID(), heading(line.Q, about), line.Q}), append(cells, 0)
			a.order = slices.Insert(a.order, slices.Index(a.order, previous)+1, at)
		}
		if cells[at] != 0 {
			continue
		}
		cells[at] = a.cell(line.Q, line.Value)
		if at > lastFixed {
			previous = at
		}
		a.fields[at].admit(line.Q, a.lang)
	}
	return cells
}

// admit falls back on the id where layouts give it to different quantities.
func (f *field) admit(q *sheet.Quantity, l lang.Lang) {
	switch {
	case f.q == nil || f.q == q:
	case f.q.Unit != q.Unit:
		f.heading, f.q = lang.Plain(f.id), nil
	case f.q.Name.In(l) != q.Name.In(l):
		f.heading = sheet.WithUnit(lang.Plain(f.id), q)
	}
}

func heading(q *sheet.Quantity, about string) lang.Text {
	label := q.Label()
	if about != "" {
		label = lang.Join(": ", lang.Plain(about), label)
	}
	return sheet.WithUnit(lang.Capital(label), q)
}

// cell stores a value of q, or plain text for nil.
func (a *Answers) cell(q *sheet.Quantity, v sheet.Value) cell {
	key := wordKey{q, v.Text}
	switch {
	case v.Kind == sheet.NumberKind:
		return number(v.Num)
	case v.Kind == sheet.FlagKind:
		key = wordKey{anyFlag, string(project.Compact(v))}
	case v.Kind == sheet.TextKind || v.Kind == sheet.Absent:
	case q.Shape == sheet.Sequence:
		for _, item := range v.Items() {
			key.id = strings.TrimSpace(key.id + " " + item.Text)
		}
	default:
		key.id = string(project.Compact(v))
	}
	c, ok := a.known[key]
	if !ok {
		label := key.id
		if q != nil {
			label = lang.String(q.Show(v), a.lang)
		}
		c = cell(len(a.words))
		a.words, a.known[key] = append(a.words, word{key.id, label}), c
	}
	return c
}

// anyFlag words true and false for every column.
var anyFlag = &sheet.Quantity{}

// distinguish renames a column that passes through under the name of another.
func (a *Answers) distinguish(columns []column) {
	for i, c := range columns {
		for c.q == nil && c.heading != "" && slices.ContainsFunc(a.fields[i+1:], func(f field) bool { return f.id == a.fields[i].id }) {
			a.fields[i].id += "*"
		}
	}
}

func (a *Answers) preview() {
	for _, at := range a.order {
		a.Head = append(a.Head, lang.String(a.fields[at].heading, a.lang))
	}
	for range min(len(a.cells), maxPreview/len(a.order)) {
		a.Rows = append(a.Rows, make([]string, len(a.order)))
	}
	// Most columns hold a few standard sizes, so each is worded once.
	labels := map[cell]string{}
	for i, at := range a.order {
		clear(labels)
		for n, row := range a.Rows {
			if at >= len(a.cells[n]) {
				continue
			}
			c, met := a.cells[n][at], false
			if row[i], met = labels[c]; !met {
				row[i] = a.label(a.fields[at].q, c)
				labels[c] = row[i]
			}
		}
	}
}

// label is a cell as people read it. Its q may be nil.
func (a *Answers) label(q *sheet.Quantity, c cell) string {
	switch v, isNumber := c.number(); {
	case !isNumber:
		return a.words[c].label
	case q != nil:
		return lang.String(q.Show(sheet.Number(v)), a.lang)
	default:
		return lang.Number(v, lang.Digits, a.lang)
	}
}

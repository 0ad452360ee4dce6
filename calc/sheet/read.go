package sheet

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// Read checks an input as it was written and gives it in the quantity's own
// unit and spelling. The fault names no id; the caller knows it.
func (q *Quantity) Read(raw Value) (Value, *Fault) {
	switch q.Shape {
	case Choice:
		return q.readOption(raw)
	case YesNo:
		return readFlag(raw)
	case Sequence:
		return q.readList(raw, q.readOption)
	case Grid:
		return q.readList(raw, q.readRow)
	default:
		return q.readNumber(raw)
	}
}

func refusal(uk, en string, args ...lang.Phrase) (Value, *Fault) {
	return Value{}, &Fault{Cause: lang.T(uk, en).With(args...)}
}

func (q *Quantity) readNumber(raw Value) (Value, *Fault) {
	typed := unit.Typed{Value: raw.Num}
	if raw.Kind == TextKind {
		var problem lang.Text
		if typed, problem = unit.Parse(raw.Text, q.Unit); !problem.Empty() {
			return refusal("{0}. Допустимо: {1}", "{0}. Accepted: {1}", problem, q.Accepted())
		}
	} else if raw.Kind != NumberKind {
		return refusal("тут має бути число. Допустимо: {0}", "this must be a number. Accepted: {0}", q.Accepted())
	}
	if q.accepts(typed.Value) {
		return Number(typed.Value), nil
	}
	_, fault := refusal("значення {0}{1} не підходить. Допустимо: {2}", "{0}{1} does not fit. Accepted: {2}", lang.Exact(typed.Value), q.Unit.After(), q.Accepted())
	if likely := q.likelyUnit(typed); likely != nil {
		fault.Offer = Number(likely.Convert(typed.Value, q.Unit))
		fault.Cause = lang.T("{0}. Можливо, це {1}, тобто {2}", "{0}. Perhaps it is {1}, that is {2}").
			With(fault.Cause, likely.Amount(typed.Value), q.Unit.Amount(fault.Offer.Num))
	}
	return Value{}, fault
}

func (q *Quantity) accepts(v float64) bool {
	if q.Allowed != nil {
		return slices.Contains(q.Allowed, v)
	}
	return v >= q.Min && v <= q.Max && (!q.Whole || v == math.Trunc(v))
}

// likelyUnit finds the unit in which a bare figure would make sense: a bore of 0.26 is in metres.
func (q *Quantity) likelyUnit(typed unit.Typed) *unit.Unit {
	if typed.Unit != nil || q.Whole || q.Max == huge || q.Unit == unit.None && q.Max > 1 {
		return nil
	}
	for _, other := range q.Unit.Others() {
		if q.accepts(other.Convert(typed.Value, q.Unit)) {
			return other
		}
	}
	return nil
}

// Accepted words the range of a number.
func (q *Quantity) Accepted() lang.Text {
	var span lang.Text
	switch {
	case q.Allowed != nil:
		var allowed []lang.Phrase
		for _, v := range q.Allowed {
			allowed = append(allowed, lang.Exact(v))
		}
		span = lang.Join("; ", allowed...)
	case q.Min == tiny:
		span = lang.T("понад 0 до {0}", "above 0 up to {0}").With(lang.Exact(q.Max))
	default:
		span = lang.T("від {0} до {1}", "{0} to {1}").With(lang.Exact(q.Min), lang.Exact(q.Max))
	}
	if q.Whole {
		span = lang.T("ціле число {0}", "a whole number, {0}").With(span)
	}
	return lang.Join("", span, q.Unit.After())
}

const maxDesignation = 40

func (q *Quantity) readOption(raw Value) (Value, *Fault) {
	text := strings.TrimSpace(raw.Text)
	if raw.Kind == NumberKind {
		text = strconv.FormatFloat(raw.Num, 'f', -1, 64)
	}
	options := q.Options()
	if at := slices.IndexFunc(options, func(o Option) bool { return o.ID == text }); at >= 0 {
		return Text(text), nil
	}
	// Exact letters come before look-alikes: the Cyrillic belt section В is the Latin C.
	for _, fold := range []func(string) string{strings.ToLower, lang.Fold} {
		folded := fold(text)
		for _, o := range options {
			if fold(o.ID) == folded || fold(o.Label.In(lang.UK)) == folded || fold(o.Label.In(lang.EN)) == folded ||
				slices.ContainsFunc(o.Aliases, func(alias string) bool { return fold(alias) == folded }) {
				return Text(o.ID), nil
			}
		}
	}
	if q.Open && text != "" && utf8.RuneCountInString(text) <= maxDesignation {
		return Text(text), nil
	}
	ids := make([]string, len(options))
	for i, o := range options {
		ids[i] = o.ID
	}
	if len(ids) > 24 {
		return refusal("«{0}» немає в каталозі; найближче — «{1}»", "“{0}” is not in the catalogue; the nearest is “{1}”", excerpt(text), lang.Plain(Nearest(text, ids)))
	}
	return refusal("«{0}» немає серед варіантів. Допустимо: {1}", "“{0}” is not an option. Accepted: {1}", excerpt(text), lang.Plain(strings.Join(ids, ", ")))
}

func readFlag(raw Value) (Value, *Fault) {
	word := strings.ToLower(strings.TrimSpace(raw.Text))
	numeric := raw.Kind == FlagKind || raw.Kind == NumberKind
	switch {
	case numeric && raw.Num == 1, slices.Contains([]string{"true", "yes", "так", "1", "істина", "да", "истина"}, word):
		return Flag(true), nil
	case numeric && raw.Num == 0, slices.Contains([]string{"false", "no", "ні", "0", "хибність", "нет", "ложь"}, word):
		return Flag(false), nil
	}
	return refusal("тут має бути true (так) або false (ні)", "this must be true or false")
}

func (q *Quantity) readList(raw Value, readItem func(Value) (Value, *Fault)) (Value, *Fault) {
	if n := len(raw.Items()); raw.Kind != ListKind || n == 0 || n > q.MaxItems {
		return refusal("тут має бути список; кількість елементів — від 1 до {0}", "this must be a list of 1 to {0} items", lang.Exact(q.MaxItems))
	}
	items := make([]Value, len(raw.Items()))
	for i, item := range raw.Items() {
		var fault *Fault
		if items[i], fault = readItem(item); fault != nil {
			return refusal("№\u00a0{0}: {1}", "item {0}: {1}", lang.Exact(i+1), fault.Cause)
		}
	}
	return List(items...), nil
}

// readRow takes a row as a record or as a list, and gives every column in order.
func (q *Quantity) readRow(raw Value) (Value, *Fault) {
	keys := make([]string, len(q.Columns))
	for i, column := range q.Columns {
		keys[i] = column.ID
	}
	unknown := slices.ContainsFunc(raw.Keys(), func(key string) bool { return !slices.Contains(keys, key) })
	if unknown || raw.parts == nil && len(keys) > 1 || len(raw.Items()) > len(keys) {
		return refusal("рядок може містити лише {0}", "a row may hold only {0}", lang.Plain(strings.Join(keys, ", ")))
	}
	cells := make([]Value, len(keys))
	for i, column := range q.Columns {
		cell := q.Cell(raw, i)
		if cell.Kind == Absent || cell.Kind == TextKind && strings.TrimSpace(cell.Text) == "" {
			cell = column.Default
		}
		if cell.Kind == Absent {
			return refusal("{0}: не задано", "{0}: not given", column.Label())
		}
		var fault *Fault
		if cells[i], fault = column.Read(cell); fault != nil {
			return refusal("{0}: {1}", "{0}: {1}", column.Label(), fault.Cause)
		}
	}
	return q.Row(cells...), nil
}

// Row makes a row of a grid from a cell for each column.
func (q *Quantity) Row(cells ...Value) Value {
	if !q.Keyed {
		return List(cells...)
	}
	keys := make([]string, len(cells))
	for i := range cells {
		keys[i] = q.Columns[i].ID
	}
	return Record(keys, cells)
}

// Cell takes a column from a row of a grid, however the row was written. A row of one column may be its bare cell.
func (q *Quantity) Cell(row Value, column int) Value {
	if row.parts == nil && len(q.Columns) == 1 {
		return row
	}
	if row.Kind == ListKind && column < len(row.Items()) {
		return row.Items()[column]
	}
	return row.Field(q.Columns[column].ID)
}

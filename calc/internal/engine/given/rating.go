package given

import (
	"slices"
	"sync"

	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Rating lists the givens that a prototype fills.
var Rating = []*sheet.Quantity{Power, Speed, Bore, Stroke, Cylinders, Vee, Strokes}

// Wording that the diesel's methods share.
var (
	Title       = lang.T("Вихідні дані", "Givens")
	AsPrototype = lang.T("Значення взято за двигуном-прототипом.", "As in the prototype.")
)

// ratedPrototype is the prototype's field where it fills the givens.
var ratedPrototype = Optional(Prototype).Hinted("Досить обрати прототип: його дані стануть вихідними, і будь-які з них можна змінити.",
	"A prototype is enough: its rating fills the givens, and any of them can be changed.")

// Optional copies a given for a form in which it may be left out.
func Optional(q *sheet.Quantity) *sheet.Quantity {
	field := *q
	return field.Maybe()
}

var ratings = sync.OnceValue(func() map[Engine][]*sheet.Quantity {
	all := map[Engine][]*sheet.Quantity{"": Rating}
	for _, option := range Prototype.Options() {
		for _, q := range Rating {
			figure, _ := catalogs.DieselRating(option.ID, q.ID)
			field := *q
			if field.Default, field.Recalled = sheet.Number(figure.Value), figure.Recalled; q == Vee {
				field.Default = sheet.Flag(figure.Value > 0)
			}
			all[Engine(option.ID)] = append(all[Engine(option.ID)], &field)
		}
	}
	return all
})

// Rating is the package's Rating, with the prototype's figures as defaults.
func (e Engine) Rating() []*sheet.Quantity { return ratings()[e] }

// RatingForm asks for a prototype, and then for its rating and more.
func RatingForm(e Engine, more ...*sheet.Quantity) []sheet.Group {
	return []sheet.Group{
		sheet.Fields(lang.T("Прототип", "Prototype"), ratedPrototype),
		sheet.Fields(lang.T("Двигун", "Engine"), slices.Concat(e.Rating(), more)...),
	}
}

// Named gives the prototype of a form's inputs.
func Named(in sheet.Inputs) Engine { return Engine(in[Prototype.ID].Text) }

// TakeRating puts the prototype and the rating on the sheet, and those of the others that are typed.
func TakeRating(s *sheet.Sheet, others ...*sheet.Quantity) {
	s.Heading(Title)
	Take(s, []*sheet.Quantity{Prototype})
	Take(s, EngineOf(s).Rating())
	for _, q := range others {
		if s.Has(q) {
			s.Given(q)
		}
	}
	CheckLayout(s)
}

// CheckLayout says whether the pistons are opposed, and refuses an engine that cannot have them so.
func CheckLayout(s *sheet.Sheet) {
	opposed := PickOpposed(s)
	if strokes, vee := s.Line(Strokes), s.Line(Vee); opposed && (strokes.Num == 4 || vee.On()) {
		sheet.Refuse(lang.T("дизель із зустрічними поршнями, як Д100, буває лише двотактним і рядним", "an opposed-piston diesel, such as the Д100, has two strokes and one row"),
			strokes, vee, s.Line(Opposed))
	}
}

// Rated is a pick that the prototype's rating gives, where it has the figure of this id.
func Rated(q *sheet.Quantity, id string, otherwise rows.Row) rows.Row {
	return rows.If(Rates(id), rows.Read(q, func(v rows.Values) catalogs.Reading {
		figure, _ := catalogs.DieselRating(string(EngineIn(v)), id)
		return figure
	}).Because(AsPrototype), otherwise)
}

// Rates tells a row whether the prototype's rating has a figure.
func Rates(id string) func(rows.Values) bool {
	return func(v rows.Values) bool {
		_, ok := catalogs.DieselRating(string(EngineIn(v)), id)
		return ok
	}
}

// Measured is a pick that the table of the prototypes' sizes gives, where there is a prototype.
func Measured(q *sheet.Quantity, otherwise rows.Row) rows.Row {
	return rows.If(func(v rows.Values) bool { return EngineIn(v) != "" }, rows.Read(q, func(v rows.Values) catalogs.Reading {
		return catalogs.DieselFigure(string(EngineIn(v)), q.ID)
	}).Because(AsPrototype), otherwise)
}

// On tells a row whether a flag is set.
func On(flag *sheet.Quantity) func(rows.Values) bool {
	return func(v rows.Values) bool { return v.Of(flag) > 0 }
}

// ByStrokes is one row for a four-stroke and another for a two-stroke.
func ByStrokes(four, two rows.Row) rows.Row {
	return rows.If(func(v rows.Values) bool { return v.Of(Strokes) == 4 }, four, two)
}

// Share lets a sheet's formulas read those of another's lines that it has.
func Share(from, to *sheet.Sheet, quantities ...*sheet.Quantity) {
	for _, q := range quantities {
		if line := from.Line(q); line != nil {
			to.Bind(q.ID, line)
		}
	}
}

// Vocabulary joins a method's own terms with just those shared quantities that it uses.
func Vocabulary(shared []*sheet.Quantity, own ...*sheet.Terms) *sheet.Terms {
	all, joined := new(sheet.Terms), new(sheet.Terms)
	for _, t := range own {
		joined.Including(t)
	}
	for _, q := range shared {
		if !slices.Contains(joined.All(), q) {
			// Terms can only declare, so a blank quantity is declared and filled in.
			*all.Flag(q.ID, "", "") = *q
		}
	}
	all.Including(joined)
	return all
}

// Blamed does some work. A fault that no formula traces to an input, as one behind an
// iteration, is laid to the pins among the terms and to the typed givens.
func Blamed(s *sheet.Sheet, own *sheet.Terms, work func()) {
	fault := sheet.Try(work)
	if fault == nil {
		return
	}
	if len(fault.IDs) > 0 {
		fault.Stop()
	}
	for _, q := range slices.Concat(own.All(), Rating, []*sheet.Quantity{Prototype}) {
		if line := s.Line(q); line != nil && line.Origin().Supplied {
			fault.IDs = append(fault.IDs, line.Origin().ID())
		} else if q.Settable && s.Has(q) {
			fault.IDs = append(fault.IDs, s.Prefix+q.ID)
		}
	}
	fault.Stop()
}

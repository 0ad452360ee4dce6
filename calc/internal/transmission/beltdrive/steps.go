package beltdrive

import (
	"slices"

	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/flexible"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// design is a drive being worked.
type design struct {
	Kind
	s   flexible.Sheets
	aim float64
	// envelope is the advice on the drum, or nil.
	envelope *sheet.Quantity
}

func (k *Kind) work(main, low *sheet.Sheet, duty stage.Duty) {
	d := design{Kind: *k, aim: duty.Aim}
	if k.Vary != nil {
		k.Vary(&d.Kind, main)
	}
	d.s = flexible.Open(d.Page, main, low, slices.Concat(d.Shared, List{d.Slope, d.Diameter1, d.Diameter2, ActualRatio, Wrap, d.Width}))
	if prefer.Read(main, duty.Prefer) == prefer.Usual {
		if d.envelope = d.s.Enclose(duty.Envelope, EnvelopeAdvice); d.envelope != nil {
			d.Advice = append(slices.Clip(d.Advice), d.envelope)
		}
	}
	if !d.Caveat.Empty() {
		main.Say(d.Caveat)
	}
	found := d.search(nil)
	for _, section := range d.Sections {
		main.Heading(section.Title)
		for _, q := range section.Rows {
			d.write(q, &found)
		}
	}
	for _, q := range append(List{d.Diameter1, d.Diameter2}, d.Designation...) {
		main.Line(q).Headline()
	}
	if low != nil {
		d.workLow()
	}
	main.Heading(ParametersTitle)
	main.Summary(lang.T("Параметри {0}", "Parameters of {0}").With(d.Of),
		slices.Concat(d.Designation, d.Summary, List{d.Diameter1, d.Diameter2, d.Rim, ActualRatio, d.Centres, Wrap, BeltSpeed, d.Tension, ShaftLoad})...)
	main.Figure(lang.T("Схема {0}", "Sketch of {0}").With(d.Of), d.sketch(main).Draw)
}

func (d *design) write(q *sheet.Quantity, found *outcome) {
	s := d.s
	switch {
	case found.best.pick(q) != nil:
		d.take(q, found)
	case q == EnvelopeAdvice:
		s.Heed(d.envelope)
	case q == d.Centres && found.best.touching:
		d.refuse(s.Line(d.Length))
	default:
		s.Work(q)
	}
	if q == d.Length && found.best.touching && s.Line(d.Centres) != nil {
		d.refuse(s.Line(d.Length))
	}
}

func (d *design) refuse(loop *sheet.Line) {
	d1, d2 := d.s.Line(d.Diameter1), d.s.Line(d.Diameter2)
	sheet.Refuse(TooShort.With(loop, d1, d2), loop, d1, d2, d.s.Line(d.Ratio))
}

// take writes a pick that the search has made. Against a pin it shows what the search finds without it.
func (d *design) take(q *sheet.Quantity, found *outcome) {
	s := d.s
	if s.Has(q) {
		free := d.search(q)
		found = &free
	}
	size := *found.best.pick(q)
	if q.Shape == sheet.Choice {
		line := s.Choose(q, size.Row.Text(size.Column)).Because(suitsTheTorque)
		if line.In(size.Row.Table.Find(size.Column, line.Text), size.Column); size.Row != found.first.pick(q).Row {
			line.Because(d.reason(q, found))
		}
	} else if line := s.Work(q); line.Pick.Auto.Num != size.Value {
		rows.Prefer(line, size, d.reason(q, found))
	}
}

// reason says why a pick is not what its row gives.
func (d *design) reason(q *sheet.Quantity, found *outcome) lang.Text {
	switch {
	case q == d.Width:
		return flexible.Verdict{First: d.Carries, AtLow: true}.Against(narrowerBelt)
	case q == Diameter2 && d.aim > 0:
		return NearerToOutputSpeed
	case q == Diameter2:
		return SecondRow(RatioTolerance)
	case found.first.First != nil:
		return found.first.Against(firstChoice)
	case found.first.unadvised != nil:
		return flexible.Verdict{First: found.first.unadvised}.Against(firstChoice)
	case found.first.heavy && !found.best.heavy:
		return lighterLoad
	}
	return truerRatio
}

func (d *design) workLow() {
	d.s.Share()
	d.s.Low.Bind("d1", d.s.Line(d.Diameter1))
	d.s.Low.Work(Torque)
	d.s.Low.Work(d.Low...)
	// A pinned load holds at both speeds.
	if load := d.s.Line(ShaftLoad); load.Pinned() {
		d.s.Low.Adopt(ShaftLoad, load)
	} else {
		d.s.Low.Work(ShaftLoad)
	}
}

package cylindrical

import (
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// pin makes a line of a pinned value for a fault to name, on a sheet that is about to be dropped.
func (p *pair) pin(q *sheet.Quantity) *sheet.Line { return p.Sheet.Assume(q, 0) }

func (t train) refuseTwoDistances() {
	first := t.pinnedBy()
	for _, p := range t {
		if p.Sheet.Has(distance) && p.pinned(distance, 0) != first.pinned(distance, 0) {
			one, other := first.pin(distance), p.pin(distance)
			sheet.Refuse(lang.T("пари мають спільну міжосьову відстань, а задано дві різні: {0} і {1}. Залиште одну",
				"the pairs share one centre distance, but two are set: {0} and {1}. Keep one").With(one, other), one, other)
		}
	}
}

// refuseTeeth names the pins that leave a pair no teeth at a centre distance.
func (t train) refuseTeeth(p *pair, centres float64) {
	var pins []*sheet.Line
	var phrases []lang.Phrase
	name := func(of *pair, quantities ...*sheet.Quantity) {
		for _, q := range quantities {
			if of.Sheet.Has(q) {
				line := of.pin(q)
				pins, phrases = append(pins, line), append(phrases, line)
			}
		}
	}
	total, m := p.pinned(allTeeth, 0), p.pinned(module, toothstrength.LeastModule)
	if total > 0 && total-p.pinned(toothstrength.PinionTeeth, 0) < toothstrength.FewestTeeth {
		name(p, toothstrength.PinionTeeth, allTeeth)
		sheet.Refuse(lang.T("колесу не залишається зубців: {0}. Шестерня має забирати не більше за половину сумарного числа",
			"no teeth are left for the wheel: {0}. The pinion should have at most half of the total").With(lang.Join("; ", phrases...)), pins...)
	}
	name(p, allTeeth, module, toothstrength.PinionTeeth)
	if owner := t.pinnedBy(); owner != nil {
		name(owner, distance)
	} else {
		for _, other := range t {
			if other != p && !other.kind.inclined {
				name(other, allTeeth, module)
			}
		}
	}
	cause := lang.T("на міжосьовій відстані {1} не вміщується досить зубців: {0}. Збільште відстань або зменште модуль чи число зубців",
		"too few teeth fit a centre distance of {1}: {0}. Raise it, or lower the module or the number of teeth")
	switch {
	case total*m > 2*centres:
		cause = lang.T("зубці не вміщуються на міжосьовій відстані {1}: {0}. Потрібно щонайменше {2}",
			"the teeth do not fit a centre distance of {1}: {0}. They need at least {2}")
	case !p.kind.inclined && !p.Sheet.Has(toothstrength.PinionTeeth) && centres >= toothstrength.FewestTeeth*m:
		cause = lang.T("прямі зубці не заповнюють міжосьову відстань {1}: {0}. Добуток модуля на ціле сумарне число зубців має дорівнювати подвоєній відстані",
			"spur teeth do not fill a centre distance of {1}: {0}. The module times a whole number of teeth must be twice the distance")
	}
	sheet.Refuse(cause.With(lang.Join("; ", phrases...), unit.MM.Amount(centres), unit.MM.Amount(total*m/2)), pins...)
}

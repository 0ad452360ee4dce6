package account

import (
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/part"
	"pryvid/catalogs/lang"
)

// pairs gives the driving member of each mesh, in the order of the power's flow.
func (w *writer) pairs() (driving []layout.Member) {
	for _, sh := range w.Shafts {
		for _, m := range sh.Members {
			if m.Kind == layout.Pinion || m.Kind == layout.BevelPinion || m.Kind == layout.Worm {
				driving = append(driving, m)
			}
		}
	}
	return driving
}

func (w *writer) gearbox() bool { return w.shafts(slides) != nil }

// unit names the reducer.
func (w *writer) unit() lang.Text {
	if w.gearbox() {
		return lang.T("двошвидкісна коробка передач", "a two-speed gearbox")
	}
	stages := [...]lang.Text{lang.T("одноступінчастий", "one-stage"), lang.T("двоступінчастий", "two-stage"), lang.T("триступінчастий", "three-stage")}
	kind := lang.T("циліндричний", "cylindrical")
	switch first, last := w.pairs()[0].Kind, w.pairs()[len(w.Shafts)-2].Kind; {
	case first == layout.BevelPinion && last == first:
		kind = lang.T("конічний", "bevel")
	case first == layout.BevelPinion:
		kind = lang.T("конічно-циліндричний", "bevel and cylindrical")
	case first == layout.Worm && last == first:
		kind = lang.T("черв’ячний", "worm")
	case first == layout.Worm:
		kind = lang.T("черв’ячно-циліндричний", "worm and cylindrical")
	case last == layout.Worm:
		kind = lang.T("циліндрично-черв’ячний", "cylindrical and worm")
	case w.hasSeat(&w.Shafts[0], isPartition):
		kind = lang.T("співвісний циліндричний", "coaxial cylindrical")
	}
	return lang.T("{0} {1} редуктор", "a {0} {1} reducer").With(stages[len(w.Shafts)-2], kind)
}

func linkName(l layout.Link) lang.Phrase {
	switch {
	case l.Coupling == nil:
		return small{l.Name}
	case l.Coupling.Chain:
		return lang.T("ланцюгова муфта", "chain coupling")
	}
	return lang.T("пружна втулково-пальцева муфта", "pin and bush coupling")
}

// units lists what the power passes through.
func (w *writer) units() lang.Text {
	all := []lang.Phrase{lang.T("електродвигун {0}", "the motor {0}").With(w.Outside.Motor.Name.Cell())}
	for _, l := range w.Outside.Before {
		all = append(all, linkName(l))
	}
	all = append(all, w.unit())
	for _, l := range w.Outside.After {
		all = append(all, linkName(l))
	}
	return lang.T("{0} та {1}", "{0} and {1}").With(lang.Join(", ", all[:len(all)-1]...), all[len(all)-1])
}

// output words a figure of the machine's shaft, in each gear.
func (w *writer) output(digits int, of func(layout.Output) float64) lang.Text {
	var each []lang.Phrase
	for _, o := range w.Outside.Outputs {
		each = append(each, lang.Figures(of(o), digits))
	}
	return listed(each...)
}

func (w *writer) summary() lang.Text {
	return lang.T("Спроєктовано привід, до якого входять {0}. Його передатне число — {1}; на вихідному валу він забезпечує обертальний момент {2}\u00a0Н·м за частоти обертання {3}\u00a0об/хв.",
		"The drive that was designed consists of {0}. Its ratio is {1}, and it gives {2}\u00a0N·m at {3}\u00a0rpm.").With(w.units(),
		w.output(4, func(o layout.Output) float64 { return o.Ratio }), w.output(4, func(o layout.Output) float64 { return o.Torque }), w.output(4, func(o layout.Output) float64 { return o.Speed }))
}

func (w *writer) drive() {
	motor := w.Outside.Motor
	w.say("До привода входять {0}. Двигун має потужність {1} за частоти обертання {2}.", "The drive consists of {0}. The motor gives {1} at {2}.",
		w.units(), motor.Power.Amount(), motor.Speed.Amount())
	w.say("Двигун і редуктор установлено на зварній рамі зі швелерів.", "The motor and the reducer stand on a frame welded of channels.")
	if ofKind(w.outside, part.Guard) != nil {
		w.say("Обертові частини поза корпусом закрито огородженнями.", "What turns outside the housing is guarded.")
	}
	w.paragraph()
	pairs := w.pairs()
	for i, m := range pairs {
		w.say("{0} — {1} ({2}; {3}; {4}; {5}).", "{0} is {1} ({2}; {3}; {4}; {5}).",
			w.stageName(i, len(pairs)), meshName(m), m.Pair.Centres, m.Pair.Module, m.Pair.Driving.Teeth, m.Pair.Driven.Teeth)
	}
	if w.gearbox() {
		w.say("Передачі перемикають, пересуваючи блок коліс по шліцах тихохідного вала.", "A gear is changed by sliding the block of wheels along the output shaft's splines.")
	}
	w.say("Номери позицій далі подано за специфікацією редуктора {0}.", "The item numbers that follow are those of the reducer's specification, {0}.", lang.Plain(w.outside[0].Line.Designation))
}

func (w *writer) stageName(i, count int) lang.Text {
	switch {
	case w.gearbox():
		return [...]lang.Text{lang.T("Перше зачеплення", "The first mesh"), lang.T("Друге зачеплення", "The second mesh")}[i]
	case count == 1:
		return lang.T("Передача редуктора", "The reducer's stage")
	case i == 0:
		return lang.T("Швидкохідний ступінь", "The fast stage")
	case i == count-1:
		return lang.T("Тихохідний ступінь", "The slow stage")
	}
	return lang.T("Проміжний ступінь", "The middle stage")
}

func meshName(m layout.Member) lang.Text {
	switch {
	case m.Kind == layout.BevelPinion:
		return lang.T("конічна прямозуба пара", "a straight bevel pair")
	case m.Kind == layout.Worm && m.Pair.Worm.Below:
		return lang.T("черв’ячна пара з нижнім черв’яком", "a worm pair with the worm below")
	case m.Kind == layout.Worm:
		return lang.T("черв’ячна пара з верхнім черв’яком", "a worm pair with the worm above")
	case m.Pair.Herringbone:
		return lang.T("циліндрична шевронна пара", "a herringbone pair")
	case m.Pair.Helix != nil && m.Pair.Helix.Num != 0:
		return lang.T("циліндрична косозуба пара", "a helical pair")
	}
	return lang.T("циліндрична прямозуба пара", "a spur pair")
}

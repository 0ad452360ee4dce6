package reducer

import (
	"slices"

	"pryvid/calc/internal/drive/arrangement"
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/support/bearing"
	"pryvid/calc/internal/support/coupling"
	"pryvid/calc/internal/support/housing"
	"pryvid/calc/internal/support/key"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// partsList gathers what is to be bought and made.
type partsList []stage.Part

func (p *partsList) add(count float64, uk, en string, args ...lang.Phrase) {
	p.put(lang.T(uk, en).With(args...), count)
}

// put joins like items into one row.
func (p *partsList) put(item lang.Text, count float64) {
	for i, other := range *p {
		if other.Name.In(lang.UK) == item.In(lang.UK) {
			(*p)[i].Count += count
			return
		}
	}
	*p = append(*p, stage.Part{Name: item, Count: count})
}

func (r *reducer) partsList() *sheet.Sheet {
	s := r.root.Part("", lang.T("Перелік деталей і стандартних виробів", "Parts list"))
	s.Table(lang.T("Деталі та стандартні вироби привода", "Parts of the drive"), func() sheet.Table {
		var list partsList
		r.listDrive(&list)
		r.listMade(&list)
		r.listHolding(&list)
		r.listOilAndCooling(&list)
		r.listBought(&list)
		return stage.PartsTable(list)
	})
	return s
}

// listDrive lists what lies outside the reducer.
func (r *reducer) listDrive(list *partsList) {
	list.add(1, "Електродвигун {0}", "Motor {0}", r.Motor.Cell())
	for _, s := range r.couplings {
		list.add(1, "Муфта {0}", "Coupling {0}", coupling.Made(s).Name.Cell())
	}
	for _, st := range r.Stages {
		if st.InReducer || st.Kind == kinematics.Coupling {
			continue
		}
		for _, part := range r.stages.Open(st.Number, high).Parts() {
			list.put(part.Name, part.Count)
		}
	}
}

func (r *reducer) listMade(list *partsList) {
	list.add(1, "Корпус із кришкою", "Housing with its lid")
	for _, m := range r.meshes {
		module, pinion, wheel := m.pair(high).Module, m.pinion().Teeth, m.wheel().Teeth
		switch {
		case m.slides():
			both, slow := lang.T("{0} і {1}", "{0} and {1}"), m.pair(low)
			list.add(1, "Вал-шестерня з двома вінцями, $z$ = {0}", "Shaft with two pinions, $z$ = {0}", both.With(pinion.Cell(), slow.Driving.Teeth.Cell()))
			list.add(1, "Блок коліс, $z$ = {0}", "Sliding block, $z$ = {0}", both.With(wheel.Cell(), slow.Driven.Teeth.Cell()))
			list.add(1, "Вилка з важелем і рукояткою", "Fork with its lever and handle")
		case m.is(kinematics.Worm):
			list.add(1, "Черв’як, {0}, {1}", "Worm, {0}, {1}", module, pinion)
			list.add(1, "Колесо черв’ячне, {0}, {1}", "Worm wheel, {0}, {1}", module, wheel)
		case m.is(kinematics.Bevel):
			list.add(1, "Вал-шестерня конічна, {0}, {1}", "Bevel pinion shaft, {0}, {1}", module, pinion)
			list.add(1, "Колесо конічне, {0}, {1}", "Bevel wheel, {0}, {1}", module, wheel)
		default:
			list.add(1, "Вал-шестерня, {0}, {1}", "Pinion shaft, {0}, {1}", module, pinion)
			list.add(1, "Колесо зубчасте, {0}, {1}", "Gear wheel, {0}, {1}", module, wheel)
		}
	}
	if splines := r.shafts[len(r.shafts)-1].splines.Name; splines != nil {
		list.add(1, "Вал тихохідний зі шліцами {0} ГОСТ 1139-80", "Output shaft with splines {0}, GOST 1139-80", splines.Cell())
	} else {
		list.add(1, "Вал тихохідний", "Output shaft")
	}
}

// throughCaps counts the places where the shaft leaves the housing.
func (sh *rotor) throughCaps() (count float64) {
	for _, leaves := range []bool{sh.hasEnd(), sh.hasFanEnd()} {
		if leaves {
			count++
		}
	}
	return count
}

// listHolding lists what stops the wheels and the bearings' rings.
func (r *reducer) listHolding(list *partsList) {
	for _, sh := range r.shafts {
		s, caps, through := sh.distances, 2.0, sh.throughCaps()
		if sh.frame.Overhung || sh.inner != arrangement.NoSide {
			caps = 1
		}
		if length := s.Line(spacerLength); length != nil {
			list.add(1, "Втулка розпірна {0}×{1}", "Spacer {0}×{1}", sh.sizes.Seat.Cell(), length.Cell())
		}
		if cup := s.Line(cupSize); cup != nil {
			list.add(1, "Стакан діаметром {0}", "Cup of {0}", cup.Amount())
		}
		if through > 0 {
			list.add(through, "Кришка підшипника наскрізна, {0}", "Open bearing cap, {0}", s.Line(bearingOuter))
		}
		if caps > through {
			list.add(caps-through, "Кришка підшипника глуха, {0}", "Blind bearing cap, {0}", s.Line(bearingOuter))
		}
		list.add(caps, "Набір регулювальних прокладок", "Pack of shims")
	}
}

func (r *reducer) listOilAndCooling(list *partsList) {
	for _, m := range r.meshes {
		switch m.wetting {
		case byIdler:
			list.add(1, "Шестерня змащувальна з віссю", "Oiling idler with its pin")
		case byTray:
			list.add(1, "Ванна оливна {0}", "Oil tray {0}", m.Of)
		}
	}
	if at := slices.IndexFunc(r.shafts, (*rotor).hasFan); at >= 0 {
		list.add(1, "Вентилятор діаметром {0} з кожухом", "Fan of {0} with its cowl", r.shafts[at].distances.Line(fanSize).Amount())
	} else if r.blown() != nil {
		list.add(1, "Вентилятор з електродвигуном", "Fan with its motor")
	}
	if slices.ContainsFunc(r.meshes, func(m *mesh) bool { return m.pair(high).Worm.Coil }) {
		list.add(1, "Змійовик водяного охолодження", "Water cooling coil")
	}
}

func bearingsIn(support bearing.Size) float64 {
	if support.Paired {
		return 2
	}
	return 1
}

func (r *reducer) listBought(list *partsList) {
	for _, sh := range r.shafts {
		list.add(1, "Підшипник {0}", "Bearing {0}", nameOf(sh.bearings.A))
		list.add(bearingsIn(sh.bearings.B), "Підшипник {0}", "Bearing {0}", nameOf(sh.bearings.B))
	}
	for _, sh := range r.shafts {
		for _, s := range sh.keys {
			k := key.Made(s)
			list.add(1, "Шпонка {0}×{1}×{2} ГОСТ 23360-78", "Key {0}×{1}×{2}, GOST 23360-78", k.Width.Cell(), k.Height.Cell(), k.Length.Cell())
		}
	}
	for _, sh := range r.shafts {
		if sh.bearings.B.Paired {
			list.add(1, "Кільце стопорне на вал діаметром {0}", "Retaining ring for a shaft of {0}", sh.sizes.Seat.Amount())
		}
		if sh.frame.Overhung || sh.bearings.B.Paired && !sh.keyedWheel() {
			list.add(1, "Кільце стопорне на вал діаметром {0}", "Retaining ring for a shaft of {0}", sh.sizes.Seat.Amount())
		}
		if through := sh.throughCaps(); through > 0 {
			list.add(through, "Манжета на вал діаметром {0}", "Lip seal for a shaft of {0}", sh.sizes.Seat.Amount())
		}
	}
	foot, tie := r.casing.FootBolt.Cell(), r.casing.TieBolt.Cell()
	list.add(r.casing.FootBolts.Num, "Болт фундаментний М{0}", "Foundation bolt M{0}", foot)
	list.add(r.shell.Of(tieBolts), "Болт стяжний М{0} з гайкою", "Tie bolt M{0} with its nut", tie)
	list.add(r.casing.FootBolts.Num, "Шайба пружинна {0}", "Spring washer {0}", foot)
	list.add(r.shell.Of(tieBolts), "Шайба пружинна {0}", "Spring washer {0}", tie)
	list.add(1, "Оливопокажчик", "Oil gauge")
	list.add(1, "Пробка зливна", "Drain plug")
	list.add(1, "Олива {0}, {1}", "Oil {0}, {1}", housing.Made(r.oil).Oil.Cell(), oilVolume.Unit.Amount(lang.Round(r.bath.Of(oilVolume), 2)))
}

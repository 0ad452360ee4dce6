package account

import (
	"cmp"
	"math"
	"slices"

	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/tolerance"
	"pryvid/catalogs/lang"
)

// onSplit are the shafts that are laid into the open housing.
func (w *writer) onSplit() []*layout.Shaft {
	return w.shafts(func(sh *layout.Shaft) bool { return w.hasSeat(sh, isOnSplit) })
}

// inBores are the others, which go in along their axes: the farthest from the split first, while it can be reached.
func (w *writer) inBores() []*layout.Shaft {
	whole := w.shafts(func(sh *layout.Shaft) bool { return !w.hasSeat(sh, isOnSplit) })
	depth := func(sh *layout.Shaft) float64 { return math.Round(math.Abs(sh.Origin.Z - w.Housing.Split)) }
	slices.SortStableFunc(whole, func(a, b *layout.Shaft) int { return cmp.Compare(depth(b), depth(a)) })
	return whole
}

func (w *writer) prepare() {
	w.say("Перед складанням порожнину корпусу очищають і покривають оливостійкою емаллю, а деталі промивають. Підшипники перед насаджуванням нагрівають в оливі до 80…100\u00a0°C.",
		"First the housing is cleaned and coated inside with oil-proof enamel, and the parts are washed. Bearings are warmed in oil to 80…100\u00a0°C before they are fitted.")
	if w.Housing.Service.Greased && slices.ContainsFunc(w.Housing.Seats, isPartition) {
		w.say("У підшипники внутрішньої опори мастило закладають одразу, бо потім до них не буде доступу.", "The inner support's bearings get their grease at once, as they cannot be reached later.")
	}
	if s := w.Housing.Service; s.Coil || len(s.Trays)+len(s.Idlers) > 0 {
		var fittings []lang.Phrase
		for _, f := range []struct {
			has  bool
			name lang.Text
		}{
			{s.Coil, lang.T("змійовик", "the coil")}, {len(s.Trays) > 0, lang.T("оливну ванну", "the oil tray")},
			{len(s.Idlers) > 0, lang.T("змащувальну шестерню на осі", "the oiling idler on its axle")},
		} {
			if f.has {
				fittings = append(fittings, f.name)
			}
		}
		w.say("Поки корпус відкритий, у ньому закріплюють {0}.", "While the housing is open, it gets {0}.", listed(fittings...))
	}
}

// some names parts with their items, or nothing if there are none.
func some(parts []*part.Part, one, many lang.Text) []lang.Phrase {
	switch len(parts) {
	case 0:
		return nil
	case 1:
		return []lang.Phrase{lang.Join("", one, items(parts))}
	}
	return []lang.Phrase{lang.Join("", many, items(parts))}
}

func (w *writer) spacers(sh *layout.Shaft) []lang.Phrase {
	return some(w.on(sh, part.Spacer), lang.T("розпірну втулку", "the spacer"), lang.T("розпірні втулки", "the spacers"))
}

func (w *writer) greaseRings(sh *layout.Shaft) []lang.Phrase {
	return some(w.on(sh, part.GreaseRing), lang.T("мазеутримувальне кільце", "the grease ring"), lang.T("мазеутримувальні кільця", "the grease rings"))
}

// journals lists what goes on a shaft's journals, from the inside out. A cup with a lip cannot pass over its bearings.
func (w *writer) journals(sh *layout.Shaft) []lang.Phrase {
	all := w.greaseRings(sh)
	if w.hasSeat(sh, func(s layout.Seat) bool { return s.Cup.Lip > 0 }) {
		all = append(all, lang.T("стакан{0} буртиком усередину", "the cup{0} with its lip inward").With(items(w.on(sh, part.Cup))))
	}
	all = append(all, lang.T("підшипники{0}", "the bearings{0}").With(items(w.on(sh, part.Bearing))))
	if len(sh.RingGrooves()) > 0 {
		all = append(all, lang.T("стопорні кільця", "the retaining rings"))
	}
	return all
}

func (w *writer) mountInBores() {
	for _, sh := range w.inBores() {
		half := lang.T("корпус", "the base")
		if sh.Origin.Z > w.Housing.Split {
			half = lang.T("кришку корпусу", "the lid")
		}
		if w.hasSeat(sh, func(s layout.Seat) bool { return s.Partition && s.Bearings[0].Tapered && !s.Bearings[0].Paired }) {
			w.say("У внутрішню опору {0} вставляють до упору зовнішнє кільце підшипника.", "The outer ring of a bearing is pushed home in the inner support of {0}.", ofShafts(sh))
		}
		if wheel := memberOf(sh, layout.Wheel, layout.WormWheel); wheel != nil {
			w.throughWheel(sh, wheel, half)
		} else {
			entry := slices.MaxFunc(w.seatsOf(sh), func(a, b layout.Seat) int {
				return cmp.Or(cmp.Compare(opening(a), opening(b)), cmp.Compare(a.Side, b.Side))
			})
			w.say("На вал\u00a0{0} насаджують {1} і вводять його в {2} крізь отвір опори\u00a0{3}.", "Shaft\u00a0{0} gets {1}, and goes into {2} through the bore of support\u00a0{3}.",
				number(sh), listed(w.journals(sh)...), half, support(entry.Side))
		}
		for _, s := range where(w.seatsOf(sh), func(s layout.Seat) bool { return s.Cup.Bore > 0 && s.Cup.Lip == 0 }) {
			w.say("В отвір опори\u00a0{0} вставляють стакан{1} із прокладками.", "The cup{1} goes into the bore of support\u00a0{0} with its shims.", support(s.Side), items(w.on(sh, part.Cup)))
		}
		if w.hasSeat(sh, func(s layout.Seat) bool { return s.Partition && s.Bearings[0].Paired }) {
			w.say("Підшипники внутрішньої опори затискають упорними кільцями.", "Stop plates clamp the bearings of the inner support.")
		}
	}
}

// opening is the bore through which a shaft can come in from outside.
func opening(s layout.Seat) float64 {
	if s.Partition {
		return 0
	}
	return s.Bore
}

// throughWheel mounts a shaft whose wheel cannot pass through a bore. It enters with the wheel's seat first.
func (w *writer) throughWheel(sh *layout.Shaft, wheel *layout.Member, half lang.Text) {
	entry := memberOf(sh, layout.Worm, layout.Pinion).At - wheel.At
	w.say("Гнізда {0} нерознімні, тому його колесо{1} заводять у {2} окремо, а вал зі шпонкою вводять крізь отвір опори\u00a0{3} і запресовують у маточину до упору в буртик.",
		"The bores of {0} are not split, so its wheel{1} is put into {2} by itself; the shaft with its key enters through the bore of support\u00a0{3}, and is pressed into the hub up to its collar.",
		ofShafts(sh), items(w.on(sh, part.Wheel, part.WormWheel)), half, support(entry))
	w.say("Потім крізь отвори опор на вал ставлять {0}.", "Through the bores it then gets {0}.", listed(append(w.spacers(sh), w.journals(sh)...)...))
}

func (w *writer) mountOnSplit() {
	for _, sh := range w.onSplit() {
		wheels := w.on(sh, part.Wheel, part.WormWheel)
		switch {
		case w.hasSeat(sh, isNeck):
			w.say("У стакан{0} до упору в буртик вставляють зовнішнє кільце першого підшипника; з боку буртика вводять вал-шестерню\u00a0{1}, насаджують на нього підшипники{2} з розпірною втулкою{3} між ними та ставлять стопорне кільце.",
				"The first bearing's outer ring is pushed up to the lip of the cup{0}; pinion shaft\u00a0{1} enters from the lip's side, and gets its bearings{2} with the spacer{3} between them, and the retaining ring.",
				items(w.on(sh, part.Cup)), number(sh), items(w.on(sh, part.Bearing)), items(w.on(sh, part.Spacer)))
		case slides(sh):
			w.say("На шліци {0} надівають блок коліс{1}, а потім насаджують {2}.", "The block{1} is slid on the splines of {0}, which then gets {2}.", ofShafts(sh), items(wheels), listed(w.journals(sh)...))
		case wheels != nil:
			w.say("У паз {0} закладають шпонку, напресовують колесо{1} до упору в буртик і ставлять {2}.", "The key is laid in {0}, the wheel{1} is pressed on up to the collar, and then come {2}.",
				ofShafts(sh), items(wheels), listed(append(w.spacers(sh), w.journals(sh)...)...))
		default:
			w.say("На вал\u00a0{0} насаджують {1}.", "Shaft\u00a0{0} gets {1}.", number(sh), listed(w.journals(sh)...))
		}
	}
}

func (w *writer) shut() {
	if len(w.onSplit()) == 1 {
		w.say("Складений вал\u00a0{0} укладають у гнізда корпусу.", "Shaft\u00a0{0} is laid in the base.", number(w.onSplit()[0]))
	} else {
		w.say("Складені вали укладають у гнізда корпусу, вводячи колеса в зачеплення.", "The assembled shafts are laid in the base, with their wheels in mesh.")
	}
	if slices.ContainsFunc(w.Housing.Seats, func(s layout.Seat) bool { return s.Partition && s.OnSplit }) {
		w.say("Внутрішню опору закривають її кришкою.", "The inner support gets its cap.")
	}
	if w.gearbox() {
		w.say("Вилку перемикання вводять у проточку блока.", "The shifting fork is put into the block's groove.")
	}
	w.say("Площину рознімання покривають герметиком, установлюють кришку корпусу, центрують її штифтами й рівномірно затягують стяжні болти, починаючи від підшипників.",
		"The split is coated with sealant, the lid is put on and located by its pins, and the tie bolts are tightened evenly, from the bearings outward.")
	if w.Housing.Service.Greased {
		w.say("У підшипники закладають мастило.", "The bearings are packed with grease.")
	}
	w.say("У наскрізні кришки{0} запресовують манжети й змащують їхні кромки; усі кришки підшипників ставлять із прокладками.",
		"The seals are pressed into the through caps{0} and their lips oiled; all the caps are fitted with their shims.", items(ofKind(w.inside, part.ThroughCap)))
}

// adjust sets the bearings first, as a mesh is then moved without changing their play.
func (w *writer) adjust() {
	var plays []lang.Phrase
	for i, kind := range [...]lang.Text{lang.T("{0}\u00a0мм у кулькових", "{0}\u00a0mm in ball bearings"), lang.T("{0}\u00a0мм у конічних", "{0}\u00a0mm in tapered ones")} {
		if shafts := w.shafts(func(sh *layout.Shaft) bool { return tapered(sh) == (i == 1) }); len(shafts) == len(w.Shafts) {
			plays = append(plays, lang.T("{0}\u00a0мм", "{0}\u00a0mm").With(tolerance.EndPlay(i == 1)))
		} else if shafts != nil {
			plays = append(plays, kind.With(tolerance.EndPlay(i == 1)))
		}
	}
	w.say("Добираючи товщину прокладок, установлюють осьовий зазор у підшипниках: {0}.", "The shims are chosen to give the bearings their end play: {0}.", listed(plays...))
	for _, sh := range w.shafts(func(sh *layout.Shaft) bool { return memberOf(sh, layout.BevelWheel, layout.WormWheel) != nil }) {
		if memberOf(sh, layout.BevelWheel) != nil {
			w.say("Потім суміщають вершини ділильних конусів: шестерню зміщують прокладками під фланцем стакана, а колесо — переставляючи прокладки між кришками {0}.",
				"The pitch cones' apexes are then brought together: the pinion is moved by the shims under the cup's flange, and the wheel by changing shims between the caps of {0}.", ofShafts(sh))
		} else {
			w.say("Середню площину черв’ячного колеса суміщають із віссю черв’яка, переставляючи прокладки між опорами {0}.",
				"The worm wheel's mid-plane is brought to the worm's axis by changing shims between the supports of {0}.", ofShafts(sh))
		}
	}
	if w.has(layout.BevelWheel) || w.has(layout.WormWheel) {
		w.say("Сумарної товщини прокладок вала при цьому не змінюють, щоб зберегти зазор у підшипниках.", "A shaft's total of shims is kept, and with it the bearings' play.")
	}
	w.say("Зачеплення перевіряють за плямою контакту; вали мають обертатися від руки без заїдання.", "The meshes are checked by their contact pattern; the shafts must turn freely by hand.")
}

func (w *writer) complete() {
	fittings := slices.Concat(
		some(ofKind(w.inside, part.Plug), lang.T("зливну пробку", "the drain plug"), lang.T("пробки", "the plugs")),
		some(ofKind(w.inside, part.Gauge), lang.T("оливопокажчик", "the oil gauge"), lang.T("оливопокажчики", "the oil gauges")))
	if w.shafts(func(sh *layout.Shaft) bool { return sh.Fan.Diameter > 0 }) != nil {
		fittings = append(fittings, lang.T("вентилятор із кожухом", "the fan with its cowl"))
	}
	w.say("Насамкінець установлюють {0}.", "Last come {0}.", listed(append(fittings, lang.T("шпонки на кінцях валів", "the keys of the shafts' ends"))...))
	for _, oil := range ofKind(w.inside, part.Oil) {
		w.say("У корпус заливають {0}\u00a0л оливи{1} і закривають оглядовий люк.", "The housing is filled with {0}\u00a0l of oil{1}, and the inspection lid is shut.", size(oil.Amount), items([]*part.Part{oil}))
	}
	w.say("Редуктор обкатують без навантаження {0}, стежачи за шумом, нагріванням підшипників і витіканням оливи.",
		"The reducer is run in without load for {0}, and watched for noise, hot bearings and leaks.", tolerance.RunIn)
}

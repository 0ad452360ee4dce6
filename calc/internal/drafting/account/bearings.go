package account

import (
	"slices"

	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/tolerance"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func fixed(sh *layout.Shaft) bool { return sh.Bearings[1].Paired }

func (w *writer) supports() {
	for _, rollers := range [...]bool{false, true} {
		plain := w.shafts(func(sh *layout.Shaft) bool { return !fixed(sh) && !w.hasSeat(sh, isNeck) && tapered(sh) == rollers })
		switch {
		case plain == nil:
		case rollers:
			w.say("Конічні роликопідшипники {0} встановлюємо врозпір: кожна опора сприймає осьову силу одного напряму.",
				"The tapered roller bearings of {0} stand face to face: each takes the axial force one way.", ofShafts(plain...))
		default:
			w.say("Кулькові радіальні підшипники {0} встановлюємо врозпір: кожна опора фіксує вал в одному напрямі, а осьовий зазор компенсує теплове видовження вала.",
				"The radial ball bearings of {0} each stop the shaft one way, and end play takes up its growth with heat.", ofShafts(plain...))
		}
	}
	for _, sh := range w.shafts(func(sh *layout.Shaft) bool { return w.hasSeat(sh, isNeck) }) {
		w.say("Консольний вал-шестерня\u00a0{0} спирається на два підшипники в спільному стакані{1}, тому шестерню можна зміщувати вздовж осі, не порушуючи їхнього регулювання.",
			"The overhung pinion shaft\u00a0{0} runs in two bearings in one cup{1}, so the pinion can be moved along its axis without upsetting their setting.", number(sh), items(w.on(sh, part.Cup)))
	}
	for _, sh := range w.shafts(fixed) {
		w.say("Опора B {0} фіксована, з двох конічних підшипників, і сприймає осьову силу обох напрямів; опора A плаваюча.",
			"Support B of {0} is fixed, with two tapered bearings, and takes the axial force both ways; support A floats.", ofShafts(sh))
	}
	if inner := w.shafts(func(sh *layout.Shaft) bool {
		return !fixed(sh) && w.hasSeat(sh, isPartition)
	}); inner != nil {
		w.say("У внутрішній опорі {0} зовнішнє кільце впирається в буртик отвору.", "In the inner support of {0}, the outer ring bears on a shoulder of the bore.", ofShafts(inner...))
	}
}

func (w *writer) caps() {
	caps := ofKind(w.inside, part.BlindCap, part.ThroughCap)
	if caps == nil {
		return
	}
	w.say("Гнізда закриваємо накладними кришками з чавуну {0}. Під їхні фланці ставимо набори сталевих прокладок завтовшки {1}\u00a0мм, якими регулюємо підшипники.",
		"The bores are closed by bolted caps of iron {0}. Packs of steel shims, {1}\u00a0mm thick, go under their flanges to set the bearings.", caps[0].Material.Name, lang.Exact(layout.Shims))
	table := sheet.Table{Head: []lang.Phrase{
		lang.T("Вал", "Shaft"), lang.T("Підшипник", "Bearing"), lang.T("Діаметр гнізда, мм", "Bore, mm"), lang.T("Діаметр фланця кришки, мм", "Cap's flange, mm"),
		lang.T("Кріплення кришки", "Cap's screws"), lang.T("Манжета, мм", "Lip seal, mm"),
	}}
	for i := range w.Shafts {
		sh := &w.Shafts[i]
		var columns [5][]lang.Phrase
		for _, s := range w.seatsOf(sh) {
			columns[0], columns[1] = append(columns[0], s.Bearings[0].Name), append(columns[1], size(s.Bore))
			if !s.Partition {
				columns[2] = append(columns[2], size(s.Cap.Flange))
				columns[3] = append(columns[3], lang.T("{0}\u00a0×\u00a0М{1}", "{0}\u00a0×\u00a0M{1}").With(lang.Exact(s.Cap.Screws), size(s.Cap.Screw)))
			}
		}
		for _, seal := range w.on(sh, part.Seal) {
			columns[4] = append(columns[4], lang.Join("×", size(seal.Fits[0].Diameter), size(seal.Fits[1].Diameter)))
		}
		row := []lang.Phrase{number(sh)}
		for _, values := range columns {
			if values == nil {
				values = []lang.Phrase{dash}
			}
			row = append(row, lang.Join("; ", distinct(values)...))
		}
		table.Rows = append(table.Rows, row)
	}
	w.table(lang.T("Параметри підшипникових вузлів", "Data of the bearing units"), table)
}

func (w *writer) sealing() {
	if !w.Housing.Service.Greased {
		w.say("Підшипники відкриті всередину корпусу й змащуються тією самою оливою, що й зачеплення.", "The bearings are open to the housing, and get the same oil as the meshes.")
	} else {
		w.say("Підшипники змащуємо пластичним мастилом {0}, заповнюючи ним до двох третин вільного об’єму вузла.", "The bearings are packed with {0} grease, to two thirds of the unit's free space.", tolerance.Grease)
	}
	if rings := ofKind(w.inside, part.GreaseRing); rings != nil {
		w.say("Від вимивання оливою мастило захищають мазеутримувальні кільця{0}, що обертаються разом із валами.", "Grease rings{0}, which turn with the shafts, keep the oil from washing it out.", items(rings))
	}
	if seals := ofKind(w.inside, part.Seal); seals != nil {
		w.say("Виходи валів ущільнюємо гумовими армованими манжетами{0}, які запресовуємо в наскрізні кришки робочою кромкою всередину корпусу.",
			"Where shafts come out, they are sealed by rubber lip seals{0}, pressed into the through caps with the lip inward.", items(seals))
		w.say("Вал під манжетою поліруємо до $Ra$\u00a0{0}\u00a0мкм.", "The shaft under a seal is polished to $Ra$\u00a0{0}\u00a0µm.", lang.Exact(tolerance.RaUnderSeal))
	}
	if slices.ContainsFunc(w.inside, func(p *part.Part) bool { return p.Kind == part.Gasket }) {
		w.say("Нерухомі стики ущільнюємо прокладками{0}, а площину рознімання — герметиком: прокладка в ній порушила б посадку підшипників.",
			"Fixed joints have gaskets{0}, but the split has sealant, as a gasket there would spoil the bearings' fit.", items(ofKind(w.inside, part.Gasket)))
	}
}

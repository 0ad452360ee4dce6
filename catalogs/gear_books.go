package catalogs

import (
	"slices"
	"strconv"

	"pryvid/catalogs/lang"
)

var (
	gearsByChernavsky = lang.T("Чернавський, 1987", "Chernavsky, 1987")
	gearsBySheinblit  = lang.T("Шейнбліт, 1991 і 2002", "Sheinblit, 1991 and 2002")

	bookGearWords = map[string]lang.Text{
		"K_Hbeta": lang.T("$K_Hβ$", "$K_Hβ$"), "K_Fbeta": lang.T("$K_Fβ$", "$K_Fβ$"), "K_Hv": lang.T("$K_Hv$", "$K_Hv$"), "K_Fv": lang.T("$K_Fv$", "$K_Fv$"),
		"soft": lang.T("до 350 HB", "up to 350 HB"), "hard": lang.T("понад 350 HB", "above 350 HB"),
		"spur": gearWords["spur"], "helical": gearWords["helical"], "symmetric": gearWords["symmetric"], "asymmetric": gearWords["asymmetric"],
		"overhung": gearWords["overhung"], "overhung-ball": gearWords["overhung-ball"], "overhung-roller": gearWords["overhung-roller"],
	}
	gearFactor, gearTeeth = column("factor", "Коефіцієнт", "Factor"), column("teeth", "Передача", "Gear")
	gearWheel, gearGrade  = column("hardness", "Твердість колеса", "Wheel hardness"), column("grade", "Ступінь точності", "Grade")
	bySpeed               = lang.T("Стовпці — колова швидкість, м/с.", "The columns are the pitch speed, m/s.")

	faceWidths    = []float64{0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.4, 1.6, 1.8, 2}
	sharingSpeeds = []float64{1, 5, 10, 15, 20}
	dynamicSpeeds = []float64{1, 2, 4, 6, 8, 10}

	chernavskySteels = define(&Table{
		ID: "chernavsky-steels", Topic: Gears, Source: gearsByChernavsky, Words: gearSteels.Words,
		Title: lang.T("Сталі для зубчастих коліс за Чернавським", "Gear steels by Chernavsky"),
		Columns: []Column{
			column("steel", "Сталь", "Steel"), column("treatment", "Термообробка", "Treatment"), column("D_limit", "$D_гр$, мм", "$D_lim$, mm"),
			column("HB", "HB", "HB"), column("sigma_B", "$σ_в$, МПа", "$σ_u$, MPa"), column("sigma_T", "$σ_т$, МПа", "$σ_y$, MPa"),
		},
	})
	chernavskyFace = define(&Table{
		ID: "chernavsky-face-load", Topic: Gears, Source: gearsByChernavsky, Words: bookGearWords,
		Title:   lang.T("Коефіцієнти концентрації навантаження за Чернавським", "Face load factors by Chernavsky"),
		Note:    lang.T("Стовпці — $ψ_d$.", "The columns are $ψ_d$."),
		Columns: headedBy(faceWidths, 1, gearFactor, column("layout", "Розташування шестерні", "Pinion's place"), gearWheel),
	})
	chernavskySharing = define(&Table{
		ID: "chernavsky-load-sharing", Topic: Gears, Source: gearsByChernavsky, Note: bySpeed,
		Title:   lang.T("Коефіцієнт розподілу навантаження між зубцями $K_Hα$", "Transverse load factor $K_Hα$"),
		Columns: headedBy(sharingSpeeds, 0, gearGrade),
	})
	chernavskyDynamic = define(&Table{
		ID: "chernavsky-dynamic", Topic: Gears, Source: gearsByChernavsky, Words: bookGearWords,
		Title:   lang.T("Коефіцієнти динамічного навантаження за Чернавським", "Dynamic factors by Chernavsky"),
		Columns: []Column{gearFactor, gearTeeth, gearWheel, gearGrade, column("v_to", "$v$ до, м/с", "$v$ up to, m/s"), column("value", "Значення", "Value")},
	})
	sheinblitCycles = define(&Table{
		ID: "sheinblit-base-cycles", Topic: Gears, Source: gearsBySheinblit,
		Title:   lang.T("Базове число циклів за Шейнблітом", "Base number of cycles by Sheinblit"),
		Columns: []Column{column("HB", "HB", "HB"), column("N_H0_millions", "$N_H0$, млн", "$N_H0$, millions")},
	})
	sheinblitDynamic = define(&Table{
		ID: "sheinblit-dynamic", Topic: Gears, Source: gearsBySheinblit, Words: bookGearWords, Note: bySpeed,
		Title:   lang.T("Коефіцієнти динамічного навантаження за Шейнблітом", "Dynamic factors by Sheinblit"),
		Columns: headedBy(dynamicSpeeds, 0, gearFactor, gearTeeth, gearGrade),
	})
	sheinblitForm = define(&Table{
		ID: "sheinblit-form-factor", Topic: Gears, Source: gearsBySheinblit, Columns: gearForm.Columns, Note: gearForm.Note,
		Title: lang.T("Коефіцієнт форми зуба за Шейнблітом", "Tooth form factor by Sheinblit"),
	})
)

// BevelDiameters are the standard outer pitch diameters of a bevel wheel, of both rows.
var BevelDiameters = series(define(&Table{
	ID: "bevel-diameters", Topic: Gears, Source: lang.T("ГОСТ 12289-76", "GOST 12289-76"),
	Title:   lang.T("Зовнішні ділильні діаметри конічних коліс", "Outer pitch diameters of bevel wheels"),
	Columns: []Column{column("d_e2", "$d_e2$, мм", "$d_e2$, mm"), column("row", "Ряд", "Row")},
}), "d_e2", nil)

// FirstGearModules are the modules of the first row.
var FirstGearModules = series(gearModules, "value", func(r *Row) bool { return r.Num("row") == 1 })

// headedBy follows a table's keys with a column for each value of its argument.
func headedBy(arguments []float64, decimals int, keys ...Column) []Column {
	for _, x := range arguments {
		keys = append(keys, Column{strconv.FormatFloat(x, 'f', decimals, 64), lang.Of(lang.Exact(x))})
	}
	return keys
}

// readAcross reads linearly along the row that starts with these keys. Below its first figure it takes that.
func (t *Table) readAcross(arguments []float64, x float64, keys ...string) (below Reading) {
	all := t.Rows()
	row := &all[slices.IndexFunc(all, func(r Row) bool { return slices.Equal(r.cells[:len(keys)], keys) })]
	for i, at := range arguments {
		key := t.Columns[len(keys)+i].Key
		if !row.Has(key) {
			continue
		}
		here := row.Read(key)
		if x <= at+slack {
			if below.Row == nil {
				return here
			}
			return Between(below, here, (x-arguments[i-1])/(at-arguments[i-1]))
		}
		below = here
	}
	below.Beyond = true
	return below
}

func softOrHard(hard bool) string {
	if hard {
		return "hard"
	}
	return "soft"
}

// gradeKey names an accuracy grade, held within 6 and the table's coarsest.
func gradeKey(grade float64, coarsest int) string {
	if !(grade < float64(coarsest)) {
		return strconv.Itoa(coarsest)
	}
	return strconv.Itoa(int(max(grade, 6)))
}

// ChernavskyFaceLoad reads K_Hbeta or K_Fbeta at ψ_d. The layouts are those of GearFaceContact and GearFaceBending.
func ChernavskyFaceLoad(factor, layout string, hardWheel bool, width float64) Reading {
	return chernavskyFace.readAcross(faceWidths, width, factor, layout, softOrHard(hardWheel))
}

// ChernavskyLoadSharing reads K_Hα of inclined teeth.
func ChernavskyLoadSharing(grade, speed float64) Reading {
	return chernavskySharing.readAcross(sharingSpeeds, speed, gradeKey(grade, 9))
}

// ChernavskyDynamic reads K_Hv or K_Fv of a spur or helical gear, in the first band that holds the speed.
func ChernavskyDynamic(factor, gear string, hardWheel bool, grade, speed float64) (last Reading) {
	all, keys, graded := chernavskyDynamic.Rows(), [...]string{factor, gear, softOrHard(hardWheel)}, gradeKey(grade, 8)
	for i := range all {
		row := &all[i]
		if [len(keys)]string(row.cells) != keys || row.Has("grade") && row.Text("grade") != graded {
			continue
		}
		if last = row.Read("value"); speed <= row.Num("v_to") {
			return last
		}
	}
	last.Beyond = true
	return last
}

// SheinblitDynamic reads K_Hv or K_Fv of a spur or helical gear.
func SheinblitDynamic(factor, gear string, grade, speed float64) Reading {
	return sheinblitDynamic.readAcross(dynamicSpeeds, speed, factor, gear, gradeKey(grade, 9))
}

// SheinblitBaseCycles reads N_H0 at a mean hardness. Below the table it takes the first row.
func SheinblitBaseCycles(brinell float64) Reading {
	cycles := sheinblitCycles.Interpolate("HB", "N_H0_millions", max(brinell, sheinblitCycles.Rows()[0].Num("HB")))
	cycles.Value *= 1e6
	return cycles
}

// SheinblitFormFactor reads Y_F of an unshifted gear at its equivalent number of teeth.
func SheinblitFormFactor(teeth float64) Reading {
	const most = 300
	return sheinblitForm.Interpolate("z", "Y_F", min(teeth, most))
}

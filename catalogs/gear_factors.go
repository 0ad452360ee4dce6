package catalogs

import (
	"strconv"

	"pryvid/catalogs/lang"
)

// The standard sizes of cylindrical gears, of both rows.
var (
	GearCentreDistances = bothRows(standardSeries("gear-centre-distances", Gears,
		lang.T("Міжосьові відстані зубчастих передач", "Gear centre distances"), lang.T("ГОСТ 2185-66", "GOST 2185-66"), lang.T("$a_w$, мм", "$a_w$, mm")))
	GearModules = bothRows(gearModules)

	gearModules = standardSeries("gear-modules", Gears,
		lang.T("Модулі зубчастих коліс", "Gear modules"), lang.T("ГОСТ 9563-60", "GOST 9563-60"), lang.T("$m$, мм", "$m$, mm"))
)

var (
	dunaevGears     = lang.T("Дунаєв, Леліков, 1985", "Dunaev and Lelikov, 1985")
	chernavskyGears = lang.T("Посібники за Чернавським", "Course books after Chernavsky")

	gearWords = map[string]lang.Text{
		"spur": lang.T("прямозуба", "spur"), "helical": lang.T("косозуба, шевронна", "helical, herringbone"),
		"bevel":     lang.T("конічна прямозуба", "straight bevel"),
		"spur-soft": lang.T("прямозуба, до 350 HB", "spur, up to 350 HB"), "spur-hard": lang.T("прямозуба, понад 350 HB", "spur, above 350 HB"),
		"helical-soft": lang.T("косозуба, до 350 HB", "helical, up to 350 HB"), "helical-hard": lang.T("косозуба, понад 350 HB", "helical, above 350 HB"),
		"symmetric": lang.T("симетричне", "symmetric"), "asymmetric": lang.T("несиметричне", "asymmetric"), "overhung": lang.T("консольне", "overhung"),
		"symmetric-hard":  lang.T("симетричне, понад 350 HB", "symmetric, above 350 HB"),
		"overhung-ball":   lang.T("консольне, кулькові опори", "overhung, ball bearings"),
		"overhung-roller": lang.T("консольне, роликові опори", "overhung, roller bearings"),
	}

	gearForm = define(&Table{
		ID: "gear-form-factor", Topic: Gears, Confidence: TwoSources, Source: chernavskyGears,
		Title:   lang.T("Коефіцієнт форми зуба без зміщення", "Tooth form factor, no shift"),
		Note:    lang.T("Останній рядок чинний і для більшого числа зубців.", "The last row holds for more teeth too."),
		Columns: []Column{column("z", "$z_v$", "$z_v$"), column("Y_F", "$Y_F$", "$Y_F$")},
	})
	gearGrades = define(&Table{
		ID: "gear-grades", Topic: Gears, Confidence: OneSource, Words: gearWords,
		Title:   lang.T("Найбільша колова швидкість за ступенем точності, м/с", "Highest pitch speed by accuracy grade, m/s"),
		Source:  lang.T("Посібники з курсового проєктування, ранні видання", "Course books, older editions"),
		Columns: []Column{column("gear", "Передача", "Gear"), column("6", "6", "6"), column("7", "7", "7"), column("8", "8", "8"), column("9", "9", "9")},
	})
	gearDynamic = define(&Table{
		ID: "gear-dynamic", Topic: Gears, Confidence: Recalled, Source: dunaevGears, Words: gearWords,
		Title: lang.T("Коефіцієнти динамічного навантаження зубчастих передач", "Dynamic factors of gears"),
		Columns: []Column{
			column("gear", "Передача, твердість колеса", "Gear, wheel hardness"),
			column("K_Hv", "$K_Hv$", "$K_Hv$"), column("K_Fv", "$K_Fv$", "$K_Fv$"), column("K_Halpha", "$K_Hα$", "$K_Hα$"),
		},
	})
	gearSharing = define(&Table{
		ID: "gear-load-sharing", Topic: Gears, Confidence: Recalled, Source: dunaevGears,
		Title:   lang.T("Коефіцієнт розподілу навантаження між зубцями $K_Fα$", "Transverse load factor $K_Fα$"),
		Columns: []Column{column("grade", "Ступінь точності", "Grade"), column("spur", "Прямозуба", "Spur"), column("helical", "Косозуба", "Helical")},
	})
	gearFaceContact = faceTable("gear-face-contact", lang.T("Коефіцієнт концентрації навантаження $K_Hβ$", "Face load factor $K_Hβ$"))
	gearFaceBending = faceTable("gear-face-bending", lang.T("Коефіцієнт концентрації навантаження $K_Fβ$", "Face load factor $K_Fβ$"))
)

// The columns of a face load table are ψ_d = 0.2, 0.4 … 2.
const faceColumns, faceColumnsPerUnit = 10, 5.0

func faceTable(id string, title lang.Text) *Table {
	columns := []Column{column("layout", "Розташування шестерні", "Pinion's place")}
	for i := 1; i <= faceColumns; i++ {
		width := float64(i) / faceColumnsPerUnit
		columns = append(columns, Column{strconv.FormatFloat(width, 'f', 1, 64), lang.Of(lang.Exact(width))})
	}
	return define(&Table{
		ID: id, Topic: Gears, Title: title, Source: chernavskyGears, Columns: columns, Words: gearWords,
		Note: lang.T("Стовпці — $ψ_d$; твердість колеса до 350 HB. Для вужчих коліс беруть перше значення рядка.",
			"The columns are $ψ_d$; the wheel is up to 350 HB. Narrower gears take a row's first figure."),
	})
}

func faceLoad(t *Table, layout string, width float64) Reading {
	row := t.Find("layout", layout)
	var below Reading
	for i, c := range t.Columns[1:] {
		if !row.Has(c.Key) {
			continue
		}
		here, short := row.Read(c.Key), float64(i+1)-width*faceColumnsPerUnit
		if short >= -slack {
			if below.Row == nil || short <= slack {
				return here
			}
			return Between(below, here, 1-short)
		}
		below = here
	}
	below.Beyond = true
	return below
}

// GearFaceContact reads K_Hβ at ψ_d for a layout: symmetric, symmetric-hard, asymmetric or overhung.
func GearFaceContact(layout string, width float64) Reading {
	return faceLoad(gearFaceContact, layout, width)
}

// GearFaceBending reads K_Fβ at ψ_d for a layout: symmetric, asymmetric, overhung-ball or overhung-roller.
func GearFaceBending(layout string, width float64) Reading {
	return faceLoad(gearFaceBending, layout, width)
}

// GearFormFactor reads Y_F of an unshifted gear at its equivalent number of teeth.
func GearFormFactor(teeth float64) Reading {
	const most = 100
	return gearForm.Interpolate("z", "Y_F", min(teeth, most))
}

// GearSpeedLimit reads the highest pitch speed of a spur, helical or bevel gear of grade 6…9.
func GearSpeedLimit(gear string, grade float64) Reading {
	return gearGrades.Find("gear", gear).Read(strconv.Itoa(int(grade)))
}

// GearGrade is the coarsest grade that allows a pitch speed, or else the finest.
func GearGrade(gear string, speed float64) Reading {
	const finest, coarsest = 6, 9.0
	for grade := coarsest; ; grade-- {
		if limit := GearSpeedLimit(gear, grade); speed <= limit.Value || grade == finest {
			limit.Value = grade
			return limit
		}
	}
}

// GearDynamics is the row of K_Hv, K_Fv and K_Halpha.
func GearDynamics(helical, hardWheel bool) *Row {
	at := 0
	if helical {
		at = 2
	}
	if hardWheel {
		at++
	}
	return &gearDynamic.Rows()[at]
}

// GearLoadSharing reads K_Fα of a spur or helical gear of grade 6…9.
func GearLoadSharing(gear string, grade float64) Reading {
	return gearSharing.Find("grade", strconv.Itoa(int(grade))).Read(gear)
}

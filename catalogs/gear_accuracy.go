package catalogs

import (
	"strconv"

	"pryvid/catalogs/lang"
)

var (
	gearAccuracy = lang.T("ГОСТ 1643-81", "GOST 1643-81")

	gearRunOut = define(&Table{
		ID: "gear-runout", Topic: Gears, Source: gearAccuracy,
		Title: lang.T("Допуск на радіальне биття зубчастого вінця", "Radial run-out of the teeth"),
		Columns: []Column{
			column("grade", "Ступінь точності", "Grade"), column("m_over_mm", "Модуль понад, мм", "Module over, mm"), column("m_up_to_mm", "до", "to"),
			column("F_r_d_to_125_um", "$F_r$, мкм, при $d$ до 125", "$F_r$, µm, for $d$ to 125"),
			column("F_r_d_to_400_um", "до 400", "to 400"), column("F_r_d_to_800_um", "до 800", "to 800"),
		},
	})
	gearBacklash = define(&Table{
		ID: "gear-backlash", Topic: Gears, Source: gearAccuracy,
		Title: lang.T("Норми бічного зазору, спряження В", "Backlash, mating B"),
		Note:  lang.T("Розмір — це міжосьова відстань для $j_n$ і $f_a$ та ділильний діаметр для $E_W1$.", "The size is the centre distance for $j_n$ and $f_a$, and the pitch diameter for $E_W1$."),
		Columns: []Column{
			column("over_mm", "Розмір понад, мм", "Size over, mm"), column("up_to_mm", "до", "to"),
			column("j_n_min_um", "$j_n$, мкм", "$j_n$, µm"), column("f_a_um", "±$f_a$, мкм", "±$f_a$, µm"),
			column("E_W1_grade6_um", "$E_W1$, мкм, ступінь 6", "$E_W1$, µm, grade 6"), column("E_W1_grade7_um", "7", "7"),
			column("E_W1_grade8_um", "8", "8"), column("E_W1_grade9_um", "9", "9"),
		},
	})
	gearThickness = define(&Table{
		ID: "gear-thickness", Topic: Gears, Source: gearAccuracy,
		Title: lang.T("Допуски на довжину спільної нормалі й товщину зубця", "Tolerances of the base tangent and the tooth's thickness"),
		Columns: []Column{
			column("F_r_over_um", "$F_r$ понад, мкм", "$F_r$ over, µm"), column("F_r_up_to_um", "до", "to"),
			column("E_W2_um", "$E_W2$, мкм", "$E_W2$, µm"), column("T_W_um", "$T_W$, мкм", "$T_W$, µm"), column("T_c_um", "$T_c$, мкм", "$T_c$, µm"),
		},
	})
)

// GearRunOut gives F_r in micrometres for a grade, a module and a pitch diameter, if the table reaches them.
func GearRunOut(grade, module, diameter float64) (um float64, ok bool) {
	for _, row := range gearRunOut.Where("grade", strconv.Itoa(int(grade))) {
		for _, largest := range [...]int{125, 400, 800} {
			if module <= row.Num("m_up_to_mm") && diameter <= float64(largest) {
				return row.Num("F_r_d_to_" + strconv.Itoa(largest) + "_um"), true
			}
		}
	}
	return 0, false
}

// GearBacklash gives the row for a centre distance or a pitch diameter, or nil past the table's end.
func GearBacklash(size float64) *Row {
	if row := upTo(gearBacklash, "up_to_mm", size); size <= row.Num("up_to_mm") {
		return row
	}
	return nil
}

// GearThickness gives the row for a run-out that GearRunOut has given.
func GearThickness(runOut float64) *Row { return upTo(gearThickness, "F_r_up_to_um", runOut) }

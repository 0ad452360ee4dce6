package catalogs

import "pryvid/catalogs/lang"

var bolts = define(&Table{
	ID: "bolts", Topic: Shafts,
	Title:  lang.T("Болти й гайки шестигранні", "Hexagon bolts and nuts"),
	Source: lang.T("ISO 4014 та ISO 4032 (для ГОСТ 7798 і ГОСТ 5915)", "ISO 4014 and ISO 4032 (for GOST 7798 and GOST 5915)"),
	Columns: []Column{
		column("d_mm", "Різьба, мм", "Thread, mm"), column("pitch_mm", "Крок, мм", "Pitch, mm"),
		column("across_flats_mm", "Під ключ, мм", "Across flats, mm"), column("head_height_mm", "Головка, мм", "Head, mm"),
		column("thread_length_to_125_mm", "Різьба при $l$ до 125, мм", "Thread for $l$ to 125, mm"),
		column("thread_length_to_200_mm", "Різьба довших, мм", "Thread of longer ones, mm"), column("nut_height_mm", "Гайка, мм", "Nut, mm"),
	},
})

var boltLengths = define(&Table{
	ID: "bolt-lengths", Topic: Shafts,
	Title: lang.T("Довжини болтів", "Lengths of bolts"), Source: lang.T("ГОСТ 7798-70", "GOST 7798-70"),
	Columns: []Column{column("l_mm", "$l$, мм", "$l$, mm")},
})

var springWashers = define(&Table{
	ID: "spring-washers", Topic: Shafts,
	Title: lang.T("Шайби пружинні", "Spring washers"), Source: lang.T("ГОСТ 6402-70, нормальні", "GOST 6402-70, normal"),
	Columns: []Column{column("d_mm", "Різьба, мм", "Thread, mm"), column("bore_mm", "Отвір, мм", "Bore, mm"), column("section_mm", "Переріз, мм", "Section, mm")},
})

var taperPins = define(&Table{
	ID: "taper-pins", Topic: Shafts,
	Title: lang.T("Штифти конічні", "Taper pins"), Source: lang.T("ISO 2339 (для ГОСТ 3129)", "ISO 2339 (for GOST 3129)"),
	Columns: []Column{
		column("d_mm", "$d$, мм", "$d$, mm"), column("end_mm", "Фаска, мм", "Chamfer, mm"),
		column("length_min_mm", "$l$ від, мм", "$l$ from, mm"), column("length_max_mm", "$l$ до, мм", "$l$ to, mm"),
	},
})

var drainPlugs = define(&Table{
	ID: "drain-plugs", Topic: Shafts,
	Title: lang.T("Пробки зливні", "Drain plugs"), Source: lang.T("Чернавський; вибір за міжосьовою відстанню наш", "Chernavsky; the choice by centre distance is ours"),
	Columns: []Column{
		column("a_w_up_to_mm", "$a_w$ до, мм", "$a_w$ up to, mm"), column("d_mm", "Різьба, мм", "Thread, mm"), column("pitch_mm", "Крок, мм", "Pitch, mm"),
		column("thread_length_mm", "Довжина різьби, мм", "Thread’s length, mm"), column("length_mm", "Довжина, мм", "Length, mm"),
		column("collar_diameter_mm", "Діаметр бурта, мм", "Collar’s diameter, mm"), column("collar_mm", "Бурт, мм", "Collar, mm"),
		column("across_flats_mm", "Під ключ, мм", "Across flats, mm"),
	},
})

var housingFittings = define(&Table{
	ID: "housing-fittings", Topic: Shafts,
	Title:  lang.T("Оглядове вікно, віддушина й оливопокажчик", "Inspection window, vent and oil gauge"),
	Source: lang.T("Наші, за пропорціями посібників", "Our own, after the course books’ proportions"),
	Columns: []Column{
		column("a_w_up_to_mm", "$a_w$ до, мм", "$a_w$ up to, mm"), column("window_length_mm", "Довжина вікна, мм", "Window’s length, mm"),
		column("window_width_mm", "Ширина вікна, мм", "Window’s width, mm"), column("window_screw_mm", "Гвинти, мм", "Screws, mm"),
		column("vent_thread_mm", "Різьба віддушини, мм", "Vent’s thread, mm"), column("vent_pitch_mm", "Крок, мм", "Pitch, mm"),
		column("vent_head_mm", "Головка віддушини, мм", "Vent’s head, mm"), column("vent_height_mm", "Висота віддушини, мм", "Vent’s height, mm"),
		column("gauge_thread_mm", "Різьба покажчика, мм", "Gauge’s thread, mm"), column("gauge_rod_mm", "Стрижень, мм", "Rod, mm"),
		column("gauge_knob_mm", "Ручка, мм", "Knob, mm"),
	},
})

// Bolt gives the head, the thread and the nut of a bolt; between rows, the next larger one's.
func Bolt(thread float64) *Row { return upTo(bolts, "d_mm", thread) }

// BoltLength is the shortest standard length that reaches a need; beyond the table, the longest.
func BoltLength(need float64) float64 { return upTo(boltLengths, "l_mm", need).Num("l_mm") }

// SpringWasher gives the washer for a thread.
func SpringWasher(thread float64) *Row { return upTo(springWashers, "d_mm", thread) }

// TaperPin gives the pin nearest to a diameter; of two as near, the thicker.
func TaperPin(diameter float64) *Row {
	row := upTo(taperPins, "d_mm", diameter)
	if row.Index > 0 {
		if below := &taperPins.Rows()[row.Index-1]; diameter-below.Num("d_mm") < row.Num("d_mm")-diameter {
			return below
		}
	}
	return row
}

// DrainPlug gives the plug of a reducer with this largest centre distance.
func DrainPlug(distance float64) *Row { return upTo(drainPlugs, "a_w_up_to_mm", distance) }

// HousingFittings gives the window, the vent and the gauge of a reducer with this largest centre distance.
func HousingFittings(distance float64) *Row { return upTo(housingFittings, "a_w_up_to_mm", distance) }

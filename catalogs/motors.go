package catalogs

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"pryvid/catalogs/lang"
)

func motorColumns(more ...Column) []Column {
	return append([]Column{
		column("designation", "Двигун", "Motor"), column("power_kw", "$P$, кВт", "$P$, kW"),
		column("n_sync_rpm", "Синхронна частота, об/хв", "Synchronous speed, rpm"),
		column("n_rated_rpm", "Номінальна частота, об/хв", "Rated speed, rpm"),
	}, more...)
}

var (
	motors4A = define(&Table{
		ID: "motors-4a", Topic: Drives, Source: kinematicsGuide, Confidence: Guide,
		Title: lang.T("Асинхронні двигуни серії 4А", "Induction motors, series 4A"),
		Note: lang.T("Вартість наведено відносно двигуна тієї самої потужності на 3000 об/хв. Для 4А160S8 у вказівках надруковано 720 об/хв; тут це виправлено.",
			"Cost is relative to the 3000 rpm motor of the same power. The guide prints 720 rpm for the 4A160S8; it is corrected here."),
		Columns: motorColumns(column("frame", "Габарит", "Frame"), column("relative_cost", "Відносна вартість", "Relative cost")),
	})
	motorFrames4A = define(&Table{
		ID: "motor-frames-4a", Topic: Drives, Source: kinematicsGuide,
		Title: lang.T("Розміри й маса двигунів серії 4А", "Sizes and mass of 4A motors"),
		Note: lang.T("Розміри в міліметрах. Для габаритів 90L і 100S у вказівках надруковано $l_10$ = 112 і 125 мм; тут їх виправлено. У рядках 160S і 180S звірено лише приєднувальні розміри.",
			"Sizes are in millimetres. The guide prints $l_10$ = 112 and 125 mm for frames 90L and 100S; they are corrected here. In the rows 160S and 180S only the mounting sizes are checked."),
		Columns: frameColumns(column("frame", "Габарит", "Frame"), column("poles", "Число полюсів", "Poles")),
	})
	motorsAIR = define(&Table{
		ID: "motors-air", Topic: Drives,
		Title:   lang.T("Асинхронні двигуни серії АИР", "Induction motors, series AIR"),
		Source:  lang.T("Таблиці посібників з курсового проєктування", "Tables of course books"),
		Note:    lang.T("Номінальні частоти в різних виробників відрізняються на 1…2 %, у малих двигунів — до 5 %.", "Rated speeds differ between makers by 1…2 %, and by up to 5 % in small motors."),
		Columns: motorColumns(column("d1_shaft", "Діаметр вала, мм", "Shaft diameter, mm")),
	})
	motorFramesAIR = define(&Table{
		ID: "motor-frames-air", Topic: Drives, Source: lang.T("Каталог одного постачальника", "One vendor's catalogue"),
		Title: lang.T("Розміри й маса двигунів серії АИР", "Sizes and mass of AIR motors"),
		Note: lang.T("Розміри в міліметрах. Габарити й маса в різних виробників різні. Висоту шпонки взято за ГОСТ 23360; товщини лап у каталозі немає. Вал двигуна АИР225М8 у каталозі має 60 мм, в інших джерелах — 65 мм.",
			"Sizes are in millimetres. Overall sizes and mass differ between makers. The key's height is by GOST 23360; the catalogue has no foot thickness. It gives frame 225M a 60 mm shaft, and other sources 65 mm."),
		Columns: frameColumns(column("designation", "Двигун", "Motor")),
	})
	motorTorques = define(&Table{
		ID: "motor-torques", Topic: Drives, Confidence: OneSource,
		Title:  lang.T("Пусковий і найбільший моменти двигунів", "Starting and largest torques of motors"),
		Source: lang.T("Для 4А — таблиця навчальної програми, для АИР — каталог одного постачальника", "For 4A, a study program's table; for AIR, one vendor's catalogue"),
		Note:   lang.T("Моменти наведено відносно номінального.", "Torques are relative to the rated one."),
		Columns: []Column{
			column("designation", "Двигун", "Motor"), column("k_start", "Пусковий", "Starting"), column("k_max", "Найбільший", "Largest"),
		},
	})
)

func frameColumns(first ...Column) []Column {
	return append(first,
		sizeColumn("l30_length", "l_30"), sizeColumn("h31_height", "h_31"), sizeColumn("d30_width", "d_30"),
		sizeColumn("l1_shaft_length", "l_1"), sizeColumn("l10_feet_along", "l_10"), sizeColumn("l31_foot_offset", "l_31"),
		sizeColumn("d1_shaft", "d_1"), sizeColumn("d10_foot_hole", "d_10"), sizeColumn("b1_key", "b_1"),
		sizeColumn("b10_feet_across", "b_10"), sizeColumn("h_axis", "h"), sizeColumn("h1_key", "h_1"), sizeColumn("h10_foot", "h_10"),
		column("mass_kg", "Маса, кг", "Mass, kg"))
}

func sizeColumn(key, symbol string) Column { return column(key, "$"+symbol+"$", "$"+symbol+"$") }

// Motor is an induction motor of a catalogue.
type Motor struct {
	// ID is the catalogue's spelling; Series is "4A" or "AIR".
	ID, Series string
	// Power is in kW and the speeds in rpm.
	Power, Sync, Speed float64
	// Cost is relative to the fastest motor of that power, or 0 where it is not known.
	Cost float64
	Row  *Row
	// Frame holds the sizes and the mass, or is nil where they are not known.
	Frame *Row
	// Torques holds "k_start" and "k_max": the starting and the largest torque over the rated one.
	Torques *Row
}

var cyrillicPrint = sync.OnceValue(func() *strings.Replacer { return strings.NewReplacer("A", "А", "B", "В", "M", "М") })

// Label is the designation as Ukrainian books print it, with Cyrillic А, В and М.
func (m *Motor) Label() lang.Text { return lang.T(cyrillicPrint().Replace(m.ID), m.ID) }

// Spellings are the designation with each usual climate suffix, which changes neither ratings nor sizes.
func (m *Motor) Spellings() []string {
	return []string{m.ID + "У3", m.ID + "УЗ", m.ID + "У2", m.ID + "У1", m.ID + "УХЛ4"}
}

// Shaft is the diameter of the shaft's end in millimetres.
func (m *Motor) Shaft() Reading {
	if m.Series == "4A" {
		return m.Frame.Read("d1_shaft")
	}
	return m.Row.Read("d1_shaft")
}

// Motors lists both series. Within a series and a synchronous speed the power rises.
func Motors() []*Motor { return allMotors() }

var allMotors = sync.OnceValue(func() []*Motor {
	var motors []*Motor
	add := func(series string, row *Row) *Motor {
		m := &Motor{ID: row.Text("designation"), Series: series, Power: row.Num("power_kw"), Sync: row.Num("n_sync_rpm"), Speed: row.Num("n_rated_rpm"), Row: row}
		m.Torques = motorTorques.Where("designation", m.ID)[0]
		motors = append(motors, m)
		return m
	}
	for i := range motors4A.Rows() {
		m := add("4A", &motors4A.rows[i])
		m.Cost, m.Frame = m.Row.Num("relative_cost"), motorFrame(m)
	}
	for i := range motorsAIR.Rows() {
		m := add("AIR", &motorsAIR.rows[i])
		m.Frame = motorFramesAIR.Where("designation", m.ID)[0]
	}
	return motors
})

func motorFrame(m *Motor) *Row {
	poles := strconv.Itoa(int(6000 / m.Sync)) // at 50 Hz
	for _, row := range motorFrames4A.Where("frame", m.Row.Text("frame")) {
		if slices.Contains(strings.Fields(row.Text("poles")), poles) {
			return row
		}
	}
	return nil
}

package catalogs

import (
	"math"
	"slices"
	"strings"
	"sync"

	"pryvid/catalogs/lang"
)

var (
	beltStandard   = lang.T("ГОСТ 1284.1-89", "GOST 1284.1-89")
	beltRating80   = lang.T("ГОСТ 1284.3-80", "GOST 1284.3-80")
	beltRating     = lang.T("ГОСТ 1284.3", "GOST 1284.3")
	pulleyStandard = lang.T("ГОСТ 20889-88", "GOST 20889-88")

	sectionColumn = column("section", "Переріз", "Section")
	// Ukrainian books use Cyrillic letters, in which В is the Latin C.
	sectionLetters = map[string]lang.Text{
		"Z": lang.T("О", "Z"), "A": lang.T("А", "A"), "B": lang.T("Б", "B"), "C": lang.T("В", "C"), "D": lang.T("Г", "D"),
	}
)

// BeltSections lists the V-belt sections from the smallest up.
var BeltSections = define(&Table{
	ID: "v-belt-sections", Topic: Belts, Source: beltStandard, Confidence: OneSource, Words: sectionLetters,
	Title: lang.T("Клинові паси нормальних перерізів", "Classical V-belts"),
	Note: lang.T("Перерізам О, А, Б, В, Г відповідають латинські Z, A, B, C, D. Коефіцієнт $θ$ — з посібників.",
		"Z, A, B, C, D are О, А, Б, В, Г in Cyrillic. The factor $θ$ comes from course books."),
	Columns: []Column{
		sectionColumn, column("pitch_width", "$l_р$, мм", "$l_p$, mm"), column("top_width", "$W$, мм", "$W$, mm"),
		column("h", "$h$, мм", "$h$, mm"), column("area", "$A$, мм²", "$A$, mm²"), column("mass", "$q$, кг/м", "$q$, kg/m"),
		column("d_min", "$d_min$, мм", "$d_min$, mm"), column("L_min", "$L_min$, мм", "$L_min$, mm"), column("L_max", "$L_max$, мм", "$L_max$, mm"),
		column("L_0", "$L_0$, мм", "$L_0$, mm"), column("theta", "$θ$, Н·с²/м²", "$θ$, N·s²/m²"),
	},
})

// BeltDuties gives C_p by duty and shifts.
var BeltDuties = define(&Table{
	ID: "v-belt-cp", Topic: Belts, Source: beltRating,
	Title: lang.T("Коефіцієнт режиму роботи пасової передачі", "Duty factor of a belt drive"),
	Columns: []Column{
		column("duty", "Режим", "Duty"), column("peak", "Пікове навантаження, %", "Peak load, %"),
		column("shifts", "Змін", "Shifts"), column("C_p", "$C_р$", "$C_p$"),
	},
	Words: map[string]lang.Text{
		"light": lang.T("легкий", "light"), "medium": lang.T("середній", "medium"),
		"heavy": lang.T("важкий", "heavy"), "very-heavy": lang.T("дуже важкий", "very heavy"),
	},
})

var (
	beltLengths = standardSeries("v-belt-lengths", Belts, lang.T("Довжини клинових пасів", "V-belt lengths"), beltStandard, lang.T("$L$, мм", "$L$, mm"))
	pulleys     = standardSeries("v-belt-pulleys", Belts, lang.T("Розрахункові діаметри шківів", "Pulley pitch diameters"), pulleyStandard, lang.T("$d$, мм", "$d$, mm"))

	beltGrooves = define(&Table{
		ID: "v-belt-grooves", Topic: Belts, Source: pulleyStandard, Confidence: OneSource, Words: sectionLetters,
		Title: lang.T("Канавки шківів", "Pulley grooves"),
		Columns: []Column{
			sectionColumn, column("W_p", "$W_p$, мм", "$W_p$, mm"), column("b", "$b$, мм", "$b$, mm"), column("h", "$h$, мм", "$h$, mm"),
			column("e", "Крок $e$, мм", "Pitch $e$, mm"), column("e_tol", "$e$, ±мм", "$e$, ±mm"),
			column("f", "До торця $f$, мм", "To the face $f$, mm"), column("f_plus", "$f$, +мм", "$f$, +mm"), column("f_minus", "$f$, −мм", "$f$, −mm"),
			column("r", "$r$, мм", "$r$, mm"), column("d_34", "34°: $d$ до, мм", "34°: $d$ up to, mm"), column("d_36", "36°: $d$ до, мм", "36°: $d$ up to, mm"),
			column("d_38", "38°: $d$ до, мм", "38°: $d$ up to, mm"), column("angle_tol", "Кут, ±°", "Angle, ±°"),
		},
	})
	beltLengthFactors = define(&Table{
		ID: "v-belt-cl", Topic: Belts, Source: beltRating80, Words: sectionLetters,
		Title:   lang.T("Коефіцієнт довжини паса", "Belt length factor"),
		Note:    lang.T("Не поєднуйте з $C_z$ видання 1996 року.", "Do not mix with $C_z$ of the 1996 edition."),
		Columns: []Column{sectionColumn, column("L", "$L$, мм", "$L$, mm"), column("C_L", "$C_L$", "$C_L$")},
	})
	beltWrapFactors = define(&Table{
		ID: "v-belt-calpha", Topic: Belts, Source: beltRating,
		Title:   lang.T("Коефіцієнт кута обхвату", "Wrap factor"),
		Columns: []Column{column("alpha", "$α$, °", "$α$, °"), column("C_alpha", "$C_α$", "$C_α$")},
	})
	beltCountFactors = define(&Table{
		ID: "v-belt-cz", Topic: Belts, Source: beltRating80, Confidence: OneSource,
		Title:   lang.T("Коефіцієнт кількості пасів", "Belt count factor"),
		Columns: []Column{column("from", "Пасів, від", "Belts, from"), column("C_z", "$C_z$", "$C_z$")},
	})
	beltRatings = []*Table{
		ratingTable("Z", "200 400 700 800 950 1200 1450 1600 2000 2400 2800 3200"),
		ratingTable("A", "200 400 700 800 950 1200 1450 1600 2000 2400 2800 3200"),
		ratingTable("B", "200 400 700 800 950 1200 1450 1600 2000 2200 2400 2900"),
		ratingTable("C", "200 400 700 800 950 1200 1450 1600 2000"),
		ratingTable("D", "200 400 600 700 800 950 1000 1200"),
	}
)

// Standard sizes in millimetres. Only AllPulleys takes in the second row.
var (
	BeltLengths = series(beltLengths, "value", preferredSize)
	Pulleys     = series(pulleys, "value", preferredSize)
	AllPulleys  = bothRows(pulleys)
)

func preferredSize(r *Row) bool { return r.Num("row") == 1 }

func ratingTable(section, speeds string) *Table {
	return define(&Table{
		ID: "v-belt-p0-" + strings.ToLower(section), Topic: Belts, Source: beltRating, Confidence: OneSource,
		Title: lang.T("Потужність одного паса перерізу {0}, кВт", "Rating of one belt of section {0}, kW").With(sectionLetters[section]),
		Note: lang.T("Стовпці — частота обертання малого шківа, об/хв; прочерк — пас не застосовують. Найбільші $d_1$ та $u$ означають «і більше». В останньому стовпці — частоти, для яких значення не звірено.",
			"Columns are speeds of the small pulley, rpm; a dash rules the belt out. The largest $d_1$ and $u$ mean “and more”. The last column lists the speeds whose figures are recalled."),
		Columns: slices.Concat([]Column{column("d", "$d_1$, мм", "$d_1$, mm"), column("u", "$u$", "$u$")},
			figureColumns(speeds), []Column{column("recalled", "Не звірено", "Recalled")}),
	})
}

// BeltSection is a row of BeltSections with the tables that go by section.
type BeltSection struct {
	*Row
	// Groove has the pulley's groove pitch e and edge distance f.
	Groove *Row

	lengthFactors []*Row
	// ratings[i][j] is the row of diameters[i] and ratios[j].
	ratings                   [][]*Row
	diameters, ratios, speeds []float64
}

// VBelts gives every section, from the smallest up.
var VBelts = sync.OnceValue(func() []BeltSection {
	sections := make([]BeltSection, len(beltRatings))
	for i, table := range beltRatings {
		b := &sections[i]
		b.Row, b.Groove = &BeltSections.Rows()[i], &beltGrooves.Rows()[i]
		b.lengthFactors = beltLengthFactors.Where("section", b.Text("section"))
		for _, row := range table.Where("u", "1") {
			b.diameters = append(b.diameters, row.Num("d"))
			b.ratings = append(b.ratings, table.Where("d", row.Text("d")))
		}
		for _, row := range b.ratings[0] {
			b.ratios = append(b.ratios, row.Num("u"))
		}
		for _, c := range table.Columns[2 : len(table.Columns)-1] {
			b.speeds = append(b.speeds, number(c.Key))
		}
	}
	return sections
})

// LengthFactor is C_L.
func (b *BeltSection) LengthFactor(length float64) Reading {
	return Interpolate(b.lengthFactors, "L", "C_L", length)
}

// RatedLength is the longest belt that has a C_L.
func (b *BeltSection) RatedLength() float64 { return b.lengthFactors[len(b.lengthFactors)-1].Num("L") }

// TopSpeed is the highest speed in rpm that has a rating for a small pulley.
func (b *BeltSection) TopSpeed(diameter float64) Reading {
	at, _ := slices.BinarySearch(b.diameters, diameter)
	row, last := b.ratings[min(at, len(b.diameters)-1)][0], len(b.speeds)-1
	for math.IsNaN(row.numbers[2+last]) {
		last--
	}
	return Reading{Value: b.speeds[last], Row: row, Column: row.Table.Columns[2+last].Key}
}

// Rating is P0 in kW, linear in the small pulley's diameter, the ratio and the
// speed. Below the first column it falls in proportion to the speed, which errs
// on the safe side; past TopSpeed it is marked Beyond.
func (b *BeltSection) Rating(diameter, ratio, speed float64) Reading {
	top := b.TopSpeed(diameter).Value
	rating := along(b.diameters, diameter, func(i int) Reading {
		return along(b.ratios, ratio, func(j int) Reading {
			return along(b.speeds, min(speed, top), func(k int) Reading { return ratingCell(b.ratings[i][j], 2+k) })
		})
	})
	rating.Value *= min(1, speed/b.speeds[0])
	rating.Beyond = speed > top || diameter < b.diameters[0]
	return rating
}

func ratingCell(row *Row, at int) Reading {
	cell := Reading{Value: row.numbers[at], Row: row, Column: row.Table.Columns[at].Key}
	if recalled := row.cells[len(row.cells)-1]; recalled != "" {
		cell.Recalled = slices.Contains(strings.Split(recalled, "; "), cell.Column)
	}
	return cell
}

// along interpolates between the readings at rising arguments, and takes the edge outside them.
func along(arguments []float64, x float64, read func(int) Reading) Reading {
	at, exact := slices.BinarySearch(arguments, x)
	if exact || at == 0 || at == len(arguments) {
		return read(min(at, len(arguments)-1))
	}
	return Between(read(at-1), read(at), (x-arguments[at-1])/(arguments[at]-arguments[at-1]))
}

// BeltWrapFactor is C_α at a wrap in degrees.
func BeltWrapFactor(wrap float64) Reading {
	return beltWrapFactors.Interpolate("alpha", "C_alpha", wrap)
}

// BeltCountFactor is C_z.
func BeltCountFactor(belts float64) Reading {
	rows := beltCountFactors.Rows()
	at := len(rows) - 1
	for at > 0 && rows[at].Num("from") > belts {
		at--
	}
	return rows[at].Read("C_z")
}

// BeltDutyFactor is C_p. A part of a shift counts as a whole one.
func BeltDutyFactor(duty string, shifts float64) Reading {
	return Interpolate(BeltDuties.Where("duty", duty), "shifts", "C_p", math.Ceil(shifts))
}

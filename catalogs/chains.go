package catalogs

import (
	"math"
	"strconv"
	"strings"

	"pryvid/catalogs/lang"
)

var chainCourseBooks = lang.T("Посібники з курсового проєктування деталей машин", "Course books on machine design")

// RollerChains lists the one- and two-strand chains, each kind from the weakest up.
var RollerChains = define(&Table{
	ID: "roller-chains", Topic: Chains,
	Title: lang.T("Ланцюги приводні роликові", "Roller chains"), Source: lang.T("ГОСТ 13568-97", "GOST 13568-97"),
	Note: lang.T("Площі шарнірів узято з посібників; вони стосуються всього ланцюга. У старих книгах руйнівні навантаження трохи менші: 56,7 замість 60 кН.",
		"Hinge areas come from course books and are for the whole chain. Older books give slightly lower breaking loads: 56.7 for 60 kN."),
	Columns: []Column{
		column("designation", "Ланцюг", "Chain"), column("rows", "Рядів", "Strands"), column("t", "$t$, мм", "$t$, mm"),
		column("Q", "$Q$, кН", "$Q$, kN"), column("q", "$q$, кг/м", "$q$, kg/m"), column("area", "$A$, мм²", "$A$, mm²"),
		column("roller", "Ролик, мм", "Roller, mm"), column("pin", "Валик, мм", "Pin, mm"),
		column("width", "Внутрішня ширина, мм", "Inner width, mm"), column("plate", "Висота пластини, мм", "Plate height, mm"),
	},
})

// In these two tables a column's key is the largest pitch that it holds for.
var (
	chainPressure = define(&Table{
		ID: "chain-pressure", Topic: Chains, Confidence: Guide,
		Title:  lang.T("Допустимий тиск у шарнірах ланцюга, МПа", "Allowed hinge pressure, MPa"),
		Source: lang.T("Лекція «Ланцюгові передачі»", "The lecture on chain drives"),
		Note: lang.T("Стовпці — крок, мм; перші два в лекції переставлено. Прочерк: за такої швидкості ланцюг не застосовують.",
			"Columns are pitches, mm; the lecture has the first two swapped. A dash: the chain is not used at that speed."),
		Columns: []Column{
			column("omega", "$ω_1$, рад/с", "$ω_1$, rad/s"), column("15.875", "12,7…15,875", "12.7…15.875"),
			column("25.4", "19,05…25,4", "19.05…25.4"), column("38.1", "31,75…38,1", "31.75…38.1"), column("50.8", "44,45…50,8", "44.45…50.8"),
		},
	})
	chainSafety = define(&Table{
		ID: "chain-safety", Topic: Chains, Source: chainCourseBooks,
		Title: lang.T("Нормативний коефіцієнт запасу міцності ланцюга", "Required safety factor of a chain"),
		Note: lang.T("Стовпці — крок, мм. Прочерк: за такої частоти обертання ланцюг не застосовують.",
			"Columns are pitches, mm. A dash: the chain is not used at that speed."),
		Columns: append([]Column{column("n", "$n_1$, об/хв", "$n_1$, rpm")}, figureColumns("12.7 15.875 19.05 25.4 31.75 38.1 44.45 50.8")...),
	})
)

var (
	chainSpeeds = define(&Table{
		ID: "chain-speeds", Topic: Chains, Source: chainCourseBooks, Confidence: TwoSources,
		Title:   lang.T("Найбільша рекомендована частота обертання малої зірочки", "Highest recommended speed of the small sprocket"),
		Columns: []Column{column("t", "$t$, мм", "$t$, mm"), column("n", "$n_1$, об/хв", "$n_1$, rpm")},
	})
	chainStrands = define(&Table{
		ID: "chain-strands", Topic: Chains, Source: chainPressure.Source, Confidence: Guide,
		Title:   lang.T("Коефіцієнт рядності ланцюга", "Strand factor"),
		Columns: []Column{column("rows", "Рядів", "Strands"), column("K_m", "$K_m$", "$K_m$")},
	})
	chainSag = define(&Table{
		ID: "chain-sag", Topic: Chains, Source: chainCourseBooks,
		Title:   lang.T("Коефіцієнт провисання ланцюга", "Sag factor of a chain"),
		Columns: []Column{column("theta", "Нахил, °", "Slope, °"), column("K_f", "$K_f$", "$K_f$")},
	})
	chainFactors = define(&Table{
		ID: "chain-factors", Topic: Chains, Source: chainCourseBooks,
		Title:   lang.T("Складові коефіцієнта експлуатації ланцюга", "Parts of a chain's service factor"),
		Columns: []Column{column("condition", "Умови роботи", "Conditions"), column("value", "Коефіцієнт", "Factor")},
		Words: map[string]lang.Text{
			"calm":           lang.T("Навантаження спокійне", "Calm load"),
			"jolts":          lang.T("Навантаження з поштовхами", "Load with jolts"),
			"blows":          lang.T("Навантаження із сильними ударами", "Load with heavy blows"),
			"short":          lang.T("Міжосьова відстань до 30 кроків", "Centres under 30 pitches apart"),
			"usual":          lang.T("Міжосьова відстань становить 30…60 кроків", "Centres 30…60 pitches apart"),
			"long":           lang.T("Міжосьова відстань понад 60 кроків", "Centres over 60 pitches apart"),
			"gentle":         lang.T("Нахил до 60°", "Slope up to 60°"),
			"steep":          lang.T("Нахил понад 60°", "Slope above 60°"),
			"self-tensioned": lang.T("Натяг регулюється безперервно", "Continuous tensioning"),
			"retensioned":    lang.T("Натяг регулюють періодично", "Periodic tensioning"),
			"bath":           lang.T("Змащування в масляній ванні", "Bath lubrication"),
			"drip":           lang.T("Змащування крапельне", "Drip lubrication"),
			"periodic":       lang.T("Змащування періодичне", "Periodic lubrication"),
			"one-shift":      lang.T("Робота в одну зміну", "One shift"),
			"two-shifts":     lang.T("Робота у дві зміни", "Two shifts"),
			"three-shifts":   lang.T("Робота у три зміни", "Three shifts"),
		},
	})
)

// figureColumns makes columns that are headed by their keys, which are numbers.
func figureColumns(keys string) []Column {
	var columns []Column
	for _, key := range strings.Fields(keys) {
		columns = append(columns, Column{key, lang.Of(figures(key))})
	}
	return columns
}

// ChainFactor reads the part of the service factor for a condition, such as "bath".
func ChainFactor(condition string) Reading {
	return chainFactors.Find("condition", condition).Read("value")
}

// ChainStrandFactor is K_m for 1…4 strands.
func ChainStrandFactor(strands int) Reading { return chainStrands.Rows()[strands-1].Read("K_m") }

// ChainSagFactor is K_f at a slope in degrees.
func ChainSagFactor(slope float64) Reading { return chainSag.Interpolate("theta", "K_f", slope) }

// ChainPressure is the hinge pressure that wear allows, in MPa, at a speed in rad/s.
func ChainPressure(pitch, omega float64) Reading { return byPitch(chainPressure, pitch, omega) }

// ChainSafety is the required safety factor at a speed in rpm.
func ChainSafety(pitch, speed float64) Reading { return byPitch(chainSafety, pitch, speed) }

// ChainBestSpeed is the highest recommended speed of the small sprocket, in rpm.
func ChainBestSpeed(pitch float64) Reading { return chainSpeeds.Interpolate("t", "n", pitch) }

// ChainTopSpeed is the speed in rpm past which the tables rule a pitch out: the
// pressure table has no figure, or the safety table has a dash.
func ChainTopSpeed(pitch float64) Reading {
	top := byPitch(chainPressure, pitch, math.Inf(1))
	top.Value = math.Round(top.Row.Num("omega") * 30 / math.Pi)
	if last := byPitch(chainSafety, pitch, math.Inf(1)); last.Row.Index < len(chainSafety.Rows())-1 && last.Row.Num("n") < top.Value {
		top, top.Value = last, last.Row.Num("n")
	}
	top.Column, top.Beyond = top.Row.Table.Columns[0].Key, false
	return top
}

// byPitch reads the column of a pitch at a speed. The first row holds for all lower speeds.
func byPitch(t *Table, pitch, speed float64) Reading {
	const finest = 12.7
	key, outside := "", true
	for _, c := range t.Columns[1:] {
		key = c.Key
		if largest, _ := strconv.ParseFloat(key, 64); pitch <= largest {
			outside = pitch < finest
			break
		}
	}
	argument := t.Columns[0].Key
	reading := t.Interpolate(argument, key, max(speed, t.Rows()[0].Num(argument)))
	reading.Beyond = reading.Beyond || outside
	return reading
}

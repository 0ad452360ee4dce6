// Package given declares what the parts of the diesel have in common: the
// assignment, the forces from the student's diagrams, and the prototype.
package given

import (
	"math"

	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

var terms = new(sheet.Terms)

// The assignment.
var (
	Prototype = terms.Choice("prototype", "двигун-прототип", "prototype engine", sheet.Options(
		prototype("Д50", "Д50, ПД1М", "ПД1М", "Д50 ПД1М", "Д50/ПД1М", "D50", "PD1M"),
		prototype("Д100", "Д100", "10Д100", "2Д100", "D100", "10D100", "2D100"),
		prototype("Д40", "Д40, Д45", "Д45", "Д40 Д45", "Д40/Д45", "14Д40", "11Д45", "D40", "D45", "14D40", "11D45"),
		prototype("Д70", "Д70", "2Д70", "D70", "2D70"),
		prototype("Д80", "Д80", "1Д80", "D80", "1D80"),
		prototype("Д49", "Д49", "1А-5Д49", "5Д49", "D49", "1A-5D49", "5D49"),
	)).Maybe().Hinted("Задає початкові пропорції. Без нього беремо середини рекомендованих меж.", "Sets the starting proportions. Without one they start mid-range.")
	Power     = terms.Input("N_e", "N_e", unit.KW, "ефективна потужність", "rated power").Within(100, 8000)
	FuelUse   = terms.Input("g_e", "g_e", unit.KGPerKWH, "питома ефективна витрата палива", "specific fuel use").Within(0.15, 0.35).AlsoIn(unit.GPerKWH)
	Speed     = terms.Input("n", "n", unit.RPM, "частота обертання колінчастого вала", "crankshaft speed").Within(200, 2500).AlsoIn(unit.RadPerS)
	Bore      = terms.Input("D", "D", unit.MM, "діаметр циліндра", "bore").Within(100, 500).AlsoIn(unit.M)
	Stroke    = terms.Input("S", "S", unit.MM, "хід поршня", "stroke").Within(100, 600).AlsoIn(unit.M)
	Cylinders = terms.Input("cylinders", "i", unit.None, "кількість циліндрів", "number of cylinders").Within(1, 24).Count()
	Vee       = terms.Flag("vee", "V-подібне розташування циліндрів", "V arrangement of the cylinders").OrValue(sheet.Flag(false))
	Strokes   = terms.Input("strokes", "τ", unit.None, "тактність", "number of strokes").OneOf(2, 4).Or(4)
	// Opposed is a pick, which the prototype sets.
	Opposed = terms.Flag("opposed", "схема із зустрічними поршнями", "opposed-piston layout")
)

// The results of the working cycle and the force diagrams.
var (
	Peak        = terms.Input("p_z", "p_z", unit.MPa, "максимальний тиск згоряння", "peak pressure").Within(3, 25)
	Compression = terms.Input("p_c", "p_c", unit.MPa, "тиск повітря наприкінці стиску", "pressure at the end of compression").Within(0.5, 30)
	MostTangent = terms.Input("T_max", "T_max", unit.MPa, "найбільша питома тангенціальна сила", "largest specific tangential force").Within(0.01, 25).
			Hinted("Питомі сили беріть зі своїх діаграм, на одиницю площі поршня.", "Take the specific forces from your diagrams, per unit of piston area.")
	LeastTangent = terms.Input("T_min", "T_min", unit.MPa, "найбільша від’ємна питома тангенціальна сила", "most negative specific tangential force").Within(-25, 25)
	SideForce    = terms.Input("N_max", "N_max", unit.MPa, "найбільша питома бічна сила", "largest specific side force").Within(0.01, 5)
	RodForce     = terms.Input("K_max", "K_max", unit.MPa, "найбільша питома сила вздовж шатуна", "largest specific force along the rod").Within(0.1, 30)
	PistonMass   = terms.Input("m_piston", "m_п|m_p", unit.KG, "маса поршневого комплекту", "mass of the piston set").Within(0.5, 600).Maybe().
			Hinted("Якщо не задано, беремо за прототипом.", "The prototype's, if left out.")
)

func prototype(id, label string, aliases ...string) sheet.Option {
	return sheet.Option{ID: id, Label: lang.Of(lang.Plain(label)), Aliases: aliases}
}

// Take puts the givens on the sheet.
func Take(s *sheet.Sheet, givens []*sheet.Quantity) {
	for _, q := range givens {
		switch e := EngineOf(s); {
		case s.Has(q) || !q.Optional:
			s.Given(q)
		case q == PistonMass && e != "":
			s.Pick(q, catalogs.DieselFigure(string(e), "m_piston")).Because(AsPrototype)
		case q == PistonMass:
			(&sheet.Fault{IDs: []string{q.ID, Prototype.ID}, Subject: q.Label(), Missing: true,
				Cause: lang.T("не задано. Введіть її ({0}) або оберіть прототип", "not given. Enter it ({0}) or choose a prototype").With(q.Accepted())}).Stop()
		}
	}
}

// PickOpposed says whether a cylinder has two pistons, unless the sheet already does.
func PickOpposed(s *sheet.Sheet) bool {
	if s.Line(Opposed) == nil {
		s.Select(Opposed, sheet.Flag(EngineOf(s) == "Д100"))
	}
	return s.Line(Opposed).On()
}

// Engine is a prototype's id, or empty for none.
type Engine string

// EngineOf gives the sheet's prototype.
func EngineOf(s *sheet.Sheet) Engine {
	if line := s.Line(Prototype); line != nil {
		return Engine(line.Text)
	}
	return ""
}

// Figure reads a row of the prototypes' table. It is NaN without a prototype.
func (e Engine) Figure(quantity string) float64 {
	if e == "" {
		return math.NaN()
	}
	return catalogs.DieselFigure(string(e), quantity).Value
}

// Over is the ratio of two of the prototype's figures.
func (e Engine) Over(quantity, base string) float64 { return e.Figure(quantity) / e.Figure(base) }

package toothedbelt

import (
	belt "pryvid/calc/internal/transmission/beltdrive"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// Terms is the vocabulary of a toothed belt drive.
var Terms = new(sheet.Terms)

func init() { belt.Include(Terms, belt.Common, belt.Sloping, belt.Sized) }

var (
	power = belt.NewPower(Terms, 0.05, 50)
	ratio = belt.NewRatio(Terms, 8).Hinted("Найкраще — від 2 до 5.", "Best from 2 to 5.")

	moduleNeeded = Terms.Result("m_calc", "m_р|m_c", unit.MM, "орієнтовний модуль паса", "estimated module").FromMemory()
	module       = Terms.Input("m", "m", unit.MM, "модуль паса", "module of the belt").OneOf(1, 1.5, 2, 3, 4, 5, 7, 10)
	leastTeeth   = Terms.Input("z_min", "z_min", unit.None, "найменша кількість зубців шківа", "fewest teeth of a pulley").Within(6, 100).Count()
	mostTeeth    = Terms.Input("z_max", "z_max", unit.None, "найбільша кількість зубців шківа", "most teeth of a pulley").Within(20, 500).Count()
	teeth1       = Terms.Input("z1", "z_1", unit.None, "кількість зубців ведучого шківа", "teeth of the driving pulley").Within(6, 500).Count()
	teeth2       = Terms.Input("z2", "z_2", unit.None, "кількість зубців веденого шківа", "teeth of the driven pulley").Within(6, 500).Count()
	fitted       = Terms.Result("d1_actual", "d_1ф|d_1a", unit.MM, "ділильний діаметр ведучого шківа за цілої кількості зубців", "pitch diameter of the driving pulley with whole teeth")
	diameter2    = Terms.Result("d2", "d_2", unit.MM, "діаметр веденого шківа", "diameter of the driven pulley")
	cord         = Terms.Input("cord", "δ", unit.MM, "відстань від осі корду до западини паса", "distance from the cord to the belt's root").Within(0.1, 3)
	tip1         = Terms.Result("d_a1", "d_a1", unit.MM, "діаметр вершин зубців ведучого шківа", "tip diameter of the driving pulley")
	tip2         = Terms.Result("d_a2", "d_a2", unit.MM, "діаметр вершин зубців веденого шківа", "tip diameter of the driven pulley")

	firstCentres    = Terms.Input("a_0", "a_0", unit.MM, "попередня міжосьова відстань", "first centre distance").Within(10, 8000)
	beltTeethNeeded = Terms.Result("z_belt_calc", "z_п.р|z_b.c", unit.None, "розрахункова кількість зубців паса", "computed teeth of the belt")
	beltTeeth       = Terms.Input("z_belt", "z_п|z_b", unit.None, "кількість зубців паса", "teeth of the belt").Within(20, 1000).Count()
	mostBeltTeeth   = Terms.Input("z_belt_max", "z_п.max|z_b.max", unit.None, "найбільша кількість зубців паса цього модуля", "most teeth of a belt of this module").Within(20, 1000).Count()
	length          = Terms.Result("L", "L", unit.MM, "довжина паса", "belt length")
	centres         = Terms.Result("a", "a", unit.MM, "міжосьова відстань", "centre distance")
	meshTeeth       = Terms.Result("z_mesh", "z_0", unit.None, "кількість зубців малого шківа в зачепленні", "teeth of the small pulley in mesh")

	dutyFactor = Terms.Input("K_d", "K_д|K_d", unit.None, "коефіцієнт режиму роботи", "duty factor").Within(1, 3)
	rating     = Terms.Input("p0", "p_0", unit.NPerMM, "допустима питома колова сила", "allowed pull on a unit of width").Within(0.5, 200)
	mass       = Terms.Input("q", "q", unit.KGPerMMM, "маса метра паса завширшки 1\u00a0мм", "mass of a metre of belt 1\u00a0mm wide").Within(0.0001, 0.1)
	// A very fast belt takes this below zero, which fails the check of the width.
	widthNeeded = Terms.Result("b_req", "b_р|b_c", unit.MM, "потрібна ширина паса", "belt width needed").Signed().FromMemory()
	width       = Terms.Input("b", "b", unit.MM, "ширина паса", "belt width").Within(2, 400)
	rim         = Terms.Result("B", "B", unit.MM, "ширина обода шківа", "rim width")
)

var (
	widthCheck = Terms.Condition("width", "тягова здатність паса", "traction of the belt", lang.T(
		"Збільште ширину паса, модуль або кількість зубців шківів.", "Take a wider belt, a larger module or more teeth."))
	meshCheck = Terms.Condition("mesh", "кількість зубців у зачепленні", "teeth in mesh", lang.T(
		"Збільште кількість зубців малого шківа або візьміть довший пас.", "Give the small pulley more teeth, or take a longer belt.")).FromMemory()
	teethCheck = Terms.Condition("teeth", "кількість зубців шківів", "teeth of the pulleys", lang.T(
		"Змініть модуль або кількість зубців чи зменште передатне число.", "Change the module or the teeth, or lower the ratio."))
	lengthCheck = Terms.Condition("length", "наявність паса такої довжини", "a belt of this length is made", lang.T(
		"Зменште шківи або передатне число.", "Take smaller pulleys, or lower the ratio."))
	centresAdvice = Terms.Condition("centres", "зазор між шківами", "room between the pulleys", belt.LongerBelt)
	narrowAdvice  = Terms.Condition("narrow", "співмірність ширини паса з діаметром шківа", "belt no wider than the pulley's diameter", lang.T(
		"Збільште модуль або кількість зубців шківів.", "Take a larger module or more teeth."))
)

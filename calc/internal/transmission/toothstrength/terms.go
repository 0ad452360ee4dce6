// Package toothstrength is what the cylindrical and the bevel gear share: steels,
// life factors, allowed stresses and the rows that both work out.
package toothstrength

import (
	"sync"

	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Terms is the shared vocabulary, which each gear includes in its own.
var Terms = new(sheet.Terms)

// Core is Terms without the wheel's speed, for a gear that is given another.
var Core = new(sheet.Terms)

func init() { Core.Including(stage.ReversingTerms); Terms.Including(Core) }

var (
	omega       = Terms.Input("omega2", "ω_2", unit.RadPerS, "кутова швидкість колеса", "wheel speed").Within(0.05, 400).AlsoIn(unit.RPM)
	life        = Core.Input("L_h", "L_h", unit.Hour, "ресурс передачі", "service life").Within(10, 500000).Or(20000)
	contactDuty = Core.Input("mu_H", "μ_H", unit.None, "коефіцієнт режиму за контактними напруженнями", "duty factor for contact").UpTo(30)
	bendingDuty = Core.Input("mu_F", "μ_F", unit.None, "коефіцієнт режиму за напруженнями згину", "duty factor for bending").UpTo(750)

	wheelCycles  = Core.Result("N2", "N_2", unit.None, "число циклів навантаження колеса", "number of the wheel's load cycles")
	pinionCycles = Core.Result("N1", "N_1", unit.None, "число циклів навантаження шестерні", "number of the pinion's load cycles")

	members = [2]*member{newMember("1", "шестерні", "pinion's", diameterLimit), newMember("2", "колеса", "wheel's", sectionLimit)}
)

// The quantities that both gears work out, each in its own way.
var (
	FaceContact = Core.Input("K_Hbeta", "K_Hβ", unit.None, "коефіцієнт концентрації контактного навантаження", "face load factor for contact").Within(1, 3)
	FaceBending = Core.Input("K_Fbeta", "K_Fβ", unit.None, "коефіцієнт концентрації навантаження при згині", "face load factor for bending").Within(1, 3)
	Dynamic     = Core.Input("K_Fv", "K_Fv", unit.None, "коефіцієнт динамічного навантаження при згині", "dynamic factor for bending").Within(1, 3)
	Form1       = Core.Input("Y_F1", "Y_F1", unit.None, "коефіцієнт форми зуба шестерні", "pinion's tooth form factor").Within(2, 7)
	Form2       = Core.Input("Y_F2", "Y_F2", unit.None, "коефіцієнт форми зуба колеса", "wheel's tooth form factor").Within(2, 7)
	Grade       = Core.Input("grade", "n_ст|Q", unit.None, "ступінь точності", "accuracy grade").Within(6, 9).Count()
	PinionTeeth = Core.Input("z1", "z_1", unit.None, "число зубців шестерні", "number of pinion teeth").Within(FewestTeeth, 1000).Count()
	ActualRatio = Core.Result("u_actual", "u_ф|u_act", unit.None, "фактичне передатне число", "actual ratio")
	Tangential  = Core.Result("F_t", "F_t", unit.N, "колова сила", "tangential force")
	Speed       = Core.Result("v", "v", unit.MPerS, "колова швидкість", "pitch speed")
	Bending1    = Core.Result("sigma_F1", "σ_F1", unit.MPa, "напруження згину в зубцях шестерні", "pinion's bending stress")
	Bending2    = Core.Result("sigma_F2", "σ_F2", unit.MPa, "напруження згину в зубцях колеса", "wheel's bending stress")
	PinionBlank = Core.Result("D_blank", "D_заг|D_blank", unit.MM, "діаметр заготовки шестерні", "pinion blank's diameter")
	WheelBlank  = Core.Result("S_blank", "S_заг|S_blank", unit.MM, "товщина заготовки колеса", "wheel blank's thickness")

	// Life, Cycles1 and Cycles2 serve a gear that has givens and counts cycles in its own way.
	Life    = life
	Cycles1 = pinionCycles
	Cycles2 = wheelCycles

	Steel1 = members[0].steel
	Steel2 = members[1].steel

	// Reversal lowers the allowed stress of teeth that bend both ways.
	Reversal = Core.Input("K_rev", "K_FC", unit.None, "коефіцієнт двобічного прикладання навантаження", "factor for bending both ways").Within(0.5, 1)

	speedLimit    = Core.Input("v_limit", "[v]", unit.MPerS, "найбільша швидкість для цього ступеня точності", "highest speed for the grade").Within(0.5, 100)
	diameterLimit = Core.Input("D_limit", "D_гр|D_lim", unit.MM, "граничний діаметр заготовки шестерні", "largest pinion blank").Within(10, 5000)
	sectionLimit  = Core.Input("S_limit", "S_гр|S_lim", unit.MM, "гранична товщина заготовки колеса", "thickest wheel blank").Within(10, 5000)
)

// The conditions that both gears judge.
var (
	ContactCheck = Core.Condition("contact", "контактна міцність зубців", "contact strength",
		lang.T("Збільште розміри передачі або візьміть твердіші сталі; якщо цього замало, зменште момент на колесі.",
			"Make the gear larger or take harder steels; if that is not enough, lower the wheel's torque."))
	Bending1Check = Core.Condition("bending1", "міцність зубців шестерні на згин", "pinion's bending strength", bendingRemedy)
	Bending2Check = Core.Condition("bending2", "міцність зубців колеса на згин", "wheel's bending strength", bendingRemedy)
	RatioCheck    = Core.Condition("ratio", "відхилення передатного числа", "ratio deviation",
		lang.T("Доберіть числа зубців так, щоб їх відношення було ближчим до заданого передатного числа.", "Choose teeth whose ratio is nearer to the given one."))
	BlanksCheck = Core.Condition("blanks", "придатність заготовок", "size of the blanks",
		lang.T("Заготовка завелика, щоб дістати потрібну твердість: візьміть сталь із більшими граничними розмірами або твердішу, з якою передача менша.",
			"The blank is too large to reach its hardness: take a steel with larger limits, or a harder one that makes the gear smaller."))
	ModuleAdvice = Core.Condition("module", "достатність модуля", "size of the module",
		lang.T("Модуль менший за розрахунковий: збільште його (зубців стане менше) або збільште передачу.", "The module is below the one needed: raise it, with fewer teeth, or make the gear larger."))

	usedAdvice = Core.Condition("well_used", "використання контактної міцності", "use of the contact strength",
		lang.T("Передача недовантажена більш ніж на 20 %: якщо дозволяє компонування, зменште її або візьміть дешевші сталі.",
			"The gear is more than 20 % underloaded: if the layout allows, make it smaller or take cheaper steels."))
	speedAdvice = Core.Condition("grade_speed", "відповідність швидкості ступеню точності", "speed for the grade",
		lang.T("Візьміть точніший ступінь, непрямі зубці або зменште колову швидкість.", "Take a finer grade or inclined teeth, or lower the pitch speed."))
	harderAdvice = Core.Condition("harder_pinion", "співвідношення твердостей", "order of hardness",
		lang.T("Зубці шестерні працюють частіше, тому вона не має бути м’якшою за колесо.", "The pinion's teeth work more often, so it should not be softer than the wheel."))

	bendingRemedy = lang.T("Збільште модуль чи ширину вінця або візьміть міцнішу сталь.", "Raise the module or the face width, or take a stronger steel.")
)

// member holds the quantities that the pinion and the wheel each have.
type member struct {
	steel, rockwell, brinell, baseContact, baseBending, baseCycles *sheet.Quantity
	contactLife, bendingLife, contact, blankLimit                  *sheet.Quantity
	peakBending, bendingLimit                                      *sheet.Quantity
	// The rest are Chernavsky's. His endurance limits have the ids of the base stresses.
	contactEndurance, bendingEndurance, yield, quotient *sheet.Quantity
	// index ends the names of its quantities.
	index string
}

func newMember(i, uk, en string, blankLimit *sheet.Quantity) *member {
	symbol := func(base string) lang.Symbol { return lang.Symbol(base + i) }
	m := &member{
		steel:        Core.Choice("steel"+i, "матеріал "+uk, en+" material", steelOptions),
		rockwell:     Core.Input("HRC"+i, symbol("HRC_"), unit.None, "середня твердість поверхні зубців "+uk, en+" mean surface hardness").Within(35, 67),
		brinell:      Core.Input("HB"+i, symbol("HB_"), unit.None, "середня твердість "+uk+" за Брінеллем", en+" mean Brinell hardness").Within(100, 700).Precise(3),
		baseContact:  Core.Input("sigma_H0"+i, symbol("[σ]_H0"), unit.MPa, "базове контактне напруження "+uk, en+" base contact stress").Within(100, 2000),
		baseBending:  Core.Input("sigma_F0"+i, symbol("[σ]_F0"), unit.MPa, "базове напруження згину "+uk, en+" base bending stress").Within(50, 1200),
		baseCycles:   Core.Input("N_H0"+i, symbol("N_H0"), unit.None, "базове число циклів "+uk, en+" base number of cycles").Within(1e6, 3e8).Precise(3),
		contactLife:  Core.Result("K_HL"+i, symbol("K_HL"), unit.None, "коефіцієнт контактної довговічності "+uk, en+" life factor for contact"),
		bendingLife:  Core.Result("K_FL"+i, symbol("K_FL"), unit.None, "коефіцієнт довговічності "+uk+" при згині", en+" life factor for bending"),
		contact:      Core.Result("sigma_HP"+i, symbol("[σ]_H"), unit.MPa, "допустиме контактне напруження "+uk, en+" allowed contact stress"),
		peakBending:  Core.Result("sigma_F_peak"+i, symbol("σ_F")+" max", unit.MPa, "пікове напруження згину "+uk, en+" peak bending stress"),
		bendingLimit: Core.Input("sigma_FP_peak"+i, symbol("[σ]_F")+" max", unit.MPa, "граничне напруження згину "+uk, en+" allowed peak bending stress").Within(100, 4000),
		blankLimit:   blankLimit,
		index:        i,
		yield:        BookTerms.Input("sigma_T"+i, symbol("σ_т")+"|"+symbol("σ_y"), unit.MPa, "границя текучості сталі "+uk, en+" yield strength").Within(100, 2000),
		quotient:     BookTerms.Result("r_F"+i, symbol("r_F"), unit.MPa, "показник міцності зубців "+uk+" на згин", en+" measure of bending strength"),
	}
	m.contactEndurance = renamed(m.baseContact, symbol("σ_Hlim"), "границя контактної витривалості "+uk, en+" endurance limit in contact")
	m.bendingEndurance = renamed(m.baseBending, symbol("σ_Flim"), "границя витривалості "+uk+" при згині", en+" endurance limit in bending")
	return m
}

var steelOptions = sync.OnceValue(func() []sheet.Option {
	var options []sheet.Option
	for _, steel := range catalogs.GearSteels() {
		options = append(options, sheet.Option{ID: steel.ID, Label: steel.Label()})
	}
	return options
})

// Own holds the quantities whose range or role differs between the two gears.
type Own struct {
	Torque, Ratio *sheet.Quantity
	// The allowed stresses.
	Contact, Bending1, Bending2 *sheet.Quantity
	// BendsBothWays is true of a gear whose rows read Reversal even if it runs one way.
	BendsBothWays bool

	followsBooks bool
}

// Declare adds a gear's Own quantities to its terms. The allowed stresses are
// picks if pinnable, else steps.
func Declare(t *sheet.Terms, mostTorque, mostRatio float64, pinnable bool) Own {
	torque := t.Input("T2", "T_2", unit.NM, "обертальний момент на колесі", "wheel torque").Within(1, mostTorque)
	return DeclareFor(t, torque, t.Input("u", "u", unit.None, "передатне число", "ratio").Within(1, mostRatio), pinnable)
}

// DeclareFor is Declare for a gear that has declared its torque and ratio.
func DeclareFor(t *sheet.Terms, torque, ratio *sheet.Quantity, pinnable bool) Own {
	allowed := func(id string, symbol lang.Symbol, uk, en string) *sheet.Quantity {
		q := t.Input(id, symbol, unit.MPa, uk, en).Within(50, 4000)
		q.Settable = pinnable
		return q
	}
	return Own{
		Torque: torque, Ratio: ratio,
		Contact:  allowed("sigma_HP", "[σ]_H", "допустиме контактне напруження передачі", "allowed contact stress"),
		Bending1: allowed("sigma_FP1", "[σ]_F1", "допустиме напруження згину шестерні", "pinion's allowed bending stress"),
		Bending2: allowed("sigma_FP2", "[σ]_F2", "допустиме напруження згину колеса", "wheel's allowed bending stress"),
	}
}

package vbelt

import (
	"math"

	"pryvid/calc/internal/book"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/rows"
	belt "pryvid/calc/internal/transmission/beltdrive"
	"pryvid/calc/internal/transmission/flexible"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// textbook is a book's pages, and which of their rows are written.
type textbook struct {
	preferred prefer.Table[preferences]
	// sizesUp, unless 0, takes the pulley at least so many sizes above the section's least, with no estimate by the torque.
	sizesUp int
	// ratioTolerance is the limit of the ratio's row, in per cent.
	ratioTolerance float64
	// ratingCaveat, unless empty, is said before the rating.
	ratingCaveat lang.Text
	// needed is z_calc, and ofSection the section's figure that the forces read.
	needed, ofSection *sheet.Quantity
	// forces are written at each speed, and checks are those of them that the search must pass.
	forces, checks belt.List
}

var guideBook = textbook{
	preferred: preferred, needed: beltsNeeded, ofSection: centrifugal, ratioTolerance: belt.RatioTolerance,
	forces: belt.List{preload, shaftLoad, belt.Runs, belt.LifeAdvice},
}

// The guide's method is Chernavsky's.
var books = book.Table[textbook]{book.Guide: guideBook, book.Chernavsky: guideBook, book.Sheinblit: sheinblit()}

// The quantities that only Sheinblit has.
var (
	area          = Terms.Input("A", "A", unit.MM2, "площа перерізу паса", "area of the belt's section").Within(10, 2000)
	peakStress    = Terms.Result("sigma_max", "σ_max", unit.MPa, "найбільше напруження в пасі", "highest stress in the belt")
	strengthCheck = Terms.Condition("strength", "міцність паса", "strength of the belt", lang.T(
		"Збільште діаметр малого шківа.", "Take a larger small pulley."))
)

func sheinblit() textbook {
	b := textbook{
		preferred: preferred, sizesUp: 1, ratioTolerance: 3, needed: book.AsStep(beltsNeeded), ofSection: area, checks: belt.List{strengthCheck},
		forces: belt.List{preload, belt.Pull, shaftLoad, peakStress, strengthCheck, belt.Runs, belt.LifeAdvice},
		ratingCaveat: lang.T("Шейнбліт дає потужність паса за його швидкістю; цієї таблиці ми не маємо, тому $P_0$ і $C_L$ беремо за ГОСТ 1284.3.",
			"Sheinblit rates a belt by its speed. We do not have that table, so $P_0$ and $C_L$ are those of GOST 1284.3."),
	}
	own := []rows.Row{
		abovePulley(belt.PulleyNeeded, 1), abovePulley(pulleyFrom, 1), abovePulley(pulleyTo, 2),
		rows.Check(belt.RatioCheck, "abs(u_actual - u)/u <= 0.03").Recalled(),
		rows.Check(belt.SpeedCheck, "v <= 25"),
		belt.TractionDutyRow,
		rows.Step(beltsNeeded, "P1/(P0*C_p*C_L*C_alpha*C_z)"),
		ofSection(area, "area"),
		rows.Step(preload, "850*P1*C_L/(z*v*C_alpha*C_p)").Recalled(),
		belt.PullRow,
		// The belt has a bending modulus of 80 MPa and weighs 1300 kg/m³.
		rows.If(belt.Smaller(belt.Diameter2, diameter1),
			rows.Step(peakStress, "F0/A + F_t/(2*z*A) + 80*h/d2 + 0.0013*v^2"),
			rows.Step(peakStress, "F0/A + F_t/(2*z*A) + 80*h/d1 + 0.0013*v^2")).Recalled(),
		rows.Check(strengthCheck, "sigma_max <= 10").Recalled(),
		rows.Advise(belt.LifeAdvice, "runs <= 30").Recalled(),
	}
	for set := range b.preferred {
		p := &b.preferred[set]
		p.page, p.sizesUp, p.mostOverLeast, p.speed = p.page.With(own...), b.sizesUp, math.Inf(1), nil
		p.pulleyRule = lang.T("Для довговічності паса беремо шків на один-два розміри більший за найменший.", "For the belt's life, the pulley is one or two sizes above the least.")
	}
	return b
}

// abovePulley is the standard pulley some sizes above the section's least.
func abovePulley(q *sheet.Quantity, sizes int) rows.Row {
	return rows.Read(q, func(v rows.Values) catalogs.Reading { return flexible.Figure(sizeAbove(v.Of(belt.LeastPulley), sizes)) })
}

package cylindrical

import (
	"fmt"
	"slices"

	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

var wholeDown, wholeUp = sheet.Down(1), sheet.Up(1)

var page = rows.NewPage(Terms, own.Rows(toothstrength.Gear{
	Table: tableOf, Blanks: rows.Check,
	Contact: `when(teeth == "spur", min(sigma_HP1, sigma_HP2), max(min(sigma_HP1, sigma_HP2), min(0.45*(sigma_HP1 + sigma_HP2), 1.23*min(sigma_HP1, sigma_HP2))))`,
})...).With(formRows(toothstrength.FormFactor)...).With(
	// The centre distance and the module.
	rows.Read(widthShare, func(v rows.Values) catalogs.Reading {
		return catalogs.Reading{Value: layoutOf(v).share}
	}).Between(0.1, 0.5).Because(suitsMounting),
	rows.Step(pinionShare, "0.5*psi_a*(u + 1)"),
	faceContactRow,
	rows.Step(distanceNeeded, `when(teeth == "spur", 495, 430)*(u + 1)*cbrt(K_Hbeta*T2/(psi_a*u^2*sigma_HP^2))`),
	rows.Round(wheelWidth, "psi_a*a_w", catalogs.NormalSizes.Nearest),
	rows.Round(pinionWidth, "b2 + 5", nearbySize),
	rows.Step(moduleNeeded, `2000*when(teeth == "spur", 6.8, when(teeth == "helical", 5.8, 5.2))*T2/(2*a_w*u/(u + 1)*b2*min(sigma_FP1, sigma_FP2))`),
	rows.Round(module, "max(m_req, 0.01*a_w, 1.5)", catalogs.GearModules.AtLeast),
	rows.Advise(toothstrength.ModuleAdvice, "m >= m_req"),

	// The teeth.
	rows.Step(leastHelix, `when(teeth == "spur", 0, when(teeth == "helical", asin(min(1, 4*m/b2)), 25))`),
	totalRow(20),
	rows.Step(helix, "acos(z_sum*m/(2*a_w))"),
	helixRow("8 <= beta <= 20"),
	rows.Advise(overlapAdvice, "b2*sin(beta)/(pi*m) >= 1"),
	rows.Step(uncutTeeth, "17*cos(beta)^3"),
	rows.Round(toothstrength.PinionTeeth, "z_sum/(u + 1)", sheet.Near(1)),
	rows.Step(wheelTeeth, "z_sum - z1"),
	rows.Step(shift, "when(z1 < z_min, (17 - z1)/17, 0)"),
	rows.Check(shiftCheck, "x1 <= 0.6"),
	rows.Check(undercutCheck, "z2 >= (1 + x1)*z_min"),
	rows.Advise(teethAdvice, "z1 >= 12"),
	rows.Check(toothstrength.RatioCheck, "abs(u_actual - u)/u <= 0.05"),

	// The geometry.
	rows.Step(pitch1, "m*z1/cos(beta)"),
	rows.Step(pitch2, "2*a_w - d1"),
	rows.Step(tip1, "d1 + 2*(1 + x1)*m"),
	rows.Step(root1, "d1 - 2*(1.25 - x1)*m"),
	rows.Step(tip2, "d2 + 2*(1 - x1)*m"),
	rows.Step(root2, "d2 - 2*(1.25 + x1)*m"),
	rows.Step(toothstrength.PinionBlank, "d_a1 + 6"),
	rows.Step(toothstrength.WheelBlank, "max(0.5*b2, 8*m)"),

	// The forces.
	rows.Step(toothstrength.Tangential, "2000*T2/d2"),
	rows.Step(radial, "F_t*tan(20)/cos(beta)"),
	rows.Step(axial, `when(teeth == "helical", F_t*tan(beta), 0)`),

	// The strength in bending.
	rows.Step(toothstrength.Speed, "omega2*d2/2000"),
	rows.Read(bendingSharing, func(v rows.Values) catalogs.Reading {
		return catalogs.GearLoadSharing(tableOf(v), v.Of(toothstrength.Grade))
	}),
	faceBendingRow,
	dynamics(toothstrength.Dynamic),
	rows.Step(helixFactor, "1 - beta/140"),
	rows.Step(equivalent1, "z1/cos(beta)^3"),
	rows.Step(equivalent2, "z2/cos(beta)^3"),
	rows.Step(toothstrength.Bending2, "K_Falpha*Y_beta*K_Fbeta*K_Fv*Y_F2*F_t/(b2*m)"),

	// The strength in contact.
	dynamics(contactSharing),
	dynamics(contactDynamic),
	rows.Step(contactStress, `when(teeth == "spur", 436, 376)*sqrt(K_Halpha*K_Hbeta*K_Hv*F_t*(u_actual + 1)/(d1*b2*u_actual))`),
)

var (
	faceContactRow = rows.Read(toothstrength.FaceContact, func(v rows.Values) catalogs.Reading {
		if toothstrength.HardWheel(v) {
			return catalogs.GearFaceContact(layoutOf(v).hardContact, v.Of(pinionShare))
		}
		return catalogs.GearFaceContact(layoutOf(v).contact, v.Of(pinionShare))
	})
	faceBendingRow = rows.Read(toothstrength.FaceBending, func(v rows.Values) catalogs.Reading {
		return catalogs.GearFaceBending(layoutOf(v).bending, v.Of(pinionShare))
	})
)

// formRows read an unshifted gear's form factors from a table.
func formRows(table func(q, teeth *sheet.Quantity) rows.Row) []rows.Row {
	return []rows.Row{
		rows.If(isShifted,
			rows.Derive(toothstrength.Form1, "3.47 + 13.2/z_v1 - 27.9*x1/z_v1 + 0.092*x1^2"),
			table(toothstrength.Form1, equivalent1)),
		rows.If(isShifted,
			rows.Derive(toothstrength.Form2, "3.47 + 13.2/z_v2 + 27.9*x1/z_v2 + 0.092*x1^2"),
			table(toothstrength.Form2, equivalent2)),
	}
}

func helixRow(ofHelical string) rows.Row {
	return rows.If(isHelical, rows.Advise(helixAdvice, ofHelical), rows.Advise(helixAdvice, "25 <= beta <= 40"))
}

// totalRow gives the total of teeth from the least helix angle, or from the edge of the range that it lies past.
func totalRow(steepest int) rows.Row {
	return rows.If(func(v rows.Values) bool { return isHelical(v) && v.Of(leastHelix) < 8 },
		rows.Round(allTeeth, "2*a_w*cos(8)/m", wholeDown).Because(helixRaised),
		rows.If(func(v rows.Values) bool { return isHelical(v) && v.Of(leastHelix) > float64(steepest) },
			rows.Round(allTeeth, fmt.Sprintf("2*a_w*cos(%d)/m", steepest), wholeUp).Because(helixLowered.With(lang.Exact(steepest))),
			rows.Round(allTeeth, "2*a_w*cos(beta_min)/m", wholeDown)))
}

// layout is a mounting's usual ψ_a, and its rows in the tables of face load factors.
type layout struct {
	share                         float64
	contact, hardContact, bending string
}

func layoutOf(v rows.Values) layout {
	switch Mounting(v.Word(mounting)) {
	case Symmetric:
		return layout{0.4, "symmetric", "symmetric-hard", "symmetric"}
	case Asymmetric:
		return layout{0.315, "asymmetric", "asymmetric", "asymmetric"}
	case Overhung:
		return layout{0.2, "overhung", "overhung", "overhung-ball"}
	}
	return layout{0.2, "asymmetric", "asymmetric", "asymmetric"}
}

func mounted(places ...Mounting) func(rows.Values) bool {
	return func(v rows.Values) bool { return slices.Contains(places, Mounting(v.Word(mounting))) }
}

// kindOf is 0 for spur teeth, 1 for helical and 2 for herringbone.
func kindOf(v rows.Values) int {
	return slices.Index([]string{spur, helical, herringbone}, v.Word(teethKind))
}

func isSpur(v rows.Values) bool { return v.Word(teethKind) == spur }

func isHelical(v rows.Values) bool { return v.Word(teethKind) == helical }

func isShifted(v rows.Values) bool { return v.Of(shift) > 0 }

// tableOf names the teeth as the tables do, where herringbone counts as helical.
func tableOf(v rows.Values) string {
	if v.Word(teethKind) == spur {
		return spur
	}
	return helical
}

func dynamics(q *sheet.Quantity) rows.Row {
	return rows.Read(q, func(v rows.Values) catalogs.Reading {
		return catalogs.GearDynamics(tableOf(v) == helical, toothstrength.HardWheel(v)).Read(q.ID)
	})
}

// The pinion may be this many millimetres narrower or wider than its formula gives.
const narrowerBy, widerBy = 2, 1

// nearbySize takes the pinion's width to a normal size if one is that near.
func nearbySize(width float64) catalogs.Reading {
	if size := catalogs.NormalSizes.AtMost(width + widerBy); size.Value >= width-narrowerBy && !size.Beyond {
		return size
	}
	return catalogs.Reading{Value: width}
}

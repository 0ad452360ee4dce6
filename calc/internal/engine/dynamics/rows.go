package dynamics

import (
	"strings"

	"pryvid/calc/internal/engine/cycle"
	"pryvid/calc/internal/engine/given"
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
)

// The formulas read the crank's own angle, which for opposed pistons is not φ.
var page, opposedPage = pageAt(angle), pageAt(lowerAngle)

func pageAt(crank *sheet.Quantity) func() *rows.Page {
	at := func(q *sheet.Quantity, source string) rows.Row {
		return rows.Step(q, strings.ReplaceAll(source, "@", crank.ID))
	}
	inVee := func(q *sheet.Quantity, vee, inLine string) rows.Row {
		return rows.If(given.On(given.Vee), rows.Step(q, vee), rows.Step(q, inLine))
	}
	return given.Page(Terms, func() []rows.Row {
		return []rows.Row{
			rows.Step(radius, "S/2"),
			rows.Step(area, "pi*D^2/4"),
			rows.Step(angularSpeed, "pi*n/30"),
			rows.Step(pinAccel, "R*omega^2/1000"),
			given.Measured(PistonMass, rows.Derive(PistonMass, "800*F_p/1e6")),
			rows.Derive(rodMass, "1100*F_p/1e6").Recalled(),
			rows.Assume(rodShare, 0.35).Between(0.25, 0.4).Recalled(),
			rows.Assume(underPiston, cycle.StandardPressure).Between(0.08, 0.11),
			rows.Step(reciprocating, "m_piston + k_rod*m_rod"),
			rows.Step(centrifugal, "(1 - k_rod)*m_rod*j_0/F_p"),

			// One crank angle.
			rows.Assume(angle, 30),
			rows.Step(lowerAngle, "phi_row + lead/2"),
			at(swing, "asin(lambda*sin(@))"),
			at(travel, "R*("+cycle.Travel("@")+")"),
			at(speed, "R*omega*sin(@ + b_row)/(1000*cos(b_row))"),
			at(acceleration, "j_0*(cos(@) + lambda*cos(2*@))"),
			rows.Step(gas, "p_row - p_under"),
			rows.Step(inertia, "-m_j*j_row/F_p"),
			rows.Step(total, "P_g_row + P_j_row"),
			rows.Step(side, "P_row*tan(b_row)"),
			rows.Step(alongRod, "P_row/cos(b_row)"),
			at(tangent, "P_row*sin(@ + b_row)/cos(b_row)"),
			at(radial, "P_row*cos(@ + b_row)/cos(b_row)"),

			// The crankpin.
			given.Rated(veeAngle, "vee_angle", rows.Assume(veeAngle, 45).Recalled()).Between(40, 60),
			given.ByStrokes(rows.Step(shift, "vee_angle + 360"), rows.Step(shift, "vee_angle")),
			inVee(pinTangent, "T_row + T_second_row", "T_row"),
			inVee(pinRadial, "Z_row + Z_second_row - 2*p_rot", "Z_row - p_rot"),
			rows.Step(pinLoad, "sqrt(T_pin_row^2 + Z_pin_row^2)"),

			// The torque and the flywheel.
			inVee(throws, "cylinders/2", "cylinders"),
			rows.Step(interval, "180*strokes/throws"),
			rows.Step(torqueScale, "F_p*R/1e6"),
			rows.Step(torquePower, "M_mean*omega"),
			rows.Advise(torqueAdvice, "abs(N_torque/N_i - 1) <= 0.05"),
			rows.Assume(allowedSwing, 0.01).Between(0.005, 0.02).Recalled(),
			rows.Step(wheelNeeded, "1000*W/(delta_allowed*omega^2)"),
			rows.Round(wheel, "J_need", sheet.Up(1)),
			rows.Step(speedSwing, "1000*W/(J*omega^2)"),
			rows.Check(steadyCheck, "delta_speed <= delta_allowed"),
			rows.Derive(rim, "3*S").Recalled(),
			rows.Step(rimMass, "4*1e6*J/D_fly^2"),
		}
	})
}

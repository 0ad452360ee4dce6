package rod

import (
	"pryvid/calc/internal/engine/given"
	"pryvid/calc/internal/rows"
)

var page = given.Page(Terms, func() []rows.Row {
	return []rows.Row{
		rows.Assume(sides, 1.6).Between(1.4, 1.8),
		rows.Assume(split, 45),
		rows.Assume(bolts, 4),
		rows.Step(radius, "S/2"),
		rows.Step(area, "pi*D^2/4"),
		rows.Check(lengthCheck, "(c_bolts + d_small_out)/2 <= L"),
		rows.Check(boltsCheck, "d_big + d_bolt <= c_bolts"),
		rows.Check(linkCheck, "(d_link + d_small_out)/2 <= L_link"),

		// The fit in the piston, whose H, H2, delta and D1 these read.
		rows.Check(headroomCheck, "d_small_out/2 + delta <= H - H2"),
		rows.Check(widthCheck, "max(d_small_out, l_small) <= D1"),

		// The small end.
		rows.Step(slenderness, "R/L"),
		rows.Step(angularSpeed, "pi*n/30"),
		rows.Step(inertia, "m_piston*R*omega^2*(1 + lambda)/1e6"),
		rows.Step(tension, "1000*P_j/((d_small_out - d_small)*l_small)"),
		rows.Check(smallEndCheck, "sigma_t <= 35"),

		// The shank and the bearing.
		rows.Step(compression, "1.3*p_z*F_p/F_min"),
		rows.Check(shankCheck, "sigma_c <= sigma_c_allowed"),
		rows.Step(pressure, "K_max*F_p/(l_big*d_big)"),
		rows.Check(bearingCheck, "p_bearing <= p_allowed"),
	}
})

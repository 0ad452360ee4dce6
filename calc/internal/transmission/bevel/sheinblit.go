package bevel

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

var sheinblit = course{
	rows: sheinblitRows, stock: &toothstrength.SheinblitStock,
	diameters: catalogs.NormalSizes, round: catalogs.Series.AtLeast, rounded: roundedUp, fewestTeeth: 18,
	wheelFirst: true, runsIn: true, module: module, diameter: diameter, widthRemedy: usualWidth,
	geometry: quantities{shift, tip1, tip2, root1, root2, mean1, mean2}, contact: quantities{contactDynamic}, bending: guide.bending,
}

func sheinblitRows() []rows.Row {
	return []rows.Row{
		toothstrength.RunsIn(toothstrength.FaceContact, faceContactRow, false),
		toothstrength.RunsIn(toothstrength.FaceBending, faceBendingRow, false),
		rows.Step(diameterNeeded, "165*cbrt(1000*K_Hbeta*u*T2/sigma_HP^2)"),

		rows.Round(wheelTeeth, "d_e2_0/max(m_req, 1.5)", sheet.Down(1)).Recalled(),
		rows.Round(toothstrength.PinionTeeth, "z2/u", sheet.Near(1)).Between(18, 200).Recalled(),
		rows.Round(shift, "when(HB_gap > 100, 0, 2*(1 - 1/u^2)/sqrt(z1))", sheet.Near(0.01)).Because(formulaForShift),
		rows.Step(tip1, "d_e1 + 2*(1 + x_e1)*m_e*cos(delta1)"),
		rows.Step(tip2, "d_e2 + 2*(1 - x_e1)*m_e*cos(delta2)"),
		rows.Step(root1, "d_e1 - 2*(1.2 - x_e1)*m_e*cos(delta1)"),
		rows.Step(root2, "d_e2 - 2*(1.2 + x_e1)*m_e*cos(delta2)"),
		rows.Step(mean1, "0.857*d_e1"),
		rows.Step(mean2, "0.857*d_e2"),

		toothstrength.SheinblitDynamic(contactDynamic, always("spur")),
		toothstrength.SheinblitDynamic(toothstrength.Dynamic, always("spur")),
		rows.Derive(toothstrength.Form1, "3.47 + 13.2/z_v1 - 27.9*x_e1/z_v1 + 0.092*x_e1^2").Because(formulaForTable),
		rows.Derive(toothstrength.Form2, "3.47 + 13.2/z_v2 + 27.9*x_e1/z_v2 + 0.092*x_e1^2"),
		rows.Step(contactStress, "470*sqrt(F_t*sqrt(u_actual^2 + 1)*K_Hbeta*K_Hv/(d_e2*b))").Recalled(),
	}
}

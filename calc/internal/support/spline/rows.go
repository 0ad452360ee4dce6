package spline

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/support"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/catalogs"
)

var page = rows.NewPage(Terms, support.Shocks.Row(),
	rows.Assume(sharing, 1.33).Between(1.1, 1.5).Because(threeQuartersCarry),
	rows.Read(allowed, func(v rows.Values) catalogs.Reading {
		low, high := allowedRange(v)
		low.Value = (low.Value + high.Value) / 2
		return low
	}),
	rows.Step(mean, "(D + d_inner)/2"),
	rows.Step(height, "(D - d_inner)/2 - 2*c"),
	rows.Step(stress, "2000*T*K_share/(d_m*z*h*l_hub)"),
	rows.Check(crushing, "sigma <= sigma_allowed"),
	rows.Check(thickEnough, "d_inner >= d"),
	rows.Advise(tallEnough, "D >= D_min"),
	rows.Advise(shortEnough, "l_hub <= 1.5*D"),
)

// allowedRange is for soft splines in a fixed joint, and hardened ones in any other.
func allowedRange(v rows.Values) (low, high catalogs.Reading) {
	duty, surface := "medium", "hardened"
	if support.Shocks.Of(v) == stage.Heavy {
		duty = "heavy"
	}
	if v.Word(joint) == fixed {
		surface = "soft"
	}
	for _, row := range catalogs.SplineStresses.Where("joint", v.Word(joint)) {
		if row.Text("duty") == duty {
			low, high = row.Read(surface+"_min"), row.Read(surface+"_max")
		}
	}
	return low, high
}

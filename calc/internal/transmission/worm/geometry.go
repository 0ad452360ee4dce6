package worm

import (
	"math"

	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

func writeGeometry(s *sheet.Sheet, t *task) {
	s.Heading(lang.T("Геометричні розміри", "Geometry"))
	s.Step(wormPitch, "q*m").Headline()
	s.Step(wheelPitch, "z2*m").Headline()
	s.Step(wormOperating, "(q + 2*x)*m")
	s.Step(lead, "atan(z1/q)")
	s.Step(operatingLead, "atan(z1*m/d_w1)")
	tip := s.Step(wormTip, "d1 + 2*m")
	s.Step(wormRoot, "d1 - 2.4*m")
	s.Step(wheelTip, "d2 + 2*(1 + x)*m")
	s.Step(wheelRoot, "d2 - 2*(1.2 - x)*m")
	s.Step(wheelRim, "d_a2 + 6*m/(z1 + 2)")

	s.Step(widest, "when(z1 == 4, 0.67, 0.75)*d_a1")
	b2 := s.Pick(width, widthAtMost(s.Of(widest))).Because(lang.T("Найближчий менший нормальний розмір.", "The next normal size down."))
	if b2.Num > tip.Num-0.5*s.Of(module) {
		cause := lang.T("вінець ({0}) ширший, ніж може охопити черв’як ({1}). Зменште ширину до {2} або збільште модуль", "the rim ({0}) is too wide to wrap the worm ({1}). Narrow it to {2}, or increase the module")
		sheet.Refuse(cause.With(b2, tip, s.Line(widest).Amount()), b2, tip)
	}
	if b2.Pinned() {
		s.Advise(rimWidth, "b2 <= b2_max")
	}
	s.Step(wrap, "asin(b2/(d_a1 - 0.5*m))")

	row := lengthRow(t.z1, s.Of(teeth), s.Of(shift))
	term := "z1"
	if row.Has("per_z2") {
		term = row.Text("per_z2") + "*z2"
	}
	s.Derive(shortest, "("+row.Text("base")+" + "+term+")*m")
	if t.steel.ground {
		s.Assume(runOut, grindingRunOut(s.Of(module))).
			Because(lang.T("Шліфований черв’як подовжують на 25 мм при $m$ < 10 мм, на 35…40 мм при $m$ до 16 мм і на 50 мм при більшому модулі.",
				"A ground worm is made longer by 25 mm below $m$ = 10 mm, by 35…40 mm to 16 mm, and by 50 mm above."))
	} else {
		s.Assume(runOut, 0).Because(lang.T("Нешліфований черв’як нарізають різцем, і запас не потрібен.", "An unground worm is turned, and needs no allowance."))
	}
	if s.Round(length, "b1_min + b1_runout", catalogs.NormalSizes.AtLeast).Pinned() {
		s.Advise(threadLength, "b1 >= b1_min")
	}
}

// lengthRow is the row for this shift, or of the two around it the one that gives the longer thread.
func lengthRow(z1, z2, x float64) *catalogs.Row {
	const rowStep = 0.5
	x = min(max(x, -1), 1)
	var best *catalogs.Row
	longest, rows := 0.0, catalogs.WormLengths.Rows()
	for i := range rows {
		row := &rows[i]
		if (row.Num("starts") == 4) != (z1 == 4) || math.Abs(row.Num("x")-x) > rowStep-1e-9 {
			continue
		}
		if modules := row.Num("base") + row.Num("per_z1")*z1 + row.Num("per_z2")*z2; modules > longest {
			best, longest = row, modules
		}
	}
	return best
}

func grindingRunOut(m float64) float64 {
	switch {
	case m < 10:
		return 25
	case m < 16:
		return 35
	case m == 16:
		return 40
	}
	return 50
}

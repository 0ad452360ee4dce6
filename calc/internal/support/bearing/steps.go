package bearing

import (
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

var sameAsOther = lang.T("В обох опорах вала ставимо однакові підшипники.", "Both supports of the shaft take the same bearing.")

// writeBearing writes what is true of a support in every position.
func (d *design) writeBearing(side int, chosen [2]*catalogs.Bearing, auto *catalogs.Bearing, passes bool) {
	first, b := &d.Positions[0], chosen[side]
	s := first.sheet(side)
	d.feed(s, bore, d.Bore)
	d.feed(s, radial, first.radial(side))
	d.feed(s, speed, first.Omega)
	d.feed(s, lifeNeeded, d.Life)
	if d.sides > 1 {
		s.Choose(kind, typeOf(b)).Because(d.typeReason(side, b))
	}
	reason := d.bearingReason(auto, passes)
	if !s.Has(designation) && (side == 1 || d.named[0] != nil) {
		auto, reason = b, sameAsOther
	}
	name := s.Choose(designation, auto.Designation).In(b.Row, "designation").Because(reason)
	name.Text, name.Main = b.Designation, side == 0 || b != chosen[0]

	if side == 1 && b == chosen[0] {
		s.Bind(outer.ID, first.A.Line(outer))
		s.Bind(width.ID, first.A.Line(width))
		adopt(s, first.A, rating, staticRating)
		if b.Tapered {
			adopt(s, first.A, threshold)
		}
	} else {
		s.State(outer, sheet.Number(b.Outer))
		s.State(width, sheet.Number(b.Width))
		s.Pick(rating, b.Row.Read("C_kN"))
		s.Pick(staticRating, b.Row.Read("C0_kN"))
		if b.Tapered {
			s.Pick(threshold, b.Row.Read("e"))
		}
	}
	if side == 1 {
		adopt(s, first.A, rotation, safety, heat, regime)
	} else {
		d.writeConditions(s)
	}
	s.Line(safety).Between(1, 2.5)
}

func adopt(s, from *sheet.Sheet, quantities ...*sheet.Quantity) {
	for _, q := range quantities {
		s.Adopt(q, from.Line(q))
	}
}

func (d *design) writeConditions(s *sheet.Sheet) {
	s.Assume(rotation, 1).Because(lang.T("Обертається внутрішнє кільце.", "The inner ring turns."))
	s.Pick(safety, d.safety()).Because(d.Shocks.Reason())
	s.Assume(heat, 1).Because(lang.T("Робоча температура не перевищує 100 °C.", "The bearing runs below 100 °C."))
	if d.KE != nil {
		s.Adopt(regime, d.KE)
	} else {
		s.Assume(regime, 1).Because(stage.NoDiagram)
	}
}

func (d *design) typeReason(side int, b *catalogs.Bearing) lang.Text {
	switch {
	case side == 1 || d.Positions[0].B.Has(kind):
		return lang.T("Підшипники обох опор одного типу.", "Both supports have the same type.")
	case d.named[0] != nil:
		return lang.T("Тип відповідає обраному підшипнику.", "The type is that of the chosen bearing.")
	case d.Tapered:
		return d.Why
	case b.Tapered:
		return lang.T("Кулькові підшипники не забезпечують потрібного ресурсу.", "Ball bearings do not give the life needed.")
	}
	return lang.T("Кулькові підшипники найдешевші й не потребують регулювання.", "Ball bearings cost least and need no adjustment.")
}

func (d *design) bearingReason(b *catalogs.Bearing, passes bool) lang.Text {
	if !passes {
		return lang.T("Жоден підшипник з таким отвором не дає потрібного ресурсу; цей найближчий до нього.", "No bearing of this bore gives the life needed; this one comes nearest.")
	}
	if d.Least > 0 {
		if lightest, _ := d.search(b.Bore, 0); lightest != b {
			return lang.T("Легші серії відхилено під час компонування ({0}).", "Lighter series were rejected while laying out the shaft ({0}).").With(b.Row.Table.Source)
		}
	}
	return lang.T("Це найлегша серія за {0}, що забезпечує потрібний ресурс.", "This is the lightest series of {0} that gives the life needed.").With(b.Row.Table.Source)
}

// repeatBearing lets a later position read the bearing of the first.
func (d *design) repeatBearing(p *Position, side int, b *catalogs.Bearing) {
	s, first := p.sheet(side), d.Positions[0].sheet(side)
	for _, q := range [...]*sheet.Quantity{bore, lifeNeeded, kind, outer, width, staticRating, rotation, safety, heat, regime} {
		s.Bind(q.ID, first.Line(q))
	}
	if b.Tapered {
		s.Bind(threshold.ID, first.Line(threshold))
	}
	s.Feed(designation, first.Line(designation))
	s.Feed(rating, first.Line(rating))
	s.Feed(radial, p.radial(side))
	s.Feed(speed, p.Omega)
}

// writeAxial shares the axial force between the supports.
func writeAxial(p *Position, side int, b *catalogs.Bearing) {
	s := p.sheet(side)
	if !b.Tapered {
		if p.pushed(side) {
			s.Feed(axial, p.Axial)
		} else {
			s.State(axialShare, sheet.Number(0))
		}
		return
	}
	if side == 0 {
		s.Say(lang.T("Конічні підшипники встановлюємо врозпір. Радіальне навантаження створює в кожному з них осьову складову; осьові навантаження знаходимо з рівноваги вала.",
			"The tapered bearings are mounted face to face. The radial load induces an axial one in each; their axial loads follow from the shaft's equilibrium."))
		s.Bind("R_A", p.RA)
		s.Bind("R_B", p.RB)
		s.Bind("e_B", p.B.Line(threshold))
		p.B.Bind(inducedA.ID, s.Step(inducedA, "0.83*e*R_A"))
		p.B.Bind(inducedB.ID, s.Step(inducedB, "0.83*e_B*R_B"))
	}
	s.Bind(netAxial.ID, p.Axial.As(netAxial))
	sources := [2]string{"max(S_A, S_B + F_net)", "max(S_B, S_A - F_net)"}
	if p.TowardB {
		sources = [2]string{"max(S_A, S_B - F_net)", "max(S_B, S_A + F_net)"}
	}
	s.Step(axialShare, sources[side])
}

func writeFactors(s *sheet.Sheet, b *catalogs.Bearing) {
	fa, r, relative := s.Of(axial), s.Of(radial), 0.0
	if !b.Tapered && fa > 0 {
		relative = s.Step(relativeLoad, "F_a/(1000*C0)").Num
	}
	e, y := loadFactors(b, relative)
	if !b.Tapered {
		s.Pick(threshold, e)
	}
	if fa > 0 && r > noLoad {
		s.Step(loadRatio, "F_a/(V*R)")
	}
	if fa > s.Of(threshold)*s.Of(rotation)*r {
		s.Assume(radialFactor, radialAbove(b)).Because(lang.T("Оскільки $F_a$/($V$·$R$) > $e$, осьове навантаження враховуємо.", "As $F_a$/($V$·$R$) > $e$, the axial load counts."))
		s.Pick(axialFactor, y)
		return
	}
	s.Assume(radialFactor, 1).Because(lang.T("Оскільки $F_a$ ≤ $e$·$V$·$R$, осьове навантаження не враховуємо.", "As $F_a$ ≤ $e$·$V$·$R$, the axial load does not count."))
	s.Assume(axialFactor, 0)
}

// noLoad, in newtons, is what rounding leaves of a reaction that is zero.
const noLoad = 1e-6

// writeLife works a support in one position, and gives its check.
func (d *design) writeLife(p *Position, side int, b *catalogs.Bearing) *sheet.Line {
	s := p.sheet(side)
	if d.sides > 1 {
		writeAxial(p, side, b)
	}
	writeFactors(s, b)
	load := s.Step(equivalent, "(V*X*R + Y*F_a)*K_safety*K_temp*K_E")
	s.Step(ratingNeeded, `R_E/1000*(573*omega*L_h/1e6)^when(type == "ball", 1/3, 0.3)`)
	if load.Num > noLoad {
		s.Step(ratedLife, `1e6/(573*omega)*(1000*C/R_E)^when(type == "ball", 3, 10/3)`)
	} else {
		s.Say(lang.T("Опора не навантажена, тому її ресурс не обмежений.", "The support carries no load, so its life has no limit."))
	}
	check := s.Check(life, "C_req <= C")
	if check.On() && s.Of(radial) > 1000*s.Of(staticRating) {
		s.Warn(lang.T("Радіальне навантаження перевищує статичну вантажопідйомність $C_0$: візьміть важчий підшипник.", "The radial load is above the static rating $C_0$: take a heavier bearing."))
	}
	return check
}

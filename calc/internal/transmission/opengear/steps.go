package opengear

import (
	"pryvid/calc/internal/book"
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

func (g *gear) workGivens(low *stage.Low) {
	s, in := g.s, g.duty.In
	s.Heading(givens)
	if low != nil {
		if s.Say(worstOfGears); low.Duty.In.Torque.Num > in.Torque.Num {
			in.Torque = low.Duty.In.Torque
		}
	}
	fed := [...]*sheet.Line{in.Torque, in.Omega, g.duty.Ratio, g.duty.Life}
	for i, q := range (quantities{torque, omega, g.ratio, life}) {
		if fed[i] == nil {
			s.Given(q)
		} else {
			s.Feed(q, fed[i])
		}
	}
	toothstrength.Loading(s.Sheet, g.duty)
	if g.duty.MuF == nil {
		s.Assume(bendingDuty, 1).Because(stage.NoDiagram)
	} else {
		s.Adopt(bendingDuty, g.duty.MuF)
	}
	s.Work(cycles1, cycles2)
}

func (g *gear) workMaterials(d design) {
	s := g.s
	s.Heading(lang.T("Матеріали та допустимі напруження", "Materials and allowed stresses"))
	s.Say(sizedByBending)
	if book.Of(s.Sheet) == book.Sheinblit {
		s.Say(notSheinblitsWay)
	}
	soft := g.stock.Tried
	for i, index := range []string{"1", "2"} {
		line := s.Choose(closed("steel"+index), d.steels[i])
		if d.steels[i] != soft[0][i] && d.plainSteel != nil && !s.HasAny(toothstrength.Steel1, toothstrength.Steel2) {
			line.Because(plainFails.With(d.plainSteel.Name))
		} else if i == 0 && d.steels[i] == soft[0][i] {
			line.Because(softSteel)
		}
		steel, hardness := catalogs.FindGearSteel(line.Text), closed("HB"+index)
		if line.In(steel.Row, "steel"); steel.Hardened {
			s.Work(closed("HRC"+index)).Between(steel.Low, steel.High)
			s.Work(hardness)
		} else {
			s.Work(hardness).Between(steel.Low, steel.High)
		}
		own.BaseBending(s, i)
	}
	own.AllowBending(s)
}

// stepped is the reason for a size that a check has raised, or else the usual one.
func stepped(asked *sheet.Quantity, otherwise lang.Text) lang.Text {
	if asked == nil {
		return otherwise
	}
	return toothstrength.SmallerFails(asked)
}

func (g *gear) workModule(d design) {
	s := g.s
	s.Heading(lang.T("Числа зубців і модуль", "Teeth and module"))
	s.Take(pinionTeeth, catalogs.Reading{Value: d.pinion}, stepped(d.fewerTeeth, suitsWheel)).Headline()
	s.Take(wheelTeeth, catalogs.Reading{Value: d.wheel}, nearerSpeed).Headline()
	s.Work(toothstrength.ActualRatio, toothstrength.RatioCheck)
	s.Work(g.cones...)
	if d.pinion < uncutTeeth {
		s.Work(uncutAdvice)
	}
	s.Work(toothstrength.Form1, toothstrength.Form2, widthShare, toothstrength.FaceBending)
	if toothstrength.HardWheel(s) && !s.Has(toothstrength.FaceBending) {
		toothstrength.WarnOfHardWheel(s)
	}
	s.Work(wear)
	s.Work(g.sizing...)
	// More teeth need a finer module, so the search's may be above the row's with no check to blame.
	rows.Amend(s.Work(g.module), d.module, stepped(d.finerModule, stepped(d.fewerTeeth, nextStandard))).Headline()
}

func (g *gear) workGeometry() {
	s := g.s
	s.Heading(lang.T("Геометрія передачі", "Geometry"))
	s.Work(g.geometry...)
	s.Line(g.size).Headline()
	if b, cone := s.Line(face), s.Line(coneDistance); cone != nil && b.Num >= cone.Num {
		sheet.Refuse(faceTooLong.With(b, cone), b, s.Line(outerModule), s.Line(pinionTeeth), s.Line(wheelTeeth))
	}
	s.Work(g.faces...)
	s.Line(g.face).Headline()
	if own.JudgesBlanks(s) {
		toothstrength.JudgeBlanks(s)
	}
	if g.duty.Bore > 0 {
		s.Say(onShaftEnd)
		s.State(bore, sheet.Number(g.duty.Bore))
	} else {
		s.Work(bore)
	}
	s.Work(keyway, rim, rimCheck)
}

func (g *gear) checkStrength() {
	s := g.s
	s.Heading(lang.T("Сили в зачепленні", "Forces in the mesh"))
	s.Work(toothstrength.Tangential)
	s.Work(g.forces...)
	s.Work(pull)
	s.Heading(lang.T("Перевірка міцності зубців", "Strength of the teeth"))
	s.Work(toothstrength.Speed, slowAdvice, toothstrength.Grade, toothstrength.Dynamic)
	toothstrength.CheckBending(s)
	s.Say(onlyForPeak)
	s.Work(contactStress)
	own.CheckPeak(s)
}

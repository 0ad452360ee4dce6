package cylindrical

import (
	"cmp"

	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

func (p *pair) workNeed() {
	s := p.Sheet
	s.Heading(lang.T("Міжосьова відстань і модуль", "Centre distance and module"))
	reason := pinionTooLong
	if !p.narrowed.Empty() {
		reason = p.narrowed
	}
	s.Take(widthShare, catalogs.Reading{Value: p.trial.Of(widthShare)}, reason)
	if s.Work(p.course.sizing...); !p.course.guessesFace {
		toothstrength.WarnOfHardWheel(s)
	}
	s.Work(distanceNeeded)
}

// pickDistance puts the centre distance on the sheet that sets it, and hands it to the others.
func (t train) pickDistance(d design) {
	if d.meshes == nil {
		t.refuseTeeth(d.worst, d.centres.Value)
	}
	owner, reason := t.explain(d)
	auto := d.centres
	if pinner := t.pinnedBy(); pinner != nil {
		owner, auto = pinner, t.search(t.freeDistances()).centres
	}
	auto.Recalled = auto.Recalled || owner.course.recalledDistance
	line := owner.Sheet.Pick(distance, auto).Because(reason).Headline()
	if line.Supplied && !owner.course.distances.Has(line.Num) {
		owner.Sheet.Warn(oddDistance.With(line))
	}
	for _, p := range t {
		if p != owner {
			p.Sheet.Adopt(distance, line).Because(distanceAdopted)
		} else if len(t) > 1 {
			p.Sheet.Say(distanceShared)
		}
	}
}

// explain finds the pair that sets the centre distance, and why it is no smaller.
func (t train) explain(d design) (*pair, lang.Text) {
	neediest, crowded := t.neediest(), t.mostCrowded()
	rounded := neediest.course.distances.AtLeast(neediest.need()).Value
	switch size := d.centres.Value; {
	case d.centres.Row == nil:
		return neediest, spurTeethFill
	case size < neediest.need() && d.failed != nil:
		return neediest, lang.Text{}
	case size < neediest.need():
		return neediest, belowButEnough
	case size <= rounded:
		return neediest, roundedUp
	case d.smaller != nil:
		return d.asker, toothstrength.SmallerFails(d.smaller)
	case d.asker == nil && crowded.Duty.Least > 0:
		return crowded, toothstrength.Crowded(crowded.Duty.Crowded)
	}
	return cmp.Or(d.asker, neediest), teethNeedRoom
}

func (p *pair) workTeeth(m mesh) {
	s := p.Sheet
	p.workWidths()
	p.workModule(m)

	s.Heading(lang.T("Числа зубців і геометрія", "Teeth and geometry"))
	reason := nearerRatio
	if p.Duty.Aim > 0 {
		reason = nearerSpeed
	}
	if p.course.pinionFirst {
		s.Work(firstHelix, pinionNeeded)
		p.takePinion(m, reason)
		s.Take(allTeeth, catalogs.Reading{Value: m.total}, reason)
		s.Work(wheelTeeth).Headline()
		p.workHelix()
	} else {
		s.Work(leastHelix)
		s.Take(allTeeth, catalogs.Reading{Value: m.total}, reason)
		p.workHelix()
		p.takePinion(m, reason)
		s.Work(wheelTeeth).Headline()
	}
	s.Work(shift, shiftCheck)
	if isShifted(s) {
		s.Say(shiftedTeeth)
		s.Work(undercutCheck, teethAdvice)
	} else if p.course != &guide && !p.holding(m).Holds(teethAdvice) {
		s.Work(teethAdvice)
	}
	s.Work(toothstrength.ActualRatio, toothstrength.RatioCheck)
}

func (p *pair) workHelix() {
	s := p.Sheet
	s.Work(helix)
	if p.inclined() {
		s.Work(helixAdvice)
	}
	if p.teeth == helical {
		s.Work(overlapAdvice)
	}
	s.Work(uncutTeeth)
}

func (p *pair) takePinion(m mesh, reason lang.Text) {
	pinion := p.Sheet.Work(toothstrength.PinionTeeth).Headline()
	if p.wantsRoot() && p.Duty.Aim == 0 && m.pinion > pinion.Num {
		reason = largerRoot
	}
	rows.Amend(pinion, catalogs.Reading{Value: m.pinion}, reason)
}

func (p *pair) workWidths() {
	wheel, pinion := p.Sheet.Work(wheelWidth).Headline(), p.Sheet.Work(pinionWidth)
	pinion.Between(pinion.Pick.Exact-narrowerBy, pinion.Pick.Exact+p.course.widerBy)
	if pinion.Num < wheel.Num {
		sheet.Refuse(narrowPinion.With(pinion, wheel), pinion, wheel)
	}
}

func (p *pair) workModule(m mesh) {
	s, t := p.Sheet, p.trial
	t.Fix(distance, m.centres)
	s.Work(p.course.module...)
	line := s.Work(module).Headline()
	switch {
	case line.Num != m.module.Value:
		rows.Amend(line, m.module, p.moduleReason(m, line.Pick.Reading))
	case line.Supplied && (line.Num < p.leastModule || !catalogs.GearModules.Has(line.Num)):
		s.Warn(oddModule.With(lang.Num(p.leastModule)))
	}
	if t.Set(module, line.Num); !t.Holds(toothstrength.ModuleAdvice) {
		s.Work(toothstrength.ModuleAdvice).Mend(p.course.moduleRemedy)
	}
}

// moduleReason says why the module is not the next standard one.
func (p *pair) moduleReason(m mesh, next catalogs.Reading) lang.Text {
	t := p.trial
	t.Set(module, next.Value)
	t.Fix(allTeeth, t.Auto(allTeeth).Value)
	defer t.Unset(allTeeth)
	switch {
	case m.smaller != nil:
		return toothstrength.SmallerFails(m.smaller)
	case !p.inclined() && !p.fits():
		return wholeTotal
	case m.module.Value > next.Value && next.Row.Num("row") == 2 && m.module.Row != nil && m.module.Row.Num("row") == 1:
		return firstRow
	}
	return betterTeeth
}

func (p *pair) workGeometry() {
	s := p.Sheet
	s.Work(pitch1, pitch2, tip1, root1, tip2, root2)
	if p.course.rack != nil {
		s.Say(standardRoots)
		s.Work(p.course.rack...)
	}
	if p.blanks {
		s.Say(recessedDisc)
		toothstrength.JudgeBlanks(s)
	}
}

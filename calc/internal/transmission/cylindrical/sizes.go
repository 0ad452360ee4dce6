package cylindrical

import (
	"cmp"

	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

var (
	wholeDown, wholeUp, wholeNear = sheet.Down(1), sheet.Up(1), sheet.Near(1)

	nearestSize = catalogs.NormalSizes.Nearest
	nextModule  = catalogs.GearModules.AtLeast
)

func (p *pair) workNeed() {
	s := p.Sheet
	s.Heading(lang.T("Міжосьова відстань і модуль", "Centre distance and module"))
	switch share := s.Assume(widthShare, p.autoShare()).Between(0.1, 0.5); {
	case p.face.idle:
		share.Because(lang.T("Міжосьову відстань визначає інша пара, тому цю робимо вужчою.", "Another pair sets the centre distance, so this one is made narrower."))
	case share.Num < p.Mounting.usualShare():
		share.Because(lang.T("За такого передатного числа ширша шестерня була б задовгою для свого діаметра.", "At this ratio a wider pinion would be too long for its diameter."))
	default:
		share.Because(lang.T("Значення відповідає розташуванню коліс відносно опор.", "It suits the place of the gears between the bearings."))
	}
	s.Step(pinionShare, "0.5*psi_a*(u + 1)")
	s.Pick(toothstrength.FaceContact, p.face.contact)
	p.materials.WarnOfHardWheel(s)
	s.Step(distanceNeeded, `when(teeth == "spur", 495, 430)*(u + 1)*cbrt(K_Hbeta*T2/(psi_a*u^2*sigma_HP^2))`)
}

func (p *pair) autoShare() float64 {
	if p.Sheet.Has(widthShare) {
		return p.Mounting.usualShare()
	}
	return p.face.share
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
	line := owner.Sheet.Pick(distance, auto).Because(reason).Headline()
	if line.Supplied && !catalogs.GearCentreDistances.Has(line.Num) {
		owner.Sheet.Warn(lang.T("Міжосьової відстані {0} немає у стандартному ряді.", "The centre distance {0} is not a standard one.").With(line))
	}
	for _, p := range t {
		if p != owner {
			p.Sheet.Adopt(distance, line).Because(lang.T("Міжосьова відстань спільна, і визначає її інша пара.", "The centre distance is shared, and the other pair sets it."))
		} else if len(t) > 1 {
			p.Sheet.Say(lang.T("Цю саму міжосьову відстань приймаємо й для іншої пари.", "The other pair takes this same centre distance."))
		}
	}
}

// explain finds the pair that sets the centre distance, and why it is no smaller.
func (t train) explain(d design) (*pair, lang.Text) {
	neediest, crowded := t.neediest(), t.mostCrowded()
	rounded := catalogs.GearCentreDistances.AtLeast(neediest.face.need).Value
	switch size := d.centres.Value; {
	case d.centres.Row == nil:
		return neediest, lang.T("Прямі зубці прийнятого модуля мають точно заповнити цю відстань.", "Spur teeth of the chosen module must fill it exactly.")
	case size < neediest.face.need && d.failed != nil:
		return neediest, lang.Text{}
	case size < neediest.face.need:
		return neediest, lang.T("Стандартне значення трохи менше за розрахункове, але контактну міцність забезпечує.", "The standard value is a little below the one needed, but its contact strength is enough.")
	case size <= rounded:
		return neediest, lang.T("Округлюємо до найближчого більшого стандартного значення.", "It is rounded up to a standard value.")
	case d.smaller != nil:
		return d.asker, toothstrength.SmallerFails(d.smaller)
	case d.asker == nil && crowded.Duty.Least > 0:
		return crowded, toothstrength.Crowded(crowded.Duty.Crowded)
	}
	return cmp.Or(d.asker, neediest), lang.T("На меншій відстані не вміщуються прийняті зубці.", "The chosen teeth do not fit a smaller one.")
}

func (p *pair) workTeeth(m mesh) {
	s := p.Sheet
	p.workWidths()
	s.Step(moduleNeeded, `2000*when(teeth == "spur", 6.8, when(teeth == "helical", 5.8, 5.2))*T2/(2*a_w*u/(u + 1)*b2*min(sigma_FP1, sigma_FP2))`)
	line := s.Round(module, "max(m_req, 0.01*a_w, 1.5)", nextModule).Headline()
	toothstrength.Amend(line, m.module, p.moduleReason(m, line.Pick.Reading))
	if line.Supplied && (line.Num < toothstrength.LeastModule || !catalogs.GearModules.Has(line.Num)) {
		s.Warn(lang.T("Для силової передачі беруть стандартний модуль, не менший за 1,5 мм.", "A power gear takes a standard module of at least 1.5 mm."))
	}
	if line.Num < s.Of(moduleNeeded) {
		s.Advise(toothstrength.ModuleAdvice, "m >= m_req")
	}

	s.Heading(lang.T("Числа зубців і геометрія", "Teeth and geometry"))
	reason := lang.T("Так передатне число ближче до потрібного, а зубці працюють краще.", "It brings the ratio nearer to the one wanted, with teeth that work better.")
	if p.Duty.Aim > 0 {
		reason = lang.T("Так частота обертання на виході привода ближча до заданої.", "It brings the drive's output speed nearer to the given one.")
	}
	toothstrength.Amend(p.roundTotal(), catalogs.Reading{Value: m.total}, reason)
	s.Step(helix, "acos(z_sum*m/(2*a_w))")
	if p.kind.inclined {
		s.Advise(helixAdvice, p.kind.helixRange)
	}
	if p.kind == kinds[helical] {
		s.Advise(overlapAdvice, "b2*sin(beta)/(pi*m) >= 1")
	}
	s.Step(uncutTeeth, "17*cos(beta)^3")
	toothstrength.Amend(s.Round(toothstrength.PinionTeeth, "z_sum/(u + 1)", wholeNear), catalogs.Reading{Value: m.pinion}, reason).Headline()
	s.Step(wheelTeeth, "z_sum - z1").Headline()
	p.workShift()
	s.Step(toothstrength.ActualRatio, "z2/z1")
	s.Check(toothstrength.RatioCheck, "abs(u_actual - u)/u <= 0.05")
}

func (p *pair) workWidths() {
	wheel := p.Sheet.Round(wheelWidth, "psi_a*a_w", nearestSize).Headline()
	pinion := p.Sheet.Round(pinionWidth, "b2 + 5", widerSize).Between(wheel.Num+3, wheel.Num+6)
	if pinion.Num < wheel.Num {
		sheet.Refuse(lang.T("шестерня не може бути вужчою за колесо: {0}; {1}. Її роблять на 3…6 мм ширшою",
			"the pinion cannot be narrower than the wheel: {0}; {1}. It is made 3…6 mm wider").With(pinion, wheel), pinion, wheel)
	}
}

// widerSize takes b2 + 5 to a normal size if one lies within b2 + 3…6.
func widerSize(width float64) catalogs.Reading {
	if size := catalogs.NormalSizes.AtMost(width + 1); size.Value >= width-2 && !size.Beyond {
		return size
	}
	return catalogs.Reading{Value: width}
}

func (p *pair) moduleReason(m mesh, next catalogs.Reading) lang.Text {
	switch {
	case m.smaller != nil:
		return toothstrength.SmallerFails(m.smaller)
	case !p.kind.inclined && !p.fits(wholeNear(2*m.centres/next.Value).Value, next.Value, m.centres):
		return lang.T("З цим модулем сумарне число прямих зубців ціле.", "With this module the total of spur teeth is whole.")
	case m.module.Value > next.Value && next.Row.Num("row") == 2 && m.module.Row != nil && m.module.Row.Num("row") == 1:
		return lang.T("Віддаємо перевагу першому ряду модулів.", "The first row of modules is preferred.")
	}
	return lang.T("З цим модулем краще добираються числа зубців.", "This module gives better numbers of teeth.")
}

// roundTotal works z_sum from the least helix angle, or from the edge of the usual range that it lies past.
func (p *pair) roundTotal() *sheet.Line {
	s := p.Sheet
	switch least := s.Step(leastHelix, `when(teeth == "spur", 0, when(teeth == "helical", asin(min(1, 4*m/b2)), 25))`).Num; {
	case least < p.kind.leastHelix:
		return s.Round(allTeeth, "2*a_w*cos(8)/m", wholeDown).Because(lang.T("Кут нахилу беремо не меншим за 8°.", "The helix angle is kept at 8° or more."))
	case least > p.kind.mostHelix:
		return s.Round(allTeeth, "2*a_w*cos(20)/m", wholeUp).Because(lang.T("Кут нахилу беремо не більшим за 20°.", "The helix angle is kept at 20° or less."))
	}
	return s.Round(allTeeth, "2*a_w*cos(beta_min)/m", wholeDown)
}

func (p *pair) workShift() {
	s := p.Sheet
	shifted := s.Step(shift, "when(z1 < z_min, (17 - z1)/17, 0)").Num > 0
	s.Check(shiftCheck, "x1 <= 0.6")
	if shifted {
		s.Say(lang.T("Щоб уникнути підрізання, шестерню нарізаємо зі зміщенням, а колесо — з таким самим від’ємним: $x_2$ = −$x_1$.",
			"To avoid undercut the pinion is cut with a shift, and the wheel with its opposite: $x_2$ = −$x_1$."))
		s.Check(undercutCheck, "z2 >= (1 + x1)*z_min")
		s.Advise(teethAdvice, "z1 >= 12")
	}
}

func (p *pair) workGeometry() {
	s := p.Sheet
	s.Step(pitch1, "m*z1/cos(beta)")
	s.Step(pitch2, "2*a_w - d1")
	s.Step(tip1, "d1 + 2*(1 + x1)*m")
	s.Step(root1, "d1 - 2*(1.25 - x1)*m")
	s.Step(tip2, "d2 + 2*(1 - x1)*m")
	s.Step(root2, "d2 - 2*(1.25 + x1)*m")
	s.Say(lang.T("Перевіряємо придатність заготовок; колесо виконуємо з виточками в диску.", "The blanks are checked; the wheel has a recessed disc."))
	s.Step(toothstrength.PinionBlank, "d_a1 + 6")
	s.Step(toothstrength.WheelBlank, "max(0.5*b2, 8*m)")
	p.materials.JudgeBlanks(s, s.Check)
}

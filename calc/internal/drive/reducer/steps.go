package reducer

import (
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/support/bearing"
	"pryvid/calc/internal/support/coupling"
	"pryvid/calc/internal/support/shaft"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

var stepsChapter = lang.T("Проєктний розрахунок валів", "The shafts' steps")

// workSteps sizes each shaft from its torque, and sees that its gears fit on it.
func (r *reducer) workSteps() func() bool {
	var wanted mends
	for _, sh := range r.shafts {
		if sh.settled {
			continue
		}
		sh.steps, sh.keys, sh.sections, sh.settled = r.part(sh, "", stepsChapter), nil, nil, true
		sh.steps.Heading(sh.title())
		r.sizeSteps(sh)
		if sh.drives != nil {
			workNeck(sh, &wanted)
		}
		if sh.driven != nil {
			workHub(sh, &wanted)
		}
		if bore := sh.sizes.Seat.Num; sh.bearings.A.Bore != bore {
			lightest := bearing.Lightest(bore, sh.wantsTapered())
			sh.bearings = bearing.Choice{A: lightest, B: lightest}
		}
	}
	return wanted.first
}

func (r *reducer) sizeSteps(sh *rotor) {
	task := shaft.Task{
		Torque: r.heaviest(sh.number), Intermediate: !sh.hasEnd(), HasWheel: sh.driven != nil && !sh.driven.slides(),
		Bore: bearing.PinnedBore(r.root.Part(sh.prefix+"bearingA.", stepsChapter), r.root.Part(sh.prefix+"bearingB.", stepsChapter)),
		End:  sh.end, Seat: sh.seat, Shoulder: sh.shoulder, LongEnd: sh.longEnd,
	}
	outside := r.outside(sh)
	coupled := outside != nil && outside.Kind == kinematics.Coupling
	if sh.number == 0 || sh.number == 1 && sh.driven == nil && coupled {
		task.Motor = r.MotorShaft
	}
	if coupled {
		pins, duty := r.root.Part(outside.Prefix(), stepsChapter), r.couplingTask(outside)
		task.Ends = func(least float64) (float64, bool) { return coupling.End(pins, duty, least) }
	}
	shaft.Steps(sh.steps, task)
	sh.sizes = shaft.Made(sh.steps)
}

// workNeck finds the diameter beside a pinion or worm, which is cut on its shaft.
func workNeck(sh *rotor, wanted *mends) {
	m, pair := sh.drives, sh.drives.smaller(pinionRoot)
	s := m.offer(sh.steps, pair, &pair.Driving)
	if m.is(kinematics.Worm) {
		s.Say(lang.T("Черв’як виконуємо за одне ціле з валом.", "The worm is of one piece with the shaft."))
	} else {
		s.Say(lang.T("Шестерню виконуємо за одне ціле з валом.", "The pinion is of one piece with the shaft."))
	}
	if shortOfNeck(s, sh.sizes.Shoulder.Num) <= 0 {
		s.Adopt(neck, sh.sizes.Shoulder)
	} else {
		s.Adopt(neck, sh.sizes.Seat).Because(neckedForCutter)
	}
	check := s.Work(rootClears)
	wanted.when(check, func() bool { return m.enlarge(m.rootGrowth(shortOfNeck(s, s.Of(neck))), check) })
}

// shortOfNeck is how far a pinion's root is below what a neck of this diameter needs.
func shortOfNeck(s *rows.Sheet, diameter float64) float64 {
	t := s.Trial()
	defer t.Close()
	t.Fix(neck, diameter)
	needed, root := t.Sides(rootClears)
	return needed - root
}

func workHub(sh *rotor, wanted *mends) {
	m, pair := sh.driven, sh.driven.smaller(wheelRoot)
	s := m.offer(sh.steps, pair, &pair.Driven)
	switch {
	case m.slides():
		s.Say(blockSlides)
	case sh.longHub != nil:
		longHubPage.On(sh.steps).Work(hubLength).After(sh.longHub)
	default:
		s.Work(hubLength)
	}
	hub := s.Work(hubSize)
	if seat := sh.sizes.Shoulder; hub.Num <= seat.Num {
		sheet.Refuse(hubTooSmall.With(hub, seat), hub, seat)
	}
	check := s.Work(hubFits)
	wanted.when(check, func() bool {
		margin, _ := check.Margin()
		return m.enlarge(0.97*(1-margin), check)
	})
}

// wantsTapered is true where a mesh must be set by moving the shaft along its axis.
func (sh *rotor) wantsTapered() bool {
	adjusted := func(m *mesh) bool { return m.is(kinematics.Bevel) || m.is(kinematics.Worm) }
	return sh.slimBearings || adjusted(sh.driven) || adjusted(sh.drives)
}

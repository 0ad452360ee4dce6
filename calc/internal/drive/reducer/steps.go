package reducer

import (
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/support/bearing"
	"pryvid/calc/internal/support/coupling"
	"pryvid/calc/internal/support/shaft"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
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
		sh.steps, sh.keys, sh.loadedAt, sh.settled = r.part(sh, "", stepsChapter), nil, [4]float64{}, true
		sh.steps.Heading(sh.title())
		shaft.Steps(sh.steps, r.stepsTask(sh))
		if sh.drives != nil {
			workNeck(sh, &wanted)
		}
		if sh.driven != nil {
			workHub(sh, &wanted)
		}
		if bore := sh.size("d_bearing"); sh.bearings.A.Bore != bore {
			lightest := bearing.Lightest(bore, sh.wantsTapered())
			sh.bearings = bearing.Choice{A: lightest, B: lightest}
		}
	}
	return wanted.first
}

func (r *reducer) stepsTask(sh *rotor) shaft.Task {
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
	return task
}

// workNeck finds the diameter beside a pinion or worm, which is cut on its shaft.
func workNeck(sh *rotor, wanted *mends) {
	s, m := sh.steps, sh.drives
	gear := m.smaller("d_f1")
	root := m.pinionRoot(gear)
	if m.is(kinematics.Worm) {
		s.Say(lang.T("Черв’як виконуємо за одне ціле з валом.", "The worm is of one piece with the shaft."))
	} else {
		s.Say(lang.T("Шестерню виконуємо за одне ціле з валом.", "The pinion is of one piece with the shaft."))
	}
	if shoulder := s.Find("d_shoulder"); root >= shoulder.Num {
		s.Adopt(neck, shoulder)
	} else {
		s.Adopt(neck, s.Find("d_bearing")).Because(lang.T("Для виходу інструмента вал біля зубців проточуємо до діаметра під підшипник.",
			"The shaft is turned down to the bearing seat's diameter beside the teeth, to let the cutter out."))
	}
	check := s.Check(rootClears, borrow(s, m.ids.rootClears, m.sheet(gear)))
	wanted.when(check, func() bool {
		if m.is(kinematics.Worm) {
			// A worm's root does not grow in step with its centre distance.
			return m.enlarge(1, check)
		}
		pitch := m.sheet(gear).Find(m.ids.pinionPitch).Num
		return m.enlarge(0.97*(1+(s.Of(neck)-root)/pitch), check)
	})
}

func workHub(sh *rotor, wanted *mends) {
	s, m := sh.steps, sh.driven
	s.Bind("face", m.line(m.ids.wheelWidth))
	switch {
	case m.slides():
		s.Say(lang.T("Обидва колеса утворюють блок, що пересувається по шліцьовій ділянці вала.", "The two wheels form a block that slides on a splined length of the shaft."))
	case sh.longHub != nil:
		s.Round(hubLength, "max(face, 1.5*d_shoulder)", catalogs.NormalSizes.AtLeast).After(sh.longHub)
	default:
		s.Round(hubLength, "max(face, 1.2*d_shoulder)", catalogs.NormalSizes.AtLeast)
	}
	hub := s.Round(hubSize, "1.5*d_shoulder", sheet.Up(1))
	if seat := s.Find("d_shoulder"); hub.Num <= seat.Num {
		sheet.Refuse(lang.T("маточина має бути більшою за вал під нею: {0}, {1}", "the hub must be larger than its seat: {0}, {1}").With(hub, seat), hub, seat)
	}
	check := s.Check(hubFits, borrow(s, m.ids.hubFits, m.sheet(m.smaller("d_f2"))))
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

package reducer

import (
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/support/coupling"
	"pryvid/calc/internal/support/housing"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// workHousing sizes the housing by the largest stage, and the oil by the fastest
// and the most stressed. A worm, if there is one, decides the oil.
func (r *reducer) workHousing() {
	shell, oil := r.root.Part(housingPrefix, lang.T("Розміри корпусу", "The housing")), r.root.Part(housingPrefix, oilChapter)
	task := housing.Task{Power: r.Shafts[r.shafts[0].number].Power, Torque: r.heaviest(r.shafts[len(r.shafts)-1].number)}
	keepLarger := func(kept **sheet.Line, line *sheet.Line) {
		if *kept == nil || line.Num > (*kept).Num {
			*kept = line
		}
	}
	for _, m := range r.meshes {
		task.Worm = task.Worm || m.is(kinematics.Worm)
	}
	for _, m := range r.meshes {
		keepLarger(&task.Centre, m.pair(high).Centres)
		for gear := range r.gears {
			keepLarger(&task.Speed, m.pair(gear).Rubbing)
			mark := oil.Mark()
			if speed := r.dippedSpeed(oil, m, gear); task.Dipped == nil || speed.Num > task.Dipped.Num {
				task.Dipped = speed
			} else {
				oil.Rewind(mark)
			}
			if m.is(kinematics.Worm) == task.Worm {
				keepLarger(&task.Stress, m.pair(gear).Stress)
			}
		}
	}
	task.Shape = r.shape(task.Centre)
	housing.Work(shell, oil, task)
	r.shell, r.oil, r.casing = shell, oil, housing.Made(shell)
	r.greased = r.foreseeGrease()
}

// dippedSpeed is the pitch speed of what a mesh has in the oil. That of a wheel under its worm is worked on s.
func (r *reducer) dippedSpeed(s *sheet.Sheet, m *mesh, gear int) *sheet.Line {
	if !m.is(kinematics.Worm) || m.wormBelow() {
		return m.pair(gear).PitchSpeed
	}
	s.Bind("omega", r.Shafts[m.Number].Omega)
	s.Bind("d2", m.wheel().Pitch)
	return housingPage.On(s).Work(wheelSpeed)
}

// workShift sizes a gearbox's sliding block, which lies between the two pinions.
func (r *reducer) workShift() {
	m := r.meshes[0]
	if !m.slides() {
		return
	}
	r.shift = r.root.Part(m.Prefix(), lang.T("Механізм перемикання передач", "The gear shift"))
	s := stagePage.On(r.shift)
	s.Say(shiftedByHand)
	inLow := func(width *sheet.Line) *sheet.Line {
		return width.As(width.Q.For("", lang.T("н", "L"), lang.T("нижчої передачі", "in low gear")))
	}
	s.Bind("b1", m.pinion().Width)
	s.Bind("b2", m.wheel().Width)
	s.Bind("b1_low", inLow(m.pair(low).Driving.Width))
	s.Bind("b2_low", inLow(m.pair(low).Driven.Width))
	s.Work(groove, blockLength).Headline()
	s.Work(neutralGap, travel).Headline()
	s.Work(neutral, pinionPitch, lever, swing)
}

// couplingTask is a coupling's duty, with the motor's end if it is on it.
func (r *reducer) couplingTask(st *kinematics.Stage) coupling.Task {
	task := coupling.Task{Torque: r.heaviest(st.Number - 1), Speed: r.Shafts[st.Number-1].Speed, Fast: st.Number < r.Reducer[0].Number, Shocks: r.Shocks}
	if st.Number == 1 {
		task.First, task.BoredSmaller = r.MotorShaft, r.shafts[0].boredSmaller != nil
	}
	return task
}

func (r *reducer) workCouplings() {
	input, output := r.shafts[0], r.shafts[len(r.shafts)-1]
	for i := range r.Stages {
		st := &r.Stages[i]
		if st.Kind != kinematics.Coupling {
			continue
		}
		task := r.couplingTask(st)
		switch st {
		case r.outside(input):
			task.Second = input.sizes.End
		case r.outside(output):
			task.First = output.sizes.End
		}
		s := r.root.Part(st.Prefix(), lang.T("Вибір муфт", "Couplings"))
		s.About = lang.T("муфта між валами {0} і {1}", "coupling of shafts {0} and {1}").With(lang.Exact(st.Number-1), lang.Exact(st.Number))
		s.Heading(lang.Capital(s.About))
		coupling.Work(s, task)
		r.couplings = append(r.couplings, s)
	}
}

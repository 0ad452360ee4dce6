package reducer

import (
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/support/coupling"
	"pryvid/calc/internal/support/housing"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// workHousing sizes the housing by the largest stage, and the oil by the fastest
// and the most stressed. A worm, if there is one, decides the oil.
func (r *reducer) workHousing() {
	shell, oil := r.root.Part(housingPrefix, lang.T("Розміри корпусу", "The housing")), r.root.Part(housingPrefix, oilChapter)
	task := housing.Task{Power: r.Shafts[r.shafts[0].number].Power}
	keepLarger := func(kept **sheet.Line, line *sheet.Line) {
		if line != nil && (*kept == nil || line.Num > (*kept).Num) {
			*kept = line
		}
	}
	for _, m := range r.meshes {
		task.Worm = task.Worm || m.is(kinematics.Worm)
	}
	for _, m := range r.meshes {
		if m.is(kinematics.Bevel) {
			keepLarger(&task.Centre, m.line("R_e"))
		} else {
			keepLarger(&task.Centre, m.line("a_w"))
		}
		for gear := range r.gears {
			keepLarger(&task.Speed, m.sheet(gear).Find(m.ids.speed))
			mark := oil.Mark()
			if speed := r.dippedSpeed(oil, m, gear); task.Dipped == nil || speed.Num > task.Dipped.Num {
				task.Dipped = speed
			} else {
				oil.Rewind(mark)
			}
			if m.is(kinematics.Worm) == task.Worm {
				keepLarger(&task.Stress, m.sheet(gear).Find("sigma_H"))
			}
		}
	}
	housing.Work(shell, oil, task)
	shell.Assume(tieBolts, float64(2*(len(r.shafts)+1)+2)).
		Because(lang.T("Болти ставимо обабіч кожного підшипника та на торцевих фланцях.", "There is a bolt on either side of each bearing, and one in each end flange."))
	r.shell, r.oil = []*sheet.Sheet{shell}, []*sheet.Sheet{oil}
}

// dippedSpeed is the pitch speed of what a mesh has in the oil. That of a wheel under its worm is worked on s.
func (r *reducer) dippedSpeed(s *sheet.Sheet, m *mesh, gear int) *sheet.Line {
	switch {
	case !m.is(kinematics.Worm):
		return m.sheet(gear).Find("v")
	case m.wormBelow():
		return m.line("v1")
	}
	s.Bind("omega", r.Shafts[m.Number].Omega)
	return s.Step(wheelSpeed, borrow(s, "omega*d2/2000", m.sheet(high)))
}

func (m *mesh) wormBelow() bool {
	return m.is(kinematics.Worm) && m.line("worm_position").Text == "below"
}

// workShift sizes a gearbox's sliding block, which lies between the two pinions.
func (r *reducer) workShift() {
	m := r.meshes[0]
	if !m.slides() {
		return
	}
	s := r.root.Part(m.Prefix(), lang.T("Механізм перемикання передач", "The gear shift"))
	r.shift = []*sheet.Sheet{s}
	s.Say(lang.T("Передачі перемикаємо вручну однією рукояткою: її важіль вилкою пересуває блок коліс по шліцах тихохідного вала між двома шестернями.",
		"The gears are shifted by hand with one handle, whose lever and fork slide the block along the output shaft's splines between the two pinions."))
	for _, id := range []string{"b1", "b2"} {
		width := m.sheet(low).Find(id)
		s.Bind(id, m.line(id))
		s.Bind(id+"_low", width.As(width.Q.For("", lang.T("н", "L"), lang.T("нижчої передачі", "in low gear"))))
	}
	s.Assume(groove, 12).Between(10, 20)
	s.Step(blockLength, "b2 + groove + b2_low").Headline()
	s.Assume(neutralGap, 3).Between(2, 5)
	s.Round(travel, "(b1 + b2)/2 + (b1_low + b2_low)/2 + neutral_gap", sheet.Up(1)).Headline()
	s.Check(neutral, "travel >= (b1 + b2)/2 + (b1_low + b2_low)/2")
	s.Step(pinionPitch, "(b2 + b2_low)/2 + groove + travel")
	s.Round(lever, "travel", catalogs.NormalSizes.AtLeast).Because(lang.T("Тоді рукоятка повертається не більш ніж на 60°.", "The handle then swings through no more than 60°."))
	s.Step(swing, "2*asin(travel/(2*lever))")
}

// couplingTask is a coupling's duty, with the motor's end if it is on it.
func (r *reducer) couplingTask(st *kinematics.Stage) coupling.Task {
	task := coupling.Task{Torque: r.heaviest(st.Number - 1), Speed: r.Shafts[st.Number-1].Speed, Fast: st.Number < r.Reducer[0].Number, Shocks: r.Shocks}
	if st.Number == 1 {
		task.First = r.MotorShaft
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
			task.Second = input.steps.Find("d_end")
		case r.outside(output):
			task.First = output.steps.Find("d_end")
		}
		s := r.root.Part(st.Prefix(), lang.T("Вибір муфт", "Couplings"))
		s.About = lang.T("муфта між валами {0} і {1}", "coupling of shafts {0} and {1}").With(lang.Exact(st.Number-1), lang.Exact(st.Number))
		s.Heading(lang.Capital(s.About))
		coupling.Work(s, task)
		r.couplings = append(r.couplings, s)
	}
}

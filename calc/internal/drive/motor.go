package drive

import (
	"slices"

	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/drive/reducer"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// motorCheck works the motor's load with the worms as designed, as a section of the
// last one's chapter. It is nil for a drive with none.
func (t *transmissions) motorCheck() *sheet.Sheet {
	var worms []kinematics.WormEfficiency
	var chapter lang.Text
	for _, st := range t.stages {
		if st.Kind == kinematics.Worm {
			worms = append(worms, kinematics.WormEfficiency{Stage: st.Stage, Own: st.mesh(high).Worm.Efficiency})
			chapter = st.sheets[high].Chapter
		}
	}
	if worms == nil {
		return nil
	}
	s := t.root.Part("", chapter)
	s.About = lang.T("двигун", "motor")
	s.Heading(lang.T("Перевірка завантаження двигуна", "Check of the motor's load"))
	t.CheckMotor(s, worms)
	return s
}

// The reducer may enlarge a worm, which moves its efficiency by less than drift.
const drift = 0.06

// motorStrain is 0 for a motor that can bear any drift, 1 for one that may not, and 2 for an overloaded one.
func (t *transmissions) motorStrain() int {
	switch check := t.motorCheck(); {
	case check == nil || t.Reserve(check) > drift:
		return 0
	case len(check.Failures(sheet.Mark{})) == 0:
		return 1
	}
	return 2
}

// overloaded reports whether the finished drive will need another motor.
func (t *transmissions) overloaded() (kinematics.Overload, bool) {
	check := t.motorCheck()
	if check == nil || t.Reserve(check) > drift {
		return kinematics.Overload{}, false
	}
	finished := &transmissions{Drive: t.Drive, root: t.root, stages: slices.Clone(t.stages)}
	mark := t.root.Mark()
	reducer.Design(t.root, t.Drive, finished)
	t.root.Rewind(mark)
	return t.Overloaded(finished.motorCheck())
}

// designTransmissions designs the stages. While the worms overload the motor, it
// works s and d again with the next one.
func designTransmissions(s *sheet.Sheet, d *kinematics.Drive) *transmissions {
	var weak []kinematics.Overload
	for {
		t := designStages(s, d)
		overload, again := t.overloaded()
		if t.weak = weak; !again {
			return t
		}
		weak = append(weak, overload)
		s.Rewind(sheet.Mark{})
		*d = *kinematics.Work(s, weak...)
	}
}

// weakMotors gives the motors that the automatic design passes over.
func weakMotors(s *sheet.Sheet) (weak []kinematics.Overload) {
	// A design that stops with a fault passes over none, and the search goes on to others.
	_ = sheet.Try(func() {
		if d := kinematics.Work(s); slices.ContainsFunc(d.Reducer, func(st kinematics.Stage) bool { return st.Kind == kinematics.Worm }) {
			weak = designTransmissions(s, d).weak
		}
	})
	return weak
}

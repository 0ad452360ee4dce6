package drive

import (
	"slices"

	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/support/shaft"
	"pryvid/calc/internal/transmission/bevel"
	"pryvid/calc/internal/transmission/cylindrical"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/internal/transmission/worm"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

const lowPrefix = "low."

// The gears of a gearbox. Any other drive has only the first.
const (
	high = iota
	low
)

// transmission is a stage with its sheet in each gear. A stage that the low
// gear does not affect has no low sheet, and a coupling has none at all.
type transmission struct {
	*kinematics.Stage
	duties [2]stage.Duty
	sheets [2]*sheet.Sheet
	// meshes are read off a reducer stage's sheets when first asked for.
	meshes [2]*stage.Mesh
	// nominal sets an open drive's actual ratio aside.
	nominal bool
}

func (st *transmission) mesh(gear int) *stage.Mesh {
	if st.meshes[gear] == nil {
		made := kindOf(st.Kind).mesh(st.sheets[gear])
		st.meshes[gear] = &made
	}
	return st.meshes[gear]
}

func (st *transmission) open(gear int) stage.Open {
	s := st.sheets[gear]
	if s == nil || len(s.Lines) == 0 {
		s = st.sheets[high]
	}
	made := kindOf(st.Kind).open(s)
	if st.nominal {
		made.Ratio = nil
	}
	return made
}

// transmissions are all the stages of a drive, in order.
type transmissions struct {
	*kinematics.Drive
	root   *sheet.Sheet
	stages []transmission
	// weak are the motors that were tried before this one.
	weak []kinematics.Overload
	// machine is zero unless its shaft is designed.
	machine shaft.Sizes
}

func newTransmissions(s *sheet.Sheet, d *kinematics.Drive) *transmissions {
	t := &transmissions{Drive: d, root: s, stages: make([]transmission, len(d.Stages))}
	for i := range d.Stages {
		st := &d.Stages[i]
		t.stages[i] = transmission{Stage: st, duties: [2]stage.Duty{high: d.Duty(st, false)}}
		if t.hasLow(st) {
			t.stages[i].duties[low] = d.Duty(st, true)
		}
	}
	return t
}

func designStages(s *sheet.Sheet, d *kinematics.Drive) *transmissions {
	t := newTransmissions(s, d)
	for i := range t.stages {
		if t.stages[i].sheets[high] == nil {
			t.design(&t.stages[i])
		}
	}
	t.settleSpeed()
	return t
}

// hasLow is true from a gearbox on. Before it the speeds are the same in both
// gears, and the high gear passes no less power.
func (t *transmissions) hasLow(st *kinematics.Stage) bool {
	return t.LowShafts != nil && st.Number >= t.Reducer[0].Number
}

func (t *transmissions) reducer() []transmission {
	return t.stages[t.Reducer[0].Number-1:][:len(t.Reducer)]
}

// design works a stage afresh, and with it any that shares its centre distance.
func (t *transmissions) design(st *transmission) {
	if st.Kind == kinematics.Coupling {
		return
	}
	t.startSheets(st)
	var slow *stage.Low
	if st.sheets[low] != nil {
		slow = &stage.Low{Sheet: st.sheets[low], Duty: st.duties[low]}
	}
	switch s, duty := st.sheets[high], st.duties[high]; st.Kind {
	case kinematics.Cylindrical:
		cylindrical.Design(t.pairs(st)...)
	case kinematics.Bevel:
		bevel.Design(s, duty)
	case kinematics.Worm:
		worm.Design(s, duty)
	default:
		kindOf(st.Kind).design(s, duty, slow)
	}
}

// Mesh implements reducer.Transmissions.
func (t *transmissions) Mesh(number, gear int) *stage.Mesh { return t.stages[number-1].mesh(gear) }

// Open implements reducer.Transmissions.
func (t *transmissions) Open(number, gear int) stage.Open { return t.stages[number-1].open(gear) }

// Enlarge implements reducer.Transmissions. A stage that cannot grow, being
// pinned or at the end of its series, stays as it was.
func (t *transmissions) Enlarge(number int, need stage.Need, wellUsed bool) bool {
	st := &t.stages[number-1]
	before, failures := slices.Clone(t.stages), t.failures()
	measure, strains := (*transmission).mainSize, func() bool { return false }
	if duty := &st.duties[high]; need.Span > 0 {
		// A thicker worm loses more, and is not worth a larger motor.
		strain := t.motorStrain()
		duty.Span, measure, strains = need.Span, (*transmission).drivingRoot, func() bool { return t.motorStrain() > strain }
	} else {
		duty.Least, duty.Crowded = need.Size, need.Asked
	}
	if sheet.Try(func() { t.design(st) }) != nil || measure(st) <= measure(&before[number-1]) || t.failures() > failures || strains() || wellUsed && st.idle() {
		copy(t.stages, before)
		return false
	}
	t.settleSpeed()
	return true
}

func (st *transmission) mainSize() float64 { return st.mesh(high).Size.Num }

func (st *transmission) drivingRoot() float64 { return st.mesh(high).Driving.Root.Num }

// idle is true of a stage whose most loaded pair uses less than four fifths of its contact strength.
func (st *transmission) idle() bool {
	const leastUse = 0.8
	for gear, s := range st.sheets {
		if s != nil && st.mesh(gear).Stress.Num >= leastUse*st.mesh(gear).Allowed.Num {
			return false
		}
	}
	return true
}

func (t *transmissions) pairs(st *transmission) []cylindrical.Pair {
	pair := func(of *transmission, in int, mounting cylindrical.Mounting) cylindrical.Pair {
		return cylindrical.Pair{Sheet: of.sheets[in], Duty: of.duties[in], Mounting: mounting}
	}
	switch {
	case st.Element == kinematics.Gearbox:
		return []cylindrical.Pair{pair(st, high, cylindrical.Sliding), pair(st, low, cylindrical.Sliding)}
	case st.Element == kinematics.Coaxial:
		both := t.reducer()
		t.startSheets(&both[0])
		t.startSheets(&both[1])
		return []cylindrical.Pair{pair(&both[0], high, cylindrical.Asymmetric), pair(&both[1], high, cylindrical.Asymmetric)}
	case len(t.Reducer) == 1:
		st.duties[high].Pulled = len(t.Stages) > 1
		return []cylindrical.Pair{pair(st, high, cylindrical.Symmetric)}
	}
	return []cylindrical.Pair{pair(st, high, cylindrical.Asymmetric)}
}

func (t *transmissions) startSheets(st *transmission) {
	title, about := t.title(st), lang.T("ступінь {0}", "stage {0}").With(lang.Exact(st.Number))
	st.sheets[high], st.meshes = t.root.Part(st.Prefix(), title), [2]*stage.Mesh{}
	st.sheets[high].About = about
	if !t.hasLow(st.Stage) {
		return
	}
	if st.InReducer {
		st.sheets[high].Chapter = lang.T("Розрахунок зубчастої пари вищої передачі", "The high gear's pair")
		title = lang.T("Розрахунок зубчастої пари нижчої передачі", "The low gear's pair")
	}
	st.sheets[low] = t.root.Part(st.Prefix()+lowPrefix, title)
	st.sheets[low].About = lang.T("{0}, нижча передача", "{0}, low gear").With(about)
}

func (t *transmissions) title(st *transmission) lang.Text {
	if !st.InReducer {
		title := lang.T("Розрахунок {0}", "Design {0}").With(st.Of)
		if slices.ContainsFunc(t.Stages, func(other kinematics.Stage) bool { return other.Kind == st.Kind && other.Number != st.Number }) {
			return lang.T("{0} (ступінь {1})", "{0} (stage {1})").With(title, lang.Exact(st.Number))
		}
		return title
	}
	kind := lang.T("Розрахунок циліндричної передачі", "Cylindrical gear")
	switch st.Kind {
	case kinematics.Bevel:
		kind = lang.T("Розрахунок конічної передачі", "Bevel gear")
	case kinematics.Worm:
		kind = lang.T("Розрахунок черв’ячної передачі", "Worm gear")
	}
	if len(t.Reducer) == 1 {
		return kind
	}
	return lang.Join(" ", kind, st.Of)
}

// attach puts the open transmissions before the closed ones, as the note has them.
func (t *transmissions) attach() {
	for _, st := range slices.Backward(t.stages) {
		if st.Kind == kinematics.Worm {
			st.sheets[high].Attach(t.motorCheck())
			break
		}
	}
	for _, closed := range []bool{false, true} {
		for _, st := range t.stages {
			for _, s := range st.sheets {
				if s != nil && st.InReducer == closed {
					t.root.Attach(s)
				}
			}
		}
	}
	t.root.Attach(t.actualSpeed())
}

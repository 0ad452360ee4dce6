package reducer

import (
	"strings"

	"pryvid/calc/internal/drive/estimate"
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/support/bearing"
	"pryvid/calc/internal/support/reactions"
	"pryvid/calc/internal/support/shaft"
	"pryvid/calc/sheet"
)

// leastGap is the least clearance that is recommended.
const leastGap = 8

// Outline is a reducer before its gears are known: shafts sized by torque alone,
// on their lightest bearings. As sizes only grow, no finished reducer has less.
type Outline struct{ r *reducer }

// NewOutline works the outline of a drive's reducer.
func NewOutline(root *sheet.Sheet, drive *kinematics.Drive) Outline {
	r := newReducer(root, drive, nil)
	for _, sh := range r.shafts {
		sh.steps = r.part(sh, "", stepsChapter)
		shaft.Steps(sh.steps, r.stepsTask(sh))
		sh.bearings.A = bearing.Lightest(sh.size("d_bearing"), sh.wantsTapered())
	}
	r.workCouplings()
	return Outline{r}
}

func (o Outline) mesh(number int) *mesh { return o.r.meshes[number-o.r.Reducer[0].Number] }

func pinOr(s *sheet.Sheet, q *sheet.Quantity, auto float64) float64 {
	if pin, ok := s.Input(q); ok {
		return pin.Num
	}
	return auto
}

func (sh *rotor) leastHub() (diameter, length float64) {
	if sh.driven == nil || sh.driven.slides() {
		return 0, 0
	}
	seat := sh.size("d_shoulder")
	return pinOr(sh.steps, hubSize, 1.5*seat), pinOr(sh.steps, hubLength, 1.2*seat)
}

// Least is the least that the shafts, bearings and couplings can come to.
func (o Outline) Least() (all sheet.Estimate) {
	for _, sh := range o.r.shafts {
		b := sh.bearings.A
		hub, length := sh.leastHub()
		one := estimate.Bearing(b.Bore, b.Outer, b.Width)
		all = estimate.Sum(all, one, one, weighShaft(sh.steps, pinOr(sh.steps, reactions.Span, b.Width+2*leastGap+length), hub, length))
	}
	for _, s := range o.r.couplings {
		all = all.Plus(estimate.Coupling(s))
	}
	return all
}

// Seats gives the bearing seats of a stage's two shafts.
func (o Outline) Seats(number int) (driver, follower float64) {
	return o.mesh(number).driver.size("d_bearing"), o.mesh(number).follower.size("d_bearing")
}

// Fit is how a designed stage suits the outline.
type Fit struct {
	// Size is the stage's main size, and Least the one that it must grow to, or 0.
	Size, Least float64
	// Next is the centre distance at which the next stage's shaft clears the wheel, or 0.
	Next float64
	Room estimate.Room
}

// Fit foresees what workSteps and checkRoom will ask of a stage.
func (o Outline) Fit(stages Transmissions, number int) Fit {
	const next = 1.001
	o.r.stages = stages
	m := o.mesh(number)
	hub, length := m.follower.leastHub()
	f := Fit{Size: m.of(m.ids.size), Room: estimate.Room{Hub: length}}
	gear := m.smaller("d_f1")
	if short := pinOr(m.driver.steps, neck, m.driver.size("d_bearing")) - m.pinionRoot(gear); short > 0 {
		f.Least = f.Size * next
		if !m.is(kinematics.Worm) {
			f.Least = f.Size * max(next, 0.97*(1+short/m.sheet(gear).Find(m.ids.pinionPitch).Num))
		}
	} else if m.is(kinematics.Cylindrical) && (hub > m.of("d_f2") || (m.driver.bearings.A.Outer+m.follower.bearings.A.Outer)/2+leastGap > f.Size) {
		f.Least = f.Size * next
	}
	if after := m.follower.drives; after.is(kinematics.Cylindrical) && m.Element != kinematics.Coaxial {
		f.Next = (m.of(m.ids.wheelTip)+after.follower.size("d_shoulder"))/2 + leastGap
	}
	return f
}

func weighShaft(steps *sheet.Sheet, span, hub, hubLength float64) sheet.Estimate {
	body := steps.Find("d_shoulder").Num
	volume := estimate.Disc(body, span) + max(0, estimate.Disc(hub, hubLength)-estimate.Disc(body, hubLength))
	if end := steps.Find("d_end"); end != nil {
		volume += estimate.Disc(end.Num, steps.Find("l_end").Num) + estimate.Disc(steps.Find("d_bearing").Num, steps.Find("l_bearing").Num)
	}
	return estimate.Steel.Of(volume)
}

// Weigh estimates the shafts, bearings and couplings of a worked drive.
func Weigh(r *sheet.Result) (all sheet.Estimate) {
	for _, s := range r.Sheets {
		switch {
		case s.Find("coupling") != nil:
			all = all.Plus(estimate.Coupling(s))
		case strings.Contains(s.Prefix, ".bearing") && !strings.Contains(s.Prefix, "low.") && s.Find("D") != nil:
			// A seat past the end of the tables has no bearing, and a failed check.
			all = all.Plus(estimate.Bearing(s.Find("d").Num, s.Find("D").Num, s.Find("B").Num))
		case s.Find("d_end_req") != nil && s.Find("d_end_req").Sheet == s:
			all = all.Plus(weighShaft(s, numberOf(r, s.Prefix+reactions.Span.ID), numberOf(r, s.Prefix+hubSize.ID), numberOf(r, s.Prefix+hubLength.ID)))
		}
	}
	return all
}

// RoomOf gives the room of a stage in a worked drive.
func RoomOf(r *sheet.Result, number int) estimate.Room {
	return estimate.Room{Wall: numberOf(r, housingPrefix+"wall"), Hub: numberOf(r, kinematics.ShaftPrefix(number)+hubLength.ID)}
}

func numberOf(r *sheet.Result, id string) float64 {
	if line := r.Line(id); line != nil {
		return line.Num
	}
	return 0
}

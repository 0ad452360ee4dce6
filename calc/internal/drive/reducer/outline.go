package reducer

import (
	"pryvid/calc/internal/book"
	"pryvid/calc/internal/drive/estimate"
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/support/bearing"
	"pryvid/calc/internal/support/coupling"
	"pryvid/calc/internal/support/housing"
	"pryvid/calc/internal/support/reactions"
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
		r.sizeSteps(sh)
		sh.bearings.A = bearing.Lightest(book.Of(root), sh.sizes.Seat.Num, sh.wantsTapered())
	}
	r.workCouplings()
	return Outline{r}
}

func (o Outline) mesh(number int) *mesh { return o.r.meshes[number-o.r.Reducer[0].Number] }

func (sh *rotor) leastHub() (diameter, length float64) {
	if sh.driven == nil || sh.driven.slides() {
		return 0, 0
	}
	t := editionOf(sh.steps).wheel.On(sh.steps).Trial()
	defer t.Close()
	t.FixName("face", 0)
	return sh.steps.PinOr(hubSize, t.Exact(hubSize)), sh.steps.PinOr(hubLength, t.Exact(hubLength))
}

// Least is the least that the shafts, bearings and couplings can come to.
func (o Outline) Least() (all sheet.Estimate) {
	for _, sh := range o.r.shafts {
		b := sh.bearings.A
		hub, length := sh.leastHub()
		one := estimate.Bearing(b.Bore, b.Outer, b.Width)
		all = estimate.Sum(all, one, one, weighShaft(sh.sizes, sh.steps.PinOr(reactions.Span, b.Width+2*leastGap+length), hub, length))
	}
	for _, s := range o.r.couplings {
		all = all.Plus(weighCoupling(coupling.Made(s)))
	}
	return all
}

// Seats gives the bearing seats of a stage's two shafts.
func (o Outline) Seats(number int) (driver, follower float64) {
	return o.mesh(number).driver.sizes.Seat.Num, o.mesh(number).follower.sizes.Seat.Num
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
	o.r.stages = stages
	m := o.mesh(number)
	hub, length := m.follower.leastHub()
	f := Fit{Size: m.pair(high).Size.Num, Room: estimate.Room{Hub: length}}

	// The outline's sheets serve many stages, so each is asked on a blank one.
	shell, driver, follower := o.r.root.Part(housingPrefix, layoutChapter), o.r.part(m.driver, "", stepsChapter), o.r.part(m.follower, "", stepsChapter)
	defer sheet.Discard(shell, driver, follower)
	f.Room.Wall, _ = housing.PinnedWall(shell)
	pair := m.smaller(pinionRoot)
	short := shortOfNeck(m.offer(driver, pair, &pair.Driving), driver.PinOr(neck, m.driver.sizes.Seat.Num))
	t := m.offer(follower, m.pair(high), m.wheel()).Trial()
	defer t.Close()
	t.Fix(hubSize, hub)
	t.FixName("gap", leastGap)
	t.FixName("a_next", f.Size)
	t.FixName("here", m.driver.bearings.A.Outer)
	t.FixName("next", m.follower.bearings.A.Outer)
	if short > 0 {
		f.Least = f.Size * m.rootGrowth(short)
	} else if m.is(kinematics.Cylindrical) && (!t.Holds(hubFits) || !t.Holds(bearingsClear)) {
		f.Least = f.Size * nextSize
	}
	if after := m.follower.drives; after.is(kinematics.Cylindrical) && m.Element != kinematics.Coaxial {
		t.FixName("a_next", 0)
		t.FixName("d_next", after.follower.sizes.Shoulder.Num)
		needed, left := t.Sides(wheelClears)
		f.Next = needed - left
	}
	return f
}

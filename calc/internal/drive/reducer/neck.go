package reducer

import (
	"cmp"
	"slices"

	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// workNeck finds the diameter beside a pinion or worm, which is cut on its shaft.
func workNeck(sh *rotor, wanted *mends) {
	m, pair := sh.drives, sh.drives.smaller(pinionRoot)
	s := m.offer(sh.steps, pair, &pair.Driving)
	if m.is(kinematics.Worm) {
		s.Say(lang.T("Черв’як виконуємо як одне ціле з валом.", "The worm is of one piece with the shaft."))
	} else {
		s.Say(lang.T("Шестерню виконуємо як одне ціле з валом.", "The pinion is of one piece with the shaft."))
	}
	if shortOfNeck(s, sh.sizes.Shoulder.Num) <= 0 {
		s.Adopt(neck, sh.sizes.Shoulder)
	} else {
		s.Adopt(neck, sh.sizes.Seat).Because(neckedForCutter)
	}
	if sh.cutIn = sh.cutIn && shortOfNeck(s, s.Of(neck)) > 0; sh.cutIn {
		s = cutInPage.On(sh.steps)
		s.Say(cutIntoShaft)
	}
	check := s.Work(rootClears)
	wanted.when(check, func() bool {
		c := crowding{shortOfNeck(s, s.Of(neck)), check}
		return slices.ContainsFunc(m.reducer.rootRemedies(), func(remedy func(*mesh, crowding) bool) bool { return remedy(m, c) })
	})
}

// shortOfNeck is how far a pinion's root is below what a neck of this diameter needs.
func shortOfNeck(s *rows.Sheet, diameter float64) float64 {
	t := s.Trial()
	defer t.Close()
	t.Fix(neck, diameter)
	needed, root := t.Sides(rootClears)
	return needed - root
}

// crowding is a pinion's root that is too low for its shaft: by how many millimetres, and the check that says so.
type crowding struct {
	short float64
	asked *sheet.Line
}

// growWellUsed enlarges the stage by about one size, if a softer steel or a narrower face lets it still use its strength.
func (m *mesh) growWellUsed(c crowding) bool {
	// A soft steel would keep a far larger stage in use, and make it no cheaper.
	const mostGrowth = 1.13
	size := m.pair(high).Size.Num
	m.strongSize = cmp.Or(m.strongSize, size)
	if size *= m.rootGrowth(c.short); m.idle || size > mostGrowth*m.strongSize {
		return false
	}
	m.idle = !m.grow(stage.Need{Size: size, Asked: c.asked}, true)
	return !m.idle
}

// boreSmaller frees the input end from the size of the motor's shaft.
func (m *mesh) boreSmaller(c crowding) bool {
	sh := m.driver
	if !m.reducer.coupledToMotor(sh) || sh.boredSmaller != nil || sh.sizes.End.Supplied || sh.sizes.Seat.Supplied || sh.seat.Size > 0 {
		return false
	}
	sh.boredSmaller, sh.settled = c.asked, false
	return true
}

// cutIntoShaft lets the teeth's root lie below the shaft's surface. An overhung pinion has no shaft beyond it to run out in.
func (m *mesh) cutIntoShaft(crowding) bool {
	sh := m.driver
	if sh.cutIn || m.is(kinematics.Bevel) {
		return false
	}
	sh.cutIn, sh.settled = true, false
	return true
}

func (m *mesh) growAtAnyCost(c crowding) bool { return m.enlarge(m.rootGrowth(c.short), c.asked) }

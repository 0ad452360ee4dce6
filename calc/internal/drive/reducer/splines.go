package reducer

import (
	"cmp"

	"pryvid/calc/internal/support/spline"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

const splinePrefix = "spline."

// workSplines sizes the splines under a sliding block. The block goes on over a
// bearing's seat, and the bearings rest on the splines' ends.
func (r *reducer) workSplines(sh *rotor) {
	s := r.part(sh, splinePrefix, lang.T("Шліцьове з’єднання блока коліс", "Splines of the sliding block"))
	s.About = lang.T("{0}, шліци", "{0}, splines").With(sh.name)
	sh.splineSheet, sh.splines = s, spline.Sizes{}
	task := spline.Task{Torque: r.heaviest(sh.number), Inner: sh.sizes.Seat, Outer: sh.sizes.Shoulder, Length: r.shift.Line(blockLength), Shocks: r.Shocks}
	if !task.Listed() {
		s.Warn(splinesNotListed)
		return
	}
	s.Say(splinesBetweenBearings)
	sh.splines = spline.Work(s, task)
	s.Bind("d_hub", sh.steps.Line(hubSize))
	shaftPage.On(s).Work(hubCovers)
}

// splineDiameters are the least that they may be where the standard has no splines.
func (sh *rotor) splineDiameters() (inner, outer *sheet.Line) {
	return cmp.Or(sh.splines.Inner, sh.sizes.Seat), cmp.Or(sh.splines.Outer, sh.sizes.Shoulder)
}

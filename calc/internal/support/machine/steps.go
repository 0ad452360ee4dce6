package machine

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/support"
	"pryvid/calc/internal/support/key"
	"pryvid/calc/internal/support/shaft"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

var loadsHeading = lang.T("Навантаження на вал", "Loads on the shaft")

// design is worked in passes. A check that fails asks for a larger step, and the pass starts again.
type design struct {
	*rows.Sheet
	Task
	// asked holds what the passes so far have asked for.
	asked shaft.Task
	// stopped is set once nothing may grow.
	stopped bool
	// These are the latest pass's.
	sizes shaft.Sizes
	keys  [2]key.Sizes
}

// The largest steps that are taken unasked, in millimetres: past them there is no bearing or no key.
const (
	smallestSeat, largestSeat = 20, 110
	largestEnd, largestBody   = 100, 200
)

func (d *design) readMember() {
	d.Given(member)
	switch {
	case !hasOneHub(d):
		if line := d.Given(width); line.Num == 0 {
			sheet.Refuse(needsWidth, line)
		}
	case d.Has(width):
		if line := d.Given(width); line.Num > 0 {
			sheet.Refuse(hasNoWidth, line)
		}
	}
}

func (d *design) work() {
	support.Shocks.Tell(d.Sheet, d.Shocks)
	pushed.Tell(d.Sheet, d.Axial != nil)
	d.workLoads()
	d.asked = shaft.Task{Torque: d.Line(torque), Ends: d.Ends, Bore: d.pinnedBore(), Seat: stage.Need{Size: smallestSeat}, LongIsUsual: true}
	start, worked := d.Mark(), d.asked
	for grown := d.pass(); grown; {
		d.Rewind(start)
		if asked := d.asked; sheet.Try(func() { grown = d.pass() }) == nil {
			worked = asked
		} else {
			// A pin leaves no room for that size, so the check that asked for it stays failed.
			d.Rewind(start)
			d.asked, d.stopped = worked, true
			grown = d.pass()
		}
	}
	d.summarise()
}

// pass stops as soon as it has asked for a larger size, and reports whether it has.
func (d *design) pass() bool {
	d.workSizes()
	d.workBeam()
	return d.workBearing() || d.workKeys() || d.workSections()
}

func (d *design) workLoads() {
	d.Say(arranged)
	d.Say(noWorkedExample)
	if hasDrum(d) {
		d.Work(friction, wrap)
	} else {
		d.Say(slackChain)
	}
	d.Work(slack, tight, shaftLoad)
	switch {
	case d.Overhung == nil:
		d.Work(endLoad)
	case d.Ends != nil && d.Overhung.Num == 0 && !d.Overhung.Supplied:
		// A book that leaves the load out does so only for the reducer.
		d.Work(endLoad)
	case d.Ends != nil:
		d.Adopt(endLoad, d.Overhung).Because(fromCoupling)
	default:
		d.Adopt(endLoad, d.Overhung).Because(fromOpen)
	}
	d.Overload = support.WorkPeak(d.Sheet, d.Overload)
	if d.Axial == nil {
		d.Tell(axial, sheet.Number(0))
		return
	}
	d.Feed(axial, d.Axial)
	d.Feed(wheelSize, d.Mean)
	d.Work(couple)
}

func (d *design) workSizes() {
	d.Heading(lang.T("Розміри вала", "Sizes of the shaft"))
	shaft.Steps(d.Sheet.Sheet, d.asked)
	d.sizes = shaft.Made(d.Sheet.Sheet)
	d.Say(hubsOnBody)
	d.Work(hubLength, hubArm, overhang, span)
	d.adviseIfBroken(room)
	if !hasOneHub(d) {
		d.adviseIfBroken(hubsApart)
	}
}

func (d *design) adviseIfBroken(advice *sheet.Quantity) {
	if mark := d.Mark(); d.Work(advice).On() && d.OwnFormula(advice) == nil {
		d.Rewind(mark)
	}
}

func (d *design) workBeam() {
	d.Heading(lang.T("Реакції опор і згинальні моменти", "Reactions and bending moments"))
	d.Say(worstSide)
	d.Work(reactionA, reactionB, momentEnd, momentA, momentHub)
	if !hasOneHub(d) {
		d.Work(momentFar)
	}
	d.Figure(lang.T("Навантаження на приводний вал та епюри найбільших моментів", "The drive shaft: its loads, and the diagrams of the largest moments"), d.sketch)
}

// grow asks for the next size of a step, if a check has failed, and reports whether it can be had.
func (d *design) grow(need *stage.Need, step *sheet.Line, largest float64, failed *sheet.Line) bool {
	size := step.Num + 0.5
	if failed == nil || d.stopped || step.Supplied || size <= need.Size || size > largest {
		return false
	}
	*need = stage.Need{Size: size, Asked: failed}
	return true
}

func (d *design) growSeat(failed *sheet.Line) bool {
	return d.asked.Bore == 0 && d.grow(&d.asked.Seat, d.sizes.Seat, largestSeat, failed)
}

func (d *design) growBody(failed *sheet.Line) bool {
	return d.grow(&d.asked.Shoulder, d.sizes.Shoulder, largestBody, failed)
}

func (d *design) growEnd(failed *sheet.Line) bool {
	return d.grow(&d.asked.End, d.sizes.End, largestEnd, failed)
}

// part starts one of the shaft's further sheets, under a heading unless that is empty.
func (d *design) part(prefix string, about, heading lang.Text) *sheet.Sheet {
	s := d.Part(prefix, Chapter)
	if s.About = about; !d.About.Empty() {
		s.About = lang.Join(", ", d.About, about)
	}
	if !heading.Empty() {
		s.Heading(heading)
	}
	d.Attach(s)
	return s
}

func (d *design) summarise() {
	z := d.sizes
	lines := []*sheet.Line{z.End.Headline(), z.EndLength, z.Seat.Headline(), z.Shoulder.Headline(), d.Line(span), d.Line(designation).Headline()}
	title := lang.T("Параметри приводного вала", "Parameters of the drive shaft")
	d.part("", title, title).Table(title, func() sheet.Table { return sheet.Parameters(lines...) })
}

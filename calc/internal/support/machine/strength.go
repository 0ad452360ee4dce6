package machine

import (
	"pryvid/calc/internal/support/fatigue"
	"pryvid/calc/internal/support/key"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// workKeys reports whether a key has asked for a larger shaft.
func (d *design) workKeys() bool {
	about := lang.T("шпонка робочого органа", "the member's key")
	s := d.part("", about, lang.Capital(about))
	task := key.Task{Torque: d.Line(torque), Diameter: d.sizes.Shoulder, Hub: d.Line(hubLength), Shocks: d.Shocks}
	if d.Word(member) == sprockets {
		s.Say(twoKeys)
		s.Bind(torque.ID, task.Torque)
		task.Torque = page.On(s).Work(keyTorque)
	} else if hasDrum(d) {
		s.Say(oneKey)
	}
	if failed := d.workKey(0, d.part(hubKey, about, lang.Text{}), task); d.growBody(failed) {
		return true
	}

	about = lang.T("шпонка на кінці вала", "the end's key")
	task = key.Task{Torque: d.Line(torque), Diameter: d.sizes.End, Hub: d.sizes.Keyed, Iron: d.Cast, Shocks: d.Shocks}
	failed := d.workKey(1, d.part(endKey, about, lang.Capital(about)), task)
	if failed != nil && !d.stopped && d.asked.LongEnd == nil && !d.sizes.EndLength.Supplied {
		d.asked.LongEnd = failed
		return true
	}
	return d.grow(&d.asked.End, d.sizes.End, largestEnd, failed)
}

// workKey gives the check that fails, unless a pinned length leaves a larger shaft little use.
func (d *design) workKey(i int, s *sheet.Sheet, task key.Task) *sheet.Line {
	failed := key.Work(s, task)
	if d.keys[i] = key.Made(s); d.keys[i].Length.Supplied {
		return nil
	}
	return failed
}

// workSections reports whether a section has asked for a larger shaft.
func (d *design) workSections() bool {
	title := lang.T("Опір втомі та статична міцність", "Fatigue and static strength")
	steel := fatigue.SteelInDrive(d.part("", title, title), nil, false, d.Overload)
	check := func(prefix string, at fatigue.Section) *sheet.Line {
		return fatigue.Check(d.part(prefix, lang.T("переріз {0}", "section {0}").With(at.Name), lang.Text{}), steel, beam{d}, at)
	}
	return d.growSeat(check(sectionA, fatigue.Section{
		Notch: fatigue.PressFit, Diameter: d.sizes.Seat, Name: lang.T("під підшипником A", "under bearing A"),
	})) || d.growBody(check(sectionAtHub, fatigue.Section{
		Notch: fatigue.Keyway, X: d.Of(hubArm), Diameter: d.sizes.Shoulder, KeyWidth: d.keys[0].Width, KeyDepth: d.keys[0].Depth,
		Name: lang.T("під ближчою маточиною", "under the nearer hub"),
	}))
}

// beam gives the loads of the two sections: at A, where x is 0, and at the nearer hub.
type beam struct{ *design }

func (b beam) Bending(s *sheet.Sheet, at *sheet.Line, _, _, total *sheet.Quantity) *sheet.Line {
	if at.Num == 0 {
		return s.Feed(total, b.Line(momentA))
	}
	return s.Feed(total, b.Line(momentHub))
}

func (b beam) Twisting(s *sheet.Sheet, _ float64, q *sheet.Quantity) *sheet.Line {
	return s.Feed(q, b.Line(torque))
}

// Thrust ends at A, which holds the shaft.
func (b beam) Thrust(s *sheet.Sheet, x float64, q *sheet.Quantity) *sheet.Line {
	if x == 0 && b.Axial != nil {
		return s.Feed(q, b.Axial)
	}
	return s.State(q, sheet.Number(0))
}

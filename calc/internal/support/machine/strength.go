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
	return d.growEnd(failed)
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
	steel := fatigue.Steel(d.part("", title, title), nil, false, fatigue.Service{Overload: d.Overload, Reversing: d.Reversing})
	check := func(prefix string, moment *sheet.Quantity, thrust *sheet.Line, at fatigue.Section) *sheet.Line {
		s := d.part(prefix, lang.T("переріз {0}", "section {0}").With(at.Name), lang.Text{})
		return fatigue.Check(s, steel, cut{d.Line(moment), d.Line(torque), thrust}, at)
	}
	// The axial force goes no further than A, which holds the shaft.
	return d.growSeat(check(sectionA, momentA, d.Axial, fatigue.Section{
		Notch: fatigue.PressFit, Diameter: d.sizes.Seat, Name: lang.T("під підшипником A", "under bearing A"),
	})) || d.growBody(check(sectionAtHub, momentHub, nil, fatigue.Section{
		Notch: fatigue.Keyway, X: d.Of(hubArm), Diameter: d.sizes.Shoulder, KeyWidth: d.keys[0].Width, KeyDepth: d.keys[0].Depth,
		Name: lang.T("під ближчою маточиною", "under the nearer hub"),
	})) || d.growEnd(check(sectionAtEnd, momentEnd, d.Axial, fatigue.Section{
		Notch: fatigue.Fillet, X: d.sizes.EndLength.Num/2 - d.Of(overhang), Diameter: d.sizes.End,
		Name: lang.T("біля заплечика кінця вала", "at the shoulder of the end"),
	}))
}

// cut is a fatigue.Beam of one section, whose loads are already worked. Its thrust may be nil.
type cut struct{ moment, torque, thrust *sheet.Line }

func (c cut) Bending(s *sheet.Sheet, _ *sheet.Line, _, _, total *sheet.Quantity) *sheet.Line {
	return s.Feed(total, c.moment)
}

func (c cut) Twisting(s *sheet.Sheet, _ float64, q *sheet.Quantity) *sheet.Line {
	return s.Feed(q, c.torque)
}

func (c cut) Thrust(s *sheet.Sheet, _ float64, q *sheet.Quantity) *sheet.Line {
	if c.thrust == nil {
		return s.State(q, sheet.Number(0))
	}
	return s.Feed(q, c.thrust)
}

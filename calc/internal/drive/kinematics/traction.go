package kinematics

import (
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// GivesDiameter reports whether the load is given in a way that sizes the machine's drum or sprocket.
func GivesDiameter(in sheet.Inputs) bool {
	for _, q := range []*sheet.Quantity{pull, drum, sprocketTeeth} {
		if _, ok := in[q.ID]; ok {
			return true
		}
	}
	return false
}

// Traction gives the assignment's pull and the diameter that it acts at, each nil if there is none.
// A sprocket's diameter is worked on s, unless the first sheet has it.
func (d *Drive) Traction(s *sheet.Sheet) (force, diameter *sheet.Line, chained bool) {
	force, teeth := d.first.Line(pull), d.first.Line(sprocketTeeth)
	if teeth == nil {
		return force, d.first.Line(drum), false
	}
	if diameter = d.first.Line(sprocketSize); diameter == nil {
		s.Heading(lang.T("Тягова зірочка", "The traction sprocket"))
		s.Bind(sprocketTeeth.ID, teeth)
		s.Bind(sprocketPitch.ID, d.first.Line(sprocketPitch))
		diameter = d.worked.page.On(s).Work(sprocketSize)
	}
	return force, diameter, true
}

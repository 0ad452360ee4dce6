package reducer

import (
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/support"
	"pryvid/calc/internal/support/coupling"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// LastCoupling is the coupling that ends a drive, as the shaft beyond it needs it.
type LastCoupling struct {
	// Force loads the reducer's output end. It is nil where the coupling is not on it.
	Force *sheet.Line
	sheet *sheet.Sheet
	task  coupling.Task
	// pinned is the bore that the project sets for the driven half, or nil.
	pinned *sheet.Line
}

// CouplingAtEnd finds it among the sheets that Design gave for a layout that ends with a coupling.
func CouplingAtEnd(drive *kinematics.Drive, sheets []*sheet.Sheet) *LastCoupling {
	last := &drive.Stages[len(drive.Stages)-1]
	c, before := &LastCoupling{task: (&reducer{Drive: drive, gears: gearsOf(drive)}).couplingTask(last)}, kinematics.ShaftPrefix(last.Number-1)
	for _, s := range sheets {
		if force := support.Written(s, couplingPull); force != nil && (s.Prefix == before || s.Prefix == before+gearPrefixes[low]) {
			if c.Force == nil || force.Num > c.Force.Num {
				c.Force = force
			}
		}
		if made := coupling.Made(s); made.Name != nil && s.Prefix == last.Prefix() {
			if c.sheet = s; made.First.Role == sheet.RoleGiven {
				c.task.First = made.First.From
			}
			if made.Second.Supplied {
				c.pinned = made.Second
			}
		}
	}
	return c
}

func gearsOf(drive *kinematics.Drive) int {
	if drive.LowShafts != nil {
		return 2
	}
	return 1
}

// End gives the smallest end of at least this size that the coupling's driven half takes.
func (c *LastCoupling) End(least float64) (d float64, ok bool) {
	if c.pinned != nil {
		return c.pinned.Num, true
	}
	return coupling.End(c.sheet, c.task, least)
}

// Fit chooses the coupling again, for the end that has been designed.
func (c *LastCoupling) Fit(end *sheet.Line) {
	if c.pinned != nil {
		if end.Num != c.pinned.Num {
			sheet.Refuse(endsDisagree.With(c.pinned, end), c.pinned, end)
		}
		return
	}
	c.task.Second = end
	c.sheet.Rewind(sheet.Mark{})
	c.sheet.Heading(lang.Capital(c.sheet.About))
	coupling.Work(c.sheet, c.task)
}

var endsDisagree = lang.T("отвір півмуфти ({0}) має дорівнювати кінцю вала машини ({1})", "the half-coupling's bore ({0}) must equal the end of the machine's shaft ({1})")

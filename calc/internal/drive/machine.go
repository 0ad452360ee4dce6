package drive

import (
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/drive/reducer"
	"pryvid/calc/internal/drive/scheme"
	"pryvid/calc/internal/support/machine"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

var nothingJoins = lang.T("вал машини нічим не з’єднано з редуктором: додайте в кінець схеми муфту або відкриту передачу",
	"nothing joins the machine's shaft to the reducer: end the layout with a coupling or an open drive")

func memberOf(s *sheet.Sheet) scheme.Machine {
	switch {
	case !s.Has(machine.Switch):
		return scheme.PlainShaft
	case machine.HasDrum(s):
		return scheme.Drum
	}
	return scheme.Sprocket
}

// withMachine adds the machine's shaft, if it is asked for, to the reducer's sheets.
func (t *transmissions) withMachine(sheets []*sheet.Sheet) []*sheet.Sheet {
	if !t.root.Has(machine.Switch) {
		return sheets
	}
	last := &t.stages[len(t.stages)-1]
	if last.InReducer {
		t.root.Refuse(machine.Switch, nothingJoins)
	}
	row, lead := t.Shafts[last.Number], t.root.Part("", machine.Chapter)
	task := machine.Task{Torque: row.Torque, Omega: row.Omega, Life: t.Life, KE: t.KE, Overload: t.ShortOverload, Shocks: t.Shocks, Reversing: t.Reversing}
	task.Pull, task.Diameter, task.Chained = t.Traction(lead)
	if t.LowShafts != nil {
		// The larger torque at the higher speed covers both gears.
		task.Torque = larger(task.Torque, t.LowShafts[last.Number].Torque)
	}
	var coupled *reducer.LastCoupling
	if last.Kind == kinematics.Coupling {
		coupled = reducer.CouplingAtEnd(t.Drive, sheets)
		task.Overhung, task.Ends = coupled.Force, coupled.End
	} else {
		last.loadEnd(&task)
	}
	made := machine.Design(t.root, task)
	if t.machine = made.Sizes; coupled != nil {
		coupled.Fit(made.End)
	}
	parts := t.root.Part("", machine.Chapter)
	parts.Heading(lang.T("Перелік деталей", "Parts"))
	parts.Table(lang.T("Деталі та стандартні вироби приводного вала машини", "Parts of the machine's drive shaft"), func() sheet.Table {
		return stage.PartsTable(made.Parts)
	})
	return append(sheets, lead, made.Sheet, parts)
}

// loadEnd puts an open drive's forces, the larger of either gear, on the machine's shaft.
func (st *transmission) loadEnd(task *machine.Task) {
	for gear := range st.sheets {
		open := st.open(gear)
		task.Overhung, task.Cast = larger(task.Overhung, open.Pull), open.Cast
		if open.Gears != nil {
			task.Axial, task.Mean = larger(task.Axial, open.Gears.Driven.Axial), open.Gears.Driven.Mean
		}
	}
}

// larger takes nil as less than any line.
func larger(a, b *sheet.Line) *sheet.Line {
	if a == nil || b != nil && b.Num > a.Num {
		return b
	}
	return a
}

// Package kinematics works a machine drive's kinematics: the load, the efficiency,
// the motor, the split of the ratio, and the power, speed and torque of every shaft.
//
// The motor variants are first compared in plain numbers (variant.go,
// split.go). Only the chosen one is then written on the sheet.
package kinematics

import (
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Method works a drive as far as its shaft table. Package drive builds on it.
var Method = &sheet.Method{
	Terms:    terms,
	Parts:    parts,
	Form:     form,
	Work:     func(s *sheet.Sheet) { workKinematics(s, nil) },
	Start:    sheet.Inputs{"layout": conveyorLayout},
	Examples: examples,
}

// kinematics holds the lines that the stages' and shafts' own sheets are fed from.
type kinematics struct {
	layout
	// shafts[i] follows stages[i-1]; shafts[0] is the motor's.
	shafts []shaft
	// lowShafts are the same shafts in a gearbox's low gear, else nil.
	lowShafts []shaft
	// outSpeed is the speed that the machine needs. lowSpeed is nil without a gearbox.
	outSpeed, lowSpeed *sheet.Line
	// motorShaft is the diameter of the motor's shaft end.
	motorShaft *sheet.Line
	motor      *catalogs.Motor
	duty       duty
}

func workKinematics(s *sheet.Sheet, weak []Overload) *kinematics {
	s.Chapter = lang.T("Кінематичний і силовий розрахунок привода", "Kinematics and power of the drive")
	s.Heading(lang.T("Вихідні дані та навантаження", "Givens and load"))
	k := &kinematics{layout: readLayout(s)}
	k.workLoad(s)
	k.duty = workDuty(s)

	task := readTask(s, k, weak)
	variants, chosen := task.compare()
	k.motor = chosen.motor
	k.workEfficiency(s, chosen)
	k.workMotor(s, task, variants, chosen)
	remedy := task.ratioRemedy(s, chosen)
	k.workRatios(s, task, chosen, remedy)
	k.workShafts(s, remedy)
	return k
}

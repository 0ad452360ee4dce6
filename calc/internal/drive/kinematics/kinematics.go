// Package kinematics works a machine drive's kinematics: the load, the efficiency,
// the motor, the split of the ratio, and the power, speed and torque of every shaft.
//
// Its rows (rows.go) are worded for each shape of drive (page.go). The motor variants are
// first compared in a trial of them (variant.go, split.go), and the chosen one is then written on the sheet.
package kinematics

import (
	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/rows"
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
	Start:    sheet.Inputs{"layout": conveyorLayout, prefer.Given.ID: prefer.Usual.Value()},
	Examples: examples,
}

// kinematics holds the lines that the stages' and shafts' own sheets are fed from.
type kinematics struct {
	layout
	shape shape
	page  *page
	// shafts[i] follows stages[i-1]; shafts[0] is the motor's.
	shafts []shaft
	// lowShafts are the same shafts in a gearbox's low gear, else nil.
	lowShafts []shaft
	// outSpeed is the speed that the machine needs. lowSpeed is nil without a gearbox.
	outSpeed, lowSpeed *sheet.Line
	// motorShaft is the diameter of the motor's shaft end.
	motorShaft *sheet.Line
	motor      *catalogs.Motor
	loadCheck  *sheet.Line
	// overload is K_peak.
	overload *sheet.Line
	duty     duty
}

// begin reads the layout, and opens its page on the sheet.
func begin(s *sheet.Sheet) (*kinematics, *rows.Sheet) {
	k := &kinematics{layout: readLayout(s)}
	k.shape = readShape(s, &k.layout)
	k.page = pageFor(&k.layout, k.shape)
	return k, k.page.On(s)
}

func workKinematics(blank *sheet.Sheet, weak []Overload) *kinematics {
	blank.Chapter = lang.T("Кінематичний і силовий розрахунок привода", "Kinematics and power of the drive")
	blank.Heading(lang.T("Вихідні дані та навантаження", "Givens and load"))
	k, s := begin(blank)
	k.workLoad(s)
	k.duty = k.workDuty(s)

	task, variants, chosen := k.choose(blank, weak)
	defer task.trial.Close()
	s = k.page.On(blank)
	k.motor = chosen.motor
	k.workEfficiency(s, chosen)
	if k.byMotor {
		k.workGivenMotor(s, task, chosen)
	} else {
		k.workMotor(s, task, variants, chosen)
	}
	remedy := task.ratioRemedy(blank, chosen)
	if k.byRatios {
		k.workGivenRatios(s, remedy)
	} else {
		k.workRatios(s, task, chosen, remedy)
	}
	k.workShafts(s, remedy)
	k.workStart(s, chosen)
	k.workOverload(s, chosen)
	return k
}

package layout

import (
	"pryvid/calc/internal/drive/arrangement"
	"pryvid/calc/internal/support/coupling"
	"pryvid/calc/internal/support/shaft"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Drive is all that the drawings are made from.
type Drive struct {
	Reducer
	Housing Housing
	Outside Outside
}

// Product implements sheet.Model.
func (*Drive) Product() string { return "drive" }

// Outside is what lies outside the reducer.
type Outside struct {
	Motor Motor
	// Before lead from the motor to the reducer, and After from it to the machine.
	Before, After []Link
	// ToMotor and ToMachine are the level ways from the reducer's ends to the other shaft of an open drive.
	ToMotor, ToMachine arrangement.Vec
	// Machine is zero unless the machine's shaft is designed.
	Machine shaft.Sizes
	// Outputs are what the machine gets in each gear.
	Outputs []Output
}

// Motor is the chosen one. Shaft is its end's diameter, and Frame is nil where no catalogue has its sizes.
type Motor struct {
	Name, Power, Speed, Shaft *sheet.Line
	Frame                     *catalogs.Row
}

// Link is a Coupling, or else an Open drive, between the shafts In and Out.
type Link struct {
	Name     lang.Text
	In, Out  stage.Shaft
	Coupling *coupling.Sizes
	Open     stage.Open
}

// Output has the actual ratio and speed, in rpm, and the shaft table's torque, in N·m.
type Output struct{ Ratio, Speed, Torque float64 }

// Package stage is what a drive tells a transmission, and what it learns back.
package stage

import (
	"pryvid/calc/internal/prefer"
	"pryvid/calc/sheet"
)

// Shaft is a row of the drive's shaft table: kW, rpm, rad/s and N·m.
type Shaft struct{ Power, Speed, Omega, Torque *sheet.Line }

// LoadStep is a step of the load diagram: its shares of the nominal torque and of the time.
type LoadStep struct{ Torque, Time *sheet.Line }

// Duty is the work that a drive gives one of its stages.
type Duty struct {
	// In drives and Out is driven.
	In, Out Shaft
	Ratio   *sheet.Line
	// Life is in hours.
	Life *sheet.Line
	// Efficiency and Bearings are what the shaft table takes for the stage and for a pair of bearings.
	Efficiency, Bearings *sheet.Line
	// MuH, MuF and Peak, the highest torque share, come from the load diagram, and
	// Shifts from the life. Each is nil where the assignment does not give it.
	MuH, MuF, Peak, Shifts *sheet.Line
	Shocks                 Shocks
	// Diagram is the load diagram's steps, for a part that weighs them in its own way.
	Diagram []LoadStep
	// ShortOverload is the drive's one K_peak, for the checks at peak load.
	ShortOverload *sheet.Line
	// Reversing is true of a drive that runs both ways.
	Reversing bool
	// Pulled is true of a reducer with a chain, a belt or an open gear on a shaft's end.
	Pulled bool
	// Envelope is the diameter of the machine's drum or traction sprocket, in mm. Only the
	// last open stage has it, and it is nil where the assignment does not give it.
	Envelope *sheet.Line

	// Prefer is the drive's set of preferences.
	Prefer prefer.Set
	// Aim, unless zero, is an actual ratio that would bring the drive's output
	// speed back within its limit. Teeth and pulleys that are not pinned then
	// come as near to it as the stage's own checks allow.
	Aim float64
	// Least is the smallest main size (a centre distance, or a bevel wheel's
	// diameter) that leaves room for the shafts and bearings, and Crowded the
	// check that asked for it. A pin wins over it.
	Least   float64
	Crowded *sheet.Line
	// Span, unless zero, is a distance between the bearings over which a worm has proved too slender.
	Span float64
	// Bore, unless zero, is the diameter of the reducer's shaft end that carries the driving member.
	Bore float64
}

// Need is a least size, and the check that asked for it. A pin wins over it.
type Need struct {
	Size  float64
	Asked *sheet.Line
	// Span, unless zero, asks instead for a worm that is stiff over this length.
	Span float64
}

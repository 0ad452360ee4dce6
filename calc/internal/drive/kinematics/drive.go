package kinematics

import (
	"pryvid/calc/internal/drive/scheme"
	"pryvid/calc/internal/prefer"
	feed "pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// The kinds of stage that have a method of their own, and the coupling.
const (
	Coupling    = coupling
	Cylindrical = cylindrical
	Bevel       = bevel
	Worm        = worm
	VBelt       = "v-belt"
	FlatBelt    = "flat-belt"
	PolyVBelt   = "poly-v-belt"
	ToothedBelt = "toothed-belt"
	OpenGear    = "gear-open"
	OpenBevel   = "bevel-open"
	OpenChain   = "chain"
	ClosedChain = "chain-closed"
)

// The reducers whose pairs share a centre distance.
const (
	Gearbox = gearbox
	Coaxial = "coaxial-2"
)

// Stage lies between shafts Number−1 and Number.
type Stage struct {
	Number int
	Kind   string
	// Element is the item of the layout that the stage belongs to, and Label its name.
	Element   string
	Label     lang.Text
	InReducer bool
	// Of names the stage in the genitive: «швидкохідного ступеня».
	Of lang.Text
	// Key and ShaftKey identify the stage, and the shaft after it, whatever their numbers.
	Key, ShaftKey string
	// Ratio and LowRatio, its twin in a gearbox's low gear, are set by Work.
	Ratio, LowRatio *sheet.Line
	// Efficiency is the shaft table's, without bearings. Work sets it too.
	Efficiency *sheet.Line
}

// Prefix leads the ids of the stage.
func (st *Stage) Prefix() string { return prefix("stage", st.Number) }

// ShaftPrefix leads the ids of a shaft.
func ShaftPrefix(number int) string { return prefix("shaft", number) }

// Drive is the worked kinematics, from which every later sheet is fed.
type Drive struct {
	Stages []Stage
	// Reducer is the run of Stages that are in the reducer.
	Reducer []Stage
	// Shafts[0] is the motor's. LowShafts and LowSpeed are nil without a gearbox.
	Shafts, LowShafts  []feed.Shaft
	OutSpeed, LowSpeed *sheet.Line
	// SpeedTolerance is how far from them the drive may run, in per cent.
	SpeedTolerance *sheet.Line
	// Motor is the motor's designation, and MotorPower and MotorSpeed its rating.
	Motor, MotorPower, MotorSpeed *sheet.Line
	// MotorShaft is the diameter of the motor's shaft end.
	MotorShaft *sheet.Line
	Life       *sheet.Line
	// These are nil where the assignment has no load diagram, or no shifts.
	MuH, MuF, KE, Peak, Shifts *sheet.Line
	// ShortOverload is K_peak, for every check at peak load.
	ShortOverload *sheet.Line
	Reversing     bool
	// Member, where the machine's shaft is designed, is what the scheme shows on it.
	Member scheme.Machine
	Shocks feed.Shocks
	Prefer prefer.Set
	// SameSide is set where the reducer's two ends leave by one wall.
	SameSide bool

	// first is the sheet of the kinematics, and motor the one chosen on it.
	first *sheet.Sheet
	motor *catalogs.Motor

	worked *kinematics
}

// Stages expands the layout of inputs that may be incomplete.
func Stages(in sheet.Inputs) []Stage { return publish(expand(in[elementList.ID])) }

func publish(stages []stage) []Stage {
	published := make([]Stage, len(stages))
	for i := range stages {
		st := &stages[i]
		published[i] = Stage{
			Number: st.number, Kind: st.kind, Element: st.element.id, Label: st.element.label, InReducer: st.inReducer(), Of: st.of,
			Key: st.key(), ShaftKey: shaftKey(stages, i), Ratio: st.ratio, LowRatio: st.ratioIn(&lowGear), Efficiency: st.efficiency,
		}
	}
	return published
}

// Work fills a drive's first sheet, passing over the motors that have proved too weak.
func Work(s *sheet.Sheet, weak ...Overload) *Drive {
	k := workKinematics(s, weak)
	d := &Drive{
		Stages: publish(k.stages), Shafts: table(k.shafts), LowShafts: table(k.lowShafts), OutSpeed: k.outSpeed, LowSpeed: k.lowSpeed,
		MotorShaft: k.motorShaft, Life: k.duty.life, MuH: k.duty.contact, MuF: k.duty.bending, KE: k.duty.bearing, Shifts: s.Line(shifts),
		Peak: k.duty.peak, Shocks: k.duty.shocks, SameSide: k.sameSide, Prefer: k.prefer, first: s, motor: k.motor, worked: k,
		SpeedTolerance: s.Line(speedTolerance), ShortOverload: k.overload, Reversing: k.duty.reversing,
		Motor: s.Line(motorName), MotorPower: s.Line(motorPower), MotorSpeed: s.Line(motorSpeed),
	}
	d.Reducer = d.Stages[k.reducer[0].number-1:][:len(k.reducer)]
	return d
}

// Outline is the motor and the stages that a drive has taken.
type Outline struct {
	Stages                        []Stage
	Motor, MotorPower, MotorSpeed *sheet.Line
}

// Read gives the outline from a sheet that Work has filled.
func Read(first *sheet.Sheet) Outline {
	stages := expand(first.Line(elementList).Value)
	for i := range stages {
		st := &stages[i]
		st.ratio, st.efficiency = first.Line(st.own(stageRatio)), first.Line(st.own(stageEfficiency))
		if st.element.id == gearbox {
			st.lowRatio = first.Line(st.own(lowRatio))
		}
	}
	return Outline{Stages: publish(stages), Motor: first.Line(motorName), MotorPower: first.Line(motorPower), MotorSpeed: first.Line(motorSpeed)}
}

func table(shafts []shaft) []feed.Shaft {
	var rows []feed.Shaft
	for _, sh := range shafts {
		rows = append(rows, feed.Shaft{Power: sh.power, Speed: sh.speed, Omega: sh.omega, Torque: sh.torque})
	}
	return rows
}

// Duty is the work of a stage, in the high gear or the low one.
func (d *Drive) Duty(st *Stage, low bool) feed.Duty {
	shafts, ratio := d.Shafts, st.Ratio
	if low {
		shafts, ratio = d.LowShafts, st.LowRatio
	}
	duty := feed.Duty{
		In: shafts[st.Number-1], Out: shafts[st.Number], Ratio: ratio, Efficiency: st.Efficiency, Bearings: d.first.Line(bearingEfficiency),
		Life: d.Life, MuH: d.MuH, MuF: d.MuF, Peak: d.Peak, Shifts: d.Shifts, Shocks: d.Shocks, Prefer: d.Prefer,
		ShortOverload: d.ShortOverload, Reversing: d.Reversing, Diagram: d.worked.duty.steps,
	}
	if last := d.worked.lastOpen(); last != nil && last.number == st.Number {
		duty.Envelope = d.worked.envelope
	}
	return duty
}

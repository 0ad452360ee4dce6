// Package dynamics finds the forces in a diesel's crank mechanism from its indicator diagram, and the torque and flywheel from them.
package dynamics

import (
	"math"
	"slices"

	"pryvid/calc/internal/engine/cycle"
	"pryvid/calc/internal/engine/given"
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Method is the dynamics by themselves, after the cycle or from the student's own pressures.
var Method = &sheet.Method{
	Kind: "dynamics", Family: sheet.DieselPart, Discipline: sheet.Diesels,
	Title: lang.T("Динаміка дизеля", "Diesel's crank dynamics"),
	About: lang.T("Діаграми сил, навантаження на шийку, крутний момент і маховик", "Force diagrams, the crankpin's load, the torque and the flywheel"),
	Icon:  "M3 3v18M3 14h18M3 14c2 5 4 5 5 0s2-12 4-8s2 12 5 10s2-2 4-2",
	Terms: given.Vocabulary(cycle.Givens, cycle.Terms, Terms),
	Form: func(in sheet.Inputs) []sheet.Group {
		return append(given.RatingForm(given.Named(in), cycle.FuelUse), OwnDiagram(Pressures))
	},
	Work: alone,
	Examples: []sheet.Example{{
		Name:   lang.T("Динаміка двотактного дизеля 1500 кВт за прототипом Д40", "Dynamics of a 1500 kW two-stroke after the Д40"),
		Inputs: sheet.Inputs{"prototype": sheet.Text("Д40"), "N_e": sheet.Number(1500)},
	}},
}

// OwnDiagram is the place in a form of the field for Pressures.
func OwnDiagram(field *sheet.Quantity) sheet.Group {
	group := sheet.Fields(lang.T("Власна індикаторна діаграма", "Your own indicator diagram"), field)
	group.Folded = true
	return group
}

func alone(s *sheet.Sheet) {
	if s.Has(Pressures) {
		s.Chapter = Chapter
		given.TakeRating(s)
		Work(s, nil)
		return
	}
	s.Chapter = cycle.Chapter
	given.TakeRating(s, cycle.FuelUse)
	if worked := cycle.Work(s, 0); worked != nil {
		forces := s.Part("", Chapter)
		s.Attach(forces)
		given.Share(s, forces, Reads...)
		Work(forces, worked.Pressure)
	}
}

// Reads lists what the dynamics read from the cycle's sheet.
var Reads = slices.Concat(cycle.Givens, []*sheet.Quantity{cycle.Ambient, cycle.RodRatio, cycle.Lead, cycle.IndicatedPower})

// Result holds the curves. Forces are in MPa of piston area; of opposed pistons they are the lower one's.
type Result struct {
	// Travel, Swing, Speed and Acceleration are in mm, degrees, m/s and m/s².
	Travel, Swing, Speed, Acceleration cycle.Curve
	// Pressure is absolute; Gas and Inertia add up to P.
	Pressure, Gas, Inertia, P, N, K, T, Z cycle.Curve
	// SecondT is the T of a V's second row, and UpperT of the upper of opposed pistons. Each is nil in other engines.
	SecondT, UpperT cycle.Curve
	// PinT, PinZ and Q load the crankpin.
	PinT, PinZ, Q cycle.Curve
	// Torque is the whole engine's, in kN·m, and TorqueScale the torque of 1 MPa.
	Torque      cycle.Curve
	TorqueScale float64
	// Interval is the angle between firings in a row. Throw i+1 fires Places[i] intervals after the first to fire.
	Interval float64
	Places   []int
	// ExcessWork is W, in kJ.
	ExcessWork float64
}

type dynamics struct {
	*rows.Sheet
	Result
	sweep        sweep
	vee, opposed bool
}

// Work writes the dynamics on a sheet that has the cycle's Givens and, if a cycle was worked, all that Reads lists.
// The student's own table goes before the cycle's pressures.
func Work(blank *sheet.Sheet, pressures cycle.Curve) *Result {
	d := &dynamics{Sheet: page().On(blank), vee: blank.Line(given.Vee).On(), opposed: blank.Line(given.Opposed).On()}
	if d.opposed {
		d.Sheet = opposedPage().On(blank)
	}
	given.Blamed(blank, Terms, func() {
		if d.Pressure = pressures; d.Has(Pressures) {
			d.Heading(lang.T("Тиск газів", "Gas pressure"))
			d.Pressure = d.ownPressures()
		}
		d.writeMotion()
		d.motionFigure()
		d.writeForces()
		d.forceFigures()
		d.writeCrankpin()
		d.crankpinFigures()
		d.writeTorque()
		d.torqueFigure()
		d.writeFlywheel()
	})
	return &d.Result
}

func (d *dynamics) curve() cycle.Curve { return make(cycle.Curve, len(d.Pressure)) }

func (d *dynamics) state(q *sheet.Quantity, v float64) *sheet.Line {
	return d.State(q, sheet.Number(v))
}

func (d *dynamics) writeMotion() {
	d.Heading(lang.T("Кінематика поршня", "Motion of the piston"))
	if d.Line(cycle.RodRatio) == nil {
		cycle.WriteCrank(d.Sheet.Sheet, 0)
	}
	d.Work(radius, angularSpeed, pinAccel)
	d.Say(byRows)
	if d.Work(angle); d.opposed {
		d.Work(lowerAngle)
	}
	d.Work(swing, travel, speed, acceleration)
	d.Table(lang.T("Переміщення, швидкість і прискорення поршня", "Travel, speed and acceleration of the piston"), func() sheet.Table {
		return cycle.Tabulate(cycle.Every(15, 0, 360), column(travel, 1, d.Travel), column(swing, 2, d.Swing), column(speed, 2, d.Speed), column(acceleration, 0, d.Acceleration))
	})
}

func column(q *sheet.Quantity, decimals int, curve cycle.Curve) cycle.Column {
	return cycle.Column{Symbol: q.Symbol, Unit: q.Unit, Decimals: decimals, Curve: curve}
}

// forces makes columns whose unit the caption gives, so that many fit a page.
func forces(traces ...trace) (columns []cycle.Column) {
	for _, tr := range traces {
		columns = append(columns, cycle.Column{Symbol: tr.q.Symbol, Unit: unit.None, Decimals: 3, Curve: *tr.curve})
	}
	return columns
}

func (d *dynamics) writeMasses() {
	piston := d.Work(area).Num / 1e6
	if d.Line(PistonMass) == nil {
		if line := d.Work(PistonMass); given.EngineIn(d.Sheet) == "" {
			line.Between(550*piston, 1150*piston)
		}
	}
	d.Work(rodMass).Between(700*piston, 1500*piston)
	d.Work(rodShare, reciprocating)
	if under, ambient := d.Work(underPiston), d.Line(cycle.Ambient); ambient != nil && !under.Own() {
		rows.Prefer(under, catalogs.Reading{Value: ambient.Num}, lang.Text{})
	}
}

func (d *dynamics) writeForces() {
	d.Heading(lang.T("Сили в механізмі одного циліндра", "Forces in one cylinder's mechanism"))
	d.Say(signs)
	d.writeMasses()
	d.state(pressure, d.Pressure.At(d.Of(angle)))
	d.Work(gas, inertia, total, side, alongRod, tangent, radial)

	d.sweep = sweep{d.Line(angle): turn, d.Line(pressure): d.Pressure}
	cylinder := []trace{{gas, &d.Gas}, {inertia, &d.Inertia}, {total, &d.P}, {side, &d.N}, {alongRod, &d.K}, {tangent, &d.T}, {radial, &d.Z}}
	d.follow(d.sweep, trace{swing, &d.Swing}, trace{travel, &d.Travel}, trace{speed, &d.Speed}, trace{acceleration, &d.Acceleration})
	d.follow(d.sweep, cylinder...)
	if lead := d.Line(cycle.Lead); d.opposed {
		d.follow(sweep{d.Line(angle): turn, d.Line(pressure): d.Pressure, lead: {-lead.Num}}, trace{tangent, &d.UpperT})
	}
	d.Table(lang.T("Питомі сили в механізмі (у МПа)", "Specific forces in the mechanism (in MPa)"), func() sheet.Table {
		return cycle.Tabulate(d.T.Angles(d.T.Highest(), d.T.Lowest(), d.N.Farthest(), d.K.Highest()), forces(cylinder...)...)
	})
	if d.Has(Pressures) && d.T.Mean() <= 0 {
		d.Refuse(Pressures, noWork)
	}
	d.state(MostTangent, slices.Max(d.T)).Headline()
	d.state(LeastTangent, slices.Min(d.T))
	d.state(SideForce, math.Abs(d.N.Row(d.N.Farthest())))
	d.state(RodForce, slices.Max(d.K)).Headline()
}

func (d *dynamics) writeCrankpin() {
	d.Heading(lang.T("Сили на шатунній шийці", "Forces on the crankpin"))
	shown := []trace{{tangent, &d.T}}
	if d.vee {
		d.Say(plainRods)
		delay := d.Work(veeAngle, shift).Num
		d.SecondT = d.curve()
		secondZ := d.curve()
		d.SecondT.AddDelayed(d.T, delay)
		secondZ.AddDelayed(d.Z, delay)
		d.sweep[d.state(otherTangent, d.SecondT.At(d.Of(angle)))] = d.SecondT
		d.sweep[d.state(otherRadial, secondZ.At(d.Of(angle)))] = secondZ
		shown = append(shown, trace{otherTangent, &d.SecondT}, trace{pinTangent, &d.PinT})
	}
	d.Work(centrifugal, pinTangent, pinRadial, pinLoad)
	d.follow(d.sweep, trace{pinTangent, &d.PinT}, trace{pinRadial, &d.PinZ}, trace{pinLoad, &d.Q})
	d.Table(lang.T("Питомі сили на шатунній шийці (у МПа)", "Specific forces on the crankpin (in MPa)"), func() sheet.Table {
		return cycle.Tabulate(d.Q.Angles(d.Q.Highest()), append(forces(shown...), forces(trace{pinRadial, &d.PinZ}, trace{pinLoad, &d.Q})...)...)
	})
	d.state(mostLoad, slices.Max(d.Q))
	d.state(meanLoad, d.Q.Mean())
}

func (d *dynamics) writeTorque() {
	d.Heading(lang.T("Сумарна тангенціальна сила й крутний момент", "Total tangential force and torque"))
	d.Places = d.writeOrder()
	d.Interval, d.TorqueScale = d.Of(interval), d.Work(torqueScale).Num
	sum, running := d.curve(), 0.0
	for _, place := range d.Places {
		sum.AddDelayed(d.PinT, float64(place)*d.Interval)
		for _, v := range sum {
			running = max(running, math.Abs(v))
		}
	}
	if !d.opposed {
		d.Say(summed)
	} else {
		d.Say(lang.Join(" ", summed, withUpper))
		for _, place := range d.Places {
			sum.AddDelayed(d.UpperT, float64(place)*d.Interval)
		}
	}
	d.Torque = d.curve()
	for i, v := range sum {
		d.Torque[i] = v * d.TorqueScale
	}
	d.Table(lang.T("Сумарна тангенціальна сила й момент між двома спалахами", "Total tangential force and torque between two firings"), func() sheet.Table {
		within := func(angle int) int { return int(math.Round(math.Mod(float64(angle+len(sum)), d.Interval))) }
		return cycle.Tabulate(cycle.Every(5, 0, int(d.Interval), within(sum.Highest()), within(sum.Lowest())),
			cycle.Column{Symbol: "ΣT", Unit: unit.MPa, Decimals: 3, Curve: sum}, cycle.Column{Symbol: "M", Unit: unit.KNM, Decimals: 2, Curve: d.Torque})
	})
	d.state(journal, running*d.TorqueScale)
	d.state(mostTorque, slices.Max(d.Torque))
	d.state(leastTorque, slices.Min(d.Torque))
	d.state(meanTorque, d.Torque.Mean()).Headline()
	if d.Work(torquePower); !d.Has(Pressures) {
		d.Work(torqueAdvice)
	}
	if d.opposed {
		d.state(lowerShare, d.T.Mean()/(d.T.Mean()+d.UpperT.Mean()))
	}
}

// surplus is the running ∫(M − M_mean)·dφ by trapezoids, at the end of each degree.
func surplus(torque cycle.Curve) []float64 {
	work, sum, mean := make([]float64, len(torque)), 0.0, torque.Mean()
	for i := range torque {
		sum += ((torque[i]+torque[(i+1)%len(torque)])/2 - mean) * math.Pi / 180
		work[i] = sum
	}
	return work
}

func (d *dynamics) writeFlywheel() {
	d.Heading(lang.T("Рівномірність обертання", "Steadiness of running"))
	work := surplus(d.Torque)
	d.ExcessWork = d.state(excessWork, slices.Max(work)-slices.Min(work)).Num
	d.Work(allowedSwing, wheelNeeded, wheel, speedSwing, steadyCheck)
	d.Work(rim).Between(2*d.Of(given.Stroke), 4*d.Of(given.Stroke))
	d.Work(rimMass)
	d.Gist = gist.With(d.Line(meanTorque).Amount(), d.Line(wheel).Amount(), d.Line(speedSwing).Amount())
}

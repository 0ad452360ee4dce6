package kinematics

import (
	"math"
	"strconv"

	"pryvid/calc/internal/rows"
	feed "pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func givens(s *rows.Sheet, quantities ...*sheet.Quantity) {
	for _, q := range quantities {
		if s.Has(q) {
			s.Given(q)
		}
	}
}

// workLoad finds the power and speed of the machine's shaft, however they were given.
func (k *kinematics) workLoad(s *rows.Sheet) {
	givens(s, pull, beltSpeed, drum, sprocketTeeth, sprocketPitch, outPower, outTorque, outSpeed, outOmega, lowBeltSpeed, lowOutSpeed)
	s.Given(speedTolerance)
	if k.byMotor {
		s.Say(noLoadGiven)
	}
	if s.Has(pull) {
		s.Work(outPower)
	}
	if s.HasAny(drum, sprocketTeeth, outOmega) {
		s.Work(outSpeed)
	}
	if !s.Has(outOmega) && !k.byRatios {
		s.Work(outOmega)
	}
	if s.Has(outTorque) {
		s.Work(outPower)
	}
	k.outSpeed, k.lowSpeed = s.Line(outSpeed), workLowSpeed(s, k.twoSpeed())
	if k.likes.even && k.lastOpen() != nil {
		if k.envelope = s.Line(drum); s.Has(sprocketTeeth) {
			k.envelope = s.Work(sprocketSize)
		}
	}
}

func workLowSpeed(s *rows.Sheet, twoSpeed bool) *sheet.Line {
	low, high := s.Line(lowBeltSpeed), s.Line(beltSpeed)
	if low == nil {
		low, high = s.Line(lowOutSpeed), s.Line(outSpeed)
	}
	switch {
	case low == nil:
		return nil
	case !twoSpeed:
		sheet.Refuse(lowSpeedNeedsGearbox, low)
	case high == nil:
		sheet.Refuse(lowSpeedAsShaftSpeed, low)
	case low.Num >= high.Num:
		sheet.Refuse(lowSpeedNotLower.With(low, high), low, high)
	case low.Q == lowBeltSpeed:
		return s.Work(lowOutSpeed)
	}
	return low
}

// duty is how long and how hard the drive works.
type duty struct {
	life *sheet.Line
	// These are mu_H, mu_F, K_E and the highest torque share, and nil without a load diagram.
	contact, bending, bearing, peak *sheet.Line
	shocks                          feed.Shocks
	reversing                       bool
	steps                           []feed.LoadStep
}

func (k *kinematics) workDuty(s *rows.Sheet) duty {
	s.Heading(lang.T("Ресурс і режим навантаження", "Service life and duty"))
	d := duty{life: workLife(s)}
	if s.Has(shocks) {
		d.shocks = feed.Shocks(s.Given(shocks).Text)
	}
	d.reversing = s.Has(reversing) && s.Given(reversing).On()
	if !s.Has(loadSteps) {
		s.Say(feed.NoDiagram)
		return d
	}
	d.steps, d.peak = workLoadSteps(s)
	d.contact = s.Work(contactDuty)
	d.bending = s.Work(bendingDuty)
	d.bearing = s.Work(bearingDuty)
	if k.shape.equivalent {
		s.Bind("k_top", d.peak)
		s.Work(powerDuty)
	}
	return d
}

func workLife(s *rows.Sheet) *sheet.Line {
	if !s.Has(years) {
		return s.Given(life)
	}
	s.Given(years)
	if s.Has(dayUse) {
		s.Given(yearUse)
		s.Given(dayUse)
		hours := s.Work(life)
		s.Work(dayHours)
		s.Say(shiftsByHours)
		s.Work(dayShifts)
		return hours
	}
	count := s.Given(shifts)
	s.Work(days)
	if length := s.Work(shiftHours); count.Num*length.Num > 24 {
		sheet.Refuse(shiftsOverADay.With(count, length), length, count)
	}
	return s.Work(life)
}

// cycleOf gives what a diagram's times are divided by: 1 for shares, and their sum for durations.
func cycleOf(diagram *sheet.Line) float64 {
	// Assignments often add a start of 0.003 of the time on top of the whole.
	const slack = 0.0051
	total, least := 0.0, math.Inf(1)
	for _, row := range diagram.Items() {
		time := loadSteps.Cell(row, 1).Num
		total, least = total+time, min(least, time)
	}
	if math.Abs(total-1) <= slack {
		return 1
	}
	if least < 1 {
		sheet.Refuse(timeSharesNotWhole.With(lang.Num(total)), diagram)
	}
	return total
}

// workLoadSteps puts the diagram's shares on the sheet as k1, t1, k2… and gives the highest torque share.
func workLoadSteps(s *rows.Sheet) (steps []feed.LoadStep, peak *sheet.Line) {
	diagram := s.Given(loadSteps)
	cycle := cycleOf(diagram)
	if cycle != 1 {
		s.Say(timesAreDurations.With(lang.Num(cycle)))
	}
	table := sheet.Table{Head: []lang.Phrase{lang.T("Ділянка", "Step"), lang.T("Частка моменту $k$", "Torque share $k$"), lang.T("Частка часу $τ$", "Time share $τ$")}}
	for i, row := range diagram.Items() {
		of := lang.T("на ділянці {0}", "in step {0}")
		torque := s.State(numbered(copyKey{q: torqueShare, number: i + 1}, "step", of), loadSteps.Cell(row, 0)).InTable()
		time := s.State(numbered(copyKey{q: timeShare, number: i + 1}, "step", of), sheet.Number(loadSteps.Cell(row, 1).Num/cycle)).InTable()
		s.Bind("k"+strconv.Itoa(i+1), torque)
		s.Bind("t"+strconv.Itoa(i+1), time)
		steps = append(steps, feed.LoadStep{Torque: torque, Time: time})
		if peak == nil || torque.Num > peak.Num {
			peak = torque
		}
		table.Rows = append(table.Rows, []lang.Phrase{lang.Exact(i + 1), torque.Cell(), time.Cell()})
	}
	if peak.Num < 0.01 {
		sheet.Refuse(noTorque, diagram)
	}
	s.Table(lang.T("Графік навантаження", "Load diagram"), func() sheet.Table { return table })
	return steps, peak
}

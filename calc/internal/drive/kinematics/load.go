package kinematics

import (
	"math"
	"strconv"
	"strings"

	feed "pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func givens(s *sheet.Sheet, quantities ...*sheet.Quantity) {
	for _, q := range quantities {
		if s.Has(q) {
			s.Given(q)
		}
	}
}

// workLoad finds the power and speed of the machine's shaft, however they were given.
func (k *kinematics) workLoad(s *sheet.Sheet) {
	givens(s, pull, beltSpeed, drum, sprocketTeeth, sprocketPitch, outPower, outSpeed, outOmega, lowBeltSpeed, lowOutSpeed)
	if s.Has(pull) {
		s.Step(outPower, "F*V/1000")
	}
	switch {
	case s.Has(drum):
		s.Step(outSpeed, "60000*V/(pi*D)")
	case s.Has(sprocketTeeth):
		s.Step(outSpeed, "60000*V/(z_sprocket*t_sprocket)")
	case s.Has(outOmega):
		s.Step(outSpeed, "30*omega_out/pi")
	}
	if !s.Has(outOmega) {
		s.Step(outOmega, "pi*n_out/30")
	}
	k.outSpeed, k.lowSpeed = s.Line(outSpeed), workLowSpeed(s, k.twoSpeed())
}

func workLowSpeed(s *sheet.Sheet, twoSpeed bool) *sheet.Line {
	low, high := s.Line(lowBeltSpeed), s.Line(beltSpeed)
	if low == nil {
		low, high = s.Line(lowOutSpeed), s.Line(outSpeed)
	}
	switch {
	case low == nil:
		return nil
	case !twoSpeed:
		sheet.Refuse(lang.T("друга швидкість можлива лише з двошвидкісною коробкою передач. Приберіть це значення або поставте коробку замість редуктора",
			"a second speed needs the two-speed gearbox (gearbox-2). Remove the value, or put the gearbox in the reducer's place"), low)
	case high == nil:
		sheet.Refuse(lang.T("навантаження задано потужністю, тож другу швидкість задайте лише частотою обертання",
			"the load is given as a power, so give the second speed as n_low alone"), low)
	case low.Num >= high.Num:
		sheet.Refuse(lang.T("друга швидкість {0} має бути меншою за основну {1}", "the second speed {0} must be below the main one, {1}").With(low, high), low, high)
	case low.Q == lowBeltSpeed:
		return s.Step(lowOutSpeed, "n_out*V_low/V")
	}
	return low
}

// duty is how long and how hard the drive works.
type duty struct {
	life *sheet.Line
	// These are mu_H, mu_F, K_E and the highest torque share, and nil without a load diagram.
	contact, bending, bearing, peak *sheet.Line
	shocks                          feed.Shocks
}

func workDuty(s *sheet.Sheet) duty {
	s.Heading(lang.T("Ресурс і режим навантаження", "Service life and duty"))
	d := duty{life: workLife(s)}
	if s.Has(shocks) {
		d.shocks = feed.Shocks(s.Given(shocks).Text)
	}
	if !s.Has(loadSteps) {
		s.Say(feed.NoDiagram)
		return d
	}
	steps, peak := workLoadSteps(s)
	d.peak = peak
	d.contact = s.Step(contactDuty, dutySum(steps, "3"))
	d.bending = s.Step(bendingDuty, dutySum(steps, "6"))
	d.bearing = s.Step(bearingDuty, "cbrt(mu_H)")
	return d
}

func workLife(s *sheet.Sheet) *sheet.Line {
	if !s.Has(years) {
		return s.Given(life)
	}
	givens(s, years, yearUse, dayUse)
	if s.Has(yearUse) {
		hours := s.Step(life, "years*365*K_year*24*K_day")
		s.Step(dayHours, "24*K_day")
		s.Say(lang.T("Робота до 8 год на добу відповідає одній зміні, до 16 год — двом, довша — трьом.", "Up to 8 h a day is one shift, up to 16 h two, and more is three."))
		s.Step(dayShifts, "when(hours_day <= 8, 1, when(hours_day <= 16, 2, 3))")
		return hours
	}
	count := s.Given(shifts)
	s.Assume(days, 250)
	if length := s.Assume(shiftHours, 7); count.Num*length.Num > 24 {
		sheet.Refuse(lang.T("зміни не вміщуються в добу: {0}, {1}", "the shifts do not fit in a day: {0}, {1}").With(count, length), length, count)
	}
	return s.Step(life, "years*days*shift_hours*shifts")
}

// workLoadSteps puts the diagram's shares on the sheet as k1, t1, k2… and gives the number of steps and the highest torque share.
func workLoadSteps(s *sheet.Sheet) (count int, peak *sheet.Line) {
	// Assignments often add a start of 0.003 of the time on top of the whole.
	const slack = 0.0051
	diagram := s.Given(loadSteps)
	table := sheet.Table{Head: []lang.Phrase{lang.T("Ділянка", "Step"), lang.T("Частка моменту $k$", "Torque share $k$"), lang.T("Частка часу $τ$", "Time share $τ$")}}
	var total float64
	for i, row := range diagram.Items() {
		of := lang.T("на ділянці {0}", "in step {0}")
		torque := s.State(numbered(torqueShare, "step", i+1, of), loadSteps.Cell(row, 0)).InTable()
		time := s.State(numbered(timeShare, "step", i+1, of), loadSteps.Cell(row, 1)).InTable()
		s.Bind("k"+strconv.Itoa(i+1), torque)
		s.Bind("t"+strconv.Itoa(i+1), time)
		if total += time.Num; peak == nil || torque.Num > peak.Num {
			peak = torque
		}
		table.Rows = append(table.Rows, []lang.Phrase{lang.Exact(i + 1), torque.Cell(), time.Cell()})
	}
	if math.Abs(total-1) > slack {
		sheet.Refuse(lang.T("сума часток часу має дорівнювати 1, а вона становить {0}", "the time shares must sum to 1, but they sum to {0}").With(lang.Num(total)), diagram)
	}
	if peak.Num < 0.01 {
		sheet.Refuse(lang.T("хоча б одна частка моменту має бути не меншою за 0,01", "at least one torque share must be 0.01 or more"), diagram)
	}
	s.Table(lang.T("Графік навантаження", "Load diagram"), func() sheet.Table { return table })
	return len(table.Rows), peak
}

func dutySum(steps int, power string) string {
	addends := make([]string, steps)
	for i := range addends {
		n := strconv.Itoa(i + 1)
		addends[i] = "k" + n + "^" + power + "*t" + n
	}
	return strings.Join(addends, " + ")
}

package worm

import (
	"cmp"
	"math"

	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

const (
	fewestTeeth = 28
	usualPeak   = 2
)

// task is what the search needs to know: the givens and the pins.
type task struct {
	power, omega, ratio float64
	constant            bool
	aim, least          float64
	// drive is zero for a gear worked by itself.
	drive stage.Duty
	steel *steel
	pins  pins

	// z1 is settled. The search starts from z2 and q, and holds z2 if it is aimed.
	z1, z2, q float64
	aimed     bool
	// set is the row of catalogs.WormSets for this ratio, or nil.
	set *catalogs.Row
}

// pins are zero where the student has left the choice to the product.
type pins struct {
	rim                                       string
	z2, q, distance, module, width            float64
	ultimate, yield, wear, allowedH, allowedF float64
	etaGuess, initialLoad, friction, form     float64
	peak, limitH, limitF                      float64
}

func readTask(s *sheet.Sheet, duty stage.Duty) task {
	input := func(q *sheet.Quantity) sheet.Value {
		v, _ := s.Input(q)
		return v
	}
	t := task{
		power: s.Of(power), omega: s.Of(omega), ratio: s.Of(ratio), constant: s.Line(loadKind).Text == "constant",
		drive: duty, aim: duty.Aim, least: duty.Least, steel: steelByID(cmp.Or(input(steelChoice).Text, usualSteel)),
		pins: pins{
			rim: input(rimChoice).Text,
			z2:  input(teeth).Num, q: input(factor).Num, distance: input(distance).Num, module: input(module).Num, width: input(width).Num,
			ultimate: input(ultimate).Num, yield: input(yield).Num, wear: input(wear).Num, allowedH: input(allowedH).Num, allowedF: input(allowedF).Num,
			etaGuess: input(etaGuess).Num, initialLoad: input(initialLoad).Num, friction: input(friction).Num, form: input(form).Num,
			peak: input(peak).Num, limitH: input(limitH).Num, limitF: input(limitF).Num,
		},
	}
	t.z1 = cmp.Or(input(starts).Num, t.usualStarts())
	rows := catalogs.WormSets.Rows()
	for i := range rows {
		if rows[i].Num("u") == t.ratio && rows[i].Num("z1") == t.z1 {
			t.set = &rows[i]
		}
	}
	t.startFrom(cmp.Or(t.pins.z2, t.usualTeeth()))
	return t
}

func (t *task) usualStarts() float64 {
	if t.pins.z2 != 0 {
		return math.Exp2(min(max(math.Round(math.Log2(t.pins.z2/t.ratio)), 0), 2))
	}
	switch {
	case t.ratio <= 14:
		return 4
	case t.ratio <= 30:
		return 2
	}
	return 1
}

func (t *task) usualTeeth() float64 {
	z2 := max(math.Round(t.ratio*t.z1), teeth.Min)
	if z2 < fewestTeeth && t.allows(fewestTeeth) {
		return fewestTeeth
	}
	return z2
}

// startFrom sets the teeth, and the diameter factor that goes with them. The
// rule z2/4 gives every q of catalogs.WormSets too.
func (t *task) startFrom(z2 float64) {
	t.z2, t.q = z2, cmp.Or(t.pins.q, catalogs.WormDiameterFactors.Nearest(z2/4).Value)
}

// allows reports whether so many teeth pass the checks of the ratio and of undercut.
func (t *task) allows(z2 float64) bool {
	return z2 >= fewestTeeth && math.Abs(z2/t.z1-t.ratio)/t.ratio <= 0.04
}

// aimedTeeth is the allowed number of teeth that comes nearest to the aim.
func (t *task) aimedTeeth() float64 {
	z2, want := t.z2, math.Round(t.aim*t.z1)
	for step := math.Copysign(1, want-z2); z2 != want && t.allows(z2+step); {
		z2 += step
	}
	return z2
}

// inDrive is true where the shaft table gives the wheel's torque.
func (t *task) inDrive() bool { return t.drive.Out.Torque != nil }

// sizingTorque is T2_0.
func (t *task) sizingTorque() float64 {
	if t.inDrive() && t.pins.etaGuess == 0 {
		return t.drive.Out.Torque.Num
	}
	guess, _, _ := t.efficiencyGuess()
	return 1000 * t.power * t.ratio * cmp.Or(t.pins.etaGuess, guess) / t.omega
}

// efficiencyGuess gives the usual efficiency for the number of starts, and its range.
func (t *task) efficiencyGuess() (usual, low, high float64) {
	switch t.z1 {
	case 1:
		return 0.72, 0.70, 0.75
	case 2:
		return 0.8, 0.75, 0.82
	}
	return 0.9, 0.87, 0.92
}

package sheet

import (
	"math"
	"slices"
	"strconv"

	"pryvid/calc/formula"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// The longest figures that are shown whole: one that was typed, and a pick such as 15.875.
const (
	typedDigits  = 7
	pickedDigits = 5
)

// digits shows a figure whole if it has no more than longest digits, and rounds any other.
func (q *Quantity) digits(v float64, longest int) int {
	if longest > q.Digits && math.Abs(lang.Round(v, longest)-v) <= 1e-12*math.Abs(v) {
		return longest
	}
	return q.Digits
}

func (l *Line) digits() int {
	switch origin := l.Origin(); {
	case origin.Supplied:
		return l.Q.digits(l.Num, typedDigits)
	case origin.Role != RoleStep && !origin.estimated():
		return l.Q.digits(l.Num, pickedDigits)
	}
	return l.Q.Digits
}

// estimated is true of a pick that is its formula's result as it stands, or lies between a table's figures.
func (l *Line) estimated() bool {
	p := l.Pick
	if p == nil {
		return false
	}
	if l.Formula != nil {
		return p.Round == nil && p.Exact == l.Num && len(l.Args) > 0
	}
	return p.Reading.Row != nil && l.Q.Unit == unit.None
}

// resultDigits shows a pick that keeps its formula's result as that pick is shown.
func (l *Line) resultDigits() int {
	if l.Pick != nil && l.Pick.Exact == l.Num {
		return l.digits()
	}
	return l.Q.Digits
}

type shown struct {
	value  float64
	digits int
}

func (s shown) Spans(l lang.Lang) []lang.Span {
	return []lang.Span{{Text: lang.Number(s.value, s.digits, l)}}
}

const secondsInDegree = 3600

// sexagesimal writes an angle as 12°34′41″.
func sexagesimal(degrees float64) string {
	seconds := int(math.Round(math.Abs(degrees) * secondsInDegree))
	text := strconv.Itoa(seconds/secondsInDegree) + "°"
	if seconds%secondsInDegree != 0 {
		twoDigits := func(n int) string { return strconv.Itoa(100 + n%60)[1:] }
		text += twoDigits(seconds/60) + "′" + twoDigits(seconds) + "″"
	}
	if degrees < 0 {
		return "−" + text
	}
	return text
}

// printed is a value of q as it stands in a formula, with extra digits beyond its usual ones.
type printed struct {
	q             *Quantity
	value         float64
	digits, extra int
}

func (p printed) inSeconds() bool { return p.q.Seconds && p.extra == 0 }

// read is the value that a reader takes from the page.
func (p printed) read() float64 {
	if p.inSeconds() {
		return math.Round(p.value*secondsInDegree) / secondsInDegree
	}
	return lang.Round(p.value, p.digits+p.extra)
}

// step is what one unit of the last figure is worth.
func (p printed) step() float64 {
	const slack = 1 + 1e-9
	switch {
	case p.inSeconds():
		return slack / secondsInDegree
	case p.read() == 0:
		return 1e-9
	}
	return slack * math.Pow10(int(math.Floor(math.Log10(math.Abs(p.read()))))-p.q.Digits+1)
}

func (p printed) box(in lang.Lang) formula.Box {
	if p.inSeconds() {
		return formula.Box{Kind: formula.Number, Text: sexagesimal(p.value)}
	}
	number := formula.NumberBox(p.value, p.digits+p.extra, in)
	if p.q.Unit == unit.Degree && number.Kind == formula.Number {
		number.Text += "°"
	}
	return number
}

func (l *Line) printedResult() printed {
	return printed{q: l.Q, value: l.Computed(), digits: l.resultDigits()}
}

// printedArgs gives each operand as it is printed everywhere else. Where a student with a calculator
// would then miss the printed result, the operands that are most to blame get more digits.
func (l *Line) printedArgs(operands []formula.Operand) []printed {
	const mostExtra = 8
	args, read := make([]printed, len(l.Args)), slices.Clone(operands)
	for i, arg := range l.Args {
		args[i] = printed{q: arg.Q, value: arg.Num, digits: arg.digits()}
		read[i].Num = args[i].read()
	}
	result := l.printedResult()
	want, step := result.read(), result.step()
	if l.Judges() {
		step = 0.5
	}
	miss := func() float64 { return math.Abs(l.Formula.Eval(read) - want) }
	for !(miss() <= step) {
		blamed, worst := -1, -1.0
		for i, arg := range args {
			if arg.extra == mostExtra || read[i].Num == arg.value {
				continue
			}
			if blame := l.blame(operands, i, read[i].Num); !(blame <= worst) {
				blamed, worst = i, blame
			}
		}
		if blamed < 0 {
			break
		}
		args[blamed].extra++
		read[blamed].Num = args[blamed].read()
	}
	return args
}

// blame is how far the rounding of one operand moves the result, or either side of a condition.
func (l *Line) blame(operands []formula.Operand, i int, rounded float64) float64 {
	result := l.Formula.Eval
	if l.Judges() {
		result = func(in []formula.Operand) float64 { load, limit := l.Formula.Sides(in); return load - limit }
	}
	moved := slices.Clone(operands)
	moved[i].Num = rounded
	return math.Abs(result(moved) - result(operands))
}

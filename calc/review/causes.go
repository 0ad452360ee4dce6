package review

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"pryvid/calc/formula"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

const (
	// A formula has many ways to be misread, so one must fit more closely than a right answer need.
	closeFit = 0.005
	// coarsest is the roughest rounding of a figure that any cause is offered for.
	coarsest  = 0.03
	perRadian = 30 / math.Pi
	zeroC     = 273
)

// detective tries the usual slips on one wrong figure.
type detective struct {
	result *sheet.Result
	line   *sheet.Line
	claim  claim
	replay replay
	// own is what the student's figures give, and operands are those figures.
	own      float64
	operands []formula.Operand
	// causes holds one cause of each kind that fits.
	kinds  []string
	causes []lang.Text
}

// explain names the slip that gives the figure. Where more than two would, it says nothing.
func explain(result *sheet.Result, line *sheet.Line, c claim, r replay) lang.Text {
	if c.rounding > coarsest*math.Abs(c.Num) && !oneDigitTimesTen(c.Num, r.worked(line)) {
		return lang.Text{}
	}
	d := detective{result: result, line: line, claim: c, replay: r, own: r.worked(line)}
	d.tryResult()
	if line.Formula != nil && !line.Supplied && (line.Pick == nil || line.Pick.Round == nil) {
		d.operands = r.operands(line)
		line.Formula.Misread(d.operands, d.tryMisreading)
		for i, arg := range line.Args {
			d.tryUnits(i, arg)
			d.tryOtherShaft(i, arg)
		}
		if d.causes == nil {
			d.tryOperandFactors()
		}
	}
	switch len(d.causes) {
	case 1:
		return lang.T("Схоже, {0}.", "It seems that {0}.").With(d.causes[0])
	case 2:
		return lang.T("Схоже, {0} або {1}.", "It seems that {0}, or that {1}.").With(d.causes[0], d.causes[1])
	}
	return lang.Text{}
}

// oneDigitTimesTen is true of 0.5 for 5: rough as a figure, but exactly the right digit.
func oneDigitTimesTen(claimed, own float64) bool {
	powers := math.Log10(math.Abs(claimed / own))
	return math.Abs(powers-math.Round(powers)) < 1e-6
}

// suspect keeps a cause if the figure that it would give is the student's.
func (d *detective) suspect(kind string, gives, fit float64, cause lang.Text) {
	if d.claim.near(gives, fit) && !slices.Contains(d.kinds, kind) {
		d.kinds, d.causes = append(d.kinds, kind), append(d.causes, cause)
	}
}

var (
	factors = []float64{10, 100, 1000, 1e6, 60}

	flippedSign = lang.T("переплутано знак", "a sign is flipped")
	inRadians   = lang.T("кут узято в радіанах замість градусів", "an angle is in radians instead of degrees")
	inKelvin    = lang.T("до різниці температур додано 273, хоча в кельвінах і градусах Цельсія вона однакова",
		"273 was added to a difference of temperatures, which is the same in kelvin as in degrees Celsius")
)

func (d *detective) tryResult() {
	for _, factor := range factors {
		d.suspect("factor", d.own*factor, tolerance, lang.T("результат у {0} разів більший: перевірте одиниці й кому", "the result is {0} times too large: check the units and the decimal point").With(lang.Exact(factor)))
		d.suspect("factor", d.own/factor, tolerance, lang.T("результат у {0} разів менший: перевірте одиниці й кому", "the result is {0} times too small: check the units and the decimal point").With(lang.Exact(factor)))
	}
	d.suspect("sign", -d.own, tolerance, flippedSign)
	switch d.line.Q.Unit {
	case unit.RadPerS:
		d.suspect("rpm", d.own*perRadian, tolerance, lang.T("результат записано в об/хв замість рад/с", "the result is in rpm instead of rad/s"))
	case unit.RPM:
		d.suspect("rpm", d.own/perRadian, tolerance, lang.T("результат записано в рад/с замість об/хв", "the result is in rad/s instead of rpm"))
	case unit.Degree:
		d.suspect("radians", d.own*math.Pi/180, tolerance, inRadians)
	case unit.Kelvin:
		d.suspect("kelvin", d.own+zeroC, closeFit, inKelvin)
	}
	if swapped(d.claim.Num, d.own) {
		d.suspect("digits", d.claim.Num, 0, lang.T("переставлено місцями дві сусідні цифри", "two neighbouring digits are swapped"))
	}
}

// swapped reports whether exchanging two neighbouring digits of the claim gives
// the right figure to as many digits.
func swapped(claimed, own float64) bool {
	text := strconv.FormatFloat(claimed, 'f', -1, 64)
	_, decimals, _ := strings.Cut(text, ".")
	right := strconv.FormatFloat(own, 'f', len(decimals), 64)
	if len(text) != len(right) || len(strings.TrimLeft(strings.Replace(text, ".", "", 1), "-0")) < 3 {
		return false
	}
	for i := 0; i+1 < len(text); i++ {
		if text[i] != right[i] {
			j := i + 1
			if text[j] == '.' {
				j++
			}
			return text[i] == right[j] && text[j] == right[i] && text[j+1:] == right[j+1:] && text[i] != '.' && text[j] != '.'
		}
	}
	return false
}

func (d *detective) tryMisreading(slip formula.Slip, gives float64) {
	switch slip {
	case formula.LostPower:
		d.suspect("power", gives, closeFit, lang.T("пропущено піднесення до квадрата чи іншого степеня", "a square or another power is left out"))
	case formula.LostRoot:
		d.suspect("root", gives, closeFit, lang.T("не добуто корінь або взято корінь не того степеня", "a root is left out, or is of the wrong degree"))
	case formula.FlippedSign:
		d.suspect("sign", gives, closeFit, flippedSign)
	case formula.InRadians:
		d.suspect("radians", gives, closeFit, inRadians)
	}
}

// with works the formula with one operand changed.
func (d *detective) with(operand int, v float64) float64 {
	changed := slices.Clone(d.operands)
	changed[operand].Num = v
	return d.line.Formula.Eval(changed)
}

func (d *detective) tryUnits(i int, arg *sheet.Line) {
	switch v := d.operands[i].Num; arg.Q.Unit {
	case unit.RadPerS:
		d.suspect("rpm", d.with(i, v*perRadian), closeFit, lang.T("{0} підставлено в об/хв замість рад/с", "{0} was put in as rpm instead of rad/s").With(arg.Q.Symbol))
	case unit.RPM:
		d.suspect("rpm", d.with(i, v/perRadian), closeFit, lang.T("{0} підставлено в рад/с замість об/хв", "{0} was put in as rad/s instead of rpm").With(arg.Q.Symbol))
	case unit.Degree:
		d.suspect("radians", d.with(i, v*math.Pi/180), closeFit, inRadians)
	case unit.Kelvin:
		d.suspect("kelvin", d.with(i, v+zeroC), closeFit, inKelvin)
	}
}

// tryOtherShaft puts in the torque or speed of a neighbouring shaft: from the
// shaft table where there is one, and else by the transmission's ratio.
func (d *detective) tryOtherShaft(i int, arg *sheet.Line) {
	if u := arg.Q.Unit; u != unit.NM && u != unit.RPM && u != unit.RadPerS {
		return
	}
	var others []float64
	if table, at := shaftColumn(arg); at >= 0 {
		for _, neighbour := range table[max(0, at-1):min(len(table), at+2)] {
			others = append(others, d.replay.value(neighbour))
		}
	} else if ratio := d.line.Sheet.Find("u"); ratio != nil {
		others = append(others, d.operands[i].Num*ratio.Num, d.operands[i].Num/ratio.Num)
	}
	cause := lang.T("замість {0} узято швидкість іншого вала", "the other shaft's speed was taken for {0}")
	if arg.Q.Unit == unit.NM {
		cause = lang.T("замість {0} узято момент іншого вала", "the other shaft's torque was taken for {0}")
	}
	for _, other := range others {
		d.suspect("shaft", d.with(i, other), closeFit, cause.With(arg.Q.Symbol))
	}
}

// shaftColumn gives the column of the shaft table that a value comes from, and its place there or -1.
func shaftColumn(line *sheet.Line) (column []*sheet.Line, at int) {
	origin := line.Origin()
	column = slices.DeleteFunc(slices.Clone(origin.Sheet.Lines), func(l *sheet.Line) bool {
		return !l.HasValue() || l.Q.Unit != line.Q.Unit || !strings.HasPrefix(l.Q.ID, "shaft")
	})
	return column, slices.Index(column, origin)
}

// tryOperandFactors looks for a wrong unit under a root or a power. A small
// miss could as well be a lost term, so only a large one counts.
func (d *detective) tryOperandFactors() {
	if ratio := d.claim.Num / d.own; ratio > 0.5 && ratio < 2 {
		return
	}
	for i, arg := range d.line.Args {
		for _, factor := range factors {
			if arg.Q.Unit != unit.None {
				cause := lang.T("у формулі загублено або зайво взято множник {0}: перевірте одиниці", "a factor of {0} is lost or added in the formula: check the units").With(lang.Exact(factor))
				kind := strconv.Itoa(int(factor))
				d.suspect(kind, d.with(i, d.operands[i].Num*factor), closeFit, cause)
				d.suspect(kind, d.with(i, d.operands[i].Num/factor), closeFit, cause)
			}
		}
	}
}

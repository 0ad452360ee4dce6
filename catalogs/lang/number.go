package lang

import (
	"math"
	"strconv"
	"strings"
)

// Digits is how many significant figures a result is shown with.
const Digits = 4

// exactDigits shows a typed or tabulated figure whole, without binary noise.
const exactDigits = 10

// Num is a computed number, shown to Digits significant figures.
type Num float64

// Spans implements Phrase.
func (n Num) Spans(l Lang) []Span { return []Span{{Text: Number(float64(n), Digits, l)}} }

// Exact is a number that is shown with every digit it has.
type Exact float64

// Spans implements Phrase.
func (n Exact) Spans(l Lang) []Span { return []Span{{Text: Number(float64(n), exactDigits, l)}} }

// Round gives the value that Number shows. Below a million the whole part is
// kept, as on paper: 26 563 is not written 26 560.
func Round(v float64, digits int) float64 {
	if size := math.Abs(v); size >= 1 && size < 1e6 {
		digits = max(digits, int(math.Log10(size))+1)
	}
	// The nudge rounds a decimal half up even where binary stores it just below.
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v*(1+1e-14), 'e', digits-1, 64), 64)
	return rounded
}

// Figures is a number to so many significant figures, for an estimate that deserves no more.
func Figures(v float64, digits int) Phrase { return Exact(Round(v, digits)) }

// Scientific writes a number as a mantissa and a power of ten, which is 0 for
// numbers of everyday size.
func Scientific(v float64, digits int, l Lang) (mantissa string, power int) {
	v = Round(v, digits)
	size := math.Abs(v)
	if size == 0 {
		return "0", 0
	}
	text := strconv.FormatFloat(size, 'f', -1, 64)
	if size >= 1e6 || size < 1e-4 {
		var exponent string
		text, exponent, _ = strings.Cut(strconv.FormatFloat(size, 'e', -1, 64), "e")
		power, _ = strconv.Atoi(exponent)
	}
	mantissa, fraction, hasFraction := strings.Cut(text, ".")
	if n := len(mantissa); n > 4 {
		mantissa = mantissa[:n-3] + "\u00a0" + mantissa[n-3:]
	}
	if hasFraction {
		mantissa += l.pick(",", ".") + fraction
	}
	if v < 0 {
		mantissa = "−" + mantissa
	}
	return mantissa, power
}

// Number writes a number for people: a decimal comma in Ukrainian, a true
// minus sign, no trailing zeros, and a power of ten where it is huge or tiny.
func Number(v float64, digits int, l Lang) string {
	mantissa, power := Scientific(v, digits, l)
	if power == 0 {
		return mantissa
	}
	return mantissa + "·10" + Superscript(power)
}

// Superscript writes a whole number in raised digits.
func Superscript(n int) string {
	raised := []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")
	return strings.Map(func(r rune) rune {
		if r == '-' {
			return '⁻'
		}
		return raised[r-'0']
	}, strconv.Itoa(n))
}

// Typed writes a number as one would type it into a field.
func Typed(v float64, l Lang) string {
	return strings.Replace(strconv.FormatFloat(Round(v, exactDigits), 'f', -1, 64), ".", l.pick(",", "."), 1)
}

package cycle

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// First is the crank angle of a Curve's first value. Angles are degrees from the firing dead centre.
const First = -180

// Curve has a value for each degree of one period, from First on.
type Curve []float64

// NewCurve makes a curve of zeros for an engine of two or four strokes.
func NewCurve(strokes float64) Curve { return make(Curve, 180*int(strokes)) }

// Row gives the value at a whole angle, of any period.
func (c Curve) Row(angle int) float64 {
	i := (angle - First) % len(c)
	if i < 0 {
		i += len(c)
	}
	return c[i]
}

// At reads linearly between the rows.
func (c Curve) At(angle float64) float64 {
	whole := math.Floor(angle)
	below := c.Row(int(whole))
	return below + (c.Row(int(whole)+1)-below)*(angle-whole)
}

// AddDelayed adds another curve as it comes so many degrees later.
func (c Curve) AddDelayed(other Curve, delay float64) {
	whole := math.Floor(-delay)
	share, n := -delay-whole, len(c)
	from := (int(whole)%n + n) % n
	for i := range c {
		next := from + 1
		if next == n {
			next = 0
		}
		c[i] += other[from] + (other[next]-other[from])*share
		from = next
	}
}

// Highest is the angle of the largest value.
func (c Curve) Highest() int { return First + slices.Index(c, slices.Max(c)) }

// Lowest is the angle of the least value.
func (c Curve) Lowest() int { return First + slices.Index(c, slices.Min(c)) }

// Farthest is the angle of the value that is farthest from zero.
func (c Curve) Farthest() int {
	if slices.Max(c) < -slices.Min(c) {
		return c.Lowest()
	}
	return c.Highest()
}

// Mean is the mean over the period.
func (c Curve) Mean() (mean float64) {
	for _, v := range c {
		mean += v
	}
	return mean / float64(len(c))
}

// Angles lists every 15° of the period, and these extremes among them. As in the figures, the firing is in the middle.
func (c Curve) Angles(extremes ...int) []int {
	half, within := len(c)/2, make([]int, len(extremes))
	for i, angle := range extremes {
		within[i] = (angle+half)%len(c) - half
	}
	return Every(15, -half, half, within...)
}

// Every lists the angles of a table: even steps with both ends, and the extremes.
func Every(step, from, to int, extremes ...int) []int {
	angles := slices.Clone(extremes)
	for angle := from; angle <= to; angle += step {
		angles = append(angles, angle)
	}
	slices.Sort(angles)
	return slices.Compact(angles)
}

// Column is a curve in a table, with so many decimals.
type Column struct {
	Symbol   lang.Symbol
	Unit     *unit.Unit
	Decimals int
	Curve    Curve
}

// Tabulate makes a table of curves against the crank angle.
func Tabulate(angles []int, columns ...Column) sheet.Table {
	head := func(symbol lang.Symbol, u *unit.Unit) lang.Phrase {
		return sheet.WithUnit(symbol, &sheet.Quantity{Unit: u})
	}
	table := sheet.Table{Head: []lang.Phrase{head("φ", unit.Degree)}}
	for _, column := range columns {
		table.Head = append(table.Head, head(column.Symbol, column.Unit))
	}
	for _, angle := range angles {
		row := append(make([]lang.Phrase, 0, len(table.Head)), fixed{float64(angle), 0})
		for _, column := range columns {
			row = append(row, fixed{column.Curve.Row(angle), column.Decimals})
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

// fixed is a number with a column's decimals, so that the rounding noise of a zero is not shown.
type fixed struct {
	value    float64
	decimals int
}

func (f fixed) Spans(l lang.Lang) []lang.Span {
	text := strconv.FormatFloat(math.Abs(f.value), 'f', f.decimals, 64)
	if f.value < 0 && strings.Trim(text, "0.") != "" {
		text = "−" + text
	}
	if l == lang.UK {
		text = strings.Replace(text, ".", ",", 1)
	}
	return []lang.Span{{Text: text}}
}

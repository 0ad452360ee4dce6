package compose_test

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/app/note/internal/doc"
	"pryvid/calc/formula"
	"pryvid/calc/project"
	"pryvid/catalogs/lang"
)

// calculator works printed mathematics as a student would, from the boxes alone.
type calculator struct {
	t    *testing.T
	rest []formula.Box
}

func parts(b formula.Box) []formula.Box {
	if b.Kind == formula.Row {
		return b.Parts
	}
	return []formula.Box{b}
}

func evaluate(t *testing.T, boxes ...formula.Box) float64 {
	c := calculator{t, parts(formula.RowOf(boxes...))}
	v := c.sum()
	require.Empty(t, c.rest)
	return v
}

func (c *calculator) accept(text string) bool {
	found := len(c.rest) > 0 && c.rest[0].Text == text
	if found {
		c.rest = c.rest[1:]
	}
	return found
}

func (c *calculator) sum() float64 {
	for v := c.product(); ; {
		switch {
		case c.accept("+"):
			v += c.product()
		case c.accept("−"):
			v -= c.product()
		default:
			return v
		}
	}
}

func (c *calculator) product() float64 {
	for v := c.factor(); ; {
		switch {
		case c.accept("·"):
			v *= c.factor()
		case c.accept("/"):
			v /= c.factor()
		default:
			return v
		}
	}
}

func printed(t *testing.T, text string) float64 {
	var degrees, minutes, seconds float64
	if n, _ := fmt.Sscanf(text, "%f°%f′%f″", &degrees, &minutes, &seconds); n == 3 {
		return degrees + minutes/60 + seconds/3600
	}
	v, err := strconv.ParseFloat(strings.NewReplacer(",", ".", "−", "-", "\u00a0", "", "°", "").Replace(text), 64)
	require.NoError(t, err)
	return v
}

func (c *calculator) factor() float64 {
	if c.accept("−") {
		return -c.factor()
	}
	b := c.rest[0]
	c.rest = c.rest[1:]
	of := func(i int) float64 { return evaluate(c.t, b.Parts[i]) }
	switch b.Kind {
	case formula.Number:
		return printed(c.t, b.Text)
	case formula.Symbol:
		require.Equal(c.t, "π", b.Text)
		return math.Pi
	case formula.Word:
		return c.call(b.Text)
	case formula.Fraction:
		return of(0) / of(1)
	case formula.Root:
		if b.Text == "" {
			return math.Sqrt(of(0))
		}
		return math.Pow(of(0), 1/printed(c.t, b.Text))
	case formula.Power:
		if b.Parts[0].Kind == formula.Word {
			return math.Pow(c.call(b.Parts[0].Text), of(1))
		}
		return math.Pow(of(0), of(1))
	case formula.Bars:
		return math.Abs(of(0))
	}
	return of(0)
}

func (c *calculator) call(name string) float64 {
	const radian = 180 / math.Pi
	inside := calculator{c.t, parts(c.rest[0].Parts[0])}
	c.rest = c.rest[1:]
	v := inside.sum()
	for inside.accept("; ") {
		other := inside.sum()
		v = map[string]float64{"min": min(v, other), "max": max(v, other)}[name]
	}
	result, known := map[string]float64{
		"min": v, "max": v, "sin": math.Sin(v / radian), "cos": math.Cos(v / radian), "tg": math.Tan(v / radian),
		"arcsin": math.Asin(v) * radian, "arccos": math.Acos(v) * radian, "arctg": math.Atan(v) * radian,
		"exp": math.Exp(v), "floor": math.Floor(v),
	}[name]
	require.True(c.t, known, name)
	return result
}

func numeric(b formula.Box) bool {
	for _, part := range b.Parts {
		if !numeric(part) {
			return false
		}
	}
	return b.Kind != formula.Symbol || b.Text == "π" && b.Sub == ""
}

// statements parts the formulas that share a line.
func statements(line formula.Box) (all []formula.Box) {
	boxes := parts(line)
	for {
		at := slices.IndexFunc(boxes, func(b formula.Box) bool { return strings.HasPrefix(b.Text, ";\u00a0") })
		if at < 0 {
			return append(all, formula.RowOf(boxes...))
		}
		all, boxes = append(all, formula.RowOf(boxes[:at]...)), boxes[at+1:]
	}
}

func TestEverySubstitutionGivesItsPrintedResult(t *testing.T) {
	var blocks []doc.Block
	for _, m := range project.Methods() {
		for _, example := range m.Examples {
			blocks = append(blocks, noteOf(t, m, example.Inputs, full, lang.UK).Body...)
		}
	}
	for _, w := range conciseNotes(t) {
		blocks = append(blocks, w.note.Body...)
	}
	count := 0
	for _, block := range blocks {
		f, _ := block.(doc.Formula)
		for _, statement := range statements(f.Math) {
			sides := statement.Pieces("=")
			if n := len(sides); n < 3 || !numeric(sides[n-2]) || len(statement.Pieces("≤≥<>")) > 1 {
				continue
			}
			result := slices.DeleteFunc(slices.Clone(parts(sides[len(sides)-1])[1:]), func(b formula.Box) bool { return b.Kind == formula.Word })
			want, got := evaluate(t, result...), evaluate(t, parts(sides[len(sides)-2])[1:]...)
			// One unit of the last significant figure: the fourth, or the third in a base number of cycles.
			last := 3.0
			if strings.HasPrefix(statement.String(), "N_H0") {
				last = 2
			}
			assert.InDelta(t, want, got, 1.001*math.Pow(10, math.Floor(math.Log10(math.Abs(want)))-last)+1e-9, statement.String())
			count++
		}
	}
	assert.Greater(t, count, 6000)
}

// Package flexibletest holds what the tests of chain and belt drives share.
package flexibletest

import (
	"math"
	"math/rand/v2"

	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
)

func between(low, high, share float64) float64 { return min(high, low*math.Pow(high/low, share)) }

// Spread draws a number with every order of magnitude as likely.
func Spread(t *rapid.T, name string, low, high float64) float64 {
	const steps = 997
	// The multiplier scatters rapid's liking for small numbers.
	return between(low, high, float64(rapid.IntRange(0, steps-1).Draw(t, name)*611%steps)/(steps-1))
}

// Seeded gives numbers spread in the same way, the same on every run.
func Seeded() func(low, high float64) float64 {
	random := rand.New(rand.NewPCG(1, 2)) //nolint:gosec // A repeatable sample.
	return func(low, high float64) float64 { return between(low, high, random.Float64()) }
}

// Loop is the exact length of a loop round two circles.
func Loop(d1, d2, centres float64) float64 {
	tilt := math.Asin((d2 - d1) / (2 * centres))
	return 2*centres*math.Cos(tilt) + math.Pi*(d1+d2)/2 + tilt*(d2-d1)
}

// Sketch draws a result's figure.
func Sketch(r *sheet.Result) *drawing.Drawing {
	return r.Where(func(l *sheet.Line) bool { return l.Role == sheet.RoleFigure })[0].Draw()
}

// Drive is the duty that a drive gives a stage. LowSpeed is 0 without a gearbox, and Envelope without a drum.
type Drive struct {
	Power, Speed, LowSpeed, Ratio, Shifts, Aim, Envelope float64
	Prefer                                               prefer.Set
}

// AnyDrive draws a duty, which may lie far outside the range of a stage worked alone.
func AnyDrive(t *rapid.T) Drive {
	d := Drive{Power: Spread(t, "P", 0.005, 500), Speed: Spread(t, "n", 0.05, 3000), Ratio: Spread(t, "u", 0.5, 20), Shifts: Spread(t, "shifts", 1, 3)}
	if rapid.Bool().Draw(t, "gearbox") {
		d.LowSpeed, d.Aim = d.Speed*Spread(t, "low", 0.3, 1), d.Ratio*Spread(t, "aim", 0.9, 1.1)
	}
	if rapid.Bool().Draw(t, "usual") {
		d.Prefer, d.Envelope = prefer.Usual, Spread(t, "drum", 20, 5000)
	}
	return d
}

var fed = new(sheet.Terms).Result("fed", "x", unit.None, "величина", "quantity")

// Run works a stage, which must end in a sound result. The low speed's ids begin with "low.".
func (d Drive) Run(t sheettest.T, terms *sheet.Terms, design func(*sheet.Sheet, stage.Duty, *stage.Low)) *sheet.Result {
	t.Helper()
	method := &sheet.Method{
		Terms: terms, Form: sheet.Form(),
		Parts: func(sheet.Inputs) []sheet.Scope { return []sheet.Scope{{Prefix: "low.", Terms: terms}} },
		Work: func(s *sheet.Sheet) {
			source := s.Part("source.", s.Chapter)
			line := func(v float64) *sheet.Line { return source.State(fed, sheet.Number(v)) }
			at := func(n float64) stage.Duty {
				in := stage.Shaft{Power: line(d.Power), Speed: line(n), Torque: line(30000 * d.Power / (math.Pi * n))}
				duty := stage.Duty{In: in, Ratio: line(d.Ratio), Life: line(20000), Shifts: line(d.Shifts), Aim: d.Aim, Prefer: d.Prefer}
				if d.Envelope > 0 {
					duty.Envelope = line(d.Envelope)
				}
				return duty
			}
			var low *stage.Low
			if d.LowSpeed > 0 {
				low = &stage.Low{Sheet: s.Part("low.", s.Chapter), Duty: at(d.LowSpeed)}
				s.Attach(low.Sheet)
			}
			design(s, at(d.Speed), low)
		},
	}
	r := sheettest.Run(t, method, nil)
	sheettest.Sound(t, r, nil)
	return r
}

// EndsOnNonsense puts senseless formulas in place of each row of a method's
// first example. Every run must end in a fault, or in finite numbers.
func EndsOnNonsense(t sheettest.T, m *sheet.Method) {
	t.Helper()
	given := m.Examples[0].Inputs
	for line := range sheettest.Run(t, m, given).Lines() {
		sources := []string{"sqrt(0 - u)", "u/0", "0", "0 - u", "10^15"}
		if line.Judges() {
			sources = []string{"u <= 0", "u <= 0 - u", "sqrt(0 - u) <= 1", "u/0 <= 1", "u <= 10^15"}
		} else if !line.HasValue() || line.Role == sheet.RoleGiven {
			continue
		}
		for _, source := range sources {
			if r, fault := m.Run(sheettest.WithFormula(t, given, line.Q.ID, source)); fault == nil {
				assert.Empty(t, r.Where(func(l *sheet.Line) bool { return math.IsNaN(l.Num) || math.IsInf(l.Num, 0) }), "%s = %s", line.Q.ID, source)
			}
		}
	}
}

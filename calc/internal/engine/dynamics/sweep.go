package dynamics

import (
	"math"
	"slices"

	"pryvid/calc/formula"
	"pryvid/calc/internal/engine/cycle"
	"pryvid/calc/sheet"
)

// sweep works the steps of the row that the sheet shows at every other crank angle, so that the
// tables follow its very formulas, the student's own too. It starts with the lines that vary by themselves.
//
// A curve here is as long as its own period: what follows from the angle alone is worked for
// one turn, and a constant has one value.
type sweep map[*sheet.Line]cycle.Curve

// turn is the crank angle itself.
var turn = func() cycle.Curve {
	angles := make(cycle.Curve, 360)
	for i := range angles {
		angles[i] = float64(i + cycle.First)
	}
	return angles
}()

func (s sweep) of(line *sheet.Line) cycle.Curve {
	if known, ok := s[line]; ok {
		return known
	}
	curve := cycle.Curve{line.Num}
	if line.Role == sheet.RoleStep && line.Formula != nil {
		curve = s.work(line)
	}
	s[line] = curve
	return curve
}

func (s sweep) work(line *sheet.Line) cycle.Curve {
	operands, period := line.Operands(nil), 1
	args := make([]cycle.Curve, len(line.Args))
	for i, arg := range line.Args {
		args[i] = s.of(arg)
		period = max(period, len(args[i]))
	}
	curve := make(cycle.Curve, period)
	for at := range curve {
		curve[at] = evaluate(line.Formula, operands, args, at)
		if math.IsNaN(curve[at]) || math.IsInf(curve[at], 0) {
			line.Sheet.Refuse(line.Q, cycle.NotEverywhere)
		}
	}
	return curve
}

func evaluate(f *formula.Formula, operands []formula.Operand, args []cycle.Curve, at int) float64 {
	for i, arg := range args {
		if at < len(arg) {
			operands[i].Num = arg[at]
		} else if len(arg) > 1 {
			operands[i].Num = arg[at-len(arg)]
		}
	}
	return f.Eval(operands)
}

// trace is a row's quantity, and the curve that takes its value at every angle.
type trace struct {
	q     *sheet.Quantity
	curve *cycle.Curve
}

// follow fills the curves of the traces over the engine's whole period.
func (d *dynamics) follow(s sweep, traces ...trace) {
	for _, t := range traces {
		if *t.curve = s.of(d.Line(t.q)); len(*t.curve) < len(d.Pressure) {
			*t.curve = slices.Repeat(*t.curve, len(d.Pressure)/len(*t.curve))
		}
	}
}

package formula

import "math"

// Operand is the value of one of a formula's Names: a number, or a word that
// can only be compared. True and false are 1 and 0.
type Operand struct {
	Num  float64
	Word string
}

const (
	radian = 180 / math.Pi
	// noise is the relative error that binary arithmetic leaves in values that
	// are equal on paper.
	noise = 1e-11
)

// Eval works the formula out. Outside a function's domain the result is NaN or
// infinite, and the caller must refuse it.
func (f *Formula) Eval(operands []Operand) float64 {
	if f.program.steps == nil {
		return f.root.eval(operands)
	}
	return f.program.run(operands)
}

func (n *node) eval(in []Operand) float64 {
	switch n.op {
	case opNumber, opWord:
		return n.number
	case opName:
		return in[n.operand].Num
	case opPi:
		return math.Pi
	case opWhen:
		// No node is worked twice, or nesting would take exponential time.
		switch condition := n.args[0].eval(in); {
		case math.IsNaN(condition):
			return condition
		case condition != 0:
			return n.args[1].eval(in)
		}
		return n.args[2].eval(in)
	case opCompare:
		return n.compare(in)
	case opMultiply, opAnd:
		return n.args[0].operandIn(in) * n.args[1].operandIn(in)
	case opDivide:
		return n.args[0].operandIn(in) / n.args[1].operandIn(in)
	case opAdd:
		return add(n.args[0].operandIn(in), n.args[1].operandIn(in))
	case opSubtract:
		return add(n.args[0].operandIn(in), -n.args[1].operandIn(in))
	}
	result := n.args[0].eval(in)
	if len(n.args) == 1 {
		return unary(n.op, result)
	}
	for _, arg := range n.args[1:] {
		result = combine(n.op, result, arg.operandIn(in))
	}
	return result
}

// operandIn is eval without a call for a name, which most operands are.
func (n *node) operandIn(in []Operand) float64 {
	if n.op == opName {
		return in[n.operand].Num
	}
	return n.eval(in)
}

// branch steps through any when() to the expression that applies.
func (n *node) branch(in []Operand) *node {
	for n.op == opWhen {
		if n.args[0].eval(in) != 0 {
			n = n.args[1]
		} else {
			n = n.args[2]
		}
	}
	return n
}

func unary(op operation, x float64) float64 {
	switch op {
	case opNegate:
		return 0 - x
	case opSqrt:
		return math.Sqrt(x)
	case opCbrt:
		return math.Cbrt(x)
	case opAbs:
		return math.Abs(x)
	case opExp:
		return math.Exp(x)
	case opFloor:
		return math.Floor(x + noise*math.Abs(x))
	case opSin:
		return add(1, math.Sin(x/radian)-1)
	case opCos:
		return add(1, math.Cos(x/radian)-1)
	case opTan:
		return math.Tan(x / radian)
	case opAsin:
		return math.Asin(withinOne(x)) * radian
	case opAcos:
		return math.Acos(withinOne(x)) * radian
	default:
		return math.Atan(x) * radian
	}
}

func withinOne(x float64) float64 {
	if math.Abs(math.Abs(x)-1) < noise {
		return math.Copysign(1, x)
	}
	return x
}

// add gives an exact zero where two terms cancel, as in an equilibrium check.
func add(a, b float64) float64 {
	if sum := a + b; math.Abs(sum) >= noise*math.Abs(a) || math.IsNaN(sum) {
		return sum
	}
	return 0
}

func combine(op operation, a, b float64) float64 {
	switch op {
	case opMin:
		return min(a, b)
	case opMax:
		return max(a, b)
	}
	if b == 2 {
		return a * a
	}
	return math.Pow(a, b)
}

func (n *node) word(in []Operand) string {
	if n.op == opName {
		return in[n.operand].Word
	}
	if n.op == opWord {
		return n.text
	}
	return ""
}

func (n *node) compare(in []Operand) float64 {
	next := n.args[0].operandIn(in)
	for i, sign := range n.signs {
		left, right, last := n.args[i], n.args[i+1], next
		next = right.operandIn(in)
		gap := add(next, -last)
		if math.IsNaN(gap) {
			return gap
		}
		if !holds(sign, gap) || sign == "==" && left.word(in) != right.word(in) {
			return 0
		}
	}
	return 1
}

// holds judges a comparison by the right side less the left.
func holds(sign string, gap float64) bool {
	switch sign {
	case "<=":
		return gap >= 0
	case "<":
		return gap > 0
	case ">=":
		return gap <= 0
	case ">":
		return gap < 0
	}
	return gap == 0
}

// Margin is how far a condition is from failing, as a share of its limit: 0.1
// is 10 % in hand and −0.1 is 10 % past. The limit is the right side, or in a
// chain the outer sides. Equalities and limits of zero have no margin.
func (f *Formula) Margin(operands []Operand) (margin float64, ok bool) {
	margin = f.root.margin(operands)
	return margin, !math.IsInf(margin, 0) && !math.IsNaN(margin)
}

func (n *node) margin(in []Operand) float64 {
	n = n.branch(in)
	if n.op == opAnd {
		return min(n.args[0].margin(in), n.args[1].margin(in))
	}
	least := math.Inf(1)
	for i, sign := range n.signs {
		left, right := n.args[i].eval(in), n.args[i+1].eval(in)
		room, limit := add(right, -left), right
		if sign[0] == '>' {
			room = 0 - room
		}
		if i == 0 && len(n.signs) > 1 {
			limit = left
		}
		if sign != "==" && limit != 0 {
			least = min(least, room/math.Abs(limit))
		}
	}
	return least
}

package formula

import "math"

// BoundKind tells the comparisons apart whose margins mean different things.
type BoundKind uint8

// The kinds of bound.
const (
	// Unmeasured has no margin to speak of: an equality, or a limit of zero.
	Unmeasured BoundKind = iota
	// OneSided is σ ≤ [σ] or s ≥ [s].
	OneSided
	// Band is a ≤ x ≤ b or |x| ≤ b, where nearer to the middle is no safer.
	Band
	// Overload is σ ≤ 1.05·[σ], which lets a limit be exceeded.
	Overload
	// Shortage is σ ≥ 0.8·[σ], which lets a limit be missed.
	Shortage
	// Deviation is |u′ − u|/u ≤ 0.04.
	Deviation
)

// WidestTolerance parts a tolerance on a limit from a proportion such as l ≤ 1.5·d.
const WidestTolerance = 0.25

// Bound is the comparison of a condition that is nearest to failing.
type Bound struct {
	Kind BoundKind
	// Past is how far the value is beyond the limit itself, as a share of it, and
	// negative within it. Allowed is how far it may be.
	Past, Allowed float64
	// Value and Limit are the two sides of a OneSided bound.
	Value, Limit float64
}

// Bound reads a condition as a designer would. Unlike Margin, it keeps a limit apart from its tolerance.
func (f *Formula) Bound(operands []Operand) Bound { return f.root.bound(operands) }

func (n *node) bound(in []Operand) Bound {
	n = n.branch(in)
	if n.op == opAnd {
		if n.args[1].margin(in) < n.args[0].margin(in) {
			return n.args[1].bound(in)
		}
		return n.args[0].bound(in)
	}
	margin := n.margin(in)
	if math.IsInf(margin, 0) || math.IsNaN(margin) {
		return Bound{}
	}
	left, right, upper := n.args[0].branch(in), n.args[1].branch(in), n.signs[0][0] == '<'
	value, limit, factor := left.eval(in), right.eval(in), right.coefficient()
	switch {
	case len(n.signs) > 1, upper && left.isMagnitude():
		return Bound{Kind: Band, Past: -margin}
	case upper && left.op == opDivide && left.args[0].op == opAbs && limit <= WidestTolerance:
		return Bound{Kind: Deviation, Past: value, Allowed: limit}
	case upper && factor > 1 && factor <= 1+WidestTolerance:
		return Bound{Kind: Overload, Past: add(factor*value/limit, -1), Allowed: factor - 1}
	case !upper && factor < 1 && factor >= 1-WidestTolerance:
		return Bound{Kind: Shortage, Past: add(1, -factor*value/limit), Allowed: 1 - factor}
	}
	return Bound{Kind: OneSided, Past: -margin, Value: value, Limit: limit}
}

// coefficient is the k of k·x, and 1 for anything else.
func (n *node) coefficient() float64 {
	if n.op == opMultiply && n.args[0].op == opNumber {
		return n.args[0].number
	}
	return 1
}

// isMagnitude is true of |x| and of |x| + |y|.
func (n *node) isMagnitude() bool {
	return n.op == opAbs || n.op == opAdd && n.args[0].isMagnitude() && n.args[1].isMagnitude()
}

// IsCondition reports whether the formula compares, rather than gives a number.
func (f *Formula) IsCondition() bool {
	n := f.root
	for n.op == opWhen {
		n = n.args[1]
	}
	return n.op == opCompare || n.op == opAnd
}

// Sides gives the comparison of a condition that is nearest to failing, turned to read load ≤ limit.
func (f *Formula) Sides(operands []Operand) (load, limit float64) { return f.root.sides(operands) }

func (n *node) sides(in []Operand) (load, limit float64) {
	n = n.branch(in)
	load, limit = math.NaN(), math.NaN()
	keepTighter := func(first bool, a, b float64) {
		if first || (a-b)*(math.Abs(load)+math.Abs(limit)) > (load-limit)*(math.Abs(a)+math.Abs(b)) {
			load, limit = a, b
		}
	}
	if n.op == opAnd {
		for i, part := range n.args {
			a, b := part.sides(in)
			keepTighter(i == 0, a, b)
		}
	}
	for i, sign := range n.signs {
		a, b := n.args[i].eval(in), n.args[i+1].eval(in)
		if sign[0] == '>' {
			a, b = b, a
		}
		keepTighter(i == 0, a, b)
	}
	return load, limit
}

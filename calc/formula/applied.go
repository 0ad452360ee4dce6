package formula

import "slices"

// Choice is a min() or max() once its operands have decided it. Limits that
// are constants and do not act are not among the rejected.
type Choice struct {
	Taken *Formula
	// Below are the rejected arguments of max(), and Above those of min().
	Below, Above []*Formula
	// Whole is true when Taken is the whole formula, and not a part of it.
	Whole bool
}

// Applied gives the formula as an engineer writes it for these operands: each
// min() and max() is replaced by the argument that applies. It reads the same
// operands, and has the same value for them.
func (f *Formula) Applied(operands []Operand) (*Formula, []Choice) {
	r := resolver{of: f, in: operands}
	return r.part(r.resolve(f.root, true)), r.choices
}

// IsConstant reports whether the formula reads no operand.
func (f *Formula) IsConstant() bool { return f.root.constant() }

// Lone gives the operand that the formula only copies.
func (f *Formula) Lone() (operand int, ok bool) { return f.root.operand, f.root.op == opName }

// Idle is true of a condition that holds because there is nothing to limit: 0 ≤ 4.
func (f *Formula) Idle(operands []Operand) bool { return f.root.idle(operands) }

func (n *node) idle(in []Operand) bool {
	n = n.branch(in)
	if n.op == opAnd {
		return n.args[0].idle(in) && n.args[1].idle(in)
	}
	return len(n.signs) == 1 && n.signs[0][0] == '<' && !n.args[0].constant() && n.args[0].eval(in) == 0 && n.args[1].eval(in) > 0
}

func (n *node) constant() bool {
	return n.op != opName && !slices.ContainsFunc(n.args, func(arg *node) bool { return !arg.constant() })
}

type resolver struct {
	of      *Formula
	in      []Operand
	choices []Choice
}

func (r *resolver) part(n *node) *Formula {
	return &Formula{Source: r.of.Source, Names: r.of.Names, root: n}
}

func (r *resolver) resolve(n *node, whole bool) *node {
	if n = n.branch(r.in); n.op == opMin || n.op == opMax {
		return r.choose(n, whole)
	}
	return n.mapped(func(arg *node) *node { return r.resolve(arg, false) })
}

// choose takes min(a, max(b, x)) as one choice between two limits.
func (r *resolver) choose(n *node, whole bool) *node {
	choice := Choice{Whole: whole}
	for n.op == opMin || n.op == opMax {
		taken, rejected := n.decisive(r.in), &choice.Below
		if n.op == opMin {
			rejected = &choice.Above
		}
		for i, arg := range n.args {
			if i == taken {
				continue
			}
			if other, _ := r.part(arg).Applied(r.in); !other.IsConstant() {
				*rejected = append(*rejected, other)
			}
		}
		n = n.args[taken].branch(r.in)
	}
	n = r.resolve(n, false)
	if choice.Taken = r.part(n); choice.Below != nil || choice.Above != nil {
		r.choices = append(r.choices, choice)
	}
	return n
}

// decisive finds the argument that gives a min() or max() its value. A limit that is only met does not act.
func (n *node) decisive(in []Operand) int {
	best, value := 0, n.args[0].eval(in)
	for i := 1; i < len(n.args); i++ {
		next := n.args[i].eval(in)
		gap := add(next, -value)
		if n.op == opMin {
			gap = -gap
		}
		if gap > 0 || gap == 0 && n.args[best].constant() {
			best, value = i, next
		}
	}
	return best
}

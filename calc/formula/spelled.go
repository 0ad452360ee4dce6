package formula

import "slices"

// Spelling is what to write in place of an operand: a formula, and which operand each of its names reads.
type Spelling struct {
	Formula  *Formula
	Operands []int
}

// Spelled gives the formula with each operand that has a Spelling written out, and with the signs gathered
// as on paper: R + (−F)·(x − l) becomes R + F·(l − x). It reads these operands, which begin with its own.
func (f *Formula) Spelled(spellings []Spelling, operands []Operand) *Formula {
	root := f.root.replaced(func(name *node) *node {
		s := spellings[name.operand]
		if s.Formula == nil {
			return name
		}
		return s.Formula.root.replaced(func(inner *node) *node { return &node{op: opName, operand: s.Operands[inner.operand]} })
	})
	names := append(slices.Clone(f.Names), make([]string, len(operands)-len(f.Names))...)
	return &Formula{Source: f.Source, Names: names, root: gather(root, operands, false).node()}
}

func (n *node) replaced(name func(*node) *node) *node {
	if n.op == opName {
		return name(n)
	}
	return n.mapped(func(arg *node) *node { return arg.replaced(name) })
}

// mapped copies the node with other arguments.
func (n *node) mapped(change func(*node) *node) *node {
	changed := *n
	changed.args = make([]*node, len(n.args))
	for i, arg := range n.args {
		changed.args[i] = change(arg)
	}
	return &changed
}

// signed is an expression with its leading minus kept apart.
type signed struct {
	minus bool
	of    *node
}

func (s signed) node() *node {
	if s.minus {
		return &node{op: opNegate, args: []*node{s.of}}
	}
	return s.of
}

// gather takes the signs out of products. A sum that is a factor is turned so that it is positive.
func gather(n *node, in []Operand, factor bool) signed {
	switch n.op {
	case opNegate, opAdd, opSubtract:
		return sumOf(terms(nil, n, false, in), factor && n.eval(in) < 0)
	case opMultiply, opDivide:
		a, b := gather(n.args[0], in, n.op == opMultiply), gather(n.args[1], in, true)
		return signed{a.minus != b.minus, &node{op: n.op, args: []*node{a.of, b.of}}}
	case opAbs:
		if size := gather(n.args[0], in, true); size.of.eval(in) >= 0 {
			return signed{of: size.of}
		}
	default:
	}
	return signed{of: n.mapped(func(arg *node) *node { return gather(arg, in, false).node() })}
}

// terms appends those of a sum. Two that cancel are dropped, unless nothing else is left.
func terms(list []signed, n *node, minus bool, in []Operand) []signed {
	switch n.op {
	case opNegate:
		return terms(list, n.args[0], !minus, in)
	case opAdd, opSubtract:
		return terms(terms(list, n.args[0], minus, in), n.args[1], minus != (n.op == opSubtract), in)
	default:
	}
	term := gather(n, in, false)
	term.minus = term.minus != minus
	opposite := slices.IndexFunc(list, func(t signed) bool {
		return t.minus != term.minus && t.of.op == opName && n.op == opName && t.of.operand == n.operand
	})
	if opposite >= 0 && len(list) > 1 {
		return slices.Delete(list, opposite, opposite+1)
	}
	return append(list, term)
}

// sumOf begins with a term that is added. It is the opposite sum after a minus if turned, or if no term is added.
func sumOf(list []signed, turned bool) signed {
	first := slices.IndexFunc(list, func(t signed) bool { return t.minus == turned })
	if first < 0 {
		first, turned = 0, !turned
	}
	sum := list[first].of
	for i, t := range list {
		if op := opAdd; i != first {
			if t.minus != turned {
				op = opSubtract
			}
			sum = &node{op: op, args: []*node{sum, t.of}}
		}
	}
	return signed{turned, sum}
}

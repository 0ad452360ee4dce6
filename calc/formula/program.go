package formula

import "math"

// program is a tree laid out as steps on one running value. It gives what the tree gives, bit
// for bit, and sooner: a search works millions of formulas, and a tree is scattered in memory.
type program struct {
	steps []step
	// trees are the parts that are left to eval.
	trees []*node
}

// step does an operation to the running value and, if it takes two, to a second value.
type step struct {
	op   operation
	from origin
	// at is the index of an operand, of a tree, or of the step that a jump lands on.
	at     int32
	number float64
}

// origin is where a step finds its second value.
type origin uint8

const (
	fromNumber origin = iota
	fromOperand
	// fromStack makes the running value the second one, and pops the first.
	fromStack
)

// The operations that only steps have.
const (
	opLoad = opAtan + 1 + iota
	opPush
	opTree
	opJump
)

const stackDepth = 6

func (p *program) add(s step) (index int) {
	p.steps = append(p.steps, s)
	return len(p.steps) - 1
}

// leaf gives a step whose second value is the node, if that is a number or a name.
func (n *node) leaf(op operation) (step, bool) {
	switch n.op {
	case opName:
		return step{op: op, from: fromOperand, at: int32(n.operand)}, true
	case opPi:
		return step{op: op, number: math.Pi}, true
	}
	return step{op: op, number: n.number}, n.op == opNumber
}

// compile adds the steps that make the node the running value, with depth values on the stack.
func (p *program) compile(n *node, depth int) {
	switch load, isLeaf := n.leaf(opLoad); {
	case isLeaf:
		p.add(load)
	case n.op == opCompare || n.op == opWord || depth == stackDepth:
		p.add(step{op: opTree, at: int32(len(p.trees))})
		p.trees = append(p.trees, n)
	case n.op == opWhen:
		p.compile(n.args[0], depth)
		fork := p.add(step{op: opWhen})
		p.compile(n.args[1], depth)
		leave := p.add(step{op: opJump})
		p.compile(n.args[2], depth)
		p.steps[fork].at, p.steps[leave].at = int32(leave+1), int32(len(p.steps))
	case len(n.args) == 1:
		p.compile(n.args[0], depth)
		p.add(step{op: n.op})
	default:
		p.compile(n.args[0], depth)
		for _, arg := range n.args[1:] {
			s, isLeaf := arg.leaf(n.op)
			if !isLeaf {
				p.add(step{op: opPush})
				p.compile(arg, depth+1)
				s = step{op: n.op, from: fromStack}
			}
			p.add(s)
		}
	}
}

func (p *program) run(in []Operand) (value float64) {
	var stack [stackDepth]float64
	for i, top, steps := 0, 0, p.steps; i < len(steps); i++ {
		s := &steps[i]
		second := s.number
		switch s.from {
		case fromOperand:
			second = in[s.at].Num
		case fromStack:
			top--
			value, second = stack[top], value
		}
		switch s.op {
		case opLoad:
			value = second
		case opPush:
			stack[top] = value
			top++
		case opMultiply, opAnd:
			value *= second
		case opDivide:
			value /= second
		case opAdd:
			value = add(value, second)
		case opSubtract:
			value = add(value, -second)
		case opPower, opMin, opMax:
			value = combine(s.op, value, second)
		case opTree:
			value = p.trees[s.at].eval(in)
		case opJump:
			i = int(s.at) - 1
		case opWhen:
			if value == 0 {
				i = int(s.at) - 1
			} else if math.IsNaN(value) {
				// On to the jump that ends the first branch.
				i = int(s.at) - 2
			}
		default:
			value = unary(s.op, value)
		}
	}
	return value
}

package formula

import (
	"math"
	"strings"

	"pryvid/catalogs/lang"
)

// Layout typesets the formula with leaf(i) standing for Names[i]. The operands
// decide each when(), of which only the branch that applies is shown.
func (f *Formula) Layout(operands []Operand, l lang.Lang, leaf func(operand int) Box) Box {
	return typesetter{in: operands, lang: l, leaf: leaf}.box(f.root)
}

// Verdict typesets a condition with each side worked out, and with the sign
// that really stands between them: 855 > 688 where σ ≤ [σ] fails.
func (f *Formula) Verdict(operands []Operand, l lang.Lang) Box {
	return typesetter{in: operands, lang: l}.verdict(f.root)
}

type typesetter struct {
	in   []Operand
	lang lang.Lang
	leaf func(int) Box
	// inline writes a division with a slash, as in an exponent.
	inline bool
}

var (
	relations = map[string]string{"<=": "≤", ">=": "≥", "==": "=", "<": "<", ">": ">"}
	opposites = map[string]string{"<=": ">", ">=": "<", "==": "≠", "<": "≥", ">": "≤"}
	separator = Box{Kind: Word, Text: "; "}
	minus     = Box{Kind: Word, Text: "−"}
	names     = map[string]lang.Text{
		"tan": lang.T("tg", "tan"), "atan": lang.T("arctg", "arctan"),
		"asin": lang.T("arcsin", "arcsin"), "acos": lang.T("arccos", "arccos"),
		"floor": lang.T("ціла частина\u00a0", "whole part of\u00a0"),
	}
)

func (t typesetter) box(n *node) Box {
	n = n.branch(t.in)
	switch n.op {
	case opNumber:
		return NumberBox(n.number, 10, t.lang)
	case opWord:
		return Box{Kind: Word, Text: n.text}
	case opName:
		return t.leaf(n.operand)
	case opPi:
		return Box{Kind: Symbol, Text: "π"}
	case opNegate:
		return RowOf(minus, factor(t.box(n.args[0])))
	case opAdd:
		return RowOf(t.box(n.args[0]), Op("+"), unsigned(t.box(n.args[1])))
	case opSubtract:
		return RowOf(t.box(n.args[0]), Op("−"), factor(t.box(n.args[1])))
	case opMultiply:
		return RowOf(term(t.box(n.args[0])), Op("·"), factor(t.box(n.args[1])))
	case opDivide:
		if t.inline {
			return RowOf(term(t.box(n.args[0])), Op("/"), atom(t.box(n.args[1])))
		}
		return Box{Kind: Fraction, Parts: []Box{t.box(n.args[0]), t.box(n.args[1])}}
	case opPower:
		return t.power(n.args[0], n.args[1].branch(t.in))
	case opAnd:
		return RowOf(t.box(n.args[0]), separator, t.box(n.args[1]))
	case opCompare:
		row := t.box(n.args[0])
		for i, sign := range n.signs {
			row = RowOf(row, Op(relations[sign]), t.box(n.args[i+1]))
		}
		return row
	case opSqrt:
		return Box{Kind: Root, Parts: []Box{t.box(n.args[0])}}
	case opCbrt:
		return Box{Kind: Root, Text: "3", Parts: []Box{t.box(n.args[0])}}
	case opAbs:
		return Box{Kind: Bars, Parts: []Box{t.box(n.args[0])}}
	}
	return t.call(n)
}

func (t typesetter) power(base, exponent *node) Box {
	if exponent.op == opDivide {
		one, degree := exponent.args[0].branch(t.in), exponent.args[1].branch(t.in)
		if one.op == opNumber && one.number == 1 && degree.op == opNumber && degree.number == math.Trunc(degree.number) {
			return Box{Kind: Root, Text: lang.Typed(degree.number, t.lang), Parts: []Box{t.box(base)}}
		}
	}
	inner := t.box(base)
	t.inline = true
	if op := base.branch(t.in).op; op == opSin || op == opCos || op == opTan {
		return RowOf(Box{Kind: Power, Parts: []Box{inner.Parts[0], t.box(exponent)}}, inner.Parts[1])
	}
	raised := atom(inner)
	return Box{Kind: Power, Parts: []Box{raised, t.box(exponent)}}
}

func (t typesetter) call(n *node) Box {
	name := n.text
	if local, ok := names[name]; ok {
		name = local.In(t.lang)
	}
	args := t.box(n.args[0])
	for _, arg := range n.args[1:] {
		args = RowOf(args, separator, t.box(arg))
	}
	if n.op == opSin || n.op == opCos || n.op == opTan {
		args = t.degrees(n.args[0].branch(t.in), args)
	}
	return RowOf(Box{Kind: Word, Text: name}, bracket(args))
}

// degrees marks the constant angle of tan(20) or sin(180/z).
func (t typesetter) degrees(angle *node, box Box) Box {
	if angle.op == opNumber {
		box.Text += "°"
	} else if box.Kind == Fraction && angle.op == opDivide && angle.args[0].op == opNumber {
		box.Parts[0].Text += "°"
	}
	return box
}

func (t typesetter) verdict(n *node) Box {
	n = n.branch(t.in)
	if n.op == opAnd {
		return RowOf(t.verdict(n.args[0]), separator, t.verdict(n.args[1]))
	}
	if n.op != opCompare {
		return NumberBox(n.eval(t.in), lang.Digits, t.lang)
	}
	sides := make([]float64, len(n.args))
	for i, arg := range n.args {
		sides[i] = arg.eval(t.in)
	}
	digits := digitsToTellApart(sides)
	row := NumberBox(sides[0], digits, t.lang)
	for i, sign := range n.signs {
		shown := relations[sign]
		if !holds(sign, add(sides[i+1], -sides[i])) {
			shown = opposites[sign]
		}
		row = RowOf(row, Op(shown), NumberBox(sides[i+1], digits, t.lang))
	}
	return row
}

// digitsToTellApart keeps a narrow miss from reading "120 > 120".
func digitsToTellApart(sides []float64) int {
	digits := lang.Digits
	for i := 1; i < len(sides); i++ {
		for digits < 10 && add(sides[i], -sides[i-1]) != 0 && lang.Round(sides[i], digits) == lang.Round(sides[i-1], digits) {
			digits++
		}
	}
	return digits
}

func bracket(b Box) Box { return Box{Kind: Brackets, Parts: []Box{b}} }

func negative(b Box) bool {
	if b.Kind == Row {
		b = b.Parts[0]
	}
	return strings.HasPrefix(b.Text, "−")
}

// unsigned brackets what starts with a minus, so that two signs never meet.
func unsigned(b Box) Box {
	if negative(b) {
		return bracket(b)
	}
	return b
}

// term brackets a sum.
func term(b Box) Box {
	if len(b.Pieces("+−")) > 1 {
		return bracket(b)
	}
	return b
}

func factor(b Box) Box { return unsigned(term(b)) }

// atom brackets all that could not carry an exponent as it stands.
func atom(b Box) Box {
	if b.Kind == Row || b.Kind == Fraction || b.Kind == Power || b.Kind == Root {
		return bracket(b)
	}
	return unsigned(b)
}

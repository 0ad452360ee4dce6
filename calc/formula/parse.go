// Package formula parses an expression once, so that the same tree is
// evaluated, shown in symbols and shown with its numbers.
//
// The notation has + - * / ^, comparisons (which may be chained), "and",
// quoted words, pi, and the functions sqrt cbrt abs min max sin cos tan asin
// acos atan when. Angles are in degrees; when(c, a, b) is a if c, else b.
package formula

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"pryvid/catalogs/lang"
)

// Formula is a parsed expression. It never changes, so it can be shared.
type Formula struct {
	Source string
	// Names are the quantities that it reads; operands are passed in this order.
	Names []string
	root  *node
	// program is empty unless the formula is Cached.
	program program
}

type operation uint8

const (
	opNumber operation = iota
	opWord
	opName
	opPi
	opNegate
	opAdd
	opSubtract
	opMultiply
	opDivide
	opPower
	opCompare
	opAnd
	opWhen
	opSqrt
	opCbrt
	opAbs
	opExp
	opFloor
	opMin
	opMax
	opSin
	opCos
	opTan
	opAsin
	opAcos
	opAtan // The last: a program's own operations follow.
)

type node struct {
	op      operation
	number  float64
	text    string
	operand int
	args    []*node
	// signs stand between the args of a comparison.
	signs []string
}

// function gives a function's operation and argument count, 0 for two or more.
type function struct {
	op   operation
	args int
}

var functions = map[string]function{
	"when": {opWhen, 3}, "sqrt": {opSqrt, 1}, "cbrt": {opCbrt, 1}, "abs": {opAbs, 1}, "min": {opMin, 0}, "max": {opMax, 0},
	"exp": {opExp, 1}, "floor": {opFloor, 1},
	"sin": {opSin, 1}, "cos": {opCos, 1}, "tan": {opTan, 1}, "asin": {opAsin, 1}, "acos": {opAcos, 1}, "atan": {opAtan, 1},
}

const maxDepth = 64

// Parse reads a formula.
func Parse(source string) (*Formula, error) {
	f, problem := parse(source)
	if f == nil {
		return nil, fmt.Errorf("formula %q: %s", source, problem.In(lang.EN))
	}
	return f, nil
}

func parse(source string) (*Formula, lang.Text) {
	p := parser{rest: source}
	root := p.conjunction()
	if p.skipSpace(); strings.HasPrefix(p.rest, ")") {
		p.fail(lang.T("зайва дужка", "a bracket too many"))
	} else if p.rest != "" {
		p.fail(noSign)
	}
	if !p.problem.Empty() {
		return nil, p.problem
	}
	return &Formula{Source: source, Names: p.names, root: root}, p.problem
}

var noSign = lang.T("бракує знака дії (+ − * / ^)", "an operator (+ − * / ^) is missing")

type parser struct {
	rest    string
	names   []string
	depth   int
	problem lang.Text
}

// fail keeps the first problem and ends the input, which unwinds every loop.
func (p *parser) fail(problem lang.Text) *node {
	if p.skipSpace(); p.rest == "" {
		return p.stop(lang.T("{0} у кінці формули", "{0} at the end of the formula").With(problem))
	}
	return p.stop(lang.T("{0} перед «{1}»", "{0} before “{1}”").With(problem, excerpt(p.rest)))
}

// stop is fail for a problem that tells its own place.
func (p *parser) stop(problem lang.Text) *node {
	if p.problem.Empty() {
		p.problem = problem
	}
	p.rest = ""
	return &node{}
}

func (p *parser) skipSpace() { p.rest = strings.TrimLeft(p.rest, " \t\n") }

// accept consumes and returns the first of the tokens that comes next.
func (p *parser) accept(tokens ...string) string {
	p.skipSpace()
	for _, token := range tokens {
		if rest, ok := strings.CutPrefix(p.rest, token); ok {
			p.rest = rest
			return token
		}
	}
	return ""
}

func (p *parser) closeBracket() {
	switch {
	case p.accept(")") != "":
	case p.rest == "":
		p.fail(lang.T("бракує дужки «)»", "a bracket “)” is missing"))
	default:
		p.fail(noSign)
	}
}

func (p *parser) conjunction() *node {
	left := p.comparison()
	for p.accept("and ") != "" {
		left = &node{op: opAnd, args: []*node{left, p.comparison()}}
	}
	return left
}

func (p *parser) comparison() *node {
	chain := &node{op: opCompare, args: []*node{p.sum()}}
	for {
		sign := p.accept("<=", ">=", "==", "<", ">")
		if sign == "" {
			break
		}
		chain.signs = append(chain.signs, sign)
		chain.args = append(chain.args, p.sum())
	}
	if len(chain.signs) == 0 {
		return chain.args[0]
	}
	return chain
}

var binary = map[string]operation{"+": opAdd, "-": opSubtract, "*": opMultiply, "/": opDivide}

func (p *parser) sum() *node     { return p.leftToRight(p.product, "+", "-") }
func (p *parser) product() *node { return p.leftToRight(p.signed, "*", "/") }

func (p *parser) leftToRight(operand func() *node, signs ...string) *node {
	left := operand()
	for sign := p.accept(signs...); sign != ""; sign = p.accept(signs...) {
		left = &node{op: binary[sign], args: []*node{left, operand()}}
	}
	return left
}

func (p *parser) signed() *node {
	p.depth++
	defer func() { p.depth-- }()
	if p.depth > maxDepth {
		return p.stop(lang.T("завелика вкладеність: допустимо до {0} рівнів", "nested too deeply: the limit is {0} levels").With(lang.Exact(maxDepth)))
	}
	if p.accept("-") != "" {
		return &node{op: opNegate, args: []*node{p.signed()}}
	}
	base := p.atom()
	if p.accept("^") != "" {
		return &node{op: opPower, args: []*node{base, p.signed()}}
	}
	return base
}

func (p *parser) atom() *node {
	switch p.accept("(", `"`) {
	case "(":
		inner := p.conjunction()
		p.closeBracket()
		return inner
	case `"`:
		word, rest, closed := strings.Cut(p.rest, `"`)
		if !closed {
			return p.fail(lang.T("не закрито лапки", "a quote is not closed"))
		}
		p.rest = rest
		return &node{op: opWord, text: word}
	}
	token := p.token()
	switch {
	case token == "":
		return p.fail(lang.T("бракує числа або величини", "a number or a name is missing"))
	case token[0] <= '9':
		number, err := strconv.ParseFloat(token, 64)
		if err != nil {
			return p.stop(lang.T("«{0}» не є числом; множення позначайте знаком *", "“{0}” is not a number; write * to multiply").With(excerpt(token)))
		}
		return &node{op: opNumber, number: number}
	case token == "pi":
		return &node{op: opPi}
	case p.accept("(") != "":
		return p.call(token)
	}
	if !slices.Contains(p.names, token) {
		p.names = append(p.names, token)
	}
	return &node{op: opName, operand: slices.Index(p.names, token)}
}

func (p *parser) token() string {
	end := strings.IndexFunc(p.rest, func(r rune) bool { return !isNamePart(r) })
	if end < 0 {
		end = len(p.rest)
	}
	if end > 1 && p.rest[0] <= '9' && p.rest[end-1]|0x20 == 'e' && strings.IndexAny(p.rest[end:], "+-") == 0 {
		end = len(p.rest) - len(strings.TrimLeft(p.rest[end+1:], "0123456789")) // 1e-3
	}
	token := p.rest[:end]
	p.rest = p.rest[end:]
	return token
}

func (p *parser) call(name string) *node {
	f, known := functions[name]
	if !known {
		return p.stop(lang.T("функції «{0}» немає; множення позначайте знаком *. Допустимо: {1}", "there is no function “{0}”; write * to multiply. Accepted: {1}").
			With(excerpt(name), lang.Plain(strings.Join(slices.Sorted(maps.Keys(functions)), ", "))))
	}
	call := &node{op: f.op, text: name, args: []*node{p.conjunction()}}
	for p.accept(",") != "" {
		call.args = append(call.args, p.conjunction())
	}
	p.closeBracket()
	if n := len(call.args); n != f.args && (f.args != 0 || n < 2) {
		return p.stop(lang.T("кількість аргументів функції {0} має бути {1}; розділяйте їх знаком «;»", "the number of arguments to {0} must be {1}; part them with “;”").
			With(lang.Plain(name), lang.Plain([...]string{"≥ 2", "1", "2", "3"}[f.args])))
	}
	return call
}

package reactions

import (
	"strconv"
	"strings"
	"sync"

	"pryvid/calc/sheet"
)

// pattern is a formula in which each [part] is repeated for every term, with #
// for the term's number: a first part for forces and a {part} for couples. The
// terms that are present are bound to those numbered names, so a pattern gives
// one formula for each count of terms, whichever loads they come from.
type pattern struct {
	text string
	mu   sync.Mutex
	made map[[2]int]string
}

func (p *pattern) with(forces, couples int) string {
	p.mu.Lock()
	defer p.mu.Unlock()
	source, ok := p.made[[2]int{forces, couples}]
	if !ok {
		source = repeat(repeat(p.text, "[", "]", forces), "{", "}", couples)
		// A sum's first term has no plus, nor a list's first item a comma.
		source = strings.NewReplacer("( + ", "(", "(, ", "(").Replace(strings.TrimPrefix(source, " + "))
		if p.made == nil {
			p.made = map[[2]int]string{}
		}
		p.made[[2]int{forces, couples}] = source
	}
	return source
}

func repeat(text, opening, closing string, n int) string {
	before, rest, _ := strings.Cut(text, opening)
	part, after, _ := strings.Cut(rest, closing)
	for i := range n {
		before += strings.ReplaceAll(part, "#", strconv.Itoa(i))
	}
	return before + after
}

// slots are the numbered names of one kind of term.
type slots [mostLoads + 2]string

func newSlots(stem string) *slots {
	names := new(slots)
	for i := range names {
		names[i] = stem + strconv.Itoa(i)
	}
	return names
}

// term is a force with its place, or an axial force with its arm.
type term struct{ force, length *sheet.Line }

// termNames are the names of forces, their places, axial forces and their arms.
type termNames struct{ force, place, thrust, arm *slots }

func newNames(stem string) termNames {
	return termNames{newSlots(stem + "_f"), newSlots(stem + "_x"), newSlots(stem + "_c"), newSlots(stem + "_e")}
}

func (n termNames) bind(s *sheet.Sheet, forces, couples []term) {
	for i, t := range forces {
		rebind(s, n.force[i], t.force)
		rebind(s, n.place[i], t.length)
	}
	for i, t := range couples {
		rebind(s, n.thrust[i], t.force)
		rebind(s, n.arm[i], t.length)
	}
}

// rebind spares the sheet a binding that it has already, as neighbouring moments share most of their terms.
func rebind(s *sheet.Sheet, name string, line *sheet.Line) {
	if s.Find(name) != line {
		s.Bind(name, line)
	}
}

// equations are a plane's formulas. An equation reads its names only when it is
// shown, so each plane has names of its own, which are bound once.
type equations struct {
	names                         termNames
	aboutA, aboutB, b, a, checked pattern
}

var planeEquations = sync.OnceValue(func() (both [2]*equations) {
	for i, p := range planes {
		in := func(text string) pattern { return pattern{text: strings.ReplaceAll(text, "@", p.axis)} }
		both[i] = &equations{
			names:   newNames(p.axis),
			aboutA:  in("R_B@*span[ + @_f#*@_x#]{ - @_c#*@_e#} == 0"),
			aboutB:  in("R_A@*span[ - @_f#*(@_x# - span)]{ + @_c#*@_e#} == 0"),
			b:       in("({ + @_c#*@_e#}[ - @_f#*@_x#])/span"),
			checked: in("-R_B@[ - @_f#]"),
			a:       in("([ + @_f#*(@_x# - span)]{ - @_c#*@_e#})/span"),
		}
	}
	return both
})

var scratch = sync.OnceValue(func() termNames { return newNames("m") })

// The bending moment at the place cut, from the terms on its left and on its
// right. Support A has no place to subtract, as it is the origin.
var (
	plainMoment = [2]pattern{
		{text: "([ + m_f#*(cut - m_x#)]{ + m_c#*m_e#})/1000"},
		{text: "([ + m_f#*(m_x# - cut)]{ - m_c#*m_e#})/1000"},
	}
	momentWithA = [2]pattern{
		{text: "(m_a*cut[ + m_f#*(cut - m_x#)]{ + m_c#*m_e#})/1000"},
		{text: "(-m_a*cut[ + m_f#*(m_x# - cut)]{ - m_c#*m_e#})/1000"},
	}
	momentAtA = [2]pattern{
		{text: "({ + m_c#*m_e#}[ - m_f#*m_x#])/1000"},
		{text: "([ + m_f#*m_x#]{ - m_c#*m_e#})/1000"},
	}
	sizeOfSum = pattern{text: "abs([ + item#])"}
	largest   = pattern{text: "max([, item#])"}
)

// over works a pattern over a list of lines. An empty list gives zero.
func over(s *sheet.Sheet, q *sheet.Quantity, p *pattern, lines []*sheet.Line) *sheet.Line {
	if len(lines) == 0 {
		return s.Step(q, "0")
	}
	for i, line := range lines {
		rebind(s, listNames()[i], line)
	}
	if len(lines) == 1 && lines[0].Num >= 0 {
		return s.Step(q, "item0")
	}
	return s.Step(q, p.with(len(lines), 0))
}

// listNames has room for both sides of every point.
var listNames = sync.OnceValue(func() []string {
	names := make([]string, 2*(mostLoads+2))
	for i := range names {
		names[i] = "item" + strconv.Itoa(i)
	}
	return names
})

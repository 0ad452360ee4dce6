package kinematics

import (
	"strconv"
	"sync"

	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// The names that are treated specially.
const (
	coupling    = "coupling"
	gearbox     = "gearbox-2"
	cylindrical = "cylindrical"
	bevel       = "bevel"
	worm        = "worm"
)

// span is a range of ratios.
type span struct {
	low, high float64
	// condition holds u to the range on a sheet.
	condition string
}

func newSpan(low, high float64) span {
	text := func(v float64) string { return strconv.FormatFloat(v, 'f', -1, 64) }
	return span{low, high, text(low) + " <= u <= " + text(high)}
}

func (s span) holds(u float64) bool { return s.low <= u && u <= s.high }

func (s span) clamp(u float64) float64 { return min(max(u, s.low), s.high) }

// excess is how far u lies outside, as a share; 0 inside.
func (s span) excess(u float64) float64 {
	if s.holds(u) {
		return 0
	}
	return apart(u, s.clamp(u))
}

// Spans implements lang.Phrase.
func (s span) Spans(l lang.Lang) []lang.Span {
	return lang.Join("…", lang.Num(s.low), lang.Num(s.high)).Spans(l)
}

// apart is the share by which the larger of two ratios exceeds the smaller.
func apart(a, b float64) float64 { return max(a/b, b/a) - 1 }

// openSpan is what a belt, a chain or a friction drive may take.
var openSpan = span{1.5, 4, "1.5 <= u <= 4"}

// element is one item of a layout.
type element struct {
	id    string
	label lang.Text
	// links are its stages, the fastest first.
	links []link
	// row is a reducer's place in catalogs.Reducers, and nil for other elements.
	row          *catalogs.Row
	usual, limit span
}

// link is one stage of an element.
type link struct {
	// kind is "cylindrical", "bevel", "worm", or the id of an element that is not a reducer.
	kind string
	// of ends a quantity's name: «передатне число швидкохідного ступеня».
	of lang.Text
	// rule is the formula of a fast or middle stage's share of u_reducer_0.
	rule         string
	usual, limit span
}

func (l *link) series() catalogs.Series {
	if l.kind == worm {
		return catalogs.WormRatios
	}
	return catalogs.GearRatios
}

func ratioSpans(row *catalogs.Row) (usual, limit span) {
	return newSpan(row.Num("u_min"), row.Num("u_max")), newSpan(row.Num("limit_min"), row.Num("limit_max"))
}

func outside(id, uk, en string) *element {
	return &element{
		id: id, label: catalogs.Efficiencies.Words[id],
		links: []link{{kind: id, of: lang.T(uk, en), usual: openSpan, limit: openSpan}},
	}
}

func reducerOf(id string, links ...link) *element {
	e := &element{id: id, label: catalogs.Reducers.Words[id], links: links, row: catalogs.Reducers.Find("reducer", id)}
	e.usual, e.limit = ratioSpans(e.row)
	for i := range links {
		l := &links[i]
		l.usual, l.limit = ratioSpans(catalogs.Reducers.Find("reducer", l.kind+"-1"))
		switch {
		case id == gearbox:
			l.of = lang.T("коробки передач", "of the gearbox")
		case len(links) == 1:
			l.of = lang.T("передачі редуктора", "of the reducer's gear pair")
		case i == 0:
			l.of = lang.T("швидкохідного ступеня", "of the fast stage")
		case i == len(links)-1:
			l.of = lang.T("тихохідного ступеня", "of the slow stage")
		default:
			l.of = lang.T("проміжного ступеня", "of the middle stage")
		}
	}
	return e
}

var elements = sync.OnceValue(func() []*element {
	fast := func(kind, rule string) link { return link{kind: kind, rule: rule} }
	slow := func(kind string) link { return link{kind: kind} }
	return []*element{
		outside(coupling, "муфти", "of the coupling"),
		outside("v-belt", "клинопасової передачі", "of the V-belt drive"),
		outside("flat-belt", "плоскопасової передачі", "of the flat belt drive"),
		outside("toothed-belt", "зубчастопасової передачі", "of the toothed belt drive"),
		outside("chain", "ланцюгової передачі", "of the chain drive"),
		outside("chain-closed", "закритої ланцюгової передачі", "of the enclosed chain drive"),
		outside("friction", "фрикційної передачі", "of the friction drive"),
		reducerOf("cylindrical-1", slow(cylindrical)),
		reducerOf("bevel-1", slow(bevel)),
		reducerOf("worm-1", slow(worm)),
		reducerOf(gearbox, slow(cylindrical)),
		reducerOf("cylindrical-2", fast(cylindrical, "1.125*sqrt(u_reducer_0)"), slow(cylindrical)),
		reducerOf("coaxial-2", fast(cylindrical, "1.05*sqrt(u_reducer_0)"), slow(cylindrical)),
		reducerOf("bevel-cylindrical-2", fast(bevel, "0.9*sqrt(u_reducer_0)"), slow(cylindrical)),
		reducerOf("worm-cylindrical-2", fast(worm, "when(u_reducer_0 <= 50, 8, when(u_reducer_0 <= 100, 16, when(u_reducer_0 <= 200, 31.5, 63)))"), slow(cylindrical)),
		reducerOf("cylindrical-worm-2", fast(cylindrical, "u_reducer_0^(1/5)"), slow(worm)),
		reducerOf("worm-2", fast(worm, "sqrt(u_reducer_0)"), slow(worm)),
		reducerOf("cylindrical-3", fast(cylindrical, "1.2*cbrt(u_reducer_0)"), fast(cylindrical, "cbrt(u_reducer_0)"), slow(cylindrical)),
		reducerOf("bevel-cylindrical-3", fast(bevel, "0.85*cbrt(u_reducer_0)"), fast(cylindrical, "1.1*cbrt(u_reducer_0)"), slow(cylindrical)),
	}
})

func (e *element) isReducer() bool { return e.row != nil }

func (e *element) group() lang.Text {
	switch {
	case !e.isReducer():
		return lang.T("Муфта й передачі", "Coupling and drives")
	case len(e.links) == 1:
		return lang.T("Одноступінчасті редуктори", "Single-stage reducers")
	case len(e.links) == 2:
		return lang.T("Двоступінчасті редуктори", "Two-stage reducers")
	}
	return lang.T("Триступінчасті редуктори", "Three-stage reducers")
}

var elementOptions = sync.OnceValue(func() []sheet.Option {
	var options []sheet.Option
	for _, e := range elements() {
		options = append(options, sheet.Option{ID: e.id, Label: e.label, Group: e.group()})
	}
	return options
})

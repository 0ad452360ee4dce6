package batch

import (
	"slices"
	"strings"
	"unicode"

	"pryvid/calc/internal/cells"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// maxHeading is the longest heading, in bytes, that can name a quantity.
const maxHeading = 240

// term is a quantity under its public id.
type term struct {
	id string
	q  *sheet.Quantity
}

// The ways to name a quantity, the surest first.
const (
	byID = iota
	bySpelling
	inAnyCase
	namings
)

// vocabulary finds quantities by what people call them.
type vocabulary struct {
	names  [namings]map[string][]term
	inputs []term
	seen   map[sheet.Scope]bool
}

func newVocabulary(scopes []sheet.Scope) *vocabulary {
	v := &vocabulary{names: [namings]map[string][]term{{}, {}, {}}, seen: map[sheet.Scope]bool{}}
	v.learn(scopes)
	return v
}

func (v *vocabulary) learn(scopes []sheet.Scope) {
	for _, scope := range scopes {
		if scope.Key = ""; v.seen[scope] {
			continue
		}
		v.seen[scope] = true
		for _, q := range scope.Terms.All() {
			if q.Shape != sheet.Condition {
				v.learnTerm(term{scope.Prefix + q.ID, q}, scope.Prefix == "")
			}
		}
	}
}

// learnTerm knows a part's quantity by its id alone, as parts share symbols and names.
func (v *vocabulary) learnTerm(t term, own bool) {
	add := func(naming int, key string) {
		known := v.names[naming][key]
		if key != "" && !slices.ContainsFunc(known, func(k term) bool { return k.id == t.id && k.q.Settable == t.q.Settable }) {
			v.names[naming][key] = append(known, t)
		}
	}
	if t.q.Settable {
		v.inputs = append(v.inputs, t)
	}
	add(byID, t.id)
	spellings := []string{t.id}
	for _, l := range []lang.Lang{lang.UK, lang.EN} {
		if symbol, name := lang.String(t.q.Symbol, l), t.q.Name.In(l); own {
			spellings = append(spellings, symbol, name, name+symbol, symbol+name)
		}
	}
	for _, spelling := range spellings {
		key := spell(spelling)
		add(bySpelling, key)
		add(inAnyCase, strings.ToLower(key))
	}
}

// spell evens out look-alike letters, subscripts and punctuation, and keeps case.
func spell(name string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case cells.Invisible(r) || strings.ContainsRune("_.,:-–—(){}$", r):
			return -1
		case r >= '₀' && r <= '₉':
			return r - '₀' + '0'
		case strings.ContainsRune("’ʼ′`", r):
			return '\''
		case r < unicode.MaxASCII:
			return r
		}
		folded := []rune(lang.Fold(string(r)))[0]
		if unicode.IsLower(r) {
			return unicode.ToLower(folded)
		}
		return folded
	}, name)
}

// find gives the inputs that a name fits, or else the results.
func (v *vocabulary) find(name string) []term {
	key := spell(name)
	for naming, key := range [namings]string{name, key, strings.ToLower(key)} {
		// N numbers the rows, and is never the speed n.
		if naming == inAnyCase && key == "n" {
			break
		}
		found := v.names[naming][key]
		if inputs := slices.DeleteFunc(slices.Clone(found), func(t term) bool { return !t.q.Settable }); len(inputs) > 0 {
			return inputs
		}
		if found != nil {
			return found
		}
	}
	return nil
}

// meaning is what a heading says: the quantities that it fits, and a unit as typed.
type meaning struct {
	terms []term
	unit  string
}

func (m meaning) input() bool { return len(m.terms) > 0 && m.terms[0].q.Settable }

// understand reads "F", "F, кН", "V (м/с)" and the like.
func (v *vocabulary) understand(heading string) meaning {
	if len(heading) > maxHeading {
		return meaning{}
	}
	// In "L, h" and "d (m)" the last letter is a unit, not a subscript.
	whole := meaning{terms: v.find(heading)}
	if whole.terms != nil && !strings.ContainsAny(heading, ",(") {
		return whole
	}
	var doubtful meaning
	for at, r := range slices.Backward([]rune(heading)) {
		if !strings.ContainsRune(",([/", r) && !unicode.IsSpace(r) {
			continue
		}
		name := string([]rune(heading)[:at])
		m := meaning{v.find(trim(name)), bareUnit(heading[len(name):])}
		if speed := v.otherSpeed(name); !m.input() && speed != nil && measures(m.unit, unit.RPM) {
			m.terms = speed
		}
		if m.terms == nil {
			continue
		}
		if fitting := slices.DeleteFunc(slices.Clone(m.terms), func(t term) bool { return !m.fits(t.q) }); len(fitting) > 0 {
			return meaning{fitting, m.unit}
		}
		if doubtful.terms == nil && (isUnit(m.unit) || strings.ContainsRune(",([", r) && m.terms[0].q.Unit != unit.None) {
			doubtful = m
		}
	}
	if whole.terms != nil {
		return whole
	}
	if m := v.described(heading); m.input() {
		return m
	}
	return doubtful
}

// described reads a name and a symbol of which only one is known, as course guides word them:
// "Тягова сила стрічки F, кН" or "Тягове зусилля Ft".
func (v *vocabulary) described(heading string) meaning {
	label, unitText := splitUnit(heading)
	at := strings.LastIndexAny(trim(label), " \n\u00a0,")
	if at < 0 {
		return meaning{}
	}
	words, symbol := trim(trim(label)[:at]), trim(strings.TrimPrefix(trim(label)[at:], ","))
	byName, bySymbol := v.find(words), v.find(symbol)
	m := meaning{unit: unitText}
	for _, t := range slices.Concat(byName, bySymbol) {
		own, typed := spell(lang.String(t.q.Symbol, lang.UK)), spell(symbol)
		var sure bool
		if byName != nil {
			sure = slices.Contains(byName, t) && spelledOut(words, t) && (slices.Contains(bySymbol, t) || !(meaning{terms: bySymbol}).input() && sameLetter(typed, own))
		} else {
			// Only the unit bears a symbol out, and lengths differ by case alone.
			sure = unitText != "" && (typed == own || symbol == t.id || !measures(unitText, unit.MM))
		}
		if sure && t.q.Settable && m.fits(t.q) && !slices.Contains(m.terms, t) {
			m.terms = append(m.terms, t)
		}
	}
	return m
}

func spelledOut(words string, t term) bool {
	is := func(l lang.Lang) bool { return strings.EqualFold(spell(words), spell(t.q.Name.In(l))) }
	return is(lang.UK) || is(lang.EN)
}

// sameLetter reports whether typed is a symbol that differs from own by no more than its index.
func sameLetter(typed, own string) bool {
	const longest = 2
	a, b := []rune(typed), []rune(own)
	return len(a) > 0 && len(a) <= longest && len(b) > 0 && unicode.ToLower(a[0]) == unicode.ToLower(b[0])
}

func (m meaning) fits(q *sheet.Quantity) bool {
	return m.unit == "" || q.Shape == sheet.Scalar && measures(m.unit, q.Unit)
}

// otherSpeed takes n1 for ω1 and back, which is safe once the unit is stated.
func (v *vocabulary) otherSpeed(name string) []term {
	for _, swap := range [][2]string{{"n", "ω"}, {"ω", "n"}, {"omega", "n"}, {"w", "ω"}} {
		if index, ok := strings.CutPrefix(name, swap[0]); ok {
			if m := (meaning{terms: v.find(swap[1] + index)}); m.input() {
				return m.terms
			}
		}
	}
	return nil
}

// bareUnit drops what sets a unit off, and the words for no unit at all.
func bareUnit(text string) string {
	text = strings.TrimFunc(text, func(r rune) bool { return cells.Invisible(r) || strings.ContainsRune(",/()[]", r) })
	if blank(text) || slices.Contains([]string{"шт", "шт.", "pcs"}, text) {
		return ""
	}
	return text
}

// measures reports whether text is a unit of the same kind as u.
func measures(text string, u *unit.Unit) bool {
	typed, problem := unit.Parse("1 "+text, u)
	return problem.Empty() && typed.Unit != nil && typed.Figure == "1"
}

func isUnit(text string) bool {
	return text != "" && slices.ContainsFunc([]*unit.Unit{
		unit.None, unit.MM, unit.MM2, unit.MM3, unit.N, unit.NM, unit.KW, unit.MPa, unit.MPerS, unit.RPM, unit.Degree, unit.Hour,
		unit.KG, unit.KGPerM3, unit.KGPerM, unit.Kelvin, unit.HeatTransfer, unit.MM2PerS, unit.GPerKWH, unit.PerSecond,
	}, func(u *unit.Unit) bool { return measures(text, u) })
}

// splitUnit parts a heading of any wording from the unit that ends it, if one does.
func splitUnit(heading string) (name, unitText string) {
	for at, r := range heading[:min(len(heading), maxHeading)] {
		if (at == 0 || strings.ContainsRune(",([", r)) && isUnit(bareUnit(heading[at:])) {
			return heading[:at], bareUnit(heading[at:])
		}
	}
	return heading, ""
}

// nearest gives the input that a heading most resembles, and whether it is so
// like it, or so like a quantity, that it was probably meant for one.
func (v *vocabulary) nearest(heading string) (id string, likely bool) {
	name, unitText := splitUnit(excerpt(heading))
	if name == "" {
		name, unitText = heading, ""
	}
	typed := strings.ToLower(spell(name))
	if at := strings.Index("дфлзив", typed); at >= 0 && len(typed) == 2 {
		typed = "dflzuv"[at/2:][:1]
	}
	var keys []string
	ids := map[string]string{}
	for _, t := range v.inputs {
		local, inPart := t.q.ID, t.id != t.q.ID
		if inPart && !strings.Contains(name, ".") && spell(local) != spell(name) {
			continue
		}
		for _, spelling := range []string{t.id, local, lang.String(t.q.Symbol, lang.UK), t.q.Name.In(lang.UK), t.q.Name.In(lang.EN)} {
			if key := strings.ToLower(spell(spelling)); key != "" && ids[key] == "" {
				keys, ids[key] = append(keys, key), t.id
			}
		}
	}
	best := sheet.Nearest(typed, keys)
	if slices.Contains([]string{"", "#", "№", "no", "nr", "id", "n/n", "п/п"}, typed) || name == "N" && unitText == "" {
		return ids[best], false
	}
	if at := strings.IndexAny(name, " ,(["); at > 0 {
		if m := (meaning{terms: v.find(name[:at])}); m.input() {
			return m.terms[0].id, true
		}
	}
	if at := slices.IndexFunc(keys, func(key string) bool { return misspelt(typed, key) }); at >= 0 && ids[typed] == "" {
		return ids[keys[at]], true
	}
	return ids[best], ids[typed] != "" || unitText != "" || strings.Contains(name, "_")
}

// misspelt reports whether typed is key cut short, or with a letter wrong, or with two swapped.
func misspelt(typed, key string) bool {
	const longWord = 6
	a, b := []rune(typed), []rune(key)
	long := len(a) >= longWord
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	if long && len(a) == 0 {
		return true
	}
	for len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	differing := max(len(a), len(b))
	return differing <= 1 || differing == 2 && (long || len(a) == len(b) && a[0] == b[1] && a[1] == b[0])
}

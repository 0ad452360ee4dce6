package review

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

var greek = func() *strings.Replacer {
	return strings.NewReplacer(strings.Fields(`alpha α beta β gamma γ delta δ Delta Δ epsilon ε theta θ eta η lambda λ mu μ rho ρ
		sigma σ Sigma σ tau τ phi φ psi ψ omega ω альфа α бета β гамма γ гама γ дельта δ сигма σ сігма σ тау τ омега ω`)...)
}()

// Each sign of unlike is read as the one at its place in alike.
var (
	unlike = []rune("АВСЕНІКМОРТХУасеіорхуΑΒΕΖΗΙΚΜΝΟΡΤΥΧ₀₁₂₃₄₅₆₇₈₉₋ₐₑₕₖₘₙₒₚₛₜₓᵣᵥᵤᵦᵧϕϑµ∆∑ϬϭƐ'’ʹ`\"”")
	alike  = []rune("ABCEHIKMOPTXYaceiopxyABEZHIKMNOPTYX0123456789-aehkmnopstxrvuβγφθμΔΣσσε′′′′″″")
)

// spelling is a symbol without what people write in many ways: [σ]_H1, [σН1] and [sigma H]₁ are all "[σH1".
func spelling(symbol string) string {
	var opening, letters, primes []rune
	for _, r := range greek.Replace(symbol) {
		if at := slices.Index(unlike, r); at >= 0 {
			r = alike[at]
		}
		switch {
		case r == '[':
			opening = []rune{r}
		case r == '′':
			primes = append(primes, r)
		case r == '″':
			primes = append(primes, '′', '′')
		case r == '−':
			letters = append(letters, '-')
		case !strings.ContainsRune(" _.{}]\\", r):
			letters = append(letters, r)
		}
	}
	return string(opening) + string(letters) + string(primes)
}

// loose ignores the case of a spelling's subscript, and so makes σн and σH one.
func loose(spelled string) string {
	letters := strings.TrimPrefix(spelled, "[")
	_, size := utf8.DecodeRuneInString(letters)
	return spelled[:len(spelled)-len(letters)+size] + lang.Fold(letters[size:])
}

// otherSymbols are what other books, and Russian ones, write for an id.
const otherSymbols = `P_out:Pвых,Pрм,Pр.о n_out:nвых,nрм omega_out:ωвых P_req:Pтр,Pпотреб,Pтреб,Pн P_motor:Pном,Pэд n_motor:nном,nэд
	u_total:uобщ,iобщ,iзаг u_reducer:uред eta:ηобщ,ηзаг eta_bearing:ηпк,ηпідш,ηподш u:i u_actual:iф,uфакт L_h:tΣ psi_a:ψba,ψbа psi_d:ψbd psi_R:ψbRe
	m:mn m_req:mn′ z_sum:zс,zсум a_w:aω sigma_H01:σHlim1,σHlimb1,σH01 sigma_H02:σHlim2,σHlimb2,σH02 sigma_F01:σFlim1,σFlimb1 sigma_F02:σFlim2,σFlimb2
	N_H01:NHO1,NHG1 N_H02:NHO2,NHG2 S_H:[SH] S_F:[SF] v_s:vск,vк K_E:Kэ K_lub:Kсм F_shaft:Fоп,Fп sigma:σсм sigma_allowed:[σсм] tau_allowed:[τк],[τкр]
	W_p:Wp,Wρ,Wρнетто W:Wнетто R_E:Pэ,Pе,Pекв,Pэкв C_req:Cтр,Crp K_safety:Kσ alpha:α1 delta1:δ1`

// glossary finds the lines that a typed symbol may stand for.
type glossary struct {
	// The readings, from the strictest.
	exact, loose, other, anyCase map[string][]*sheet.Line
}

func newGlossary(result *sheet.Result, within func(*sheet.Sheet) bool) glossary {
	g := glossary{map[string][]*sheet.Line{}, map[string][]*sheet.Line{}, map[string][]*sheet.Line{}, map[string][]*sheet.Line{}}
	others := map[string]string{}
	for _, entry := range strings.Fields(otherSymbols) {
		id, symbols, _ := strings.Cut(entry, ":")
		others[id] = "," + symbols
	}
	for line := range result.Lines() {
		if !line.HasValue() || line.Kind != sheet.NumberKind || !within(line.Sheet) {
			continue
		}
		enter := func(reading map[string][]*sheet.Line, key string) {
			if key != "" && !slices.Contains(reading[key], line) {
				reading[key] = append(reading[key], line)
			}
		}
		for symbol := range strings.SplitSeq(string(line.Q.Symbol), "|") {
			spelled := spelling(symbol)
			enter(g.exact, spelled)
			enter(g.loose, loose(spelled))
			enter(g.anyCase, lang.Fold(spelled))
		}
		for symbol := range strings.SplitSeq(line.ID()+","+line.Q.ID+others[line.Q.ID], ",") {
			enter(g.other, loose(spelling(symbol)))
		}
	}
	return g
}

// readings lists the lines of a symbol, reading by reading. N₁ is not n₁, so the case
// of the letter itself is ignored only where a unit tells them apart, or it never matters.
func (g glossary) readings(symbol string, hasUnit bool) (readings [][]*sheet.Line) {
	spelled := spelling(symbol)
	all := [][]*sheet.Line{g.exact[spelled], g.loose[loose(spelled)], g.other[loose(spelled)]}
	if first, _ := utf8.DecodeRuneInString(lang.Fold(strings.TrimPrefix(spelled, "["))); hasUnit || strings.ContainsRune("KSUYZΨ", first) {
		all = append(all, g.anyCase[lang.Fold(spelled)])
	}
	return slices.DeleteFunc(all, func(lines []*sheet.Line) bool { return lines == nil })
}

// symbolIn finds the symbol that the words before an equals sign end with: "d 1" is d₁.
// It is empty where they end with an expression.
func (g glossary) symbolIn(words []string) string {
	known := func(from int) bool { return len(g.readings(strings.Join(words[from:], ""), true)) > 0 }
	from := len(words) - 1
	for i := from - 1; i >= max(0, len(words)-3); i-- {
		// The prose "з p = 20" holds a preposition, and no C_p.
		if known(i) && (!isPreposition(words[i]) || !known(from)) {
			from = i
		}
	}
	if from < 0 || from > 0 && governs(words[:from]) {
		return ""
	}
	return strings.Join(words[from:], "")
}

func isPreposition(word string) bool {
	return slices.Contains(strings.Fields("а в з і и й к о с у a А В З І С У"), word)
}

// governs reports whether the words make what follows them part of an expression: "cos", "2 ·", "z1 -", "F".
func governs(words []string) bool {
	last := words[len(words)-1]
	end, size := utf8.DecodeLastRuneInString(last)
	switch {
	case last == "-":
		return len(words) > 1 && !isProse(words[len(words)-2]) && !strings.HasSuffix(words[len(words)-2], ":")
	case size == len(last) && unicode.IsLetter(end):
		return !isPreposition(last)
	}
	return strings.ContainsRune(operators, end) || slices.Contains(strings.Fields("sin cos tg tan ctg cot lg ln"), last)
}

// isProse reports whether a text starts with a word, and not with a symbol or a function.
func isProse(text string) bool {
	letters, cyrillic := 0, true
	for i, r := range text {
		if !unicode.IsLetter(r) || i > 0 && !unicode.IsLower(r) {
			break
		}
		letters, cyrillic = letters+1, cyrillic && unicode.Is(unicode.Cyrillic, r)
	}
	return letters >= 3 && cyrillic || letters >= 5 && text[0] < utf8.RuneSelf && greek.Replace(text[:5]) == text[:5] && !strings.HasPrefix(text, "arc")
}

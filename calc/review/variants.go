package review

import (
	"slices"
	"strconv"
	"strings"

	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// usage is a way in which course books write a step otherwise: a piece of the formula and
// what stands in its place. No ids means any step, and no piece the whole formula.
type usage struct {
	ids, piece, instead string
	how                 lang.Text
}

var (
	fromPinion   = lang.T("колову силу знайдено за моментом на шестерні, 2·T₁/d₁", "the tangential force is found from the pinion’s torque, 2·T₁/d₁")
	onPitchWorm  = lang.T("узято початковий циліндр черв’яка замість ділильного", "the worm’s working cylinder is taken for its reference one")
	shallowRoot  = lang.T("діаметр западин менший за ділильний на 2,4·m", "the root diameter is 2.4·m under the reference one")
	deepRoot     = lang.T("діаметр западин менший за ділильний на 2,5·m", "the root diameter is 2.5·m under the reference one")
	sprocketTips = lang.T("діаметр виступів зірочки дорівнює t·(0,5 + ctg(180°/z))", "the sprocket’s tip diameter is t·(0.5 + cot(180°/z))")
)

// usages leaves out what differs by less than the tolerance, as 9550·P/n and π = 3.14 do.
// The sign η stands for the stage's efficiency with its bearings.
var usages = []usage{
	{"F_t", "", "2000*T2/(u*η*d1)", fromPinion},
	{"F_t", "", "2000*T2/(u*η*d_m1)", fromPinion},
	{"W", "pi*d^3/32", "0.1*d^3", lang.T("момент опору згину взято як 0,1·d³", "the section modulus in bending is taken as 0.1·d³")},
	{"W_p", "pi*d^3/16", "0.2*d^3", lang.T("момент опору крученню взято як 0,2·d³", "the section modulus in torsion is taken as 0.2·d³")},
	{"sigma", "(l - b)", "l", lang.T("шпонка має плоскі торці й працює всією довжиною", "the key has flat ends, and bears over its whole length")},
	{"sigma", "(h - t1)", "(0.94*h - t1)", lang.T("робочу висоту шпонки взято без фаски, 0,94·h − t₁", "the key’s bearing height leaves out the chamfer, 0.94·h − t₁")},
	{"sigma", "(h - t1)", "0.5*h", lang.T("робочу висоту шпонки взято як 0,5·h", "the key’s bearing height is taken as 0.5·h")},
	{"", "9.81", "10", lang.T("узято g = 10 м/с²", "g is taken as 10 m/s²")},
	{"d_f1 d_f2", "(1.25 ", "(1.2 ", shallowRoot},
	{"d_f1 d_f2", "2.4*m", "2.5*m", deepRoot},
	{"d_f1 d_f2", "(1.2 ", "(1.25 ", deepRoot},
	{"sigma_HP", "", "min(sigma_HP1, sigma_HP2)", lang.T("узято менше з двох допустимих напружень", "the lower of the two allowed stresses is taken")},
	{"sigma_HP", "", "0.45*(sigma_HP1 + sigma_HP2)", lang.T("узято 0,45 суми допустимих напружень без обмежень", "0.45 of the sum of the allowed stresses is taken, with no limits")},
	{"Y_beta", "/140", "/100", lang.T("кут нахилу зубців поділено на 100, а не на 140", "the helix angle is divided by 100, not by 140")},
	{"v_s", "", "omega1*d_w1/(2000*cos(gamma_w))", onPitchWorm},
	{"eta_mesh", "", "tan(gamma_w)/tan(gamma_w + rho)", onPitchWorm},
	{"F_t1", "*d1)", "*d_w1)", onPitchWorm},
	{"d_e1", "", "t*(0.5 + 1/tan(180/z1))", sprocketTips},
	{"d_e2", "", "t*(0.5 + 1/tan(180/z2))", sprocketTips},
	{"F_shaft", "F_t + 2*F_f", "1.15*F_t", lang.T("силу на вал узято як 1,15 колової", "the load on the shaft is taken as 1.15 of the tangential force")},
	{"alpha", "57*", "60*", lang.T("у куті обхвату радіан узято за 60°", "a radian is taken as 60° in the angle of wrap")},
	{"tau_a", "(2*W_p)", "W_p", lang.T("цикл дотичних напружень узято симетричним", "the shear stress is taken as fully reversed")},
	{"F_coupling", "125*", "250*", lang.T("силу від муфти взято як 250·√T", "the coupling’s load is taken as 250·√T")},
	{"F_coupling", "125*", "50*", lang.T("силу від муфти взято як 50·√T", "the coupling’s load is taken as 50·√T")},
}

// rewriting is a step's formula after one usage or two.
type rewriting struct {
	source string
	how    lang.Text
}

func (u usage) apply(id, source string) (string, bool) {
	switch {
	case u.ids != "" && !slices.Contains(strings.Fields(u.ids), id):
		return "", false
	case u.piece == "":
		return u.instead, true
	}
	return strings.ReplaceAll(source, u.piece, u.instead), strings.Contains(source, u.piece)
}

// rewritings lists the other ways to work a line, the simplest first.
func rewritings(line *sheet.Line, r replay) []rewriting {
	var single, double []rewriting
	for i, u := range usages {
		source, ok := u.apply(line.Q.ID, line.Formula.Source)
		if !ok {
			continue
		}
		if strings.Contains(source, "η") {
			for _, eta := range efficiencies(line.Sheet, r) {
				single = append(single, rewriting{strings.ReplaceAll(source, "η*", eta), u.how})
			}
			continue
		}
		single = append(single, rewriting{source, u.how})
		for _, next := range usages[i+1:] {
			if both, ok := next.apply(line.Q.ID, source); ok && next.piece != "" {
				double = append(double, rewriting{both, lang.Join("; ", u.how, next.how)})
			}
		}
	}
	return append(single, double...)
}

// efficiencies are the factors that may stand between T₁·u and T₂, as text: none, and then
// that of the student's shaft table or, with no table, the usual ones.
func efficiencies(s *sheet.Sheet, r replay) []string {
	if wheel, ratio := s.Find("T2"), s.Find("u"); wheel != nil && ratio != nil {
		if table, at := shaftColumn(wheel); at > 0 {
			eta := r.value(wheel) / (r.value(ratio) * r.value(table[at-1]))
			return []string{"", strconv.FormatFloat(eta, 'f', 4, 64) + "*"}
		}
	}
	return []string{"", "0.97*", "0.96*"}
}

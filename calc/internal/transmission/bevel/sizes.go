package bevel

import (
	"math"

	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

const (
	// mostTeeth keeps a lightly loaded pinion from having needlessly fine teeth.
	mostTeeth = 40
	// ratioLimit is the share by which the teeth may miss the ratio.
	ratioLimit = 0.04
	mostSizes  = 12
)

// teethShares are the parts of the most teeth allowed to try before the wheel grows.
var teethShares = [...]float64{1, 0.75, 0}

var wholeDown, wholeNear = sheet.Down(1), sheet.Near(1)

// size works the first diameter and teeth that pass.
func (g *gear) size() {
	s := g.s
	s.Heading(lang.T("Діаметр колеса та модуль", "Wheel diameter and module"))
	share := s.Step(pinionShare, "0.166*sqrt(u^2 + 1)").Num
	s.Say(lang.T("Шестерню розташовуємо консольно, на роликових підшипниках.", "The pinion is overhung, on roller bearings."))
	s.Pick(toothstrength.FaceContact, catalogs.GearFaceContact("overhung", share))
	s.Pick(toothstrength.FaceBending, catalogs.GearFaceBending("overhung-roller", share))
	g.materials.WarnOfHardWheel(s)
	s.Step(diameterNeeded, "165*cbrt(1000*K_Hbeta*u*T2/(0.85*sigma_HP^2))")

	sizes, reason := g.sizes()
	cuts := len(teethShares)
	if s.Has(toothstrength.PinionTeeth) || s.Has(wheelTeeth) {
		cuts = 1
	}
	asked := make([]*sheet.Line, len(sizes))
	s.FirstPassing(len(sizes)*cuts, func(i int, rejected *sheet.Line) {
		size, cut := i/cuts, i%cuts
		if cut == 0 {
			asked[size] = rejected
		}
		g.workDiameter(sizes[size]).Because(reason).After(asked[size])
		g.workTeeth(teethShares[cut], rejected)
		g.workGeometry()
		g.workForces()
		g.checkStrength()
	})
}

// sizes lists the diameters to try, and says why the first is no smaller.
func (g *gear) sizes() ([]catalogs.Reading, lang.Text) {
	s := g.s
	sizes := catalogs.NormalSizes.From(s.Of(diameterNeeded))
	reason := lang.T("Округлюємо до найближчого більшого нормального розміру.", "It is rounded up to a normal size.")
	if g.duty.Least > sizes[0].Value {
		sizes, reason = catalogs.NormalSizes.From(g.duty.Least), toothstrength.Crowded(g.duty.Crowded)
	}
	if s.Has(diameter) {
		return sizes[:1], reason
	}
	fewest := toothstrength.Pinned(s, wheelTeeth, g.mate(toothstrength.Pinned(s, toothstrength.PinionTeeth, toothstrength.UncutTeeth)))
	holds := func(size catalogs.Reading) bool {
		if size.Value < fewest*toothstrength.LeastModule || size.Value < diameter.Min {
			return false
		}
		if s.Has(toothstrength.PinionTeeth) || s.Has(wheelTeeth) {
			return true
		}
		defer s.Rewind(s.Mark())
		g.workDiameter(size)
		return size.Value >= fewest*s.Of(moduleNeeded)
	}
	for len(sizes) > 1 && !holds(sizes[0]) {
		sizes, reason = sizes[1:], lang.T("На меншому колесі не вміщується потрібне число зубців достатнього модуля.", "A smaller wheel has no room for enough teeth of the module needed.")
	}
	return sizes[:min(len(sizes), mostSizes)], reason
}

func (g *gear) workDiameter(size catalogs.Reading) *sheet.Line {
	s := g.s
	line := s.Pick(diameter, size).Headline()
	s.Step(coneEstimate, "d_e2_0/(2*sin(atan(u)))")
	s.Round(width, "0.285*R_e_0", wholeNear).Headline()
	s.Step(moduleNeeded, "14000*K_Fbeta*T2/(0.85*d_e2_0*b*min(sigma_FP1, sigma_FP2))")
	return line
}

// mate gives the wheel's teeth for a pinion's: nearest to the ratio, or to the aim as far as the check allows.
func (g *gear) mate(pinion float64) float64 {
	exact := g.s.Of(own.Ratio) * pinion
	teeth := wholeNear(exact).Value
	if g.duty.Aim > 0 {
		teeth = max(math.Ceil(exact*(1-ratioLimit)), min(math.Round(g.duty.Aim*pinion), math.Floor(exact*(1+ratioLimit))))
	}
	return max(teeth, toothstrength.FewestTeeth)
}

// workTeeth takes a share of as many teeth as the module allows. A share below
// 1 follows a rejected attempt.
func (g *gear) workTeeth(share float64, rejected *sheet.Line) {
	s := g.s
	s.Heading(lang.T("Числа зубців і геометрія", "Teeth and geometry"))
	line := s.Round(toothstrength.PinionTeeth, "d_e2_0/(u*max(m_req, 1.5))", wholeDown).Between(toothstrength.UncutTeeth, 2*mostTeeth).Headline()
	teeth := min(line.Pick.Auto.Num, mostTeeth)
	for teeth > toothstrength.UncutTeeth && s.Of(diameter)/g.mate(teeth) < max(s.Of(moduleNeeded), toothstrength.LeastModule) {
		teeth--
	}
	teeth = max(math.Floor(share*teeth), toothstrength.UncutTeeth)
	reason := lang.T("З більшим числом зубці були б надто дрібними.", "More teeth would be too fine.")
	switch pin, pinned := s.Input(wheelTeeth); {
	case pinned:
		teeth = max(math.Round(pin.Num/s.Of(own.Ratio)), toothstrength.FewestTeeth)
		reason = lang.T("Воно відповідає прийнятому числу зубців колеса.", "It suits the wheel's chosen number of teeth.")
	case teeth > line.Num:
		reason = lang.T("Щоб уникнути підрізання, беремо щонайменше 17 зубців.", "At least 17 teeth are taken, to avoid undercut.")
	case share < 1 && rejected != nil:
		reason = lang.T("З більшим значенням не виконується умова «{0}».", "A larger one fails the check “{0}”.").With(rejected.Q.Name)
	}
	toothstrength.Amend(line, catalogs.Reading{Value: teeth}, reason)
	toothstrength.Amend(s.Round(wheelTeeth, "u*z1", wholeNear), catalogs.Reading{Value: g.mate(line.Num)},
		lang.T("Так частота обертання на виході привода ближча до заданої.", "It brings the drive's output speed nearer to the given one.")).Headline()
}

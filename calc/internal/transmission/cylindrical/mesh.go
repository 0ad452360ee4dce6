package cylindrical

import (
	"math"
	"slices"

	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

const (
	degree = math.Pi / 180
	// noise is what binary arithmetic leaves in values that are equal on paper.
	noise = 1e-11
	// advisedTeeth is the fewest that a shifted pinion should have.
	advisedTeeth = 12
)

// The prices that rank meshes. A failed check outweighs all unmet advice, and
// that outweighs every preference.
const (
	failurePrice   = 1e5
	advicePrice    = 1e3
	modulePrice    = 1   // for each size above the one needed
	secondRowPrice = 1.2 // so the next module of the first row wins
	shiftPrice     = 2
	toothPrice     = 0.3 // for each tooth of z_sum away from its formula
	ratioPrice     = 60  // for the ratio's relative error past 1.5 %
	aimPrice       = 600 // for the relative distance from Duty.Aim
)

// score is how far a design is from the one wanted.
type score struct {
	failures, advice, taste float64
	// failed and unmet are the first such check and advice.
	failed, unmet *sheet.Quantity
}

func (s *score) price() float64 { return s.failures + s.advice + s.taste }

func (s *score) check(q *sheet.Quantity, value, limit float64) {
	if value > limit*(1+noise) {
		s.failures += failurePrice * (1 + 0.1*(1-limit/value))
		if s.failed == nil {
			s.failed = q
		}
	}
}

func (s *score) advise(q *sheet.Quantity, holds bool) {
	if !holds {
		s.advice += advicePrice
		if s.unmet == nil {
			s.unmet = q
		}
	}
}

// mesh is a pair at one centre distance, in plain numbers.
type mesh struct {
	score
	centres, width float64
	module         catalogs.Reading
	total, pinion  float64
	// smaller is the condition that the first module tried did not meet, or nil.
	smaller *sheet.Quantity
}

func (m *mesh) cos() float64 { return min(1, m.total*m.module.Value/(2*m.centres)) }

func (m *mesh) ratio() float64 { return (m.total - m.pinion) / m.pinion }

func (m *mesh) shift() float64 {
	if cos := m.cos(); m.pinion < toothstrength.UncutTeeth*cos*cos*cos*(1-noise) {
		return (toothstrength.UncutTeeth - m.pinion) / toothstrength.UncutTeeth
	}
	return 0
}

// meshAt finds the best module and teeth. It fails only where pins leave no teeth that fit.
func (p *pair) meshAt(centres float64) (best mesh, found bool) {
	width := p.widthAt(centres)
	need := 2000 * p.kind.module * p.torque / (2 * centres * p.ratio / (p.ratio + 1) * width * min(p.bending1, p.bending2))
	modules := catalogs.GearModules.From(toothstrength.LeastModule)
	first := len(modules) - len(catalogs.GearModules.From(max(need, 0.01*centres, toothstrength.LeastModule)))
	if pin, ok := p.Sheet.Input(module); ok {
		modules, first = []catalogs.Reading{{Value: pin.Num}}, 0
	}
	var smaller *sheet.Quantity
	try := func(at int) {
		m := mesh{centres: centres, width: width, module: modules[at]}
		m.taste = modulePrice * math.Abs(float64(at-first))
		if row := m.module.Row; row != nil {
			m.advise(toothstrength.ModuleAdvice, m.module.Value >= need*(1-noise))
			if row.Num("row") == 2 {
				m.taste += secondRowPrice
			}
		}
		beaten := func() bool { return found && m.price() >= best.price() }
		if beaten() || !p.cutTeeth(&m) || beaten() {
			return
		}
		if p.load(&m); at == first {
			smaller = m.failed
		}
		if !beaten() {
			best, found = m, true
		}
	}
	// Coarser teeth mend contact only by the luck of their rounding, so that is not pursued far.
	coarsest := math.Inf(1)
	for at := first; at < len(modules) && modules[at].Value <= coarsest; at++ {
		if try(at); best.failed == toothstrength.ContactCheck {
			coarsest = min(coarsest, 1.3*best.module.Value)
		}
	}
	for at := range slices.Backward(modules[:first]) {
		try(at)
	}
	if best.module.Value > modules[first].Value {
		best.smaller = smaller
	}
	return best, found
}

// totals gives the range of z_sum worth trying, and the one that its formula gives.
func (p *pair) totals(m *mesh) (fewest, usual, most float64) {
	straight := 2 * m.centres / m.module.Value
	if pin, ok := p.Sheet.Input(allTeeth); ok {
		return pin.Num, pin.Num, pin.Num
	}
	if !p.kind.inclined {
		whole := math.Round(straight)
		return whole, whole, whole
	}
	most = math.Floor(straight * math.Cos(p.kind.leastHelix*degree))
	fewest = min(most, math.Ceil(straight*math.Cos(p.kind.mostHelix*degree)))
	usual = most
	if p.kind == kinds[helical] {
		sin := min(1, 4*m.module.Value/m.width)
		usual = max(fewest, min(most, math.Floor(straight*math.Sqrt(1-sin*sin))))
	}
	return fewest, usual, most
}

// fits reports whether the total of teeth can mesh at the centre distance.
func (p *pair) fits(total, module, centres float64) bool {
	spare := 1 - total*module/(2*centres)
	return spare > -noise && (p.kind.inclined || spare < noise)
}

// cutTeeth gives a mesh its best teeth, and reports whether any fit.
func (p *pair) cutTeeth(m *mesh) (found bool) {
	blank := *m
	fewest, usual, most := p.totals(m)
	for total := fewest; total <= most && p.fits(total, m.module.Value, m.centres); total++ {
		low, high := p.pinions(total)
		for pinion := low; pinion <= high && total-pinion >= toothstrength.FewestTeeth; pinion++ {
			cut := blank
			cut.total, cut.pinion = total, pinion
			cut.taste += toothPrice * math.Abs(total-usual)
			if p.judgeTeeth(&cut); !found || cut.price() < m.price() {
				*m, found = cut, true
			}
		}
	}
	return found
}

// pinions gives the range of z1 worth trying.
func (p *pair) pinions(total float64) (low, high float64) {
	if pin, ok := p.Sheet.Input(toothstrength.PinionTeeth); ok {
		return pin.Num, pin.Num
	}
	low = total / (p.ratio + 1)
	high = low
	if p.Duty.Aim > 0 {
		aimed := total / (max(0.95*p.ratio, min(p.Duty.Aim, 1.05*p.ratio)) + 1)
		low, high = min(low, aimed), max(high, aimed)
	}
	if p.ratio >= 1 {
		high = min(high, math.Floor(total/2))
	}
	return max(toothstrength.FewestTeeth, math.Floor(low)), max(toothstrength.FewestTeeth, math.Ceil(high))
}

func (p *pair) judgeTeeth(m *mesh) {
	cos, shift, stray := m.cos(), m.shift(), math.Abs(m.ratio()-p.ratio)/p.ratio
	m.check(toothstrength.RatioCheck, stray, 0.05)
	if shift > 0 {
		m.check(shiftCheck, shift, 0.6)
		m.check(undercutCheck, toothstrength.UncutTeeth*(1+shift)*cos*cos*cos, m.total-m.pinion)
		m.advise(teethAdvice, m.pinion >= advisedTeeth)
		m.taste += shiftPrice * (1 + shift)
	}
	if p.Sheet.Has(allTeeth) && p.kind.inclined {
		angle := math.Acos(cos) / degree
		m.advise(helixAdvice, p.kind.leastHelix <= angle && angle <= p.kind.mostHelix)
	}
	if p.kind == kinds[helical] {
		m.advise(overlapAdvice, m.width*math.Sqrt(1-cos*cos) >= math.Pi*m.module.Value)
	}
	if p.Duty.Aim > 0 {
		m.taste += aimPrice * min(0.5, math.Abs(m.ratio()/p.Duty.Aim-1))
	} else {
		m.taste += ratioPrice * max(0, min(1, stray)-0.015)
	}
}

func (p *pair) dynamics() *catalogs.Row {
	return catalogs.GearDynamics(p.kind.inclined, p.materials.Wheel.Hardened)
}

func (p *pair) contactStress(centres, width, ratio float64) float64 {
	factors := p.pinned(contactSharing, p.dynamics().Num("K_Halpha")) * p.pinned(toothstrength.FaceContact, p.face.contact.Value) *
		p.pinned(contactDynamic, p.dynamics().Num("K_Hv"))
	d1 := 2 * centres / (ratio + 1)
	return p.kind.contact * math.Sqrt(factors*(ratio+1)/ratio*2000*p.torque/(d1*ratio)/(d1*width))
}

// load judges the strength and the blanks, by the formulas of strength.go.
func (p *pair) load(m *mesh) {
	cos, shift, module := m.cos(), m.shift(), m.module.Value
	d1 := module * m.pinion / cos
	d2 := 2*m.centres - d1
	m.check(toothstrength.ContactCheck, p.contactStress(m.centres, m.width, m.ratio()), 1.05*p.contact)

	form := func(q *sheet.Quantity, teeth, shift float64) float64 {
		teeth /= cos * cos * cos
		if shift == 0 {
			return p.pinned(q, catalogs.GearFormFactor(teeth).Value)
		}
		return p.pinned(q, 3.47+13.2/teeth-27.9*shift/teeth+0.092*shift*shift)
	}
	grade := p.pinned(toothstrength.Grade, catalogs.GearGrade(p.kind.table, p.omega*d2/2000).Value)
	stress := p.pinned(bendingSharing, catalogs.GearLoadSharing(p.kind.table, grade).Value) * (1 - math.Acos(cos)/degree/140) *
		p.pinned(toothstrength.FaceBending, p.face.bending.Value) * p.pinned(toothstrength.Dynamic, p.dynamics().Num("K_Fv")) *
		2000 * p.torque / d2 / (m.width * module)
	m.check(toothstrength.Bending2Check, stress*form(toothstrength.Form2, m.total-m.pinion, -shift), p.bending2)
	m.check(toothstrength.Bending1Check, stress*form(toothstrength.Form1, m.pinion, shift), p.bending1)
	m.check(toothstrength.BlanksCheck, max((d1+2*(1+shift)*module+6)/p.largestBlank, max(0.5*m.width, 8*module)/p.thickestSection), 1)
}

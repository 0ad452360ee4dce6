package kinematics

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"pryvid/calc/internal/book"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// shape is all that the wording of a drive's formulas depends on.
type shape struct {
	links [mostStages]*link
	// pinned are the stages whose ratio is. lossyWorms are less efficient, as designed, than the shaft table has them.
	pinned, lossyWorms stageSet
	lowPinned          bool

	// longChains lets the free chains go past their recommended ratio.
	longChains bool

	byDrum, bySprocket, byTorque, byMotor, byRatios, byUseFactors bool
	// equivalent chooses the motor by the load diagram, and mustStart by its starting torque too.
	equivalent, mustStart bool
	loadSteps             int
	prefer                prefer.Set
	book                  book.Book
}

// stageSet has a bit for each stage's number.
type stageSet uint16

func (set stageSet) has(st *stage) bool { return set>>st.number&1 != 0 }

func (set *stageSet) add(number int) { *set |= 1 << number }

func readShape(s *sheet.Sheet, l *layout) shape {
	sh := shape{
		prefer: l.prefer, book: l.book, byDrum: s.Has(drum), bySprocket: s.Has(sprocketTeeth), byUseFactors: s.Has(dayUse),
		byTorque: s.Has(outTorque), byMotor: l.byMotor, byRatios: l.byRatios, mustStart: s.Has(startDemand),
		equivalent: input(s, motorBasis).Text == basisEquivalent && s.Has(loadSteps) && !l.byMotor,
		loadSteps:  len(input(s, loadSteps).Items()), lowPinned: l.twoSpeed() && s.Has(l.low.ratio),
	}
	for i := range l.stages {
		st := &l.stages[i]
		if sh.links[i] = st.link; s.Has(st.q.ratio) {
			sh.pinned.add(st.number)
		}
	}
	return sh
}

// page is the rows of one shape, with the quantities of its shafts in each gear.
type page struct {
	*rows.Page
	shafts, lowShafts []shaftQuantities
}

// mostPages bounds the cache, as there are millions of shapes. A full one starts afresh.
const mostPages = 64

var pages = struct {
	sync.Mutex
	made map[shape]*page
}{made: map[shape]*page{}}

// pageFor is the one way to the rows. The layout must be the shape's.
func pageFor(l *layout, sh shape) *page {
	pages.Lock()
	defer pages.Unlock()
	p := pages.made[sh]
	if p == nil {
		if len(pages.made) == mostPages {
			clear(pages.made)
		}
		p = newPage(l, sh)
		pages.made[sh] = p
	}
	return p
}

func newPage(l *layout, sh shape) *page {
	p := &page{shafts: highGear.numbered(len(l.stages))}
	all := slices.Concat(loadRows(sh), motorRows(l, sh), startRows(sh), reducerRows(l, sh), openRows(l, sh), shaftRows(l, sh, &highGear, p.shafts))
	if l.twoSpeed() {
		p.lowShafts = lowGear.numbered(len(l.stages))
		all = slices.Concat(all, lowGearRows(l, sh), shaftRows(l, sh, &lowGear, p.lowShafts))
	}
	if sh.byMotor {
		all = append(all, givenMotorRows(l)...)
	}
	p.Page = rows.NewPage(terms, all...)
	return p
}

// numbered gives the quantities of shafts 0…last.
func (g *gear) numbered(last int) []shaftQuantities {
	shafts, on := make([]shaftQuantities, last+1), lang.T("на валу двигуна", "on the motor's shaft")
	for i := range shafts {
		own := func(q *sheet.Quantity) *sheet.Quantity { return numbered(copyKey{q: q, number: i}, "shaft", on) }
		shafts[i] = shaftQuantities{own(g.power), own(g.speed), own(g.omega), own(g.torque)}
		on = lang.T("на валу {0}", "on shaft {0}")
	}
	return shafts
}

// series joins a term's copies, with 1…count in place of #.
func series(term, sign string, count int) string {
	all := make([]string, count)
	for i := range all {
		all[i] = strings.ReplaceAll(term, "#", strconv.Itoa(i+1))
	}
	return strings.Join(all, sign)
}

// over divides by every divisor.
func over(dividend string, divisors []string) string {
	switch len(divisors) {
	case 0:
		return dividend
	case 1:
		return dividend + "/" + divisors[0]
	}
	return dividend + "/(" + strings.Join(divisors, "*") + ")"
}

func root(source string, degree int) string {
	switch degree {
	case 1:
		return source
	case 2:
		return "sqrt(" + source + ")"
	case 3:
		return "cbrt(" + source + ")"
	}
	return "(" + source + ")^(1/" + strconv.Itoa(degree) + ")"
}

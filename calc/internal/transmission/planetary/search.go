package planetary

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

const (
	mostSunTeeth = 100
	// weakTeeth makes them a worse miss than the blanks and the bearings together, which other makes can mend.
	weakTeeth = 5
	// belowNeed is the share of the module needed that the allowance on contact may let pass.
	belowNeed = 0.95
	// roomForBearings is how much coarser than strength needs the module may be, to take the bearings into the planets.
	roomForBearings = 1.3
)

// largestSoft is the centre distance past which the teeth are hardened.
var largestSoft = prefer.Table[float64]{prefer.Compact: math.Inf(1), prefer.Usual: 200}

var (
	toothChecks    = []*sheet.Quantity{toothstrength.RatioCheck, assemblyCheck, neighboursCheck, teethCheck}
	strengthChecks = []*sheet.Quantity{
		toothstrength.ContactCheck, toothstrength.Bending2Check, toothstrength.Bending1Check, toothstrength.PeakContactCheck, toothstrength.PeakBendingCheck,
	}
)

// verdict is the first check that fails, and how far a design is from passing: 0 if it does.
type verdict struct {
	failed *sheet.Quantity
	miss   float64
}

func (v *verdict) judge(t *rows.Trial, checks ...*sheet.Quantity) {
	for _, check := range checks {
		if !t.Holds(check) {
			v.failed, v.miss = cmp.Or(v.failed, check), v.miss+1+toothstrength.Miss(t, check)/10
		}
	}
}

// chooseTeeth leaves in the trial the fewest teeth that meet every condition, or else the nearest miss.
func chooseTeeth(t *rows.Trial) {
	var sun, planet float64
	best := math.Inf(1)
	for z1 := t.Auto(sunTeeth).Value; z1 <= mostSunTeeth && best > 0; z1++ {
		t.Set(sunTeeth, z1)
		nearest, side := t.Auto(planetTeeth).Value, 1.0
		if t.Exact(planetTeeth) < nearest {
			side = -1
		}
		for _, more := range [...]float64{0, side, -side, 2 * side, -2 * side} {
			t.Set(planetTeeth, max(nearest+more, planetTeeth.Min))
			var v verdict
			if v.judge(t, toothChecks...); !t.Holds(ringAdvice) {
				v.miss += 0.5
			}
			if sun == 0 || v.miss < best {
				sun, planet, best = t.Of(sunTeeth), t.Of(planetTeeth), v.miss
			}
		}
	}
	t.Set(sunTeeth, sun)
	t.Set(planetTeeth, planet)
}

// design is a module and the planets' bearings, in some steels.
type design struct {
	verdict
	steels         toothstrength.Steels
	module         catalogs.Reading
	place, bearing string
	// smaller is the check that the module before fails, or nil.
	smaller *sheet.Quantity
}

func (d *design) put(t *rows.Trial) {
	toothstrength.Put(t, d.steels)
	t.Set(module, d.module.Value)
	t.SetWord(place, d.place)
	t.SetWord(bearing, d.bearing)
}

// chooseSteels leaves in the trial the first steels that pass, or else the nearest miss,
// and softer ones if those are underloaded.
func chooseSteels(s *rows.Sheet, t *rows.Trial, set prefer.Set) (best design, choice toothstrength.Choice) {
	stock, largest := &toothstrength.Stocks[set], largestSoft[set]
	if t.Pinned(module) {
		largest = math.Inf(1)
	}
	for range stock.Candidates(&choice, largest, func(steels toothstrength.Steels) float64 {
		own.Try(s, t, stock, steels)
		return t.Of(distanceNeeded)
	}) {
		choice.Asked = cmp.Or(choice.Asked, best.failed)
		if next := chooseModule(t); best.place == "" || next.miss < best.miss {
			best = next
		}
		if best.miss == 0 {
			break
		}
	}
	for _, steels := range stock.Softer {
		if best.put(t); !toothstrength.Idle(t) {
			break
		}
		allowed := t.Of(own.Contact)
		if own.Try(s, t, stock, steels); t.Of(own.Contact) < allowed {
			if next := chooseModule(t); next.miss == 0 && next.module.Value <= best.module.Value {
				best, choice.Softened = next, true
			}
		}
	}
	best.put(t)
	return best, choice
}

// chooseModule gives the first module that passes with the bearings in the planets, if that
// is not much coarser than the first that passes at all; or else the nearest miss.
func chooseModule(t *rows.Trial) (best design) {
	var smaller *sheet.Quantity
	t.Fix(moduleNeeded, belowNeed*t.Of(moduleNeeded))
	finest := t.Auto(module).Value
	t.Unset(moduleNeeded)
	for _, m := range catalogs.GearModules.From(finest) {
		if best.place != "" && (t.Pinned(module) || best.miss == 0 && (best.place == inPlanet || t.Pinned(place) || m.Value > roomForBearings*best.module.Value)) {
			break
		}
		t.Set(module, m.Value)
		var strength verdict
		strength.judge(t, strengthChecks...)
		if strength.miss *= weakTeeth; toothstrength.LimitsBlanks(t) {
			strength.judge(t, toothstrength.BlanksCheck)
		}
		before := smaller
		for _, where := range [...]string{inCheeks, inPlanet} {
			d := design{verdict: strength, steels: toothstrength.SteelsOf(t), module: m, place: t.SetWord(place, where), smaller: before}
			d.chooseBearing(t)
			if best.place == "" || d.miss < best.miss || d.miss == 0 && d.place == inPlanet {
				best = d
			}
			smaller = d.failed
		}
	}
	return best
}

// smallestFirst lists the ball bearings by their outer diameter.
var smallestFirst = sync.OnceValue(func() []catalogs.Bearing {
	all := slices.DeleteFunc(slices.Clone(catalogs.Bearings()), func(b catalogs.Bearing) bool { return b.Tapered })
	slices.SortStableFunc(all, func(a, b catalogs.Bearing) int { return cmp.Or(cmp.Compare(a.Outer, b.Outer), a.Rank-b.Rank) })
	return all
})

// chooseBearing takes the smallest bearing that carries the load, or else the largest, and judges it.
func (d *design) chooseBearing(t *rows.Trial) {
	for _, b := range smallestFirst() {
		if d.bearing = t.SetWord(bearing, b.Designation); t.Pinned(bearing) || t.Holds(lifeCheck) && t.Holds(staticCheck) {
			break
		}
	}
	if d.judge(t, lifeCheck, staticCheck); d.place == inPlanet {
		d.judge(t, rimCheck)
	}
}

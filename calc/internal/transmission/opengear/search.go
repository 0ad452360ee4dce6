package opengear

import (
	"math"
	"slices"

	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// soft are the steels for ever larger blanks. A normalised wheel comes last, as an overload would crush it.
var soft = []toothstrength.Steels{
	{"45/improved-269", "45/improved-235"}, {"40Х/improved-269", "45/improved-235"}, {"40ХН/improved-269", "45/improved-235"},
	{"40ХН/improved-269", "40Х/improved-235"}, {"40ХН/improved-235", "45/improved-235"}, {"40ХН/improved-235", "40Х/improved-235"},
	{"40ХН/improved-235", "40ХН/improved-235"}, {"45/normalised", "45/normalised"},
}

// checks are those that a larger pinion mends.
var checks = []*sheet.Quantity{
	toothstrength.Bending2Check, toothstrength.Bending1Check, toothstrength.PeakContactCheck, toothstrength.PeakBendingCheck, rimCheck,
}

// design is a candidate, with the checks that turned down the one before in each respect.
type design struct {
	steels                              toothstrength.Steels
	module                              catalogs.Reading
	pinion, wheel                       float64
	plainSteel, finerModule, fewerTeeth *sheet.Quantity
	// failed is the first check that fails, and miss the worst share of a load that is not borne.
	failed *sheet.Quantity
	miss   float64
}

// search takes the first steels that pass with blanks that harden through; failing that, the
// first that pass at all, or the nearest miss. It leaves the trial with them.
func (g *gear) search() (best design) {
	var plainFailed *sheet.Quantity
	soft := g.stock.Tried
	for i, steels := range slices.Concat(soft, toothstrength.Hardened) {
		if i >= len(soft) && best.failed == nil {
			break
		}
		own.Try(g.s, g.trial, g.stock, steels)
		d := g.fit()
		d.steels, d.plainSteel = toothstrength.SteelsOf(g.trial), plainFailed
		if i == 0 || d.miss < best.miss {
			best = d
		}
		if d.failed == nil && (!own.JudgesBlanks(g.s) || !toothstrength.LimitsBlanks(g.trial) || g.trial.Holds(toothstrength.BlanksCheck)) {
			best = d
			break
		}
		if i == 0 {
			if plainFailed = d.failed; plainFailed == nil {
				plainFailed = toothstrength.BlanksCheck
			}
		}
	}
	toothstrength.Put(g.trial, best.steels)
	return best
}

// fit steps up the module for strength, and the teeth for the rim, or where the module can go no further.
func (g *gear) fit() (best design) {
	t, fewest, most := g.trial, float64(usualTeeth), float64(mostTeeth)
	if t.Pinned(wheelTeeth) {
		fewest = max(math.Round(t.Of(wheelTeeth)/t.Of(g.ratio)), toothstrength.FewestTeeth)
		most = fewest
	}
	g.setTeeth(fewest)
	modules := []catalogs.Reading{t.Auto(g.module)}
	if !t.Pinned(g.module) {
		modules = catalogs.GearModules.From(modules[0].Value)
	}
	var d design
	for i, m := range modules {
		d = design{module: m, finerModule: d.failed}
		t.Set(g.module, m.Value)
		for teeth := fewest; teeth <= most; teeth++ {
			d.fewerTeeth = d.failed
			d.pinion, d.wheel = g.setTeeth(teeth)
			if d.failed, d.miss = judge(t); d.failed == nil {
				return d
			}
			if best.failed == nil || d.miss < best.miss {
				best = d
			}
			if d.failed != rimCheck && i < len(modules)-1 {
				break
			}
		}
	}
	return best
}

// setTeeth gives the wheel the teeth that come as near to the drive's aim as the ratio's check allows.
func (g *gear) setTeeth(teeth float64) (pinion, wheel float64) {
	t := g.trial
	pinion = t.Set(pinionTeeth, teeth)
	wheel = t.Auto(wheelTeeth).Value
	if aimed := max(math.Round(g.duty.Aim*pinion), pinion); g.duty.Aim > 0 && !t.Pinned(wheelTeeth) {
		for math.Abs(aimed-wheel) >= 1 {
			next := wheel + math.Copysign(1, aimed-wheel)
			if t.Set(wheelTeeth, next); next > wheelTeeth.Max || !t.Holds(toothstrength.RatioCheck) {
				break
			}
			wheel = next
		}
	}
	return pinion, t.Set(wheelTeeth, wheel)
}

func judge(t *rows.Trial) (failed *sheet.Quantity, miss float64) {
	for _, check := range slices.Backward(checks) {
		if !t.Holds(check) {
			failed, miss = check, max(miss, toothstrength.Miss(t, check))
		}
	}
	return failed, miss
}

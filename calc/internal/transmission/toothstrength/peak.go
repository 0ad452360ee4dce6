package toothstrength

import (
	"math"

	"pryvid/calc/internal/rows"
	"pryvid/calc/unit"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

const usualOverload = 2.2

var (
	overload     = Core.Input("K_peak", "K_пер|K_peak", unit.None, "коефіцієнт короткочасного перевантаження", "short overload factor").Within(1, 10)
	yield        = Core.Input("sigma_T", "σ_т|σ_y", unit.MPa, "границя текучості слабшої сталі", "weaker steel's yield strength").Within(100, 2000)
	peakContact  = Core.Result("sigma_H_peak", "σ_H max", unit.MPa, "пікове контактне напруження", "peak contact stress")
	contactLimit = Core.Input("sigma_HP_peak", "[σ]_H max", unit.MPa, "граничне контактне напруження", "allowed peak contact stress").Within(200, 5000)
)

// The checks at peak load, which a search judges with the others.
var (
	PeakContactCheck = Core.Condition("peak_contact", "контактна міцність під час перевантаження", "contact strength at peak load",
		lang.T("Збільште передачу, візьміть міцніші сталі або обмежте перевантаження запобіжною муфтою.",
			"Make the gear larger, take stronger steels, or limit the overload with a safety coupling."))
	PeakBendingCheck = Core.Condition("peak_bending", "міцність на згин під час перевантаження", "bending strength at peak load", bendingRemedy)
)

// peakRows read the gear's own sigma_H, sigma_F1 and sigma_F2.
func peakRows() []rows.Row {
	return []rows.Row{
		rows.Assume(overload, usualOverload).Between(1, 4).Because(motorStarts),
		rows.Read(yield, weakerYield),
		rows.Step(peakContact, "sigma_H*sqrt(K_peak)"),
		peakContactRow(rows.Derive(contactLimit, "2.8*sigma_T")),
		rows.Check(PeakContactCheck, "sigma_H_peak <= sigma_HP_peak"),
		rows.Check(PeakBendingCheck, "sigma_F_peak1 <= sigma_FP_peak1 and sigma_F_peak2 <= sigma_FP_peak2"),
	}
}

func peakContactRow(soft rows.Row) rows.Row {
	return rows.If(bothHardened, rows.Derive(contactLimit, "44*min(HRC1, HRC2)").Recalled(), soft)
}

func bothHardened(v rows.Values) bool { return members[0].hardened(v) && members[1].hardened(v) }

// weakerYield is the lower yield strength of the steels that are not hardened.
func weakerYield(v rows.Values) catalogs.Reading {
	least := catalogs.Reading{Value: math.Inf(1)}
	for _, m := range members {
		if steel := m.steelOf(v); !steel.Hardened && steel.Num(yield.ID) <= least.Value {
			least = steel.Read(yield.ID)
		}
	}
	return least
}

// CheckPeak judges the teeth under a short overload, once their stresses are on the sheet.
func (o Own) CheckPeak(s *rows.Sheet) {
	s.Say(peakIsStatic)
	if s.Line(overload) == nil {
		s.Work(overload)
	}
	s.Work(peakContact)
	if !bothHardened(s) {
		s.Work(yield)
	}
	s.Work(contactLimit, PeakContactCheck)
	for _, m := range members {
		s.Work(m.peakBending)
		if o.course(s).limits && !m.hardened(s) {
			s.Work(m.yield)
		}
		s.Work(m.bendingLimit)
	}
	s.Work(PeakBendingCheck)
}

package drive

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

var (
	speedTerms = new(sheet.Terms)
	actual     = [2]struct{ speed, miss, check *sheet.Quantity }{
		high: {
			speedTerms.Result("n_out_actual", "n_вих.ф|n_out.a", unit.RPM, "фактична частота обертання на виході", "actual output speed"),
			speedTerms.Result("dn_actual", "Δn_ф|Δn_a", unit.Percent, "відхилення фактичної частоти обертання", "deviation of the actual speed").OrZero(),
			speedTerms.Condition("output_speed_actual", "фактична частота обертання на виході", "actual output speed", errorsAddUp),
		},
		low: {
			speedTerms.Result("n_low_actual", "n_вих.н.ф|n_low.a", unit.RPM, "фактична частота обертання на нижчій передачі", "actual speed in low gear"),
			speedTerms.Result("dn_low_actual", "Δn_н.ф|Δn_low.a", unit.Percent, "відхилення фактичної частоти на нижчій передачі", "deviation of the actual speed in low gear").OrZero(),
			speedTerms.Condition("output_speed_low_actual", "фактична частота обертання на нижчій передачі", "actual output speed in low gear", errorsAddUp),
		},
	}
)

// actualRatio is the stage's ratio with its teeth or pulleys as chosen.
func (st *transmission) actualRatio(gear int) *sheet.Line {
	switch {
	case st.InReducer:
		return st.mesh(gear).Ratio
	case st.Kind == kinematics.Coupling:
		return st.Ratio
	}
	return cmp.Or(st.open(high).Ratio, st.Ratio)
}

// wanted gives the output speed that is asked for in each gear that the drive has.
func (t *transmissions) wanted() []*sheet.Line {
	if t.LowSpeed == nil {
		return []*sheet.Line{t.OutSpeed}
	}
	return []*sheet.Line{t.OutSpeed, t.LowSpeed}
}

// excess is the actual output speed over the one asked for.
func (t *transmissions) excess(gear int) float64 {
	speed := t.Shafts[0].Speed.Num
	for i := range t.stages {
		speed /= t.stages[i].actualRatio(gear).Num
	}
	return speed / t.wanted()[gear].Num
}

func (t *transmissions) worstMiss() (worst float64) {
	for gear := range t.wanted() {
		worst = max(worst, math.Abs(t.excess(gear)-1))
	}
	return worst
}

func (t *transmissions) failures() (count int) {
	for _, st := range t.stages {
		for _, s := range st.sheets {
			if s != nil {
				count += len(s.Failures(sheet.Mark{}))
			}
		}
	}
	return count
}

// correctSpeed lets one stage after another, from the last, offset the others'
// errors of ratio, when together they take the output speed past its limit.
func (t *transmissions) correctSpeed() {
	for i := len(t.stages) - 1; i >= 0 && t.worstMiss() > t.SpeedTolerance.Num/100; i-- {
		if st := &t.stages[i]; st.Kind != kinematics.Coupling {
			t.offset(st)
		}
	}
}

// offset designs a stage anew to bring the output speed nearer, and keeps that only if it does.
func (t *transmissions) offset(st *transmission) {
	before, miss, failures := slices.Clone(t.stages), t.worstMiss(), t.failures()
	t.aim(st)
	if sheet.Try(func() { t.design(st) }) != nil || t.worstMiss() >= miss || t.failures() > failures {
		copy(t.stages, before)
	}
}

func (t *transmissions) aim(st *transmission) {
	gears := len(t.wanted())
	if !st.InReducer {
		// One ratio serves both gears, so it aims between their errors.
		st.duties[high].Aim = st.actualRatio(high).Num * (t.excess(high) + t.excess(gears-1)) / 2
		return
	}
	for gear := range gears {
		st.duties[gear].Aim = st.actualRatio(gear).Num * t.excess(gear)
	}
}

func (t *transmissions) actualSpeed() *sheet.Sheet {
	s := t.root.Part("", lang.T("Фактична частота обертання", "The actual output speed"))
	s.Say(checkActualSpeed)
	s.Bind("allowed", t.SpeedTolerance)
	s.Bind("n0", t.Shafts[0].Speed)
	for gear, wanted := range t.wanted() {
		var ratios []string
		for i := range t.stages {
			if st := &t.stages[i]; st.Kind != kinematics.Coupling {
				name := "u" + strconv.Itoa(st.Number)
				ratios = append(ratios, name)
				s.Bind(name, st.numberedRatio(gear))
			}
		}
		s.Bind("n", s.Step(actual[gear].speed, "n0/("+strings.Join(ratios, "*")+")"))
		s.Bind("wanted", wanted)
		s.Bind("miss", s.Step(actual[gear].miss, "100*abs(n - wanted)/wanted"))
		s.Check(actual[gear].check, "miss <= allowed")
	}
	return s
}

// numberedRatio tells the stages' actual ratios apart, as each sheet calls its own u_ф.
func (st *transmission) numberedRatio(gear int) *sheet.Line {
	ratio := st.actualRatio(gear)
	if ratio == st.Ratio {
		return ratio
	}
	index, of := lang.Of(lang.Exact(st.Number)), st.Of
	if st.InReducer && gear == low {
		index, of = lang.T("{0}н", "{0}L").With(index), lang.T("нижчої передачі", "of the low gear")
	}
	return ratio.As(ratio.Q.For("", index, of))
}

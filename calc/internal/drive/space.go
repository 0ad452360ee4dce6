package drive

import (
	"slices"

	"pryvid/calc/internal/drive/estimate"
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/drive/reducer"
	"pryvid/calc/sheet"
)

const (
	mostSplits = 150
	// mostGrowth bounds the sizes that a stage alone is stepped through.
	mostGrowth = 8
	// settling allows for the other teeth or pulleys that a stage may take to
	// correct the output speed, and for the next size being a little lighter.
	// Other teeth may give a worm another module, and so a much thinner rim.
	settling, wormSettling = 0.95, 0.85
)

var space = &sheet.Space{How: howEstimated, Weigh: weigh, Describe: describe, Plans: plans}

func plans(s *sheet.Sheet) []sheet.Plan {
	var all []sheet.Plan
	weak := weakMotors(s.Pinning(nil))
	for _, pins := range kinematics.Choices(s.Pinning(nil), mostSplits, weak...) {
		all = append(all, sheet.Plan{Pins: pins, Open: func() ([]sheet.Stage, sheet.Estimate) { return open(s.Pinning(pins), weak) }})
	}
	return all
}

// bench designs one stage of a drive alone, or the two of a coaxial reducer.
type bench struct {
	*transmissions
	outline     reducer.Outline
	first, last int
}

func open(s *sheet.Sheet, weak []kinematics.Overload) (stages []sheet.Stage, rest sheet.Estimate) {
	t := newTransmissions(s, kinematics.Work(s, weak...))
	outline := reducer.NewOutline(s, t.Drive)
	for i := 0; i < len(t.stages); i++ {
		b := bench{t, outline, i, i}
		if t.stages[i].Element == kinematics.Coaxial {
			b.last, i = i+1, i+1
		}
		if kind := t.stages[i].Kind; kind != kinematics.Coupling {
			stages = append(stages, sheet.Stage{Key: b.key(), Axes: kindOf(kind).searched.Axes, Work: b.work})
		}
	}
	return stages, estimate.Motor(t.MotorPower.Num, t.MotorSpeed.Num).Plus(outline.Least())
}

// key rounds the duty, so that plans which differ only elsewhere share the stage's designs.
func (b bench) key() sheet.StageKey {
	first, last := &b.stages[b.first], &b.stages[b.last]
	in, out := first.duties[high].In, last.duties[high].Out
	key := sheet.StageKey{float32(b.first), float32(in.Power.Num), float32(in.Speed.Num), float32(out.Power.Num), float32(out.Speed.Num), float32(first.Ratio.Num)}
	if b.hasLow(last.Stage) {
		key[6] = float32(last.duties[low].Out.Speed.Num)
	}
	if first.InReducer {
		driver, follower := b.outline.Seats(first.Number)
		key[7], key[8] = float32(driver), float32(follower)
	}
	return key
}

func (b bench) work(pins sheet.Inputs) (draft sheet.Draft) {
	t := &transmissions{Drive: b.Drive, root: b.root.Pinning(pins), stages: slices.Clone(b.stages)}
	own := t.stages[b.first : b.last+1]
	t.design(&own[0])
	draft.Cramped = own[0].InReducer && !b.grow(t, own)
	for i := range own {
		st, fit := &own[i], reducer.Fit{}
		if st.InReducer {
			fit = b.outline.Fit(t, st.Number)
		}
		draft.Span, draft.Asks = fit.Size, fit.Next
		for gear, s := range st.sheets {
			if s == nil {
				continue
			}
			if draft.Sheets = append(draft.Sheets, s); gear == high || st.InReducer {
				draft.Least = draft.Least.Plus(kindOf(st.Kind).searched.Weigh(s, fit.Room))
			}
		}
	}
	least, share := draft.Least, settling
	if own[0].Kind == kinematics.Worm {
		share = wormSettling
	}
	draft.Least = sheet.Estimate{Mass: share * least.Mass, Size: share * least.Size, Cost: share * least.Cost}
	return draft
}

// grow enlarges stages as the reducer is sure to, and is false if one cannot grow.
func (b bench) grow(t *transmissions, own []transmission) bool {
	for i := range own {
		st := &own[i]
		for range mostGrowth {
			fit := b.outline.Fit(t, st.Number)
			if fit.Least == 0 {
				break
			}
			// Any line will do as the check that asked, since a draft is never shown.
			st.duties[high].Least, st.duties[high].Crowded = fit.Least, st.Ratio
			if t.design(st); st.mainSize() <= fit.Size {
				return false
			}
		}
	}
	return true
}

package drive

import (
	"cmp"
	"slices"

	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/beltdrive"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// A stored project has shafts that were sized for a rough pull of its flat or toothed belt, and gears
// chosen for the belt's nominal ratio. The compact rules keep both, as far as the designed belt allows.
var (
	roughTerms    = new(sheet.Terms)
	roughDiameter = roughTerms.Input("d1_rough", "d_1о|d_1r", unit.MM, "діаметр ведучого шківа для попередньої оцінки", "driving pulley for the first estimate").Within(5, 5000).FromMemory()
	roughPull     = roughTerms.Result("F_rough", "F_в.о|F_sh.r", unit.N, "попередня оцінка навантаження на вали", "first estimate of the load on the shafts").FromMemory()
	keptPull      = roughTerms.Result("F_design", "F_в.р|F_sh.d", unit.N, "навантаження для розрахунку валів", "load for which the shafts are designed")

	flatRough = rows.NewPage(roughTerms,
		rows.Round(roughDiameter, "60*cbrt(T)", sheet.Up(5)),
		rows.Assume(pullFactor, 3),
		rows.Step(roughPull, "2000*k_shaft*T/d1_rough"),
		rows.Step(keptPull, "max(F_rough, F_belt)"),
	)
	toothedRough = flatRough.With(rows.Round(roughDiameter, "30*cbrt(T)", sheet.Up(5)), rows.Assume(pullFactor, 1.2))

	roughTitle = lang.T("Навантаження для розрахунку валів", "The load for the shafts")
	roughKept  = lang.T("Попередня оцінка не менша за навантаження від спроєктованого паса, тому вали й підшипники розраховуємо за нею, із запасом.",
		"The first estimate is not below the designed belt's load, so the shafts and bearings are worked for it, on the safe side.")
	roughRaised = lang.T("Спроєктований пас навантажує вали більше, ніж за попередньою оцінкою, тому беремо його навантаження.",
		"The designed belt loads the shafts more than the first estimate, so its load is taken.")
	pinTooLow = lang.T("Вали розраховано на задане навантаження {0}, але спроєктований пас дає більше: {1}\u00a0Н.",
		"The shafts are worked for the load that is set, {0}, but the designed belt gives more: {1}\u00a0N.")
)

func estimatedBelt(kind *beltdrive.Kind, rough *rows.Page, vocabularies ...*sheet.Terms) stageKind {
	terms := new(sheet.Terms)
	beltdrive.Include(terms, append(vocabularies, roughTerms, factorTerms)...)
	return stageKind{
		terms: terms, searched: kind.Searched(), yields: true,
		open: func(s *sheet.Sheet) stage.Open {
			made := kind.Made(s)
			made.Pull = cmp.Or(s.Line(keptPull), made.Pull)
			return made
		},
		design: func(s *sheet.Sheet, duty stage.Duty, slow *stage.Low) {
			estimate, within := rough.On(s), *kind
			if s.Bind("T", largerTorque(duty, slow)); duty.Prefer == prefer.Compact && !s.Has(beltdrive.ShaftLoad) {
				t := estimate.Trial()
				t.Set(roughDiameter, s.PinOr(beltdrive.Diameter1, t.Of(roughDiameter)))
				within.MostLoad = t.Of(roughPull)
				t.Close()
			}
			within.Design(s, duty, slow)
			settlePull(estimate, duty, slow)
		},
	}
}

// settlePull gives the shafts a pinned load, or that of a pinned factor, or else the larger of the rough and the designed ones.
func settlePull(s *rows.Sheet, duty stage.Duty, slow *stage.Low) {
	designed := s.Line(beltdrive.ShaftLoad)
	if slow != nil && slow.Sheet.Of(beltdrive.ShaftLoad) > designed.Num {
		designed = slow.Sheet.Line(beltdrive.ShaftLoad)
	}
	taken := designed
	if s.HasAny(pullFactor, roughDiameter) || duty.Prefer == prefer.Compact && !designed.Pinned() {
		s.Heading(roughTitle)
		s.Bind("F_belt", designed)
		if at := slices.IndexFunc(s.Lines, func(l *sheet.Line) bool { return l.Q == beltdrive.Diameter1 && l.Supplied }); at >= 0 {
			s.Adopt(roughDiameter, s.Lines[at])
		} else {
			s.Work(roughDiameter)
		}
		switch rough := s.Work(pullFactor, roughPull); {
		case designed.Pinned():
		case s.Has(pullFactor):
			taken = rough
		case rough.Num >= designed.Num:
			s.Say(roughKept)
			taken = s.Work(keptPull)
		default:
			s.Say(roughRaised)
			taken = s.Work(keptPull)
		}
		if s.Bind(keptPull.ID, taken); slow != nil {
			slow.Sheet.Bind(keptPull.ID, taken)
		}
	}
	if own := designed.Pick.Auto.Num; taken.Num < own {
		s.Warn(pinTooLow.With(taken, lang.Num(own)))
	}
}

// settleSpeed corrects the output speed. Belts that yield first count as exact, and then mend what they themselves add.
func (t *transmissions) settleSpeed() {
	var yielding []int
	for i := range t.stages {
		if st := &t.stages[i]; kindOf(st.Kind).yields && st.duties[high].Prefer == prefer.Compact {
			st.nominal, yielding = true, append(yielding, i)
		}
	}
	if t.correctSpeed(); yielding == nil {
		return
	}
	for _, i := range yielding {
		t.stages[i].nominal = false
	}
	for _, i := range yielding {
		if t.worstMiss() > t.SpeedTolerance.Num/100 {
			t.offset(&t.stages[i])
		}
	}
	t.correctSpeed()
}

package kinematics

import (
	"slices"

	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

var syncSpeeds = [...]float64{3000, 1500, 1000, 750}

// task is the choice of motor and ratios. A pin or an optional given that is absent is 0.
type task struct {
	*layout
	shape shape
	page  *page
	trial *rows.Trial

	series                        string
	sync, power, speed, openGuess float64
	// motor is the pinned one, if a catalogue has it; custom is set if none does.
	motor  *catalogs.Motor
	custom bool
	// weak are the motors that a worm, once designed, has overloaded.
	weak []Overload

	// These are what the rows allow: of each stage, the reducer, a low gear, and the output speed in per cent.
	ranges           [mostStages]ranges
	whole, lowRanges ranges
	tolerance        float64
	// pins are the stages' pinned ratios.
	pins [mostStages]float64
	// ladders share the total evenly. wheelBound is set where the drum's size holds the last drive's down.
	ladders    [mostStages]ladder
	wheelBound bool
	// open are the belts, chains and friction drives, of which freeOpen, the last, are not pinned.
	open     []*stage
	freeOpen int
	// judged are the ratios that grade a split.
	judged []judged
	// room holds the options of the search in hand.
	room []option
}

// judged is a ratio, with the weight of its excess over its limits.
type judged struct {
	ratioQuantities
	weight float64
}

func input(s *sheet.Sheet, q *sheet.Quantity) sheet.Value {
	if v, ok := s.Input(q); ok {
		return v
	}
	return q.Default
}

// readTask opens a trial, which the caller closes.
func readTask(s *sheet.Sheet, k *kinematics, weak []Overload) *task {
	t := &task{
		layout: &k.layout, weak: weak, series: input(s, motorSeries).Text, sync: input(s, syncSpeed).Num,
		power: input(s, motorPower).Num, speed: input(s, motorSpeed).Num, openGuess: input(s, openGuess).Num,
	}
	if t.openGuess > 1 && len(t.openDrives(0)) == 0 {
		refuse(s, guessWithoutOpenDrive, openGuess, elementList)
	}
	t.readMotor(s)
	t.start(s, k.shape)
	return t
}

// choose compares the variants. Where pins leave none within the limits, it lets
// the chains take more, and k turns to that page. The caller closes the trial.
func (k *kinematics) choose(s *sheet.Sheet, weak []Overload) (*task, []variant, *variant) {
	t := readTask(s, k, weak)
	variants, chosen := t.compare()
	if chosen.grade != failing || !slices.ContainsFunc(t.free(), (*stage).isChain) || t.ratioPins(s) == nil {
		return t, variants, chosen
	}
	long, sh := *t, t.shape
	sh.longChains = true
	long.start(s, sh)
	others, best := long.compare()
	if best.grade == failing && best.ratios != chosen.ratios {
		long.trial.Close()
		return t, variants, chosen
	}
	t.trial.Close()
	k.shape, k.page = sh, long.page
	return &long, others, best
}

// start opens a trial that heeds the pinned ratios of a shape and no others.
func (t *task) start(s *sheet.Sheet, sh shape) {
	t.shape, t.page, t.open = sh, pageFor(t.layout, sh), t.openDrives(sh.pinned)
	t.trial = t.page.On(s).Trial()
	t.trial.Fix(maxLoad, input(s, t.likes.maxLoad).Num)
	if t.byMotor {
		t.trial.Fix(maxLoad, maxLoad.Max) // it runs at its rating, whatever is allowed
	}
	t.tolerance = t.spanOf(speedMiss, speedCheck).high
	t.whole, t.freeOpen = t.rangesOf(wholeReducer), 0
	t.judged = append(make([]judged, 0, len(t.stages)+2), judged{wholeReducer, 1})
	if t.twoSpeed() {
		if !sh.lowPinned {
			t.trial.Release(t.low.ratio)
		}
		t.lowRanges, t.judged = t.rangesOf(t.low), append(t.judged, judged{t.low, 1})
	}
	for i := range t.stages {
		st := &t.stages[i]
		if st.kind == coupling {
			continue
		}
		if t.pins[i] = input(s, st.q.ratio).Num; !sh.pinned.has(st) {
			t.pins[i] = 0
			t.trial.Release(st.q.ratio)
		}
		if t.ranges[i] = t.rangesOf(st.q); st.inReducer() {
			t.judged = append(t.judged, judged{st.q, 1})
		} else if t.pins[i] == 0 {
			t.freeOpen++
		}
	}
	for _, st := range t.free() {
		t.judged = append(t.judged, judged{st.q, openWeight / float64(t.freeOpen*t.freeOpen)})
	}
	t.findLadders()
}

// free lists the open drives that are not pinned.
func (t *task) free() []*stage { return t.open[len(t.open)-t.freeOpen:] }

func (t *task) pinOf(st *stage) float64 { return t.pins[st.number-1] }

func (t *task) rangesOf(q ratioQuantities) ranges {
	return ranges{t.spanOf(q.ratio, q.usual), t.spanOf(q.ratio, q.limit)}
}

// spanOf finds the bounds that a condition sets to q, by failing it at either end.
func (t *task) spanOf(q, condition *sheet.Quantity) (bounds span) {
	const far = 1e6
	t.trial.Fix(q, 1/far)
	bounds.low, _ = t.trial.Sides(condition)
	t.trial.Fix(q, far)
	_, bounds.high = t.trial.Sides(condition)
	t.trial.Unset(q)
	return bounds
}

// readMotor looks the pinned motor up, and refuses inputs that contradict each other.
func (t *task) readMotor(s *sheet.Sheet) {
	if t.sync > 0 && t.speed > t.sync {
		refuse(s, fasterThanSynchronous.With(lang.Exact(t.speed), lang.Exact(t.sync)), motorSpeed, syncSpeed)
	}
	name := input(s, motorName).Text
	at := slices.IndexFunc(catalogs.Motors(), func(m *catalogs.Motor) bool { return m.ID == name })
	if at < 0 {
		if t.custom = name != ""; t.custom && name != customMotor && (t.power == 0 || t.speed == 0) {
			refuseUnknownMotor(s, name)
		}
		return
	}
	t.motor = catalogs.Motors()[at]
	if s.Has(motorSeries) && t.motor.Series != t.series {
		refuse(s, motorOfOtherSeries.With(t.motor.Label(), motorSeries.Show(sheet.Text(t.series))), motorName, motorSeries)
	}
	if t.sync > 0 && t.motor.Sync != t.sync {
		refuse(s, motorOfOtherSpeed.With(t.motor.Label(), lang.Exact(t.motor.Sync), lang.Exact(t.sync)), motorName, syncSpeed)
	}
}

func refuseUnknownMotor(s *sheet.Sheet, name string) {
	var known []string
	for _, m := range catalogs.Motors() {
		known = append(known, m.ID)
	}
	s.Refuse(motorName, unknownMotor.With(lang.Plain(name), motorName.Show(sheet.Text(sheet.Nearest(name, known)))))
}

// refuse stops at inputs that have no lines yet.
func refuse(s *sheet.Sheet, cause lang.Text, quantities ...*sheet.Quantity) {
	fault := &sheet.Fault{Cause: cause}
	for _, q := range quantities {
		fault.IDs = append(fault.IDs, s.Prefix+q.ID)
	}
	fault.Stop()
}

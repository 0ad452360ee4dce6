package reducer

import (
	"slices"

	"pryvid/calc/internal/drive/arrangement"
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/support/bearing"
	"pryvid/calc/internal/support/fatigue"
	"pryvid/calc/internal/support/key"
	"pryvid/calc/internal/support/reactions"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

var (
	bearingsChapter = lang.T("Вибір підшипників", "Bearings")
	keysChapter     = lang.T("Перевірка шпонкових з’єднань", "Keys")
	fatigueChapter  = lang.T("Перевірка валів на втому", "Fatigue of the shafts")
)

// After freePasses a bearing may only get heavier, so that two of them, each
// right for the other's width, cannot take turns for ever.
const freePasses = 12

// workBearings finds the reactions and the bearings that carry them.
func (r *reducer) workBearings() func() bool {
	r.workDirections()
	var wanted mends
	for _, sh := range r.shafts {
		if places := sh.places(); places != sh.loadedAt {
			sh.loadedAt, sh.seatedOn = places, 0
			drop(&sh.sections)
			sheet.Discard(sh.loads[:]...)
			for gear := range r.gears {
				r.workReactions(sh, gear)
			}
		}
		if sh.seatedOn == sh.sizes.Seat.Num {
			continue
		}
		sh.seatedOn = sh.sizes.Seat.Num
		chosen, finish := bearing.Pair(r.bearingTask(sh))
		sh.finishSupports = finish
		wanted = append(wanted, func() bool {
			if chosen.Failed != nil && chosen.NextBore > 0 && sh.grow(sh.sizes.Seat, chosen.NextBore, chosen.Failed) {
				return true
			}
			assumed := sh.bearings
			sh.bearings = chosen
			return !sameSize(chosen.A, assumed.A) || !sameSize(chosen.B, assumed.B)
		})
	}
	return wanted.all
}

// places are the distances that a shaft's reactions depend on.
func (sh *rotor) places() (places [4]float64) {
	places[0] = sh.span()
	for i, m := range [...]*mesh{sh.driven, sh.drives} {
		if m != nil {
			places[i+1] = sh.at(m, high).Num
		}
	}
	if sh.hasEnd() {
		places[3] = sh.distances.Of(endReach)
	}
	return places
}

func nameOf(size bearing.Size) lang.Text {
	if size.Name.Empty() {
		return boreNotListed.With(lang.Exact(size.Bore))
	}
	return size.Name
}

func sameSize(a, b bearing.Size) bool {
	return a.Width == b.Width && a.Outer == b.Outer && a.Paired == b.Paired
}

func (r *reducer) bearingTask(sh *rotor) bearing.Task {
	task := bearing.Task{
		Bore: sh.sizes.Seat, Life: r.Life, KE: r.KE, Overload: r.ShortOverload, Shocks: r.Shocks, Prefer: r.Prefer, Tapered: sh.wantsTapered(),
		Fixed: r.wantsFixed(sh),
		Why:   taperedSetMesh,
	}
	if sh.slimBearings {
		task.Why = ballsDoNotFit
	}
	if r.pass > freePasses {
		task.Least = sh.bearings.Rank
	}
	drop(&sh.supports)
	for gear := range r.gears {
		support := func(letter string) *sheet.Sheet {
			s := r.part(sh, gearPrefixes[gear]+"bearing"+letter+".", bearingsChapter)
			s.About = r.inGear(lang.T("{0}, опора {1}", "{0}, support {1}").With(sh.name, lang.Plain(letter)), gear)
			s.Heading(r.inGear(lang.T("Підшипник {1} вала {0}", "Bearing {1} of shaft {0}").With(lang.Exact(sh.number), lang.Plain(letter)), gear))
			sh.supports = append(sh.supports, s)
			return s
		}
		beam := sh.beams[gear]
		task.Positions = append(task.Positions, bearing.Position{
			A: support("A"), B: support("B"), RA: beam.RA, RB: beam.RB, Axial: beam.Axial, TowardB: beam.TowardB, Omega: r.row(sh.number, gear).Omega,
		})
	}
	return task
}

// grow asks for a larger step of the shaft, at least the next one, and reports whether it can be had.
func (sh *rotor) grow(step *sheet.Line, size float64, asked *sheet.Line) bool {
	var need *stage.Need
	// Past the largest there is no bearing or no key.
	var largest float64
	switch step = step.Origin(); step {
	case sh.sizes.End:
		need, largest = &sh.end, 140
	case sh.sizes.Seat:
		need, largest = &sh.seat, 150
	case sh.sizes.Shoulder:
		need, largest = &sh.shoulder, 200
	default:
		return false
	}
	if size = max(size, step.Num+0.5); step.Supplied || size <= need.Size || size > largest {
		return false
	}
	*need, sh.settled = stage.Need{Size: size, Asked: asked}, false
	return true
}

// eachShaft makes a phase of work on one shaft, in which each takes one mend at a time.
func (r *reducer) eachShaft(work func(*rotor, *mends)) func() func() bool {
	return func() func() bool {
		var wanted mends
		for _, sh := range r.shafts {
			var own mends
			work(sh, &own)
			wanted = append(wanted, own.first)
		}
		return wanted.all
	}
}

func (sh *rotor) keyedWheel() bool { return sh.driven != nil && !sh.driven.slides() }

func (r *reducer) workKeys(sh *rotor, wanted *mends) {
	if sh.keys != nil {
		return
	}
	add := func(under lang.Text, diameter, hub *sheet.Line, iron bool) {
		s := r.part(sh, numbered("key", len(sh.keys)+1), keysChapter)
		s.About = under.With(sh.name)
		s.Heading(lang.Capital(s.About))
		sh.keys = append(sh.keys, s)
		shortHub := hub.Q == hubLength && !hub.Supplied && sh.longHub == nil
		shortEnd := hub.Q != hubLength && !hub.Origin().Supplied && !sh.sizes.EndLength.Supplied && !diameter.Supplied && sh.longEnd == nil
		failed := key.Work(s, key.Task{
			Torque: r.heaviest(sh.number), Diameter: diameter, Hub: hub, Iron: iron, Shocks: r.Shocks, Spare: r.prefers().longEndFirst && (shortHub || shortEnd),
		})
		wanted.when(failed, func() bool {
			if key.Made(s).Length.Supplied {
				return false
			}
			if shortHub {
				sh.longHub, sh.settled = failed, false
				return true
			}
			lengthen := func() bool {
				if !shortEnd {
					return false
				}
				sh.longEnd, sh.settled = failed, false
				return true
			}
			return r.prefers().longEndFirst && lengthen() || sh.grow(diameter, 0, failed) || lengthen()
		})
	}
	if sh.keyedWheel() {
		add(lang.T("{0}, шпонка під колесом", "{0}, the wheel's key"), sh.sizes.Shoulder, sh.steps.Line(hubLength), false)
	}
	if sh.hasEnd() {
		outside := r.outside(sh)
		pulley := outside != nil && outside.Kind != kinematics.Coupling && r.stages.Open(outside.Number, high).Cast
		add(lang.T("{0}, шпонка на кінці", "{0}, the end's key"), sh.sizes.End, sh.sizes.Keyed, pulley && r.prefers().ironPulleys)
	}
}

func (r *reducer) workFatigue(sh *rotor, wanted *mends) {
	if sh.sections != nil {
		return
	}
	if sh.driven.slides() {
		r.workSplines(sh)
	}
	head := r.part(sh, "", fatigueChapter)
	head.Heading(r.inGear(sh.title(), high))
	var pinion *sheet.Line
	if m := sh.drives; m != nil {
		pinion = m.pair(high).Steel
	}
	steel := fatigue.Steel(head, pinion, sh.drives.is(kinematics.Worm), fatigue.Service{Overload: r.ShortOverload, Reversing: r.Reversing})
	sh.sections = []*sheet.Sheet{head}
	for gear := range r.gears {
		for j, section := range sh.dangerousSections(gear) {
			s := r.part(sh, gearPrefixes[gear]+numbered("section", j+1), fatigueChapter)
			if s.About = r.inGear(lang.T("{0}, переріз {1}", "{0}, section {1}").With(sh.name, lang.Exact(j+1)), gear); gear == low && j == 0 {
				s.Heading(r.inGear(sh.title(), low))
			}
			sh.sections = append(sh.sections, s)
			sh.beams[gear].Mark(j, section.X)
			section.Name = lang.Join(" ", reactions.SectionName(j), section.Name)
			failed := fatigue.Check(s, steel, sh.beamAt(section, gear), section)
			if failed == nil && section.Diameter == sh.splines.Inner && r.prefers().seatCarriesBlock {
				section.Diameter = sh.sizes.Seat
				failed = fatigue.Check(r.root.Part(s.Prefix, fatigueChapter), steel, sh.beams[gear], section)
			}
			if failed != nil && r.pass < mostPasses && sh.strengthen(section.Diameter, gear, failed) {
				// The shaft is worked again, so its other sections can wait.
				wanted.when(failed, func() bool { return true })
				return
			}
		}
	}
}

// strengthen thickens a step, or enlarges the stage whose teeth are cut into it.
func (sh *rotor) strengthen(diameter *sheet.Line, gear int, asked *sheet.Line) bool {
	if sh.cutIn && diameter == sh.drives.pair(gear).Driving.Root {
		return sh.drives.enlarge(nextSize, asked)
	}
	if diameter == sh.splines.Inner {
		// The splines follow the seat, unless they are pinned.
		return !sh.splines.Name.Supplied && sh.grow(sh.sizes.Seat, 0, asked)
	}
	return sh.grow(diameter, 0, asked)
}

// dangerousSections are where a notch meets the torque and a large bending moment.
func (sh *rotor) dangerousSections(gear int) []fatigue.Section {
	var sections []fatigue.Section
	seat, span := sh.sizes.Seat, sh.span()
	underA := fatigue.Section{Notch: fatigue.PressFit, Diameter: seat, Name: lang.T("під підшипником A", "under bearing A")}
	underB := fatigue.Section{Notch: fatigue.PressFit, Diameter: seat, X: span, Name: lang.T("під підшипником B", "under bearing B")}
	if m := sh.driven; m != nil {
		root, _ := sh.splineDiameters()
		wheel := fatigue.Section{Notch: fatigue.Splines, X: sh.at(m, gear).Num, Diameter: root, Name: lang.T("під колесом", "under the wheel")}
		if sh.keyedWheel() {
			wheel.Notch, wheel.Diameter = fatigue.Keyway, sh.sizes.Shoulder
			groove := key.Made(sh.keys[0])
			wheel.KeyWidth, wheel.KeyDepth = groove.Width, groove.Depth
		}
		sections = append(sections, wheel)
	}
	var farSide []fatigue.Section
	if m := sh.drives; m.is(kinematics.Bevel) {
		sections = append(sections, underB)
	} else if sh.cutIn {
		sections = append(sections, fatigue.Section{Notch: fatigue.Splines, X: sh.at(m, gear).Num, Diameter: m.pair(gear).Driving.Root, Name: lang.T("посередині нарізаної частини", "in the middle of the teeth")})
	} else if m != nil {
		// The side of the teeth that the torque comes from.
		x, half := sh.at(m, gear).Num, m.pair(gear).Driving.Width.Num/2
		if sh.driven == nil || sh.at(sh.driven, high).Num < x {
			half = -half
		}
		beside := fatigue.Section{Notch: fatigue.Fillet, X: x + half, Diameter: sh.steps.Line(neck), Name: lang.T("біля нарізаної частини", "beside the teeth")}
		sections = append(sections, beside)
		// The other side has the same notch and no torque, so it can be worse only if it is bent more.
		if beam := sh.beams[gear]; beam.BendingAt(x-half) > beam.BendingAt(x+half) {
			beside.X, beside.Name = x-half, lang.T("з іншого боку нарізаної частини", "on the other side of the teeth")
			farSide = append(farSide, beside)
		}
	}
	if sh.hasEnd() {
		middle := sh.endMiddle()
		under, step := underB, middle-sh.sizes.EndLength.Num/2
		if sh.frame.End == arrangement.SideA {
			under, step = underA, middle+sh.sizes.EndLength.Num/2
		}
		sections = append(sections, under, fatigue.Section{Notch: fatigue.Fillet, X: step, Diameter: sh.sizes.End, Name: lang.T("біля заплечика кінця вала", "at the shoulder of the end")})
	}
	return sh.withSpacerStep(append(sections, farSide...), gear)
}

// withSpacerStep adds the step down to the journal that carries a wheel's spacer, unless
// the same diameter is already checked under a bearing's press fit, and is bent more there.
func (sh *rotor) withSpacerStep(sections []fatigue.Section, gear int) []fatigue.Section {
	if !sh.keyedWheel() {
		return sections
	}
	x, beam := sh.journalEnd(), sh.beams[gear]
	if slices.ContainsFunc(sections, func(other fatigue.Section) bool {
		return other.Notch == fatigue.PressFit && beam.BendingAt(other.X) >= beam.BendingAt(x)
	}) {
		return sections
	}
	return append(sections, fatigue.Section{Notch: fatigue.Fillet, X: x, Diameter: sh.sizes.Seat, Name: lang.T("на переході до посадкового місця колеса", "at the step up to the wheel's seat")})
}

package worm

import (
	"math"

	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/stage"
)

// finder searches a trial of the page for the teeth, sizes and rim.
type finder struct {
	*rows.Trial
	*preferences
	book *textbook
	// least is the centre distance that leaves room for the shafts.
	least float64
	// span, unless zero, is the least that the worm is judged over.
	span float64
	// The pins that decide what is searched; zero where the choice is the product's.
	pinned struct {
		rim                     string
		z2, q, distance, module float64
		cooling                 bool
	}
	// tinFreeSpeed is the sliding speed up to which a pair's slow rim serves.
	tinFreeSpeed float64
	// usualTeeth is what the ratio alone asks for.
	usualTeeth float64
	// The search starts from z2 and q, and holds z2 if it is aimed.
	z2, q float64
	aimed bool
}

// newFinder opens a trial on a sheet that has its givens. The caller closes it.
func newFinder(s *rows.Sheet, duty stage.Duty) finder {
	f := finder{Trial: s.Trial(), preferences: &preferred[duty.Prefer], book: bookOf(s.Sheet), least: duty.Least}
	material, _ := s.Input(rimChoice)
	if f.pinned.rim = material.Text; f.pinned.rim != "" && f.book.unshifted && rimByID(f.pinned.rim).listed == nil {
		s.Refuse(rimChoice, rimNotInBook.With(rimChoice.Show(material), listedRims()))
	}
	f.pinned.z2, f.pinned.q = s.PinOr(teeth, 0), s.PinOr(factor, 0)
	f.pinned.distance, f.pinned.module = s.PinOr(distance, 0), s.PinOr(module, 0)
	f.pinned.cooling = s.HasAny(cooling, transfer, coilPower)
	// Beside these two pins the sheet shows what the product would have taken.
	f.Release(teeth)
	f.Release(rimChoice)
	if driven(duty) {
		// The layout gives the span, and none shorter than the row's.
		f.Release(span)
	}

	f.SetWord(steelChoice, f.book.steel)
	f.SetWord(rimChoice, f.book.rims[0].slow)
	f.Set(sliding, 0)
	_, f.tinFreeSpeed = f.Sides(rimSpeed)
	f.Unset(sliding)
	if from := duty.Highest(f.Auto(peak).Value); from != nil && s.OwnFormula(peak) == nil {
		f.Set(peak, from.Num)
	}
	if duty.MuH != nil && s.OwnFormula(contactDuty) == nil {
		f.Set(contactDuty, duty.MuH.Num)
	}

	if f.pinned.z2 != 0 {
		f.Set(starts, startsForTeeth(f.pinned.z2, f.Of(ratio)))
	}
	f.usualTeeth = f.withoutUndercut(f.Auto(teeth).Value)
	f.startFrom(s.PinOr(teeth, f.usualTeeth))
	return f
}

// startFrom sets the teeth, and the diameter factor that goes with them.
func (f *finder) startFrom(z2 float64) {
	f.z2 = f.Set(teeth, z2)
	f.q = f.Set(factor, f.Auto(factor).Value)
}

// allows reports whether so many teeth pass the checks of undercut and of the ratio.
func (f *finder) allows(z2 float64) bool {
	f.Set(teeth, z2)
	return f.within(teethCheck) && f.within(ratioCheck)
}

// withoutUndercut adds the teeth that undercut asks for, if the ratio can bear them.
func (f *finder) withoutUndercut(usual float64) float64 {
	for z2 := usual; z2 <= teeth.Max; z2++ {
		if f.Set(teeth, z2); z2 > usual && !f.within(ratioCheck) {
			break
		}
		if f.within(teethCheck) {
			return z2
		}
	}
	return usual
}

// teethFor is the allowed number of teeth that comes nearest to a ratio.
func (f *finder) teethFor(aim float64) float64 {
	z2, want := f.z2, math.Round(aim*f.Of(starts))
	step := math.Copysign(1, want-z2)
	for range int(teeth.Max) {
		if z2 == want || !f.allows(z2+step) {
			break
		}
		z2 += step
	}
	return z2
}

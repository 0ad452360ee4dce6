// Package planetary designs a 2K-H reducer: the sun drives, the ring is fixed and the carrier is the output.
//
// The method is in rows.go. Teeth, steels, modules and bearings are tried on it (search.go),
// and only the design that is kept is written out.
package planetary

import (
	"pryvid/calc/drawing"
	"pryvid/calc/internal/book"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

var givens = lang.T("Вихідні дані", "Givens")

// Method is the reducer as a calculator.
var Method = &sheet.Method{
	Kind:   "planetary",
	Family: sheet.Transmission,
	Title:  lang.T("Планетарна передача", "Planetary gear"),
	About:  lang.T("Схема 2K-H: числа зубців, розміри, міцність, підшипники сателітів", "Type 2K-H: teeth, sizes, strength, the planets' bearings"),
	Icon: "M2 12a10 10 0 1 0 20 0a10 10 0 1 0-20 0M9 12a3 3 0 1 0 6 0a3 3 0 1 0-6 0M8.5 5.5a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0" +
		"M2.9 15.25a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0M14.1 15.25a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0",
	Terms: Terms,
	Form:  sheet.Form(sheet.Fields(givens, torque, omega, ratio, toothstrength.Life, stage.Reversing), prefer.Group),
	Work:  work,
	Space: searched.Space(),
	Start: sheet.Inputs{prefer.Given.ID: prefer.Usual.Value()},
	Examples: []sheet.Example{{Name: lang.T("Планетарний редуктор 7,5 кВт", "Planetary reducer, 7.5 kW"), Inputs: sheet.Inputs{
		"T1": sheet.Number(50), "omega1": sheet.Number(150), "u": sheet.Number(7), "L_h": sheet.Number(10000),
	}}},
}

func work(blank *sheet.Sheet) {
	set, s := prefer.Read(blank, prefer.Compact), page.On(blank)
	s.Heading(givens)
	if book.Of(blank) != book.Guide {
		s.Say(byGuideAlone)
	}
	for _, q := range []*sheet.Quantity{torque, omega, ratio, toothstrength.Life} {
		s.Given(q)
	}
	toothstrength.Loading(blank, stage.Duty{})
	t := s.Trial()
	defer t.Close()
	chooseTeeth(t)
	workTeeth(s, t)
	found, choice := chooseSteels(s, t, set)
	own.Materials(s, t, &toothstrength.Stocks[set], choice)
	workSizes(s, found)
	checkStrength(s)
	workBearings(s, found)
	s.Heading(lang.T("Параметри передачі", "The gear's parameters"))
	s.Summary(lang.T("Параметри планетарної передачі", "Parameters of the planetary gear"),
		toothstrength.Steel1, toothstrength.Steel2, distance, module, planets, sunTeeth, planetTeeth, ringTeeth, toothstrength.ActualRatio,
		pitch1, pitch2, pitch3, width, toothstrength.Grade, efficiency, outTorque, contactStress, own.Contact, bearing)
	s.Figure(lang.T("Планетарна передача: 1 — сонячна шестерня, 2 — сателіт, 3 — корончасте колесо, H — водило", "The planetary gear: 1 sun, 2 planet, 3 ring, H carrier"),
		func() *drawing.Drawing { return sketch(blank) })
}

func workTeeth(s *rows.Sheet, t *rows.Trial) {
	s.Heading(lang.T("Числа зубців", "Numbers of teeth"))
	s.Say(whoDrives)
	s.Work(planets)
	s.Take(sunTeeth, catalogs.Reading{Value: t.Of(sunTeeth)}, fewestThatFit).Headline()
	s.Take(planetTeeth, catalogs.Reading{Value: t.Of(planetTeeth)}, nearestThatFit).Headline()
	s.Say(coaxial)
	s.Work(ringTeeth).Headline()
	s.Work(toothstrength.ActualRatio, toothstrength.RatioCheck, assembly, assemblyCheck, neighbours, neighboursCheck, teethCheck, ringAdvice)

	s.Heading(lang.T("Швидкості, ККД і числа циклів", "Speeds, efficiency and load cycles"))
	s.Work(carrierSpeed, planetSpeed, efficiency, outTorque)
	s.Say(asASpurPair)
	s.Say(noWorkedExample)
	toothstrength.Cycles(s, stage.Duty{})
}

func workSizes(s *rows.Sheet, d design) {
	s.Heading(lang.T("Модуль і геометрія", "Module and geometry"))
	s.Work(sharing, widthShare, pinionShare, toothstrength.FaceContact, distanceNeeded, moduleNeeded)
	reason := finerPasses
	if d.smaller != nil {
		reason = toothstrength.SmallerFails(d.smaller)
	}
	s.Take(module, d.module, reason).Headline()
	s.Work(distance).Headline()
	s.Work(width, pitch1, tip1, root1, pitch2, tip2, root2, pitch3, tip3, root3)
	toothstrength.JudgeBlanks(s)
}

func checkStrength(s *rows.Sheet) {
	s.Heading(lang.T("Перевірка міцності зубців", "Strength of the teeth"))
	s.Work(toothstrength.Tangential)
	toothstrength.PickGrade(s)
	s.Work(toothstrength.FaceBending)
	toothstrength.WarnOfHardWheel(s)
	s.Work(toothstrength.Dynamic, toothstrength.Form1, toothstrength.Form2)
	toothstrength.CheckBending(s)
	s.Work(contactDynamic, contactStress)
	own.CheckContact(s)
	s.Say(ringSteel.With(s.Work(ringStress).Amount()))
	own.CheckPeak(s)
}

func workBearings(s *rows.Sheet, d design) {
	s.Heading(lang.T("Підшипники сателітів", "The planets' bearings"))
	s.Say(shaftsUnloaded)
	s.Work(pinForce)
	where := s.Choose(place, d.place)
	if d.place == inCheeks {
		where.Because(noRoomInPlanet)
	}
	if s.Work(bearings).Num == 1 && !s.Has(rating) {
		s.Warn(oneMustAlign)
	}
	s.Work(safety, equivalentLoad, ratingNeeded)
	taken := s.Choose(bearing, d.bearing).In(catalogs.BearingNamed(d.bearing).Row, "designation").Headline()
	if d.miss == 0 && !s.HasAny(rating, staticRating) {
		taken.Because(smallestThatLast)
	}
	s.Work(rating, staticRating, outerDiameter, lifeCheck, staticCheck)
	if d.place == inPlanet {
		s.Work(largestBearing, rimCheck)
	}
}

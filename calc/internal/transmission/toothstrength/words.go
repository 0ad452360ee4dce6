package toothstrength

import (
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// What both gears say.
var (
	improvedSuffices = lang.T("Особливих вимог до габаритів немає, тому беремо поліпшену сталь: зубці нарізають після термообробки, і вони добре припрацьовуються.",
		"Size is not critical, so the steel is an improved one: its teeth are cut after heat treatment, and run in well.")
	softerWheel    = lang.T("Зубці колеса входять у зачеплення рідше, тому воно може бути м’якшим за шестерню.", "The wheel's teeth mesh less often, so it may be softer than the pinion.")
	softerSuffices = lang.T("За прийнятих розмірів передачі твердіша сталь була б недовантажена, тому беремо м’якшу й дешевшу.",
		"At the gear's size a harder steel would be underloaded, so a softer and cheaper one is taken.")
	tooBulky = lang.T("З поліпшених сталей передача вийшла б завеликою (розрахунковий розмір {0}), тому зубці гартуємо.",
		"In improved steels the gear would be too large (it would need {0}), so the teeth are hardened.")
	improvedPairFails = lang.T("З поліпшеною сталлю 40Х не забезпечується {0}.", "Improved steel 40Х fails the check “{0}”.")
	hardenedPairFails = lang.T("Зі звичайною парою зі сталі 40ХН не забезпечується {0}.", "The usual pair in steel 40ХН fails the check “{0}”.")
	smallerFails      = lang.T("Значення збільшено: цього потребує {0}.", "A smaller one fails the check “{0}”.")
	noRoomForShafts   = lang.T("Значення збільшено, щоб розмістити вали й підшипники.", "A smaller one leaves no room for the shafts and bearings.")
	anyBlanks         = lang.T("Для нормалізованої сталі розміри заготовок не обмежено.", "Normalised steel allows blanks of any size.")
	noRunningIn       = lang.T("Колесо твердіше за 350 HB і не припрацьовується, тож коефіцієнти концентрації навантаження можуть бути більшими за табличні: уточніть їх за довідником.",
		"The wheel is above 350 HB and does not run in, so the face load factors may exceed the table's: check them against your book.")
	bendsBothWays = lang.T("Зубці навантажені то з одного, то з іншого боку, тому допустиме напруження згину знижуємо.",
		"The teeth are loaded from each side in turn, so the allowed bending stress is lowered.")
	motorStarts = lang.T("Таке відношення найбільшого моменту до номінального звичайне для асинхронного двигуна.",
		"This ratio of the largest torque to the rated one is usual for an induction motor.")
	peakIsStatic = lang.T("Перевіряємо статичну міцність зубців під час короткочасного перевантаження.",
		"The teeth are checked against crushing and breaking under a short overload.")
	softerPairFails   = lang.T("З м’якшими сталями не забезпечується {0}.", "Softer steels fail the check “{0}”.")
	forgedBlanks      = lang.T("Заготовки — поковки.", "The blanks are forged.")
	runsOneWay        = lang.T("Передача нереверсивна.", "The gear runs one way.")
	softTeethRunIn    = lang.T("Зубці твердістю до 350 HB припрацьовуються.", "Teeth of up to 350 HB run in.")
	fineHardenedTeeth = lang.T("Модуль ще невідомий, тому беремо значення для модуля до 3 мм; для більшого допускають 370 МПа.",
		"The module is not yet known, so the figure for one below 3 mm is taken; a larger one allows 370 MPa.")
	narrowFirst = lang.T("Передача недовантажена: зменште ширину вінця, а якщо цього замало — розміри передачі.",
		"The gear is underloaded: narrow its face and, if that is not enough, make it smaller.")
	overloadAccepted = lang.T("Перевіряємо контактну міцність, допускаючи перевантаження до 5 %.",
		"The contact strength is checked, with 5 % of overload accepted.")
)

// SmallerFails is the reason for a size that a condition stepped up.
func SmallerFails(condition *sheet.Quantity) lang.Text { return smallerFails.With(condition.Name) }

// Crowded is the reason for a size that the shafts and bearings asked for, by a check if there is one.
func Crowded(check *sheet.Line) lang.Text {
	if check == nil {
		return noRoomForShafts
	}
	return SmallerFails(check.Q)
}

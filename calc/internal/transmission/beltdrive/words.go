package beltdrive

import "pryvid/catalogs/lang"

// The headings.
var (
	GivensTitle     = lang.T("Вихідні дані", "Givens")
	PulleysTitle    = lang.T("Переріз паса й діаметри шківів", "Belt section and pulleys")
	LengthTitle     = lang.T("Довжина паса й міжосьова відстань", "Belt length and centre distance")
	ForcesTitle     = lang.T("Сили в передачі та довговічність паса", "Forces and belt life")
	ParametersTitle = lang.T("Параметри передачі", "Parameters of the drive")
)

// The reasons for picks.
var (
	NearestStandard   = lang.T("Беремо найближчий стандартний діаметр.", "The nearest standard size.")
	NearestToEstimate = lang.T("Беремо стандартний діаметр, найближчий до орієнтовного й не менший за найменший для перерізу.",
		"The standard size nearest to the estimate and not below the section's least.")
	NearerToOutputSpeed = lang.T("Діаметр добираємо так, щоб наблизити частоту обертання на виході привода до заданої.",
		"Chosen to bring the drive's output speed nearer to the one required.")
	secondRow = lang.T("Беремо діаметр із другого ряду: з першим передатне число відхиляється більш ніж на {0}\u00a0%.",
		"A size of the second row: the first misses the ratio by more than {0}\u00a0%.")
	NextLength     = lang.T("Беремо найближчу більшу стандартну довжину для цього перерізу.", "The next standard length up that the section has.")
	NextWidth      = lang.T("Беремо найближчу більшу стандартну ширину.", "The next standard width up.")
	sumOfDiameters = lang.T("Беремо суму діаметрів шківів.", "The sum of the pulleys' diameters.")
	truerRatio     = lang.T("Так передача точніше дає потрібне передатне число.", "This comes nearer to the ratio needed.")
	lighterLoad    = lang.T("Так навантаження на вали не перевищує попередньої оцінки.", "This keeps the load on the shafts within its first estimate.")
	suitsTheTorque = lang.T("Беремо найменший переріз, призначений для такого моменту.", "The smallest section that is made for this torque.")
	firstChoice    = lang.T("Варіант, найближчий до розрахункового,", "The design nearest to the estimate")
	narrowerBelt   = lang.T("Вужчий пас", "A narrower belt")
)

// NoExample stands on the sheet of a method that has none behind it.
var NoExample = lang.T("Розв’язаного прикладу для цієї методики не знайдено, а її таблицю взято з одного джерела. Звірте результат зі своїм посібником.",
	"No worked example of this method was found, and its table comes from one source. Check the result against your book.")

// TooShort refuses a belt {0} on the pulleys {1} and {2}.
var TooShort = lang.T("пас із {0} закороткий для шківів із {1} і {2}: вони зачіпають один одного; подовжте пас або зменште шківи",
	"a belt of {0} is too short for pulleys of {1} and {2}, which would touch; lengthen it or take smaller pulleys")

// SecondRow is the reason for a driven pulley of the second row, where the ratio may be off by so many per cent.
func SecondRow(percent float64) lang.Text { return secondRow.With(lang.Exact(percent)) }

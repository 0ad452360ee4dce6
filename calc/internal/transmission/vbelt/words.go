package vbelt

import "pryvid/catalogs/lang"

// The reasons for picks.
var (
	nearestSection = lang.T("Жоден переріз не задовольняє всіх умов; цей найближчий до них.",
		"No section meets every condition; this one comes nearest.")
	smallestSection   = lang.T("Найменший переріз передає задану потужність.", "The smallest section carries the power.")
	nearestToEstimate = lang.T("Беремо стандартний діаметр, найближчий до орієнтовного й не менший за найменший для перерізу.",
		"The standard size nearest to the estimate and not below the section's least.")
	aboveLeast = lang.T("Беремо стандартний діаметр, близький до орієнтовного й більший за найменший для перерізу: так пас менше згинається і служить довше.",
		"A standard size near the estimate and above the section's least: the belt bends less and lasts longer.")
	sectionForFewer = lang.T("З меншим перерізом {0} потрібно понад {1} паси, а у великому комплекті вони навантажені нерівномірно.",
		"The smaller section {0} needs more than {1} belts, and a large set shares the load unevenly.")
	pulleyForFewer = lang.T("Зі шківом діаметром {0}\u00a0мм потрібно понад {1} паси; на більшому шківі кожен пас передає більшу потужність.",
		"A pulley of {0}\u00a0mm needs more than {1} belts; on a larger one each belt carries more.")
	tooMuchPower = lang.T("Переріз О застосовують лише для потужностей до 2\u00a0кВт, тому беремо наступний.",
		"Section Z is used only up to 2\u00a0kW, so the next is taken.")
	nearestLength = lang.T("Беремо найближчу стандартну довжину для цього перерізу.", "The nearest standard length that the section has.")
	nearerToRatio = lang.T("З цим діаметром стандартні шківи точніше дають потрібне передатне число.",
		"With this size, standard pulleys come nearer to the ratio needed.")
	nearerToOutputSpeed = lang.T("Діаметр добираємо так, щоб наблизити частоту обертання на виході привода до заданої.",
		"Chosen to bring the drive's output speed nearer to the one required.")
	nearestStandard = lang.T("Беремо найближчий стандартний діаметр.", "The nearest standard size.")
	secondRow       = lang.T("Беремо діаметр із другого ряду: з першим передатне число відхиляється більш ніж на 4\u00a0%.",
		"A size of the second row: the first misses the ratio by more than 4\u00a0%.")
	sumOfDiameters = lang.T("Беремо суму діаметрів шківів.", "The sum of the pulleys' diameters.")
	withinTables   = lang.T("Відстань обмежуємо, щоб довжина паса не вийшла за межі таблиць для цього перерізу.",
		"Limited so that the belt's length stays within this section's tables.")
	nextLength       = lang.T("Беремо найближчу більшу стандартну довжину для цього перерізу.", "The next standard length up that the section has.")
	ratingScaledDown = lang.T("Табличне значення для 200\u00a0об/хв зменшуємо пропорційно частоті обертання.",
		"The table's figure for 200\u00a0rpm is lowered in proportion to the speed.")
	roundedUp = lang.T("Округлюємо вгору до цілого числа.", "Rounded up to a whole number.")
)

// What is said between the steps.
var (
	sizedAtLowSpeed = lang.T("Шків добираємо за більшим моментом, що діє на нижчій швидкості.",
		"The pulley is sized by the larger torque, that of the low speed.")
	drivenIsSmall = lang.T("Передача прискорювальна, тому малий шків — ведений.", "The drive speeds up, so the small pulley is the driven one.")
	movableShaft  = lang.T("Передбачаємо можливість зближувати й розсувати вали.", "One shaft is made movable both ways.")
)

// The refusal.
var (
	beltTooShort = lang.T("пас із {0} закороткий для шківів із {1} і {2}: вони зачіпають один одного; подовжте пас або зменште шківи",
		"a belt of {0} is too short for pulleys of {1} and {2}, which would touch; lengthen it or take smaller pulleys")
)

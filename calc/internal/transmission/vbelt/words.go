package vbelt

import "pryvid/catalogs/lang"

// The reasons for picks.
var (
	nearestSection = lang.T("Жоден переріз не задовольняє всіх умов; цей найближчий до них.",
		"No section meets every condition; this one comes nearest.")
	smallestSection = lang.T("Для заданої потужності достатньо найменшого перерізу.", "The smallest section carries the power.")
	aboveLeast      = lang.T("Беремо стандартний діаметр, близький до орієнтовного й більший за найменший для перерізу: так пас менше згинається і служить довше.",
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
	withinTables = lang.T("Відстань обмежуємо, щоб довжина паса не вийшла за межі таблиць для цього перерізу.",
		"Limited so that the belt's length stays within this section's tables.")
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

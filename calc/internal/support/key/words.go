package key

import "pryvid/catalogs/lang"

// The section.
var (
	sectionByShaft = lang.T("Переріз шпонки беремо за діаметром вала з {0}.", "The section follows from the shaft diameter by {0}.")
	otherSection   = lang.T("Для вала цього діаметра стандарт передбачає переріз {0}×{1}.",
		"For this shaft the standard has the section {0}×{1}.")
	sunkInGroove = lang.T("шпонка не виступає з паза: {0} має бути більшою, ніж {1}",
		"the key does not stand out of its groove: {0} must be above {1}")
	grooveTooLarge = lang.T("паз ({0}, {1}) не вміщується на валу з {2}", "the groove ({0}, {1}) does not fit a shaft of {2}")
)

// The length.
var (
	castHub         = lang.T("Маточина шківа чавунна.", "The pulley's hub is of cast iron.")
	steelHub        = lang.T("Маточина сталева.", "The hub is of steel.")
	longestStandard = lang.T("Це найбільша стандартна довжина для цього перерізу, щонайменше на 5 мм коротша за маточину.",
		"This is the section's longest standard length that is at least 5 mm below the hub's.")
	shortestStandard = lang.T("Це найменша стандартна довжина для цього перерізу.", "This is the section's shortest standard length.")
	shorterIsCrushed = lang.T("Коротша шпонка не витримує зминання, а ця ще вміщується в маточині.",
		"A shorter key would be crushed, and this one still fits the hub.")
	noWorkingLength = lang.T("шпонка не має робочої довжини: {0} має бути більшою, ніж {1}",
		"the key has no working length: {0} must be above {1}")
	oddLength = lang.T("Такої довжини шпонки немає в стандартному ряді.", "This length is not in the standard series.")
	keyTaken  = lang.T("Приймаємо призматичну шпонку {0}×{1}×{2} з округленими торцями.",
		"A parallel key {0}×{1}×{2} with round ends is taken.")
)

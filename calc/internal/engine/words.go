package engine

import "pryvid/catalogs/lang"

var (
	unlikelyForce = lang.T("Сила {0} не узгоджується з тиском {1}: за такого тиску вона буває за модулем {2}…{3}. Перевірте значення й одиниці.",
		"The force {0} cannot go with the pressure {1}, at which its size is {2}…{3}. Check the figure and its unit.")
	peaksDiffer = lang.T("У власній таблиці {0}, а в робочому процесі {1}. Щоб розділи узгоджувалися, задайте $p_z$ за таблицею.",
		"Your table has {0} and the cycle {1}. Give the table's $p_z$, so that the chapters agree.")
	rodsDiffer = lang.T("Сили знайдено для {0}, а спроєктований шатун має {1}. Щоб вони збігалися, задайте довжину шатуна {2}.",
		"The forces are for {0}, but the rod as designed has {1}. A rod of {2} would match them.")
	beyondParts  = lang.T("розрахунок дає {0}, а деталі можна розрахувати для значень {1}", "it comes to {0}, but the parts can be designed for {1}")
	airAbovePeak = lang.T("тиск наприкінці стиску {0} не може перевищувати максимального тиску згоряння {1}",
		"the pressure at the end of compression, {0}, cannot exceed the peak pressure, {1}")
	speedIsThePumps = lang.T("у проєкті дизеля її визначає розрахунок насоса, {0}; змініть тривалість впорскування",
		"in a whole engine it follows from the pump, {0}; change the duration of injection")
	sameInBoth = lang.T("{0} у насосі ({1}) і у форсунці ({2}) — та сама величина; залиште одне значення",
		"the {0} is the same in the pump ({1}) and the injector ({2}); keep one value")
)

// The conclusions.
var (
	gist = lang.T("У проєкті розраховано {0} {1} {2}-циліндровий дизель потужністю {3} за частоти обертання {4}, із діаметром циліндра {5} і ходом поршня {6}.",
		"The project is a {0} {1} diesel of {2} cylinders that gives {3} at {4}, with a bore of {5} and a stroke of {6}.")
	twoStroke, fourStroke = lang.T("двотактний", "two-stroke"), lang.T("чотиритактний", "four-stroke")
	inLine, inVee         = lang.T("рядний", "in-line"), lang.T("V-подібний", "V")
)

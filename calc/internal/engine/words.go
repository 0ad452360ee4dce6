package engine

import "pryvid/catalogs/lang"

var (
	airAbovePeak = lang.T("тиск наприкінці стиску {0} не може перевищувати максимального тиску згоряння {1}",
		"the pressure at the end of compression, {0}, cannot exceed the peak pressure, {1}")
	speedIsThePumps = lang.T("у проєкті дизеля її визначає розрахунок насоса, {0}; змініть тривалість впорскування",
		"in a whole engine it follows from the pump, {0}; change the duration of injection")
	sameInBoth = lang.T("{0} у насосі ({1}) і у форсунці ({2}) — та сама величина; залиште одне значення",
		"the {0} is the same in the pump ({1}) and the injector ({2}); keep one value")
)

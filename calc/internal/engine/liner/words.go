package liner

import "pryvid/catalogs/lang"

var (
	estimate        = lang.T("Це наближене значення, яке уточнюють за креслеником.", "An estimate, to be read off the drawing.")
	ironFigureTaken = lang.T("Для сталевої гільзи методичні вказівки не дають {0}: узято значення для чавуну. Задайте своє за довідником.",
		"The guide has no {0} for a steel liner, so that of iron is taken. Give your own from a handbook.")
	copperFails = lang.T("З мідною прокладкою не забезпечується {0}.", "A copper gasket fails the check “{0}”.")
)

var gist = lang.T("Товщина стінки гільзи дорівнює {0}, діаметр її центрувального пояса — {1}, бурта — {2}.",
	"The liner has a wall {0} thick, a locating belt of {1} and a flange of {2}.")

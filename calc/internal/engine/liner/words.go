package liner

import "pryvid/catalogs/lang"

var (
	estimate        = lang.T("Це попередня оцінка; її слід уточнити за креслеником.", "An estimate, to be read off the drawing.")
	ironFigureTaken = lang.T("Для сталевої гільзи методичні вказівки не дають {0}: узято значення для чавуну. Задайте своє за довідником.",
		"The guide has no {0} for a steel liner, so that of iron is taken. Give your own from a handbook.")
	copperFails = lang.T("З мідною прокладкою не забезпечується {0}.", "A copper gasket fails the check “{0}”.")
)

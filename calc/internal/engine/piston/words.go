package piston

import "pryvid/catalogs/lang"

var (
	ironFails       = lang.T("Із чавунним днищем не забезпечується {0}.", "An iron crown fails the check “{0}”.")
	plainFails      = lang.T("Без ребер не забезпечується {0}.", "A plain crown fails the check “{0}”.")
	boostedPressure = lang.T("Тиск понад 0,6\u00a0МПа допускають для форсованих двигунів.",
		"A pressure above 0.6\u00a0MPa is allowed in boosted engines.")
)

var gist = lang.T("Висота поршня становить {0}, товщина його днища — {1}, діаметр пальця — {2}.",
	"The piston is {0} high, with a crown {1} thick and a pin of {2}.")

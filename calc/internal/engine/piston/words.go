package piston

import "pryvid/catalogs/lang"

var (
	ironFails       = lang.T("Із чавунним днищем не забезпечується {0}.", "An iron crown fails the check “{0}”.")
	plainFails      = lang.T("Без ребер не забезпечується {0}.", "A plain crown fails the check “{0}”.")
	boostedPressure = lang.T("Тиск понад 0,6\u00a0МПа допускають для форсованих двигунів.",
		"A pressure above 0.6\u00a0MPa is allowed in boosted engines.")
)

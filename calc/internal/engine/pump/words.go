package pump

import "pryvid/catalogs/lang"

var (
	nearestStandard = lang.T("Беремо найближчий розмір за ГОСТ 10578-95.", "The nearest size of GOST 10578-95.")
	notStandard     = lang.T("Плунжера з {0} і {1} немає в ГОСТ 10578-95.", "GOST 10578-95 has no plunger of {0} and {1}.")
	farFromComputed = lang.T("Прийнятий діаметр плунжера відрізняється від розрахункового більш ніж на 10\u00a0%, тому дійсні геометричний хід і швидкість плунжера будуть іншими.",
		"The plunger differs from the computed one by more than 10\u00a0%, so its real geometric stroke and speed will differ too.")
)

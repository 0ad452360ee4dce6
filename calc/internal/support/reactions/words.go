package reactions

import "pryvid/catalogs/lang"

// The steps of the working.
var (
	pointsOfForces = lang.T("Вал навантажують: {0}. Відстань між опорами {1}.", "The shaft is loaded by {0}. The span is {1}.")
	loadsCaption   = lang.T("Навантаження на вал", "Loads on the shaft")
	loadAtPoint    = lang.T("у точці\u00a0{0}\u00a0— {1} ({2})", "the {1} at point\u00a0{0} ({2})")
	bendingNext    = lang.T("Знаходимо згинальні моменти в площинах $x$$y$, $x$$z$ і сумарні ($M′$ — ліворуч від точки, $M″$ — праворуч).",
		"The bending moments in the $x$$y$ and $x$$z$ planes, and their resultants, follow ($M′$ left of the point, $M″$ right of it).")
	totalsNext     = lang.T("Знаходимо сумарні реакції опор.", "The resultant reactions follow.")
	forcesBalance  = lang.T("Перевірка: {0}, отже реакції знайдено правильно.", "As a check, {0}, so the reactions are right.")
	worstDirection = lang.T("Напрям цієї сили невідомий, тому беремо той, за якого ближча опора навантажена найбільше.",
		"The direction of this load is unknown, so the one that loads the nearer support most is taken.")
	axesAndSigns = lang.T("Вісь $x$ спрямовуємо від опори A до опори B. Реакції знаходимо з рівнянь моментів відносно опор A і B; додатна реакція спрямована вздовж осі.",
		"The $x$ axis runs from support A to support B. The reactions follow from the moments about supports A and B; a positive one acts along its axis.")
	balancedAtEnd = lang.T("Обертальні моменти сил зрівноважує муфта, шків або зірочка на кінці вала.",
		"A coupling, pulley or sprocket on the end of the shaft balances the torque of the forces.")
	schemeOf = lang.T("Розрахункова схема та епюри моментів ({0})", "Loading scheme and moment diagrams ({0})")
)

package reactions

import "pryvid/catalogs/lang"

// The steps of the working.
var (
	pointsOfForces = lang.T("Сили прикладено в точках: {0}.", "The forces act at these points: {0}.")
	worstDirection = lang.T("Напрям цієї сили невідомий, тому беремо той, за якого ближча опора навантажена найбільше.",
		"The direction of this load is unknown, so the one that loads the nearer support most is taken.")
	axesAndSigns = lang.T("Вісь $x$ спрямовуємо від опори A до опори B. Сили й реакції додатні, коли діють уздовж осей.",
		"The $x$ axis runs from support A to support B. Forces and reactions are positive along the axes.")
	checkAboutB = lang.T("Для перевірки знаходимо реакції опори A ще раз — із суми моментів відносно опори B.",
		"As a check, the reactions at A are found again from the moments about B.")
	balancedAtEnd = lang.T("Обертальні моменти сил зрівноважує муфта, шків або зірочка на кінці вала.",
		"A coupling, pulley or sprocket on the end of the shaft balances the torque of the forces.")
	schemeOf = lang.T("Розрахункова схема та епюри моментів ({0})", "Loading scheme and moment diagrams ({0})")
)

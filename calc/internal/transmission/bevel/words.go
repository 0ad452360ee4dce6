package bevel

import "pryvid/catalogs/lang"

// The reasons for picks.
var (
	roundedUp      = lang.T("Округлюємо до найближчого більшого нормального розміру.", "It is rounded up to a normal size.")
	noRoomForTeeth = lang.T("На меншому колесі не вміщується потрібне число зубців достатнього модуля.",
		"A smaller wheel has no room for enough teeth of the module needed.")
	shortFace = lang.T("Модуль беремо не меншим за десяту частину ширини вінця, щоб зубці не були задрібними біля вершини конуса.",
		"The module is at least a tenth of the face, so that the teeth are not too fine at their inner end.")
	moreTooFine     = lang.T("З більшим числом зубці були б надто дрібними.", "More teeth would be too fine.")
	suitsWheel      = lang.T("Воно відповідає прийнятому числу зубців колеса.", "It suits the wheel's chosen number of teeth.")
	avoidsUndercut  = lang.T("Щоб уникнути підрізання, беремо щонайменше {0} зубців.", "At least {0} teeth are taken, to avoid undercut.")
	nearestStandard = lang.T("Округлюємо до найближчого стандартного значення.", "It is rounded to the nearest standard value.")
	suitsPinion     = lang.T("Воно відповідає прийнятому числу зубців шестерні.", "It suits the pinion's chosen number of teeth.")
	suitsModule     = lang.T("Воно відповідає прийнятому модулю.", "It suits the chosen module.")
	formulaForShift = lang.T("Таблицю з підручника замінюємо формулою. Зміщення колеса таке саме, але від’ємне.",
		"A formula stands in for the book's table. The wheel has the opposite shift.")
	formulaForTable = lang.T("Таблицю з підручника замінюємо формулою для зубців зі зміщенням.", "The formula for shifted teeth stands in for the book's table.")
	usualWidth      = lang.T("Наблизьте ширину вінця до 0,285 конусної відстані.", "Bring the face width near 0.285 of the cone distance.")
	largerFails     = lang.T("Значення зменшено: цього потребує {0}.", "A larger one fails the check “{0}”.")
	nearerSpeed     = lang.T("Так частота обертання на виході привода ближча до заданої.", "It brings the drive's output speed nearer to the given one.")
)

// What the sheet says, and what it refuses.
var (
	overhungPinion = lang.T("Шестерню розташовуємо консольно, на роликових підшипниках.", "The pinion is overhung, on roller bearings.")
	forcesSwap     = lang.T("Осьова сила на шестерні є радіальною для колеса, а радіальна — осьовою.",
		"The pinion's axial force is the wheel's radial one, and its radial force the wheel's axial one.")
	contactRemedy = lang.T("Збільште діаметр колеса або візьміть твердіші сталі; якщо цього замало, зменште момент чи передатне число ступеня.",
		"Raise the wheel's diameter or take harder steels; if that is not enough, lower the stage's torque or ratio.")
	figureCaption = lang.T("Конічна передача та сили, що діють на шестерню", "The bevel gear and the forces on its pinion")
	faceTooLong   = lang.T("вінець {0} не вміщується на конусній відстані {1}, яку дає {2}. Зменште ширину до 0,285 цієї відстані або збільште колесо",
		"a face of {0} does not fit the cone distance {1} that {2} gives. Lower the width to 0.285 of it, or make the wheel larger")
)

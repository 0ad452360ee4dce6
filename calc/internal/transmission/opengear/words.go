package opengear

import "pryvid/catalogs/lang"

// The reasons for picks.
var (
	softSteel = lang.T("Передача тихохідна, тому зубці не гартуємо: їх нарізають після термообробки, і вони добре припрацьовуються.",
		"The gear is slow, so the teeth are not hardened: they are cut after heat treatment, and run in well.")
	plainFails   = lang.T("З поліпшеною сталлю 45 не забезпечується {0}.", "Improved steel 45 fails the check “{0}”.")
	fewTeeth     = lang.T("Зубців беремо небагато, щоб вони були більшими й довше зношувалися.", "Few teeth are taken, so that they are large and slow to wear.")
	suitsWheel   = lang.T("Воно відповідає прийнятому числу зубців колеса.", "It suits the wheel's chosen number of teeth.")
	nearerSpeed  = lang.T("Так частота обертання на виході привода ближча до заданої.", "It brings the drive's output speed nearer to the given one.")
	overhung     = lang.T("Шестерня консольна, тому вінець беремо вузьким.", "The pinion is overhung, so the face is narrow.")
	wornByTenth  = lang.T("Допускаємо зношування зубця на 10 % товщини; для 20 і 30 % беруть 1,5 і 2.", "A tooth may wear 10 % thinner; 20 and 30 % take 1.5 and 2.")
	nextStandard = lang.T("Беремо найближчий більший стандартний модуль, але не менший за 2 мм.", "The next standard module is taken, and at least 2 mm.")
	boreByTorque = lang.T("Діаметр вала оцінюємо з розрахунку на кручення за напруження 20 МПа.", "The shaft is estimated from torsion at 20 MPa.")
)

// What the sheet says, and what it refuses.
var (
	sizedByBending = lang.T("Зубці відкритої передачі зношуються раніше, ніж викришуються, тому її розміри визначаємо з розрахунку на згин з урахуванням зношування.",
		"Open teeth wear before they pit, so the gear is sized by bending, with an allowance for wear.")
	worstOfGears = lang.T("Передачу й навантаження від неї на вали розраховуємо за більшим моментом і більшою швидкістю з двох передач коробки.",
		"The gear and its loads on the shafts are worked for the larger torque and the higher speed of the gearbox's two.")
	onShaftEnd  = lang.T("Шестерню насаджуємо на кінець тихохідного вала редуктора; його діаметр визначено в розрахунку валів.", "The pinion sits on the end of the reducer's output shaft, which is sized with the shafts.")
	onlyForPeak = lang.T("Контактне напруження потрібне лише для перевірки при перевантаженні.", "The contact stress is needed only for the check at peak load.")
	faceTooLong = lang.T("вінець {0} не вміщується на конусній відстані {1}. Зменште ширину до 0,3 цієї відстані або збільште модуль",
		"a face of {0} does not fit the cone distance {1}. Lower the width to 0.3 of it, or raise the module")
)

var notSheinblitsWay = lang.T("Шейнбліт розраховує відкриті передачі як закриті, за контактною міцністю. Тут за його підручником узято лише допустимі напруження, а розміри знайдено за загальною методикою.",
	"Sheinblit sizes open gears as closed ones, by contact. Here only the allowed stresses are his, and the sizes follow the guide's method.")

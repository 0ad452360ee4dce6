package housing

import "pryvid/catalogs/lang"

// The shell.
var (
	splitAndCast   = lang.T("Корпус виконуємо рознімним, литим із сірого чавуну СЧ15.", "The housing is split, and cast in grey iron SCh15.")
	wholeNumber    = lang.T("Округлюємо до більшого цілого числа.", "Rounded up to a whole number.")
	hardToCast     = lang.T("Стінку, тоншу за 6 мм, важко відлити.", "A wall thinner than 6 mm is hard to cast.")
	fourBoltsDo    = lang.T("За міжосьової відстані до 250 мм досить чотирьох болтів.", "Four bolts do up to a centre distance of 250 mm.")
	sixBoltsNeeded = lang.T("За міжосьової відстані понад 250 мм ставлять шість болтів.",
		"Six bolts are used above a centre distance of 250 mm.")
)

// The oil.
var (
	gearsDip = lang.T("Зачеплення змащуємо зануренням в оливу, залиту в корпус.",
		"The gears are lubricated by dipping in the oil of the housing.")
	wormDips = lang.T("Зачеплення змащуємо зануренням: нижню ланку черв’ячної пари занурюємо в оливу щонайменше на висоту витка.",
		"The mesh runs in an oil bath: the lower member of the pair dips by at least the height of the thread.")
	wheelDips = lang.T("Зачеплення змащуємо зануренням: колесо занурюємо в оливу приблизно на 10 мм.",
		"The mesh is lubricated by splash: the wheel dips about 10 mm into the oil.")
	viscosityOfGears = lang.T("В’язкість при 50 °C вибираємо за контактним напруженням і коловою швидкістю.",
		"The viscosity at 50 °C follows from the contact stress and the pitch-line speed.")
	viscosityOfWorms = lang.T("В’язкість при 100 °C вибираємо за контактним напруженням і швидкістю ковзання.",
		"The viscosity at 100 °C follows from the contact stress and the sliding speed.")
	thinnestOil = lang.T("Це олива найменшої в’язкості, не нижчої за потрібну.",
		"It is the thinnest oil that reaches the viscosity needed.")
	oilDoesNotMatch = lang.T("Ця олива не відповідає потрібній в’язкості або виду передачі: перевірте її за довідником.",
		"This oil does not match the viscosity needed or the kind of gearing: check it in a handbook.")
	gaugeAndPlug = lang.T("Рівень оливи контролюємо за оливопокажчиком, а відпрацьовану оливу зливаємо через отвір із пробкою біля дна корпусу.",
		"The level is read on a gauge, and used oil is drained through a plug at the bottom of the housing.")
)

package chain

import "pryvid/catalogs/lang"

// The reasons for picks.
var (
	oddForEvenWear = lang.T("Округлюємо вгору до непарного числа: так зубці й шарніри зношуються рівномірніше.",
		"Rounded up to an odd number, for even wear.")
	fewestAllowed = lang.T("Це найменше число зубців, допустиме за такої швидкості ланцюга й такого навантаження.",
		"The fewest teeth that this chain speed and load allow.")
	matchedToDriven     = lang.T("Число зубців узгоджуємо з числом зубців веденої зірочки.", "Matched to the teeth of the driven sprocket.")
	nearerToOutputSpeed = lang.T("Число зубців добираємо так, щоб наблизити частоту обертання на виході привода до заданої.",
		"Chosen to bring the drive's output speed nearer to the one required.")
	lengthenedForWrap = lang.T("Відстань збільшуємо, щоб кут обхвату малої зірочки був не менший за 120°.",
		"Lengthened so that the small sprocket has a wrap of at least 120°.")
	fewerStrandsFail = lang.T("Ланцюг із меншою кількістю рядів заслабкий або має завеликий для цієї частоти обертання крок.",
		"With fewer strands a chain is too weak, or too coarse for this speed.")
	fewerForSize = lang.T("Беремо непарне число, менше за рекомендоване, але не менше за допустиме: так зірочки не виходять завеликими для привода.",
		"An odd number below the recommended one, but not below the least allowed: it keeps the sprockets in scale with the drive.")
	doubledForSize = lang.T("Беремо дворядний ланцюг: однорядний потребує більшого кроку, і зірочки вийшли б завеликими.",
		"Two strands: a single one needs a coarser pitch, and its sprockets would be too large.")
	nearestChain = lang.T("Жоден ланцюг не задовольняє всіх умов; цей найближчий до них.",
		"No chain meets every condition; this one comes nearest.")
	lightestChain = lang.T("Це найлегший ланцюг, що задовольняє всі умови.", "The lightest chain that meets every condition.")
	noOffsetLink  = lang.T("Округлюємо до парного числа, щоб обійтися без перехідної ланки.",
		"Rounded to an even number, so that no offset link is needed.")
)

// What is said between the steps.
var (
	pitchBelowEstimate = lang.T("Крок менший за орієнтовний, тому придатність ланцюга підтверджуємо перевіркою тиску в шарнірах.",
		"The pitch is below the estimate, so the check of hinge pressure is what proves the chain.")
	mountedCloser = lang.T("Щоб ведена вітка вільно провисала, під час монтажу зменшуємо міжосьову відстань на {0}\u00a0%.",
		"The centres are mounted {0}\u00a0% closer, so that the slack side can sag.")
	slowDrive   = lang.T("Передача тихохідна: швидкість ланцюга менша за 2\u00a0м/с.", "The drive is slow: the chain runs below 2\u00a0m/s.")
	mediumDrive = lang.T("Передача середньошвидкісна: швидкість ланцюга в межах 2…6\u00a0м/с.",
		"The drive is of medium speed: the chain runs at 2…6\u00a0m/s.")
	fastDrive = lang.T("Передача швидкохідна: швидкість ланцюга понад 6\u00a0м/с.", "The drive is fast: the chain runs above 6\u00a0m/s.")
)

// The warnings.
var (
	scaledData = lang.T("Руйнівне навантаження й масу оцінено за дворядним ланцюгом пропорційно кількості рядів; їх слід уточнити за ГОСТ 13568.",
		"The breaking load and mass are scaled from the two-strand chain by the number of strands; confirm them in GOST 13568.")
	otherPitch = lang.T("Прийнятий крок відрізняється від кроку ланцюга {0}, за яким узято решту даних; їх слід уточнити.",
		"The pitch differs from that of chain {0}, whose other data are used; confirm them.")
	oddLinks = lang.T("Непарна кількість ланок потребує перехідної ланки, яка слабша за основні.",
		"An odd number of links needs an offset link, which is weaker than the rest.")
	askTheMaker = lang.T("Зносостійкість і нормативний запас міцності зубчастого ланцюга слід перевірити за даними виробника.",
		"The wear and the required safety factor of a toothed chain must be checked against its maker's data.")
)

// The refusals.
var (
	strandsClash = lang.T("кількість рядів ланцюга {0} дорівнює {1}, а задано {2}; змініть одне з двох",
		"the number of strands in chain {0} is {1}, but {2} is set; change one of the two")
	rollersTooLarge = lang.T("ролики з {0} не вміщуються в ланцюг із {1}: ролик має бути меншим за крок",
		"rollers of {0} do not fit a chain of {1}: a roller must be smaller than the pitch")
	chainTooShort = lang.T("за {0} ланцюг закороткий для зірочок із {1} і {2}: вони зачіпають одна одну; подовжте ланцюг або зменште числа зубців",
		"with {0} the chain is too short for sprockets of {1} and {2}, which would touch; lengthen it or take fewer teeth")
)

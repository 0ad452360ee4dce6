package coupling

import "pryvid/catalogs/lang"

// The reasons and the refusal.
var (
	equalEnds         = lang.T("Кінці обох валів виконуємо однаковими.", "Both shaft ends are taken alike.")
	takesSmallerBores = lang.T("Отвір однієї півмуфти допускається зменшити до розмірів попереднього типорозміру.", "One half may be bored down to the sizes of the next smaller coupling.")
	softStart         = lang.T("На швидкохідному валу пружна муфта забезпечує плавний пуск.",
		"On a fast shaft an elastic coupling gives a soft start.")
	highTorque = lang.T("На тихохідному валу ланцюгова муфта передає великий момент і компенсує неспіввісність валів.",
		"On a slow shaft a chain coupling carries a high torque and takes up misalignment.")
	otherTypeHasNone = lang.T("Серед муфт іншого типу немає типорозміру для таких валів, моменту й частоти обертання.",
		"The other type has no size for these shafts, torque and speed.")
	smallestThatPasses = lang.T("Це найменша муфта, що передає розрахунковий момент і підходить до обох валів.",
		"It is the smallest that carries the design torque and takes both shafts.")
	sizeOfOtherType = lang.T("цей типорозмір належить муфті іншого типу", "this size belongs to another type of coupling")
)

package planetary

import "pryvid/catalogs/lang"

var (
	whoDrives = lang.T("Сонячна шестерня 1 ведуча, корончасте колесо 3 нерухоме, водило H із сателітами 2 ведене. Зубці прямі, без зміщення.",
		"The sun 1 drives, the ring 3 is fixed, and the carrier H of the planets 2 is the output. The teeth are spur, without shift.")
	threeShareBest = lang.T("Три сателіти найрівномірніше ділять навантаження.", "Three planets share the load most evenly.")
	fewestThatFit  = lang.T("Це найменше число зубців, за якого виконуються всі наведені далі умови.", "These are the fewest teeth that meet all the conditions below.")
	nearestThatFit = lang.T("Це найближче число зубців, за якого виконуються наведені далі умови.", "These are the nearest teeth that meet the conditions below.")
	coaxial        = lang.T("Число зубців корончастого колеса випливає з умови співвісності.", "The ring's teeth follow from the coaxial condition.")
	asASpurPair    = lang.T("На міцність розраховуємо зовнішнє зачеплення як прямозубу пару, у якій шестерня — сонячна, а колесо — сателіт.",
		"For strength the outer mesh is worked as a spur pair, with the sun as its pinion and a planet as its wheel.")
	noWorkedExample = lang.T("Розрахунок на міцність і вибір підшипників не звірено з опублікованим прикладом: порівняйте їх зі своїм посібником.",
		"The strength and the bearings have not been compared with a published example: check them against your book.")
	planetBendsBothWays = lang.T("Сонячна шестерня й корончасте колесо згинають зубці сателіта в різні боки.", "The sun and the ring bend a planet's teeth opposite ways.")
	sunFloats           = lang.T("Сонячна шестерня плаваюча й вирівнює навантаження; без цього беруть 1,5…2.", "The sun floats, and so evens the load; otherwise take 1.5…2.")
	finerPasses         = lang.T("Найближчий менший стандартний модуль проходить перевірки міцності.", "The next smaller standard module passes the checks of strength.")
	ringSteel           = lang.T("Сталь корончастого колеса має допускати контактне напруження, не менше за {0}.", "The ring's steel must allow a contact stress of at least {0}.")
	shaftsUnloaded      = lang.T("Радіальні сили зачеплень зрівноважені й не навантажують валів. Відцентрову силу сателіта не враховуємо.",
		"The meshes' radial forces balance, and do not load the shafts. A planet's centrifugal force is left out.")
	noRoomInPlanet   = lang.T("Підшипник потрібної вантажопідйомності не вміщується в сателіті.", "A bearing of the rating needed does not fit in the planet.")
	smallestThatLast = lang.T("Це найменший радіальний кульковий підшипник достатньої вантажопідйомності.", "This is the smallest radial ball bearing of sufficient rating.")
	oneMustAlign     = lang.T("Єдиний підшипник сателіта має бути самоустановним: задайте його $C$, $C_0$ і $D$ за каталогом.",
		"A planet's only bearing must be self-aligning: enter its $C$, $C_0$ and $D$ from a catalogue.")
)

var byGuideAlone = lang.T("Методики планетарної передачі за обраним підручником тут немає, тому весь розрахунок ведемо за Дунаєвим і Леліковим.",
	"The chosen book's method for a planetary gear is not here, so all of it is worked after Dunaev and Lelikov.")

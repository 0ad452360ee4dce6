package kinematics

import "pryvid/catalogs/lang"

// The layout.
var (
	twoReducers = lang.T("редуктор має бути один, а тут є {0} і {1}. Приберіть зайвий або візьміть один багатоступінчастий",
		"there must be one reducer, but here are a {0} and a {1}. Remove one, or take a single one with more stages")
	noReducer = lang.T("немає редуктора. Додайте один редуктор або коробку передач",
		"there is no reducer. Add one reducer or a gearbox")
	openGearTooEarly = lang.T("{0} стоїть перед редуктором, а без мастильної ванни вона працює лише на малій швидкості. Поставте її після редуктора",
		"the {0} stands before the reducer, but with no oil bath it can only run slowly. Put it after the reducer")
	coaxialEnds = lang.T("у співвісного редуктора вали лежать на одній осі й виходять лише з протилежних боків. Допустимо: {0}",
		"a coaxial reducer's shafts share one axis, and leave only on opposite sides. Accepted: {0}")
)

// The load and the duty.
var (
	lowSpeedNeedsGearbox = lang.T("друга швидкість можлива лише з двошвидкісною коробкою передач. Приберіть це значення або поставте коробку замість редуктора",
		"a second speed needs the two-speed gearbox (gearbox-2). Remove the value, or put the gearbox in the reducer's place")
	lowSpeedAsShaftSpeed = lang.T("швидкість руху не задано, тож другу швидкість задайте лише частотою обертання",
		"no travel speed is given, so give the second speed as n_low alone")
	lowSpeedNotLower = lang.T("друга швидкість {0} має бути меншою за основну {1}", "the second speed {0} must be below the main one, {1}")
	shiftsByHours    = lang.T("Робота до 8 год на добу відповідає одній зміні, до 16 год — двом, довша — трьом.",
		"Up to 8 h a day is one shift, up to 16 h two, and more is three.")
	shiftsOverADay     = lang.T("зміни не вміщуються в добу: {0}, {1}", "the shifts do not fit in a day: {0}, {1}")
	timeSharesNotWhole = lang.T("сума часток часу має дорівнювати 1, а вона становить {0}. Якщо це тривалості, кожна має бути не меншою за 1",
		"the time shares must sum to 1, but they sum to {0}. If these are durations, each must be 1 or more")
	timesAreDurations = lang.T("Частка часу — це тривалість ділянки, поділена на тривалість усього циклу ({0}).", "A time share is a step's duration over that of the whole cycle ({0}).")
	noTorque          = lang.T("хоча б одна частка моменту має бути не меншою за 0,01", "at least one torque share must be 0.01 or more")
)

// Inputs that contradict each other.
var (
	guessWithoutOpenDrive = lang.T("у схемі немає передач поза редуктором, тож їхнє передатне число дорівнює 1",
		"the layout has no drive outside the reducer, so that ratio is 1")
	fasterThanSynchronous = lang.T("номінальна частота двигуна {0} об/хв не може перевищувати синхронну {1} об/хв",
		"the rated speed {0} rpm cannot exceed the synchronous {1} rpm")
	motorOfOtherSeries = lang.T("двигун {0} не належить до заданої серії {1}; змініть двигун або серію",
		"the motor {0} is not of the given series {1}; change the motor or the series")
	motorOfOtherSpeed = lang.T("синхронна частота двигуна {0} — {1} об/хв, а задано {2} об/хв; змініть двигун або частоту",
		"the motor {0} has a synchronous speed of {1} rpm, but {2} rpm is given; change the motor or the speed")
	unknownMotor = lang.T("«{0}» немає в каталозі; найближче — «{1}». Для іншого двигуна спершу задайте його потужність і частоту обертання",
		"“{0}” is not in the catalogue; the nearest is “{1}”. For another motor, first pin its P_motor and n_motor")
)

// The motor.
var (
	wormEfficiencyByRatio = lang.T("ККД черв’ячної передачі відповідає її передатному числу {0}, прийнятому далі.",
		"A worm gear's efficiency goes by its ratio, {0}, which is taken below.")
	fastWormLosesLess = lang.T("Черв’як обертається з частотою двигуна, а зі зростанням швидкості ковзання тертя зменшується, тому беремо значення з верхньої частини діапазону.",
		"The worm turns at the motor's speed, and friction falls as sliding quickens, so a value in the upper part of the range is taken.")
	bearingPairs = lang.T("Кожен вал, крім вала двигуна, обертається в одній парі підшипників.",
		"Every shaft but the motor's runs in one pair of bearings.")
	figureIsAGuess = lang.T("Значення орієнтовне, за двигуном {0}; його слід уточнити за паспортом.",
		"The figure is a guess from the motor {0}, to be checked against the data sheet.")
	powerOfPinnedMotor = lang.T("Це потужність двигуна {0} за каталогом.", "This is the catalogue power of the motor {0}.")
	noStrongerMotor    = lang.T("Потужнішого двигуна в каталозі немає.", "The catalogue has no stronger motor.")
	powerAllowsForWorm = lang.T("Потужність вибираємо з урахуванням уточненого ККД черв’ячної передачі.",
		"The power allows for the worm gear's own efficiency.")
	powerAllowsForTorque = lang.T("Слабший двигун витримав би тривале навантаження, але йому забракло б моменту для пуску або найважчої ділянки графіка.",
		"A weaker motor would bear the lasting load, but lacks the torque to start or to pull the heaviest step.")
	torqueTooLow           = lang.T("йому бракує моменту для пуску або найважчої ділянки графіка", "it lacks the torque to start or to pull the heaviest step")
	equivalentNeedsDiagram = lang.T("Без графіка навантаження еквівалентна потужність дорівнює потрібній.", "With no load diagram the equivalent power is the required one.")
	leastPower             = lang.T("Це найменша потужність у каталозі, за якої завантаження не перевищує допустимого.",
		"This is the least power in the catalogue at which the load is within what is allowed.")
	pinnedMotorTooWeak = lang.T("Потрібен двигун потужністю щонайменше {0}. Виберіть потужніший або поверніть автоматичний вибір двигуна та його потужності.",
		"The motor needs at least {0}. Take a stronger one, or release the pinned motor and its power.")
	noneAtThatSpeed = lang.T("Потрібен двигун потужністю щонайменше {0}, а з такою частотою обертання його в цій серії немає. Візьміть швидший двигун чи іншу серію або задайте $P_дв$ і $n_дв$ за іншим каталогом.",
		"The motor needs at least {0}, and this series has none at that speed. Take a faster motor or the other series, or pin P_motor and n_motor from another catalogue.")
	noneInCatalogue = lang.T("Потрібен двигун потужністю щонайменше {0}, а такого в каталозі немає. Перевірте навантаження або задайте $P_дв$ і $n_дв$ за іншим каталогом.",
		"The motor needs at least {0}, and the catalogue has none. Check the load, or pin P_motor and n_motor from another catalogue.")
	speedIsAGuess = lang.T("Частоту обертання взято орієнтовно, за двигуном {0}; її слід уточнити за паспортом прийнятого двигуна.",
		"The speed is a guess from the motor {0}, to be checked against the data sheet of the one in use.")
	motorNotFromCatalogue = lang.T("Розрахунок ведемо для двигуна потужністю {0} із частотою обертання {1}, узятого не з каталогу.",
		"The calculation is for a motor of {0} at {1}, which is not taken from the catalogue.")
	unlikeCatalogue = lang.T("За каталогом двигун {0} має {1} і {2}, а в розрахунку прийнято {3} і {4}.",
		"The catalogue gives the motor {0} {1} and {2}, but the calculation takes {3} and {4}.")
	makersDiffer = lang.T("У каталозі для двигуна {0} наведено {1}; у різних виробників ця частота дещо відрізняється, тому в розрахунку беремо {2}.",
		"The catalogue gives the motor {0} {1}; makers differ a little, and the calculation takes {2}.")
)

// The comparison of variants.
var (
	variantsCompared = lang.T("Порівнюємо двигуни з різними синхронними частотами $n_с$. Швидший двигун дешевший і зазвичай легший, але потребує більших передатних чисел $u$: загального й окремих передач.",
		"Motors of different synchronous speeds $n_s$ are compared. A faster one is cheaper and usually lighter, but needs larger ratios $u$, overall and of each stage.")
	motorsUnpriced = lang.T("Даних про масу, розміри й вартість цих двигунів немає, тому перевагу віддаємо вищій синхронній частоті.",
		"There are no figures for these motors' mass, size or cost, so the higher synchronous speed is preferred.")
	usualSpeeds = lang.T("Для приводів загального призначення зазвичай беруть двигуни на 1500 або 1000 об/хв: із двигуном на 3000 об/хв передачі більші й швидше зношуються, а двигун на 750 об/хв важкий і дорогий.",
		"General-purpose drives usually take motors of 1500 or 1000 rpm: at 3000 rpm the transmissions are larger and wear sooner, and a 750 rpm motor is heavy and dear.")
	noUsualSpeed = lang.T("Двигуни на 1500 і 1000 об/хв для цього привода не підходять, тому беремо цей.",
		"Motors of 1500 and 1000 rpm do not suit this drive, so this one is taken.")
	nearestMiddles = lang.T("Із двигунів на 1500 і 1000 об/хв цей дає передатні числа, ближчі до середини звичних меж.",
		"Of the 1500 and 1000 rpm motors, this one puts the ratios nearer the middles of their usual ranges.")
	usualRecommended = lang.T("Цей двигун має звичну для приводів частоту обертання, і всі передатні числа з ним лежать у рекомендованих межах.",
		"This motor has a speed that is usual in drives, and with it all the ratios lie in their recommended ranges.")
	usualWithinLimits = lang.T("Цей двигун має звичну для приводів частоту обертання, а передатні числа з ним допустимі.",
		"This motor has a speed that is usual in drives, and with it the ratios are within their limits.")
	slidesFast = lang.T("швидкість ковзання в черв’ячній передачі становила б близько {0}, а понад {1} передача перегрівається і швидко зношується",
		"the worm would slide at about {0}, and above {1} it overheats and wears quickly")
	motorTooFast = lang.T("він надто швидкохідний і потребує більшого передатного числа ({0} проти {1})",
		"it is too fast, and needs a larger ratio ({0} against {1})")
	motorTooSlow = lang.T("такий тихохідний двигун важчий і дорожчий, а передатні числа прийнятні й зі швидшим",
		"so slow a motor is heavier and dearer, and a faster one gives acceptable ratios")
	furtherFromMiddles = lang.T("передатні числа з ним далі від середини звичних меж", "it puts the ratios further from the middles of their usual ranges")
	nearestMiss        = lang.T("Жоден варіант не задовольняє всіх умов; цей до них найближчий.",
		"No variant meets every condition; this one comes nearest.")
	fastestOffSeries = lang.T("Зі стандартними передатними числами не підходить жоден варіант, тому беремо найшвидший із двигунів, з якими передатні числа найсприятливіші.",
		"No variant works with standard ratios, so the fastest of the motors that give the best ratios is taken.")
	fastestWithinLimits = lang.T("У рекомендовані межі не вкладається жоден придатний варіант, тому беремо найшвидший двигун, з яким передатні числа допустимі.",
		"No workable variant lies in the recommended ranges, so the fastest motor whose ratios are within the limits is taken.")
	cheapestRecommended = lang.T("Це найдешевший із варіантів, у яких усі передатні числа лежать у рекомендованих межах.",
		"This is the cheapest variant whose ratios all lie in their recommended ranges.")
	fastestRecommended = lang.T("Це найшвидший із двигунів, з якими всі передатні числа лежать у рекомендованих межах.",
		"This is the fastest motor with which all the ratios lie in their recommended ranges.")
	servesWithLargerRatio = lang.T("Варіант із двигуном {0} теж придатний, але потребує більшого передатного числа: {1} проти {2}.",
		"The variant with the motor {0} would also serve, but needs a larger ratio: {1} against {2}.")
	servesWithBetterRatios = lang.T("Варіант із двигуном {0} теж придатний і має сприятливіші передатні числа.",
		"The variant with the motor {0} would also serve, and with better ratios.")
	motorDearer = lang.T("цей двигун дорожчий (відносна вартість {0} проти {1})", "that motor is dearer (relative cost {0} against {1})")
	motorSlower = lang.T("цей двигун тихохідніший, а передатні числа прийнятні й зі швидшим",
		"that motor is slower, and a faster one gives acceptable ratios")
	variantDropped     = lang.T("Варіант із двигуном {0} відхиляємо: {1}.", "The variant with the motor {0} is dropped: {1}.")
	outsideUsual       = lang.T("{0} {1} виходить за рекомендовані межі {2}", "the {0}, {1}, is outside the recommended {2}")
	standardRatiosMiss = lang.T("стандартні передатні числа не дають заданої частоти обертання з точністю {0} %",
		"standard ratios do not give the output speed within {0} %")
	speedOff = lang.T("частота обертання на виході відхиляється від заданої на {0}, а допустимо {1} %",
		"the output speed is {0} off, where {1} % is allowed")
	outsideLimits = lang.T("{0} {1} виходить за допустимі межі {2}", "the {0}, {1}, is outside the limits {2}")
	ratiosUnfit   = lang.T("його передатні числа не задовольняють поставлених умов", "its ratios do not meet the conditions set for them")
)

// The ratios.
var (
	noOpenDrive      = lang.T("Поза редуктором передач немає.", "There is no drive outside the reducer.")
	openDrivesPinned = lang.T("Передатні числа цих передач прийнято заздалегідь.", "These drives' ratios are taken beforehand.")
	guessMoved       = lang.T("Зі звичайним значенням {0} передатне число редуктора вийшло б за рекомендовані межі {1}.",
		"With the usual {0} the reducer's ratio would be outside the recommended {1}.")
	sharedEvenly = lang.T("Загальне передатне число розподіляємо між передачами рівномірно, орієнтуючись на звичні значення: {0}.",
		"The total ratio is shared evenly between the stages, going by the usual ratios: {0}.")
	wheelNearDrum = lang.T("Передатне число {0} беремо якомога меншим, бо з ним зростає діаметр її веденої ланки, а він має бути сумірним із {1}.",
		"The ratio {0} is kept low, because its driven wheel grows with it and should be comparable with {1}.")
	openLevelled = lang.T("Беремо кругле значення з огляду на звичні межі й розміри кожної з передач; решта припадає на наступну.",
		"A round figure is taken that suits each drive's usual range and size; the next drive takes the rest.")
	bestForSpeed = lang.T("З цим стандартним значенням привід найкраще наближається до заданої частоти обертання в допустимих межах передатних чисел.",
		"With this standard value the drive comes nearest to the output speed within the limits of its ratios.")
	recommendedForReducer = lang.T("Це значення рекомендовано для такого передатного числа редуктора.",
		"This value is recommended for such a ratio of the reducer.")
	lowRatioNotHigher = lang.T("передатне число нижчої передачі {0} має бути більшим, ніж вищої: {1}",
		"the low gear's ratio {0} must be above the high gear's, {1}")
	nearestStandard = lang.T("Це найближче значення стандартного ряду.", "This is the nearest standard value.")
	notStandard     = lang.T("Стандартні значення не дають заданої частоти обертання з точністю {0} %, тому беремо нестандартне.",
		"No standard value gives the speed within {0} %, so one outside the series is taken.")
)

// What to do about ratios that fail.
var (
	speedsTooFarApart = lang.T("Швидкості відрізняються в {0} раза, а коробка з передатними числами {1} дає щонайбільше {2}. Зблизьте швидкості.",
		"The speeds differ {0} times, and a gearbox with ratios of {1} gives {2} at most. Bring the speeds closer.")
	pinsBlockSplit = lang.T("Із заданими значеннями ({0}) загальне передатне число {1} не вдається розподілити в допустимих межах. Змініть їх або поверніть автоматичний вибір.",
		"With the given values ({0}) the total ratio {1} cannot be split within the limits. Change or release them.")
	totalOutOfReach = lang.T("Потрібне загальне передатне число {0}, а ця схема забезпечує {1}.",
		"A total ratio of {0} is needed, and this layout gives {1}.")
	totalAtTheEdge = lang.T("Потрібне загальне передатне число {0} лежить на самому краю можливостей цієї схеми ({1}).",
		"The total ratio of {0} lies at the very edge of what this layout gives ({1}).")
	addOpenDrive     = lang.T("додайте пасову чи ланцюгову передачу", "add a belt or a chain")
	dropOpenDrive    = lang.T("замініть одну передачу поза редуктором муфтою", "put a coupling in place of one drive outside the reducer")
	takeOtherReducer = lang.T("візьміть інший редуктор (підійде {0})", "take another reducer (these suit: {0})")
	checkSpeedTooLow = lang.T("перевірте швидкість на виході та її одиниці; якщо вона правильна, додайте кілька пасових чи ланцюгових передач",
		"check the output speed and its unit; if it is right, add several belts or chains")
	checkSpeedTooHigh = lang.T("перевірте швидкість на виході та її одиниці; якщо вона правильна, приберіть передачі поза редуктором або візьміть швидший двигун",
		"check the output speed and its unit; if it is right, remove the drives outside the reducer or take a faster motor")
)

// The shafts.
var (
	shaftNumbering = lang.T("Вали нумеруємо від двигуна: вал 0 — вал двигуна, вал {0} — вал робочої машини.",
		"The shafts are numbered from the motor: shaft 0 is the motor's and shaft {0} the machine's.")
	lowGearPower = lang.T("Навантаження на робочій машині на обох передачах однакове, тому потужність зменшується пропорційно швидкості.",
		"The machine's load is the same in both gears, so the power falls with the speed.")
)

// The motor's load with the worms as designed.
var (
	wormNoWorse = lang.T("Розрахунковий ККД {0} разом із парою підшипників становить {1}, тобто не менший за прийнятий у кінематичному розрахунку ({2}).",
		"As designed, the efficiency {0} with a pair of bearings is {1}, which is no less than the kinematics took ({2}).")
	wormWorse = lang.T("Розрахунковий ККД {0} разом із парою підшипників становить {1}, тобто менший за прийнятий у кінематичному розрахунку ({2}).",
		"As designed, the efficiency {0} with a pair of bearings is {1}, which is less than the kinematics took ({2}).")
	loadStands = lang.T("Отже, завантаження двигуна не перевищує знайденого раніше: {0}.",
		"So the motor's load is no more than was found before: {0}.")
	loadWorkedAgain = lang.T("Тому попереднє завантаження двигуна ({0}) уточнюємо.",
		"So the first figure for the motor's load ({0}) is worked again.")
	loadIsFirstFigure = lang.T("Це завантаження попереднє: його перевіряємо ще раз, коли буде знайдено ККД спроєктованої черв’ячної передачі.",
		"This load is a first figure: it is checked again once the worm gear is designed and its efficiency known.")
	motorOverloadedByWorm = lang.T("Двигун {0} потужністю {1} не підходить: з ККД черв’ячної передачі, спроєктованої для нього, завантаження становило б {2}, а допустимо {3}.",
		"The motor {0} of {1} will not do: with the efficiency of the worm gear designed for it, its load would be {2}, and {3} is allowed.")
)

// A motor with no load.
var (
	noLoadGiven = lang.T("Навантаження машини не задано, тому привід розраховуємо на номінальну потужність заданого двигуна.",
		"The machine's load is not given, so the drive is designed for the given motor's rated power.")
	noLoadToCheck = lang.T("Привід розраховано на номінальну потужність двигуна, тому від ККД черв’ячної передачі залежить лише потужність на виході.",
		"The drive is designed for the motor's rated power, so the worm gear's efficiency affects only the output power.")
	loadBesideMotor = lang.T("вибрано розрахунок без навантаження, але його задано. Приберіть навантаження або змініть розрахункову потужність",
		"the drive is to be worked with no load, but one is given. Remove the load, or change the design power")
	motorNotGiven = lang.T("без навантаження потрібен двигун: виберіть його з каталогу або задайте потужність і частоту обертання",
		"with no load a motor is needed: name one from the catalogue, or give its power and speed")
	speedNotGiven = lang.T("не задано. Без навантаження потрібна частота обертання на виході або, якщо швидкість одна, передатні числа всіх передач",
		"not given. With no load, give the output speed or, in a drive of one speed, every stage's ratio")
)

// Starting, and the short overload.
var (
	startAssumed    = lang.T("У завданні пускового навантаження не вказано, тому перевірка пуску орієнтовна.", "The assignment gives no starting load, so the check of starting is only a guide.")
	overloadAssumed = lang.T("Перевантаження в завданні не вказано, тому беремо звичайне для асинхронних двигунів.",
		"The assignment gives no overload, so the usual one of induction motors is taken.")
	overloadOfMotor      = lang.T("Це відношення найбільшого моменту двигуна до номінального.", "This is the motor's largest torque over its rated one.")
	overloadOfDiagram    = lang.T("Це найбільший момент за графіком навантаження.", "This is the highest torque of the load diagram.")
	overloadUnderDiagram = lang.T("перевантаження {0} менше за найбільшу частку моменту в графіку навантаження. Допустимо: від {1} до {2}",
		"the overload {0} is below the load diagram's highest torque share. Accepted: {1} to {2}")
)

package worm

import "pryvid/catalogs/lang"

// Givens and teeth.
var (
	runningInNotCounted = lang.T("Повністю зубці припрацьовуються лише за незмінного моменту; для запасу на це не розраховуємо.",
		"The teeth run in fully only under a torque that never changes; to be safe, this is not counted on.")
	diagramPreventsRunningIn = lang.T("Привід працює за графіком навантаження, а повністю зубці припрацьовуються лише за незмінного моменту.",
		"The drive follows a load diagram, and the teeth run in fully only under a torque that never changes.")
	startsSuitTeeth = lang.T("Число заходів відповідає числу зубців колеса й передатному числу.", "The starts suit the wheel's teeth and the ratio.")
	startsGoByRatio = lang.T("Число заходів вибираємо за передатним числом.", "The number of starts goes by the ratio.")
	refitted        = lang.T("Значення скориговано, щоб за стандартних $a_w$ і $m$ зміщення було малим, а міцність — достатньою.",
		"It is adjusted so that standard $a_w$ and $m$ give a small shift and enough strength.")
	refittedToFirstRow = lang.T("Значення скориговано, щоб із модулем першого ряду зміщення було малим, а міцність — достатньою.",
		"It is adjusted so that a module of the first row gives a small shift and enough strength.")
	refittedToSlideSlower = lang.T("Значення скориговано, щоб швидкість ковзання не перевищувала 10 м/с.", "It is adjusted to keep the sliding speed within 10 m/s.")
	refittedToThicken     = lang.T("Значення скориговано, щоб черв’як був не тоншим за свій вал.", "It is adjusted so that the worm is no thinner than its shaft.")
	refittedToRunCooler   = lang.T("Значення скориговано, щоб підвищити ККД і спростити охолодження.", "It is adjusted to raise the efficiency and make the cooling simpler.")
	teethAimed            = lang.T("Число зубців скориговано, щоб наблизити швидкість вихідного вала привода до заданої.",
		"The teeth are adjusted to bring the drive's output speed nearer to the one asked for.")
)

// Materials.
var (
	fasterThanEstimate = lang.T("Фактична швидкість ковзання, знайдена нижче, перевищує очікувану, тому допустиме напруження визначаємо за нею.",
		"The actual sliding speed, found below, exceeds the estimate, so the allowed stress is taken at it.")
	carburisedIsBest = lang.T("Цементований і шліфований черв’як дає найвищі навантажувальну здатність і ККД.",
		"A carburised, ground worm carries the most and loses the least.")
	rimTooFast = lang.T("матеріал вінця {0} не працює за швидкості ковзання {1}: допустиме напруження спадає до нуля. Візьміть олов’яну бронзу або зменште швидкість",
		"a rim of {0} cannot work at a sliding speed of {1}: its allowed stress falls to zero. Take tin bronze, or lower the speed")
	strongerRim = lang.T("Зі звичайною бронзою умови міцності не виконуються, тому взято міцнішу.",
		"The usual bronze fails the strength checks, so a stronger one is taken.")
	tinFreeWillDo = lang.T("За швидкості ковзання до {0} м/с достатньо дешевшої безолов’яної бронзи.",
		"Below {0} m/s of sliding, the cheaper tin-free bronze will do.")
	tinFreeWouldBeLarger = lang.T("Швидкість ковзання близька до {0} м/с, і безолов’яна бронза потребувала б більшої передачі.",
		"The sliding speed is near {0} m/s, and tin-free bronze would need a larger gear.")
	tinBronzeTires = lang.T("Олов’яна бронза викришується від утоми, тому понад 10⁷ циклів її допустиме напруження знижують.",
		"Tin bronze pits by fatigue, so its allowed stress is lowered beyond 10⁷ cycles.")
	tinIsNeeded = lang.T("За швидкості ковзання від {0} м/с потрібна олов’яна бронза.", "From {0} m/s of sliding, tin bronze is needed.")
)

// Sizes.
var (
	efficiencyOfKinematics = lang.T("ККД передачі й пари підшипників беремо з кінематичного розрахунку.",
		"The efficiencies of the gear and of a pair of bearings are those of the kinematics.")
	noStandardDistance = lang.T("Із цим модулем жодна стандартна відстань не підходить, тому взято нестандартну, без зміщення.",
		"No standard distance suits this module, so one without a shift is taken.")
	noRoomForShafts  = lang.T("За меншої відстані не розміщуються вали й підшипники.", "A smaller one leaves no room for the shafts and bearings.")
	nextStandardUp   = lang.T("Беремо найближче більше стандартне значення.", "The next standard value up.")
	noStandardModule = lang.T("Жоден стандартний модуль не підходить до цієї міжосьової відстані, тому модуль нестандартний.",
		"No standard module suits this centre distance, so the module is not a standard one.")
	nearestStandard   = lang.T("Беремо найближче стандартне значення.", "The nearest standard value.")
	nearestOfFirst    = lang.T("Беремо найближче значення першого ряду, якому віддають перевагу.", "The nearest value of the first row, which is preferred.")
	smallerSlidesFast = lang.T("За меншої відстані потрібен товщий черв’як, і швидкість ковзання перевищила б 10 м/с.", "A smaller one needs a thicker worm, which would slide faster than 10 m/s.")
	smallerIsThin     = lang.T("За меншої відстані черв’як був би тоншим за свій вал.", "With a smaller one the worm would be thinner than its shaft.")
	smallerNeedsCoil  = lang.T("Менший корпус не відводив би тепла без змійовика з водою.", "A smaller housing could not shed its heat without a water coil.")
	smallerNeedsFan   = lang.T("Менший корпус не відводив би тепла без вентилятора.", "A smaller housing could not shed its heat without a fan.")
	smallerFitsBadly  = lang.T("З меншою відстанню значення $m$ і $q$ першого ряду узгоджуються гірше: потрібне велике зміщення або інші пропорції пари.",
		"A smaller one suits the first row's $m$ and $q$ less well: it needs a large shift, or other proportions of the pair.")
	sizesClash = lang.T("{0} і {1} несумісні: при {2} і {3} потрібне зміщення {4}, а допустиме — від −1 до 1",
		"{0} and {1} cannot work together: with {2} and {3} they need a shift of {4}, and −1 to 1 is allowed")
	nextSizeDown = lang.T("Беремо найближчий менший нормальний розмір.", "The next normal size down.")
	rimTooWide   = lang.T("вінець ({0}) ширший, ніж може охопити черв’як ({1}). Зменште ширину до {2} або збільште модуль",
		"the rim ({0}) is too wide to wrap the worm ({1}). Narrow it to {2}, or increase the module")
	groundIsLonger = lang.T("Черв’як шліфований, тому подовжуємо його на вихід круга; запас беремо за модулем.",
		"The worm is ground, so it is lengthened for the wheel’s run-out, by as much as its module asks.")
	turnedNeedsNoRunOut = lang.T("Нешліфований черв’як нарізають різцем, і запас не потрібен.", "An unground worm is turned, and needs no allowance.")
)

// Speeds and strength.
var (
	slowWormDips       = lang.T("За колової швидкості до 4 м/с черв’як занурюють в оливу.", "Below 4 m/s of pitch speed the worm dips in the oil.")
	fastWormWouldChurn = lang.T("За колової швидкості від 4 м/с занурений черв’як надто збовтував би оливу.",
		"From 4 m/s of pitch speed a dipped worm would churn the oil too much.")
	gradeGoesBySpeed   = lang.T("Ступінь точності призначаємо за швидкістю ковзання.", "The accuracy grade goes by the sliding speed.")
	frictionRaised     = lang.T("Табличне значення для олов’яної бронзи збільшено на {0}.", "The table's figure for tin bronze is raised by {0}.")
	locksItself        = lang.T("Оскільки $γ$ ≤ $ρ$, передача самогальмівна.", "As $γ$ ≤ $ρ$, the gear is self-locking.")
	runsBack           = lang.T("Оскільки $γ$ > $ρ$, передача не самогальмівна.", "As $γ$ > $ρ$, the gear is not self-locking.")
	torqueOfShaftTable = lang.T("Сили й напруження визначаємо за моментом $T_2$ з таблиці валів, а знайдений ККД використовуємо в тепловому розрахунку та для перевірки двигуна.",
		"The forces and stresses go by the shaft table's torque $T_2$; the efficiency found here serves the heat balance and the check of the motor.")
	wheelIsWeaker = lang.T("Перевіряємо зубці колеса, оскільки вони слабші за сталеві витки черв’яка.",
		"The wheel's teeth are checked, as they are weaker than the worm's steel thread.")
	stiffnessHeading = lang.T("Жорсткість черв’яка", "Stiffness of the worm")
	wormIsABeam      = lang.T("Прогин черв’яка порушує зачеплення. Розглядаємо черв’як як сталеву балку на двох опорах, навантажену посередині.",
		"A worm that bends spoils the mesh. It is taken as a steel beam on two supports, loaded in the middle.")
	spanBeforeLayout  = lang.T("До компонування відстань між опорами беремо рівною найбільшому діаметру колеса.", "Before the layout, the span is taken as the wheel's largest diameter.")
	refittedToStiffen = lang.T("Значення скориговано, щоб черв’як був достатньо жорстким.", "It is adjusted so that the worm is stiff enough.")
	bendsBothWays     = lang.T("Передача реверсивна, тому зубці колеса згинаються в обидва боки.", "The gear reverses, so the wheel's teeth bend both ways.")
	startingTorque    = lang.T("Під час пуску момент двигуна приблизно вдвічі більший за номінальний.", "A starting motor gives about twice its rated torque.")
	increaseModuleTo  = lang.T("Збільште модуль так, щоб міжосьова відстань становила {0}, або відкріпіть його.",
		"Increase the module to suit a centre distance of {0}, or release it.")
	increaseDistanceTo = lang.T("Збільште міжосьову відстань до {0} або відкріпіть її.", "Increase the centre distance to {0}, or release it.")
	pinsLeaveNoSize    = lang.T("Із закріпленими значеннями не підходить жодна стандартна міжосьова відстань (до 500 мм). Відкріпіть їх або зменште момент на колесі.",
		"With the pinned values no standard centre distance (to 500 mm) will do. Release them, or lower the wheel's torque.")
	beyondLargestGear = lang.T("Такого моменту не витримує навіть найбільша стандартна передача (500 мм). Зменште потужність чи передатне число або збільште швидкість черв’яка.",
		"Even the largest standard gear (500 mm) cannot carry this torque. Lower the power or the ratio, or raise the worm's speed.")
)

// The heat balance.
var (
	noRibsNeeded      = lang.T("Поверхні корпусу достатньо, ребра не потрібні.", "The housing's own surface is enough, with no ribs.")
	noRoomForMoreRibs = lang.T("Більше ребер, ніж площа самого корпусу, на ньому не розмістити.", "A housing has no room for more ribs than its own area.")
	ribsMakeUpArea    = lang.T("Поверхні корпусу замало, тому робимо ребра; враховуємо половину їхньої площі.",
		"The housing's surface is too small, so it is ribbed; half of the ribs' area counts.")
	ribsHardToPlace = lang.T("Площа ребер більша за площу корпусу: розмістити їх буде важко.",
		"The ribs exceed the housing's own area, and will be hard to place.")
	largerCoil          = lang.T("Збільште теплову потужність змійовика.", "Make the coil remove more heat.")
	fanIsNotEnough      = lang.T("Навіть ребристий корпус із вентилятором не відводить усього тепла.", "Even a ribbed housing with a fan cannot shed all the heat.")
	stillAirIsNotEnough = lang.T("Без обдування навіть ребристий корпус перегрівається.", "In still air even a ribbed housing overheats.")
	fanDrivenApart      = lang.T("Черв’як обертається повільно, тому вентилятор приводимо від швидкохідного вала або окремого двигуна.",
		"The worm turns slowly, so the fan is driven by a faster shaft or a motor of its own.")
	coilTakesTheRest = lang.T("Решту тепла відводимо змійовиком із проточною водою, розміщеним в оливній ванні.",
		"The rest of the heat is removed by a coil of running water in the oil bath.")
	coilTakesAll = lang.T("Змійовик здатний відвести все тепло.", "The coil can remove all the heat.")
)

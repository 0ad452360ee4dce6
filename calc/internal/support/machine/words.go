package machine

import "pryvid/catalogs/lang"

// Chapter is the shaft's title in a note.
var Chapter = lang.T("Розрахунок приводного вала машини", "The machine's drive shaft")

// The loads and the sizes.
var (
	arranged = lang.T("Вал лежить на двох кулькових сферичних підшипниках в окремих корпусах; його кінець виступає за опору A. Вагою деталей нехтуємо.",
		"The shaft rests on two self-aligning ball bearings in separate housings, and its end is overhung beyond support A. The weights are left out.")
	noWorkedExample = lang.T("Розв’язаного прикладу для звірки цієї методики не знайдено: зіставте її зі своїми методичними вказівками.",
		"No worked example was found to check this method against: compare it with your guide.")
	pullByTorque = lang.T("Тягове зусилля визначаємо за моментом із таблиці валів привода.", "The pull follows from the torque in the drive's shaft table.")
	slackChain   = lang.T("Натяг збіжної гілки тягових ланцюгів беремо рівним чверті тягового зусилля.", "The slack side of the chains is taken at a quarter of the pull.")
	dusty        = lang.T("Конвеєр працює в сухому запиленому приміщенні.", "The conveyor runs in a dry, dusty place.")
	fromCoupling = lang.T("Це сила від муфти, спричинена неспіввісністю валів.", "This is a coupling's force, from the misalignment of the shafts.")
	fromOpen     = lang.T("Це навантаження на вал від останньої передачі привода.", "This is the shaft load of the drive's last transmission.")
	hubsOnBody   = lang.T("Маточини встановлюємо на ділянці вала за підшипниками, діаметр якої $d_бп$.", "The hubs sit on the part behind the bearings, of diameter $d_s$.")
	worstSide    = lang.T("Напрям консольного навантаження для кожної опори й кожного перерізу беремо найнесприятливішим, тому складові додаються.",
		"The overhung load is turned to the worst side for each support and section, so the parts add.")
)

// The bearing and the keys.
var (
	fixedAndFloating = lang.T("Опора A фіксує вал в осьовому напрямі, опора B плаваюча. Підшипники однакові; перевіряємо більш навантажений, в опорі A.",
		"Support A holds the shaft axially, and B floats. The bearings are alike, and the more loaded one, at A, is checked.")
	lightSeries   = lang.T("Беремо підшипник легкої серії за {0}.", "The light series of {0} is taken.")
	mediumSeries  = lang.T("З підшипником легкої серії не забезпечується {1}, тому беремо середню серію за {0}.", "The light series fails the check “{1}”, so the medium one of {0} is taken.")
	workedAtTen   = lang.T("Вал робить менше ніж 10 об/хв, тому довговічність визначаємо за 10 об/хв (1,047 рад/с).", "The shaft turns at less than 10 rpm, so the life is worked at 10 rpm (1.047 rad/s).")
	leastOfSeries = lang.T("Беремо найменше значення для серії, що йде в запас; точні $e$, $X$ і $Y$ наведено в каталозі підшипників.",
		"The series' least value is taken, which errs on the safe side; a bearing catalogue has the exact $e$, $X$ and $Y$.")
	aboveThreshold = lang.T("Значення для дворядного підшипника за $F_a$/$R_A$ > $e$.", "The value for a double-row bearing at $F_a$/$R_A$ > $e$.")
	belowThreshold = lang.T("Значення для дворядного підшипника за $F_a$/$R_A$ ≤ $e$.", "The value for a double-row bearing at $F_a$/$R_A$ ≤ $e$.")
	oneKey         = lang.T("Увесь момент передає одна шпонка в маточині з боку привода.", "One key, in the hub at the drive's side, takes the whole torque.")
	twoKeys        = lang.T("Кожна зірочка має свою шпонку; враховуємо нерівномірний розподіл моменту між ними.", "Each sprocket has its key, and they share the torque unevenly.")
)

// The refusals.
var (
	needsWidth     = lang.T("для барабана чи двох зірочок має бути понад 0", "must be above 0 for a drum or two sprockets")
	hasNoWidth     = lang.T("для однієї зірочки не задається: приберіть це значення або задайте 0", "one sprocket has none: leave it out or set 0")
	notADrum       = lang.T("навантаження задано для тягової зірочки, а не для барабана", "the load is given for a traction sprocket, not for a drum")
	notInCatalogue = lang.T("«{0}» немає в каталозі сферичних підшипників (1204…1222, 1304…1322). Для іншого підшипника задайте його $C$ і $C_0$",
		"“{0}” is not among the self-aligning bearings (1204…1222, 1304…1322). For another bearing, set its $C$ and $C_0$")
	boreDisagrees = lang.T("підшипник {0} має отвір {1}, а на валу {2}", "bearing {0} has a bore of {1}, but the shaft has {2}")
)

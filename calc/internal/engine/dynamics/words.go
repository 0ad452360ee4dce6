package dynamics

import "pryvid/catalogs/lang"

// Chapter is the title of the dynamics' chapter.
var Chapter = lang.T("Динаміка кривошипно-шатунного механізму", "Dynamics of the crank mechanism")

var (
	byRows = lang.T("Розрахунок ведемо через кожен градус повороту вала; один рядок наводимо повністю, решту — у таблицях.",
		"Every degree of the crank is worked; one row is shown in full, and the rest in tables.")
	signs = lang.T("Сили відносимо до площі поршня. Сили $P$, $K$ і $Z$ додатні в напрямку до осі вала, сила $T$ — у напрямку обертання.",
		"Forces are per unit of piston area. $P$, $K$ and $Z$ are positive towards the shaft's axis, and $T$ along the rotation.")
	plainRods = lang.T("Причіпний шатун розглядаємо як центральний на тій самій шийці.", "The articulated rod is taken as a plain one on the same crankpin.")
	summed    = lang.T("Сумарний момент знаходимо, додаючи тангенціальні сили всіх колін зі зсувом на кут між спалахами.",
		"The total torque adds the tangential forces of all the throws, each a firing interval later.")
	withUpper = lang.T("До нього додаємо момент верхнього вала.", "The upper shaft's torque is added to it.")

	badThrows = lang.T("у ряду має бути від 3 до 10 циліндрів, у V-подібному дизелі — порівну в обох; задано {0}", "a row must have 3 to 10 cylinders, and both rows of a V the same; here {0}")
	badOrder  = lang.T("має містити кожен номер від 1 до {0} один раз, наприклад {1}", "it must hold each number from 1 to {0} once, such as {1}")
	badCount  = lang.T("значень у ній {0}. Допустимо: від 24 до 720, через рівні кути за весь цикл", "it has {0} values. Accepted: 24 to 720, at even steps over a whole cycle")
	lowPeak   = lang.T("найбільший тиск у ній {0}. Допустимо: {1}", "its highest pressure is {0}. Accepted: {1}")
	latePeak  = lang.T("найбільший тиск стоїть у рядку {0}, тобто за {1} від початку. Почніть таблицю з мертвої точки, біля якої згоряє паливо",
		"its highest pressure is in row {0}, {1} from the start. Begin the table at the firing dead centre")
	noWork = lang.T("за цих тисків газ не виконує корисної роботи; перевірте порядок значень і тактність", "the gas does no useful work at these pressures; check their order and the number of strokes")
)

var gist = lang.T("Середній крутний момент дорівнює {0}; за моменту інерції обертових мас {1} ступінь нерівномірності обертання становить {2}.",
	"The mean torque is {0}; with {1} of rotating inertia, the speed fluctuates by {2}.")

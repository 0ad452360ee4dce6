package spline

import "pryvid/catalogs/lang"

var (
	threeQuartersCarry = lang.T("Вважаємо, що навантаження несуть три чверті шліців.", "Three quarters of the splines are taken to carry the load.")
	softFlanks         = lang.T("Беремо середину діапазону для незагартованих шліців.", "The middle of the range for soft splines is taken.")
	hardFlanks         = lang.T("Робочі поверхні рухомого з’єднання гартуємо; беремо середину діапазону для них.",
		"The flanks of a sliding joint are hardened; the middle of their range is taken.")
	smallestThatHolds = lang.T("Це найменший розмір і найлегша серія за {0}, що підходять за діаметром і не зминаються.",
		"This is the smallest size and lightest series of {0} that is large enough and is not crushed.")
	nearestMiss    = lang.T("Усі стандартні шліци зминаються; ці навантажені найменше.", "All standard splines are crushed; these are stressed least.")
	wearNotChecked = lang.T("Зношування окремо не перевіряємо: його враховує знижене допустиме напруження.",
		"Wear is not checked apart: the low allowed stress stands in for it.")
	noWorkedExample = lang.T("Розрахунок не звірено з опублікованим числовим прикладом, а посадки — з текстом стандарту.",
		"The working has not been compared with a published example, nor the fits with the standard's text.")

	centredOutside = lang.T("Незагартовану маточину центруємо по зовнішньому діаметру. Приймаємо з’єднання D–{0}×{1}×{2}\u00a0H7/js6×{3}\u00a0F8/js7 {4}.",
		"The soft hub is centred on the outer diameter. The joint is D–{0}×{1}×{2}\u00a0H7/js6×{3}\u00a0F8/js7, {4}.")
	centredInside = lang.T("Загартовану маточину центруємо по внутрішньому діаметру. Приймаємо з’єднання d–{0}×{1}\u00a0H7/f7×{2}\u00a0H12/a11×{3}\u00a0D9/h9 {4}.",
		"The hardened hub is centred on the inner diameter. The joint is d–{0}×{1}\u00a0H7/f7×{2}\u00a0H12/a11×{3}\u00a0D9/h9, {4}.")
)

package rod

import "pryvid/catalogs/lang"

var (
	masterAndArticulated = lang.T("Для V-подібного двигуна приймаємо головний шатун із причіпним; стрижні й поршневі головки в них однакові.",
		"A V engine takes a master rod and an articulated one, with the same shank and small end.")
	howJoined = lang.T("Отвір поршневої головки відповідає пальцю, {0}. Отвір кривошипної головки вміщує шатунну шийку, {1}, і два вкладиші, а її довжина не перевищує довжини шийки, {2}.",
		"The small end's bore is that of the pin, {0}. The big end's bore holds the crankpin, {1}, and two shells, and it is no longer than the crankpin, {2}.")
	pinsDiffer = lang.T("{0} і {1} — це той самий розмір; залиште одне значення",
		"the {0} and the {1} are one size; keep one value")
	shellsDoNotAddUp = lang.T("{0} і два вкладиші по {1} дають {2}\u00a0мм, а {3}; змініть одне зі значень",
		"the {0} and two shells of {1} make {2}\u00a0mm, but the {3}; change one of them")
)

var gist = lang.T("Шатун завдовжки {0} має отвори діаметром {1} у поршневій головці та {2} у кривошипній.",
	"The rod is {0} long, with bores of {1} in its small end and {2} in its big end.")

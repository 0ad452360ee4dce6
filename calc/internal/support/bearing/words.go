package bearing

import "pryvid/catalogs/lang"

// The choice.
var (
	sameType       = lang.T("Підшипники обох опор одного типу.", "Both supports have the same type.")
	typeOfChosen   = lang.T("Тип відповідає обраному підшипнику.", "The type is that of the chosen bearing.")
	ballsTooWeak   = lang.T("Кулькові підшипники не забезпечують потрібного ресурсу або статичної вантажопідйомності.", "Ball bearings do not give the life or the static rating needed.")
	ballsCostLeast = lang.T("Кулькові підшипники найдешевші й не потребують регулювання.",
		"Ball bearings cost least and need no adjustment.")
	floatsWithHeat = lang.T("Довгий вал від нагрівання помітно видовжується, тому ця опора плаваюча: радіальний підшипник вільно зміщується вздовж осі й осьової сили не сприймає.",
		"A long shaft grows markedly as it warms, so this support floats: its radial bearing is free to slide and takes no axial force.")
	pairHoldsShaft = lang.T("Ця опора фіксувальна: два конічні підшипники, встановлені поруч, сприймають усю осьову силу в обох напрямах.",
		"This support is fixed: two tapered bearings side by side take the whole axial force either way.")
	seatSetsTheSize = lang.T("Ресурс набагато більший за потрібний, бо розмір підшипника зумовлений діаметром вала, а легшої серії цього типу в каталозі немає.",
		"The life is far longer than needed, as the shaft sets the bore and the catalogue has no lighter series of this type.")
	sameAsOther    = lang.T("В обох опорах вала ставимо однакові підшипники.", "Both supports of the shaft take the same bearing.")
	lightestSeries = lang.T("Це найлегша серія за {0}, що забезпечує потрібні ресурс і статичну вантажопідйомність.",
		"This is the lightest series of {0} that gives the life and the static rating needed.")
	narrowBeforeWide = lang.T("Легка серія за {0} не витримує цих навантажень, тому беремо середню: вона поширеніша за широкі.",
		"The light series of {0} does not stand these loads, so the medium one is taken: it is more common than the wide ones.")
	lighterRejected = lang.T("Легші серії відхилено під час компонування ({0}).",
		"Lighter series were rejected while laying out the shaft ({0}).")
	nearestMiss = lang.T("Жоден підшипник з таким отвором не проходить перевірок; цей найближчий до потрібного.",
		"No bearing of this bore passes the checks; this one comes nearest.")
)

// The load and the life.
var (
	innerRingTurns = lang.T("Обертається внутрішнє кільце.", "The inner ring turns.")
	runsCool       = lang.T("Робоча температура не перевищує 100 °C.", "The bearing runs below 100 °C.")
	faceToFace     = lang.T("Конічні підшипники встановлюємо врозпір. Радіальне навантаження створює в кожному з них осьову складову; осьові навантаження знаходимо з рівноваги вала.",
		"The tapered bearings are mounted face to face. The radial load induces an axial one in each; their axial loads follow from the shaft's equilibrium.")
	aboveThreshold = lang.T("Оскільки $F_a$/($V$·$R$) > $e$, осьове навантаження враховуємо.",
		"As $F_a$/($V$·$R$) > $e$, the axial load counts.")
	belowThreshold = lang.T("Оскільки $F_a$ ≤ $e$·$V$·$R$, осьове навантаження не враховуємо.",
		"As $F_a$ ≤ $e$·$V$·$R$, the axial load does not count.")
	ratedAsDoubleRow = lang.T("Два однакові роликові підшипники в одній опорі розраховуємо як один дворядний.",
		"Two like roller bearings in one support are rated as one double-row bearing.")
	pairAboveThreshold = lang.T("Значення для дворядного підшипника за $F_a$/($V$·$R$) > $e$.", "The value for a double-row bearing at $F_a$/($V$·$R$) > $e$.")
	pairBelowThreshold = lang.T("Значення для дворядного підшипника за $F_a$ ≤ $e$·$V$·$R$.", "The value for a double-row bearing at $F_a$ ≤ $e$·$V$·$R$.")
	endlessLife        = lang.T("Опора не навантажена, тому її ресурс не обмежений.", "The support carries no load, so its life has no limit.")
)

// The remedies and the refusals.
var (
	boreThatIsEnough     = lang.T("{0} За цих навантажень достатньо отвору {1}.", "{0} Under these loads a bore of {1} is enough.")
	thickerThanCatalogue = lang.T("Вал товщий за найбільший підшипник каталогу. Зменште момент на ньому, передавши частину передатного числа відкритій передачі, або доберіть підшипник за повним каталогом.",
		"The shaft is thicker than the catalogue's largest bearing. Lower its torque by giving more of the ratio to an open drive, or find a bearing in a full catalogue.")
	notInCatalogue = lang.T("«{0}» немає в каталозі; найближчий — «{1}». Для іншого підшипника задайте його $C$ і $C_0$",
		"“{0}” is not in the catalogue; the nearest is “{1}”. For another bearing, set its $C$ and $C_0$")
	typesDisagree = lang.T("типи підшипників не збігаються: {0} і {1}", "the bearing types disagree: {0} and {1}")
	boreDisagrees = lang.T("підшипник {0} має отвір {1}, а на валу {2}", "bearing {0} has a bore of {1}, but the shaft has {2}")
)

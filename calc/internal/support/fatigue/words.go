package fatigue

import "pryvid/catalogs/lang"

// The steel and the sections.
var (
	onePiece = lang.T("Вал виготовляємо як одне ціле із зубчастою частиною, тому матеріал у них спільний: {0}.",
		"The shaft is of one piece with its teeth, and so of the same material: {0}.")
	cycles = lang.T("Напруження згину змінюються за симетричним циклом, а кручення — за віднульовим, у якому $τ_m$ = $τ_a$.",
		"Bending is fully reversed and torsion pulsates, so that $τ_m$ = $τ_a$.")
	reversedCycles = lang.T("Привід реверсивний, тому напруження і згину, і кручення змінюються за симетричним циклом: $τ_m$ = 0.",
		"The drive reverses, so both bending and torsion are fully reversed: $τ_m$ = 0.")
	sectionChecked = lang.T("Перевіряємо переріз {0} ({1}, {2}); концентратор напружень — {3}.",
		"The section {0} ({1}, {2}) is checked; its notch: {3}.")
	notLoaded          = lang.T("Переріз не зазнає ні згину, ні кручення, тож утома йому не загрожує.", "The section is neither bent nor twisted, so it cannot tire.")
	yieldOfWeakerSteel = lang.T("Задана границя міцності нижча за табличну, тому границю текучості оцінюємо за нею, із запасом.",
		"The ultimate strength is set below the table's, so the yield strength is estimated from it, on the safe side.")
	thickerOrStronger = lang.T("Збільште діаметр вала в цьому перерізі або візьміть міцнішу сталь.", "Make the shaft thicker at this section, or take a stronger steel.")
)

var notchLabels = [...]lang.Text{
	Keyway: lang.T("шпонковий паз", "keyway"), Fillet: lang.T("галтель", "fillet"),
	PressFit: lang.T("посадка з натягом", "press fit"), Splines: lang.T("шліци", "splines"),
}

var notchReasons = [...]lang.Text{
	Keyway:  lang.T("Паз виконуємо кінцевою фрезою.", "The keyway is cut with an end mill."),
	Fillet:  lang.T("Для галтелі беремо $t$/$r$ = 2 і $r$/$d$ = 0,02.", "The fillet is taken with $t$/$r$ = 2 and $r$/$d$ = 0.02."),
	Splines: lang.T("Для шліців беремо коефіцієнти шпонкового паза.", "A keyway's factors are taken for the splines."),
}

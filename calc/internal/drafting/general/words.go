package general

import "pryvid/catalogs/lang"

var (
	notDrawn  = lang.T("Загальний вид привода не побудовано: {0}.", "The drive's general view is not drawn: {0}.")
	tooLarge  = lang.T("привід не вміщується на форматі A1", "the drive does not fit an A1 sheet")
	noHousing = lang.T("редуктору потрібен корпус особливої форми", "the reducer needs a housing of a special shape")
	noFrame   = lang.T("розмірів цього двигуна немає в каталозі", "the catalogue has no sizes for this motor")
	noLink    = lang.T("між двигуном і редуктором немає ні муфти, ні передачі", "no coupling or drive lies between the motor and the reducer")
	notSized  = lang.T("«{0}» має лише кінематичний розрахунок, без розмірів", "“{0}” has kinematics only, and no sizes")
	noShaft   = lang.T("між елементами «{0}» і «{1}» потрібен проміжний вал з опорами, якого не розраховано",
		"“{0}” and “{1}” need a countershaft with bearings between them, which is not designed")
	noRoom    = lang.T("за такого компонування «{0}» і «{1}» заважають одне одному", "in this arrangement “{0}” and “{1}” are in each other's way")
	otherSide = lang.T("{0}; виведіть кінці валів редуктора з протилежних боків", "{0}; put the ends of the reducer's shafts on opposite sides")

	machineShaft = lang.T("Вал машини", "Machine's shaft")
	outputAxis   = lang.T("Вісь вихідного вала", "Output shaft’s axis")
	planTitle    = lang.T("Схема розташування фундаментних болтів ({0})", "Plan of the foundation bolts ({0})")
)

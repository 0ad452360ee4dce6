package toothstrength

import (
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// What both gears say.
var (
	usualSteelsFail = lang.T("Зі звичайною парою зі сталі 40ХН не виконується умова «{0}».", "The usual pair in steel 40ХН fails the check “{0}”.")
	smallerFails    = lang.T("З меншим значенням не виконується умова «{0}».", "A smaller one fails the check “{0}”.")
	noRoomForShafts = lang.T("З меншим значенням не вміщуються вали й підшипники.", "A smaller one leaves no room for the shafts and bearings.")
	anyBlanks       = lang.T("Для нормалізованої сталі розміри заготовок не обмежено.", "Normalised steel allows blanks of any size.")
	noRunningIn     = lang.T("Колесо твердіше за 350 HB і не припрацьовується, тож коефіцієнти концентрації навантаження можуть бути більшими за табличні: уточніть їх за довідником.",
		"The wheel is above 350 HB and does not run in, so the face load factors may exceed the table's: check them against your book.")
	overloadAccepted = lang.T("Перевіряємо контактну міцність, допускаючи перевантаження до 5 %.",
		"The contact strength is checked, with 5 % of overload accepted.")
)

// SmallerFails is the reason for a size that a condition stepped up.
func SmallerFails(condition *sheet.Quantity) lang.Text { return smallerFails.With(condition.Name) }

// Crowded is the reason for a size that the shafts and bearings asked for, by a check if there is one.
func Crowded(check *sheet.Line) lang.Text {
	if check == nil {
		return noRoomForShafts
	}
	return SmallerFails(check.Q)
}

package support

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// PeakTerms is what every check at the peak load adds to its vocabulary.
var PeakTerms = new(sheet.Terms)

// Peak is the short overload, K_peak.
var Peak = PeakTerms.Input("K_peak", "K_пер|K_peak", unit.None, "коефіцієнт короткочасного перевантаження", "short overload factor").Within(1, 10)

// PeakRow is for a part that belongs to no drive.
var PeakRow = rows.Assume(Peak, 2.2).Between(1, 4).Because(lang.T("Таке перевантаження зазвичай створює асинхронний двигун під час пуску.",
	"An induction motor usually gives this overload as it starts."))

// WorkPeak lets rows read the drive's overload, or picks one where that is nil.
func WorkPeak(s *rows.Sheet, ofDrive *sheet.Line) *sheet.Line {
	if ofDrive == nil {
		return s.Work(Peak)
	}
	s.Bind(Peak.ID, ofDrive)
	return ofDrive
}

package tolerance

import (
	"pryvid/calc/internal/drafting/paper"
	"pryvid/catalogs/lang"
)

// Roughness, as Ra in micrometres.
const (
	RaUnderSeal = 0.32
	RaWormFlank = 0.8
	// RaFitted is for shoulders, hubs' bores, caps' spigots and faces, seals' pockets and pulleys' grooves.
	RaFitted = 1.6
	// RaPlain is for keyways' sides, hubs' faces, tips, and a sprocket's teeth.
	RaPlain = 3.2
	RaOther = 6.3
)

// RaJournal is the roughness of a bearing's journal.
func RaJournal(d float64) float64 { return ground(d <= 80) }

// RaSeat is the roughness of a wheel's seat or a shaft's end.
func RaSeat(d float64) float64 { return ground(d <= 55) }

// RaTeeth is the roughness of the flanks of teeth of an accuracy grade.
func RaTeeth(grade int) float64 {
	if grade > 8 {
		return RaPlain
	}
	return ground(grade < 8)
}

func ground(fine bool) float64 {
	if fine {
		return 0.8
	}
	return RaFitted
}

// The requirements that parts share. A casting has Drafts in place of a hardness.
var (
	Drafts     = lang.T("Формувальні ухили до 3°.", "Draft angles up to 3°.")
	References = lang.T("* Розміри для довідок.", "* Sizes for reference.")
	FreeSizes  = lang.T("Невказані граничні відхилення розмірів: H14, h14, ±IT14/2.", "Limits not shown: H14, h14, ±IT14/2.")
)

// Closing gives the requirements that end a part's list: the note on reference
// sizes if the sheet has any, the radius that is not shown unless 0, and the free sizes' limits.
func Closing(references bool, radius float64) (items []lang.Phrase) {
	if references {
		items = append(items, References)
	}
	if radius > 0 {
		items = append(items, lang.T("Невказані радіуси {0} мм.", "Radii not shown are {0} mm.").With(paper.Decimal(radius, 2)))
	}
	return append(items, FreeSizes)
}

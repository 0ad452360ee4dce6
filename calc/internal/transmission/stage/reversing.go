package stage

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
)

// ReversingTerms holds Reversing, for a method with teeth to include.
var ReversingTerms = new(sheet.Terms)

// Reversing is Duty.Reversing as a calculator's given.
var Reversing = ReversingTerms.Flag("reversing", "реверсивна передача", "reversing drive").OrValue(sheet.Flag(false)).
	Hinted("Працює в обидва боки: зубці згинаються навперемінно, тому допустиме напруження згину нижче.",
		"It runs both ways: the teeth bend to and fro, so the allowed bending stress is lower.")

var directions = map[bool]*sheet.Line{
	false: {Role: sheet.RoleGiven, Q: Reversing, Value: sheet.Flag(false)},
	true:  {Role: sheet.RoleGiven, Q: Reversing, Value: sheet.Flag(true)},
}

// TellReversing lets a sheet's rows ask Reverses. The sheet's own given wins over the drive's.
func (d Duty) TellReversing(s *sheet.Sheet) {
	if s.Has(Reversing) {
		s.Given(Reversing)
	} else {
		s.Bind(Reversing.ID, directions[d.Reversing])
	}
}

// Reverses is true of teeth that bend both ways.
func Reverses(v rows.Values) bool { return v.Of(Reversing) > 0 }

// Highest is the drive's short overload, or its load diagram's highest step if that is more.
// It is nil where the drive names neither above the part's usual overload.
func (d Duty) Highest(usual float64) *sheet.Line {
	if d.ShortOverload != nil {
		usual = d.ShortOverload.Num
	}
	if d.Peak != nil && d.Peak.Num > usual {
		return d.Peak
	}
	return d.ShortOverload
}

package paper

import (
	"math"

	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Size is what is written round a dimension's value. The value itself is always measured from the part.
type Size struct {
	// Before is «Ø» or «4 отв. Ø», Field is «k6» or «H7/r6», and After is «×45°» or «*».
	Before, Field, After lang.Phrase
	// Upper and Lower are the limits, in millimetres. With both zero none are written.
	Upper, Lower float64
	// Whole writes a size that is set at assembly, such as a belt's centre distance, in whole millimetres.
	Whole bool
	// Of is the calculation's line that the value must equal, if there is one. A tap leads to it.
	Of *sheet.Line
}

// Diameter is a Size with the sign Ø.
var Diameter = Size{Before: lang.Plain("Ø")}

// Is ties a size to a line.
func (s Size) Is(line *sheet.Line) Size { s.Of = line; return s }

// Fit gives a size its field or fit.
func (s Size) Fit(field string) Size { s.Field = lang.Plain(field); return s }

// Limits gives a size its limits, in millimetres.
func (s Size) Limits(upper, lower float64) Size { s.Upper, s.Lower = upper, lower; return s }

// Reference marks a size that is not made to this drawing.
func (s Size) Reference() Size { s.After = lang.Plain("*"); return s }

func (s Size) written(length float64) lang.Text {
	if s.Whole {
		return Decimal(length, 0)
	}
	return Decimal(length, 2)
}

// Words sets a value with all that goes with it. Limits after a field are in brackets (GOST 2.307).
func (s Size) Words(value lang.Phrase, l lang.Lang) (w Words) {
	put := func(parts ...lang.Phrase) {
		for _, p := range parts {
			if p != nil {
				w.put(lang.String(p, l), Normal, 0)
			}
		}
	}
	put(s.Before, value, s.Field)
	if s.Upper != 0 || s.Lower != 0 {
		var opening, closing lang.Phrase
		if s.Field != nil {
			opening, closing = lang.Plain("("), lang.Plain(")")
		}
		if put(opening); s.Upper == -s.Lower {
			put(lang.Plain("±"), Decimal(s.Upper, 4))
		} else {
			w.putLimits(s.Upper, s.Lower, l)
		}
		put(closing)
	}
	put(s.After)
	return w
}

func (w *Words) putLimits(upper, lower float64, l lang.Lang) {
	start, end := w.Width+0.2, w.Width
	texts := [2]string{deviation(upper, l), deviation(lower, l)}
	for i, rise := range [...]float64{Small + 0.5, 0} {
		// Both have as many places.
		for texts[i] != "" && len([]rune(texts[i])) < len([]rune(texts[1-i])) && math.Abs(upper) < 1 && math.Abs(lower) < 1 {
			texts[i] += "0"
		}
		w.Width = start + Slant*rise
		w.put(texts[i], Small, rise)
		end = max(end, w.Width)
	}
	w.Width = end + 0.2
}

func deviation(mm float64, l lang.Lang) string {
	switch {
	case mm > 0:
		return "+" + Decimal(mm, 4).In(l)
	case mm < 0:
		return Decimal(mm, 4).In(l)
	}
	return ""
}

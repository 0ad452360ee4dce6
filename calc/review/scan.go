package review

import (
	"strings"

	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Variant is another way of working by which a figure is right.
type Variant struct {
	// Why is a sentence that names the book or the formula.
	Why lang.Text
	// Inputs, added to the project's, make the figure ok. They set the book, or else hold an own formula.
	Inputs sheet.Inputs
	// Row, beside a change of book, takes only this step's formula from it. It may be nil.
	Row *Variant
}

// Scanned is what a text holds, in the text's order.
type Scanned struct {
	Found   []Figure
	Skipped []Skipped
}

// Figure is a figure that was recognised.
type Figure struct {
	ID    string
	Value sheet.Value
	Quote string
	// Choice is true of a figure to be pinned, and false of one to be claimed.
	Choice bool
}

// Skipped is a figure that was not taken.
type Skipped struct {
	Quote string
	Why   lang.Text
	// Candidates are the ids that it could stand for.
	Candidates []string
}

// IsChoice is true of a line that the student chooses, reads from a table or rounds, and does not just work out.
func IsChoice(line *sheet.Line) bool {
	return line.Role == sheet.RolePick && (line.Formula == nil || line.Supplied || line.Pick.Round != nil)
}

// Split gives the choices as pins, and the other figures as claims.
func (s Scanned) Split() (pins, claimed sheet.Inputs) {
	pins, claimed = sheet.Inputs{}, sheet.Inputs{}
	for _, f := range s.Found {
		if f.Choice {
			pins[f.ID] = f.Value
		} else {
			claimed[f.ID] = f.Value
		}
	}
	return pins, claimed
}

// Scan finds the figures of one part in a text. The part is a prefix without its dot, or "" for the whole project.
func Scan(result *sheet.Result, text, part string) Scanned {
	return scan(result, text, func(s *sheet.Sheet) bool { return part == "" || strings.HasPrefix(s.Prefix, part+".") })
}

// ScanChapter finds the figures of the chapter with this title in a text.
func ScanChapter(result *sheet.Result, text string, title lang.Text) Scanned {
	return scan(result, text, func(s *sheet.Sheet) bool { return s.Chapter.In(lang.UK) == title.In(lang.UK) })
}

func scan(result *sheet.Result, text string, within func(*sheet.Sheet) bool) (scanned Scanned) {
	for quote := range strings.Lines(text) {
		quote = strings.TrimSpace(quote)
		sides := strings.Split(quote, "=")
		if len(sides) < 2 {
			continue
		}
		lines := result.Where(func(l *sheet.Line) bool {
			return l.HasValue() && within(l.Sheet) && l.Q.ID == strings.TrimSpace(sides[0])
		})
		if len(lines) != 1 {
			scanned.Skipped = append(scanned.Skipped, Skipped{Quote: quote, Why: lang.T("Позначення не розпізнано.", "The symbol is not recognised.")})
			continue
		}
		scanned.Found = append(scanned.Found, Figure{lines[0].ID(), sheet.Text(strings.TrimSpace(sides[len(sides)-1])), quote, IsChoice(lines[0])})
	}
	return scanned
}

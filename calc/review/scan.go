package review

import (
	"math"
	"slices"
	"strings"

	"pryvid/calc/internal/charset"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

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
	// Choice is true of a figure to be pinned, and false of one to be claimed. A choice that the
	// project makes too is claimed where pinning it would move the design.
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

// Parts lists the parts that Scan can be asked for.
func Parts(result *sheet.Result) (parts []string) {
	for _, s := range result.Sheets {
		if part := strings.TrimSuffix(s.Prefix, "."); part != "" && !slices.Contains(parts, part) {
			parts = append(parts, part)
		}
	}
	return parts
}

// Decode reads a text file in any encoding that people save one in.
func Decode(data []byte) string {
	text, _ := charset.Decode(data)
	return text
}

// Limits, well above a whole note.
const (
	MaxTextBytes   = 1 << 20
	mostStatements = 5000
)

func scan(result *sheet.Result, text string, within func(*sheet.Sheet) bool) Scanned {
	statements := statementsOf(text[:min(len(text), MaxTextBytes)], mostStatements)
	cut := len(text) > MaxTextBytes || len(statements) > mostStatements
	if cut && len(statements) > 0 {
		statements = statements[:len(statements)-1]
	}
	entries, pinned := settle(result, statements, within)
	nameOtherBooks(pinned, entries, within)
	scanned := gather(entries)
	if cut {
		scanned.Skipped = append(scanned.Skipped, Skipped{Quote: "…", Why: lang.T("Текст задовгий, решту не прочитано: вставляйте по одному розділу.", "The text is too long, and the rest is not read: paste a chapter at a time.")})
	}
	return scanned
}

// settle pins the choices that differ from the project's and matches the text again,
// since a pin may move other choices, and bring lines that the project did not have.
func settle(result *sheet.Result, statements []statement, within func(*sheet.Sheet) bool) (entries []*entry, pinned *sheet.Result) {
	const mostRounds = 10
	pinned = result
	pins, refused := sheet.Inputs{}, map[string]lang.Text{}
	for round := 1; ; round++ {
		entries = match(pinned, statements, within)
		var moved []string
		tried := sheet.Inputs{}
		for _, e := range entries {
			if e.line == nil || !e.choice {
				continue
			}
			switch id := e.line.ID(); {
			case !refused[id].Empty():
				e.refuse(refused[id])
			case !same(e.line.Num, e.value().Num):
				moved, tried[id] = append(moved, id), e.value()
			case pins[id].Kind != sheet.Absent:
				tried[id] = pins[id]
			}
		}
		if len(moved) == 0 || round > mostRounds {
			break
		}
		next, faults := result.Rerun(tried)
		if faults == nil {
			pins, pinned = tried, next
			continue
		}
		if at := slices.IndexFunc(faults[0].IDs, func(id string) bool { return slices.Contains(moved, id) }); at >= 0 && round < mostRounds {
			moved = faults[0].IDs[at : at+1]
		}
		for _, id := range moved {
			refused[id] = faults[0].Cause
		}
	}
	// To pin what the project takes anyway may yet move it: with its rating C pinned, any bearing would do.
	if all, _ := gather(entries).Split(); len(all) != len(pins) {
		if held, _ := result.Rerun(all); held == nil || !sameDesign(held, pinned) {
			for _, e := range entries {
				e.choice = e.line != nil && pins[e.line.ID()].Kind != sheet.Absent
			}
		}
	}
	return entries, pinned
}

func sameDesign(a, b *sheet.Result) bool {
	return slices.EqualFunc(a.Where((*sheet.Line).HasValue), b.Where((*sheet.Line).HasValue), func(x, y *sheet.Line) bool {
		return x.Q.ID == y.Q.ID && x.Text == y.Text && same(x.Num, y.Num)
	})
}

func same(x, y float64) bool { return math.Abs(x-y) <= 1e-9*(1+math.Abs(y)) }

// nameOtherBooks says of an unknown symbol which book has it.
func nameOtherBooks(result *sheet.Result, entries []*entry, within func(*sheet.Sheet) bool) {
	if !slices.ContainsFunc(entries, func(e *entry) bool { return e.stranger != "" }) {
		return
	}
	present := newGlossary(result, within)
	for _, book := range editions(result) {
		other := newGlossary(book.result, within)
		for _, e := range entries {
			if e.stranger != "" && len(present.readings(e.stranger, false)) == 0 && len(other.readings(e.stranger, false)) > 0 {
				e.stranger, e.why = "", lang.T("Ця величина є в іншій методиці: {0}. Якщо ви рахували за нею, змініть підручник і вставте текст знову.",
					"This quantity belongs to another method: {0}. If you worked by it, change the textbook and paste the text again.").With(book.name)
			}
		}
	}
}

func gather(entries []*entry) (scanned Scanned) {
	for _, e := range entries {
		switch {
		case e.line != nil:
			scanned.Found = append(scanned.Found, Figure{e.line.ID(), e.value(), e.quote, e.choice})
		case !e.why.Empty():
			skipped := Skipped{Quote: e.quote, Why: e.why}
			for _, line := range e.candidates {
				skipped.Candidates = append(skipped.Candidates, line.ID())
			}
			scanned.Skipped = append(scanned.Skipped, skipped)
		}
	}
	return scanned
}

// value is a number for a choice. A result stays text, as its digits tell how it was rounded.
func (e *entry) value() sheet.Value {
	typed, _ := unit.Parse(e.amount.String(), e.line.Q.Unit)
	switch {
	case e.choice:
		return sheet.Number(typed.Value)
	case typed.Unit == e.line.Q.Unit:
		return sheet.Text(e.amount.number)
	}
	return sheet.Text(e.amount.String())
}

// Report is what was recognised and what was not, in its public JSON form.
func (s Scanned) Report(l lang.Lang) sheet.Inputs {
	var found, skipped []sheet.Value
	for _, f := range s.Found {
		found = append(found, project.Sorted(sheet.Inputs{"id": sheet.Text(f.ID), "value": f.Value, "quote": sheet.Text(f.Quote), "choice": sheet.Flag(f.Choice)}))
	}
	for _, f := range s.Skipped {
		skipped = append(skipped, project.Sorted(sheet.Inputs{"quote": sheet.Text(f.Quote), "why": sheet.Text(f.Why.In(l)), "candidates": sheet.Words(f.Candidates...)}))
	}
	return sheet.Inputs{"found": sheet.List(found...), "skipped": sheet.List(skipped...)}
}

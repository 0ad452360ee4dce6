package typeset

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	"pryvid/app/note/internal/doc"
	"pryvid/calc/formula"
)

// Indices, in ems of their base.
const scriptSize, subDrop, superRise = 0.7, 0.2, 0.38

// Style is how text is set. Symbols are italic in any Face.
type Style struct {
	SizePt float64
	Face   Face
}

// Em is the font size in millimetres.
func (s Style) Em() float64 { return s.SizePt / doc.PointsPerMM }

func weight(sizePt float64, bold bool) Style {
	if bold {
		return Style{sizePt, Bold}
	}
	return Style{sizePt, Regular}
}

// lowered gives the ordinary form of a raised or lowered character, and its height in ems.
func lowered(c rune) (plain rune, rise float64) {
	switch {
	case c == '¹':
		return '1', superRise
	case c == '²' || c == '³':
		return '2' + c - '²', superRise
	case c < '⁰' || c > '₉':
		return c, 0
	case c == '⁰' || c >= '⁴' && c <= '⁹':
		return '0' + c - '⁰', superRise
	case c == '⁺':
		return '+', superRise
	case c == '⁻':
		return '−', superRise
	case c >= '₀':
		return '0' + c - '₀', -subDrop
	}
	return c, 0
}

// appendRuns adds unplaced marks for a text, with raised digits as real indices.
func appendRuns(runs []Mark, text string, face Face, em, y float64) []Mark {
	start := 0
	for i, c := range text {
		if plain, rise := lowered(c); rise != 0 {
			if i > start {
				runs = append(runs, Mark{Text: text[start:i], Face: face, Em: em, Y: y})
			}
			runs = append(runs, Mark{Text: string(plain), Face: face, Em: scriptSize * em, Y: y + rise*em})
			start = i + utf8.RuneLen(c)
		}
	}
	if start < len(text) {
		runs = append(runs, Mark{Text: text[start:], Face: face, Em: em, Y: y})
	}
	return runs
}

func appendSymbol(runs []Mark, base string, upright Face, em float64) []Mark {
	if c, size := utf8.DecodeRuneInString(base); size == len(base) && c < unicode.MaxASCII && unicode.IsLetter(c) {
		return append(runs, Mark{Text: base, Face: Italic, Em: em})
	}
	for _, run := range (formula.Box{Text: base}).Runs() {
		face := upright
		if run.Italic {
			face = Italic
		}
		runs = appendRuns(runs, run.Text, face, em, 0)
	}
	return runs
}

func runsOf(text doc.Text, style Style) []Mark {
	runs, em := make([]Mark, 0, len(text)+1), style.Em()
	for _, span := range text {
		if span.Symbol {
			runs = appendSymbol(runs, span.Text, style.Face, em)
		} else {
			runs = appendRuns(runs, span.Text, style.Face, em, 0)
		}
		runs = appendRuns(runs, doc.Unbroken(span.Sub), style.Face, scriptSize*em, -subDrop*em)
	}
	return runs
}

// place sets runs one after another from x, and gives where they end.
func (f *Fonts) place(runs []Mark, x float64) float64 {
	for i := range runs {
		run := &runs[i]
		run.X, run.W = x, f[run.Face].Width(run.Text)*run.Em
		x += run.W
	}
	return x
}

func (f *Fonts) lineOf(runs []Mark, em float64) Line {
	return Line{Marks: runs, Width: f.place(runs, 0), Ascent: Ascent * em, Descent: Descent * em}
}

// Text sets a text on one line.
func (f *Fonts) Text(text doc.Text, style Style) Line {
	return f.lineOf(runsOf(text, style), style.Em())
}

// TextWidth is the width of a text on one line.
func (f *Fonts) TextWidth(text doc.Text, sizePt float64, bold bool) float64 {
	return f.Text(text, weight(sizePt, bold)).Width
}

// Wrap breaks a text into lines, of which the first is shorter by indent. It
// breaks at spaces and after a word's hyphen, and cuts a word longer than a line.
func (f *Fonts) Wrap(text doc.Text, style Style, indent, width float64) []Line {
	var lines []Line
	rest := runsOf(text, style)
	for room := width - indent; len(rest) > 0 || lines == nil; room = width {
		var line []Mark
		line, rest = f.fill(rest, room)
		lines = append(lines, f.lineOf(line, style.Em()))
	}
	return lines
}

// spot is a place within runs.
type spot struct{ run, offset int }

// fill takes as much from runs as fits the room, and always something.
func (f *Fonts) fill(runs []Mark, room float64) (line, rest []Mark) {
	const slack = 1e-6
	// A poor break is taken only where there is no good one.
	var good, poor spot
	var before, previous rune
	for r, run := range runs {
		font := &f[run.Face]
		for i, c := range run.Text {
			if c == ' ' && previous != ' ' || previous == '-' && unicode.IsLetter(before) && unicode.IsLetter(c) {
				if poor = (spot{r, i}); !clings(previous, run.Text[i:]) {
					good = poor
				}
			}
			if room -= font.CharWidth(c) * run.Em; room < -slack && r+i > 0 {
				return cut(runs, cmp.Or(good, poor, spot{r, i}))
			}
			before, previous = previous, c
		}
	}
	return runs, nil
}

// clings reports whether text starts with a space and then a dash, or what may be the unit of a number.
func clings(previous rune, text string) bool {
	const longestUnit = len("об/хв.")
	next, _, _ := strings.Cut(text[1:], " ")
	return text[0] == ' ' && (next == "—" || next == "–" || unicode.IsDigit(previous) && next != "" && len(next) <= longestUnit && !unicode.IsDigit(rune(next[0])))
}

func cut(runs []Mark, at spot) (line, rest []Mark) {
	line, rest = runs[:at.run:at.run], runs[at.run:]
	if at.offset > 0 {
		head := rest[0]
		head.Text, rest[0].Text = head.Text[:at.offset], head.Text[at.offset:]
		line = append(line, head)
	}
	for len(rest) > 0 {
		if rest[0].Text = strings.TrimLeft(rest[0].Text, " "); rest[0].Text != "" {
			break
		}
		rest = rest[1:]
	}
	return line, rest
}

// extremes gives the widths of a text's longest word and of the whole of it.
func (f *Fonts) extremes(text doc.Text, style Style) (longest, whole float64) {
	word := 0.0
	for _, run := range runsOf(text, style) {
		for _, c := range run.Text {
			width := f[run.Face].CharWidth(c) * run.Em
			if whole, word = whole+width, word+width; c == ' ' {
				word = 0
			}
			longest = max(longest, word)
		}
	}
	return longest, whole
}

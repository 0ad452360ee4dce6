package paper

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"pryvid/catalogs/lang"
)

// The lettering of GOST 2.304, type B. Heights are those of capitals.
const (
	Small  = 2.5 // deviations and a form's captions
	Normal = 3.5
	Large  = 5
	Huge   = 7 // item numbers and views' letters

	// Slant is how far a letter leans for each unit of its height: 75° to the baseline.
	Slant = 0.268
	// CapHeight is a capital's share of the font's em.
	CapHeight = 1510.0 / 2048

	descent, subscript = 0.3, 0.7
)

// Text is one line that starts At its baseline. Words has only letters that the font has, but for a user's own.
type Text struct {
	At            Point
	Words         string
	Height, Angle float64
}

// Width is the length of the baseline.
func (t Text) Width() (width float64) {
	for _, c := range t.Words {
		at, found := slices.BinarySearch(letters, c)
		if !found {
			at, _ = slices.BinarySearch(letters, '?')
		}
		width += float64(advances[at])
	}
	return width * t.Height / 100
}

// Outline is the room that the ink takes.
func (t Text) Outline() Path { return margin(t, 0) }

// ink is that room before the text is turned and moved.
func (t Text) ink() Box {
	low := 0.0
	if strings.ContainsAny(t.Words, "gjpqy(),;дрфуцщДЦЩβγρφ") {
		low = -descent * t.Height / 2
	}
	return Box{Min: pt(0.12*t.Height, low), Max: pt(t.Width()+0.08*t.Height, t.Height)}
}

var lookalikes = strings.NewReplacer("−", "–", "…", "...", "′", "'", "″", `"`, "\u00a0", " ", "\u202f", " ", "ʼ", "’", "“", `"`, "”", `"`, "⌀", "Ø", "\n", " ", "\r", "", "\t", " ")

// Words is a line of lettering before it has a place. It starts at the origin, and may have subscripts and signs.
type Words struct {
	Marks
	Width float64
}

// Set makes a line of a phrase.
func Set(p lang.Phrase, l lang.Lang, height float64) (w Words) {
	for _, span := range p.Spans(l) {
		w.put(span.Text, height, 0)
		w.put(span.Sub, subscript*height, -0.2*height)
	}
	return w
}

func (w *Words) put(words string, height, rise float64) {
	t := Text{At: pt(w.Width, rise), Words: lookalikes.Replace(words), Height: height}
	w.Width += t.Width()
	if last := len(w.Texts) - 1; last >= 0 && w.Texts[last].Height == height && w.Texts[last].At.Y == rise {
		w.Texts[last].Words += t.Words
	} else if strings.TrimSpace(words) != "" {
		w.Texts = append(w.Texts, t)
	}
}

// Fit is Set, in smaller letters if the line would be wider than this.
func Fit(p lang.Phrase, l lang.Lang, height, width float64) Words {
	w := Set(p, l, height)
	if w.Width > width {
		return Set(p, l, height*width/w.Width)
	}
	return w
}

// From puts the start of the baseline at a point.
func (w Words) From(p Point) Marks { return w.Moved(p) }

// About puts its middle there.
func (w Words) About(p Point) Marks { return w.Moved(p.Sub(pt(w.Width/2, 0))) }

// Wrap breaks a phrase into lines at its spaces. A word that is wider than a line gets one of its own, in smaller letters.
func Wrap(p lang.Phrase, l lang.Lang, height, width float64) (lines []Words) {
	var line, word spans
	flush := func() {
		if longer := slices.Concat(line, word); len(line) > 0 && Set(longer, l, height).Width-height/2 > width {
			lines, line = append(lines, Fit(line.trimmed(), l, height, width)), word
		} else {
			line = longer
		}
		word = nil
	}
	for _, span := range p.Spans(l) {
		pieces := strings.SplitAfter(span.Text, " ")
		for _, piece := range pieces[:len(pieces)-1] {
			word = append(word, lang.Span{Text: piece})
			flush()
		}
		word = append(word, lang.Span{Text: pieces[len(pieces)-1], Sub: span.Sub})
	}
	flush()
	return append(lines, Fit(line.trimmed(), l, height, width))
}

type spans []lang.Span

func (s spans) Spans(lang.Lang) []lang.Span { return s }

func (s spans) trimmed() spans {
	if last := len(s) - 1; last >= 0 {
		s[last].Text = strings.TrimRight(s[last].Text, " ")
	}
	return s
}

// Decimal is a number to at most so many places, with no zeros at its end.
func Decimal(v float64, places int) lang.Text {
	scale := math.Pow(10, float64(places))
	digits := strconv.FormatFloat(math.Round(v*scale+math.Copysign(1e-7, v))/scale+0, 'f', -1, 64)
	digits = strings.Replace(digits, "-", "−", 1)
	return lang.T(strings.Replace(digits, ".", ",", 1), digits)
}

// Degrees is an angle as 12°50′19″, to the second, or with seconds false to the minute.
func Degrees(angle float64, seconds bool) lang.Plain {
	all := int(math.Round(math.Abs(angle) * 3600))
	if !seconds {
		all = (all + 30) / 60 * 60
	}
	words := strconv.Itoa(all/3600) + "°"
	if all%3600 != 0 {
		words += strconv.Itoa(100 + all%3600/60)[1:] + "′"
	}
	if all%60 != 0 {
		words += strconv.Itoa(100 + all%60)[1:] + "″"
	}
	return lang.Plain(words)
}

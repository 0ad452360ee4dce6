package review

import (
	"slices"
	"strings"
	"unicode"

	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// The kinds of part that a chapter may have several of. A shaft holds those after it.
const (
	ofStage = iota
	ofShaft
	ofSupport
	ofSection
	ofKey
	partKinds
)

// place says which part of each kind is meant: shaft "2", support "A".
type place [partKinds]string

// The words for each kind of part, and the stems of the adjectives that single one out.
var (
	partNouns = [partKinds]string{
		ofStage: "ступінь ступеня ступені ступень ступени stage", ofShaft: "вал вала валу валі вале shaft",
		ofSupport: "опора опори опорі опоры опоре підшипник підшипника подшипник подшипника support bearing",
		ofSection: "переріз перерізу перерізі сечение сечения сечении section", ofKey: "шпонка шпонки шпонку key",
	}
	partAdjectives = [...][2]string{
		{"first", "швидкохідн быстроходн ведуч ведущ вхідн входн fast input"}, {"last", "тихохідн тихоходн веден ведом вихідн выходн slow output"},
		{"middle", "проміжн промежуточн intermediate"}, {"1", "перш перв"}, {"2", "друг втор"}, {"3", "трет"},
	}
	keySeats = [...][2]string{{"end", "кінц конц муфт півмуфт полумуфт end"}, {"wheel", "колес wheel"}}
)

func byStem(word string, labels [][2]string) string {
	for _, label := range labels {
		for stem := range strings.FieldsSeq(label[1]) {
			if strings.HasPrefix(strings.ToLower(word), stem) {
				return label[0]
			}
		}
	}
	return ""
}

// placeIn reads "вал 2, опора A" or "тихоходный вал" from a heading.
func placeIn(heading string) (p place) {
	words := strings.FieldsFunc(heading, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	for i, word := range words {
		lower := " " + strings.ToLower(word) + " "
		kind := slices.IndexFunc(partNouns[:], func(nouns string) bool { return strings.Contains(" "+nouns+" ", lower) })
		if kind < 0 {
			continue
		}
		label := ""
		if i > 0 {
			label = byStem(words[i-1], partAdjectives[:])
		}
		for j, next := range words[i+1 : min(len(words), i+4)] {
			switch next := strings.Replace(next, "Б", "B", 1); {
			case kind == ofKey && label == "":
				label = byStem(next, keySeats[:])
			case j > 0:
			case slices.Contains([]string{"I", "II", "III"}, spelling(next)):
				label = digits[len(spelling(next)):][:1]
			case len(spelling(next)) == 1 && !unicode.IsLower(firstRune(next)):
				label = spelling(next)
			}
		}
		if label != "" {
			p[kind] = label
		}
	}
	return p
}

// whereabouts follows a text's headings from part to part.
type whereabouts struct {
	sheets map[*sheet.Sheet]place
	// labels lists the parts of each kind, in order.
	labels [partKinds][]string
	titles []string
	// chapter and here are what the headings so far have named.
	chapter string
	here    place
}

func newWhereabouts(result *sheet.Result, within func(*sheet.Sheet) bool) *whereabouts {
	w := &whereabouts{sheets: map[*sheet.Sheet]place{}}
	for _, s := range result.Sheets {
		if !within(s) {
			continue
		}
		w.sheets[s] = placeIn(s.About.In(lang.UK))
		for kind, label := range w.sheets[s] {
			if label != "" && !slices.Contains(w.labels[kind], label) {
				w.labels[kind] = append(w.labels[kind], label)
			}
		}
		if title := titleOf(s); title != "" && !slices.Contains(w.titles, title) {
			w.titles = append(w.titles, title)
		}
	}
	return w
}

func titleOf(s *sheet.Sheet) string { return strings.ToLower(s.Chapter.In(lang.UK)) }

// pass reads a line of prose, which counts if it is short enough for a heading.
func (w *whereabouts) pass(prose string) {
	const longestHeading = 160
	if len(prose) > longestHeading {
		return
	}
	if title := strings.ToLower(strings.Trim(prose, digits+". \t")); slices.Contains(w.titles, title) {
		w.chapter, w.here = title, place{}
		return
	}
	for kind, label := range placeIn(prose) {
		switch labels := w.labels[kind]; {
		case len(labels) < 2:
			continue
		case kind == ofStage && len(label) > 1:
			label = "?" // a reducer's fast stage need not be the drive's first
		case label == "first":
			label = labels[0]
		case label == "last":
			label = labels[len(labels)-1]
		case label == "middle" && len(labels) == 3:
			label = labels[1]
		}
		if label == "" || label == w.here[kind] {
			continue
		}
		// A part that the project does not have leaves the place unknown.
		if w.here[kind] = label; !slices.Contains(w.labels[kind], label) {
			w.here[kind] = ""
		}
		if kind == ofShaft {
			clear(w.here[ofSupport:])
		}
	}
}

// holds is false of a line of another part than the headings name.
func (w *whereabouts) holds(line *sheet.Line) bool {
	for kind, label := range w.sheets[line.Sheet] {
		if label != "" && w.here[kind] != "" && label != w.here[kind] {
			return false
		}
	}
	return true
}

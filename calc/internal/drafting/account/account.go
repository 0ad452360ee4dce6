// Package account describes a drive in words for its note: how it is built, fitted and assembled.
// It reads the parts that the drawings are made of, so the two cannot disagree.
package account

import (
	"slices"

	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/set"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Account is all that is said of a drive.
type Account struct {
	Chapters []Chapter
	// Summary says what was designed.
	Summary lang.Text
}

// Chapter is a section of the note.
type Chapter struct {
	Title  lang.Text
	Blocks []Block
}

// Block is a paragraph, or if it has a Table, that table's caption.
type Block struct {
	Text  lang.Text
	Table *sheet.Table
}

type writer struct {
	*layout.Drive
	// inside are the reducer's parts, and outside the drive's.
	inside, outside []*part.Part
	chapters        []Chapter
	// sentences are those of the paragraph that is being written.
	sentences []lang.Phrase
}

// Of describes a drive. The prefix starts its designations.
func Of(d *layout.Drive, prefix string) Account {
	w := &writer{Drive: d}
	w.inside, w.outside = set.Parts(d, prefix)
	w.chapter(lang.T("Опис конструкції привода", "Description of the drive"), w.drive)
	w.chapter(lang.T("Конструювання коліс і корпусу", "Construction of the wheels and housing"), w.wheels, w.housing)
	w.chapter(lang.T("Підшипникові вузли, їх змащування та ущільнення", "Bearing units, their lubrication and seals"), w.supports, w.caps, w.sealing)
	w.chapter(lang.T("Вибір посадок", "Choice of fits"), w.fits, w.finish)
	w.chapter(lang.T("Складання редуктора", "Assembly of the reducer"), w.prepare, w.mountInBores, w.mountOnSplit, w.shut, w.adjust, w.complete)
	return Account{Chapters: w.chapters, Summary: w.summary()}
}

// chapter ends a paragraph after each of its topics.
func (w *writer) chapter(title lang.Text, topics ...func()) {
	w.chapters = append(w.chapters, Chapter{Title: title})
	for _, topic := range topics {
		topic()
		w.paragraph()
	}
}

func (w *writer) add(b Block) {
	last := &w.chapters[len(w.chapters)-1]
	last.Blocks = append(last.Blocks, b)
}

func (w *writer) say(uk, en string, args ...lang.Phrase) {
	w.sentences = append(w.sentences, lang.Capital(lang.T(uk, en).With(args...)))
}

func (w *writer) paragraph() {
	if w.sentences != nil {
		w.add(Block{Text: lang.Join(" ", w.sentences...)})
	}
	w.sentences = nil
}

func (w *writer) table(caption lang.Text, table sheet.Table) {
	w.paragraph()
	w.add(Block{Text: caption, Table: &table})
}

// where is nil if nothing is kept.
func where[T any](all []T, keep func(T) bool) (kept []T) {
	for _, one := range all {
		if keep(one) {
			kept = append(kept, one)
		}
	}
	return kept
}

func ofKind(parts []*part.Part, kinds ...part.Kind) []*part.Part {
	return where(parts, func(p *part.Part) bool { return slices.Contains(kinds, p.Kind) })
}

// on gives the reducer's parts of some kinds that are fitted on a shaft's axis.
func (w *writer) on(sh *layout.Shaft, kinds ...part.Kind) []*part.Part {
	return where(ofKind(w.inside, kinds...), func(p *part.Part) bool {
		return len(p.Fits) > 0 && p.Fits[0].Origin == sh.Origin && p.Fits[0].Axis == sh.Axis
	})
}

func (w *writer) seatsOf(sh *layout.Shaft) []layout.Seat {
	return where(w.Housing.Seats, func(s layout.Seat) bool { return &w.Shafts[s.Shaft] == sh })
}

// shafts gives those of which something is true.
func (w *writer) shafts(keep func(*layout.Shaft) bool) (kept []*layout.Shaft) {
	for i := range w.Shafts {
		if keep(&w.Shafts[i]) {
			kept = append(kept, &w.Shafts[i])
		}
	}
	return kept
}

func (w *writer) hasSeat(sh *layout.Shaft, like func(layout.Seat) bool) bool {
	return slices.ContainsFunc(w.seatsOf(sh), like)
}

func isNeck(s layout.Seat) bool      { return s.Neck }
func isPartition(s layout.Seat) bool { return s.Partition }
func isOnSplit(s layout.Seat) bool   { return s.OnSplit }

func memberOf(sh *layout.Shaft, kinds ...layout.Kind) *layout.Member {
	if at := slices.IndexFunc(sh.Members, func(m layout.Member) bool { return slices.Contains(kinds, m.Kind) }); at >= 0 {
		return &sh.Members[at]
	}
	return nil
}

func (w *writer) has(kind layout.Kind) bool {
	return w.shafts(func(sh *layout.Shaft) bool { return memberOf(sh, kind) != nil }) != nil
}

// slides is true of a shaft with a gearbox's block.
func slides(sh *layout.Shaft) bool {
	return slices.ContainsFunc(sh.Members, func(m layout.Member) bool { return m.Travel != 0 })
}

func tapered(sh *layout.Shaft) bool { return sh.Bearings[0].Tapered || sh.Bearings[1].Tapered }

package pdf

import (
	"slices"

	"pryvid/app/note/internal/doc"
	"pryvid/app/note/internal/typeset"
	"pryvid/calc/formula"
)

// Paginate divides a note into pages for a word processor: as for PDF, but with
// room for its larger mathematics, and with short paragraphs kept whole.
func Paginate(d *doc.Document, fonts *typeset.Fonts) doc.Paging {
	l := layOutEditable(d, fonts)
	p := doc.Paging{
		Assignment: pieces(l.pages[:l.contents]), Body: pieces(l.pages[l.contents:]),
		ContentsSpacing: l.spacing, ContentsPage: l.contents + 1, Count: len(l.pages),
	}
	for _, h := range l.headings {
		p.Contents = append(p.Contents, doc.Entry{Heading: h.Heading, Page: h.page + 1})
	}
	for _, page := range l.pages {
		if len(page) > 0 && page[0].link > 0 {
			p.Contents[page[0].link-1].OpensPage = true
		}
	}
	return p
}

func layOutEditable(d *doc.Document, fonts *typeset.Fonts) *layout {
	shorter := *d
	shorter.Page.Bottom = d.Page.Floor() + doc.Reserve
	return arrange(&setter{Document: &shorter, fonts: fonts, editable: true})
}

func pieces(pages []page) (all []doc.Piece) {
	for _, page := range pages {
		for i, p := range page {
			if p.piece != nil {
				piece := *p.piece
				if piece.OpensPage = i == 0; i > 0 {
					piece.Gap = max(0, p.top-page[i-1].top-page[i-1].height)
				}
				if p.picture != nil {
					// A figure fills what its page has left, so it gives some back for the line that it stands on.
					piece.Height = p.height - min(5, p.height/12)
				}
				all = append(all, piece)
			}
			if p.row == nil {
				continue
			}
			if table, ok := all[len(all)-1].Block.(doc.Table); ok {
				table.Rows = append(table.Rows, *p.row)
				all[len(all)-1].Block = table
			}
		}
	}
	return all
}

// mathShare is how much of a line Word's formula may fill by Times' metrics. Cambria Math is wider.
const mathShare = 0.86

// textShare is the same for text, which each word processor breaks at slightly different places.
const textShare = 0.99

// wordExtra is how much taller than ours Word may set a formula, in ems: its roots and
// brackets grow in steps, and a fraction within another may keep its size.
func wordExtra(b formula.Box) (ems float64) {
	for _, part := range b.Parts {
		ems = max(ems, wordExtra(part))
	}
	if slices.Contains([]formula.Kind{formula.Root, formula.Brackets}, b.Kind) && b.Parts[0].Tall() {
		ems += 0.2
	}
	if b.Kind == formula.Fraction && slices.ContainsFunc(b.Parts, formula.Box.Tall) {
		ems += 0.3
	}
	return ems
}

package specification

import (
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/catalogs/lang"
)

// The columns.
const (
	format = iota
	zone
	number
	designation
	name
	count
	remark
)

// edges are the columns' left sides, from the frame's, and the last one's right side.
var edges = [...]float64{0, 6, 12, 20, 90, 153, 163, 185}

const (
	headHeight, rowHeight = 15, 8
	firstRows, laterRows  = 29, 32
	pad                   = 1.2
)

// ruled is one row of the form.
type ruled struct {
	cells   [remark + 1]paper.Words
	heading bool
}

func width(column int) float64 { return edges[column+1] - edges[column] - 2*pad }

// rule sets a row on as many rows of the form as its name takes. A heading has a blank one under it.
func rule(r Row, l lang.Lang) []ruled {
	lines := paper.Wrap(r.Name, l, paper.Normal, width(name))
	rows := make([]ruled, len(lines))
	for i, line := range lines {
		rows[i].cells[name], rows[i].heading = line, r.Heading
	}
	if r.Heading {
		return append(rows, ruled{})
	}
	set := func(row, column int, p lang.Phrase) {
		rows[row].cells[column] = paper.Fit(p, l, paper.Normal, width(column)+pad)
	}
	set(0, format, lang.Plain(r.Format))
	set(0, designation, lang.Plain(r.Designation))
	if r.Number > 0 {
		set(0, number, lang.Exact(r.Number))
	}
	set(len(rows)-1, count, r.Count)
	set(len(rows)-1, remark, r.Remark)
	return rows
}

// pages keeps an item's rows together, and a heading with its first item.
func (l *List) pages(language lang.Lang) [][]ruled {
	pages, room := [][]ruled{nil}, firstRows
	var block []ruled
	for _, r := range l.Rows() {
		if r.Heading {
			block = append(block, ruled{})
		}
		if block = append(block, rule(r, language)...); r.Heading {
			continue
		}
		if len(pages[len(pages)-1])+len(block) > room {
			pages, room = append(pages, nil), laterRows
		}
		pages[len(pages)-1], block = append(pages[len(pages)-1], block...), nil
	}
	return pages
}

// Sheets draws the list on as many sheets as it takes.
func (l *List) Sheets(stamp paper.Stamp) (sheets []*paper.Sheet) {
	pages, frame := l.pages(stamp.Lang), paper.A4.Frame()
	for i, rows := range pages {
		s := paper.NewSheet(paper.A4, stamp, paper.Title{Purpose: paper.Specification, Designation: l.Designation.String(), Name: l.Name, Page: i + 1, Pages: len(pages)})
		room, block := firstRows, 40.0
		if i > 0 {
			room, block = laterRows, 15
		}
		s.Put(form(rows, room, frame.Height()-block, stamp.Lang), plane.P(frame.Min.X, frame.Max.Y))
		sheets = append(sheets, s)
	}
	return sheets
}

// form hangs from the origin.
func form(rows []ruled, room int, height float64, l lang.Lang) (m paper.Marks) {
	right := edges[remark+1]
	for column, caption := range [...]lang.Text{
		lang.T("Формат", "Format"), lang.T("Зона", "Zone"), lang.T("Поз.", "Item"), lang.T("Позначення", "Designation"),
		lang.T("Найменування", "Name"), lang.T("Кільк.", "Qty"), lang.T("Примітка", "Remark"),
	} {
		middle := plane.P((edges[column]+edges[column+1])/2, -headHeight/2.0)
		if width(column) < 10 {
			words := paper.Fit(caption, l, paper.Normal, headHeight-2)
			m.Add(words.About(plane.P(0, -words.Texts[0].Height/2)).Turned(middle, 90))
		} else {
			m.Add(paper.Fit(caption, l, paper.Normal, width(column)).About(middle.Sub(plane.P(0, paper.Normal/2))))
		}
		if column > 0 {
			m.Line(paper.Thick, plane.P(edges[column], 0), plane.P(edges[column], -height))
		}
	}
	m.Line(paper.Thick, plane.P(0, -headHeight), plane.P(right, -headHeight))
	for i := 1; i < room; i++ {
		y := -float64(headHeight + i*rowHeight)
		m.Line(paper.Thin, plane.P(0, y), plane.P(right, y))
	}
	for i, row := range rows {
		y := -float64(headHeight+(i+1)*rowHeight) + 2.4
		for column, words := range row.cells {
			middle := (edges[column] + edges[column+1]) / 2
			if column == designation || column == name && !row.heading {
				m.Add(words.From(plane.P(edges[column]+pad, y)))
			} else {
				m.Add(words.About(plane.P(middle-0.2, y)))
			}
			if column == name && row.heading {
				m.Line(paper.Thin, plane.P(middle-words.Width/2, y-1.3), plane.P(middle+words.Width/2, y-1.3))
			}
		}
	}
	return m
}

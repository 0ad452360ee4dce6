package paper

import (
	"pryvid/calc/internal/drafting/plane"
	"pryvid/catalogs/lang"
)

// form draws ruled cells.
type form struct {
	Marks
	lang lang.Lang
}

func (f *form) across(pen Pen, from, to float64, ys ...float64) {
	for _, y := range ys {
		f.Line(pen, pt(from, y), pt(to, y))
	}
}

func (f *form) upright(pen Pen, from, to float64, xs ...float64) {
	for _, x := range xs {
		f.Line(pen, pt(x, from), pt(x, to))
	}
}

// centred writes in the middle of a cell, in as many lines and as large as fits.
func (f *form) centred(left, low, right, high, height float64, p lang.Phrase) {
	const leading = 1.5
	lines := Wrap(p, f.lang, height, right-left-2)
	for len(lines) > 1 && (leading*float64(len(lines))-0.2)*height > high-low-1 && height > 0.5 {
		height *= 0.9
		lines = Wrap(p, f.lang, height, right-left-2)
	}
	top := (low+high)/2 + height*(leading*float64(len(lines)-1)-1)/2
	for i, line := range lines {
		f.Add(line.About(pt((left+right)/2-0.1*height, top-leading*height*float64(i))))
	}
}

// caption writes from the left of a row 5 high.
func (f *form) caption(left, low, right float64, p lang.Phrase) {
	f.Add(Fit(p, f.lang, Small, right-left-1.6).From(pt(left+0.6, low+1.3)))
}

// signatures draws the left part of a form (GOST 2.104): so many rows for changes, their heading, and a row for each role under it.
func (f *form) signatures(changes int, stamp Stamp, roles ...lang.Text) {
	head := 5 * float64(len(roles))
	height := head + 5 + 5*float64(changes)
	for y := 5.0; y < height; y += 5 {
		pen := Thin
		if y == head || y == head+5 {
			pen = Thick
		}
		f.across(pen, 0, 65, y)
	}
	f.Line(Thick, pt(0, 0), pt(0, height), pt(BlockWidth, height))
	f.upright(Thick, 0, height, 17, 40, 55, 65)
	f.upright(Thick, head, height, 7)
	edges := [...]float64{0, 7, 17, 40, 55, 65}
	for i, name := range [...]lang.Text{lang.T("Зм.", "Rev."), lang.T("Арк.", "Sheet"), lang.T("№ докум.", "Doc. No."), lang.T("Підп.", "Sign."), lang.T("Дата", "Date")} {
		f.centred(edges[i], head, edges[i+1], head+5, Small, name)
	}
	for i, role := range roles {
		f.caption(0, head-5*float64(i+1), 17, role)
	}
	if len(roles) > 0 {
		f.caption(17, head-5, 40, lang.Plain(stamp.Student))
		f.caption(17, head-10, 40, lang.Plain(stamp.Supervisor))
	}
}

var (
	drawnBy, checkedBy, approvedBy = lang.T("Розроб.", "Drawn"), lang.T("Перев.", "Checked"), lang.T("Затв.", "Approved")
	standards                      = lang.T("Н. контр.", "Standards")
	letterCaption                  = lang.T("Літ.", "Stage")
	pageCaption, pagesCaption      = lang.T("Аркуш", "Sheet"), lang.T("Аркушів", "Sheets")
)

// titleBlock is form 1 on a drawing's first sheet, form 2 on a specification's, and form 2a on later ones.
func titleBlock(stamp Stamp, t Title) Marks {
	f := &form{lang: stamp.Lang}
	designation, pages := lang.Plain(t.Designation), lang.Exact(max(1, t.Pages))
	var page lang.Phrase = lang.Plain("")
	if t.Pages > 1 {
		page = lang.Exact(t.Page)
	}
	if t.Page > 1 {
		f.signatures(2, stamp)
		f.upright(Thick, 0, 15, 175)
		f.across(Thick, 175, 185, 8)
		f.centred(65, 0, 175, 15, Huge, designation)
		f.centred(175, 8, 185, 15, Small, lang.T("Арк.", "Sheet"))
		f.centred(175, 0, 185, 8, Normal, page)
		return f.Marks
	}
	f.centred(135, 0, 185, 15, Normal, lang.Join(" ", lang.Plain(stamp.Institution), lang.Plain(stamp.Group)))
	if t.Purpose == Specification {
		f.signatures(2, stamp, drawnBy, checkedBy, lang.Text{}, standards, approvedBy)
		f.heading(25, designation, stamp.Letter, 15, [2][2]lang.Phrase{{pageCaption, page}, {pagesCaption, pages}})
		f.centred(65, 0, 135, 25, Large, t.Name)
		return f.Marks
	}
	f.signatures(4, stamp, drawnBy, checkedBy, lang.T("Т. контр.", "Process"), lang.Text{}, standards, approvedBy)
	var mass, scale lang.Phrase = lang.Plain(""), lang.Plain("")
	if t.Scale > 0 {
		scale = t.Scale
	}
	if t.Mass > 0 {
		mass = lang.Figures(t.Mass, 3)
	}
	f.heading(40, designation, stamp.Letter, 20, [2][2]lang.Phrase{{lang.T("Маса", "Mass"), mass}, {lang.T("Масштаб", "Scale"), scale}})
	f.across(Thick, 65, 185, 15)
	f.upright(Thick, 15, 20, 155)
	f.caption(135, 15, 155, lang.Join(" ", pageCaption, page))
	f.caption(155, 15, 185, lang.Join(" ", pagesCaption, pages))
	f.centred(65, 0, 135, 15, Normal, t.Material)
	if t.Document.Empty() {
		f.centred(65, 15, 135, 40, Large, t.Name)
	} else {
		f.centred(65, 22, 135, 40, Large, t.Name)
		f.centred(65, 16, 135, 22, Normal, t.Document)
	}
	return f.Marks
}

// heading writes the designation above a level, and under it on the right the letter and two more captioned cells, down to low.
func (f *form) heading(level float64, designation lang.Phrase, letter string, low float64, cells [2][2]lang.Phrase) {
	f.across(Thick, 65, 185, level)
	f.centred(65, level, 185, level+15, Huge, designation)
	f.upright(Thick, 0, level, 135)
	f.across(Thick, 135, 185, level-5, low)
	f.upright(Thick, low, level, 150, 167)
	f.upright(Thin, low, level-5, 140, 145)
	f.centred(135, level-5, 150, level, Small, letterCaption)
	height := min(Large, level-5-low-2)
	f.centred(140, low, 145, level-5, min(height, 3), lang.Plain(letter))
	for i, edges := range [...][2]float64{{150, 167}, {167, 185}} {
		f.centred(edges[0], level-5, edges[1], level, Small, cells[i][0])
		f.centred(edges[0], low, edges[1], level-5, height, cells[i][1])
	}
}

// turnedDesignation hangs from the origin, to be read when the sheet is upside down.
func turnedDesignation(designation string) Marks {
	var f form
	f.Stroke(Thick, plane.Rect(Point{}, pt(70, 14)))
	f.centred(0, 0, 70, 14, Large, lang.Plain(designation))
	return f.Turned(pt(70, 0), 180)
}

// bindingStrip is the archive's cells in the left margin.
func bindingStrip(l lang.Lang) Marks {
	f, signed, x := form{lang: l}, lang.T("Підп. і дата", "Sign. and date"), 0.0
	for i, name := range [...]lang.Text{lang.T("Інв. № ориг.", "Orig. No."), signed, lang.T("Зам. інв. №", "Replaces No."), lang.T("Інв. № дубл.", "Copy No."), signed} {
		width := [...]float64{25, 35, 25, 25, 35}[i]
		f.upright(Thick, 0, 12, x, x+width)
		f.centred(x, 7, x+width, 12, Small, name)
		x += width
	}
	f.across(Thick, 0, x, 7, 12)
	return f.Turned(pt(20, 5), 90)
}

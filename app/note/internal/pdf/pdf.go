// Package pdf writes a note as PDF. Blocks become strips, which flow onto
// pages, which a canvas paints.
package pdf

import (
	"fmt"
	"strings"

	"pryvid/app/internal/pdffile"
	"pryvid/app/note/internal/doc"
	"pryvid/app/note/internal/typeset"
)

type writer struct {
	*pdffile.File
	*layout
	note      *doc.Document
	canvas    canvas
	firstPage pdffile.Ref
}

// Write sets a note. It tells progress, unless nil, the share that is done after each page.
func Write(d *doc.Document, fonts *typeset.Fonts, progress func(done float64)) []byte {
	w := writer{File: pdffile.New(), layout: layOut(d, fonts), note: d, canvas: canvas{fonts: fonts}}
	tree := w.Reserve(1)
	w.firstPage = w.Reserve(len(w.pages))
	var kids strings.Builder
	var background pdffile.Ref
	var block []doc.Cell
	for index := range w.pages {
		if index == 0 || index == w.contents || index == w.contents+1 {
			block = w.titleBlock(index)
			background = w.background(block)
		}
		content := w.content(index, block)
		page := w.Define(w.firstPage+pdffile.Ref(index), fmt.Sprintf("/Type/Page/Parent %v/Contents[%v %v]%s", tree, background, content, w.links(index)))
		kids.WriteString(page.String() + " ")
		if progress != nil {
			progress(float64(index+1) / float64(len(w.pages)))
		}
	}
	w.Define(tree, fmt.Sprintf("/Type/Pages/Count %d/Kids[%s]/MediaBox[0 0 %.3f %.3f]/Resources<</Font<<%s>>>>",
		len(w.pages), kids.String(), doc.Width*doc.PointsPerMM, doc.Height*doc.PointsPerMM, w.usedFonts()))
	return w.Finish(tree, w.bookmarks(), pdffile.About{Title: d.Name, Author: d.Author, Lang: d.Lang})
}

func (w *writer) titleBlock(index int) []doc.Cell {
	switch {
	case !w.style.Framed || index < w.contents:
		return nil
	case index == w.contents:
		return w.note.Form2()
	}
	return w.note.Form2a()
}

// background is the stream that starts each page with this title block.
func (w *writer) background(block []doc.Cell) pdffile.Ref {
	w.canvas.op(pageUnits)
	if w.style.Framed {
		w.canvas.frame(w.note, block)
	}
	return w.Stream("", w.canvas.take())
}

func (w *writer) content(index int, block []doc.Cell) pdffile.Ref {
	c := &w.canvas
	for _, p := range w.pages[index] {
		top := doc.Height - p.top
		for _, it := range p.items {
			c.line(it.line, it.x, top-it.drop)
		}
		if p.picture != nil {
			c.picture(p.picture, w.note.Lang, w.style.Left+w.style.TextWidth()/2, top-p.height, p.height)
		}
	}
	c.fields(block, index+1, len(w.pages))
	if !w.style.Framed && index >= w.contents {
		c.pageNumber(w.style, index+1)
	}
	return w.Stream("", c.take())
}

func (w *writer) usedFonts() (entries string) {
	for face, shown := range w.canvas.shown {
		if shown != nil {
			entries += faceNames[face] + w.Font(descriptors[face], &w.canvas.fonts[face], shown).String()
		}
	}
	return entries
}

// points gives the height in points of what is this far below the sheet's top.
func points(top float64) int { return int((doc.Height - top) * doc.PointsPerMM) }

func (w *writer) destination(h target) string {
	return fmt.Sprintf("/Dest[%v/XYZ null %d null]", w.firstPage+pdffile.Ref(h.page), points(h.top-5))
}

// links makes the entries of the contents on a page lead to their headings.
func (w *writer) links(index int) string {
	var links strings.Builder
	for _, p := range w.pages[index] {
		if p.link > 0 {
			link := w.Dictionary(fmt.Sprintf("/Type/Annot/Subtype/Link/Border[0 0 0]/Rect[%.1f %d %.1f %d]%s", w.style.Left*doc.PointsPerMM,
				points(p.top+p.height), (doc.Width-w.style.Right)*doc.PointsPerMM, points(p.top), w.destination(w.headings[p.link-1])))
			links.WriteString(link.String() + " ")
		}
	}
	if links.Len() == 0 {
		return ""
	}
	return "/Annots[" + links.String() + "]"
}

func (w *writer) bookmarks() (all []pdffile.Bookmark) {
	for _, h := range w.headings {
		all = append(all, pdffile.Bookmark{Title: doc.Plain(numbered(h.Heading)), Destination: w.destination(h), Inner: h.Level != 1})
	}
	return all
}

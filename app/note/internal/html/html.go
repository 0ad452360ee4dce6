// Package html writes a note as one file that needs no other.
package html

import (
	_ "embed"
	"encoding/base64"
	"slices"
	"strconv"
	"strings"

	"pryvid/app/figure"
	"pryvid/app/internal/markup"
	"pryvid/app/note/internal/doc"
	"pryvid/catalogs/lang"
	"pryvid/web/css"
)

//go:embed note.css
var stylesheet string

var el = markup.El

// Write sets the note. On a screen it is one long sheet; the browser breaks it into pages to print.
func Write(d *doc.Document, mathFont []byte) []byte {
	w := writer{d}
	class := "plain"
	if d.Page.Framed {
		class = "framed"
	}
	contents := el("nav", "sheet", el("h1", "unnumbered", markup.Text(d.ContentsTitle)), w.contents())
	body := el("main", "sheet", w.blocks(d.Body)...)
	var frame *markup.Node
	if d.Page.Framed {
		contents.Add(w.stamp("heading-stamp", d.Form2()))
		frame = el("div", "frame", w.stamp("next-stamp", d.Form2a()))
	}
	head := el("head", "", el("meta", "").Set("charset", "utf-8"),
		el("meta", "").Set("name", "viewport").Set("content", "width=device-width, initial-scale=1"),
		el("meta", "").Set("http-equiv", "Content-Security-Policy").Set("content", "default-src 'none'; style-src 'unsafe-inline'; font-src data:"),
		el("title", "", markup.Text(d.Name)), el("style", "", markup.Trusted(w.style(mathFont))))
	page := el("html", "", head, el("body", class, w.titlePage(), el("section", "sheet", w.blocks(d.Assignment)...), contents, body, frame))
	return []byte("<!doctype html>\n" + page.Set("lang", d.Lang.Code()).HTML() + "\n")
}

type writer struct{ *doc.Document }

func mm(v float64) string { return lang.Typed(lang.Round(v, 4), lang.EN) + "mm" }

func (w writer) style(mathFont []byte) string {
	p := w.Page
	margins := mm(p.Top) + " " + mm(p.Right) + " " + mm(p.Bottom) + " " + mm(p.Left)
	number := `@top-right { content: counter(page); font: 12pt "Times New Roman", serif; }`
	if p.Framed {
		margins = "0 0 4mm"
		number = `@bottom-right { content: counter(page); width: 10mm; height: 8mm; margin: -9mm 5mm 5mm 0; text-align: center; font: italic 12pt "Times New Roman", serif; }`
	}
	return `@font-face { font-family: "Pryvid Math"; src: url(data:font/woff2;base64,` + base64.StdEncoding.EncodeToString(mathFont) + "); }\n" +
		"@page { size: A4; margin: " + margins + "; " + number + " }\n" +
		":root { --size: " + lang.Typed(p.FontSize, lang.EN) + "pt; --spacing: " + lang.Typed(1.15*p.Spacing, lang.EN) + "; --indent: " + mm(p.Indent) +
		"; --top: " + mm(p.Top) + "; --right: " + mm(p.Right) + "; --bottom: " + mm(p.Bottom) + "; --left: " + mm(p.Left) + "; }\n" + stylesheet + css.NoMathML
}

// spans is a doc.Text as a phrase.
type spans doc.Text

func (s spans) Spans(lang.Lang) []lang.Span { return s }

func (w writer) text(t doc.Text) *markup.Node { return markup.Phrase(spans(t), w.Lang) }

func (w writer) titlePage() *markup.Node {
	group := func(lines []doc.TitleLine) *markup.Node {
		box := el("div", "")
		for _, line := range lines {
			box.Add(el("p", "", markup.Text(line.Text)).SetIf(line.Large, "class", "large"))
		}
		return box
	}
	signatures := el("div", "signatures")
	for _, line := range w.Title.Signatures {
		signatures.Add(el("p", "", markup.Text(line+"\u00a0")))
	}
	return el("header", "sheet title", group(w.Title.Top), group(w.Title.Middle), signatures, group(w.Title.Foot))
}

func anchor(h doc.Heading) string {
	if h.Number == "" {
		return strings.ToLower(strings.Fields(doc.Plain(h.Text))[0])
	}
	return "section-" + strings.ReplaceAll(h.Number, " ", "-")
}

func (w writer) heading(h doc.Heading) []*markup.Node {
	return []*markup.Node{markup.Text(strings.TrimLeft(h.Number+" ", " ")), w.text(h.Text)}
}

func (w writer) contents() *markup.Node {
	list := el("ul", "")
	for _, block := range w.Body {
		if h, ok := block.(doc.Heading); ok && w.Lists(h) {
			list.Add(el("li", "level"+strconv.Itoa(h.Level), el("a", "", w.heading(h)...).Set("href", "#"+anchor(h))))
		}
	}
	return list
}

func (w writer) blocks(blocks []doc.Block) []*markup.Node {
	var nodes []*markup.Node
	for _, block := range blocks {
		nodes = append(nodes, w.block(block), markup.Text("\n"))
	}
	return nodes
}

func (w writer) block(block doc.Block) *markup.Node {
	switch b := block.(type) {
	case doc.Heading:
		if b.Appendix {
			return el("h1", "unnumbered", markup.Text(b.Number), el("span", "subject", w.text(b.Text))).Set("id", anchor(b))
		}
		return el("h"+strconv.Itoa(b.Level), "", w.heading(b)...).Set("id", anchor(b)).SetIf(b.Number == "", "class", "unnumbered")
	case doc.Paragraph:
		class := [...]string{doc.Body: "", doc.Legend: "legend", doc.Item: "item", doc.Failure: "failure"}[b.Style]
		if b.Leads {
			class += " leads"
		}
		return el("p", strings.TrimSpace(class), w.text(b.Text))
	case doc.Formula:
		return el("div", "formula", el("div", "math", markup.Math(b.Math)), el("span", "", markup.Text(b.Number)))
	case doc.Table:
		return w.table(b)
	case doc.Figure:
		width, _ := w.Page.FigureSize(b, w.Lang)
		picture := el("div", "", markup.Trusted(figure.SVG(b.Drawing, w.Lang, doc.Plain(b.Caption)))).Set("style", "width:"+mm(width))
		return el("figure", "", picture, el("figcaption", "", w.text(b.Caption)))
	}
	return nil
}

func (w writer) table(t doc.Table) *markup.Node {
	row := func(tag string, cells []doc.Text) *markup.Node {
		line := el("tr", "")
		for i, cell := range cells {
			line.Add(el(tag, "", w.text(cell)).SetIf(i > 0 && i == t.Chosen, "class", "chosen").SetIf(tag == "td" && i == t.Flush, "class", "flush").
				SetIf(t.Spans(cells), "colspan", strconv.Itoa(len(t.Head))))
		}
		return line
	}
	body := el("tbody", "")
	for _, cells := range t.Rows {
		body.Add(row("td", cells))
	}
	return el("div", "table", el("table", "", el("caption", "", w.text(t.Caption)), el("thead", "", row("th", t.Head)), body))
}

// stamp sets a title block's cells by their shares of its size, so that it shrinks with a narrow screen.
func (w writer) stamp(class string, cells []doc.Cell) *markup.Node {
	height := slices.MaxFunc(cells, func(a, b doc.Cell) int { return int(a.Y + a.H - b.Y - b.H) })
	share := func(v, whole float64) string { return lang.Typed(lang.Round(100*v/whole, 5), lang.EN) }
	box := el("div", "stamp "+class)
	for _, c := range cells {
		style := "left:" + share(c.X, doc.FrameWidth) + "%;width:" + share(c.W, doc.FrameWidth) + "%;bottom:" + share(c.Y, height.Y+height.H) +
			"%;height:" + share(c.H, height.Y+height.H) + "%;font-size:" + share(fitted(c), doc.FrameWidth) + "cqw"
		cell := el("div", "").Set("style", style).SetIf(c.Left, "class", "left")
		for _, line := range c.Lines {
			cell.Add(el("span", "", markup.Text(line)))
		}
		box.Add(cell)
	}
	return box
}

// fitted shrinks a cell's lettering until its text should fit, at half an em a letter.
func fitted(c doc.Cell) float64 {
	size := c.Size
	for ; size > 1; size *= 0.95 {
		rows := 0
		for _, line := range c.Lines {
			rows += 1 + int(float64(len([]rune(line)))*size*0.52/c.W)
		}
		if float64(rows)*size*1.1 <= c.H {
			break
		}
	}
	return size
}

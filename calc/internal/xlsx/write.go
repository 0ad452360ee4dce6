package xlsx

import (
	"archive/zip"
	"bufio"
	"bytes"
	"fmt"
	"iter"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"pryvid/catalogs/lang"
)

// Value is a cell to be written. Text is never taken for a formula, a number or a date.
type Value struct {
	Text     string
	Number   float64
	IsNumber bool
	// Alarm sets text in red.
	Alarm bool
}

// Table is a sheet whose header stays in view.
type Table struct {
	Name string
	Head [][]lang.Span
	// Rows is run through twice, and may use one slice for all.
	Rows iter.Seq[[]Value]
	// Frozen counts the columns that stay in view too.
	Frozen int
}

// The styles, by their places in styles.xml. One for each count of decimals follows.
const (
	generalStyle = iota
	headStyle
	textStyle
	alarmStyle
	decimalStyles
	mostDecimals = 9
)

const (
	prologue     = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"
	mainSpace    = `xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"`
	officeLinks  = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	packageSpace = `xmlns="http://schemas.openxmlformats.org/package/2006/`
	typePrefix   = "application/vnd.openxmlformats-officedocument.spreadsheetml."
	face         = `<sz val="11"/><name val="Calibri"/>`
)

// Write gives the workbook. The same table gives the same bytes.
func (t Table) Write() []byte {
	// A bytes.Buffer takes all, so nothing here can fail.
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	add := func(name string, write func(*bufio.Writer)) {
		const firstDay = 1<<5 | 1
		entry, _ := archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, ModifiedDate: firstDay}) //nolint:staticcheck // Modified would add a field to each entry.
		out := bufio.NewWriter(entry)
		put(out, prologue)
		write(out)
		_ = out.Flush()
	}
	shared := sharedStrings{places: map[string]int{}}
	add("[Content_Types].xml", writeTypes)
	add("_rels/.rels", linksTo(link{"officeDocument", "xl/workbook.xml"}))
	add("xl/workbook.xml", t.writeBook)
	add("xl/_rels/workbook.xml.rels", linksTo(bookLinks...))
	add("xl/worksheets/sheet1.xml", func(out *bufio.Writer) { t.writeSheet(out, &shared) })
	add("xl/styles.xml", writeStyles)
	add("xl/sharedStrings.xml", func(out *bufio.Writer) { put(out, "<sst ", mainSpace, ">", shared.items.String(), "</sst>") })
	_ = archive.Close()
	return file.Bytes()
}

func put(out *bufio.Writer, texts ...string) {
	for _, text := range texts {
		_, _ = out.WriteString(text)
	}
}

var bookLinks = []link{{"worksheet", "worksheets/sheet1.xml"}, {"styles", "styles.xml"}, {"sharedStrings", "sharedStrings.xml"}}

func writeTypes(out *bufio.Writer) {
	put(out, "<Types ", packageSpace, `content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>`,
		`<Default Extension="xml" ContentType="application/xml"/>`)
	for _, l := range append([]link{{"sheet.main", "workbook.xml"}}, bookLinks...) {
		put(out, `<Override PartName="/xl/`, l.part, `" ContentType="`, typePrefix, l.kind, `+xml"/>`)
	}
	put(out, "</Types>")
}

func linksTo(links ...link) func(*bufio.Writer) {
	return func(out *bufio.Writer) {
		put(out, "<Relationships ", packageSpace, `relationships">`)
		for i, l := range links {
			put(out, `<Relationship Id="rId`, strconv.Itoa(i+1), `" Type="`, officeLinks, "/", l.kind, `" Target="`, l.part, `"/>`)
		}
		put(out, "</Relationships>")
	}
}

func (t Table) writeBook(out *bufio.Writer) {
	put(out, "<workbook ", mainSpace, ` xmlns:r="`, officeLinks, `"><bookViews><workbookView/></bookViews>`,
		`<sheets><sheet name="`, escape(t.Name), `" sheetId="1" r:id="rId1"/></sheets></workbook>`)
}

func writeStyles(out *bufio.Writer) {
	const firstOwnFormat = 164
	var formats, styles string
	for decimals := range mostDecimals + 1 {
		formats += fmt.Sprintf(`<numFmt numFmtId="%d" formatCode="%.*f"/>`, firstOwnFormat+decimals, decimals, 0.0)
		styles += fmt.Sprintf(`<xf numFmtId="%d" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>`, firstOwnFormat+decimals)
	}
	// The text format and the quote prefix keep "=1+1" text even when its cell is edited.
	const asText = `<xf numFmtId="49" xfId="0" quotePrefix="1" applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1" `
	const indented = `<alignment horizontal="left" indent="1"/></xf>`
	put(out, "<styleSheet ", mainSpace, `><numFmts count="`, strconv.Itoa(mostDecimals+1), `">`, formats, "</numFmts>",
		`<fonts count="3"><font>`, face, "</font><font><b/>", face, `</font><font><b/><sz val="11"/><color rgb="FFB3261E"/><name val="Calibri"/></font></fonts>`,
		`<fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>`,
		`<fill><patternFill patternType="solid"><fgColor rgb="FFE8EDF4"/></patternFill></fill></fills>`,
		`<borders count="2"><border><left/><right/><top/><bottom/><diagonal/></border>`,
		`<border><left/><right style="thin"><color rgb="FFB8C0CC"/></right><top/><bottom style="thin"/><diagonal/></border></borders>`,
		`<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>`,
		`<cellXfs count="`, strconv.Itoa(decimalStyles+mostDecimals+1), `"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>`,
		asText, `fontId="1" fillId="2" borderId="1"><alignment horizontal="center" vertical="center" wrapText="1"/></xf>`,
		asText, `fontId="0" fillId="0" borderId="0">`, indented, asText, `fontId="2" fillId="0" borderId="0">`, indented, styles, "</cellXfs>",
		`<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`)
}

func (t Table) writeSheet(out *bufio.Writer, shared *sharedStrings) {
	const lineHeight = 15
	widths, headLines := t.measure()
	pane := `activePane="bottomLeft"`
	if t.Frozen > 0 {
		pane = `activePane="bottomRight" xSplit="` + strconv.Itoa(t.Frozen) + `"`
	}
	put(out, "<worksheet ", mainSpace, `><sheetViews><sheetView tabSelected="1" workbookViewId="0"><pane `, pane,
		` ySplit="1" topLeftCell="`, Place{2, t.Frozen + 1}.String(), `" state="frozen"/></sheetView></sheetViews><cols>`)
	for i, width := range widths {
		put(out, fmt.Sprintf(`<col min="%d" max="%[1]d" width="%d" customWidth="1"/>`, i+1, width))
	}
	put(out, `</cols><sheetData><row r="1" ht="`, strconv.Itoa(lineHeight*headLines+lineHeight/2), `" customHeight="1">`)
	cell := func(at Place, style int, kind, value string) {
		put(out, `<c r="`, at.String(), `" s="`, strconv.Itoa(style), `"`, kind, "><v>", value, "</v></c>")
	}
	const isShared = ` t="s"`
	for i, spans := range t.Head {
		cell(Place{1, i + 1}, headStyle, isShared, shared.place(runs(spans)))
	}
	row := 1
	for values := range t.Rows {
		row++
		put(out, `</row><row r="`, strconv.Itoa(row), `">`)
		for i, v := range values {
			switch at := (Place{row, i + 1}); {
			case v.IsNumber:
				cell(at, numberStyle(v.Number), "", figure(v.Number))
			case v.Alarm:
				cell(at, alarmStyle, isShared, shared.place(plain(v.Text)))
			case v.Text != "":
				cell(at, textStyle, isShared, shared.place(plain(v.Text)))
			}
		}
	}
	put(out, "</row></sheetData></worksheet>")
}

// numberStyle shows a short number whole, and any other to the figures of the screen.
func numberStyle(v float64) int {
	const short = 7
	text := figure(math.Abs(v))
	if !strings.Contains(text, ".") || len(strings.TrimLeft(text, "0.")) <= short {
		return generalStyle
	}
	if decimals := lang.Digits - 1 - int(math.Floor(math.Log10(math.Abs(v)))); decimals <= mostDecimals {
		return decimalStyles + max(decimals, 0)
	}
	return generalStyle
}

// measure gives the columns' widths in letters, and the lines that the tallest heading takes.
func (t Table) measure() (widths []int, headLines int) {
	const padding, widest, usualLines, mostLines = 3, 70, 4, 10
	widths = make([]int, len(t.Head))
	for values := range t.Rows {
		for i, v := range values {
			if v.IsNumber {
				v.Text = figure(lang.Round(v.Number, lang.Digits+2))
			}
			widths[i] = max(widths[i], utf8.RuneCountInString(v.Text))
		}
	}
	for i, spans := range t.Head {
		var heading strings.Builder
		for _, span := range spans {
			heading.WriteString(span.Text + span.Sub)
		}
		words := strings.Split(strings.ReplaceAll(heading.String(), "\n", " "), " ")
		for _, word := range words {
			widths[i] = max(widths[i], utf8.RuneCountInString(word))
		}
		widths[i] = min(widths[i], widest)
		for widths[i] < widest && lines(words, widths[i]) > usualLines {
			widths[i]++
		}
		headLines = min(max(headLines, lines(words, widths[i])), mostLines)
		// Bold Cyrillic is wider than the digits by which a width is counted.
		widths[i] += padding + widths[i]/8
	}
	return widths, headLines
}

func lines(words []string, width int) (count int) {
	left := -1
	for _, word := range words {
		letters := utf8.RuneCountInString(word)
		if letters > left {
			count, left = count+1, width
		}
		left -= letters + 1
	}
	return count
}

// sharedStrings holds each text once. Some viewers on phones show no other kind of string.
type sharedStrings struct {
	items  strings.Builder
	places map[string]int
}

func (s *sharedStrings) place(content string) string {
	at, known := s.places[content]
	if !known {
		at = len(s.places)
		s.places[content] = at
		s.items.WriteString("<si>" + content + "</si>")
	}
	return strconv.Itoa(at)
}

func plain(text string) string { return `<t xml:space="preserve">` + escape(text) + "</t>" }

// runs sets a heading's indices low.
func runs(spans []lang.Span) string {
	run := func(text, alignment string) string {
		if text == "" {
			return ""
		}
		return `<r><rPr><b/>` + alignment + `<sz val="11"/><rFont val="Calibri"/></rPr>` + plain(text) + "</r>"
	}
	var done, level string
	for _, span := range spans {
		if level += span.Text; span.Sub != "" {
			done, level = done+run(level, "")+run(span.Sub, `<vertAlign val="subscript"/>`), ""
		}
	}
	if done == "" {
		return plain(level)
	}
	return done + run(level, "")
}

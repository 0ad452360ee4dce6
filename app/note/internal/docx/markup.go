package docx

import (
	"bytes"
	"math"
	"strconv"
	"strings"

	"pryvid/app/note/internal/doc"
	"pryvid/calc/formula"
)

const (
	declaration = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"
	schemas     = "http://schemas.openxmlformats.org/"
	picturesURI = schemas + "drawingml/2006/picture"
	namespaces  = ` xmlns:w="` + schemas + `wordprocessingml/2006/main" xmlns:m="` + schemas + `officeDocument/2006/math"` +
		` xmlns:r="` + schemas + `officeDocument/2006/relationships" xmlns:wp="` + schemas + `drawingml/2006/wordprocessingDrawing"` +
		` xmlns:a="` + schemas + `drawingml/2006/main" xmlns:pic="` + picturesURI + `"`
)

// Properties of runs and paragraphs. Where several are joined, it is in the schema's order.
const (
	bold        = `<w:b/>`
	italic      = `<w:i/>`
	noProof     = `<w:noProof/>`
	subscript   = `<w:vertAlign w:val="subscript"/>`
	superscript = `<w:vertAlign w:val="superscript"/>`
	keepNext    = `<w:keepNext/>`
	newPage     = `<w:pageBreakBefore/>`
	flushLeft   = `<w:jc w:val="left"/>`
	centred     = `<w:jc w:val="center"/>`
	flushRight  = `<w:jc w:val="right"/>`
)

func whole(v float64) string     { return strconv.Itoa(int(math.Round(v))) }
func twips(mm float64) string    { return whole(mm * doc.PointsPerMM * 20) }
func emu(mm float64) string      { return whole(mm * 36000) }
func fontSize(pt float64) string { return `<w:sz w:val="` + whole(2*pt) + `"/>` }

func when(condition bool, xml string) string {
	if condition {
		return xml
	}
	return ""
}

// markup is XML being written.
type markup struct{ bytes.Buffer }

// newPart starts a part with this root.
func newPart(root string) *markup {
	m := new(markup)
	m.put(declaration, "<", root, namespaces, ">")
	return m
}

func (m *markup) put(xml ...string) {
	for _, piece := range xml {
		m.WriteString(piece)
	}
}

// escape writes text for an element or an attribute, without the characters that XML forbids.
func (m *markup) escape(text string) {
	for _, c := range text {
		switch {
		case c == '<':
			m.WriteString("&lt;")
		case c == '>':
			m.WriteString("&gt;")
		case c == '&':
			m.WriteString("&amp;")
		case c == '"':
			m.WriteString("&quot;")
		case c < ' ' || c == 0xFFFE || c == 0xFFFF:
			m.WriteByte(' ')
		default:
			m.WriteRune(c)
		}
	}
}

// open starts a paragraph.
func (m *markup) open(style string, properties ...string) {
	m.put(`<w:p><w:pPr><w:pStyle w:val="`, style, `"/>`)
	m.put(properties...)
	m.put(`</w:pPr>`)
}

func (m *markup) paragraph(style string, text doc.Text, properties ...string) {
	m.open(style, properties...)
	m.text(text, look{})
	m.put(`</w:p>`)
}

func plain(text string) doc.Text { return doc.Text{{Text: text}} }

func (m *markup) startRun(properties string) {
	m.put(`<w:r>`)
	if properties != "" {
		m.put(`<w:rPr>`, properties, `</w:rPr>`)
	}
}

func (m *markup) run(text, properties string) {
	if text != "" {
		m.startRun(properties)
		m.put(`<w:t xml:space="preserve">`)
		m.escape(text)
		m.put(`</w:t></w:r>`)
	}
}

// look is how a text departs from its style. Each part is a property or "".
type look struct{ weight, size string }

func (m *markup) text(text doc.Text, l look) {
	for _, span := range text {
		if span.Symbol {
			for _, run := range (formula.Box{Text: span.Text}).Runs() {
				m.run(run.Text, l.weight+when(run.Italic, italic)+noProof+l.size)
			}
		} else {
			m.prose(span.Text, l)
		}
		if span.Sub != "" {
			m.run(doc.Unbroken(span.Sub), l.weight+noProof+l.size+subscript)
		}
	}
}

// lowered gives the usual form of a raised digit or minus, or 0.
func lowered(c rune) rune {
	switch {
	case c == '¹':
		return '1'
	case c == '²' || c == '³':
		return c - '²' + '2'
	case c == '⁰' || c >= '⁴' && c <= '⁹':
		return c - '⁰' + '0'
	case c == '⁻':
		return '−'
	}
	return 0
}

// prose makes superscripts of raised digits, most of which older Times fonts lack.
func (m *markup) prose(text string, l look) {
	raised := func(c rune) bool { return lowered(c) != 0 }
	for {
		at := strings.IndexFunc(text, raised)
		if at < 0 {
			m.run(text, l.weight+l.size)
			return
		}
		rest := strings.TrimLeftFunc(text[at:], raised)
		m.run(text[:at], l.weight+l.size)
		m.run(strings.Map(lowered, text[at:len(text)-len(rest)]), l.weight+l.size+superscript)
		text = rest
	}
}

func (m *markup) fieldMark(kind, properties string) {
	m.startRun(properties)
	m.put(`<w:fldChar w:fldCharType="`, kind, `"/></w:r>`)
}

func (m *markup) startField(code, properties string) {
	m.fieldMark("begin", properties)
	m.startRun(properties)
	m.put(`<w:instrText xml:space="preserve"> `, code, ` </w:instrText></w:r>`)
	m.fieldMark("separate", properties)
}

func (m *markup) field(code string, value int, properties string) {
	m.startField(code, properties)
	m.run(strconv.Itoa(value), properties)
	m.fieldMark("end", properties)
}

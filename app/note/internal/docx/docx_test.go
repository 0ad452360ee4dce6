package docx_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/app/note/internal/doc"
	"pryvid/app/note/internal/docx"
	"pryvid/app/note/internal/notetest"
	"pryvid/app/note/internal/pdf"
	"pryvid/calc/formula"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// noteOf takes the note's settings as JSON, or "".
func noteOf(t testing.TB, kind string, example int, given string, l lang.Lang) *doc.Document {
	t.Helper()
	m := project.Method(kind)
	return notetest.Compose(t, m, sheet.Example{Inputs: m.Examples[example].Inputs}, given, l)
}

func write(t testing.TB, d *doc.Document) []byte {
	t.Helper()
	loaded := notetest.Fonts(t)
	return docx.Write(d, loaded, pdf.Paginate(d, loaded), func(float64) {})
}

func styled(part *element, styles ...string) []*element {
	return slices.DeleteFunc(part.all("w:p"), func(p *element) bool { return !slices.Contains(styles, p.values("w:pStyle", "w:val")[0]) })
}

func TestNamesComeOutAsTyped(t *testing.T) {
	const name = `<b>"Д'Артаньян" & Ко`
	quoted := strconv.Quote(name)
	p := unpack(t, write(t, noteOf(t, "worm", 0, `"student":`+quoted+`,"topic":`+quoted, lang.UK)))
	assert.Equal(t, name, p["docProps/core.xml"].text("dc:title"))
	assert.Equal(t, name, p["docProps/core.xml"].text("dc:creator"))
	assert.Equal(t, name, styled(p[mainPart], "Title")[0].text("w:t"))
	form2 := p.related(p[mainPart].values("w:footerReference", "r:id")[2])
	assert.Equal(t, 2, strings.Count(form2.text("w:t"), name))
}

func TestAnyTextKeepsThePackageSound(t *testing.T) {
	d, s := noteOf(t, "key", 0, "", lang.UK), readSchema(t)
	for seed := range 20 {
		text := rapid.String().Example(seed) + "\x00\uffff\xff]]>"
		spans := doc.Text{{Text: text, Sub: text}}
		table := doc.Table{Caption: spans, Head: []doc.Text{spans, spans}, Rows: [][]doc.Text{{spans}}}
		d.Name, d.Stamp.Product, d.Stamp.Student = text, strings.Repeat(text, 20), text
		d.Body = []doc.Block{doc.Heading{Level: 1, Text: spans}, doc.Formula{Math: formula.Box{Kind: formula.Symbol, Text: text, Sub: text}}, table}
		unpack(t, write(t, d)).check(t, s)
	}
}

func TestAutomaticNumbersAndContentsMatchTheModel(t *testing.T) {
	d := noteOf(t, "engine", 0, "", lang.UK)
	body := unpack(t, write(t, d))[mainPart]
	var want, got, entries []string
	for _, block := range d.Body {
		if h, ok := block.(doc.Heading); ok {
			want = append(want, strings.TrimSpace(h.Number+" "+doc.Plain(h.Text)))
		}
	}
	var section, subsection int
	for _, p := range styled(body, "UnnumberedHeading", "Heading1", "Heading2") {
		var number string
		switch p.values("w:pStyle", "w:val")[0] {
		case "Heading1":
			section, subsection = section+1, 0
			number = strconv.Itoa(section) + " "
		case "Heading2":
			subsection++
			number = strconv.Itoa(section) + "." + strconv.Itoa(subsection) + " "
		}
		got = append(got, number+p.text("w:t"))
	}
	assert.Equal(t, want, got)
	for _, p := range styled(body, "TOC1", "TOC2") {
		entries = append(entries, p.text("w:t"))
		assert.Contains(t, p.text("w:instrText"), "PAGEREF "+p.values("w:hyperlink", "w:anchor")[0]+" ")
	}
	require.Len(t, entries, len(want))
	for i, entry := range pdf.Paginate(d, notetest.Fonts(t)).Contents {
		assert.Equal(t, want[i]+strconv.Itoa(entry.Page), entries[i])
	}
}

func TestPageNumbersStartAtTheContents(t *testing.T) {
	for style, want := range map[string][]string{"plain": {"default", "default PAGE"}, "framed": {"default", "default PAGE", "first PAGE NUMPAGES"}} {
		p := unpack(t, write(t, noteOf(t, "key", 0, `"style":"`+style+`"`, lang.UK)))
		var got []string
		for _, header := range p[mainPart].all(map[string]string{"plain": "w:headerReference", "framed": "w:footerReference"}[style]) {
			got = append(got, strings.Join(strings.Fields(header.attr("w:type")+p.related(header.attr("r:id")).text("w:instrText")), " "))
		}
		assert.Equal(t, want, got)
	}
}

func TestTitleBlocksAreTablesAtTheFootOfTheFrame(t *testing.T) {
	p := unpack(t, write(t, noteOf(t, "key", 0, `"margin_left":30`, lang.UK)))
	mm := func(twips ...string) (sum float64) {
		for _, text := range twips {
			n, err := strconv.Atoi(text)
			require.NoError(t, err)
			sum += float64(n) * 25.4 / 1440
		}
		return sum
	}
	for i, height := range []float64{15, 40} {
		footer := p.related(p[mainPart].values("w:footerReference", "r:id")[i+1])
		assert.InDelta(t, height, mm(footer.values("w:trHeight", "w:val")...), 0.1)
		assert.InDelta(t, 185, mm(footer.values("w:gridCol", "w:w")...), 0.1)
		assert.InDelta(t, 20-30, mm(footer.values("w:tblInd", "w:w")...), 0.1)
	}
	spacer := slices.IndexFunc(p["word/styles.xml"].Children, func(style *element) bool { return style.attr("w:styleId") == "Spacer" })
	under := p["word/styles.xml"].Children[spacer].values("w:spacing", "w:line")[0]
	assert.InDelta(t, 5, mm(p[mainPart].values("w:pgMar", "w:footer")[1], under), 0.05)
}

func TestPagesBreakWhereThePagingSays(t *testing.T) {
	d := noteOf(t, "key", 0, "", lang.UK)
	d.Body = nil
	for i := range 100 {
		d.Body = append(d.Body, doc.Paragraph{Style: doc.Failure, Text: doc.Text{{Text: strconv.Itoa(i)}}})
	}
	var first []string
	for _, p := range styled(unpack(t, write(t, d))[mainPart], "Failure") {
		if p.all("w:pageBreakBefore") != nil {
			first = append(first, p.text("w:t"))
		}
	}
	assert.Equal(t, []string{"0", "38", "76"}, first, "252 mm hold 38 lines of 6.53 mm")
}

func TestAnAppendixIsHeadedAndListed(t *testing.T) {
	d := noteOf(t, "key", 0, "", lang.UK)
	table := doc.Table{Head: []doc.Text{nil, nil, nil}, Rows: [][]doc.Text{{{{Text: "Деталі"}}}}}
	d.Body = []doc.Block{doc.Heading{Level: 1, Number: "Додаток А", Text: doc.Text{{Text: "Специфікація"}}, Appendix: true}, table}
	p := unpack(t, write(t, d))
	p.check(t, readSchema(t))
	assert.Equal(t, "Додаток А Специфікація", styled(p[mainPart], "UnnumberedHeading")[0].text("w:t"))
	assert.Equal(t, "Додаток А Специфікація4", styled(p[mainPart], "TOC1")[0].text("w:t"))
	assert.Contains(t, p[mainPart].values("w:gridSpan", "w:val"), "3")
}

// outline writes mathematics as name(children), with normal text in quotes.
func outline(e *element) string {
	if e.name() == "m:r" {
		if e.all("m:nor") != nil {
			return `"` + e.text("m:t") + `"`
		}
		return e.text("m:t")
	}
	var inner string
	for _, child := range e.Children {
		inner += outline(child)
	}
	return e.XMLName.Local + "(" + inner + ")"
}

func TestFormulasAreNativeEquations(t *testing.T) {
	of := func(kind formula.Kind, text string, parts ...formula.Box) formula.Box {
		return formula.Box{Kind: kind, Text: text, Parts: parts}
	}
	stress, x, number := formula.Box{Kind: formula.Symbol, Text: "[σ]", Sub: "зг"}, of(formula.Symbol, "x"), of(formula.Number, "2,5")
	d := noteOf(t, "key", 0, `"style":"plain"`, lang.UK)
	for want, math := range map[string]formula.Box{
		`sSub(e("["σ"]")sub("зг"))`:                      stress,
		`sSubSup(e("["σ"]")sub("зг")sup(x))`:             of(formula.Power, "", stress, x),
		`f(num(x)den(d(dPr(begChr()endChr())e("2,5"))))`: of(formula.Fraction, "", x, number),
		`rad(deg("3")e(x))`:                              of(formula.Root, "3", x),
		`rad(radPr(degHide())deg()e(x))`:                 of(formula.Root, "", x),
		`d(e(rad(deg("3")e(x))))`:                        of(formula.Brackets, "", of(formula.Root, "3", x)),
		`"tg""("x")"`:                                    formula.RowOf(of(formula.Word, "tg"), of(formula.Brackets, "", x)),
		`d(dPr(begChr()endChr())e(x))`:                   of(formula.Bars, "", x),
		`""=sSup(e(x)sup("2,5"))⋅"2,5"+""`:               formula.RowOf(formula.Op("="), of(formula.Power, "", x, number), formula.Op("·"), number, formula.Op("+")),
	} {
		d.Body = []doc.Block{doc.Formula{Math: math, Number: "(1.1)"}}
		tables := unpack(t, write(t, d))[mainPart].all("w:tbl")
		cells := tables[len(tables)-1].all("w:tc")
		assert.Equal(t, "oMath("+want+")", outline(cells[0].all("m:oMath")[0]))
		assert.Equal(t, "(1.1)", cells[1].text("w:t"))
	}
}

func TestTablesRepeatTheirHeadsAndFiguresAreDescribed(t *testing.T) {
	body := unpack(t, write(t, noteOf(t, "worm", 0, "", lang.UK)))[mainPart]
	ruled := slices.DeleteFunc(body.all("w:tbl"), func(table *element) bool { return table.all("w:tblStyle") == nil })
	require.NotEmpty(t, ruled)
	for _, table := range ruled {
		assert.Len(t, table.all("w:tblHeader"), 1)
		rows := table.all("w:tr")
		assert.Len(t, rows[0].all("w:tblHeader"), 1)
		for i, row := range rows {
			assert.Equal(t, i < len(rows)-1, row.all("w:keepNext") != nil, "a table that fits a page is kept whole")
		}
	}
	assert.Equal(t, styled(body, "Caption")[0].text("w:t"), body.all("wp:inline")[0].values("wp:docPr", "descr")[0])
}

func TestRaisedDigitsBecomeSuperscripts(t *testing.T) {
	d := noteOf(t, "key", 0, "", lang.UK)
	d.Body = []doc.Block{doc.Paragraph{Style: doc.Failure, Text: doc.Text{{Text: "10⁻¹²³⁰⁷ м"}}}}
	runs := styled(unpack(t, write(t, d))[mainPart], "Failure")[0].all("w:r")
	require.Len(t, runs, 3)
	assert.Equal(t, "−12307", runs[1].text("w:t"))
	assert.Equal(t, []string{"superscript"}, runs[1].values("w:vertAlign", "w:val"))
}

func TestTheSameNoteGivesTheSameBytes(t *testing.T) {
	d := noteOf(t, "worm", 0, "", lang.UK)
	var shares []float64
	assert.Equal(t, write(t, d), docx.Write(d, notetest.Fonts(t), pdf.Paginate(d, notetest.Fonts(t)), func(done float64) { shares = append(shares, done) }))
	assert.IsIncreasing(t, shares)
	assert.InDelta(t, 1, shares[len(shares)-1], 0)
}

func BenchmarkElevator(b *testing.B) {
	d, loaded := noteOf(b, "drive", 1, "", lang.UK), notetest.Fonts(b)
	b.ReportAllocs()
	for b.Loop() {
		docx.Write(d, loaded, pdf.Paginate(d, loaded), func(float64) {})
	}
}

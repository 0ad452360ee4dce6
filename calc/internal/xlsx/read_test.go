package xlsx_test

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/internal/xlsx"
	"pryvid/calc/internal/xlsx/xlsxtest"
)

const limit = 1 << 20

func firstGrid(file []byte) (xlsx.Grid, error) {
	book, err := xlsx.Open(file, limit)
	if err != nil {
		return xlsx.Grid{}, err
	}
	return book.Grid(book.Sheets[0])
}

func withSheet(b xlsxtest.Book, xml string) xlsxtest.Book {
	b.Sheets = []xlsxtest.Sheet{{Name: "1", XML: xml}}
	return b
}

func oneCell(t require.TestingT, b xlsxtest.Book, xml string) xlsx.Cell {
	grid, err := firstGrid(withSheet(b, "<sheetData><row>"+xml+"</row></sheetData>").File())
	require.NoError(t, err, xml)
	require.Len(t, grid.Cells, 1, xml)
	grid.Cells[0].Place = xlsx.Place{}
	return grid.Cells[0]
}

func formatted(code string) xlsxtest.Book {
	return xlsxtest.Book{Styles: `<numFmts><numFmt numFmtId="164" formatCode='` + code + `'/></numFmts>
		<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="164"/><xf numFmtId="16"/><xf numFmtId="10"/></cellXfs>`}
}

func TestEveryKindOfCell(t *testing.T) {
	b := formatted("General")
	b.Strings = `<si><t/></si><si><t xml:space="preserve">a_x000D_&amp;_x005F_x0041_</t><rPh><t>ruby</t></rPh></si>
		<si><r><rPr><rFont val="Symbol"/></rPr><t>w</t></r><r><rPr><vertAlign val="subscript"/></rPr><t>1</t></r><r><t>, с</t></r>
		<r><rPr><vertAlign val="superscript"/></rPr><t>-1</t></r></si>`
	for xml, want := range map[string]xlsx.Cell{
		`<c t="s"><v>1</v></c>`:                             {Text: "a\r&_x0041_"},
		`<c t="s"><v>0</v></c><c t="s"><v>2</v></c>`:        {Text: "ω₁, с⁻¹"},
		`<c t="inlineStr"><is><t>Ян</t></is></c><c/>`:       {Text: "Ян"},
		`<c t="str"><f>A2&amp;"b"</f><v>ab</v></c>`:         {Text: "ab"},
		`<c t="str"><f>""</f><v/></c><c t="b"><v>1</v></c>`: {Text: "true"},
		`<c><f>0.1+0.2</f><v>0.30000000000000004</v></c>`:   {Text: "0.3", Kind: xlsx.Number},
		`<c><v>9.9999999999999645E-2</v></c>`:               {Text: "0.1", Kind: xlsx.Number},
		`<c t="n"><v>6250.0</v></c>`:                        {Text: "6250", Kind: xlsx.Number},
		`<c><v>123456789012345</v></c>`:                     {Text: "123456789012345", Kind: xlsx.Number},
		`<x:c xmlns:x="y"><x:v>-2E7</x:v></x:c>`:            {Text: "-20000000", Kind: xlsx.Number},
		`<c s="2"><v>0.07</v></c>`:                          {Text: "7%", Kind: xlsx.Number},
		`<c s="1"><v>46143</v></c>`:                         {Text: "01.05.2026", Kind: xlsx.Date},
		`<c t="d"><v>2026-05-01T00:00:00</v></c>`:           {Text: "2026-05-01", Kind: xlsx.Date},
		`<c t="e"><f>1/0</f><v>#DIV/0!</v></c>`:             {Text: "#DIV/0!", Kind: xlsx.Error},
		`<c><v>NaN</v></c>`:                                 {Text: "NaN", Kind: xlsx.Error},
		`<c><f>A2*2</f><v></v></c>`:                         {Text: "=A2*2", Kind: xlsx.Unworked},
		`<c t="str"><f>A2*2</f></c>`:                        {Text: "=A2*2", Kind: xlsx.Unworked},
		`<c><f>A2*2</f><v>0</v></c>`:                        {Text: "0", Kind: xlsx.Number},
	} {
		assert.Equal(t, want, oneCell(t, b, xml), xml)
	}
	b.Settings = `<calcPr fullCalcOnLoad="1"/>`
	assert.Equal(t, xlsx.Unworked, oneCell(t, b, `<c><f>A2*2</f><v>0</v></c>`).Kind)
}

func TestAFormatMayChangeWhatANumberMeans(t *testing.T) {
	plain := xlsx.Cell{Text: "0.25", Kind: xlsx.Number}
	for code, want := range map[string]xlsx.Cell{
		`#,##0.00_ ;[Red]\-#,##0.00\ `: plain, `0.00E+00`: plain, `[Red][&lt;5]0.0`: plain, `# ?/?`: plain, `@`: plain,
		`0.0%`:          {Text: "25%", Kind: xlsx.Number},
		`0.0" кН"`:      {Text: "0.25", Kind: xlsx.Number, Suffix: "кН"},
		`General\ \m\m`: {Text: "0.25", Kind: xlsx.Number, Suffix: "mm"},
		`0"%"`:          {Text: "0.25", Kind: xlsx.Number, Suffix: "%"},
		`[$-422]d\.m;@`: {Text: "06:00", Kind: xlsx.Date},
		`[h]`:           {Text: "06:00", Kind: xlsx.Date},
	} {
		assert.Equal(t, want, oneCell(t, formatted(code), `<c><v>0.25</v></c>`), code)
	}
}

func TestDatesAreTheCalendars(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		b, days, epoch := formatted("dd.mm.yyyy"), rapid.IntRange(61, 100_000).Draw(t, "days"), time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
		if rapid.Bool().Draw(t, "1904") {
			b.Settings, epoch = `<workbookPr date1904="true"/>`, time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
		}
		assert.Equal(t, epoch.AddDate(0, 0, days).Format("02.01.2006"), oneCell(t, b, fmt.Sprintf("<c><v>%d</v></c>", days)).Text)
	})
}

func TestCellsKeepTheirPlaces(t *testing.T) {
	grid, err := firstGrid(withSheet(xlsxtest.Book{}, `<cols><col min="27" max="16384" hidden="1"/></cols><sheetData>
		<row r="3"><c r="C3"><v>1</v></c><c><v>2</v></c><c r="AA3"><v>3</v></c></row><row hidden="true"><c><v>4</v></c></row>
		<row r="9"/><row><c s="1"/><c><v>5</v></c></row></sheetData><mergeCells><mergeCell ref="B10:XFD11"/></mergeCells>`).File())
	require.NoError(t, err)
	var got []string
	for _, c := range grid.Cells {
		got = append(got, fmt.Sprint(c.Place, "=", c.Text, " ", c.Hidden))
	}
	assert.Equal(t, []string{"C3=1 false", "D3=2 false", "AA3=3 true", "A4=4 true", "B10=5 false"}, got)
	assert.Equal(t, "[{B10 XFD11}]", fmt.Sprint(grid.Merged))
}

func TestWhatCannotBeReadIsNamed(t *testing.T) {
	good := withSheet(xlsxtest.Book{}, xlsxtest.Data("F\n1"))
	changed := func(name, content string) []byte {
		parts := good.Parts()
		parts[name] = content
		return xlsxtest.Zip(parts)
	}
	// The sheet's entry in the zip's directory declares far less than it unpacks to.
	lying := changed("xl/sheet0.xml", "<a>"+strings.Repeat(" ", 2*limit)+"</a>")
	const sizeBeforeName = 22
	binary.LittleEndian.PutUint32(lying[bytes.LastIndex(lying, []byte("xl/sheet0.xml"))-sizeBeforeName:], 100)
	for name, c := range map[string]struct {
		file []byte
		want error
	}{
		"xls":              {[]byte("\xd0\xcf\x11\xe0W\x00o\x00r\x00k\x00"), xlsx.ErrBinary},
		"password":         {[]byte("\xd0\xcf\x11\xe0" + strings.ReplaceAll("EncryptedPackage", "", "\x00")), xlsx.ErrEncrypted},
		"ods":              {xlsxtest.Zip(map[string]string{"mimetype": "", "content.xml": ""}), xlsx.ErrOpenDocument},
		"any zip":          {xlsxtest.Zip(map[string]string{"a.csv": ""}), xlsx.ErrNoWorkbook},
		"no sheets":        {xlsxtest.Book{}.File(), xlsx.ErrNoWorkbook},
		"cut XML":          {changed("xl/sheet0.xml", "<worksheet><sheetData><row><c><v>1</v></c></row>"), xlsx.ErrDamaged},
		"empty part":       {changed("xl/sheet0.xml", ""), xlsx.ErrDamaged},
		"deep XML":         {changed("xl/sheet0.xml", strings.Repeat("<a>", 99)+strings.Repeat("</a>", 99)), xlsx.ErrDamaged},
		"no such string":   {changed("xl/sheet0.xml", `<row><c t="s"><v>7</v></c></row>`), xlsx.ErrDamaged},
		"no such cell":     {changed("xl/sheet0.xml", `<row><c r="AAAAAAAAAAAAAAAA1"><v>7</v></c></row>`), xlsx.ErrDamaged},
		"large in sum":     {withSheet(xlsxtest.Book{Strings: strings.Repeat(" ", limit/2)}, strings.Repeat(" ", limit/2)).File(), xlsx.ErrTooLarge},
		"a size that lies": {lying, xlsx.ErrDamaged},
	} {
		_, err := firstGrid(c.file)
		assert.ErrorIs(t, err, c.want, name)
	}
	whole := good.File()
	for cut := range whole {
		_, err := firstGrid(whole[:cut])
		require.ErrorIs(t, err, xlsx.ErrDamaged, cut)
	}
}

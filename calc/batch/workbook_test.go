package batch_test

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/batch"
	"pryvid/calc/internal/xlsx"
	"pryvid/calc/internal/xlsx/xlsxtest"
	"pryvid/calc/project"
	"pryvid/catalogs/lang"
)

func workbook(xml string, merged ...string) string {
	for _, area := range merged {
		xml += `<mergeCell ref="` + area + `"/>`
	}
	return string(xlsxtest.Book{Sheets: []xlsxtest.Sheet{{Name: "1", XML: xml}}}.File())
}

// Both files are one workbook: as XlsxWriter, which follows Excel's markup, wrote it, and as LibreOffice 7.4 saved that.
// Its sheets are a legend, a guide's table with merged cells, a table that runs down, and a hidden draft.
func TestAWorkbookAsSpreadsheetsWriteIt(t *testing.T) {
	for _, name := range []string{"xlsxwriter", "libreoffice"} {
		file, err := os.ReadFile("testdata/" + name + ".xlsx")
		require.NoError(t, err)
		_, faults := batch.Read(drive, file)
		assert.Equal(t, []string{"Завдання 1", "Заочники"}, batch.Choices(faults))

		table, faults := batch.ReadSheet(drive, file, "Завдання 1")
		require.Empty(t, faults)
		assert.Empty(t, warnings(table))
		rows := answersOf(t, table)
		for id, want := range map[string]string{
			"variant": "1 2 3 4 5", "F": "3200 3300 2500 3000 3000", "V": "0.9 1.1 0.8 01.02.2026 #DIV/0!", "D": "300 300 350 350 350",
			"L_h": "12000 12000 12000 12000 12000", "speed_tolerance": "3 4 5 4 4", "P_out": "2.88 3.63 2  ",
		} {
			assert.Equal(t, want, strings.Join(column(rows, id), " "), "%s: %s", name, id)
		}
		assert.Contains(t, rows[3]["error"], "cell G7: Excel has turned the entry into a date")
		assert.Contains(t, rows[4]["error"], "cell H7: the formula gives the error #DIV/0!")

		table, faults = batch.ReadSheet(drive, file, "Заочники")
		require.Empty(t, faults)
		rows = answersOf(t, table)
		assert.Equal(t, []string{"2", ""}, column(rows, "P_out"))
		assert.Contains(t, rows[1]["error"], "cell D4: “багато")
	}
}

func TestMergedCellsReadAsTheyLook(t *testing.T) {
	for name, file := range map[string]string{
		"a value over variants": workbook(xlsxtest.Data("№;F;V\n1;5000;1\n2;;1"), "B2:B3"),
		"a header of two rows":  workbook(xlsxtest.Data("Завдання\n№;Дані\n;F, кН;V\n1;5;1\n2;5;1"), "A1:C1", "A2:A3", "B2:C2"),
		"a note below":          workbook(xlsxtest.Data("№;F;V\n1;5000;1\n2;5000;1\nПримітка: у дві зміни"), "A4:C4"),
		"a tall header":         workbook(xlsxtest.Data("№;F, кН;V\n\n1;5;1\n2;5;1"), "A1:A2", "B1:B2", "C1:C2"),
		"wide columns":          workbook(xlsxtest.Data("№;F, кН;;V\n1;5;;1\n2;5;;1"), "B1:C1", "B2:C2", "B3:C3"),
		"a unit over two rows":  workbook(xlsxtest.Data("Варіант;;1;2\nt_зір;м;;\nD;;0.4;0.4\nF;кН;5;5\nV;м/с;1"), "A1:B1", "B2:B3", "C5:D5"),
		"the whole sheet":       workbook(xlsxtest.Data("№;V;F\n1;1;5000\n2;1"), "C2:XFD1048576"),
	} {
		assert.Equal(t, []string{"5", "5"}, column(work(t, drive, file), "P_out"), name)
	}
}

func TestAWorkbooksNumberIsNeverInDoubt(t *testing.T) {
	rows := work(t, drive, workbook(xlsxtest.Data("бал;F;V\n4.5;62.125;1,2\nx;62.125 ;1,2")))
	assert.Equal(t, "62.125", rows[0]["F"])
	assert.Contains(t, rows[1]["error"], "two ways", "text is")
	assert.Contains(t, string(read(t, worm, workbook(xlsxtest.Data("бал;u\n4.5;10"))).Work(lang.UK, false, nil).Excel()), "\r\n4,5;10;")
}

func TestAUnitInACellsFormatCounts(t *testing.T) {
	b := xlsxtest.Book{Styles: `<numFmts><numFmt numFmtId="164" formatCode='0" кН"'/></numFmts><cellXfs><xf numFmtId="164"/></cellXfs>`}
	b.Sheets = []xlsxtest.Sheet{{XML: xlsxtest.Data("F\n12")}}
	assert.Equal(t, "12000", work(t, drive, string(b.File()))[0]["F"])
}

func TestWhatIsHiddenIsNotWorkedUnsaid(t *testing.T) {
	assert.Contains(t, warnings(read(t, drive, workbook(`<cols><col min="2" max="2" hidden="1"/></cols>`+xlsxtest.Data("F;V\n5000;1")))), "starting at cell B2")

	b := xlsxtest.Book{Sheets: []xlsxtest.Sheet{{Name: "Список", XML: xlsxtest.Data("Коваль")}, {Name: "Дані", State: "hidden", XML: xlsxtest.Data("F\n5000")}}}
	_, faults := batch.Read(drive, b.File())
	assert.Equal(t, []string{"Дані"}, batch.Choices(faults))
	table, faults := batch.ReadSheet(drive, b.File(), "Дані")
	require.Empty(t, faults)
	assert.Equal(t, "Дані", table.Sheet)
	_, faults = batch.ReadSheet(drive, b.File(), "Інший")
	assert.Equal(t, []string{"Список", "Дані"}, batch.Choices(faults))
}

func TestRefusedWorkbooks(t *testing.T) {
	shared := xlsxtest.Book{Strings: "<si><t>" + strings.Repeat("x", 1<<20) + "</t></si>"}
	shared.Sheets = []xlsxtest.Sheet{{XML: xlsxtest.Data("F\n1") + "<sheetData><row>" + strings.Repeat(`<c t="s"><v>0</v></c>`, 11) + "</row></sheetData>"}}
	for i, c := range [][2]string{
		{workbook(""), "empty"},
		{workbook(xlsxtest.Data("Прізвище;P_uot\n1;2")), "nearest are P_out"},
		{workbook(xlsxtest.Data("F;V")), "no row of data"},
		{workbook(xlsxtest.Data("F\n1" + strings.Repeat(";", 256) + "1")), "Too many columns"},
		{workbook(xlsxtest.Data("F" + strings.Repeat("\n1", batch.MaxRows+1))), "20,000"},
		{workbook(strings.Repeat(" ", batch.MaxBytes)), "once unpacked: the limit is 10 MB"},
		{string(shared.File()), "once unpacked"},
		{workbook("")[:200], "cut short"},
		{"\xd0\xcf\x11\xe0", ".xls"},
		{"\xd0\xcf\x11\xe0" + strings.ReplaceAll("EncryptedPackage", "", "\x00"), "password"},
		{string(xlsxtest.Zip(map[string]string{"mimetype": "", "content.xml": ""})), ".ods"},
	} {
		_, faults := batch.Read(drive, []byte(c[0]))
		assert.Contains(t, faults.In(lang.EN), c[1], i)
	}
}

func TestTheAnswersAsAWorkbook(t *testing.T) {
	book, err := xlsx.Open(read(t, worm, "№;name;P1, Вт\n1;=1+1;5500\n007;1.2;x").Work(lang.UK, false, nil).Workbook(), batch.MaxBytes)
	require.NoError(t, err)
	grid, err := book.Grid(book.Sheets[0])
	require.NoError(t, err)
	texts, numbers := map[string]string{}, map[string]string{}
	for _, c := range grid.Cells {
		map[xlsx.Kind]map[string]string{xlsx.Text: texts, xlsx.Number: numbers}[c.Kind][c.String()] = c.Text
	}
	assert.Subset(t, numbers, map[string]string{"A2": "1", "C2": "5.5"})
	assert.Subset(t, texts, map[string]string{"B2": "=1+1", "D2": "так", "A3": "007", "B3": "1.2", "C3": "x", "D3": "ні"})
	assert.Regexp(t, "^Потужність .*P₁, кВт$", texts["C1"])
}

func TestTheExcelFormFollowsTheLanguage(t *testing.T) {
	table := read(t, worm, "name;P1\nКоваль, Ян;5,5")
	assert.Contains(t, string(table.Work(lang.UK, false, nil).Excel()), "\r\nКоваль, Ян;5,5;так;")
	assert.Contains(t, string(table.Work(lang.EN, false, nil).Excel()), "\r\n\"Коваль, Ян\",5.5,yes,")
}

// FuzzWorkbook changes the XML, as a changed zip would only fail its checksums.
func FuzzWorkbook(f *testing.F) {
	const styles = `<numFmts><numFmt numFmtId="164" formatCode='[Red]0.0\ "Н·м"'/></numFmts><cellXfs><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs>`
	f.Add(xlsxtest.Data("Варіант;;1;2\nT;Н·м;100\nd;мм;40;45")+`<mergeCell ref="C2:D2"/>`, "", styles)
	f.Add(`<cols><col min="1" max="2" hidden="1"/></cols><sheetData><row r="2"><c r="B2" t="s"><v>0</v></c></row><row><c r="B3" s="1"><f>1</f><v>5</v></c></row></sheetData>`,
		`<si><r><rPr><vertAlign val="subscript"/></rPr><t>T_x0020_</t></r></si>`, styles)
	key := project.New(project.Method("key"), "", project.Method("key").Examples[0].Inputs)
	f.Fuzz(func(t *testing.T, sheet, shared, styles string) {
		table, faults := batch.Read(key, xlsxtest.Book{Sheets: []xlsxtest.Sheet{{Name: "1", XML: sheet}}, Strings: shared, Styles: styles}.File())
		if faults != nil {
			require.NotEmpty(t, faults.In(lang.UK))
			return
		}
		book, err := xlsx.Open(table.Work(lang.UK, false, nil).Workbook(), batch.MaxBytes)
		require.NoError(t, err)
		grid, err := book.Grid(book.Sheets[0])
		require.NoError(t, err)
		require.Equal(t, table.Rows+1, grid.Cells[len(grid.Cells)-1].Row)
	})
}

package batch_test

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"strconv"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/batch"
	"pryvid/calc/project"
	"pryvid/catalogs/lang"
)

func open(kind, inputs string) project.Project {
	p, faults := project.Parse([]byte(`{"format":1,"kind":"` + kind + `","inputs":{` + inputs + `}}`))
	if faults != nil {
		panic(faults)
	}
	return p
}

var (
	drive  = open("drive", `"F":3000,"V":1,"D":400,"layout":["v-belt","cylindrical-2","coupling"]`)
	worm   = open("worm", `"P1":7.8,"omega1":147,"u":10,"L_h":5000`)
	engine = project.New(project.Method("engine"), "", project.Method("engine").Examples[0].Inputs)
)

func read(t testing.TB, p project.Project, text string) *batch.Table {
	t.Helper()
	table, faults := batch.Read(p, []byte(text))
	require.Empty(t, faults.In(lang.EN), text)
	return table
}

type row map[string]string

func (r row) number(id string) float64 {
	v, _ := strconv.ParseFloat(r[id], 64)
	return v
}

func parse(t testing.TB, file []byte, separator rune) (rows []row) {
	t.Helper()
	reader := csv.NewReader(bytes.NewReader(bytes.TrimPrefix(file, []byte("\ufeff"))))
	reader.Comma = separator
	records, err := reader.ReadAll()
	require.NoError(t, err)
	for _, record := range records[1:] {
		r := row{}
		for i, id := range records[0] {
			r[id] = record[i]
		}
		rows = append(rows, r)
	}
	return rows
}

func work(t testing.TB, p project.Project, text string) []row {
	t.Helper()
	return parse(t, read(t, p, text).Work(lang.EN, false, nil).CSV(), ',')
}

func TestEveryFormOfOneTable(t *testing.T) {
	wide := []byte{0xff, 0xfe}
	for _, u := range utf16.Encode([]rune("Ім\tF, кН\tV\r\nЯн\t6,25\t0,8\r\n")) {
		wide = append(wide, byte(u), byte(u>>8))
	}
	for name, text := range map[string]string{
		"plain":              "Ім,F,V\nЯн,6250,0.8",
		"mark, semicolons":   "\ufeffІм;F, кН;V (м/с)\r\nЯн;6,25;0,8\r\n",
		"UTF-16":             string(wide),
		"Windows-1251":       "\xb2\xec;F, \xea\xcd;V\n\xdf\xed;6,25;0,8",
		"damaged byte":       "Ім;F, кН;V, м/с;x\nЯн;6,25;0,8;\xff",
		"sep line":           "sep=;\nІм;F;V\nЯн;6\u00a0250;0,8",
		"quoted":             "Ім,\"F,\nкН\",V\n\"Ян\",\"6,25\",\"0,8\"",
		"unquoted units":     "Ім,F, кН,V, м/с\nЯн,6.25,0.8",
		"title and gaps":     "Завдання, група 1\n\n;;;\n;Ім;;F;V;\n;;;\n;Ян;;6250;0,8;\n\n",
		"repeated header":    "Ім;F;V\n;кН;м/с\nІм;F;V\n;кН;м/с\nЯн;6,25;0,8\nІм;F;V",
		"units in brackets":  "Ім;F;V\n-;[кН];(м/хв)\nЯн;6,25;48",
		"names":              "Ім;Тягове зусилля, кН;швидкість руху V\nЯн;6,25;0,8",
		"names over symbols": "Ім;Сила, кН;Швидкість\n;F;V\nЯн;6,25;0,8",
		"symbols over names": "Ім;F;V\n;Тягове зусилля, кН;Швидкість руху\nЯн;6,25;0,8",
		"the cell's unit":    "Ім;F, кН;v\nЯн;6250 Н;0,8",
		"old line ends":      "Ім\tF кН\tV\rЯн\t6,25\t0,8\r",
		"trailing comma":     "Ім,F,V\nЯн,6250,0.8,",
		"from a message":     "```\n| Ім | F | V |\n|---|---|---|\n| Ян | 6250 | 0,8 |\n```",
	} {
		t.Run(name, func(t *testing.T) {
			rows := work(t, drive, text)
			require.Len(t, rows, 1)
			assert.Equal(t, "Ян", rows[0]["Ім"])
			assert.InDelta(t, 6250*0.8/1000, rows[0].number("P_out"), 1e-9, rows[0]["error"])
		})
	}
	assert.Equal(t, "6250", work(t, drive, "F, кН\n6,25")[0]["F"])
}

func TestHeadings(t *testing.T) {
	for _, c := range []struct {
		p                 project.Project
		heading, cell, id string
		want              float64
	}{
		{worm, "Р1", "5", "P1", 5}, {worm, "P₁, Вт", "5000", "P1", 5}, {worm, "ω1", "100", "omega1", 100},
		{worm, "ω₁, с⁻¹", "100", "omega1", 100}, {worm, "n1, об/хв", "955", "omega1", 100.0074}, {worm, "[σ]H", "150", "sigma_HP", 150},
		{worm, "[σ]н, МПа", "150", "sigma_HP", 150}, {drive, "D, м", "0,3", "D", 300}, {drive, "stage2.a_w", "160", "stage2.a_w", 160},
		{engine, "Nе, кВт", "2000", "N_e", 2000}, {engine, "n", "900", "n", 900},
	} {
		assert.InDelta(t, c.want, work(t, c.p, c.heading+"\n"+c.cell)[0].number(c.id), 1e-3, c.heading)
	}
	assert.Equal(t, "F, кН → тягове зусилля", read(t, drive, "F, кН\n6").Inputs[0].In(lang.UK))
}

func TestOtherColumnsPassThrough(t *testing.T) {
	for _, p := range []project.Project{drive, worm, engine} {
		given := strings.Split(batch.Sample(p), ";")[1]
		for _, heading := range []string{"N", "№", "№ з/п", "N п/п", "Варіант", "Прізвище", "ПІБ", "Група", "Name", "No."} {
			table := read(t, p, heading+";"+given+"\n1;1")
			assert.Equal(t, []string{heading}, table.PassedThrough)
			assert.Empty(t, table.Warnings, heading)
		}
	}
	for heading, meant := range map[string]string{"Д": "D", "P_uot": "P_out", "Швидкість": "V", "V kmh": "V", "a_w": "stage2.a_w", "u_total": "u_total", "Сила, кН": ""} {
		table := read(t, drive, "F;"+heading+"\n1;1")
		require.Len(t, table.Warnings, 1, heading)
		assert.Contains(t, table.Warnings[0].In(lang.EN), meant)
	}
	assert.Len(t, read(t, worm, "Прізвище;u\nКова\xffль;10").Warnings, 1, "a damaged byte")
	assert.Len(t, read(t, worm, "u;n1\n10;955").Warnings, 1, "a speed with no unit is not guessed")
}

func TestRefusedTables(t *testing.T) {
	for text, cause := range map[string]string{
		" \n": "empty", "F;V": "no row of data", "Прізвище;P_uot\n1;2": "nearest are P_out", "PK\x03\x04": "damaged", "%PDF-1.7": "paste it",
		"F;тягове зусилля\n1;2": "both give F", "F, кг\n6,25": "“кг” does not fit", "F, фунт;V\n1;2": "“фунт” does not fit",
		"F;V\nфунт;м/с\n1;2": "“фунт” does not fit", "F, Н\nкН\n1": "two different units", "F;V\n1;2\nV;F\n2;1": "Row 3",
		"F" + strings.Repeat(";x", 300) + "\n1":        "Too many columns",
		"F\n" + strings.Repeat("1\n", batch.MaxRows+1): "20,000", strings.Repeat("F", batch.MaxBytes+1): "10 MB",
	} {
		_, faults := batch.Read(drive, []byte(text))
		assert.Contains(t, faults.In(lang.EN), cause)
	}
	assert.Equal(t, batch.MaxRows, read(t, drive, "F\n"+strings.Repeat("1\n", batch.MaxRows)).Rows)
	_, faults := batch.Read(open("worm", `"omga1":147`), []byte("P1\n5"))
	assert.Contains(t, faults.In(lang.EN), "omega1")
}

func TestDoubtfulRowsAreRefusedAndTheRestGoOn(t *testing.T) {
	for _, text := range []string{
		"F,V\n6250,1,2\n6250,1.2", "F,V,note\n6250,1,2,\n6250,1.2,", "F,V,,\n6250,1,2,\n6250,1.2,,",
		"F,V\n\"62,500\",1\n6250,1.2", "F;V\n62.500;1\n6250;1,2", "F;V\n#REF!;1\n6250;1,2", "note;F;V\n\"open;NaN;1\nx;6250;1,2",
	} {
		rows := work(t, drive, text)
		require.Len(t, rows, 2, text)
		assert.Equal(t, []string{"false", "", "7.5"}, []string{rows[0]["ok"], rows[0]["P_out"], rows[1]["P_out"]}, text)
		assert.NotEmpty(t, rows[0]["error"])
	}
}

func FuzzRead(f *testing.F) {
	for _, seed := range []string{"№;P1, кВт;u\n1;5,5;10", "sep=,\n\"a\nb\",ω₁\n=1,\"1,000\"", "u\tn1\n-\tоб/хв\n8\t900", "|u|\n|-|\n|8|", "Величина;;Варіанти\n;;1;2\n1. Потужність P1;кВт;5;6\nu;-;8\nВеличина;;3", "Варіант,1,2\nP1, кВт,5,6", "1 2\nu 8 10",
		"\xff\xfeu\x00\n\x008\x00"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		table, faults := batch.Read(worm, data)
		if faults != nil {
			require.NotEmpty(t, faults.In(lang.UK))
			return
		}
		answers := table.Work(lang.UK, false, nil)
		require.Equal(t, table.Rows, answers.Passed+answers.Failed+answers.Refused)
		for separator, file := range map[rune][]byte{',': answers.CSV(), ';': answers.Excel()} {
			rows := parse(t, file, separator)
			require.Len(t, rows, table.Rows)
			for _, r := range rows {
				for heading, cell := range r {
					require.False(t, strings.IndexAny(cell, "=+@\t\r") == 0 || strings.IndexAny(heading, "=+@\t\r") == 0)
				}
			}
		}
	})
}

func BenchmarkThousandDrives(b *testing.B) {
	var text strings.Builder
	text.WriteString("№;F;V;D\n")
	for i := range 1000 {
		fmt.Fprintf(&text, "%d;%d;0,%d;%d\n", i+1, 2000+5*i, 6+i%4, 250+25*(i%7))
	}
	for b.Loop() {
		read(b, drive, text.String()).Work(lang.UK, false, nil).CSV()
	}
}

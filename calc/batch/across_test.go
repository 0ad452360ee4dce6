package batch_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/batch"
	"pryvid/calc/project"
	"pryvid/catalogs/lang"
)

func column(rows []row, id string) (cells []string) {
	for _, r := range rows {
		cells = append(cells, r[id])
	}
	return cells
}

func warnings(table *batch.Table) (all string) {
	for _, warning := range table.Warnings {
		all += warning.In(lang.EN) + "\n"
	}
	return all
}

func answersOf(t testing.TB, table *batch.Table) []row {
	return parse(t, table.Work(lang.EN, false, nil).CSV(), ',')
}

func TestEveryFormOfATableThatRunsAcross(t *testing.T) {
	for name, text := range map[string]string{
		"plain":               "Варіант;1;2;3\nF, кН;6,25;4;5\nV;0,8;1,1;1",
		"tabs":                "Варіант\t1\t2\t3\r\nF\t6 250\t4000\t5000\r\nV (м/с)\t0,8\t1,1\t1\r\n",
		"commas":              "Варіант,1,2,3\n\"F, кН\",\"6,25\",4,5\nV,0.8,1.1,1",
		"unquoted units":      "Варіант,1,2,3\nF, кН,6.25,4,5\nV,0.8,1.1,1",
		"commas, three":       "Величина,,,1,2,3\nСила,F,кН,6.25,4,5\nШвидкість,V,м/с,0.8,1.1,1",
		"title and caption":   "Завдання 3. Привід конвеєра;;;\n;;;\nВеличина;Варіанти;;\n;1;2;3\n;;;\nТягова сила стрічки F, кН;6,25;4;5\nШвидкість стрічки v, м/с;0,8;1,1;1\n\nПримітка: робота у дві зміни;;;",
		"symbol and unit":     "Позначення;Од.;1;2;3\nF;кН;6,25;4;5\nV;м/хв;48;66;60",
		"name, symbol, unit":  "№;Параметр;Позн.;Од. вим.;Номер варіанта\n;;;;1;2;3\n1;Колова сила;F;кН;6,25;4;5\n2;Швидкість руху;v;м/с;0,8;1,1;1",
		"unit before symbol":  "Варіант;;;1;2;3\nКолова сила;кН;F;6,25;4;5\nШвидкість;м/с;V;0,8;1,1;1",
		"unit in the name":    "Варіант;;1;2;3\nКолова сила, кН;F;6,25;4;5\nШвидкість руху, м/с;;0,8;1,1;1",
		"units at the right":  "Варіант;1;2;3;Од.\nF;6,25;4;5;кН\nV;0,8;1,1;1;м/с",
		"numbered names":      "Варіант;1;2;3\n1. Тягове зусилля Ft, кН;6,25;4;5\n2) Швидкість руху;0,8;1,1;1\nD;400;400;400",
		"named numbers":       ";Варіант 1;Варіант 2;Варіант 3\nF, кН;6,25;4;5\nV;0,8;1,1;1",
		"offset, gaps, notes": "\n;;Варіант;;1;2;;3;\n;;F, кН;;6,25;4;;5;уточнити\n;;V;;0,8;1,1;;1;",
		"two blocks":          "Варіант;1;2\nF, кН;6,25;4\nV;0,8;1,1\n\n;;Продовження таблиці\nВаріант;3\nF, кН;5\nV;1",
		"blocks side by side": "Варіант;1;2;;Варіант;3\nF, кН;6,25;4;;F, кН;5\nV;0,8;1,1;;V;1",
		"a lost corner":       "Величина\tВаріанти\n1\t2\t3\nF, кН\t6,25\t4\t5\nV\t0,8\t1,1\t1",
		"from a message":      "| Варіант | 1 | 2 | 3 |\n|---|---|---|---|\n| F, кН | 6,25 | 4 | 5 |\n| V | 0,8 | 1,1 | 1 |",
		"from a PDF, bare":    "Варіант 1 2 3\nF, кН 6,25 4 5\nV, м/с 0,8 1,1 1",
		"from a PDF":          "Таблиця 2\nВеличина Варіанти\n1 2 3\nТягова сила F, кН 6,25 4 5\nШвидкість стрічки v, м/с 0,8 1,1 1\n",
	} {
		t.Run(name, func(t *testing.T) {
			table := read(t, drive, text)
			assert.Empty(t, warnings(table))
			var numbers []string
			var powers []float64
			for v := range table.Variants(lang.EN) {
				require.NotNil(t, v.Result, v.Remarks)
				numbers, powers = append(numbers, v.Number), append(powers, project.Report(v.Result, lang.EN).Field("values").Field("P_out").Num)
			}
			assert.Equal(t, []string{"1", "2", "3"}, numbers)
			assert.InDeltaSlice(t, []float64{6.25 * 0.8, 4 * 1.1, 5 * 1}, powers, 1e-9)
		})
	}
}

func TestATableGivesTheSameAnswersDownAndAcross(t *testing.T) {
	key := project.New(project.Method("key"), "", project.Method("key").Examples[0].Inputs)
	rapid.Check(t, func(r *rapid.T) {
		cells := [][]string{{"Варіант", "Прізвище", "T, Н·м", "d"}}
		for i := range rapid.IntRange(1, 4).Draw(r, "variants") {
			cells = append(cells, []string{fmt.Sprint(i + 1), rapid.SampledFrom([]string{"Коваль", "Ян", ""}).Draw(r, "name"),
				rapid.SampledFrom([]string{"120", "80,5", "0,2 кН·м"}).Draw(r, "T"), rapid.SampledFrom([]string{"40", "5 см", "—", ""}).Draw(r, "d")})
		}
		cells[1][1], cells[1][3] = "Бойко", "45"
		separator := rapid.SampledFrom([]string{";", "\t", "|"}).Draw(r, "separator")
		down, across := "", make([]string, len(cells[0]))
		for _, line := range cells {
			down += strings.Join(line, separator) + "\n"
			for i, cell := range line {
				across[i] += cell + separator
			}
		}
		assert.Equal(r, work(t, key, down), work(t, key, strings.Join(across, "\n")))
	})
}

func TestTablesThatRunAcrossWithOtherRows(t *testing.T) {
	rows := work(t, drive, "Прізвище;Коваль;Бойко\nПараметр;7;8\nСхема привода;coupling worm-1 chain;v-belt cylindrical-1 coupling\nF;3000;2000\nГрупа;ТМ-21;ТМ-22")
	assert.Equal(t, []string{"Коваль", "Бойко"}, column(rows, "Прізвище"))
	assert.Equal(t, []string{"7", "8"}, column(rows, "variant"))
	assert.Equal(t, []string{"ТМ-21", "ТМ-22"}, column(rows, "Група"))
	assert.Equal(t, "coupling worm-1 chain", rows[0]["layout"])

	assert.Equal(t, []string{"А", "Б"}, column(work(t, drive, "Величина;Од.;А;Б\nF;кН;6;4"), "variant"))
	assert.Equal(t, []string{"5", "4.4"}, column(work(t, drive, "F;6250;4000\nV;0,8;1,1"), "P_out"), "no numbers")
	assert.Equal(t, []string{"5"}, column(work(t, drive, "Параметр;Значення\nF, кН;6,25\nV;0,8"), "P_out"), "one variant")
	assert.InDelta(t, 100.0074, work(t, worm, "Варіант;;1\nn1;об/хв;955")[0].number("omega1"), 1e-3)
	assert.Equal(t, []string{"", "3"}, column(work(t, drive, "Варіант;1;2\nF;?;3000"), "P_out"), "a bad first variant is not lost")
}

func TestMessagesNameTheCellAsItIsSeen(t *testing.T) {
	answers := read(t, drive, "Завдання\n\nВаріант;1;2\nF;3000;3000\nV;1;швидко\n\nВаріант;3\nF;-5\nV;1").Work(lang.EN, false, nil)
	require.Len(t, answers.Causes, 2)
	assert.Contains(t, answers.Causes[0].In(lang.EN), "Variant 2. Travel speed")
	assert.Contains(t, read(t, drive, "F;-5").Work(lang.EN, false, nil).Causes[0].In(lang.EN), "Column B. Pull")
	rows := parse(t, answers.CSV(), ',')
	assert.Empty(t, rows[0]["error"])
	assert.Contains(t, rows[1]["error"], "V, cell C5: “швидко” is not a number")
	assert.Contains(t, rows[2]["error"], "cell B8")

	for text, want := range map[string]string{
		"Варіант;1;2\nF;3000;4000\nКут нахилу, град;30;45":   "“Кут нахилу, град” in cell A3 is not recognised",
		"Кут нахилу, град;30;45\nF;3000;4000":                "“Кут нахилу, град” in cell A1 is not recognised",
		"Варіант;1;2\nF;3000;4000\nДіаметр вала d, мм;30;45": "in cell A3 is not recognised",
		"Варіант;1;2;3\nF;3000;4000;5000\nD;300;;":           "Cell C3 (“D”) is empty",
		"Варіант;1;2\nF;3000;4000\nВаріант;1;2\nF;5000;6000": "“1” comes again in cell B3",
		"F;5000\nПрізвище;V\nЯн;1":                           "“F” in cell A1 stands above",
		"Ресурс привода;5000\n\n№;F;V\n1;3000;1\n2;4000;1,1": "“Ресурс привода” in cell A1 stands above",
	} {
		assert.Contains(t, warnings(read(t, drive, text)), want)
	}
}

func TestATableThatRunsAcrossIsNeverGuessedAt(t *testing.T) {
	for text, cause := range map[string]string{
		"Варіант;D\nF;400":                                               "two ways",
		"F;5000\n6000;7000":                                              "two ways",
		"Варіант;A;D\nF;3000;400\nV;1;2":                                 "“D” in cell C1 may head a column, and “F” in cell A2 a row",
		"Варіант;;1\nДіаметр барабана;t_зір;100":                         "in cell A2 may mean D or t_sprocket",
		"Варіант;;1\nF, Н;кН;5\nV;м/с;1":                                 "in cell A2 has two different units",
		"Варіант;;1\nF;фунт;5\nV;м/с;1":                                  "in cell A2: the unit “фунт” does not fit",
		"Варіант;1\nF;3000\nтягове зусилля;4000\nV;1":                    "in cell A3 both give F",
		"Варіант;1;2\nF;3000;4000;5000\nV;1;1":                           "figure in cell D2",
		"Варіант;;1;2\nСила;F;3000;4000\n;D;300;400\nШвидкість руху;1;2": "Cell B4 holds a figure",
		"Варіант,1,2\nF,3000,4000\nV,0,8,1":                              "Row 3 has more cells",
		"F,3000,4000\nV,0,8":                                             "Add the variants' numbers",
		"Варіант 1 2\nF 6 250 4000\nV 1 1":                               "Row 2 has 3 figures for 2 variants",
		"Варіант;1\nF;3000\nВаріант;2\nV;1":                              "starts in row 3",
		"Варіант;1;Варіант;2\nF;3000;V;1\nV;1;F;3000":                    "Column C looks like",
		"F" + strings.Repeat(";3000", 256):                               "Too many columns",
		"F;1\n" + strings.Repeat("x;1\n", 256):                           "256 rows",
	} {
		_, faults := batch.Read(drive, []byte(text))
		assert.Contains(t, faults.In(lang.EN), cause, text)
	}
	assert.Equal(t, []string{"20"}, column(work(t, worm, "Група;u\nМ;20"), "u"), "М is a group, though it spells the module")
	assert.Equal(t, 255, read(t, drive, "F"+strings.Repeat(";3000", 255)).Rows)
}

func TestAVariantIsAProjectOfItsOwn(t *testing.T) {
	p := drive.Clone()
	p.Claimed["P_out"] = p.Inputs["V"]
	var got []batch.Variant
	for v := range read(t, p, "№;Вар.;Група;П.І.Б.;F, кН\n1;07;ТМ-21;Коваль  І. П.;6,25\n2;8;;—;abc").Variants(lang.EN) {
		got = append(got, v)
	}
	assert.Equal(t, []string{"07", "Коваль І. П.", "ТМ-21"}, []string{got[0].Number, got[0].Student, got[0].Group})
	assert.JSONEq(t, `{"format":1,"kind":"drive","name":"","inputs":{"F":6250,"V":1,"D":400,"layout":["v-belt","cylindrical-2","coupling"]}}`, string(got[0].Project.JSON()))
	assert.Nil(t, got[1].Result)
	assert.Empty(t, got[1].Student)
	assert.Contains(t, got[1].Remarks, "abc")
	assert.Equal(t, "abc", got[1].Project.Inputs["F"].Text)
}

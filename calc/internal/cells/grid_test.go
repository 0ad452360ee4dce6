package cells

import (
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

var (
	terms  = new(sheet.Terms)
	series = terms.Grid("series", "тиски", "pressures", 721, terms.Input("p", "p", unit.MPa, "тиск", "pressure").Within(0.01, 25))
	loads  = terms.Grid("loads", "сили", "forces", 8, terms.Input("x", "x", unit.MM, "відстань", "distance").Within(0, 1e3),
		terms.Input("Fy", "F_y", unit.N, "сила", "force").Within(-1e5, 1e5).Or(0), terms.Input("Fz", "F_z", unit.N, "інша сила", "other force").Within(-1e5, 1e5).Or(0)).ByKey()
)

func numbers(t require.TestingT, q *sheet.Quantity, text string) (all []float64) {
	grid, problem := Grid(q, text)
	require.Empty(t, problem.In(lang.EN), text)
	for _, row := range grid.Items() {
		for c := range q.Columns {
			all = append(all, q.Cell(row, c).Num)
		}
	}
	return all
}

func TestASeriesIsReadHoweverItIsWritten(t *testing.T) {
	for _, text := range []string{
		"11,5\n9\n0,25\n", "11.5\r\n9\r\n0.25", "11,5\t9\t0,25", "11,5; 9; 0,25", "11,5 9 0,25", "11.5,9,0.25", "11.5, 9, 0.25", "11,5, 9, 0,25", `"11,5","9","0,25"`,
		"\ufeffp, МПа\n11,5\n9\n0,25", "p, кПа\n11500\n9000\n250", "11,5 МПа\n9 МПа\n250 кПа", "Тиск газів\n11,5 9 0,25",
		"0\t11,5\n15\t9\n30\t0,25", "1 11,5\n2 9\n3 0,25", "0°;11,5\n15°;9\n30°;0,25", "phi,p\n0,11.5\n15,9\n30,0.25", "φ, град p, кПа\n0 11500\n15 9000\n30 250",
		"Таблиця 1\nφ, °\tV, л\tр, МПа\tP\n0\t1\t11,5\t7\n15\t1,2\t9\t7\n30\t1,1\t0,25\t7", "φ\t0\t15\t30\np (kPa)\t11500\t9000\t250", "0;15;30\n11,5;9;0,25",
		"| φ | p |\n| --- | --- |\n| 0 | 11,5 |\n| 15 | 9 |\n| 30 | 0,25 |",
	} {
		assert.InDeltaSlice(t, []float64{11.5, 9, 0.25}, numbers(t, series, text), 1e-9, text)
	}
}

func TestColumnsGoByTheirHeadingsOrTheirOrder(t *testing.T) {
	for _, text := range []string{
		"50\t-1000\n120\t\t2500", "x; Fy; Fz\n50; -1000; \n120; ; 2500", "Fz, кН;x;F_y\n—;50;−1000\n2,5;120;0", "x\t50\t120\nFy\t-1000\t0\nFz\t0\t2500",
		"1;50;-1000;0\n2;120;0;2500", "деталь;x;Fy;Fz\nшків;50;-1000;0\nколесо;120;0;2500",
	} {
		assert.Equal(t, []float64{50, -1000, 0, 120, 0, 2500}, numbers(t, loads, text), text)
	}
}

func TestWhatCannotBeReadSaysWhy(t *testing.T) {
	for text, why := range map[string]string{
		"": "no numbers", "тиск": "no numbers", "11,5\nx\n9": "item 2", "115\n90": "item 1", "p, мм\n11\n9": "мм",
		"φ;p\n0;11\n10;9\n40;1": "even steps", "-180;1\n0;11\n180;1": "from zero", "№;φ;p\n1;0;11\n2;10;9\n3;40;1": "column 2",
		"1 2 3\n4 5 6\n7 8 9": "too many columns", strings.Repeat("1\n", 722): "721", strings.Repeat("1", mostBytes+1): "too large",
	} {
		_, problem := Grid(series, text)
		assert.Contains(t, problem.In(lang.EN), why)
	}
	_, problem := Grid(loads, "x;Fy;Fq\n1;2;3")
	assert.Contains(t, problem.In(lang.EN), "“Fq”")
}

func TestAnySeriesComesBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		mark, point := rapid.SampledFrom([]string{"\t", ";", " "}).Draw(t, "mark"), rapid.SampledFrom([]string{".", ","}).Draw(t, "point")
		angles, pressures := []string{"φ"}, []string{"p, МПа"}
		var want []float64
		for i, n := range rapid.SliceOfN(rapid.IntRange(1, 2500), 24, 60).Draw(t, "pressures") {
			want, angles = append(want, float64(n)/100), append(angles, strconv.Itoa(15*i))
			pressures = append(pressures, strings.Replace(strconv.FormatFloat(want[i], 'f', -1, 64), ".", point, 1))
		}
		from := rapid.IntRange(0, 1).Draw(t, "no header")
		text := strings.Join(angles[from:], mark) + "\n" + strings.Join(pressures[from:], mark)
		if rapid.Bool().Draw(t, "down") {
			text = ""
			for i := from; i < len(angles); i++ {
				text += angles[i] + mark + pressures[i] + "\n"
			}
		}
		assert.Equal(t, want, numbers(t, series, text))
	})
}

func TestNoTextCrashes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.StringOf(rapid.RuneFrom([]rune("019,.;|\t\n\" -px("))).Draw(t, "text")
		grid, problem := Grid(rapid.SampledFrom([]*sheet.Quantity{series, loads}).Draw(t, "grid"), text)
		assert.Equal(t, problem.Empty(), len(grid.Items()) > 0)
	})
}

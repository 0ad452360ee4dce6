package specification

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"

	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/catalogs/lang"
)

func named(kind part.Kind, name string) *part.Part {
	return &part.Part{Kind: kind, Name: lang.T(name, name)}
}

func TestItemsAreSortedNumberedAndCounted(t *testing.T) {
	want := []struct {
		kind               part.Kind
		name               string
		number             int
		designation, count string
	}{
		{part.Gauge, "Оливопокажчик", 1, "ДМ.01.01.000", "1"},
		{part.Base, "Корпус", 4, "ДМ.01.00.004", "1"},
		{part.Shaft, "Вал", 5, "ДМ.01.00.005", "1"},
		{part.Screw, "Болт М8-6g×25.58 ГОСТ 7798-70", 8, "", "1"},
		{part.Bolt, "Болт М12-6g×40.58 ГОСТ 7798-70", 9, "", "2"},
		{part.Nut, "Гайка М12-6H.5 ГОСТ 5915-70", 10, "", "1"},
		{part.Bearing, "Підшипник 307 ГОСТ 8338-75", 11, "", "1"},
		{part.Bearing, "Підшипник 7207А ГОСТ 27365-87", 12, "", "1"},
		{part.Key, "Шпонка 8×7×40 ГОСТ 23360-78", 13, "", "1"},
		{part.Pin, "Штифт 8×30 ГОСТ 3129-70", 14, "", "1"},
	}
	rapid.Check(t, func(t *rapid.T) {
		parts := []*part.Part{named(want[4].kind, want[4].name)}
		for _, item := range want {
			parts = append(parts, named(item.kind, item.name))
		}
		at := 0
		for _, row := range New(Designation{Prefix: "ДМ", Unit: 1}, lang.Text{}, rapid.Permutation(parts).Draw(t, "parts")).Rows() {
			if !row.Heading {
				item := want[at]
				assert.Equal(t, []string{item.name, item.designation, item.count}, []string{row.Name.In(lang.UK), row.Designation, row.Count.In(lang.UK)})
				assert.Equal(t, item.number, row.Number)
				at++
			}
		}
		assert.Len(t, want, at)
	})
}

func TestALongListRunsOnToLaterSheets(t *testing.T) {
	var parts []*part.Part
	for i := range 70 {
		parts = append(parts, named(part.OtherStandard, "Штифт "+lang.Typed(float64(i), lang.UK)))
	}
	sheets := New(Designation{Prefix: "ДМ"}, lang.T("Привід", "Drive"), parts).Sheets(paper.Stamp{})
	assert.Len(t, sheets, 3, "3 + 70 rows, on sheets of 29 and 32")
	for _, s := range sheets {
		assert.Empty(t, s.Faults())
	}
}

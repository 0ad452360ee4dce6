package project

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/drawing"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func layoutGiven() *sheet.Quantity {
	q, _ := sheet.Resolve(Method("drive").Scopes(nil), "layout")
	return q
}

func TestEachUsualLayoutHasItsOwnPicture(t *testing.T) {
	q := layoutGiven()
	var seen [][]drawing.Shape
	for _, preset := range q.Presets {
		name := preset.Label.In(lang.EN)
		_, fault := q.Read(preset.Value)
		require.Nil(t, fault, name)
		d := Picture(q)(sheet.Inputs{q.ID: preset.Value})
		assert.Len(t, d.Labels, 1, "%s: only the motor's letter", name)
		assert.NotContains(t, seen, d.Shapes, name)
		seen = append(seen, d.Shapes)
	}
}

func TestAnyLayoutHasAPicture(t *testing.T) {
	q := layoutGiven()
	items := []sheet.Value{sheet.Text("?"), sheet.Number(1), sheet.List()}
	for _, o := range q.Options() {
		items = append(items, sheet.Text(o.ID))
	}
	rapid.Check(t, func(t *rapid.T) {
		layout := sheet.List(rapid.SliceOfN(rapid.SampledFrom(items), 0, q.MaxItems+1).Draw(t, "layout")...)
		ends := sheet.Text(rapid.SampledFrom([]string{"same", "opposite", "?"}).Draw(t, "ends"))
		assert.True(t, Picture(q)(sheet.Inputs{q.ID: layout, "ends": ends}).Finite())
	})
}

func TestADrivesMainFigureIsItsReducer(t *testing.T) {
	m := Method("drive")
	for _, example := range m.Examples {
		result, _ := m.Run(example.Inputs)
		assert.Equal(t, "Layout of the reducer", MainFigure(result).Note.In(lang.EN))
	}
}

func BenchmarkPicturesOfTheUsualLayouts(b *testing.B) {
	q := layoutGiven()
	for range b.N {
		for _, preset := range q.Presets {
			Picture(q)(sheet.Inputs{q.ID: preset.Value})
		}
	}
}

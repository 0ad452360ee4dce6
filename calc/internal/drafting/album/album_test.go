package album

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/catalogs/lang"
)

func TestWhatAShapeCoversIsCutAway(t *testing.T) {
	d := drawing.New(100)
	d.Line(drawing.Thin, drawing.P(0, 5), drawing.P(100, 5))
	d.Rect(drawing.NoPen, drawing.Ink, drawing.P(0, 0), drawing.P(40, 10))
	d.Rect(drawing.NoPen, drawing.Paper, drawing.P(20, 0), drawing.P(60, 10))
	m := marksOf(d, 0.5, lang.UK)
	assert.InDelta(t, 30, m.Strokes[0].Path.Len(), 1e-9)
	assert.InDelta(t, 10*5, m.Fills[0].Area(), 1e-9)
}

func TestASketchAndItsEnlargedViewStateTheirTrueScales(t *testing.T) {
	d := drawing.New(700)
	d.ToScale = true
	d.Rect(drawing.Outline, drawing.NoFill, drawing.P(0, 0), drawing.P(700, 300))
	d.Text(drawing.P(0, -50), drawing.Start, layout.Enlarged{Name: lang.T("А", "A"), Times: 2})
	sheets, notices := Make(lang.Text{}, []layout.Leaf{{Drawing: d}}, paper.Stamp{Lang: lang.UK})
	require.Len(t, sheets, 1)
	s := sheets[0]
	assert.Equal(t, []lang.Text{onlySketches}, notices)
	assert.Equal(t, paper.Scale(0.2), s.Scale, "A4 has 173 mm for the 700")
	assert.InDelta(t, 140, s.Strokes[len(s.Strokes)-1].Path.Box().Width(), 1e-9)
	assert.Equal(t, "А (1:2,5)", s.Texts[len(s.Texts)-1].Words)
}

func TestASketchThatFitsNoFormatIsNamed(t *testing.T) {
	d := drawing.New(1e5)
	d.ToScale = true
	d.Line(drawing.Outline, drawing.P(0, 0), drawing.P(1e5, 0))
	sheets, notices := Make(lang.Text{}, []layout.Leaf{{Name: lang.T("Шатун", "Rod"), Drawing: d}}, paper.Stamp{})
	assert.Empty(t, sheets)
	assert.Contains(t, notices[1].In(lang.EN), "Rod")
}

package figure_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/app/figure"
	"pryvid/app/internal/dxf/dxftest"
	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

func TestDXFIsAtFullScaleWithNamesThatLibreCADKnows(t *testing.T) {
	d := drawing.New(300)
	d.Circle(drawing.Outline, drawing.NoFill, drawing.P(125, 0), 104.5)
	d.Line(drawing.DashDot, drawing.P(0, 0), drawing.P(125, 0))
	d.Rect(drawing.Hidden, drawing.Ink, drawing.P(0, 0), drawing.P(4, 3))
	d.Text(drawing.P(0, 10), drawing.Middle, lang.Plain("−Ø5\u00a0мм\n0"))
	read := dxftest.Read(t, figure.DXF(d, lang.UK))[0]
	require.Len(t, read.Entities, 5)
	assert.InDelta(t, 209*math.Pi, read.All("CIRCLE")[0].Size, 1e-6)
	assert.Equal(t, []dxftest.Entity{{Kind: "LINE", Layer: "AXES", Size: 125}}, read.All("LINE"))
	assert.Equal(t, []dxftest.Entity{{Kind: "LWPOLYLINE", Layer: "HIDDEN", Size: 14}}, read.All("LWPOLYLINE"))
	assert.Equal(t, []float64{12}, read.All("HATCH")[0].Loops)
	assert.Equal(t, []dxftest.Entity{{Kind: "TEXT", Layer: "TEXT", Style: "OpenGostTypeA-Regular", Text: "−Ø5 мм 0", Size: 7}}, read.All("TEXT"))
	assert.Equal(t, dxftest.Layer{Type: "CENTER", Weight: 30}, read.Layers["AXES"])
}

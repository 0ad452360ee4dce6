package dxf

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/calc/drawing"
)

func TestADashedCurveIsWrittenAsItsDashes(t *testing.T) {
	var curve []Vertex
	for i := range 81 {
		curve = append(curve, Vertex{Point: drawing.P(0.25*float64(i), 0)})
	}
	var ends []float64
	for _, dash := range dashesOf(curve, []float64{4, 1.5}) {
		ends = append(ends, dash[0].X, dash[len(dash)-1].X)
	}
	assert.InDeltaSlice(t, []float64{0, 4, 5.5, 9.5, 11, 15, 16.5, 20}, ends, 1e-9)

	for layer, entities := range map[string]int{"HIDDEN": 4, "THIN": 1} {
		f := New(Setup{Layers: []Layer{{Name: "THIN"}, {Name: "HIDDEN", Type: Dashed, Dashes: []float64{4, 1.5}}}})
		f.Polyline(layer, curve, false)
		assert.Equal(t, entities, strings.Count(string(f.entities), "LWPOLYLINE"), layer)
	}
}

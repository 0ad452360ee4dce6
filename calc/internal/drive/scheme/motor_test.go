package scheme

import (
	"fmt"
	"math"
	"testing"

	"github.com/stretchr/testify/require"

	"pryvid/app/figure/figuretest"
	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

// frames are the sizes of the 4A series.
var frames = []MotorFrame{
	{285, 201, 170, 40, 19, 6, 6, 90, 112, 45, 7, 71, 9},
	{300, 218, 186, 50, 22, 6, 6, 100, 125, 50, 10, 80, 10},
	{320, 218, 186, 50, 22, 6, 6, 100, 125, 50, 10, 80, 10},
	{350, 243, 208, 50, 24, 8, 7, 125, 140, 56, 10, 90, 11},
	{362, 263, 235, 60, 28, 8, 7, 112, 160, 63, 12, 100, 12},
	{392, 263, 235, 60, 28, 8, 7, 140, 160, 63, 12, 100, 12},
	{452, 310, 260, 80, 32, 10, 8, 140, 190, 70, 12, 112, 12},
	{480, 350, 302, 80, 38, 10, 8, 140, 216, 89, 12, 132, 13},
	{530, 350, 302, 80, 38, 10, 8, 178, 216, 89, 12, 132, 13},
	{624, 430, 358, 110, 42, 12, 8, 178, 254, 108, 15, 160, 18},
	{624, 430, 358, 110, 48, 14, 9, 178, 254, 108, 15, 160, 18},
	{667, 430, 358, 110, 42, 12, 8, 210, 254, 108, 15, 160, 18},
	{667, 430, 358, 110, 48, 14, 9, 210, 254, 108, 15, 160, 18},
	{662, 470, 410, 110, 48, 14, 9, 203, 279, 121, 15, 180, 20},
	{662, 470, 410, 110, 55, 16, 10, 203, 279, 121, 15, 180, 20},
	{702, 470, 410, 110, 48, 14, 9, 241, 279, 121, 15, 180, 20},
	{702, 470, 410, 110, 55, 16, 10, 241, 279, 121, 15, 180, 20},
}

func TestMotorIsLegibleAndToScale(t *testing.T) {
	var shots []figuretest.Shot
	for _, m := range frames {
		shots = append(shots, figuretest.Shot{Title: fmt.Sprint(m), Drawing: Motor(m)})
	}
	figuretest.Sheet(t, "motors", shots...)
	for i, m := range frames {
		d := shots[i].Drawing
		figuretest.Legible(t, d)
		require.True(t, d.ToScale)
		var side box
		for _, shape := range d.Shapes {
			if shape.Pen == drawing.Outline && shape.Box().Min.Y >= 0 {
				side = side.Union(shape.Box())
			}
		}
		require.InDelta(t, m.L30, side.Width(), 1e-9)
		require.InDelta(t, m.H31, side.Height(), 1e-9)
	}
}

func TestMotorShowsEverySize(t *testing.T) {
	var texts []string
	for _, label := range Motor(frames[6]).Labels {
		texts = append(texts, lang.String(label.Text, lang.EN))
	}
	require.ElementsMatch(t, []string{
		"452", "310", "260", "80", "Ø32", "key 10×8", "140", "190", "70", "4 holes Ø12", "112", "12",
	}, texts)
}

func TestMotorNeedsEverySize(t *testing.T) {
	for _, bad := range []float64{0, -1, math.NaN()} {
		m := frames[0]
		m.H = bad
		require.Nil(t, Motor(m))
	}
}

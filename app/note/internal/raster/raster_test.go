package raster_test

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/app/note/internal/doc"
	"pryvid/app/note/internal/notetest"
	"pryvid/app/note/internal/raster"
	"pryvid/app/note/internal/typeset"
	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

const dotsPerMM = 12

// inked gives the area of a picture's ink in square millimetres, and the pixels that hold it.
func inked(t require.TestingT, p *raster.Picture) (area float64, box image.Rectangle) {
	picture, err := png.Decode(bytes.NewReader(p.PNG()))
	require.NoError(t, err)
	for y := range picture.Bounds().Dy() {
		for x := range picture.Bounds().Dx() {
			if light, _, _, _ := picture.At(x, y).RGBA(); light < 0xffff {
				area, box = area+1-float64(light)/0xffff, box.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return area / (dotsPerMM * dotsPerMM), box
}

func TestAStrokeCoversItsLengthTimesItsWidth(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p, middle := raster.New(12, 12, nil), drawing.P(6, 6)
		width, heading := rapid.Float64Range(0.2, 0.6).Draw(t, "width"), rapid.Float64Range(0, 360).Draw(t, "heading")
		turn := rapid.Float64Range(-90, 90).Draw(t, "turn")
		p.Stroke(width, middle.Sub(drawing.Polar(5, heading)), middle, middle.Add(drawing.Polar(5, heading+turn)))
		area, _ := inked(t, p)
		assert.InDelta(t, 10*width, area, 10.0/dotsPerMM/4+0.1)
	})
}

func TestLaterShapesHideEarlierOnes(t *testing.T) {
	d := drawing.New(30)
	d.Circle(drawing.NoPen, drawing.Ink, drawing.P(0, 0), 10)
	d.Rect(drawing.NoPen, drawing.Paper, drawing.P(-2, -3), drawing.P(2, 3))
	area, _ := inked(t, raster.Figure(d, lang.UK, d.Bounds(lang.UK).Height(), nil))
	assert.InEpsilon(t, 100*math.Pi-24, area, 0.01)
}

func TestLettersStandOnTheirBaseline(t *testing.T) {
	loaded := notetest.Fonts(t)
	letter := func(text string, along drawing.Point) (float64, image.Rectangle) {
		p := raster.New(20, 20, loaded)
		p.Text(loaded.Text(doc.Text{{Text: text}}, typeset.Style{SizePt: 10 * doc.PointsPerMM}), drawing.P(10, 10), along)
		return inked(t, p)
	}
	area, box := letter("І", drawing.P(1, 0))
	assert.InDelta(t, 10*dotsPerMM, box.Max.Y, 1)
	assert.InDelta(t, 6.55*dotsPerMM, box.Dy(), 1.5, "Times' capitals are 0.655 em high")
	turnedArea, turned := letter("І", drawing.P(0, 1))
	assert.InEpsilon(t, area, turnedArea, 0.03)
	assert.InDelta(t, box.Dy(), turned.Dx(), 1)
	dottedArea, dotted := letter("Ї", drawing.P(1, 0))
	assert.Greater(t, dottedArea, area)
	assert.Less(t, dotted.Min.Y, box.Min.Y-dotsPerMM)
}

func TestAClearPictureHasNoPaper(t *testing.T) {
	p := raster.New(2, 2, nil)
	p.Stroke(1, drawing.P(-5, 0.5), drawing.P(5, 0.5))
	picture, err := png.Decode(bytes.NewReader(p.ClearPNG()))
	require.NoError(t, err)
	assert.Equal(t, []color.Color{color.NRGBA{}, color.NRGBA{A: 255}}, []color.Color{picture.At(0, 0), picture.At(23, 23)})
}

package drawings

import (
	"bytes"
	"fmt"
	"image/png"
	"os/exec"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/drawing"
	"pryvid/calc/drawings"
)

// poppler runs one of its tools on a file, which must give it nothing to complain of.
func poppler(t *testing.T, file []byte, tool string, args ...string) []byte {
	t.Helper()
	if _, err := exec.LookPath(tool); err != nil {
		t.Skip("needs Poppler (Debian: poppler-utils)")
	}
	var complaints strings.Builder
	command := exec.Command(tool, args...)
	command.Stdin, command.Stderr = bytes.NewReader(file), &complaints
	out, err := command.Output()
	require.NoError(t, err)
	require.Empty(t, complaints.String())
	return out
}

func blank(width, height float64) Sheet {
	s := Sheet{Sheet: &drawings.Sheet{}}
	s.Format.Width, s.Format.Height = width, height
	return s
}

func arc(centre drawing.Point, radius, from, sweep float64) drawings.Edge {
	return drawings.Edge{A: centre.Add(drawing.Polar(radius, from)), B: centre.Add(drawing.Polar(radius, from+sweep)), Centre: centre, Radius: radius, Sweep: sweep}
}

func TestEachPageHasItsFormatAndItsText(t *testing.T) {
	set := drive(t, "cylindrical-1")
	file := writer(t).PDF(set)
	info, pages := string(poppler(t, file, "pdfinfo", "-l", "999", "-")), strings.Split(string(poppler(t, file, "pdftotext", "-raw", "-", "-")), "\f")
	require.Len(t, pages, len(set.Sheets)+1)
	for i, s := range set.Sheets {
		var width, height float64
		_, size, _ := strings.Cut(info, fmt.Sprintf("Page %4d size:", i+1))
		_, err := fmt.Sscanf(size, "%f x %f", &width, &height)
		require.NoError(t, err)
		assert.InDeltaSlice(t, []float64{s.Format.Width, s.Format.Height}, []float64{width * 25.4 / 72, height * 25.4 / 72}, 0.01)
		assert.Contains(t, pages[i], s.Designation)
	}
	assert.Contains(t, pages[0], student)
}

func TestAnArcIsPrintedWhereItLiesOnAPageAndOnItsTile(t *testing.T) {
	const perMM = 4
	s, e := blank(420, 297), arc(drawing.P(340, 50), 35, 200, -170)
	s.Stroke(drawings.Heavy, drawings.Path{e})
	set, w := Set{Sheets: []Sheet{s}}, writer(t)
	assert.Regexp(t, `Pages: +1\n`, string(poppler(t, w.Tiled(set), "pdfinfo", "-")), "blank tiles are left out")
	for shift, file := range map[drawing.Point][]byte{{}: w.PDF(set), drawing.P(margin, margin).Sub(tilingOf(s).shows(1, 1).Min): w.Tiled(set)} {
		picture, err := png.Decode(bytes.NewReader(poppler(t, file, "pdftoppm", "-r", fmt.Sprint(25.4*perMM), "-gray", "-png", "-")))
		require.NoError(t, err)
		inked := func(p drawing.Point) bool {
			p = p.Add(shift).Mul(perMM)
			grey, _, _, _ := picture.At(int(p.X), picture.Bounds().Dy()-1-int(p.Y)).RGBA()
			return grey < 0x8000
		}
		for _, p := range e.Points(7) {
			assert.True(t, inked(p), p)
			assert.False(t, inked(p.Add(e.Left(p))), p)
		}
	}
}

func TestTilesCoverTheFrameAndOverlap(t *testing.T) {
	for size, count := range map[drawing.Point]int{{X: 420, Y: 297}: 4, {X: 594, Y: 420}: 8, {X: 841, Y: 594}: 15, {X: 1189, Y: 841}: 25} {
		grid := tilingOf(blank(size.X, size.Y))
		first, last := grid.shows(0, 0), grid.shows(grid.rows-1, grid.columns-1)
		assert.Equal(t, count, grid.rows*grid.columns, size)
		assert.True(t, first.Min.X < 5 && first.Max.Y > size.Y-5 && last.Max.X > size.X-5 && last.Min.Y < 5, size)
		assert.InDelta(t, 10, first.Max.X-grid.shows(0, 1).Min.X, 1e-9)
		assert.InDelta(t, 10, grid.shows(1, 0).Max.Y-first.Min.Y, 1e-9)
	}
	whole := Set{Sheets: []Sheet{{Sheet: &drawings.Sheet{Format: drawings.A4}}}}
	assert.Equal(t, writer(t).PDF(whole), writer(t).Tiled(whole))
}

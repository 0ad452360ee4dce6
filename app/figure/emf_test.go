package figure_test

import (
	"encoding/binary"
	"math"
	"testing"
	"unicode/utf16"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/app/figure"
	"pryvid/calc/drawing"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func halfEm(rune, bool) float64 { return 0.5 }

// emfRecord is a record of [MS-EMF], read by byte offsets.
type emfRecord []byte

func (r emfRecord) long(at int) int  { return int(int32(binary.LittleEndian.Uint32(r[at:]))) }
func (r emfRecord) short(at int) int { return int(int16(binary.LittleEndian.Uint16(r[at:]))) }

// playEMF checks a file's structure, and gives its records by type.
func playEMF(t *testing.T, file []byte) map[int][]emfRecord {
	t.Helper()
	header, byType, live, count := emfRecord(file), map[int][]emfRecord{}, map[int]bool{}, 0
	inside := func(r emfRecord, from, points int) {
		require.Len(t, r, from+4*points)
		for at := from; at < len(r); at += 4 {
			require.True(t, r.short(at) >= 0 && r.short(at) <= header.long(16) && r.short(at+2) >= 0 && r.short(at+2) <= header.long(20))
		}
	}
	sizes := map[int]int{1: 108, 14: 20, 18: 12, 22: 12, 24: 12, 37: 12, 39: 24, 40: 12, 42: 24, 82: 332, 95: 56}
	for rest := emfRecord(file); len(rest) > 0; count++ {
		kind, r := rest.long(0), rest[:rest.long(4)]
		rest = rest[len(r):]
		byType[kind] = append(byType[kind], r)
		require.Equal(t, len(rest) == 0, kind == 14, "EMR_EOF is last")
		switch kind {
		case 39, 82, 95:
			require.True(t, r.long(8) > 0 && r.long(8) < header.short(56) && !live[r.long(8)], "a free handle")
			live[r.long(8)] = true
		case 37:
			require.True(t, r.long(8) < 0 || live[r.long(8)], "a stock or a live object")
		case 40:
			require.True(t, live[r.long(8)])
			delete(live, r.long(8))
		case 86, 87:
			inside(r, 28, r.long(24))
			continue
		case 90:
			inside(r, 32+4*r.long(24), r.long(28))
			continue
		case 84:
			require.GreaterOrEqual(t, r.long(72), r.long(48)+2*r.long(44))
			require.Len(t, r, r.long(72)+4*r.long(44))
			continue
		}
		require.Len(t, r, sizes[kind], "record %d", kind)
	}
	assert.Empty(t, live)
	assert.Equal(t, " EMF", string(file[40:44]))
	assert.Equal(t, []int{1, len(file), count}, []int{header.long(0), header.long(48), header.long(52)})
	// The frame is in 0.01 mm, and the bounds in the reference device's pixels.
	assert.Equal(t, header.long(32)*header.long(72), header.long(16)*100*header.long(80))
	assert.Equal(t, header.long(36)*header.long(76), header.long(20)*100*header.long(84))
	assert.Equal(t, 1000*header.long(80), header.long(100))
	return byType
}

func TestEveryExamplesEMFIsSound(t *testing.T) {
	for _, m := range project.Methods() {
		for _, example := range m.Examples {
			result, faults := m.Run(example.Inputs)
			require.Empty(t, faults)
			for _, line := range result.Where(func(l *sheet.Line) bool { return l.Role == sheet.RoleFigure }) {
				d := line.Draw()
				header, bounds := playEMF(t, figure.EMF(d, lang.UK, halfEm))[1][0], d.Bounds(lang.UK)
				assert.InEpsilon(t, bounds.Width()/bounds.Height(), float64(header.long(32))/float64(header.long(36)), 0.002)
			}
		}
	}
}

func TestEMFLabelsAreTextWithSubscripts(t *testing.T) {
	d := &drawing.Drawing{Em: 4}
	d.Label(drawing.Label{Text: lang.Symbol("F_ст"), Anchor: drawing.End})
	records := playEMF(t, figure.EMF(d, lang.UK, halfEm))
	require.Len(t, records[84], 2)
	base, sub := records[84][0], records[84][1]
	assert.Equal(t, "ст", string(utf16.Decode([]uint16{uint16(sub.short(76)), uint16(sub.short(78))})))
	assert.InDelta(t, 200, sub.long(36)-base.long(36), 1)
	assert.InDelta(t, 400*drawing.SubDrop, sub.long(40)-base.long(40), 1)
	assert.InDelta(t, -100*d.Bounds(lang.UK).Min.X, sub.long(36)+sub.long(80)+sub.long(84), 1, "it ends at its anchor")
	assert.Equal(t, []int{-400, -300}, []int{records[82][0].long(12), records[82][1].long(12)})
	assert.Equal(t, []byte{1, 0}, []byte{records[82][0][32], records[82][1][32]}, "only the base is italic")
}

func TestEMFDashesFollowThePen(t *testing.T) {
	d, pattern := &drawing.Drawing{Em: 4}, drawing.Hidden.Dashes()
	d.Line(drawing.Hidden, drawing.P(0, 0), drawing.P(d.Em*(10*(pattern[0]+pattern[1])-pattern[1]/2), 0))
	assert.Equal(t, 10, playEMF(t, figure.EMF(d, lang.UK, halfEm))[90][0].long(24))
}

func TestEMFOfAnOddDrawingIsSound(t *testing.T) {
	long, broken := &drawing.Drawing{Em: 1}, drawing.New(100)
	long.Line(drawing.Thin, drawing.P(0, 0), drawing.P(5000, 100))
	broken.Line(drawing.DashDot, drawing.P(0, 0), drawing.P(math.Inf(1), 0))
	for _, d := range []*drawing.Drawing{nil, long, broken} {
		playEMF(t, figure.EMF(d, lang.UK, halfEm))
	}
}

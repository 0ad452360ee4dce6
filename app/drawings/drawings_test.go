package drawings

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"encoding/xml"
	"errors"
	"io/fs"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/drawings"
	"pryvid/calc/project"
	"pryvid/catalogs/lang"
	"pryvid/web/fonts"
)

const student = `<b>&(\P)%%c`

var drawn = map[string]Set{}

func drive(t testing.TB, reducer string) Set {
	t.Helper()
	if set, ok := drawn[reducer]; ok {
		return set
	}
	name, err := json.Marshal(student)
	require.NoError(t, err)
	p, faults := project.Parse([]byte(`{"format":1,"kind":"drive","note":{"student":` + string(name) + `,"font_size":99},"drawings":{"prefix":"КП","assembly_code":"СБ"},
		"inputs":{"F":4000,"V":0.8,"D":400,"prefer":"usual","layout":["v-belt","` + reducer + `","chain"]}}`))
	require.Empty(t, faults)
	result, faults := p.Run()
	require.Empty(t, faults)
	set, faults := Make(p, result, lang.UK, nil)
	require.Empty(t, faults, "the note's font size is nothing to a drawing")
	drawn[reducer] = set
	return set
}

func writer(t testing.TB) *Writer {
	t.Helper()
	w, err := NewWriter(fonts.Files.ReadFile)
	require.NoError(t, err)
	return w
}

func TestThePapersWidthsAreTheFonts(t *testing.T) {
	font := writer(t).font
	for c := ' '; c <= '≥'; c++ {
		// A look-alike is put in before a text is measured.
		if _, shown := font.Glyph(c); shown == c || shown == '?' {
			assert.InDelta(t, font.CharWidth(c)/drawings.CapHeight, drawings.Text{Words: string(c), Height: 1}.Width(), 0.0051, "%c", c)
		}
	}
}

func TestAMissingOrDamagedFontIsAnError(t *testing.T) {
	for _, err := range []error{errors.New("offline"), nil} {
		_, err = NewWriter(func(string) ([]byte, error) { return []byte("<html>"), err })
		assert.ErrorContains(t, err, FontFile)
	}
}

func TestTheZipHasEachSheetThatItsIndexNames(t *testing.T) {
	set := drive(t, "cylindrical-1")
	data, err := writer(t).Zip(set)
	require.NoError(t, err)
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	require.NoError(t, err)
	index, err := fs.ReadFile(archive, "sheets.json")
	require.NoError(t, err)
	var rows []map[string]string
	require.NoError(t, json.Unmarshal(index, &rows))
	assert.Equal(t, map[string]string{"file": "01-assembly", "kind": "assembly", "designation": "КП.01.00.000 СБ", "format": "A1", "scale": lang.String(set.Sheets[0].Scale, lang.UK)}, rows[0])
	assert.Len(t, archive.File, 3*len(set.Sheets)+1)
	for _, row := range rows {
		for ending, start := range map[string]string{".pdf": "%PDF", ".svg": "<svg", ".dxf": "0\r\nSECTION"} {
			file, err := fs.ReadFile(archive, row["file"]+ending)
			require.NoError(t, err)
			assert.True(t, bytes.HasPrefix(file, []byte(start)), row["file"]+ending)
		}
	}
}

func TestSVGKeepsTextAsTextAndOnlyAFileHasAStyle(t *testing.T) {
	s := drive(t, "cylindrical-1").Sheets[0]
	var file, lean struct {
		Width string   `xml:"width,attr"`
		Style string   `xml:"style"`
		Texts []string `xml:"g>text"`
	}
	require.NoError(t, xml.Unmarshal(writer(t).SVG(s), &file))
	require.NoError(t, xml.Unmarshal(LeanSVG(s), &lean))
	assert.Equal(t, "841mm", file.Width)
	assert.Contains(t, file.Style, "data:font/ttf")
	assert.Contains(t, file.Texts, student)
	assert.Equal(t, file.Texts, lean.Texts)
	assert.NotContains(t, string(LeanSVG(s)), "style")
}

func BenchmarkWriters(b *testing.B) {
	set, w := drive(b, "cylindrical-2"), writer(b)
	for name, write := range map[string]func(Set) []byte{"PDF": w.PDF, "Tiled": w.Tiled, "Zip": func(s Set) []byte { file, _ := w.Zip(s); return file }} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				b.ReportMetric(float64(len(write(set)))/1000, "kB")
			}
		})
	}
}

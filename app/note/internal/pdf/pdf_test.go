package pdf

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/app/internal/pdffile"
	"pryvid/app/note/internal/doc"
	"pryvid/app/note/internal/notetest"
	"pryvid/app/note/internal/typeset"
	"pryvid/app/note/settings"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

const awkwardName = `<b>"Д'Артаньян" & Ко (\)`

var (
	framedPage = doc.Page{Framed: true, FontSize: 14, Spacing: 1.15, Left: 23, Right: 8, Top: 15, Bottom: 30, Indent: 15}
	plainPage  = doc.Page{FontSize: 14, Spacing: 1.5, Left: 25, Right: 10, Top: 20, Bottom: 20, Indent: 12.5}
	// tightest and widest are the extremes that the settings allow.
	tightest = doc.Page{
		Framed: true, FontSize: settings.FontSize.Max, Spacing: settings.Spacing.Max, Indent: 15,
		Left: settings.Left.Max, Right: settings.Right.Max, Top: settings.Top.Max, Bottom: settings.Bottom.Max,
	}
	widest = doc.Page{
		FontSize: settings.FontSize.Min, Spacing: settings.Spacing.Min, Indent: 12.5,
		Left: settings.Left.Min, Right: settings.Right.Min, Top: settings.Top.Min, Bottom: settings.Bottom.Min,
	}
	styles = map[string]doc.Page{"framed": framedPage, "plain": plainPage, "tightest": tightest, "widest": widest}
)

func noteOf(t testing.TB, m *sheet.Method, example int, l lang.Lang) *doc.Document {
	return notetest.Compose(t, m, m.Examples[example], fmt.Sprintf(`"student":%q,"group":"ЛГ-31","supervisor":"Керівник К. К.",
		"institution":"Технічний університет","designation":"КП.ДМ.12.00.000 ПЗ","city":"Київ","year":"2026"`, awkwardName), l)
}

// objects follows the cross-reference table, and gives each object with its stream unpacked.
func objects(t *testing.T, data []byte) map[int]string {
	number := func(text []byte) int {
		n, err := strconv.Atoi(string(text))
		require.NoError(t, err)
		return n
	}
	table := data[number(regexp.MustCompile(`startxref\n(\d+)\n%%EOF\n$`).FindSubmatch(data)[1]):]
	require.True(t, bytes.HasPrefix(table, []byte("xref\n")))
	found, stream := map[int]string{}, regexp.MustCompile(`^[^\n]*/Length (\d+)>>\nstream\n`)
	for i, entry := range regexp.MustCompile(`(\d{10}) 00000 n \n`).FindAllSubmatch(table, -1) {
		body, ok := bytes.CutPrefix(data[number(entry[1]):], fmt.Appendf(nil, "%d 0 obj\n", i+1))
		require.True(t, ok, "object %d", i+1)
		if head := stream.FindSubmatch(body); head != nil {
			packed := body[len(head[0]):]
			require.True(t, bytes.HasPrefix(packed[number(head[1]):], []byte("\nendstream\nendobj\n")))
			reader, err := zlib.NewReader(bytes.NewReader(packed))
			require.NoError(t, err)
			body, err = io.ReadAll(reader)
			require.NoError(t, err)
		} else {
			body, _, _ = bytes.Cut(body, []byte("\nendobj\n"))
			for _, r := range regexp.MustCompile(`(\d+) 0 R`).FindAllSubmatch(body, -1) {
				require.Contains(t, string(table), fmt.Sprintf("/Size %d/", bytes.Count(table, []byte(" n \n"))+1))
				require.LessOrEqual(t, number(r[1]), bytes.Count(table, []byte(" n \n")))
			}
		}
		found[i+1] = string(body)
	}
	return found
}

func TestFileIsSoundAndAlwaysTheSame(t *testing.T) {
	loaded, d := notetest.Fonts(t), noteOf(t, project.Method("drive"), 0, lang.UK)
	var shares []float64
	data := Write(d, loaded, func(done float64) { shares = append(shares, done) })
	assert.Equal(t, data, Write(d, loaded, nil))
	assert.IsIncreasing(t, shares)
	assert.InDelta(t, 1, shares[len(shares)-1], 0)

	l := layOut(d, loaded)
	var pages, bookmarks int
	for _, body := range objects(t, data) {
		pages += strings.Count(body, "/Type/Page/")
		if strings.HasPrefix(body, "<</Title") && strings.Contains(body, "/Dest[") {
			bookmarks++
		}
	}
	assert.Len(t, l.pages, pages)
	assert.Len(t, l.headings, bookmarks)
	assert.Contains(t, string(data), "/Lang(uk)")
}

func TestNamesAreReadBackAsTyped(t *testing.T) {
	f, c := pdffile.New(), canvas{fonts: notetest.Fonts(t)}
	var every strings.Builder
	for char := 'А'; char <= 'я'; char++ {
		every.WriteRune(char)
	}
	for char := ' '; char <= '~'; char++ {
		every.WriteRune(char)
	}
	c.line(c.fonts.Text(plain(awkwardName+every.String()+"漢"), typeset.Style{SizePt: 14}), 0, 0)
	font := f.Font(descriptors[typeset.Regular], &c.fonts[typeset.Regular], c.shown[typeset.Regular])
	cmap := objects(t, f.Finish(font, nil, pdffile.About{}))[int(font)-1]

	_, codes, _ := strings.Cut(string(c.take()), "[(")
	codes = strings.NewReplacer(`\r`, "\r", `\(`, "(", `\)`, ")", `\\`, `\`).Replace(strings.TrimSuffix(codes, ")]TJ\nET\n"))
	var read []rune
	for i := 0; i < len(codes); i += 2 {
		_, entry, _ := strings.Cut(cmap, fmt.Sprintf("\n<%X> <", codes[i:i+2]))
		char, err := strconv.ParseInt(entry[:4], 16, 32)
		require.NoError(t, err)
		read = append(read, rune(char))
	}
	assert.Equal(t, awkwardName+every.String()+"?", string(read))
}

// TestSamples writes every example into the folder PRYVID_PDFS, to be looked at.
func TestSamples(t *testing.T) {
	folder := os.Getenv("PRYVID_PDFS")
	if folder == "" {
		t.Skip("PRYVID_PDFS is not set")
	}
	loaded := notetest.Fonts(t)
	for _, m := range project.Methods() {
		for i := range m.Examples {
			d := noteOf(t, m, i, lang.UK)
			for name, style := range styles {
				d.Page = style
				require.NoError(t, os.WriteFile(filepath.Join(folder, fmt.Sprintf("%s-%d-%s.pdf", m.Kind, i, name)), Write(d, loaded, nil), 0o600))
			}
		}
	}
}

func BenchmarkElevator(b *testing.B) {
	loaded, d := notetest.Fonts(b), noteOf(b, project.Method("drive"), 1, lang.UK)
	b.Run("write", func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			Write(d, loaded, nil)
		}
	})
	b.Run("pages", func(b *testing.B) {
		for b.Loop() {
			Paginate(d, loaded)
		}
	})
}

package drawings

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"errors"
	"fmt"
	"io"
	"iter"

	"pryvid/app/internal/ttf"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// The lettering's file in web/fonts, and its name.
const (
	FontFile   = "drafting.ttf"
	FontFamily = "Pryvid Drafting"
)

// Writer writes the files that carry the lettering with them.
type Writer struct {
	font ttf.Font
	// Progress, unless nil, is told the share of a PDF or a zip that is done.
	Progress func(done float64)
}

// NewWriter takes a way to read a file of web/fonts. The fonts are not in the wasm, so that they do not delay its start.
func NewWriter(font func(name string) ([]byte, error)) (*Writer, error) {
	var w Writer
	file, err := font(FontFile)
	if err == nil {
		err = w.font.Load(file)
	}
	if err != nil {
		return nil, fmt.Errorf("reading the font %s: %w", FontFile, err)
	}
	return &w, nil
}

func (w *Writer) report(done, all int) {
	if w.Progress != nil {
		w.Progress(float64(done) / float64(all))
	}
}

// Index is sheets.json. A specification's scale is empty.
func (s Set) Index() []byte {
	rows := make([]sheet.Value, len(s.Sheets))
	for i, one := range s.Sheets {
		scale := ""
		if one.Scale > 0 {
			scale = lang.String(one.Scale, s.Lang)
		}
		rows[i] = sheet.Record([]string{"file", "kind", "designation", "format", "scale"}, []sheet.Value{
			sheet.Text(one.File), sheet.Text(string(one.Purpose)), sheet.Text(one.Designation), sheet.Text(one.Format.Name), sheet.Text(scale),
		})
	}
	return project.Indented(sheet.List(rows...))
}

// Files gives a folder's files by name: each sheet as PDF, SVG and DXF, and sheets.json. With tiled, the PDFs are on A4.
func (w *Writer) Files(s Set, tiled bool) iter.Seq2[string, []byte] {
	quiet := &Writer{font: w.font}
	pdf := quiet.PDF
	if tiled {
		pdf = quiet.Tiled
	}
	return func(yield func(string, []byte) bool) {
		for i, one := range s.Sheets {
			if !yield(one.File+".pdf", pdf(s.Only(i))) || !yield(one.File+".svg", w.SVG(one)) || !yield(one.File+".dxf", DXF(one)) {
				return
			}
			w.report(i+1, len(s.Sheets))
		}
		yield("sheets.json", s.Index())
	}
}

// Zip packs the Files.
func (w *Writer) Zip(s Set) (file []byte, err error) {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	archive.RegisterCompressor(zip.Deflate, func(to io.Writer) (io.WriteCloser, error) { return flate.NewWriter(to, flate.BestSpeed) })
	for name, data := range w.Files(s, false) {
		// The first day that a zip can name, so that the same project gives the same bytes.
		const firstDay = 1<<5 | 1
		entry, err := archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, ModifiedDate: firstDay}) //nolint:staticcheck // Modified would add a field to each entry.
		if err == nil {
			_, err = entry.Write(data)
		}
		if err != nil {
			return nil, errors.Join(err, archive.Close())
		}
	}
	err = archive.Close()
	return out.Bytes(), err
}

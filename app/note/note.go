// Package note writes a project's explanatory note. One document is composed
// from the sheets, and each format has a writer for it.
package note

import (
	"fmt"

	drawings "pryvid/app/drawings/settings"
	"pryvid/app/note/internal/compose"
	"pryvid/app/note/internal/doc"
	"pryvid/app/note/internal/docx"
	"pryvid/app/note/internal/html"
	"pryvid/app/note/internal/pdf"
	"pryvid/app/note/internal/typeset"
	"pryvid/app/note/settings"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Format is a kind of file, named by its ending.
type Format string

// The formats.
const (
	DOCX Format = ".docx"
	PDF  Format = ".pdf"
	HTML Format = ".html"
)

// MIME is the media type, or "" for an unknown format.
func (f Format) MIME() string {
	return map[Format]string{
		DOCX: "application/vnd.openxmlformats-officedocument.wordprocessingml.document", PDF: "application/pdf", HTML: "text/html",
	}[f]
}

// Options say how a note is written.
type Options struct {
	Format Format
	Lang   lang.Lang
	// Font reads a file of web/fonts. The fonts are not in the wasm, so that they do not delay its start.
	Font func(name string) ([]byte, error)
	// Progress, unless nil, is told the share that is done.
	Progress func(done float64)
}

func (o Options) readFont(name string) ([]byte, error) {
	file, err := o.Font(name)
	if err != nil {
		return nil, fmt.Errorf("reading the font %s: %w", name, err)
	}
	return file, nil
}

// Write gives the note of a project and its result. A design that fails a check
// has a note too, which says so. Bad settings give sheet.Faults.
func Write(p project.Project, result *sheet.Result, o Options) ([]byte, error) {
	s, faults := settings.Read(p.Extra[settings.Key])
	if faults != nil {
		return nil, faults
	}
	// A fault in these is told with the drawings, and leaves the prefix at its default.
	drawn, _ := drawings.Read(p.Extra[drawings.Key])
	if o.Format.MIME() == "" {
		return nil, fmt.Errorf("unknown format %q; accepted: %s, %s, %s", o.Format, DOCX, PDF, HTML)
	}
	report := func(from, to float64) func(float64) {
		return func(done float64) {
			if o.Progress != nil {
				o.Progress(from + (to-from)*done)
			}
		}
	}
	document := func() *doc.Document {
		return compose.Note(result, p.Name, drawn.Text(drawings.Prefix), s, o.Lang, report(0, 0.4))
	}
	if o.Format == HTML {
		font, err := o.readFont("math.woff2")
		if err != nil {
			return nil, err
		}
		return html.Write(document(), font), nil
	}
	fonts, err := typeset.Read(o.readFont)
	if err != nil {
		return nil, err
	}
	d := document()
	if o.Format == PDF {
		return pdf.Write(d, fonts, report(0.4, 1)), nil
	}
	return docx.Write(d, fonts, pdf.Paginate(d, fonts), report(0.55, 1)), nil
}

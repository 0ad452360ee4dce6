// Package archive packs the note, the drawings and the project of each variant of a class into one zip.
package archive

import (
	"archive/zip"
	"cmp"
	"errors"
	"io"
	"strings"

	"pryvid/app/drawings"
	"pryvid/app/note"
	"pryvid/app/note/settings"
	"pryvid/calc/batch"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// ErrStopped means that Progress ended the work. What has been written is no zip.
var ErrStopped = errors.New("the archive was stopped")

// Options say what goes into an archive.
type Options struct {
	Note note.Format
	Lang lang.Lang
	// All gives the table of answers every value.
	All bool
	// Font reads a file of web/fonts.
	Font func(name string) ([]byte, error)
	// Progress, unless nil, is told the share that is done and the folder in hand.
	Progress func(done float64, folder string) (goOn bool)
}

// Outcome counts the variants.
type Outcome struct {
	// Whole ones pass every check, use all their givens and have every file. The report says what is wrong with the Flawed.
	Whole, Flawed int
}

// noteShare is roughly how much of a variant's time its note takes.
const noteShare = 0.3

// packer writes an archive. After an error it writes nothing more.
type packer struct {
	Options
	zip    *zip.Writer
	sheets *drawings.Writer
	fonts  map[string][]byte
	err    error
}

// Write packs the table, which was read for p. It holds one variant in memory at a time.
// A variant's trouble goes into the archive's report; an error is the whole archive's.
func Write(out io.Writer, p project.Project, table *batch.Table, o Options) (Outcome, error) {
	if _, faults := settings.Read(p.Extra[settings.Key]); faults != nil {
		return Outcome{}, faults
	}
	k := &packer{Options: o, zip: zip.NewWriter(out), fonts: map[string][]byte{}}
	if k.sheets, k.err = drawings.NewWriter(k.font); k.err != nil {
		return Outcome{}, k.err
	}
	folders, r := newFolders(table.Rows), report{lang: o.Lang}
	for v := range table.Variants(o.Lang) {
		folder := folders.next(v)
		r.add(folder, k.variant(v, folder, func(done float64) {
			if k.err == nil && o.Progress != nil && !o.Progress((float64(r.Whole+r.Flawed)+done)/float64(table.Rows), folder) {
				k.err = ErrStopped
			}
		}))
		if k.err != nil {
			return Outcome{}, k.err
		}
	}
	k.add(lang.T("відповіді.xlsx", "answers.xlsx").In(o.Lang), table.Work(o.Lang, o.All, nil).Workbook())
	k.add(ReportFile.In(o.Lang), r.file(table.Warnings))
	if k.err != nil {
		return Outcome{}, k.err
	}
	return r.Outcome, k.zip.Close()
}

// font reads each file once. No variant could do without it, so a failure ends the archive.
func (k *packer) font(name string) ([]byte, error) {
	if k.fonts[name] == nil && k.err == nil {
		k.fonts[name], k.err = k.Font(name)
	}
	return k.fonts[name], k.err
}

func (k *packer) add(name string, content []byte) {
	if k.err != nil {
		return
	}
	const firstDay = 1<<5 | 1
	header := &zip.FileHeader{Name: name, Method: zip.Store, ModifiedDate: firstDay} //nolint:staticcheck // The same class gives the same bytes.
	// The other files are packed already.
	if strings.HasSuffix(name, string(note.HTML)) || strings.HasSuffix(name, ".txt") || strings.HasSuffix(name, ".json") {
		header.Method = zip.Deflate
	}
	var entry io.Writer
	if entry, k.err = k.zip.CreateHeader(header); k.err == nil {
		_, k.err = entry.Write(content)
	}
}

// variant writes what it can of a variant's files.
func (k *packer) variant(v batch.Variant, folder string, progress func(done float64)) (e entry) {
	progress(0)
	path := func(uk, en, ending string) string {
		return folder + "/" + folder + " " + lang.T(uk, en).In(k.Lang) + ending
	}
	e = entry{remarks: v.Remarks, verdict: lang.T("Не розраховано", "Not worked")}
	if v.Project.Kind == "" {
		return e
	}
	p := signed(v, k.Lang)
	if k.add(path("проєкт", "project", ".json"), p.File()); v.Result == nil {
		return e
	}
	e.verdict, e.worked = v.Result.Conclusion(), true
	k.try(&e, lang.T("Записки немає", "There is no note"), func() error {
		file, err := note.Write(p, v.Result, note.Options{Format: k.Note, Lang: k.Lang, Font: k.font, Progress: func(done float64) { progress(noteShare * done) }})
		if err == nil {
			k.add(path("записка", "note", string(k.Note)), file)
		}
		return err
	})
	if p.Method().Family != sheet.CourseProject {
		return e
	}
	k.try(&e, lang.T("Креслеників немає", "There are no drawings"), func() error {
		set, faults := drawings.Make(p, v.Result, k.Lang, func(done float64) { progress(noteShare + (1-noteShare)*done) })
		if faults != nil {
			return faults
		}
		e.gaps = append(e.gaps, set.Notices...)
		k.add(path("кресленики", "drawings", ".pdf"), k.sheets.PDF(set))
		return nil
	})
	return e
}

// try keeps one file's failure, even a panic, from costing the rest of the class.
func (k *packer) try(e *entry, missing lang.Text, write func() error) {
	if k.err != nil {
		return
	}
	bug := lang.T("помилка в самій програмі", "a fault in the program itself")
	defer func() {
		if recover() != nil {
			e.gaps = append(e.gaps, lang.Join(": ", missing, bug))
		}
	}()
	if err := write(); err != nil {
		cause := bug
		if faults, ok := errors.AsType[sheet.Faults](err); ok {
			cause = faults[0].Message()
		}
		e.gaps = append(e.gaps, lang.Join(": ", missing, cause))
	}
}

// signed gives a variant's project its number and its student. The project's own student is not this one.
func signed(v batch.Variant, l lang.Lang) project.Project {
	p := v.Project
	if v.Number != "" {
		title := []rune(cmp.Or(strings.TrimRight(p.Name, ". "), p.Method().Title.In(l)))
		ending := []rune(lang.T(". Варіант {0}", ". Variant {0}").With(lang.Plain(v.Number)).In(l))
		p.Name = string(title[:min(len(title), project.MaxNameLength-len(ending))]) + string(ending)
	}
	particulars := p.Extra[settings.Key].Fields()
	delete(particulars, "student")
	for id, text := range map[string]string{"student": v.Student, "group": v.Group} {
		if text != "" {
			particulars[id] = sheet.Text(text)
		}
	}
	p.Extra[settings.Key] = project.Sorted(particulars)
	return p
}

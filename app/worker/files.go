package worker

import (
	"slices"

	"pryvid/app/figure"
	"pryvid/app/internal/job"
	"pryvid/app/note"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

type fileReply = job.Reply[job.MIME]

const dxfType job.MIME = "image/vnd.dxf"

var noFonts = lang.T("Не вдалося прочитати шрифти. Під’єднайтеся до мережі й спробуйте ще раз.", "The fonts could not be read. Go online and try again.")

func (r *reporter) font(name string) ([]byte, error) {
	file, err := r.read("fonts/" + name)
	if err != nil {
		return nil, sheet.Faults{{Cause: noFonts}}
	}
	return file, nil
}

func writeNote(t task[job.Ending, job.MIME]) (fileReply, error) {
	result, faults := t.Project.Run()
	if faults != nil {
		return fileReply{}, faults
	}
	format := note.Format(t.Args)
	file, err := note.Write(t.Project, result, note.Options{Format: format, Lang: t.Lang, Font: t.font, Progress: func(done float64) { t.progress(done) }})
	return fileReply{Value: job.MIME(format.MIME()), File: file}, err
}

func writeDXF(t task[job.LineIndex, job.MIME]) (fileReply, error) {
	result, faults := t.Project.Run()
	if faults != nil {
		return fileReply{}, faults
	}
	line := slices.Collect(result.Lines())[t.Args]
	return fileReply{Value: dxfType, File: figure.DXF(line.Draw(), t.Lang)}, nil
}

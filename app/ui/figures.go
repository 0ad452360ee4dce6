package ui

import (
	"slices"

	"pryvid/app/figure"
	"pryvid/app/internal/browser"
	"pryvid/app/internal/job"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

const svgType = "image/svg+xml"

var exportFigure = action{"export-figure"}

func init() {
	exportFigure.define(func(r *root, arg, _ string) {
		ending, key := split(arg)
		line := r.work.figures[key]
		caption := line.Note.In(r.lang)
		if ending == ".dxf" {
			r.exportDXF(fileName(caption, ending), line)
		} else {
			r.saveFile(fileName(caption, ending), svgType, browser.BlobOf([]byte(figure.SVG(line.Draw(), r.lang, caption))))
		}
	})
}

func (r *root) exportDXF(name string, line *sheet.Line) {
	r.tell(lang.T("Готуємо файл…", "Preparing the file…"))
	save := func(dxf reply[job.MIME]) { r.saveFile(name, string(dxf.Value), dxf.File) }
	ask(r, job.DXF, r.work.figureOrder(line), save, func(m job.Message) {
		if m.Final() && m.Kind != job.Result {
			r.toast = nil
			r.openTool(func() *node {
				return r.panel(r.t("Файл не збережено", "The file was not saved"), r.failure(m))
			})
		}
	})
}

// figureOrder names a figure as it is on the screen, which lags a draft that has faults.
func (w *workspace) figureOrder(line *sheet.Line) job.Order[job.LineIndex] {
	at := slices.Index(slices.Collect(w.Result.Lines()), line)
	return job.Order[job.LineIndex]{Project: project.New(w.Method(), "", w.Worked), Args: job.LineIndex(at)}
}

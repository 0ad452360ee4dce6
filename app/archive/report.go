package archive

import (
	"strings"

	"pryvid/catalogs/lang"
)

// ReportFile is the name of the text that says how each variant has fared.
var ReportFile = lang.T("звіт.txt", "report.txt")

// entry is what the report says of a variant.
type entry struct {
	verdict lang.Text
	worked  bool
	// remarks name the failed checks too.
	remarks string
	// gaps say what could not be written or drawn.
	gaps []lang.Text
}

// report lists the flawed variants first.
type report struct {
	Outcome
	lang          lang.Lang
	flawed, whole strings.Builder
}

func (r *report) add(folder string, e entry) {
	list, count := &r.flawed, &r.Flawed
	if e.worked && e.remarks == "" && e.gaps == nil {
		list, count = &r.whole, &r.Whole
	}
	*count++
	list.WriteString(folder + " — " + e.verdict.In(r.lang) + "\n")
	for remark := range strings.Lines(e.remarks) {
		list.WriteString("    " + strings.TrimSpace(remark) + "\n")
	}
	for _, gap := range e.gaps {
		list.WriteString("    " + gap.In(r.lang) + "\n")
	}
}

// Summary words the counts.
func (o Outcome) Summary() lang.Text {
	return lang.T("Готових варіантів: {0}; потребують уваги: {1}.", "Variants ready: {0}; needing attention: {1}.").With(lang.Exact(o.Whole), lang.Exact(o.Flawed))
}

// file has the byte-order mark and the line ends that any Notepad reads.
func (r *report) file(warnings []lang.Text) []byte {
	text := "\ufeff" + r.Summary().In(r.lang) + "\n"
	for _, warning := range warnings {
		text += warning.In(r.lang) + "\n"
	}
	section := func(title lang.Text, list string) {
		if list != "" {
			text += "\n" + title.In(r.lang) + "\n" + list
		}
	}
	section(lang.T("ПОТРЕБУЮТЬ УВАГИ", "NEEDING ATTENTION"), r.flawed.String())
	section(lang.T("ГОТОВІ", "READY"), r.whole.String())
	return []byte(strings.ReplaceAll(text, "\n", "\r\n"))
}

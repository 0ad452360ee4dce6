package sheet

import (
	"slices"

	"pryvid/catalogs/lang"
)

// Unheeded is true of an advice that does not hold.
func (l *Line) Unheeded() bool { return l.Role == RoleAdvice && !l.On() }

// Warning is what a warning says, or a pick's Caution. It is empty for other lines.
func (l *Line) Warning() lang.Text {
	switch caution := l.Caution(); {
	case l.Role == RoleWarning:
		return l.Note
	case caution.Empty():
		return caution
	default:
		return lang.Join(". ", lang.Capital(l.namedValue()), caution)
	}
}

func (l *Line) namedValue() lang.Text {
	if l.Q.Symbol == "" {
		return lang.Of(l)
	}
	return lang.Join(" ", l.Q.Name, l)
}

// Warned lists the lines that have a Warning. Where a sheet warns in its own
// words, that stands for the picks in its tables.
func (r *Result) Warned() []*Line {
	var warned []*Line
	for _, s := range r.Sheets {
		speaks := slices.ContainsFunc(s.Lines, func(l *Line) bool { return l.Role == RoleWarning })
		for _, line := range s.Lines {
			if line.Role == RoleWarning || (!speaks || !line.Tabulated) && !line.Caution().Empty() {
				warned = append(warned, line)
			}
		}
	}
	return warned
}

// Reservations says in a few words what is unmet though it fails no check. It is empty if nothing is.
func (r *Result) Reservations() lang.Text {
	var parts []lang.Phrase
	warnings := len(r.Warned()) + len(r.Unused())
	switch unheeded := r.Where((*Line).Unheeded); {
	case unheeded == nil:
	case len(unheeded) == 1 && warnings == 0:
		parts = append(parts, lang.T("не дотримано рекомендації «{0}»", "the advice “{0}” is not met").With(unheeded[0].Q.Name))
	default:
		parts = append(parts, lang.T("не дотримано рекомендацій: {0}", "advice not met: {0}").With(lang.Exact(len(unheeded))))
	}
	if warnings > 0 {
		parts = append(parts, lang.T("застережень: {0}", "warnings: {0}").With(lang.Exact(warnings)))
	}
	if parts == nil {
		return lang.Text{}
	}
	return lang.Join("; ", parts...)
}

// Conclusion is the verdict on the whole design in a few words.
func (r *Result) Conclusion() lang.Text {
	if failed := len(r.Where((*Line).Failed)); failed > 0 {
		return lang.T("Не виконано перевірок: {0}", "Checks failed: {0}").With(lang.Exact(failed))
	}
	whole, part := lang.T("Усі перевірки виконано", "All checks pass"), lang.T("Перевірки виконано", "Checks pass")
	if r.Where(func(l *Line) bool { return l.Role == RoleCheck }) == nil {
		whole = lang.T("Розраховано", "Worked out")
		part = whole
	}
	if reservations := r.Reservations(); !reservations.Empty() {
		return lang.Join("; ", part, reservations)
	}
	return whole
}

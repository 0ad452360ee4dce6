// Package recalled lists the figures and rules of a result that were not read in a
// source, for the student to check. The note's table and the app's dialog show the same list.
package recalled

import (
	"cmp"
	"slices"

	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Title heads the list.
var Title = lang.T("Довідкові значення, які слід звірити", "Reference values to be checked")

// Group is the quantities that one chapter is the first to use.
type Group struct {
	Title   lang.Text
	Entries []Entry
}

// Entry is all the recalled lines of one quantity.
type Entry []*sheet.Line

// Of gives each recalled quantity once.
func Of(result *sheet.Result) (groups []Group) {
	type place struct{ group, entry int }
	places := map[[2]string]place{}
	for _, chapter := range result.Chapters() {
		opened := false
		for _, section := range chapter.Sections {
			for _, line := range section.Lines {
				if !line.Recalled() {
					continue
				}
				key := [2]string{line.Q.ID, line.Q.Name.In(lang.UK)}
				at, known := places[key]
				if !known {
					if !opened {
						groups, opened = append(groups, Group{Title: chapter.Title}), true
					}
					last := &groups[len(groups)-1]
					at, last.Entries = place{len(groups) - 1, len(last.Entries)}, append(last.Entries, nil)
					places[key] = at
				}
				entry := &groups[at.group].Entries[at.entry]
				*entry = append(*entry, line)
			}
		}
	}
	return groups
}

// Count is the number of quantities.
func Count(groups []Group) (count int) {
	for _, g := range groups {
		count += len(g.Entries)
	}
	return count
}

// Name is the quantity's, with its symbol.
func (e Entry) Name() lang.Text { return e[0].Q.Label() }

// Value is what is to be checked: a rule, or the figures taken. Many figures are given by their range.
func (e Entry) Value() lang.Text {
	const most = 3
	first := e[0]
	switch {
	case first.Judges():
		return lang.T("умова", "condition")
	case first.Formula != nil && (first.Pick == nil || !first.Pick.Reading.Recalled):
		return lang.T("формула", "formula")
	}
	var shown []lang.Phrase
	for _, line := range slices.SortedStableFunc(slices.Values(e), func(a, b *sheet.Line) int { return cmp.Compare(a.Num, b.Num) }) {
		if !slices.ContainsFunc(shown, func(p lang.Phrase) bool { return lang.String(p, lang.UK) == lang.String(line.Cell(), lang.UK) }) {
			shown = append(shown, line.Cell())
		}
	}
	values := lang.Join("; ", shown...)
	if first.Kind == sheet.NumberKind && len(shown) > most {
		values = lang.Join("…", shown[0], shown[len(shown)-1])
	}
	return lang.Join("", values, first.Q.Unit.After())
}

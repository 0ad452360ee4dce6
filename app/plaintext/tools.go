package plaintext

import (
	"strings"

	"pryvid/calc/project"
	"pryvid/calc/review"
	"pryvid/calc/search"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Findings leads with the first wrong step, worked properly, and then lists every figure.
func Findings(findings review.Findings, l lang.Lang) string {
	w := writer{lang: l}
	if first := findings.First(); first != nil {
		w.say("", lang.T("Перша помилка", "The first slip"))
		w.name(first.Line)
		if first.Line.Formula != nil {
			w.working(first.Line)
		}
		reason := first.Cause
		if first.Instead != nil {
			reason = first.Instead.Why
		}
		w.say(indent, lang.T("У вас {0}. {1} {2}\n", "You have {0}. {1} {2}\n").With(first.Claim(), first.Verdict(), reason))
	}
	for _, f := range findings {
		w.say("", lang.T("{0} = {1}: {2}", "{0} = {1}: {2}").With(lang.Plain(f.Line.ID()), f.Claim(), f.Verdict()))
		w.say(indent, f.Cause)
		for v := f.Instead; v != nil; v = v.Row {
			w.say(indent, lang.T("{0} Щоб рахувати так, додайте до inputs: {1}", "{0} To work it so, add to the inputs: {1}").With(v.Why, lang.Plain(project.Compact(project.Sorted(v.Inputs)))))
		}
	}
	w.say("\n", findings.Summary())
	return w.text.String()
}

// Scanned lists the choices that a text was found to make, and the figures that were not taken from it.
func Scanned(scanned review.Scanned, l lang.Lang) string {
	w := writer{lang: l}
	if pins, _ := scanned.Split(); len(pins) > 0 {
		w.say("\n", lang.T("Узято як ваш вибір", "Taken as your choices"))
	}
	for _, f := range scanned.Found {
		if f.Choice {
			w.say(indent, lang.Plain(f.Quote+" ["+f.ID+"]"))
		}
	}
	if len(scanned.Skipped) > 0 {
		w.say("\n", lang.T("Не взято з тексту", "Not taken from the text"))
	}
	for _, s := range scanned.Skipped {
		if w.say(indent, lang.Join(" — ", lang.Plain(s.Quote), s.Why)); len(s.Candidates) > 0 {
			w.say(indent+indent, lang.Plain(strings.Join(s.Candidates, ", ")))
		}
	}
	return w.text.String()
}

// Designs lists the automatic design and those that a search has found, with the pins that each adds.
func Designs(outcome *search.Outcome, m *sheet.Method, l lang.Lang) string {
	w := writer{lang: l}
	describe := func(title lang.Text, d search.Design) {
		w.say("", lang.T("{0}: {1}", "{0}: {1}").With(title, d.Figures()))
		for _, line := range d.Summary {
			w.say(indent, line)
		}
		added := sheet.Inputs{}
		for id, value := range d.Inputs {
			if _, own := outcome.Baseline.Inputs[id]; !own {
				added[id] = value
			}
		}
		if len(added) > 0 {
			w.say(indent, lang.Plain(project.Compact(project.Sorted(added))))
		}
	}
	title := lang.T("Автоматичний варіант", "The automatic design")
	if !outcome.BaselineOK {
		title = lang.T("Автоматичний варіант (не проходить перевірок)", "The automatic design (it fails a check)")
	}
	describe(title, outcome.Baseline)
	for i, d := range outcome.Designs {
		describe(lang.T("№ {0}", "No. {0}").With(lang.Exact(i+1)), d)
	}
	w.say("\n", lang.T("Перевірено варіантів: {0}. {1}", "Designs tried: {0}. {1}").With(lang.Exact(outcome.Tried), search.HowEstimated(m)))
	return w.text.String()
}

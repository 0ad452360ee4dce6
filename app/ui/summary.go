package ui

import (
	"slices"

	"pryvid/app/internal/browser"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

var (
	showChecks = action{"show-checks"}
	showFault  = action{"show-fault"}
)

const checksFold = "checks"

func init() {
	showChecks.define(func(r *root, _, _ string) {
		// Closed, the list shows only what is unmet, which would be lost among a hundred passes.
		mood, _ := overallMood(r.work.Result)
		r.work.open[checksFold] = mood == "pass"
		// The way to the note and the drawings lies just above it, three screens from the givens.
		target := ".tools"
		if r.work.review.on {
			target = ".checks"
		}
		r.then = append(r.then, func() { browser.ScrollTo(target) })
	})
	showFault.define(func(r *root, id, _ string) {
		if slices.Contains(sheet.FieldIDs(r.work.Groups), id) {
			r.focusField(id)
		} else {
			r.then = append(r.then, func() { browser.ScrollTo(".pins") })
		}
	})
}

// summaryLines are the main sizes of the whole: those of the first sheet, or
// if it has none, the first of each sheet.
func summaryLines(result *sheet.Result) []*sheet.Line {
	const most = 6
	all := result.Headlines()
	var lines []*sheet.Line
	for i, line := range all {
		whole := all[0].Sheet == result.Sheets[0]
		if whole && line.Sheet == result.Sheets[0] || !whole && (i == 0 || line.Sheet != all[i-1].Sheet) {
			lines = append(lines, line)
		}
	}
	return lines[:min(len(lines), most)]
}

// summary is the verdict and the main sizes. It stays in view.
func (r *root) summary() *node {
	w := r.work
	class, verdict := "summary", (*node)(nil)
	if w.Fresh() {
		mood, glyph := overallMood(w.Result)
		class, verdict = "summary "+mood, button("verdict", showChecks, "", glyph.node(), el("span", "", r.say(w.Result.Conclusion())))
	} else {
		verdict = r.faultVerdict()
	}
	var sizes *node
	if w.Result != nil && !w.review.practice {
		sizes = r.sizes(summaryLines(w.Result)).SetIf(!w.Fresh(), "data-stale", "true")
	}
	return el("section", class, el("div", "", verdict).Keep().Set("role", "status"), sizes).Set("aria-label", r.s("Підсумок", "Summary"))
}

func (r *root) sizes(lines []*sheet.Line) *node {
	if r.work.review.practice {
		return nil
	}
	sizes := el("span", "sizes")
	for _, line := range lines {
		sizes.Add(el("span", "", r.say(line.Statement())).Set("data-id", line.ID()).Set("title", line.Q.Name.In(r.lang)))
	}
	return sizes
}

func (r *root) faultVerdict() *node {
	var missing []lang.Phrase
	for _, fault := range r.work.Faults {
		id := append(fault.IDs, "")[0]
		q := r.work.Quantity(id)
		switch {
		case !fault.Missing && q != nil:
			return button("verdict warn", showFault, id, iconAlert.node(), el("span", "", r.t("Виправте: {0}", "Mend: {0}", q.Label())))
		case !fault.Missing:
			return button("verdict warn", showFault, id, iconAlert.node(), el("span", "", r.t("Ці дані не вдається розрахувати", "These inputs cannot be worked")))
		case q.Symbol != "":
			missing = append(missing, q.Symbol)
		default:
			missing = append(missing, q.Name)
		}
	}
	return button("verdict", showFault, r.work.Faults[0].IDs[0], iconEdit.node(), el("span", "", r.t("Заповніть: {0}", "Fill in: {0}", lang.Join(", ", missing...))))
}

func overallMood(result *sheet.Result) (class string, glyph icon) {
	switch {
	case !result.OK():
		return "fail", iconFail
	case !result.Reservations().Empty():
		return "warn", iconAlert
	}
	return "pass", iconPass
}

package ui

import (
	"slices"

	"pryvid/app/internal/browser"
	"pryvid/app/internal/job"
	"pryvid/calc/project"
	"pryvid/catalogs/lang"
)

var (
	openSearch  = action{"search"}
	searchBy    = action{"search-by"}
	adoptDesign = action{"adopt"}
)

// searching is the state of the design search.
type searching struct {
	by string
	// shown are the findings on the screen, which follow the latest.
	shown, latest job.Findings
	following     bool
}

func init() {
	openSearch.defineForDialog(func(r *root, _, _ string) {
		r.openTool(r.searchDialog)
		r.search("mass")
	})
	searchBy.defineForDialog(func(r *root, by, _ string) { r.search(by) })
	adoptDesign.define(func(r *root, position, _ string) {
		w, card := r.work, 1+whole(position)
		if card >= len(w.search.shown.Cards) {
			return
		}
		if design, faults := project.Parse([]byte(w.search.shown.Cards[card].Project)); faults == nil {
			r.closeDialog()
			w.Change("", func(p *project.Project) { p.Inputs = design.Inputs })
			r.save()
			r.tellWithUndo(lang.T("Варіант прийнято: його значення закріплено.", "The design is adopted: its values are pinned."), func() { r.changed(r.work == w, w.Undo) })
		}
	})
}

func (r *root) search(criterion string) {
	state := &searching{by: criterion}
	r.work.search = state
	order := job.Order[job.Criterion]{Project: r.work.Draft, Args: job.Criterion(criterion)}
	launch(r, job.Search, order, func(found reply[job.Findings]) {
		if state.latest = found.Value; !state.following {
			r.follow(state)
		}
	})
}

// follow draws the latest findings a card at a time: all at once would freeze a slow phone.
func (r *root) follow(state *searching) {
	if state.following = !stepTowards(&state.shown, state.latest); state.following {
		r.then = append(r.then, func() {
			browser.After(catchUpDelay, func() { r.updateDialog(func() { r.follow(state) }) })
		})
	}
}

// stepTowards takes over the status and one card that differs, or else all that is left.
func stepTowards(f *job.Findings, goal job.Findings) (arrived bool) {
	f.Status = goal.Status
	for i, card := range goal.Cards {
		if i >= len(f.Cards) || f.Cards[i] != card {
			f.Cards = slices.Concat(goal.Cards[:i+1], f.Cards[min(i+1, len(f.Cards)):])
			return false
		}
	}
	*f = goal
	return true
}

func (r *root) searchDialog() *node {
	state := r.work.search
	by := func(id, uk, en string) *node { return toggle("", state.by == id, searchBy, id, r.t(uk, en)) }
	list := el("ol", "designs").Keep()
	for i, card := range state.shown.Cards {
		item := el("li", "", trusted(card.Text)).SetIf(i == 0, "class", "baseline")
		if i > 0 {
			item.Add(button("button small", adoptDesign, itoa(i-1), r.t("Прийняти", "Adopt")).Set("aria-label", r.s("Прийняти ", "Adopt ")+card.Name))
		}
		list.Add(item)
	}
	var plot *node
	if state.shown.Plot != "" {
		plot = el("figure", "", trusted(state.shown.Plot))
	}
	return r.panel(r.t("Пошук кращого варіанта", "Find a better design"),
		segments(r.s("Що зменшувати", "What to make least"), by("mass", "Маса", "Mass"), by("size", "Габарит", "Size"), by("cost", "Вартість", "Cost")),
		r.taskView(lang.T("Шукаємо…", "Searching…"), el("div", "", trusted(state.shown.Status))), list, plot, r.sentence("hint", r.work.Method().Space.How))
}

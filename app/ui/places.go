package ui

import (
	"errors"
	"strings"

	"pryvid/app/internal/browser"
	"pryvid/app/internal/store"
	"pryvid/calc/project"
	"pryvid/catalogs/lang"
)

// The places, as the fragment of the address spells them. Pages serves one
// path, so the fragment is all that there is.
const (
	homePlace     = ""
	projectPlace  = "project/"
	newPlace      = "new/"
	examplePlace  = "example/"
	examplesPlace = "examples"
	guidePlace    = "guide"
	catalogsPlace = "catalogs"
	catalogPlace  = "catalog/"
	linkPlace     = "p="
)

var goTo = action{"go"}

func init() { goTo.define(func(r *root, place, _ string) { r.navigate(place) }) }

func (r *root) navigate(place string) {
	browser.PushFragment(place)
	r.visit(place)
}

// visit shows the place that the address names.
func (r *root) visit(place string) {
	r.leaveProject()
	r.openDialog(nil)
	r.screen, r.filter = r.home, ""
	if r.file != nil {
		r.file.offered = false
	}
	r.finder, r.trail = finder{}, trail{}
	r.shelf.stale = true
	r.cancelTask()
	r.then = append(r.then, browser.ScrollToTop)
	kind, rest, _ := strings.Cut(place, "/")
	switch {
	case strings.HasPrefix(place, linkPlace):
		r.openLink(strings.TrimPrefix(place, linkPlace))
	case kind+"/" == projectPlace:
		r.openStored(rest)
	case kind+"/" == newPlace:
		if m := project.Method(rest); m != nil {
			r.edit(r.newProject(m), store.Project{})
		}
	case kind+"/" == examplePlace:
		r.openExample(rest)
	case place == examplesPlace:
		r.screen = r.examples
	case place == guidePlace:
		r.screen = r.guide
	case place == catalogsPlace:
		r.screen = r.catalogs
	case kind+"/" == catalogPlace:
		r.screen = func() *node { return r.catalog(rest) }
	}
}

func (r *root) openExample(which string) {
	kind, number, _ := strings.Cut(which, "/")
	if m, i := project.Method(kind), whole(number)-1; m != nil && i >= 0 && i < len(m.Examples) {
		r.edit(project.New(m, m.Examples[i].Name.In(r.lang), m.Examples[i].Inputs), store.Project{})
	}
}

func (r *root) openLink(encoded string) {
	p, faults := project.FromLink(encoded)
	if faults != nil {
		browser.ReplaceFragment(homePlace)
		r.explain(lang.T("Посилання не відкрилося", "The link did not open"), faults[0].Message())
		return
	}
	r.edit(p, store.Project{})
	r.save()
}

// openStored takes an id, and perhaps a link to fall back on (see carryProject).
func (r *root) openStored(place string) {
	id, link, carried := strings.Cut(place, "/"+linkPlace)
	stored, p, err := r.load(id)
	if err == nil {
		r.edit(p, stored)
		r.compareReleases()
		return
	}
	absent := errors.Is(err, store.ErrNotFound) || errors.Is(err, store.ErrBlocked)
	if absent && carried {
		r.openLink(link)
		return
	}
	browser.ReplaceFragment(homePlace)
	if absent {
		r.show(&toast{text: lang.T("Цього проєкту немає в цьому браузері. Щоб перенести його, оберіть у меню проєкту «Поділитися посиланням».",
			"That project is not in this browser. To bring it over, choose “Share a link” in the project’s menu.")}, longToast)
	} else {
		r.openDialog(func() *node { return r.unreadableDialog(id, err) })
	}
}

// load reads a stored project. A file that does not parse is as a damaged record.
func (r *root) load(id string) (store.Project, project.Project, error) {
	stored, err := r.store.Load(id)
	if err != nil {
		return stored, project.Project{}, err
	}
	p, faults := project.Parse(stored.File)
	if faults != nil {
		return stored, p, faults
	}
	return stored, p, nil
}

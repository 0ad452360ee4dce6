package ui

import (
	"maps"
	"slices"

	"pryvid/app/figure"
	"pryvid/app/internal/markup"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

var (
	openPictures = action{"pictures"}
	takePicture  = action{"picture"}
)

func init() {
	openPictures.defineForDialog(func(r *root, id, _ string) { r.openDialog(func() *node { return r.pictureChoice(id) }) })
	takePicture.define(func(r *root, arg, _ string) {
		id, at := split(arg)
		r.closeDialog()
		r.set(id, r.work.Quantity(id).Presets[whole(at)].Value)
	})
}

// presetPictures are drawn when first shown. They hold no words, so one serves both languages.
var presetPictures = map[*sheet.Preset]*node{}

// pictureChoice offers a list's usual values as pictures.
func (r *root) pictureChoice(id string) *node {
	q := r.work.Quantity(id)
	grid := el("div", "pictures")
	for i := range q.Presets {
		preset := &q.Presets[i]
		if presetPictures[preset] == nil {
			drawn := project.Picture(q)(sheet.Inputs{id: preset.Value})
			presetPictures[preset] = el("span", "scheme", markup.Trusted(figure.SVG(drawn, r.lang, ""))).Set("aria-hidden", "true").Freeze()
		}
		grid.Add(toggle("", preset.Value.Equal(r.work.Draft.Inputs[id]), takePicture, join(id, itoa(i)),
			presetPictures[preset], el("span", "", r.say(preset.Label)), el("span", "unseen", r.say(lang.Join("", lang.Plain(": "), q.Show(preset.Value))))))
	}
	return r.panel(r.t("Типові схеми", "Usual layouts"), el("p", "hint", r.t("Торкніться найближчої до вашого завдання. Будь-який елемент потім можна замінити.",
		"Tap the nearest to your assignment. Any element can be changed afterwards.")), grid)
}

// ownPicture is a given's picture as it was last drawn.
type ownPicture struct {
	from sheet.Inputs
	lang lang.Lang
	node *node
}

// pictured is the picture of a list as it stands, and the way to its usual values.
func (r *root) pictured(id string, q *sheet.Quantity) *node {
	w := r.work
	own := &w.picture
	if own.node == nil || w.typing == nil && (own.lang != r.lang || !maps.EqualFunc(own.from, w.Draft.Inputs, sheet.Value.Equal)) {
		svg := figure.SVG(project.Picture(q)(w.Draft.Inputs), r.lang, lang.Capital(q.Name).In(r.lang))
		*own = ownPicture{w.Draft.Inputs, r.lang, el("div", "scheme own", markup.Trusted(svg)).Freeze()}
	}
	return el("div", "stack", own.node,
		button("button", openPictures, id, r.t("Обрати з типових схем", "Choose a usual layout")).Set("aria-haspopup", "dialog")).Keep()
}

// arrange takes in a new result. A lone chapter, which starts open, gives its main figure up to the top of the page.
func (w *workspace) arrange() {
	w.arranged, w.chapters, w.main = w.Result, w.Result.Chapters(), project.MainFigure(w.Result)
	if len(w.chapters) != 1 {
		return
	}
	for i := range w.chapters[0].Sections {
		section := &w.chapters[0].Sections[i]
		section.Lines = slices.DeleteFunc(section.Lines, func(l *sheet.Line) bool { return l == w.main })
	}
}

// mainFigure shows the design with nothing unfolded. It comes with the first result, so as not to push the chapters away later.
func (r *root) mainFigure() *node {
	w := r.work
	// A figure of the whole is covered in practice, as it gives away the sizes of every chapter.
	if w.main == nil || w.review.practice && (len(w.chapters) > 1 || w.givesAway(w.main)) {
		return nil
	}
	return el("div", "card main-figure", r.figure(w.main)).Keep()
}

//go:build !js

package ui

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/app/internal/browser"
	"pryvid/app/internal/langtest"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func conveyor(tb testing.TB, l lang.Lang) *root {
	p, faults := project.Parse([]byte(`{"format":1,"kind":"drive","inputs":{"F":6250,"V":0.8,"D":400,"layout":["v-belt","cylindrical-2","coupling"]}}`))
	require.Empty(tb, faults)
	r := visiting(linkPlace+p.Link(), l)
	inView(r)
	return r
}

func searchFor(r *root, text string) (page string) {
	press(r, openFind, "")
	handlers[typeFind.name](r, "", text)
	return r.dialog().HTML()
}

func TestEverySoundedLetterHasItsLatinOne(t *testing.T) {
	assert.Len(t, soundedLetters, len(soundedAs))
}

func TestASymbolIsFoundAsAPhoneTypesIt(t *testing.T) {
	r := conveyor(t, lang.UK)
	for symbol, spellings := range map[string][]string{
		"a_w":   {"aw", "a_w", "Aw", " a w ", "аw", "ав", "stage2.a_w", "aw ступінь"},
		"σ_H":   {"σH", "σ_H", "sigma H", "Sigma_h", "sigmaH", "сигма Н", "сігма н", "sigma_H"},
		"[σ]_H": {"[σ]H", "[sigma]H", "[сигма]н"},
		"K_Hβ":  {"KHbeta", "кн бета", "k h b"},
		"ψ_a":   {"psi a", "псі а"},
		"P_вих": {"Pвих", "рвих", "Pout", "p_out"},
	} {
		for _, text := range spellings {
			if searchFor(r, text); assert.NotEmpty(t, r.finder.listed, text) {
				assert.Equal(t, symbol, lang.String(r.finder.listed[0].Q.Symbol, lang.UK), text)
			}
		}
	}
}

func TestANameIsFoundInEitherLanguage(t *testing.T) {
	r := conveyor(t, lang.UK)
	for _, text := range []string{"міжосьова", "Міжос", "мiжосьова", "міжосьової відстані", "відстань міжосьова", "«міжосьова»", "centre dist"} {
		if searchFor(r, text); assert.NotEmpty(t, r.finder.listed, text) {
			assert.Contains(t, r.finder.listed[0].Q.Name.In(lang.UK), "міжосьов", text)
		}
	}
	for _, text := range []string{"сигма", "sig"} {
		searchFor(r, text)
		assert.Contains(t, r.finder.listed[0].Q.Symbol, "σ", text)
	}
	searchFor(r, "sigma H")
	assert.True(t, slices.ContainsFunc(r.finder.listed[:6], (*sheet.Line).Judges), "the check follows its stress")
	searchFor(r, "передаточне число")
	assert.Contains(t, r.finder.listed[0].Q.Name.In(lang.UK), "передатне число")
	searchFor(r, "stage3.a_w")
	assert.Equal(t, "stage3.a_w", r.finder.listed[0].ID())
}

func TestEnterTakesTheLettersThatAreNotDrawnYet(t *testing.T) {
	r := conveyor(t, lang.UK)
	searchFor(r, "stage4")
	require.NotEqual(t, "stage4.u", r.finder.listed[0].ID())
	handlers[typeFind.name](r, "", "stage4.u")
	r.goToBestFound()
	assert.Equal(t, "stage4.u", r.finder.listed[0].ID())
	assert.Equal(t, 1, r.trail.depth)
}

func TestNonsenseFindsNothing(t *testing.T) {
	r := conveyor(t, lang.EN)
	for _, text := range []string{"", "  ", "_", "[]", "( -", "qqqq", planted} {
		assert.NotContains(t, searchFor(r, text), planted[2:])
		assert.Empty(t, r.finder.listed, text)
		r.goToListed(0)
		assert.Zero(t, r.trail.depth)
	}
}

func TestFoundLinesSpeakOneLanguage(t *testing.T) {
	for _, l := range []lang.Lang{lang.UK, lang.EN} {
		r := conveyor(t, l)
		page := searchFor(r, "") + searchFor(r, "qqqq") + searchFor(r, "d") + searchFor(r, "sigma H")
		press(r, showListed, "0")
		assert.Empty(t, langtest.Foreign(prose(page+r.wayBack().HTML()), l))
	}
}

func TestASearchInPracticeGivesNoResultAway(t *testing.T) {
	r := conveyor(t, lang.EN)
	stress := r.work.Result.Line("stage2.sigma_H").Amount().In(lang.EN)
	assert.Contains(t, searchFor(r, "sigma H"), stress)
	r.work.review = reviewing{on: true, practice: true}
	page := searchFor(r, "sigma H")
	assert.NotContains(t, page, stress)
	assert.NotContains(t, page, "%")
}

func TestEverySymbolAndEveryFoundLineIsOnThePage(t *testing.T) {
	for _, m := range project.Methods() {
		for i := range m.Examples {
			r := visiting(examplePlace+m.Kind+"/"+itoa(i+1), lang.UK)
			inView(r)
			w, lost := r.work, map[string]bool{}
			for line := range w.Result.Lines() {
				for _, use := range r.uses(line) {
					if source := w.source(use); source == nil || !source.Equal(use.Origin().Value) {
						lost["source of "+use.ID()] = true
					}
				}
				if line.Tabulated && !inForm(line, sheet.FieldIDs(w.Groups)) {
					if c, s, _ := w.sectionOf(line); w.tableOf(line) == nil && len(r.shown(w.chapters[c].Sections[s])) == 0 {
						lost["place of "+line.ID()] = true
					}
				}
			}
			for _, line := range w.Result.Where(func(l *sheet.Line) bool { return inForm(l, sheet.FieldIDs(w.Groups)) }) {
				clear(w.open)
				if r.unfold(line); !strings.Contains(r.form().HTML(), `id="message-`+line.ID()+`"`) {
					lost["field of "+line.ID()] = true
				}
			}
			assert.Empty(t, slices.Sorted(maps.Keys(lost)), "%s %d", m.Kind, i+1)
		}
	}
}

// tapIn taps a symbol in the line with this id.
func tapIn(r *root, id string, near ...string) {
	line := r.work.Result.Line(id)
	c, s, _ := r.work.sectionOf(line)
	r.tapped(browser.Tap{List: join(itoa(c), itoa(s)), Index: slices.Index(r.shown(r.work.chapters[c].Sections[s]), line), Near: near})
}

func TestATapFollowsAFeedAndBackRestoresTheFolds(t *testing.T) {
	r := conveyor(t, lang.EN)
	w := r.work
	before := maps.Clone(w.open)
	tapIn(r, "stage2.F_t", "2000·T2", "T2", "T", "d2")
	require.Equal(t, 1, r.trail.depth)
	assert.True(t, w.open[chapterKey(w.chapters[0])], "a stage's torque comes from the kinematics")
	assert.Contains(t, r.wayBack().HTML(), "<var>F<sub>t</sub></var>")

	tapIn(r, "stage2.F_t", "Ft", "T2")
	require.NotNil(t, r.dialog, "a tap on the line’s own symbol lists them")
	assert.Len(t, r.finder.listed, 2)
	press(r, showListed, "1")
	assert.Equal(t, 2, r.trail.depth)

	for range 3 {
		press(r, stepBack, "")
	}
	assert.Equal(t, before, w.open)
	assert.Nil(t, r.wayBack())
}

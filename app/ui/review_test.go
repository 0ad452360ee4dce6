//go:build !js

package ui

import (
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/app/internal/langtest"
	"pryvid/calc/project"
	"pryvid/calc/review"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// checkingWorm has a_w = 160, m = 6.3, q = 10 and z2 = 40, so d1 = 63 and d2 = 252.
func checkingWorm(t *testing.T) *root {
	t.Helper()
	p, faults := project.Parse([]byte(`{"format":1,"kind":"worm","inputs":{"P1":7.8,"omega1":147,"u":10,"years":7,"shifts":3,"wheel_material":"БрО10Ф1/sand"}}`))
	require.Empty(t, faults)
	r := visiting(linkPlace+p.Link(), lang.EN)
	press(r, toggleReview, "")
	inView(r)
	return r
}

func enter(r *root, id, text string) {
	r.typeFigure(id, text)
	r.enterFigure()
	inView(r)
}

var entryName = regexp.MustCompile(` name="claimed\.([^"]*)"`)

func TestEveryChoiceAndResultIsListedOnceInWorkingOrder(t *testing.T) {
	for _, l := range []lang.Lang{lang.UK, lang.EN} {
		for _, m := range project.Methods() {
			r := visiting(examplePlace+m.Kind+"/1", l)
			press(r, toggleReview, "")
			inView(r)
			var listed, want, pages []string
			for _, chapter := range r.work.chapters {
				r.work.review.chapter = chapterKey(chapter)
				page := r.reviewCard().HTML()
				for _, name := range entryName.FindAllStringSubmatch(page, -1) {
					listed = append(listed, name[1])
				}
				pages = append(pages, page)
			}
			for line := range r.work.Result.Lines() {
				if line.HasValue() && r.work.Result.Line(line.ID()) == line && (line.Role == sheet.RolePick && line.Q.Shape <= sheet.YesNo || worked(line)) {
					want = append(want, line.ID())
				}
			}
			assert.Equal(t, want, listed, m.Kind)
			assert.Empty(t, langtest.Foreign(prose(strings.Join(pages, " ")), l), m.Kind)
		}
	}
}

func TestATypedChoiceIsPinnedAndAResultIsJudgedByIt(t *testing.T) {
	r := checkingWorm(t)
	w := r.work
	r.typeFigure("m", "8")
	assert.NotContains(t, w.Draft.Inputs, "m", "it is still being typed")
	enter(r, "d2", "320")
	assert.True(t, w.Result.Line("m").Pinned())
	assert.Equal(t, sheet.Inputs{"d2": sheet.Text("320")}, w.Draft.Claimed)
	assert.Equal(t, review.OK, w.review.findings[0].Status, "d2 = z2·m = 40·8")

	enter(r, "m", "")
	assert.False(t, w.Result.Line("m").Pinned())
	assert.Equal(t, "d2", w.review.findings.First().Line.ID())
}

func TestPastedTextIsAppliedInOneEditAndStaysText(t *testing.T) {
	r := checkingWorm(t)
	w := r.work
	press(r, openPaste, "")
	w.scan("m = 8\nd2 = z2·m = 40·8 = 230\nd1 = 80\n" + planted + " = 5\n")
	assert.NotContains(t, inView(r), planted[2:])
	press(r, leaveOut, "2")
	press(r, applyPasted, "")
	assert.Contains(t, inView(r), "The first slip")
	assert.True(t, w.Result.Line("m").Pinned())
	assert.Equal(t, "d2", w.review.findings.First().Line.ID())
	assert.NotContains(t, w.Draft.Claimed, "d1")

	press(r, undoToast, "")
	assert.Empty(t, w.Draft.Claimed)
	assert.False(t, w.CanUndo())
}

func TestAFigureWithNoLineIsReportedAndCanBeRemoved(t *testing.T) {
	r := checkingWorm(t)
	enter(r, "d1", "63")
	enter(r, "gone", "5")
	assert.Contains(t, inView(r), "gone = 5")
	assert.Len(t, r.work.review.findings, 1)
	press(r, dropClaim, "gone")
	assert.NotContains(t, inView(r), "gone = 5")
}

func TestTheStudentSaysWhichQuantityAFigureIs(t *testing.T) {
	r := checkingWorm(t)
	w := r.work
	press(r, openPaste, "")
	w.scan("d2 = 40·6,3 = 252 мм\nd1 = 63 мм\nd2 ≈ 25,2 см.\nd2 = 300 мм")
	require.NotEmpty(t, w.review.pasted.Skipped)
	last := itoa(len(w.review.pasted.Skipped) - 1)
	assert.Contains(t, inView(r), `data-arg="`+last+`|d2"`)
	press(r, sayWhich, last+"|d2")
	press(r, sayWhich, "0|d2")
	press(r, applyPasted, "")
	assert.Equal(t, "252", w.Draft.Claimed["d2"].Text)
}

func TestAVariantIsTakenInOneTapAndUndone(t *testing.T) {
	p, faults := project.Parse([]byte(`{"format":1,"kind":"key","inputs":{"T":400,"d":40,"l_hub":56,"l":50},"claimed":{"sigma":133.3}}`))
	require.Empty(t, faults)
	r := visiting(linkPlace+p.Link(), lang.EN)
	// 2000·400/(40·50·(8 − 5)), by the whole length of a key with flat ends.
	page := inView(r)
	assert.Contains(t, page, "flat ends")
	assert.NotContains(t, page, "The first slip")
	press(r, takeVariant, "sigma|0")
	assert.Contains(t, inView(r), "No slip found")
	press(r, undoToast, "")
	assert.Equal(t, p.Inputs, r.work.Draft.Inputs)
}

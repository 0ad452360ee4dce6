//go:build !js

package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

// wormChapter is a student's text with m = 8, q = 10 and z2 = 40. Their department takes
// 2.5·m off for the roots, and they have added for the wheel's where they should subtract.
const wormChapter = `Приймаємо модуль m = 8 мм, коефіцієнт діаметра q = 10.
Ділильний діаметр черв’яка: d1 = q·m = 10·8 = 80 мм.
Діаметр вершин витків: dа1 = d1 + 2·m = 80 + 2·8 = 96 мм.
Діаметр западин: df1 = d1 – 2,5·m = 80 – 2,5·8 = 60 мм.
Ділильний діаметр колеса: d2 = z2·m = 40·8 = 320 мм.
Діаметр западин колеса: df2 = 320 + 2,4·8 = 339,2 мм.
Ширина вінця b2 = 60 мм, b2 = 56 мм.
Маса редуктора G = 45 кг.`

func TestWorkIsCheckedByTheStudentsOwnBookOffline(t *testing.T) {
	page := openOffline(t, `{"format":1,"kind":"worm","inputs":{"P1":5.5,"omega1":151.2,"u":20,"years":5,"shifts":2}}`)
	openChapter(page, 1)
	const byTheBook = `[data-anchor="line-K_0"]`
	assert.False(t, page.Has(byTheBook))
	unfold(page, ".form")
	page.Select("book", "chernavsky")
	page.WaitFor(control("undo", "") + ":enabled")
	openChapter(page, 1)
	page.WaitFor(byTheBook)

	page.Click(control("formula", "line-d_f1"))
	page.Type("formula", "d1 - 2,5*m")
	page.Click(control("formula-apply", "") + ":enabled")
	page.WaitText(`[data-anchor="line-d_f1"]`, "Власна формула")

	page.Click(control("review", ""))
	page.Click(control("paste", ""))
	page.WaitFor("dialog[open] textarea")
	shotInBothThemes(page, "paste-empty")
	paste(page, wormChapter)
	page.WaitText(".recognised", "339,2")
	page.WaitText(".skipped", "45 кг")
	page.Click(`.doubtful [data-do="say-which"]`)
	page.WaitFor(`.doubtful [aria-pressed="true"]`)
	assertNoSidewaysScroll(t, page)
	shotInBothThemes(page, "paste-doubtful")
	page.Eval(`document.querySelector(".skipped").scrollIntoView()`)
	shotInBothThemes(page, "paste-read")
	page.Click(control("apply-pasted", ""))

	page.WaitText(".slip", "Перша помилка: діаметр западин колеса")
	page.WaitText(".slip", "переплутано знак")
	page.Wait(`() => { const box = document.querySelector(".slip").getBoundingClientRect(); return box.top > 0 && box.bottom < innerHeight }`)
	shotInBothThemes(page, "paste-slip")
	// By the book's own 2.4·m it would be 60.8.
	waitVerdict(page, "d_f1", "ok")
	assert.Equal(t, "8", page.Value("claimed.m"))
	assert.Equal(t, "60", page.Value("claimed.b2"))

	page.Click(control("undo-toast", ""))
	page.WaitGone(".slip")
	page.WaitGone(".pins " + control("release", "m"))
	assert.True(t, page.Has(".pins "+control("release", "d_f1")), "only the pasting is undone")
}

func TestAFigureRightAnotherWayIsTakenInOneTap(t *testing.T) {
	page := openLink(t, `{"format":1,"kind":"key","inputs":{"T":400,"d":40,"l_hub":56,"l":50},"claimed":{"sigma":133.3,"tau":40}}`)
	page.WaitText(".slip .variant", "плоскі торці")
	page.Eval(`document.querySelector(".review").scrollIntoView()`)
	shotInBothThemes(page, "variant")
	page.Eval(`document.querySelector(".mistake").scrollIntoView({block: "center"})`)
	shotInBothThemes(page, "variant-row")
	page.Click(".mistake " + control("take-variant", "sigma|0"))
	waitVerdict(page, "sigma", "ok")
	page.Click(control("drop-claim", "tau"))
	page.WaitGone(".strays")
}

package flatbelt

import (
	"math"
	"slices"

	"pryvid/calc/internal/book"
	"pryvid/calc/internal/rows"
	belt "pryvid/calc/internal/transmission/beltdrive"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// followBook adapts the kind to the project's book.
func followBook(k *belt.Kind, s *sheet.Sheet) {
	switch book.Of(s) {
	case book.Chernavsky:
		k.Page = chernavskyPage
		k.Caveat = lang.T("За Чернавським узято допустиме навантаження прокладки й запас на підтягування паса; решту розраховуємо за методичними вказівками.",
			"A ply's allowed load and the allowance for retensioning are Chernavsky's; the rest follows the guide.")
	case book.Sheinblit:
		takeCordBelt(k)
	case book.Guide:
	}
}

var chernavskyPage = page.With(
	rows.Derive(baseStress, "3/t_ply").Because(lang.T("Одна прокладка передає 3 Н на міліметр ширини.", "A ply carries 3 N for each millimetre of its width.")),
	rows.Assume(tensionFactor, 1.5).Between(1, 1.5).Recalled(),
)

var cordPage = page.With(
	rows.Assume(cordThickness, 2.8).Recalled(),
	rows.Step(pulleyNeeded, "70*h").Recalled(),
	rows.Round(centres, "1.5*(d1 + d2)", sheet.Up(10)).As("a_0").Recalled(),
	rows.Read(baseStress, func(v rows.Values) catalogs.Reading {
		return catalogs.SheinblitCordBelt.Interpolate("d1", "k0", min(v.Of(belt.Diameter1), v.Of(belt.Diameter2)))
	}),
	// The factors are those of the pulley and of the drive.
	rows.Step(allowedStress, "1.2*0.85*k0*C_alpha*C_v*C_p*C_theta").Recalled(),
	rows.Assume(preloadStress, 2).Recalled(),
	rows.Check(strengthCheck, "sigma_max <= 8").Recalled(),
	rows.Advise(lifeAdvice, "runs <= 15").Recalled(),
)

// takeCordBelt leaves out the plies, and the life that is worked for them.
func takeCordBelt(k *belt.Kind) {
	k.Page, k.Offer, k.Advice = cordPage, offerCord, belt.List{lifeAdvice}
	k.Caveat = lang.T("За Шейнблітом беремо кордшнуровий пас. Його дані відновлено з пам’яті; ряд ширин і поправкові коефіцієнти взято з методичних вказівок.",
		"Sheinblit takes a cord belt. Its data are recalled; the widths and the correction factors are the guide's.")
	dropped := belt.List{ply, plies, thickness, thinAdvice, leastPlies, mostPlies, madeAdvice, life}
	without := func(all belt.List) belt.List {
		return slices.DeleteFunc(slices.Clone(all), func(q *sheet.Quantity) bool { return slices.Contains(dropped, q) })
	}
	k.Designation, k.Sections = without(k.Designation), slices.Clone(k.Sections)
	for i := range k.Sections {
		k.Sections[i].Rows = without(k.Sections[i].Rows)
	}
	k.Sections[0].Rows = slices.Insert(k.Sections[0].Rows, 1, cordThickness)
}

// offerCord tries the pulleys from half the estimate, which is the top of the book's range, and longer spans.
func offerCord(t *belt.Search) {
	const below, above = 0.5, 3
	estimate := t.Of(pulleyNeeded)
	t.Pulleys(below*estimate, above*estimate, func(off float64) {
		usualSpan := t.Auto(centres).Value
		for _, stretch := range stretches {
			// The book's span is a least one, so a longer span comes before another pulley.
			if cost := off + math.Log(stretch)/spanCost; t.Worth(cost) {
				t.Pick(centres, sheet.Up(10)(stretch*usualSpan))
				t.Unset(width)
				t.Judge(cost)
			}
		}
	})
}

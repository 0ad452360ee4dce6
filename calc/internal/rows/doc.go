// Package rows declares a method's formulas once, for both its search and its sheet.
//
// A Page lists the rows, as the textbook does:
//
//	var page = rows.NewPage(Terms,
//		rows.Step(endNeeded, "cbrt(16000*T/(pi*tau_allowed))"),
//		rows.Round(end, "d_end_req", catalogs.NormalSizes.AtLeast),
//		rows.Check(torsion, "d_end >= d_end_req"),
//	)
//
// A Sheet writes rows as lines, in the order and with the words that the method gives:
//
//	s := page.On(blank)
//	s.Work(endNeeded, end, torsion)
//
// A Trial works the same rows in numbers alone, only as far as a question needs:
//
//	t := s.Trial()
//	defer t.Close()
//	t.Set(end, 28)
//	enough := t.Holds(torsion)
//
// Both honour the project's pins, and a formula that the inputs put in a row's place.
package rows

package key

import (
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Task is a keyed joint of a drive.
type Task struct {
	Torque, Diameter, Hub *sheet.Line
	Shocks                stage.Shocks
}

// Work chooses and checks a key, and gives the first check that fails, or nil.
// A larger shaft can mend only "crushing", not "listed" or "fits".
func Work(s *sheet.Sheet, task Task) (failed *sheet.Line) {
	s.Feed(shaftTorque, task.Torque)
	s.Feed(shaftDiameter, task.Diameter)
	s.Feed(hubLength, task.Hub)
	return work(s, task.Shocks)
}

// steelHub is the allowed stress, which shocks take down its range of 100…120 MPa.
func steelHub(shocks stage.Shocks) float64 {
	switch shocks {
	case stage.Light:
		return 110
	case stage.Moderate, stage.Heavy:
		return 100
	}
	return 120
}

func work(s *sheet.Sheet, shocks stage.Shocks) *sheet.Line {
	start := s.Mark()
	shortest, longest := pickSection(s)
	reason := lang.T("Маточина сталева.", "The hub is of steel.")
	if shocks != stage.Unstated {
		reason = lang.Join(" ", reason, shocks.Reason())
	}
	limit := s.Assume(allowed, steelHub(shocks)).Between(50, 120).Because(reason)
	l := pickLength(s, shortest, longest, limit.Num)
	s.Check(fits, "l <= l_hub")
	s.Step(stress, "2000*T/(d*(h - t1)*(l - b))")
	s.Check(crushing, "sigma <= sigma_allowed")
	if failed := s.Failures(start); len(failed) > 0 {
		return failed[0]
	}
	s.Say(lang.T("Приймаємо призматичну шпонку {0}×{1}×{2} з округленими торцями.", "A parallel key {0}×{1}×{2} with round ends is taken.").
		With(s.Line(width).Cell(), s.Line(height).Cell(), l.Cell()))
	return nil
}

// pickSection picks b, h and t1, and gives the range of the section's lengths.
func pickSection(s *sheet.Sheet) (shortest, longest float64) {
	d := s.Line(shaftDiameter)
	row := catalogs.KeyForShaft(d.Num)
	edge := row.Num("shaft_up_to_mm")
	beyond := d.Num > edge
	pick := func(q *sheet.Quantity, column string) *sheet.Line {
		reading := row.Read(column)
		reading.Beyond = beyond
		return s.Pick(q, reading)
	}
	b := pick(width, "b_mm").Because(lang.T("Переріз шпонки беремо за діаметром вала з {0}.", "The section follows from the shaft diameter by {0}.").With(catalogs.KeyStandard))
	if b.Num != b.Pick.Auto.Num && !beyond {
		s.Warn(lang.T("Для вала цього діаметра стандарт передбачає переріз {0}×{1}.", "For this shaft the standard has the section {0}×{1}.").With(row.Cell("b_mm"), row.Cell("h_mm")))
		if own := catalogs.KeyOfWidth(b.Num); own != nil {
			row = own
		}
	}
	h, t1 := pick(height, "h_mm"), pick(depth, "t1_mm")
	switch {
	case t1.Num >= h.Num:
		sheet.Refuse(lang.T("шпонка не виступає з паза: {0} має бути більшою, ніж {1}", "the key does not stand out of its groove: {0} must be above {1}").With(h, t1), t1, h, b)
	case b.Num >= d.Num || 2*t1.Num >= d.Num:
		sheet.Refuse(lang.T("паз ({0}, {1}) не вміщується на валу з {2}", "the groove ({0}, {1}) does not fit a shaft of {2}").With(b, t1, d), b, t1, d)
	}
	shortest, longest = row.Num("length_min_mm"), row.Num("length_max_mm")
	if beyond && b.Pinned() && h.Pinned() && t1.Pinned() {
		lengths := catalogs.KeyLengths.All()
		longest = lengths[len(lengths)-1].Value
	} else if beyond {
		s.State(largest, sheet.Number(edge))
		s.Check(listed, "d <= d_max")
	}
	return shortest, longest
}

// pickLength leaves 5 mm of the hub free, or less where only that makes the key strong enough.
func pickLength(s *sheet.Sheet, shortest, longest, limit float64) *sheet.Line {
	b, hub := s.Line(width), s.Of(hubLength)
	size := catalogs.KeyLengths.AtMost(min(hub-5, longest))
	reason := lang.T("Це найбільша стандартна довжина для цього перерізу, щонайменше на 5 мм коротша за маточину.", "This is the section's longest standard length that is at least 5 mm below the hub's.")
	if least := max(shortest, b.Num+1); size.Value < least || size.Beyond {
		size, reason = catalogs.KeyLengths.AtLeast(least), lang.T("Це найменша стандартна довжина для цього перерізу.", "This is the section's shortest standard length.")
	}
	needed := b.Num + 2000*s.Of(shaftTorque)/(s.Of(shaftDiameter)*(s.Of(height)-s.Of(depth))*limit)
	if strong := catalogs.KeyLengths.AtLeast(needed); strong.Value > size.Value && !strong.Beyond && strong.Value < hub && strong.Value <= longest {
		size, reason = strong, lang.T("Коротша шпонка не витримує зминання, а ця ще вміщується в маточині.", "A shorter key would be crushed, and this one still fits the hub.")
	}
	l := s.Pick(length, size).Between(shortest, longest).Because(reason)
	if l.Num <= b.Num {
		sheet.Refuse(lang.T("шпонка не має робочої довжини: {0} має бути більшою, ніж {1}", "the key has no working length: {0} must be above {1}").With(l, b), l, b)
	}
	if !catalogs.KeyLengths.Has(l.Num) {
		s.Warn(lang.T("Такої довжини шпонки немає в стандартному ряді.", "This length is not in the standard series."))
	}
	return l
}

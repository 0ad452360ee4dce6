package shaft

import (
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// In millimetres: the range of bores that are chosen unasked, and the shoulder of the guide's example.
const (
	smallestBore, largestBore = 17, 150
	lowShoulder               = 2.5
)

// Steps sizes the steps of a shaft. An intermediate one has no d_end, l_end,
// t_shoulder or l_bearing.
func Steps(s *sheet.Sheet, t Task) {
	s.Bind("T", t.Torque)
	s.Assume(stress, 20).Between(15, 20).Because(lang.T("Напруження знижене, бо згин вала поки не враховано.", "The stress is kept low, as bending is not yet allowed for."))
	s.Step(endNeeded, "cbrt(16000*T/(pi*tau_allowed))")
	if t.Intermediate {
		t.innerSeat(s)
		s.Step(shoulderNeeded, "max(d_end_req, d_bearing + 3.2*r_chamfer)")
	} else {
		t.end(s)
		t.outerSeat(s)
		s.Step(shoulderNeeded, "d_bearing + 3.2*r_chamfer")
	}
	t.shoulder(s)
	if t.HasWheel {
		addCollar(s)
	}
}

func (t *Task) end(s *sheet.Sheet) {
	least, reason := s.Of(endNeeded), lang.T("Округлюємо вгору до нормального розміру.", "Rounded up to a normal size.")
	if t.Motor != nil && 0.8*t.Motor.Num > least {
		least = 0.8 * t.Motor.Num
		reason = lang.T("Кінець вала має становити 0,8…1,2 діаметра вала двигуна.", "The end must be 0.8…1.2 of the motor's shaft.")
	}
	size := normalSize(max(least, t.End.Size))
	if t.Ends != nil {
		if d, ok := t.Ends(max(least, t.End.Size)); ok && d != size.Value {
			size, reason = catalogs.Reading{Value: d}, lang.T("Діаметр узгоджено з отвором стандартної муфти.", "The diameter suits the bore of a standard coupling.")
		}
	}
	line := s.Pick(end, size).Because(reason)
	explainGrowth(line, t.End, normalSize(least).Value)
	s.Advise(torsion, "d_end >= d_end_req")
	if t.Motor != nil {
		s.Bind("d_motor", t.Motor)
		s.Advise(motorMatch, "0.8*d_motor <= d_end <= 1.2*d_motor")
	}
	if t.Ends != nil {
		t.coupledLength(s)
		return
	}
	length := "1.5*d_end"
	if t.LongEnd != nil {
		length = "2*d_end"
	}
	s.Round(endLength, length, catalogs.NormalSizes.AtMost).Between(1.2*line.Num, 1.5*line.Num).After(t.LongEnd)
}

// coupledLength makes the end as long as the half-coupling's hub, which comes in two lengths.
func (t *Task) coupledLength(s *sheet.Sheet) {
	hub, long := catalogs.CouplingHubs(s.Of(end))
	reason := lang.T("Беремо півмуфту для короткого кінця вала.", "The half for a short shaft end is taken.")
	switch pin, pinned := s.Input(endLength); {
	case pinned && pin.Num >= long.Value:
		hub, reason = long, lang.T("Беремо півмуфту для довгого кінця вала.", "The half for a long shaft end is taken.")
	case !pinned && t.LongEnd != nil:
		hub, reason = long, lang.T("Беремо півмуфту для довгого кінця вала: у короткій не виконується умова «{0}».", "The half for a long shaft end is taken: the short one fails the check “{0}”.").With(t.LongEnd.Q.Name)
	}
	half := s.Pick(halfLength, hub).Because(reason)
	if s.Adopt(endLength, half).Because(lang.T("Кінець вала такої самої довжини, як маточина.", "The end is as long as the hub.")).Num != half.Num {
		s.Advise(hubMatch, "l_end == l_half")
	}
}

// KeyedLength is the length over which a sized shaft's end and the hub on it meet.
func KeyedLength(s *sheet.Sheet) *sheet.Line {
	if half := s.Line(halfLength); half != nil && half.Num < s.Of(endLength) {
		return half
	}
	return s.Line(endLength)
}

// outerSeat sizes the seat of a bearing that goes on over the end.
func (t *Task) outerSeat(s *sheet.Sheet) {
	tip := s.Line(end)
	if usual := catalogs.ShoulderHeight(tip.Num); tip.Num+2*usual.Value > largestBore && tip.Num+2*lowShoulder <= largestBore {
		s.Assume(height, lowShoulder).Because(lang.T("Заплечик зменшено, щоб не вийти за найбільший отвір підшипника в каталозі.", "The shoulder is lowered to stay within the catalogue's largest bore."))
	} else {
		s.Pick(height, usual)
	}
	needed := s.Step(seatNeeded, "d_end + 2*t_shoulder")
	line := t.pickSeat(s, boreAtLeast(needed.Num), lang.T("Округлюємо вгору до діаметра отвору підшипника.", "Rounded up to a bearing's bore."))
	switch {
	case line.Num < tip.Num && line.Pinned():
		sheet.Refuse(lang.T("підшипник не пройде через кінець вала: {0} менше, ніж {1}", "the bearing cannot pass over the end: {0} is below {1}").With(line, tip), line, tip)
	case line.Num < tip.Num:
		s.Check(passesEnd, "d_bearing >= d_end")
	case line.Num < needed.Num:
		s.Advise(endStop, "d_bearing >= d_bearing_req")
	}
	s.Step(seatLength, "1.5*d_bearing")
	s.Pick(chamfer, catalogs.BearingChamfer(line.Num))
}

// innerSeat works back from the wheel's seat, which carries the torque of an intermediate shaft.
func (t *Task) innerSeat(s *sheet.Sheet) {
	s.Say(lang.T("Проміжний вал не має вихідного кінця, тому за крученням визначаємо діаметр під колесом, а діаметр під підшипник беремо меншим на висоту заплечиків.",
		"An intermediate shaft has no end, so torsion sizes the wheel's seat, and the bearing seat is less by the shoulders."))
	pinned, _ := s.Input(seat)
	r := s.Pick(chamfer, catalogs.BearingChamfer(max(s.Of(endNeeded), t.Seat.Size, t.Bore, pinned.Num, smallestBore)))
	source := "d_end_req - 3.2*r_chamfer"
	if s.Of(endNeeded)-3.2*r.Num < smallestBore {
		source = "max(d_end_req - 3.2*r_chamfer, 17)"
	}
	needed := s.Step(seatNeeded, source).Num
	bore := catalogs.BearingBores.Nearest(needed)
	if needed > largestBore+lowShoulder {
		bore = boreAtLeast(needed)
	}
	t.pickSeat(s, bore, lang.T("Беремо найближчий діаметр отвору підшипника.", "The nearest bearing bore is taken."))
}

func (t *Task) pickSeat(s *sheet.Sheet, bore catalogs.Reading, reason lang.Text) *sheet.Line {
	var line *sheet.Line
	if t.Bore != 0 {
		line = s.Assume(seat, t.Bore).Because(lang.T("Діаметр дорівнює отвору обраного підшипника.", "The diameter is the bore of the chosen bearing."))
	} else {
		line = s.Pick(seat, boreAtLeast(max(bore.Value, t.Seat.Size))).Because(reason)
		explainGrowth(line, t.Seat, bore.Value)
	}
	if !catalogs.BearingBores.Has(line.Num) {
		s.Warn(lang.T("У каталозі немає підшипника з отвором {0}.", "The catalogue has no bearing with a bore of {0}.").With(line.Amount()))
	}
	return line
}

func (t *Task) shoulder(s *sheet.Sheet) {
	needed, below := s.Of(shoulderNeeded), s.Line(seat)
	reason := lang.T("Округлюємо вгору до нормального розміру.", "Rounded up to a normal size.")
	if t.HasWheel {
		reason = lang.T("Це посадковий діаметр колеса; округлюємо його вгору до нормального розміру.", "This is the wheel's seat, rounded up to a normal size.")
	}
	line := s.Pick(shoulder, normalSize(max(needed, t.Shoulder.Size))).Because(reason)
	explainGrowth(line, t.Shoulder, normalSize(needed).Value)
	mustRise(below, line)
	if line.Num < below.Num+3.2*s.Of(chamfer)-1e-9 {
		s.Advise(bearingStop, "d_shoulder >= d_bearing + 3.2*r_chamfer")
	}
	if t.Intermediate {
		s.Advise(torsion, "d_shoulder >= d_end_req")
	}
}

func addCollar(s *sheet.Sheet) {
	below := s.Line(shoulder)
	line := s.Round(collar, "d_shoulder + 5", collarSize).Between(below.Num+5, below.Num+10)
	mustRise(below, line)
}

// collarSize keeps within 5 mm of the least, which large normal sizes are too far apart to do.
func collarSize(least float64) catalogs.Reading {
	if size := normalSize(least); size.Value <= least+5 {
		return size
	}
	return sheet.Up(5)(least)
}

func mustRise(lower, higher *sheet.Line) {
	if higher.Num <= lower.Num {
		sheet.Refuse(lang.T("упора не буде: {0} має бути більшим, ніж {1}", "there is no abutment: {0} must be above {1}").With(higher, lower), higher, lower)
	}
}

// explainGrowth names the check that took a pick above the size it would have had.
func explainGrowth(line *sheet.Line, need stage.Need, unasked float64) {
	if need.Size > unasked {
		line.After(need.Asked)
	}
}

func normalSize(least float64) catalogs.Reading {
	if size := catalogs.NormalSizes.AtLeast(least); !size.Beyond {
		return size
	}
	return sheet.Up(100)(least)
}

// boreAtLeast goes on beyond the catalogue as bores do, in tens.
func boreAtLeast(least float64) catalogs.Reading {
	if bore := catalogs.BearingBores.AtLeast(max(least, smallestBore)); !bore.Beyond {
		return bore
	}
	return sheet.Up(10)(least)
}

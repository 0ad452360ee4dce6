package reducer

import (
	"slices"

	"pryvid/calc/internal/drive/estimate"
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/support/bearing"
	"pryvid/calc/internal/support/coupling"
	"pryvid/calc/internal/support/housing"
	"pryvid/calc/internal/support/reactions"
	"pryvid/calc/internal/support/shaft"
	"pryvid/calc/sheet"
)

func weighShaft(z shaft.Sizes, span, hub, hubLength float64) sheet.Estimate {
	body := z.Shoulder.Num
	volume := estimate.Disc(body, span) + max(0, estimate.Disc(hub, hubLength)-estimate.Disc(body, hubLength))
	if z.End != nil {
		volume += estimate.Disc(z.End.Num, z.EndLength.Num) + estimate.Disc(z.Seat.Num, z.SeatLength.Num)
	}
	return estimate.Steel.Of(volume)
}

func weighCoupling(z coupling.Sizes) sheet.Estimate { return estimate.Coupling(z.Outer, z.Length) }

// Weigh estimates the shafts, bearings and couplings of a worked drive.
func Weigh(sheets []*sheet.Sheet) (all sheet.Estimate) {
	for _, s := range sheets {
		if z := coupling.Made(s); z.Name != nil {
			all = all.Plus(weighCoupling(z))
		} else if b := bearing.Made(s); b.Outer != nil {
			all = all.Plus(estimate.Bearing(b.Bore.Num, b.Outer.Num, b.Width.Num))
		} else if z := shaft.Made(s); z.Seat != nil {
			all = all.Plus(weighShaft(z, under(sheets, s.Prefix, reactions.Span), under(sheets, s.Prefix, hubSize), under(sheets, s.Prefix, hubLength)))
		}
	}
	return all
}

// RoomOf gives the room of a stage in a worked drive.
func RoomOf(sheets []*sheet.Sheet, number int) estimate.Room {
	room := estimate.Room{Hub: under(sheets, kinematics.ShaftPrefix(number), hubLength)}
	for _, s := range slices.Backward(sheets) {
		if s.Prefix != housingPrefix {
			continue
		}
		if wall := housing.Made(s).Wall; wall != nil {
			room.Wall = wall.Num
			break
		}
	}
	return room
}

// under gives q from the first sheet with this prefix that has it, or 0.
func under(sheets []*sheet.Sheet, prefix string, q *sheet.Quantity) float64 {
	for _, s := range sheets {
		if s.Prefix == prefix && s.Line(q) != nil {
			return s.Of(q)
		}
	}
	return 0
}

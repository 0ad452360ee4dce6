package machine

import (
	"math"

	"pryvid/calc/internal/support/bearing"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// pinnedBore is that of a pinned bearing of the catalogue, or else 0.
func (d *design) pinnedBore() float64 {
	pin, pinned := d.Input(designation)
	if row := named(pin.Text); row != nil {
		return row.Num("bore_d_mm")
	}
	if pinned && (!d.Has(rating) || !d.Has(staticRating)) {
		d.Refuse(designation, notInCatalogue.With(lang.Plain(pin.Text)))
	}
	return 0
}

// workBearing takes the lighter series that passes, and reports whether it has asked for a larger seat.
func (d *design) workBearing() bool {
	d.Heading(lang.T("Підшипники", "Bearings"))
	d.Say(fixedAndFloating)
	seat, table := d.sizes.Seat, catalogs.SelfAligningBearings
	if pin, _ := d.Input(designation); d.asked.Bore != 0 && d.asked.Bore != seat.Num {
		sheet.Refuse(boreDisagrees.With(lang.Plain(pin.Text), seat.Q.Unit.Amount(d.asked.Bore), seat), d.Choose(designation, pin.Text), seat)
	}
	bore := min(max(5*math.Round(seat.Num/5), smallestSeat), largestSeat)
	if bore != seat.Num && !d.Has(designation) {
		d.State(largestBore, sheet.Number(bore))
		d.Work(listed)
	}
	var series []*catalogs.Row
	for i, row := range table.Rows() {
		if row.Num("bore_d_mm") == bore {
			series = append(series, &table.Rows()[i])
		}
	}
	start := d.Mark()
	d.FirstPassing(len(series), func(i int, rejected *sheet.Line) {
		line := d.Choose(designation, series[i].Text("designation")).Because(lightSeries.With(table.Source))
		if rejected != nil {
			line.Because(mediumSeries.With(table.Source, rejected.Q.Name))
		}
		if row := named(line.Text); row != nil {
			line.In(row, "designation")
		}
		d.rateBearing()
	})
	failed := d.Failures(start)
	// A pinned rating stays the same on any seat.
	return len(failed) > 0 && !d.Has(rating) && !d.Has(staticRating) && d.growSeat(failed[0])
}

func (d *design) rateBearing() {
	for _, q := range []*sheet.Quantity{rating, staticRating} {
		if line := d.Work(q); line.Pick.Reading.Row == nil {
			line.Pick.Auto = line.Value
		}
	}
	if d.Axial != nil {
		d.Work(threshold, radialFactor, axialFactor)
	}
	if factor := d.Work(safety); d.Shocks != "" {
		factor.Because(d.Shocks.Reason())
	}
	if varies.Tell(d.Sheet, d.KE != nil); d.KE != nil {
		d.Bind("K_E", d.KE)
	}
	if d.Work(equivalent); crawls(d) {
		d.Say(workedAtTen)
	}
	d.Work(ratingNeeded, life)
	d.Bind("R", d.Line(reactionA))
	d.Work(bearing.StaticAllowed)
	bearing.WorkStatic(d.Sheet, d.Overload)
}

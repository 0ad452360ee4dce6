package toothstrength

import (
	"slices"

	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// The pairs of Chernavsky's table.
var (
	plainPair  = Steels{"45/improved-230", "45/improved-200"}
	chromePair = Steels{"40Х/improved-270", "40Х/improved-245"}
)

// ChernavskyStock starts from steel 45, and ChernavskyChromeStock from 40Х.
var (
	ChernavskyStock = Stock{
		Tried: slices.Concat([]Steels{plainPair, chromePair}, Hardened),
		mates: []string{"45/normalised-190", plainPair[1], plainPair[0], chromePair[1], chromePair[0], induction, carburised},
		lead:  25, fitsHardness: true, merits: [2]lang.Text{improvedSuffices, softerWheel}, firstFails: softerPairFails,
	}
	ChernavskyChromeStock = ChernavskyStock.Trying(ChernavskyStock.Tried[1:])
)

// Quotients show which gear's teeth are the weaker in bending.
var Quotients = quantities{members[0].quotient, members[1].quotient}

func chernavskyRows(o Own) []rows.Row {
	bothCarburised := func(v rows.Values) bool { return members[0].steelOf(v).Carburised && members[1].steelOf(v).Carburised }
	return slices.Concat(members[0].chernavskyRows(o.Bending1), members[1].chernavskyRows(o.Bending2), []rows.Row{
		ContactSafetyRow(1.1),
		rows.If(bothCarburised, rows.Assume(bendingSafety, 1.55).Recalled(), rows.Assume(bendingSafety, 1.75)).Because(forgedBlanks),
		peakContactRow(rows.Derive(contactLimit, "3.1*sigma_T").Recalled()),
	})
}

// ContactSafetyRow is S_H, which is usual for teeth that are not hardened.
func ContactSafetyRow(usual float64) rows.Row {
	return rows.If(func(v rows.Values) bool { return members[0].hardened(v) || members[1].hardened(v) },
		rows.Assume(ContactSafety, 1.2).Between(1.2, 1.3).Recalled(), rows.Assume(ContactSafety, usual).Between(1.1, 1.2))
}

func (m *member) chernavskyRows(allowed *sheet.Quantity) []rows.Row {
	i := m.index
	return []rows.Row{
		rows.By(m.treatment,
			rows.Derive(m.baseContact, "2*HB"+i+" + 70"),
			rows.Derive(m.baseContact, "17*HRC"+i+" + 200").Recalled(),
			rows.Derive(m.baseContact, "23*HRC"+i).Recalled()),
		rows.By(m.treatment,
			rows.Derive(m.baseBending, "1.8*HB"+i),
			rows.Assume(m.baseBending, 500).Recalled(),
			rows.Assume(m.baseBending, 710).Recalled()),
		rows.Derive(m.baseCycles, "min(60e6, max(10e6, 10e6 + 50e6*(HB"+i+" - 200)/300))").Recalled(),
		m.contactLifeRow(),
		rows.Step(m.contact, "K_HL"+i+"*sigma_H0"+i+"/S_H"),
		allowedBending(allowed, "sigma_F0"+i+"/S_F"),
		rows.Step(m.quotient, "sigma_FP"+i+"/Y_F"+i),
		rows.Read(m.yield, func(v rows.Values) catalogs.Reading { return m.steelOf(v).Read(yield.ID) }),
		m.peakBendingRow(rows.Derive(m.bendingLimit, "0.8*sigma_T"+i).Recalled()),
	}
}

// ChernavskyFaceLoad is the row of K_Hβ or K_Fβ, at the pinion's relative width.
func ChernavskyFaceLoad(q, width *sheet.Quantity, layout func(rows.Values) string) rows.Row {
	return rows.Read(q, func(v rows.Values) catalogs.Reading {
		return catalogs.ChernavskyFaceLoad(q.ID, layout(v), HardWheel(v), v.Of(width))
	})
}

// ChernavskyDynamic is the row of K_Hv or K_Fv, for spur or helical teeth.
func ChernavskyDynamic(q *sheet.Quantity, teeth func(rows.Values) string) rows.Row {
	return rows.Read(q, func(v rows.Values) catalogs.Reading {
		return catalogs.ChernavskyDynamic(q.ID, teeth(v), HardWheel(v), v.Of(Grade), v.Of(Speed))
	})
}

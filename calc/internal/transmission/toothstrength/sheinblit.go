package toothstrength

import (
	"slices"

	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// SheinblitStock keeps improved 40Х while it passes, however underloaded.
var SheinblitStock = func() Stock {
	stock := Stocks[prefer.Usual].Trying([]Steels{
		{chromeHarder, chromeMild}, {improved, mild}, Hardened[0], {induction, mild}, Hardened[1], Hardened[2], {mild, normalised}, {normalised, normalised},
	})
	stock.Softer = nil
	return stock
}()

// SheinblitUse is the advice on an underloaded cylindrical gear.
var SheinblitUse = rows.Advise(usedAdvice, "sigma_H >= 0.9*sigma_HP").Recalled()

func sheinblitRows(o Own) []rows.Row {
	return slices.Concat(members[0].sheinblitRows(o.Bending1), members[1].sheinblitRows(o.Bending2), []rows.Row{
		rows.If(stage.Reverses, BothWays, rows.Assume(Reversal, 1).Because(runsOneWay).Recalled()),
		rows.Derive(hardnessGap, "HB1 - HB2"),
	})
}

func (m *member) sheinblitRows(bending *sheet.Quantity) []rows.Row {
	i := m.index
	return []rows.Row{
		m.baseBendingRow(rows.Assume(m.baseBending, 310).Because(fineHardenedTeeth).Recalled()),
		rows.Read(m.baseCycles, func(v rows.Values) catalogs.Reading { return catalogs.SheinblitBaseCycles(v.Of(m.brinell)) }),
		m.contactLifeRow(),
		m.lifeRow(m.bendingLife, "4e6/(mu_F*N"+i+")", "2.08", "1.63"),
		allowed(bending, "K_rev*K_FL"+i+"*sigma_F0"+i),
	}
}

// RunsIn is the row of a face load factor that is 1 unless the wheel is hardened.
func RunsIn(q *sheet.Quantity, hardened rows.Row, recalled bool) rows.Row {
	soft := rows.Assume(q, 1).Because(softTeethRunIn)
	if recalled {
		soft = soft.Recalled()
	}
	return rows.If(HardWheel, hardened, soft)
}

// SheinblitDynamic is the row of K_Hv or K_Fv, for spur or helical teeth.
func SheinblitDynamic(q *sheet.Quantity, teeth func(rows.Values) string) rows.Row {
	return rows.Read(q, func(v rows.Values) catalogs.Reading {
		return catalogs.SheinblitDynamic(q.ID, teeth(v), v.Of(Grade), v.Of(Speed))
	})
}

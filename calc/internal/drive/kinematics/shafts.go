package kinematics

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// shaft is a row of the shaft table.
type shaft struct{ power, speed, omega, torque *sheet.Line }

func (sh shaft) lines() []*sheet.Line { return []*sheet.Line{sh.power, sh.speed, sh.omega, sh.torque} }

func (k *kinematics) workShafts(s *rows.Sheet, remedy func() lang.Text) {
	s.Heading(lang.T("Потужності, частоти й моменти на валах", "Power, speed and torque of the shafts"))
	if !k.byMotor || s.Has(torqueBasis) {
		s.Given(torqueBasis)
	}
	s.Say(shaftNumbering.With(lang.Exact(len(k.stages))))
	k.shafts = workGearShafts(s, k.page.shafts)
	k.shafts[len(k.stages)].torque.Headline()
	if !k.byRatios {
		checkSpeed(s, &highGear, remedy)
	}
	s.Table(lang.T("Параметри валів привода", "The drive's shafts"), func() sheet.Table { return k.shaftTable(k.shafts, &highGear) })

	if k.twoSpeed() {
		s.Heading(lang.T("Вали на нижчій передачі", "The shafts in low gear"))
		if !byRatedPower(s) && !k.byMotor {
			s.Say(lowGearPower)
		}
		k.lowShafts = workGearShafts(s, k.page.lowShafts)
		checkSpeed(s, &lowGear, remedy)
		s.Table(lang.T("Параметри валів на нижчій передачі", "The shafts in low gear"), func() sheet.Table { return k.shaftTable(k.lowShafts, &lowGear) })
	}
}

func workGearShafts(s *rows.Sheet, quantities []shaftQuantities) []shaft {
	shafts := make([]shaft, len(quantities))
	for i, q := range quantities {
		shafts[i] = shaft{s.Work(q.power), s.Work(q.speed), s.Work(q.omega), s.Work(q.torque)}
	}
	return shafts
}

func (st *stage) ratioIn(gear *gear) *sheet.Line {
	if gear == &lowGear && st.lowRatio != nil {
		return st.lowRatio
	}
	return st.ratio
}

func checkSpeed(s *rows.Sheet, gear *gear, remedy func() lang.Text) {
	if line := s.Work(gear.miss); line.Num < 1e-9 {
		line.Num = 0 // what is left of an exact split is rounding error
	}
	mend(s.Work(gear.check), remedy)
}

func (k *kinematics) shaftTable(shafts []shaft, gear *gear) sheet.Table {
	table := sheet.Table{Head: []lang.Phrase{lang.T("Вал", "Shaft"), stageRatio.Symbol}}
	for _, q := range []*sheet.Quantity{highGear.power, highGear.speed, highGear.omega, highGear.torque} {
		table.Head = append(table.Head, sheet.WithUnit(q.Symbol, q))
	}
	for i, sh := range shafts {
		row := []lang.Phrase{lang.Exact(i), lang.Plain("—")}
		if i > 0 {
			row[1] = k.stages[i-1].ratioIn(gear).Cell()
		}
		for _, line := range sh.lines() {
			row = append(row, line.Cell())
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

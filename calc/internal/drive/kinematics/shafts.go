package kinematics

import (
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// shaft is a row of the shaft table.
type shaft struct{ power, speed, omega, torque *sheet.Line }

func (sh shaft) lines() []*sheet.Line { return []*sheet.Line{sh.power, sh.speed, sh.omega, sh.torque} }

func (k *kinematics) workShafts(s *sheet.Sheet, remedy func() lang.Text) {
	s.Heading(lang.T("Потужності, частоти й моменти на валах", "Power, speed and torque of the shafts"))
	power, lowPower := "P_req", "P_req*n_low/n_out"
	rated := s.Given(torqueBasis).Text == "rated"
	if rated {
		power, lowPower = "P_motor", "P_motor"
	}
	s.Say(lang.T("Вали нумеруємо від двигуна: вал 0 — вал двигуна, вал {0} — вал робочої машини.",
		"The shafts are numbered from the motor: shaft 0 is the motor's and shaft {0} the machine's.").With(lang.Exact(len(k.stages))))
	k.shafts = k.workGearShafts(s, &highGear, power)
	k.shafts[len(k.stages)].torque.Headline()
	checkSpeed(s, k.shafts, k.outSpeed, speedMiss, speedCheck, remedy)
	s.Table(lang.T("Параметри валів привода", "The drive's shafts"), func() sheet.Table { return k.shaftTable(k.shafts, &highGear) })

	if k.twoSpeed() {
		s.Heading(lang.T("Вали на нижчій передачі", "The shafts in low gear"))
		if !rated {
			s.Say(lang.T("Навантаження на робочій машині на обох передачах однакове, тому потужність зменшується пропорційно швидкості.",
				"The machine's load is the same in both gears, so the power falls with the speed."))
		}
		k.lowShafts = k.workGearShafts(s, &lowGear, lowPower)
		checkSpeed(s, k.lowShafts, k.lowSpeed, lowSpeedMiss, lowSpeedCheck, remedy)
		s.Table(lang.T("Параметри валів на нижчій передачі", "The shafts in low gear"), func() sheet.Table { return k.shaftTable(k.lowShafts, &lowGear) })
	}
}

// workGearShafts follows the power from the motor to the machine in one gear.
func (k *kinematics) workGearShafts(s *sheet.Sheet, gear *shaftQuantities, motorPower string) []shaft {
	shafts := make([]shaft, len(k.stages)+1)
	for i := range shafts {
		power, speed, on := motorPower, "n_motor", lang.T("на валу двигуна", "on the motor's shaft")
		if i > 0 {
			st := &k.stages[i-1]
			power, speed, on = "P*efficiency*eta_bearing", "n/u", lang.T("на валу {0}", "on shaft {0}")
			if st.kind == coupling {
				speed = "n"
			}
			s.Bind("efficiency", st.efficiency)
			s.Bind("u", st.ratioIn(gear))
		}
		step := func(q *sheet.Quantity, name, source string) *sheet.Line {
			line := s.Step(numbered(q, "shaft", i, on), source)
			s.Bind(name, line)
			return line
		}
		shafts[i] = shaft{
			power: step(gear.power, "P", power), speed: step(gear.speed, "n", speed),
			omega: step(gear.omega, "omega", "pi*n/30"), torque: step(gear.torque, "T", "1000*P/omega"),
		}
	}
	return shafts
}

func (st *stage) ratioIn(gear *shaftQuantities) *sheet.Line {
	if gear == &lowGear && st.lowRatio != nil {
		return st.lowRatio
	}
	return st.ratio
}

func checkSpeed(s *sheet.Sheet, shafts []shaft, wanted *sheet.Line, miss, check *sheet.Quantity, remedy func() lang.Text) {
	got := shafts[len(shafts)-1].speed
	s.Bind("n", got)
	s.Bind("wanted", wanted)
	line := s.Step(miss, "100*abs(n - wanted)/wanted")
	if line.Num < 1e-9 {
		line.Num = 0 // what is left of an exact split is rounding error
	}
	s.Bind("miss", line)
	mend(s.Check(check, speedCondition), remedy)
}

func (k *kinematics) shaftTable(shafts []shaft, gear *shaftQuantities) sheet.Table {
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

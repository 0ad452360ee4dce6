package toothstrength

import (
	"slices"

	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// Gear is what the shared rows need to know of a kind of gear.
type Gear struct {
	// Table names its row in the table of grades.
	Table func(rows.Values) string
	// Blanks is rows.Check or rows.Advise.
	Blanks func(*sheet.Quantity, string) rows.Row
	// Contact is the formula of the pair's allowed contact stress.
	Contact string
}

// BothWays is the row of Reversal.
var BothWays = rows.Assume(Reversal, 0.75).Between(0.7, 0.8).Because(bendsBothWays).Recalled()

// Rows are those that both gears have.
func (o Own) Rows(gear Gear) []rows.Row {
	return slices.Concat(members[0].rows(), members[1].rows(), peakRows(), []rows.Row{
		rows.Step(wheelCycles, "573*omega2*L_h"),
		rows.Step(pinionCycles, "N2*u"),
		rows.Advise(harderAdvice, "HB1 >= HB2"),
		BothWays,
		allowedBending(o.Bending1, "K_FL1*sigma_F01"),
		allowedBending(o.Bending2, "K_FL2*sigma_F02"),
		allowed(o.Contact, gear.Contact),

		rows.Step(ActualRatio, "z2/z1"),
		rows.Read(diameterLimit, members[0].largestBlank),
		rows.Read(sectionLimit, members[1].largestBlank),
		rows.If(members[0].limitsBlank,
			rows.If(members[1].limitsBlank,
				gear.Blanks(BlanksCheck, "D_blank <= D_limit and S_blank <= S_limit"),
				gear.Blanks(BlanksCheck, "D_blank <= D_limit")),
			gear.Blanks(BlanksCheck, "S_blank <= S_limit")),

		rows.Read(Grade, func(v rows.Values) catalogs.Reading { return catalogs.GearGrade(gear.Table(v), v.Of(Speed)) }),
		rows.Read(speedLimit, func(v rows.Values) catalogs.Reading { return catalogs.GearSpeedLimit(gear.Table(v), v.Of(Grade)) }),
		rows.Advise(speedAdvice, "v <= v_limit"),
		rows.Check(Bending2Check, "sigma_F2 <= sigma_FP2"),
		rows.Step(Bending1, "sigma_F2*Y_F1/Y_F2"),
		rows.Check(Bending1Check, "sigma_F1 <= sigma_FP1"),
		rows.Check(ContactCheck, "sigma_H <= 1.05*sigma_HP"),
		rows.Advise(usedAdvice, "sigma_H >= 0.8*sigma_HP"),
	})
}

func (m *member) rows() []rows.Row {
	i := m.index
	mean := func(v rows.Values) catalogs.Reading {
		steel := m.steelOf(v)
		return catalogs.Reading{Value: (steel.Low + steel.High) / 2}
	}
	return []rows.Row{
		rows.Read(m.rockwell, mean),
		rows.If(m.hardened,
			rows.Read(m.brinell, func(v rows.Values) catalogs.Reading { return catalogs.BrinellOf(v.Of(m.rockwell)) }),
			rows.Read(m.brinell, mean)),
		rows.By(m.treatment,
			rows.Derive(m.baseContact, "1.8*HB"+i+" + 67"),
			rows.Derive(m.baseContact, "14*HRC"+i+" + 170"),
			rows.Derive(m.baseContact, "19*HRC"+i).Recalled()),
		m.baseBendingRow(rows.Assume(m.baseBending, 370)),
		rows.Derive(m.baseCycles, "min(30*HB"+i+"^2.4, 120e6)"),
		rows.Step(m.contactLife, "min(1.8, max(1, (N_H0"+i+"/(mu_H*N"+i+"))^(1/6)))"),
		rows.Step(m.bendingLife, "min(1.63, max(1, (4e6/(mu_F*N"+i+"))^(1/6)))"),
		rows.Step(m.contact, "K_HL"+i+"*sigma_H0"+i),
		rows.Step(m.peakBending, "sigma_F"+i+"*K_peak"),
		m.peakBendingRow(rows.Derive(m.bendingLimit, "2.74*HB"+i)),
	}
}

func (m *member) baseBendingRow(induction rows.Row) rows.Row {
	return rows.By(m.treatment, rows.Derive(m.baseBending, "1.03*HB"+m.index), induction, rows.Assume(m.baseBending, 480).Recalled())
}

func (m *member) peakBendingRow(soft rows.Row) rows.Row {
	return rows.By(m.treatment, soft, rows.Assume(m.bendingLimit, 1260).Recalled(), rows.Assume(m.bendingLimit, 1200).Recalled())
}

func allowedBending(q *sheet.Quantity, oneWay string) rows.Row {
	return rows.If(stage.Reverses, allowed(q, "K_rev*"+oneWay), allowed(q, oneWay))
}

func allowed(q *sheet.Quantity, source string) rows.Row {
	if q.Settable {
		return rows.Derive(q, source)
	}
	return rows.Step(q, source)
}

// FormFactor is the row of an unshifted gear's Y_F, by its equivalent number of teeth.
func FormFactor(q, teeth *sheet.Quantity) rows.Row {
	return rows.Read(q, func(v rows.Values) catalogs.Reading { return catalogs.GearFormFactor(v.Of(teeth)) })
}

func (m *member) steelOf(v rows.Values) *catalogs.GearSteel {
	return catalogs.FindGearSteel(v.Word(m.steel))
}

func (m *member) hardened(v rows.Values) bool { return m.steelOf(v).Hardened }

// HardWheel is true of a wheel that does not run in.
func HardWheel(v rows.Values) bool { return members[1].hardened(v) }

// treatment is 0 for soft teeth, 1 for induction hardened and 2 for carburised.
func (m *member) treatment(v rows.Values) int {
	switch steel := m.steelOf(v); {
	case steel.Carburised:
		return 2
	case steel.Hardened:
		return 1
	}
	return 0
}

func (m *member) largestBlank(v rows.Values) catalogs.Reading {
	if steel := m.steelOf(v); steel.Limits(m.blankLimit.ID) {
		return steel.Read(m.blankLimit.ID)
	}
	return catalogs.Reading{}
}

// limitsBlank reports whether the steel or a pin limits the member's blank.
func (m *member) limitsBlank(v rows.Values) bool {
	return m.steelOf(v).Limits(m.blankLimit.ID) || v.Pinned(m.blankLimit)
}

// LimitsBlanks reports whether BlanksCheck applies.
func LimitsBlanks(v rows.Values) bool { return members[0].limitsBlank(v) || members[1].limitsBlank(v) }

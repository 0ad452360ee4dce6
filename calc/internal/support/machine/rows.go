package machine

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/support"
	"pryvid/calc/internal/support/bearing"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

var (
	// pushed is true under a bevel wheel, and varies where the drive has a load diagram.
	pushed = rows.NewFact("pushed", false, true)
	varies = rows.NewFact("varies", false, true)
)

var page = rows.NewPage(terms, bearing.StaticRows...).With(
	rows.Step(torque, "F*D/2000"),
	rows.Assume(friction, 0.3).Between(0.1, 0.4).Because(dusty),
	rows.Assume(wrap, 180).Between(180, 240),
	rows.If(hasDrum, rows.Step(slack, "F/(exp(friction*wrap*pi/180) - 1)"), rows.Step(slack, "0.25*F")),
	rows.Step(tight, "F + S_slack"),
	rows.If(hasDrum, rows.Step(shaftLoad, "sqrt(S_tight^2 + S_slack^2 - 2*S_tight*S_slack*cos(wrap))"), rows.Step(shaftLoad, "S_tight + S_slack")),
	rows.Derive(endLoad, "125*sqrt(T)").Because(fromCoupling).Recalled(),
	rows.Step(couple, "F_a*d_wheel/2000"),

	rows.Round(hubLength, "1.2*d_shoulder", sheet.Up(5)),
	rows.Assume(hubArm, 150).Between(100, 200),
	rows.Round(overhang, "2.5*d_bearing", sheet.Up(5)),
	rows.If(hasOneHub, rows.Step(span, "2*l_hub"), rows.Step(span, "width + 2*l_hub")),
	// No bearing of the catalogue is wider than three quarters of its bore.
	rows.Advise(room, "l_hub >= l_seat/2 + 0.4*d_bearing and l_over >= l_end/2 + 0.4*d_bearing"),
	rows.Advise(hubsApart, "width >= l_seat"),

	// The overhung load is turned to the worst side at each place, so sizes add.
	withCouple(reactionA, "F_shaft/2 + F_end*(span + l_over)/span", "1000*M_axial/span"),
	withCouple(reactionB, "F_shaft/2 + F_end*l_over/span", "1000*M_axial/span"),
	withCouple(momentEnd, "F_end*l_end/2000", "M_axial"),
	withCouple(momentA, "F_end*l_over/1000", "M_axial"),
	rows.Step(momentHub, "F_shaft*l_hub/2000 + M_A*(span - l_hub)/span"),
	rows.Step(momentFar, "F_shaft*l_hub/2000 + M_A*l_hub/span"),
	rows.Step(keyTorque, "0.6*T"),

	rows.Check(listed, "d_bearing == d_listed"),
	rows.Read(rating, listedAs("C_kN")),
	rows.Read(staticRating, listedAs("C0_kN")),
	rows.Read(safety, func(v rows.Values) catalogs.Reading { return support.Shocks.Of(v).Factor("K_safety", 1.25) }).Between(1, 2.5),
	// GOST 18855 and 18854 give these factors in cot α, which is 1.5/e.
	rows.If(isMedium, rows.Assume(threshold, 0.21), rows.Assume(threshold, 0.16)).Because(leastOfSeries).Recalled(),
	rows.If(thrustCounts, rows.Assume(radialFactor, 0.65).Because(aboveThreshold), rows.Assume(radialFactor, 1).Because(belowThreshold)).Recalled(),
	rows.If(thrustCounts, rows.Derive(axialFactor, "0.975/e"), rows.Derive(axialFactor, "0.63/e")).Recalled(),
	rows.Assume(bearing.StaticX, 1),
	rows.Derive(bearing.StaticY, "0.66/e"),
	rows.If(pushed.Of, underDiagram("K_safety*(X*R_A + Y*F_a)"), underDiagram("K_safety*R_A")),
	rows.If(crawls, rows.Step(ratingNeeded, "R_E/1000*(573*1.047*L_h/1e6)^(1/3)"), rows.Step(ratingNeeded, "R_E/1000*(573*omega*L_h/1e6)^(1/3)")),
	rows.Check(life, "C_req <= C"),
)

// drivenPage takes the torque from a drive's shaft table.
var drivenPage = page.With(rows.Step(workedPull, "2000*T/D"))

func withCouple(q *sheet.Quantity, plain, more string) rows.Row {
	return rows.If(pushed.Of, rows.Step(q, plain+" + "+more), rows.Step(q, plain))
}

func underDiagram(load string) rows.Row {
	return rows.If(varies.Of, rows.Step(equivalent, "K_E*"+load), rows.Step(equivalent, load))
}

func hasDrum(v rows.Values) bool      { return v.Word(member) == drum }
func hasOneHub(v rows.Values) bool    { return v.Word(member) == sprocket }
func thrustCounts(v rows.Values) bool { return v.Of(axial) > v.Of(threshold)*v.Of(reactionA) }

// crawls is true below 10 rpm.
func crawls(v rows.Values) bool { return v.Of(speed) < 1.047 }

func isMedium(v rows.Values) bool {
	row := named(v.Word(designation))
	return row != nil && row.Text("series") == "1300"
}

func named(id string) *catalogs.Row { return catalogs.SelfAligningBearings.Find("designation", id) }

// listedAs reads the catalogue. A bearing that it lacks has its ratings pinned.
func listedAs(column string) func(rows.Values) catalogs.Reading {
	return func(v rows.Values) catalogs.Reading {
		if row := named(v.Word(designation)); row != nil {
			return row.Read(column)
		}
		return catalogs.Reading{}
	}
}

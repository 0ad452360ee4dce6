package bearing

import (
	"slices"
	"sync"

	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/support"
	"pryvid/catalogs"
)

// thrust is which support of a pair this is, and whether the net axial force points to it.
type thrust struct {
	side   int
	pushed bool
}

var thrustOf = rows.NewFact("thrust", thrust{0, true}, thrust{0, false}, thrust{1, true}, thrust{1, false})

var page = rows.NewPage(Terms, support.Shocks.Row(), thrustOf.Row(),
	rows.Read(rating, listedAs("C_kN")),
	rows.Read(staticRating, listedAs("C0_kN")),
	rows.Assume(rotation, 1).Because(innerRingTurns),
	rows.Read(safety, func(v rows.Values) catalogs.Reading { return support.Shocks.Of(v).Factor("K_safety", 1.25) }).Between(1, 2.5),
	rows.Assume(heat, 1).Because(runsCool),
	rows.Assume(regime, 1),

	// A tapered pair, face to face.
	rows.Step(inducedA, "0.83*e*R_A"),
	rows.Step(inducedB, "0.83*e_B*R_B"),
	rows.By(thrustOf.Index,
		rows.Step(axialShare, "max(S_A, S_B + F_net)"),
		rows.Step(axialShare, "max(S_A, S_B - F_net)"),
		rows.Step(axialShare, "max(S_B, S_A + F_net)"),
		rows.Step(axialShare, "max(S_B, S_A - F_net)")),

	rows.Step(relativeLoad, "F_a/(1000*C0)"),
	rows.If(isTapered, rows.Read(threshold, listedAs("e")), rows.Read(threshold, ballThreshold)),
	rows.Step(loadRatio, "F_a/(V*R)"),
	rows.If(axialCounts,
		rows.If(isTapered, rows.Assume(radialFactor, 0.4).Because(aboveThreshold), rows.Assume(radialFactor, 0.56).Because(aboveThreshold)),
		rows.Assume(radialFactor, 1).Because(belowThreshold)),
	rows.If(axialCounts,
		rows.If(isTapered, rows.Read(axialFactor, listedAs("Y")), rows.Read(axialFactor, ballAxialFactor)),
		rows.Assume(axialFactor, 0)),

	rows.Step(equivalent, "(V*X*R + Y*F_a)*K_safety*K_temp*K_E"),
	rows.Step(ratingNeeded, `R_E/1000*(573*omega*L_h/1e6)^when(type == "ball", 1/3, 0.3)`),
	rows.Step(ratedLife, `1e6/(573*omega)*(1000*C/R_E)^when(type == "ball", 3, 10/3)`),
	rows.Check(life, "C_req <= C"),
	rows.If(withinCatalogue, rows.Check(listed, "d == d_listed"), rows.Check(listed, "d <= d_listed")),
).With(StaticRows...)

// noLoad, in newtons, is what rounding leaves of a reaction that is zero.
const noLoad = 1e-6

func isTapered(v rows.Values) bool       { return v.Word(kind) == tapered }
func withinCatalogue(v rows.Values) bool { return v.Of(bore) <= bore.Max }

// hasRatio is true where there are both an axial load and a radial one to divide it by.
func hasRatio(v rows.Values) bool { return v.Of(axial) > 0 && v.Of(radial) > noLoad }

func axialCounts(v rows.Values) bool {
	if hasRatio(v) {
		return v.Of(loadRatio) > v.Of(threshold)
	}
	return v.Of(axial) > v.Of(radial)
}

func ballThreshold(v rows.Values) catalogs.Reading {
	relative := 0.0
	if v.Of(axial) > 0 {
		relative = v.Of(relativeLoad)
	}
	e, _ := catalogs.BallFactors(relative)
	return e
}

func ballAxialFactor(v rows.Values) catalogs.Reading {
	_, y := catalogs.BallFactors(v.Of(relativeLoad))
	return y
}

// listedAs reads a column of the bearing's row in the catalogue.
func listedAs(column string) func(rows.Values) catalogs.Reading {
	return func(v rows.Values) catalogs.Reading { return catalogueRows()[v.Word(designation)].Read(column) }
}

var catalogueRows = sync.OnceValue(func() map[string]*catalogs.Row {
	byName := make(map[string]*catalogs.Row, len(catalogs.Bearings()))
	for _, b := range slices.Concat(catalogs.Bearings(), catalogs.OlderBearings()) {
		byName[b.Designation] = b.Row
	}
	return byName
})

package key

import (
	"math"
	"sync"

	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/support"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/catalogs"
)

// freeHub is the length of the hub, in millimetres, that a key usually leaves free.
const freeHub = 5

// ownSection is true where the project gives the whole section for a shaft beyond the table.
var ownSection = rows.NewFact("own_section", false, true)

var ironHub = rows.NewFact("iron_hub", false, true)

var page = rows.NewPage(Terms, support.Shocks.Row(), ownSection.Row(), ironHub.Row(),
	rows.Read(width, func(v rows.Values) catalogs.Reading { return read(v, standardSection(v), "b_mm") }),
	rows.Read(height, func(v rows.Values) catalogs.Reading { return read(v, section(v), "h_mm") }),
	rows.Read(depth, func(v rows.Values) catalogs.Reading { return read(v, section(v), "t1_mm") }),
	rows.Check(listed, "d <= d_max"),

	rows.If(ironHub.Of, rows.Read(allowed, underShocks(70)), rows.Read(allowed, underShocks(120))).Between(50, 120),
	rows.If(func(v rows.Values) bool { size := longestInHub(v); return size.Beyond || size.Value < leastLength(v) },
		rows.Read(length, func(v rows.Values) catalogs.Reading { return catalogs.KeyLengths.AtLeast(leastLength(v)) }).Because(shortestStandard),
		rows.Read(length, longestInHub).Because(longestStandard)),
	rows.Check(fits, "l <= l_hub"),
	rows.Step(stress, "2000*T/(d*(h - t1)*(l - b))"),
	rows.Check(crushing, "sigma <= sigma_allowed"),
)

// underShocks takes an allowed stress down its range, which is 20 MPa wide for steel and for iron.
func underShocks(calm float64) func(rows.Values) catalogs.Reading {
	return func(v rows.Values) catalogs.Reading {
		switch support.Shocks.Of(v) {
		case stage.Light:
			return catalogs.Reading{Value: calm - 10}
		case stage.Moderate, stage.Heavy:
			return catalogs.Reading{Value: calm - 20}
		}
		return catalogs.Reading{Value: calm}
	}
}

func standardSection(v rows.Values) *catalogs.Row { return catalogs.KeyForShaft(v.Of(shaftDiameter)) }

// section is the standard's for the width in use, or else for the shaft.
func section(v rows.Values) *catalogs.Row {
	row := standardSection(v)
	if b := v.Of(width); b != row.Num("b_mm") && !beyondTable(v) {
		if own := catalogs.KeyOfWidth(b); own != nil {
			return own
		}
	}
	return row
}

// tableEdge is the thickest shaft in the table.
var tableEdge = sync.OnceValue(func() float64 { return catalogs.KeyForShaft(math.Inf(1)).Num("shaft_up_to_mm") })

func beyondTable(v rows.Values) bool { return v.Of(shaftDiameter) > tableEdge() }

func read(v rows.Values, row *catalogs.Row, column string) catalogs.Reading {
	reading := row.Read(column)
	reading.Beyond = beyondTable(v)
	return reading
}

// lengths is the range of the section's lengths.
func lengths(v rows.Values) (shortest, longest float64) {
	row := section(v)
	if ownSection.Of(v) {
		all := catalogs.KeyLengths.All()
		return row.Num("length_min_mm"), all[len(all)-1].Value
	}
	return row.Num("length_min_mm"), row.Num("length_max_mm")
}

func leastLength(v rows.Values) float64 {
	shortest, _ := lengths(v)
	return max(shortest, v.Of(width)+1)
}

func longestInHub(v rows.Values) catalogs.Reading {
	_, longest := lengths(v)
	return catalogs.KeyLengths.AtMost(min(v.Of(hubLength)-freeHub, longest))
}

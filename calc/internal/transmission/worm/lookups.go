package worm

import (
	"math"

	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

func ironRim(v rows.Values) bool    { return rimOf(v).family == castIron }
func carburised(v rows.Values) bool { return steelOf(v).carburised }
func ground(v rows.Values) bool     { return steelOf(v).ground }

func cooledBy(way string) func(rows.Values) bool {
	return func(v rows.Values) bool { return v.Word(cooling) == way }
}

func startsByRatio(v rows.Values) catalogs.Reading {
	switch u := v.Of(ratio); {
	case u <= 14:
		return catalogs.Reading{Value: 4}
	case u <= 30:
		return catalogs.Reading{Value: 2}
	}
	return catalogs.Reading{Value: 1}
}

// startsForTeeth is the one of 1, 2 and 4 that comes nearest to the ratio with pinned teeth.
func startsForTeeth(z2, u float64) float64 {
	return math.Exp2(min(max(math.Round(math.Log2(z2/u)), 0), 2))
}

// startsIndex counts 1, 2 and 4 starts from zero.
func startsIndex(v rows.Values) int {
	switch v.Of(starts) {
	case 1:
		return 0
	case 2:
		return 1
	}
	return 2
}

func wearBySpeed(v rows.Values) catalogs.Reading {
	const lastRow = 8 // "8 and more"
	return catalogs.WormWear.Interpolate("v_s", "C_v", min(v.Of(vDesign), lastRow))
}

// widthBelowWidest rounds down to a normal size, or to half a millimetre below their series.
func widthBelowWidest(v rows.Values) catalogs.Reading {
	limit := v.Of(widest)
	if size := catalogs.NormalSizes.AtMost(limit); !size.Beyond {
		return size
	}
	if limit < 1 {
		return catalogs.Reading{Value: limit}
	}
	return sheet.Down(0.5)(limit)
}

// lengthIndex is the row for the shift, or of the two around it the one that gives the longer thread.
func lengthIndex(v rows.Values) (best int) {
	const rowStep = 0.5
	z1, z2, x := v.Of(starts), v.Of(teeth), min(max(v.Of(shift), -1), 1)
	longest, all := 0.0, catalogs.WormLengths.Rows()
	for i := range all {
		row := &all[i]
		if (row.Num("starts") == 4) != (z1 == 4) || math.Abs(row.Num("x")-x) > rowStep-1e-9 {
			continue
		}
		if modules := row.Num("base") + row.Num("per_z1")*z1 + row.Num("per_z2")*z2; modules > longest {
			best, longest = i, modules
		}
	}
	return best
}

func grindingRunOut(v rows.Values) catalogs.Reading {
	switch m := v.Of(module); {
	case m < 10:
		return catalogs.Reading{Value: 25}
	case m < 16:
		return catalogs.Reading{Value: 35}
	case m == 16:
		return catalogs.Reading{Value: 40}
	}
	return catalogs.Reading{Value: 50}
}

func positionBySpeed(v rows.Values) (place string, reason lang.Text) {
	if v.Of(pitchSpeed) < 4 {
		return "below", slowWormDips
	}
	return "above", fastWormWouldChurn
}

func gradeBySpeed(v rows.Values) catalogs.Reading {
	switch speed := v.Of(sliding); {
	case speed <= 2:
		return catalogs.Reading{Value: 9}
	case speed <= 5:
		return catalogs.Reading{Value: 8}
	case speed <= 10:
		return catalogs.Reading{Value: 7}
	}
	// The guide stops at 10 m/s.
	return catalogs.Reading{Value: 6, Recalled: true}
}

func frictionBySpeed(v rows.Values) catalogs.Reading {
	column := "rho_max_deg"
	if ground(v) {
		column = "rho_min_deg"
	}
	reading := catalogs.WormFriction.Interpolate("v_s_m_s", column, v.Of(sliding))
	reading.Value *= rimOf(v).frictionFactor()
	return reading
}

func formByTeeth(v rows.Values) catalogs.Reading {
	return catalogs.WormForm.Interpolate("z_v2", "Y_F", v.Of(virtualTeeth))
}

// weakestFan is the least heat transfer coefficient with a fan, in W/(m²·K).
const weakestFan = 20

// fanTransfer grows with the speed of the worm, whose shaft carries the fan.
func fanTransfer(v rows.Values) catalogs.Reading {
	switch speed := v.Of(omega); {
	case speed < 90:
		return catalogs.Reading{Value: weakestFan}
	case speed < 140:
		return catalogs.Reading{Value: 25}
	case speed < 280:
		return catalogs.Reading{Value: 30}
	}
	return catalogs.Reading{Value: 35}
}

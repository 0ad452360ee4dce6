// Package unit names the units of measure and reads numbers as people type them.
package unit

import (
	"math"
	"strings"
	"sync"

	"pryvid/catalogs/lang"
)

type dimension uint8

const (
	plain dimension = iota
	length
	area
	volume
	force
	torque
	power
	stress
	speed
	rotation
	angle
	duration
	mass
	density
	lineMass
	temperature
	heatTransfer
	viscosity
	fuelUse
	frequency
	// stint is the length of one step of a cycle.
	stint
	lineForce
	areaMass
	secondMoment
	energy
	massEnergy
	molarEnergy
	molarCapacity
	molarCapacitySlope
	molesPerMass
	massFlow
	acceleration
	massMoment
)

// Unit is a unit of measure. Units of one dimension convert into each other.
type Unit struct {
	Label     lang.Text
	dimension dimension
	size      float64
	spellings string
	// stated is set where a bare figure is never taken to be in this unit, or to want another.
	stated bool
}

var all []*Unit

func define(uk, en string, d dimension, size float64, spellings string) *Unit {
	u := &Unit{Label: lang.T(uk, en), dimension: d, size: size, spellings: spellings}
	all = append(all, u)
	return u
}

func (u *Unit) onlyIfStated() *Unit { u.stated = true; return u }

// The units that quantities are declared in.
var (
	None         = define("", "", plain, 1, "")
	Percent      = define("%", "%", plain, 0.01, "")
	MM           = define("мм", "mm", length, 1, "")
	M            = define("м", "m", length, 1000, "")
	MM2          = define("мм²", "mm²", area, 1, "")
	M2           = define("м²", "m²", area, 1e6, "")
	MM3          = define("мм³", "mm³", volume, 1, "")
	MM4          = define("мм⁴", "mm⁴", secondMoment, 1, "")
	NPerMM       = define("Н/мм", "N/mm", lineForce, 1, "")
	KGPerMMM     = define("кг/(м·мм)", "kg/(m·mm)", areaMass, 1, "")
	Litre        = define("л", "l", volume, 1e6, "дм3 dm3 L")
	N            = define("Н", "N", force, 1, "")
	KN           = define("кН", "kN", force, 1000, "")
	NM           = define("Н·м", "N·m", torque, 1, "")
	KW           = define("кВт", "kW", power, 1000, "")
	MPa          = define("МПа", "MPa", stress, 1, "Н/мм2 N/mm2")
	MPerS        = define("м/с", "m/s", speed, 1, "м/сек m/sec")
	RPM          = define("об/хв", "rpm", rotation, math.Pi/30, "хв-1 1/хв об/мин мин-1 1/мин min-1 1/min r/min")
	RadPerS      = define("рад/с", "rad/s", rotation, 1, "с-1 1/с s-1 1/s рад/сек 1/сек")
	Degree       = define("°", "°", angle, 1, "град градусів градусов deg º")
	Hour         = define("год", "h", duration, 1, "годин години ч час часа часов hr hours").onlyIfStated()
	Year         = define("р.", "yr", duration, 8760, "рік роки років года лет years year").onlyIfStated()
	KG           = define("кг", "kg", mass, 1000, "")
	Gram         = define("г", "g", mass, 1, "")
	KGPerM3      = define("кг/м³", "kg/m³", density, 1, "")
	KGPerM       = define("кг/м", "kg/m", lineMass, 1, "")
	NS2PerM2     = define("Н·с²/м²", "N·s²/m²", lineMass, 1, "")
	Kelvin       = define("К", "K", temperature, 1, "°С °C")
	HeatTransfer = define("Вт/(м²·К)", "W/(m²·K)", heatTransfer, 1, "")
	MM2PerS      = define("мм²/с", "mm²/s", viscosity, 1, "сСт cSt")
	KGPerKWH     = define("кг/(кВт·год)", "kg/(kW·h)", fuelUse, 1000, "")
	GPerKWH      = define("г/(кВт·год)", "g/(kW·h)", fuelUse, 1, "")
	PerSecond    = define("с⁻¹", "s⁻¹", frequency, 1, "1/с 1/s Гц Hz")
)

// The units of an engine's cycle and dynamics.
var (
	KNM         = define("кН·м", "kN·m", torque, 1000, "")
	KJ          = define("кДж", "kJ", energy, 1, "")
	KJPerKG     = define("кДж/кг", "kJ/kg", massEnergy, 1, "")
	KJPerKmol   = define("кДж/кмоль", "kJ/kmol", molarEnergy, 1, "")
	KJPerKmolK  = define("кДж/(кмоль·К)", "kJ/(kmol·K)", molarCapacity, 1, "")
	KJPerKmolK2 = define("кДж/(кмоль·К²)", "kJ/(kmol·K²)", molarCapacitySlope, 1, "")
	KmolPerKG   = define("кмоль/кг", "kmol/kg", molesPerMass, 1, "")
	KGPerH      = define("кг/год", "kg/h", massFlow, 1, "кг/ч")
	KGPerS      = define("кг/с", "kg/s", massFlow, 3600, "")
	MPerS2      = define("м/с²", "m/s²", acceleration, 1, "")
	KGM2        = define("кг·м²", "kg·m²", massMoment, 1, "")
)

// Units that label a field or a column, and do not follow a number.
var (
	// Share is a part of a whole whose figure, if too large, need not be in per cent: it may be hours of a day.
	Share = define("частка", "share", plain, 1, "").onlyIfStated()
	// ShareOrTime is a share of a cycle, or a time that is read into seconds.
	ShareOrTime = define("частка або с", "share or s", stint, 1, "").onlyIfStated()
)

const kilogramForce = 9.80665

// Units that are only ever typed.
var _ = []*Unit{
	define("см", "cm", length, 10, ""), define("см²", "cm²", area, 100, ""), define("см³", "cm³", volume, 1000, ""),
	define("Н·мм", "N·mm", torque, 0.001, ""),
	define("МДж/кг", "MJ/kg", massEnergy, 1000, ""), define("Дж", "J", energy, 0.001, ""),
	define("Вт", "W", power, 1, ""), define("Па", "Pa", stress, 1e-6, ""), define("кПа", "kPa", stress, 0.001, ""),
	define("бар", "bar", stress, 0.1, ""), define("м/хв", "m/min", speed, 1.0/60, "м/мин"),
	define("рад", "rad", angle, 180/math.Pi, ""), define("г/см³", "g/cm³", density, 1000, ""),
	define("кгс", "kgf", force, kilogramForce, "").onlyIfStated(), define("кгс·м", "kgf·m", torque, kilogramForce, "").onlyIfStated(),
	define("т", "t", force, 1000*kilogramForce, "тс tf тонна тонни тонны тонн").onlyIfStated(),
	define("с", "s", stint, 1, "сек секунд sec"), define("хв", "min", stint, 60, "хвилин мин минут"),
	define("год", "h", stint, 3600, Hour.spellings), define("%", "%", stint, 0.01, ""),
}

// Convert gives a value of this unit in another one of its dimension.
func (u *Unit) Convert(v float64, to *Unit) float64 {
	if u == to {
		return v
	}
	// 0.26 m must be exactly 260 mm.
	return lang.Round(v*u.size/to.size, 12)
}

// Others lists the units that a bare figure may have been meant in, the commonest first.
// Years and hours are not among them, as a machine does not run all the year.
func (u *Unit) Others() []*Unit {
	var others []*Unit
	for _, other := range all {
		if other != u && other.dimension == u.dimension && !u.stated && !other.stated {
			others = append(others, other)
		}
	}
	return others
}

// After is the unit as it follows a number: after a no-break space, but for degrees.
func (u *Unit) After() lang.Text {
	if u == Share || u == ShareOrTime {
		return None.Label
	}
	if u == None || u == Degree {
		return u.Label
	}
	return lang.T("\u00a0{0}", "\u00a0{0}").With(u.Label)
}

// Amount is a number with its unit, for use in a sentence.
func (u *Unit) Amount(v float64) lang.Text { return lang.Join("", lang.Num(v), u.After()) }

// find looks for a typed unit. A spelling in the right letters and case wins,
// so that "h" is never taken for the newton's look-alike "Н".
func find(typed string, want *Unit) *Unit {
	typed = bare(typed)
	named := spellings()[0][typed]
	if named == nil {
		named = spellings()[1][lang.Fold(typed)]
	}
	var found *Unit
	for _, u := range named {
		if found == nil || u == want || found != want && u.dimension == want.dimension {
			found = u
		}
	}
	return found
}

// spellings lists the units by their bare spellings, and then by those folded.
var spellings = sync.OnceValue(func() [2]map[string][]*Unit {
	exact, folded := map[string][]*Unit{}, map[string][]*Unit{}
	for _, u := range all[1:] {
		for _, spelling := range append(strings.Fields(u.spellings), u.Label.In(lang.UK), u.Label.In(lang.EN)) {
			key := bare(spelling)
			exact[key], folded[lang.Fold(key)] = append(exact[key], u), append(folded[lang.Fold(key)], u)
		}
	}
	return [2]map[string][]*Unit{exact, folded}
})

// bare drops the punctuation that people write in many ways.
func bare(spelling string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(" ·⋅∙•*×.^()", r) {
			return -1
		}
		return lower(r)
	}, spelling)
}

// lower brings a raised digit or sign down to the line.
func lower(r rune) rune {
	for i, raised := range []rune("⁰¹²³⁴⁵⁶⁷⁸⁹⁻") {
		if r == raised {
			return rune("0123456789-"[i])
		}
	}
	return r
}

// Package estimate gives the rough mass, size and cost of a design's parts from
// their sizes in millimetres. Shape factors and prices are our own rough figures.
package estimate

import (
	"math"
	"strings"

	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Material is a density in kg/mm³, and the price of a kilogram of finished
// part relative to a kilogram of cast housing.
type Material struct{ Density, Price float64 }

const steel, iron = 7.85e-6, 7.2e-6

// The materials.
var (
	Housing       = Material{iron, 1}
	Iron          = Material{iron, 1.5}
	Steel         = Material{steel, 2}
	Chain         = Material{steel, 3}
	Belt          = Material{1.3e-6, 4}
	TinBronze     = Material{8.8e-6, 16}
	TinFreeBronze = Material{7.6e-6, 8}
	bearings      = Material{steel, 5}
	oil           = Material{0.9e-6, 0.5}
)

// Toothed is the material of cut teeth, by the treatment in a steel's id.
func Toothed(id string) Material {
	switch _, treatment, _ := strings.Cut(id, "/"); {
	case treatment == "normalised":
		return Material{steel, 2.5}
	case strings.HasPrefix(treatment, "improved"):
		return Material{steel, 3}
	case treatment == "carburised":
		return Material{steel, 10}
	}
	return Material{steel, 5}
}

// Weighing is a part of this mass.
func (m Material) Weighing(kg float64) sheet.Estimate {
	return sheet.Estimate{Mass: kg, Cost: kg * m.Price}
}

// Of is a part of this volume.
func (m Material) Of(volume float64) sheet.Estimate { return m.Weighing(volume * m.Density) }

// Disc is the volume of a solid cylinder.
func Disc(diameter, width float64) float64 { return math.Pi / 4 * diameter * diameter * width }

// Wheel is the volume of a gear or sprocket, which is solid when small and has a thinner web when large.
func Wheel(diameter, width float64) float64 {
	return Disc(diameter, width) * min(1, 0.5+40/diameter)
}

// Pulley is the volume of a rim on a light web or spokes.
func Pulley(diameter, width float64) float64 {
	return Disc(diameter, width) * min(1, 0.2+40/diameter)
}

// Hubs is the volume of the two hubs of a belt or chain drive, bored for shafts at 20 MPa.
func Hubs(torque, ratio float64) float64 {
	const cubedBorePerTorque, volumePerCubedBore = 255, 1.2
	return volumePerCubedBore * cubedBorePerTorque * torque * (1 + ratio)
}

func box(length, height, width float64) sheet.Estimate {
	return sheet.Estimate{Size: length * height * width / 1e6}
}

// Guard is the envelope of an open drive.
func Guard(d1, d2, centres, width float64) sheet.Estimate {
	return box(centres+(d1+d2)/2, max(d1, d2), width+2*Gap)
}

// Gap is the clearance round every wheel.
const Gap = 10

// Room is what a reducer tells a pair's casing: its wall and the length of the
// wheel's hub. Either is 0 where it is not known.
type Room struct{ Wall, Hub float64 }

// Casing is a pair's share of the housing, with its oil: a shell round two
// circles so far apart. The main size sets the wall, unless the room does.
func (r Room) Casing(mainSize, d1, d2, apart, width float64) sheet.Estimate {
	// Flanges, feet, bosses and covers add to the bare shell; oil fills a part of it.
	const fittings, oilShare = 1.6, 0.2
	wall := r.Wall
	if wall == 0 {
		wall = max(6, 0.025*mainSize+3)
	}
	r1, r2, inside := d1/2+Gap, d2/2+Gap, max(width, r.Hub)+2*Gap
	side := math.Pi/2*(r1*r1+r2*r2) + apart*(r1+r2)
	rim := math.Pi*(r1+r2) + 2*math.Hypot(apart, r2-r1)
	return Sum(Housing.Of(fittings*wall*(2*side+rim*inside)), oil.Of(oilShare*side*inside),
		box(apart+r1+r2+2*wall, 2*(max(r1, r2)+wall), inside+2*wall))
}

// Sum adds estimates.
func Sum(parts ...sheet.Estimate) (all sheet.Estimate) {
	for _, part := range parts {
		all = all.Plus(part)
	}
	return all
}

// Transmission is what a search needs to know of one kind of transmission.
type Transmission struct {
	Axes  []sheet.Axis
	Weigh func(*sheet.Sheet, Room) sheet.Estimate
	// Sizes and Materials are short lines that say what a design is.
	Sizes, Materials func(*sheet.Sheet) lang.Text
	// Parts says what is weighed, and Prices at what.
	Parts, Prices lang.Text
}

// Space is the transmission's own search space.
func (t *Transmission) Space() *sheet.Space {
	return &sheet.Space{
		How: How(t.Parts, t.Prices), Axes: t.Axes,
		Weigh:    func(all []*sheet.Sheet) sheet.Estimate { return t.Weigh(all[0], Room{}) },
		Describe: func(all []*sheet.Sheet) []lang.Text { return []lang.Text{t.Sizes(all[0]), t.Materials(all[0])} },
	}
}

// How is the paragraph that explains the estimates.
func How(parts, prices lang.Text) lang.Text {
	return lang.T("Масу оцінено за розмірами деталей: {0}. Габарит — сума об’ємів, які займають вузли. Вартість — маса деталей, помножена на відносну ціну кілограма: {1}. Це наші власні грубі оцінки: вони придатні лише для порівняння варіантів.",
		"Mass is estimated from the sizes of the parts: {0}. Size is the sum of the boxes that the units fill. Cost is each part's mass times a relative price per kilogram: {1}. These are rough figures of our own, fit only for comparing designs.").With(parts, prices)
}

// What closed gears are made of, and at what prices.
var (
	GearParts  = lang.T("колеса, чавунний корпус навколо них і олива, без валів і підшипників", "the gears, a cast housing round them and its oil, without shafts or bearings")
	GearPrices = lang.T("корпус 1; колеса нормалізовані 2,5, поліпшені 3, гартовані 5, цементовані 10", "housing 1; gears normalised 2.5, improved 3, hardened 5, carburised 10")
	RimPrices  = lang.T("безолов’яна бронза 8, олов’яна 16", "tin-free bronze 8, tin bronze 16")
)

// List words some lines of a sheet: "a_w = 160 mm; m = 2 mm".
func List(s *sheet.Sheet, quantities ...*sheet.Quantity) lang.Text {
	parts := make([]lang.Phrase, len(quantities))
	for i, q := range quantities {
		parts[i] = s.Line(q)
		if q.Shape == sheet.Choice {
			parts[i] = q.Show(s.Line(q).Value)
		}
	}
	return lang.Join("; ", parts...)
}

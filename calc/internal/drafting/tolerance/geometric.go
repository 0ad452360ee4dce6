package tolerance

import (
	"math"
	"strconv"

	"pryvid/calc/internal/drafting/paper"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Down rounds a geometric tolerance down into the series of GOST 24643, which starts at 0.1 µm.
func Down(value float64) float64 {
	const slack = 1 + 1e-9
	best := 0.0001
	for power := -4; power <= 1; power++ {
		for _, tenths := range [...]float64{10, 12, 16, 20, 25, 30, 40, 50, 60, 80} {
			if step := tenths / math.Pow10(1-power); step <= value*slack {
				best = step
			}
		}
	}
	return best
}

// Family is a table of geometric tolerances.
type Family string

// The families.
const (
	Form        Family = "cylindricity"
	Coaxiality  Family = "coaxiality"  // and radial run-out
	Orientation Family = "orientation" // squareness, parallelism and a face's run-out
)

// Degree is the tolerance of a degree of accuracy, which is held within 5 to 10.
func Degree(family Family, size float64, degree int) float64 {
	return catalogs.GeometricTolerances(string(family), size).Num("degree"+strconv.Itoa(min(max(degree, 5), 10))+"_um") / micron
}

// Share is a fraction of a field's tolerance, rounded into the series. Beyond the table it is that of its last size.
func Share(fraction, size float64, field string) float64 {
	_, grade := split(field)
	return Down(fraction * IT(min(size, 500), grade))
}

// Cylindricity is that of a seat or a bore.
func Cylindricity(d float64, field string) paper.Tolerance {
	return paper.Tolerance{Sign: paper.Cylindricity, Value: Share(0.5, d, field)}
}

// Journal gives the tolerances of a bearing's journal: its form, and its shoulder's run-out (GOST 3325).
func Journal(d float64) (form, shoulder float64) { return bearingSeat(d, "shaft") }

// BearingBore gives the same for the bore of a housing or a cup.
func BearingBore(d float64) (form, shoulder float64) { return bearingSeat(d, "housing") }

func bearingSeat(d float64, of string) (form, shoulder float64) {
	row := catalogs.BearingSeat(d)
	return Down(row.Num(of+"_form_um") / micron), Down(row.Num(of+"_shoulder_runout_um") / micron)
}

// Frame gives the keyway's parallelism and symmetry to the axis of its seat or bore.
func (k Keyway) Frame(datum lang.Phrase) []paper.Tolerance {
	return []paper.Tolerance{
		{Sign: paper.Parallelism, Value: Share(0.5, k.Width, KeyInShaft.Hole), Datum: datum},
		{Sign: paper.Symmetry, Value: Share(2, k.Width, KeyInShaft.Hole), Datum: datum},
	}
}

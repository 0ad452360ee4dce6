package toothstrength

import (
	"pryvid/calc/internal/prefer"
	"pryvid/catalogs/lang"
)

// Steels names the pinion's steel and the wheel's.
type Steels [2]string

const (
	normalised   = "45/normalised"
	plainMild    = "45/improved-235"
	chromeMild   = "40Х/improved-235"
	chromeHarder = "40Х/improved-269"
	mild         = "40ХН/improved-235"
	improved     = "40ХН/improved-269"
	induction    = "40ХН/induction"
	carburised   = "20ХН2М/carburised"
)

// Stock is the steels that a set of preferences draws on.
type Stock struct {
	// Tried are in the order to try them. The first is taken unless something speaks against it.
	Tried []Steels
	// Softer are for an underloaded gear: the hardest first, and of equally hard ones the cheapest.
	Softer []Steels

	// mates go with a pinned steel, the softest first.
	mates []string
	// lead is how much harder than a pinned soft wheel its pinion is, in HB.
	lead float64
	// fitsHardness lets a pinned hardness choose its steel.
	fitsHardness bool
	// merits are the reasons for the first steels, and firstFails the reason against them.
	merits     [2]lang.Text
	firstFails lang.Text
}

var (
	// Hardened are the pairs with a hardened pinion, the weakest first.
	Hardened = []Steels{{induction, improved}, {induction, induction}, {carburised, carburised}}

	// Stocks hold harder steels, and those that allow larger blanks.
	Stocks = prefer.Table[Stock]{
		prefer.Compact: {
			Tried: []Steels{Hardened[0], {induction, mild}, Hardened[1], Hardened[2], {mild, normalised}, {normalised, normalised}},
			mates: []string{normalised, mild, improved, induction, carburised}, firstFails: hardenedPairFails,
		},
		prefer.Usual: {
			Tried: []Steels{
				{chromeHarder, chromeMild}, {improved, mild}, {mild, normalised},
				Hardened[0], {induction, mild}, Hardened[1], Hardened[2], {normalised, normalised},
			},
			Softer: []Steels{
				Hardened[1], Hardened[0], {chromeHarder, chromeMild}, {improved, mild},
				{plainMild, normalised}, {chromeMild, normalised}, {mild, normalised},
			},
			mates: []string{normalised, chromeMild, chromeHarder, induction, carburised}, lead: 20, fitsHardness: true,
			merits: [2]lang.Text{improvedSuffices, softerWheel}, firstFails: improvedPairFails,
		},
	}
)

// Trying is the stock with other steels to try.
func (k Stock) Trying(steels []Steels) Stock {
	k.Tried = steels
	return k
}

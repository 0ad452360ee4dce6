package worm

import (
	"slices"
	"sync"

	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// family is a rim's group in the guide.
type family byte

const (
	tinBronze family = '1'
	tinFree   family = '2'
	castIron  family = '3'
)

func familyOf(row *catalogs.Row) family { return family(row.Text("group")[0]) }

// rim is a material of the wheel's rim.
type rim struct {
	id     string
	family family
	row    *catalogs.Row
	// group indexes its row of catalogs.WormStresses.
	group int
	// listed is its row of catalogs.ChernavskyWormRims, or nil.
	listed *catalogs.Row
}

var rims = sync.OnceValue(func() []rim {
	var all []rim
	table := catalogs.WormRims.Rows()
	for i := range table {
		row := &table[i]
		group := slices.IndexFunc(catalogs.WormStresses.Rows(), func(r catalogs.Row) bool { return r.Text("group") == row.Text("group") })
		one := rim{id: row.Text("material") + "/" + row.Text("casting"), family: familyOf(row), row: row, group: group}
		for _, listed := range catalogs.ChernavskyWormRims.Where("material", row.Text("material")) {
			if listed.Text("casting") == row.Text("casting") {
				one.listed = listed
			}
		}
		all = append(all, one)
	}
	return all
})

func rimOf(v rows.Values) *rim { return rimByID(v.Word(rimChoice)) }

func rimByID(id string) *rim {
	all := rims()
	return &all[slices.IndexFunc(all, func(r rim) bool { return r.id == id })]
}

var rimOptions = sync.OnceValue(func() []sheet.Option {
	groups := map[family]lang.Text{
		tinBronze: lang.T("Олов’яні бронзи", "Tin bronzes"),
		tinFree:   lang.T("Безолов’яні бронзи й латуні", "Tin-free bronzes and brass"),
		castIron:  lang.T("Чавуни", "Cast irons"),
	}
	var options []sheet.Option
	for _, r := range rims() {
		weakest := !slices.ContainsFunc(rims(), func(other rim) bool {
			return other.row.Text("material") == r.row.Text("material") && other.row.Num("sigma_b_mpa") < r.row.Num("sigma_b_mpa")
		})
		label := lang.T("{0}, лиття {1}", "{0}, {1} cast").With(lang.Plain(r.row.Text("material")), r.row.Cell("casting"))
		options = append(options, sheet.Option{ID: r.id, Label: label, Group: groups[r.family], Aliases: r.spellings(weakest)})
	}
	return options
})

// frictionFactor is how much more friction the rim has than tin bronze.
func (r *rim) frictionFactor() float64 {
	switch r.family {
	case tinFree:
		return 1.4
	case castIron:
		return 1.6
	default:
		return 1
	}
}

// steel is a worm's steel with its heat treatment.
type steel struct {
	id  string
	row *catalogs.Row
	// ground worms are those that are hardened.
	carburised, ground bool
}

var steels = sync.OnceValue(func() []steel {
	var all []steel
	table := catalogs.WormSteels.Rows()
	for i := range table {
		treatment := table[i].Text("treatment")
		one := steel{table[i].Text("steel") + "/" + treatment, &table[i], treatment == "carburised", treatment != "normalised" && treatment != "improved"}
		if !slices.ContainsFunc(all, func(s steel) bool { return s.id == one.id }) {
			all = append(all, one)
		}
	}
	return all
})

func steelOf(v rows.Values) *steel {
	all, id := steels(), v.Word(steelChoice)
	return &all[slices.IndexFunc(all, func(s steel) bool { return s.id == id })]
}

var steelOptions = sync.OnceValue(func() []sheet.Option {
	var options []sheet.Option
	for _, s := range steels() {
		label := lang.T("сталь {0}, {1}", "steel {0}, {1}").With(lang.Plain(s.row.Text("steel")), s.row.Cell("treatment"))
		options = append(options, sheet.Option{ID: s.id, Label: label})
	}
	return options
})

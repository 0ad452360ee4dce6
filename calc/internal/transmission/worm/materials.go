package worm

import (
	"slices"
	"sync"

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

// tinFreeSpeed is the sliding speed, in m/s, up to which tin-free bronze serves.
const tinFreeSpeed = 5

// rim is a material of the wheel's rim, with its group's row of stress factors.
type rim struct {
	id            string
	family        family
	row, stresses *catalogs.Row
}

var rims = sync.OnceValue(func() []rim {
	var all []rim
	rows := catalogs.WormRims.Rows()
	for i := range rows {
		row, group := &rows[i], rows[i].Text("group")
		all = append(all, rim{row.Text("material") + "/" + row.Text("casting"), family(group[0]), row, catalogs.WormStresses.Find("group", group)})
	}
	return all
})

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
		label := lang.T("{0}, лиття {1}", "{0}, {1} cast").With(lang.Plain(r.row.Text("material")), r.row.Cell("casting"))
		options = append(options, sheet.Option{ID: r.id, Label: label, Group: groups[r.family]})
	}
	return options
})

// rimPair is the rim for a slow mesh and for a fast one.
type rimPair struct{ slow, fast string }

// rimLadder starts with the usual rims. The dearer ones are for when no size will do.
var rimLadder = [...]rimPair{
	{"БрА9Ж3Л/chill", "БрО10Ф1/chill"},
	{"БрА10Ж4Н4/centrifugal", "БрО10Н1Ф1/centrifugal"},
	{"БрО10Н1Ф1/centrifugal", "БрО10Н1Ф1/centrifugal"},
}

func (p rimPair) at(speed float64) *rim {
	if speed < tinFreeSpeed {
		return rimByID(p.slow)
	}
	return rimByID(p.fast)
}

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
	// contactColumn is its column of catalogs.WormStresses.
	contactColumn string
	// ground worms are those that are hardened.
	ground bool
}

const usualSteel = "18ХГТ/carburised"

var steels = sync.OnceValue(func() []steel {
	var all []steel
	rows := catalogs.WormSteels.Rows()
	for i := range rows {
		treatment := rows[i].Text("treatment")
		one := steel{rows[i].Text("steel") + "/" + treatment, &rows[i], "other", treatment != "normalised" && treatment != "improved"}
		if treatment == "carburised" {
			one.contactColumn = treatment
		}
		if !slices.ContainsFunc(all, func(s steel) bool { return s.id == one.id }) {
			all = append(all, one)
		}
	}
	return all
})

func steelByID(id string) *steel {
	all := steels()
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

func wearAt(speed float64) catalogs.Reading {
	const lastRow = 8 // "8 and more"
	return catalogs.WormWear.Interpolate("v_s", "C_v", min(speed, lastRow))
}

func frictionAt(speed float64, r *rim, s *steel) catalogs.Reading {
	column := "rho_max_deg"
	if s.ground {
		column = "rho_min_deg"
	}
	reading := catalogs.WormFriction.Interpolate("v_s_m_s", column, speed)
	reading.Value *= r.frictionFactor()
	return reading
}

func formAt(virtual float64) catalogs.Reading {
	return catalogs.WormForm.Interpolate("z_v2", "Y_F", virtual)
}

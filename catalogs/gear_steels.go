package catalogs

import (
	"sync"

	"pryvid/catalogs/lang"
)

var gearSteels = define(&Table{
	ID: "gear-steels", Topic: Gears,
	Title:  lang.T("Сталі для зубчастих коліс", "Gear steels"),
	Source: lang.T("Посібники з курсового проєктування деталей машин", "Course books on machine design"),
	Note: lang.T("Прочерк у розмірах заготовки означає будь-який розмір. Границя міцності та твердість серцевини загартованих коліс — за одним джерелом.",
		"A dash for a blank means any size. Tensile strength, and the core hardness of hardened gears, rest on one source."),
	Columns: []Column{
		column("steel", "Сталь", "Steel"), column("treatment", "Термообробка", "Treatment"),
		column("D_limit", "$D_гр$, мм", "$D_lim$, mm"), column("S_limit", "$S_гр$, мм", "$S_lim$, mm"),
		column("HB_min", "Серцевина, HB від", "Core, HB from"), column("HB_max", "до", "to"),
		column("HRC_min", "Поверхня, HRC від", "Surface, HRC from"), column("HRC_max", "до", "to"),
		column("sigma_B", "$σ_в$, МПа", "$σ_u$, MPa"), column("sigma_T", "$σ_т$, МПа", "$σ_y$, MPa"),
	},
	Words: map[string]lang.Text{
		"normalised": lang.T("нормалізація", "normalised"), "improved": lang.T("поліпшення", "quenched and tempered"),
		"induction": lang.T("поліпшення й гартування СВЧ", "induction hardened"), "carburised": lang.T("цементація й гартування", "carburised"),
	},
})

var gearHardness = define(&Table{
	ID: "gear-hardness", Topic: Gears, Confidence: Recalled,
	Title: lang.T("Переведення твердості HRC у HB", "Hardness, HRC to HB"), Source: dunaevGears,
	Columns: []Column{column("HRC", "HRC", "HRC"), column("HB", "HB", "HB")},
})

// BrinellOf converts a Rockwell C hardness.
func BrinellOf(hrc float64) Reading { return gearHardness.Interpolate("HRC", "HB", hrc) }

// GearSteel is a steel with its heat treatment.
type GearSteel struct {
	*Row
	// ID is as "40ХН/induction" or, with the least hardness, "40ХН/improved-269".
	ID string
	// Hardened steels have a surface above 350 HB, which is stated in HRC.
	Hardened, Carburised bool
	// Low and High bound the surface hardness, in its own scale.
	Low, High float64
	// Brinell is the mean surface hardness.
	Brinell float64
}

// GearSteels lists the steels. Chernavsky's come last, and have a mean hardness in place of a range.
var GearSteels = sync.OnceValue(func() []*GearSteel {
	var steels []*GearSteel
	for i := range gearSteels.Rows() {
		row := &gearSteels.rows[i]
		treatment := row.Text("treatment")
		steel := &GearSteel{
			Row: row, ID: row.Text("steel") + "/" + treatment, Hardened: row.Has("HRC_min"), Carburised: treatment == "carburised",
			Low: row.Num("HB_min"), High: row.Num("HB_max"),
		}
		steel.Brinell = (steel.Low + steel.High) / 2
		if steel.Hardened {
			steel.Low, steel.High = row.Num("HRC_min"), row.Num("HRC_max")
			steel.Brinell = BrinellOf((steel.Low + steel.High) / 2).Value
		} else if treatment == "improved" {
			steel.ID += "-" + row.Text("HB_min")
		}
		steels = append(steels, steel)
	}
	for i := range chernavskySteels.Rows() {
		row := &chernavskySteels.rows[i]
		id, mean := row.Text("steel")+"/"+row.Text("treatment")+"-"+row.Text("HB"), row.Num("HB")
		steels = append(steels, &GearSteel{Row: row, ID: id, Low: mean, High: mean, Brinell: mean})
	}
	return steels
})

// Limits reports whether the steel has a largest blank of this kind: D_limit or S_limit.
func (g *GearSteel) Limits(key string) bool {
	return (g.Table == gearSteels || key == "D_limit") && g.Has(key)
}

// FindGearSteel gives the steel with this ID, or nil.
func FindGearSteel(id string) *GearSteel {
	for _, steel := range GearSteels() {
		if steel.ID == id {
			return steel
		}
	}
	return nil
}

// Label names the steel, its treatment and its surface hardness.
func (g *GearSteel) Label() lang.Text {
	if g.Low == g.High {
		return lang.T("сталь {0}, {1}, {2}\u00a0HB", "steel {0}, {1}, {2}\u00a0HB").With(g.Cell("steel"), g.Cell("treatment"), lang.Exact(g.Low))
	}
	scale := lang.Plain("HB")
	if g.Hardened {
		scale = "HRC"
	}
	return lang.T("сталь {0}, {1}, {2}…{3}\u00a0{4}", "steel {0}, {1}, {2}…{3}\u00a0{4}").
		With(g.Cell("steel"), g.Cell("treatment"), lang.Exact(g.Low), lang.Exact(g.High), scale)
}

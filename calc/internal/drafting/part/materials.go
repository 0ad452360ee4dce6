package part

import (
	"strings"

	"pryvid/catalogs/lang"
)

// Material is named as a title block has it. Its density is in kg/m³.
type Material struct {
	Name    lang.Text
	Density float64
}

// Standardised adds the number of a GOST to a name.
func Standardised(name lang.Phrase, number string) lang.Text {
	return lang.T("{0} ГОСТ\u00a0{1}", "{0} GOST\u00a0{1}").With(name, lang.Plain(number))
}

// The materials that need no grade.
var (
	PlainSteel = Material{Standardised(lang.Plain("Ст3"), "380-2005"), 7850}
	Rubber     = Material{lang.T("Гума", "Rubber"), 1300}
)

// Steel is a carbon or alloy steel: «45», «40ХН».
func Steel(grade string) Material {
	number := "4543-2016"
	if strings.Trim(grade, "0123456789") == "" {
		number = "1050-2013"
	}
	return Material{Standardised(lang.T("Сталь {0}", "Steel {0}").With(lang.Plain(grade)), number), 7850}
}

// Iron is a grey iron: «СЧ15».
func Iron(grade string) Material { return Material{Standardised(lang.Plain(grade), "1412-85"), 7200} }

// Bronze is a bronze or a brass: «БрО10Ф1».
func Bronze(grade string) Material {
	number := "493-79"
	if strings.HasPrefix(grade, "БрО") {
		number = "613-79"
	} else if strings.HasPrefix(grade, "Л") {
		number = "17711-93"
	}
	return Material{Standardised(lang.Plain(grade), number), 8800}
}

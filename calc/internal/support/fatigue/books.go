package fatigue

import (
	"pryvid/calc/internal/book"
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// edition is the check in fatigue by one book.
type edition struct {
	steel, section *rows.Page
	// surface allows for roughness.
	surface *sheet.Quantity
	// fitOfBending is true where a press fit's factor in torsion follows from that in bending.
	fitOfBending bool
}

var editions = book.Table[edition]{
	book.Guide:      {steel: steelPage, section: page, surface: surface},
	book.Chernavsky: {steel: chernavskySteel, section: chernavskySection, surface: finish, fitOfBending: true},
	book.Sheinblit:  {steel: sheinblitSteel, section: page, surface: surface},
}

var chernavskySteel = steelPage.With(
	rows.Derive(endurance, "0.43*sigma_b"),
	rows.Derive(shear, "0.58*sigma_endurance").Recalled(),
	rows.Assume(finish, 0.95).Between(0.9, 0.97),
	rows.Assume(allowed, 2.5).Recalled(),
)

var chernavskySection = page.With(
	rows.Read(bending.notch, notchFactor(catalogs.InBending, catalogs.ChernavskyKeywayFactor)),
	rows.Read(torsion.notch, notchFactor(catalogs.InTorsion, catalogs.ChernavskyKeywayFactor)),
	rows.Read(bending.fit, func(v rows.Values) catalogs.Reading {
		return catalogs.ChernavskyPressFitFactor(v.Of(ultimate), v.Of(diameter))
	}),
	rows.Derive(torsion.fit, "0.6*K_fit_sigma + 0.4").Recalled(),
	rows.If(pressed, bendingSafety("K_fit_sigma/beta"), bendingSafety("K_sigma/(K_d_sigma*beta)")),
	rows.If(pressed, torsionSafety("K_fit_tau/beta"), torsionSafety("K_tau/(K_d_tau*beta)")).Recalled(),
)

var sheinblitSteel = steelPage.With(
	rows.If(func(v rows.Values) bool { return sheinblitEndurance(v).Row != nil }, rows.Read(endurance, sheinblitEndurance), enduranceRow),
	rows.Assume(asymmetry, 0).Between(0, 0.15),
	rows.Assume(allowed, 2).Between(1.6, 2.1).Recalled(),
)

func sheinblitEndurance(v rows.Values) catalogs.Reading {
	return catalogs.SheinblitEndurance(listedStrength(v).Row.Text("steel"), v.Of(ultimate))
}

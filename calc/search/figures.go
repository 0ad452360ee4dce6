package search

import "pryvid/catalogs/lang"

// Figures words a design's three estimates, no more exactly than they deserve.
func (d Design) Figures() lang.Text {
	const digits = 3
	return lang.T("{0}\u00a0кг · {1}\u00a0л · вартість\u00a0{2}", "{0}\u00a0kg · {1}\u00a0l · cost\u00a0{2}").
		With(lang.Figures(d.Mass, digits), lang.Figures(d.Size, digits), lang.Figures(d.Cost, digits))
}

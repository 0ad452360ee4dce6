package units

import (
	"math"

	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/calc/internal/drafting/tolerance"
	"pryvid/catalogs/lang"
)

// sleeve is a cup.
type sleeve struct {
	flanged
	// bore holds the bearings as far as the place of the shoulder. Beyond that it narrows to lip, unless that is 0.
	bore, shoulder, lip float64
}

func (u unit) cup() *part.Part {
	under, b := u.Mouth+u.Side*layout.Shims, u.outermost()
	s := sleeve{flanged: u.flanged(u.Bore, u.depth(under, u.Start), tolerance.Cup), bore: u.Cup.Bore}
	if s.Thickness, s.shoulder = u.Cup.Thickness, s.length; u.Cup.Lip > 0 {
		s.shoulder, s.lip = u.depth(under, u.Inner), math.Round(s.bore-2*ringThickness(b))
	}
	return &part.Part{
		Kind: part.Cup, Name: lang.T("Стакан", "Cup"), Size: sized(append(s.sizes(), s.bore, s.shoulder, s.lip)...), Material: iron,
		Bodies: []*solid.Body{s.pierce(turned(s.profile(false)...)).Placed(u.inward(under))}, Step: b.Line, Draw: s.sheet,
		Fits: []part.Fit{fit(u.shaft, u.Mouth, u.Start, u.Bore, tolerance.Cup.String(), nil)},
	}
}

func (s sleeve) profile(detailed bool) []plane.Corner {
	corners := s.outside(detailed)
	if s.lip > 0 {
		corners = append(corners, sharp(s.length, s.lip/2), sharp(s.shoulder, s.lip/2))
	}
	return append(corners, sharp(s.shoulder, s.bore/2), bevelled(-s.Thickness, s.bore/2, chamfer))
}

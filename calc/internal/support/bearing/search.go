package bearing

import (
	"math"

	"pryvid/catalogs"
)

func (d *design) safety() catalogs.Reading {
	const usual = 1.25
	return d.Shocks.Factor("K_safety", usual)
}

func (d *design) admits(b *catalogs.Bearing) bool { return d.only == "" || d.only == typeOf(b) }

// search gives the lightest bearing of a bore that passes, or else the nearest
// miss. Where no series is as heavy as least, it takes the heaviest.
func (d *design) search(bore float64, least int) (best *catalogs.Bearing, passes bool) {
	var skipped *catalogs.Bearing
	lowest := 0.0
	candidates := catalogs.BearingsOfBore(bore)
	for i := range candidates {
		b := &candidates[i]
		if !d.admits(b) {
			continue
		}
		if b.Rank < least {
			skipped = b
			continue
		}
		usage := d.usage(b)
		if usage <= 1 {
			return b, true
		}
		if best == nil || usage < lowest {
			best, lowest = b, usage
		}
	}
	if best == nil && skipped != nil {
		return skipped, d.usage(skipped) <= 1
	}
	return best, false
}

func (d *design) nextBore() float64 {
	for _, next := range catalogs.BearingBores.All() {
		if next.Value <= d.Bore.Num {
			continue
		}
		if _, passes := d.search(next.Value, 0); passes {
			return next.Value
		}
	}
	return 0
}

// usage is the largest C_req/C of any support in any position, with every pin
// applied. It is writeLife in plain numbers.
func (d *design) usage(b *catalogs.Bearing) float64 {
	power, diagram := 1.0/3, 1.0
	if b.Tapered {
		power = 0.3
	}
	if d.KE != nil {
		diagram = d.KE.Num
	}
	worst, shocks := 0.0, d.safety().Value
	for i := range d.Positions {
		p := &d.Positions[i]
		turns := math.Pow(573*p.Omega.Num*d.Life.Num/1e6, power)
		for side := range d.sides {
			s, fa, r := p.sheet(side), d.axialLoad(p, side, b), d.shared(side, rotation, 1)*p.radial(side).Num
			x, y := 1.0, 0.0
			if fa > 0 {
				e, steep := loadFactors(b, fa/(1000*d.shared(side, staticRating, b.Row.Num("C0_kN"))))
				limit := pinOr(s, threshold, e.Value)
				if b.Tapered {
					limit = d.shared(side, threshold, e.Value)
				}
				if fa > limit*r {
					x, y = radialAbove(b), steep.Value
				}
			}
			load := (pinOr(s, radialFactor, x)*r + pinOr(s, axialFactor, y)*fa) *
				d.shared(side, safety, shocks) * d.shared(side, heat, 1) * d.shared(side, regime, diagram)
			worst = max(worst, load/1000*turns/d.shared(side, rating, b.Row.Num("C_kN")))
		}
	}
	return worst
}

func (d *design) axialLoad(p *Position, side int, b *catalogs.Bearing) float64 {
	force := p.Axial.Num
	if !p.pushed(side) {
		force = -force
	}
	if !b.Tapered || d.sides == 1 {
		return max(force, 0)
	}
	induced := func(side int) float64 { return 0.83 * d.shared(side, threshold, b.Row.Num("e")) * p.radial(side).Num }
	return max(induced(side), induced(1-side)+force)
}

// loadFactors gives e, and the Y that holds above it.
func loadFactors(b *catalogs.Bearing, relativeLoad float64) (e, y catalogs.Reading) {
	if b.Tapered {
		return b.Row.Read("e"), b.Row.Read("Y")
	}
	return catalogs.BallFactors(relativeLoad)
}

// radialAbove is X where F_a/(V·R) is above e.
func radialAbove(b *catalogs.Bearing) float64 {
	if b.Tapered {
		return 0.4
	}
	return 0.56
}

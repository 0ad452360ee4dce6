package cylindrical

import (
	"math"

	"pryvid/calc/internal/transmission/toothstrength"
	"pryvid/catalogs"
)

// The kinds of teeth.
const (
	spur        = "spur"
	helical     = "helical"
	herringbone = "herringbone"
)

// kind holds the constants that the formulas choose by the kind of teeth.
type kind struct {
	// table names the rows of the tables of grades and factors.
	table                     string
	inclined                  bool
	distance, module, contact float64
	leastHelix, mostHelix     float64
	helixRange                string
}

var kinds = map[string]*kind{
	spur:        {table: spur, distance: 495, module: 6.8, contact: 436},
	helical:     {helical, true, 430, 5.8, 376, 8, 20, "8 <= beta <= 20"},
	herringbone: {helical, true, 430, 5.2, 376, 25, 40, "25 <= beta <= 40"},
}

// widthShares are the values of ψ_a in use, the widest first.
var widthShares = []float64{0.4, 0.315, 0.25, 0.2, 0.16, 0.125, 0.1}

func (m Mounting) usualShare() float64 {
	switch m {
	case Symmetric:
		return 0.4
	case Asymmetric:
		return 0.315
	}
	return 0.2
}

// face is a choice of ψ_a and what follows from it.
type face struct {
	share            float64
	contact, bending catalogs.Reading
	// need is a_w_req.
	need float64
	// idle says that it was narrowed because another pair sets the centre distance.
	idle bool
}

func (p *pair) faceAt(share float64) face {
	contactRow, bendingRow := "asymmetric", "asymmetric"
	switch p.Mounting {
	case Symmetric:
		contactRow, bendingRow = "symmetric", "symmetric"
		if p.materials.Wheel.Hardened {
			contactRow = "symmetric-hard"
		}
	case Overhung:
		contactRow, bendingRow = "overhung", "overhung-ball"
	}
	width := 0.5 * share * (p.ratio + 1)
	f := face{share: share, contact: catalogs.GearFaceContact(contactRow, width), bending: catalogs.GearFaceBending(bendingRow, width)}
	f.need = p.kind.distance * (p.ratio + 1) *
		math.Cbrt(p.pinned(toothstrength.FaceContact, f.contact.Value)*p.torque/(share*p.ratio*p.ratio*p.contact*p.contact))
	return f
}

// usualFace is the mounting's own, narrowed until ψ_d is within its tables.
func (p *pair) usualFace() (f face) {
	if pin, ok := p.Sheet.Input(widthShare); ok {
		return p.faceAt(pin.Num)
	}
	for _, share := range widthShares {
		if share > p.Mounting.usualShare() {
			continue
		}
		if f = p.faceAt(share); !f.contact.Beyond && !f.bending.Beyond {
			break
		}
	}
	return f
}

func (p *pair) widthAt(centres float64) float64 {
	return p.pinned(wheelWidth, catalogs.NormalSizes.Nearest(p.face.share*centres).Value)
}

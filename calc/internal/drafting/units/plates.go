package units

import (
	"math"

	"pryvid/calc/internal/drafting/fastener"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/catalogs/lang"
)

// stopPlates hold a fixed pair in a partition, which has neither cup nor cap.
func (u unit) stopPlates() (parts []*part.Part) {
	plated, has := u.StopPlates()
	if !has {
		return nil
	}
	f, b := flanged{Cap: plated.Cap}, u.outermost()
	bore := math.Round(b.Outer - 2*ringThickness(b))
	plate := f.pierce(new(solid.Body).Add(solid.Tube(solid.Vec{}, solid.X, -f.Thickness, 0, bore, f.Flange)))
	for _, side := range [...]struct{ at, out float64 }{{u.Inner, -u.Side}, {u.Outer, u.Side}} {
		into := u.shaft.Axis.Times(-side.out)
		parts = append(parts, &part.Part{
			Kind: part.OtherMade, Name: lang.T("Кільце упорне", "Stop plate"), Size: sized(bore, f.Flange), Material: part.PlainSteel,
			Bodies: []*solid.Body{plate.Placed(solid.Along(u.shaft.At(side.at), into))}, Step: b.Line,
		})
		for _, offset := range plated.ScrewOffsets(u.shaft) {
			parts = append(parts, fastener.Screw(u.shaft.At(side.at+side.out*f.Thickness).Plus(offset), into, f.Screw, f.Thickness)...)
		}
	}
	return parts
}

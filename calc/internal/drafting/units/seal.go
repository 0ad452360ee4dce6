package units

import (
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/calc/internal/drafting/tolerance"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// seal is a lip seal, with the depth and the chamfer of its pocket.
type seal struct{ shaft, outer, width, pocket, chamfer float64 }

func sealFor(shaft float64) seal {
	row := catalogs.LipSeal(shaft)
	return seal{shaft, shaft + row.Num("D_mm") - row.Num("d_mm"), row.Num("h_mm"), row.Num("pocket_depth_mm"), row.Num("pocket_chamfer_mm")}
}

// seal has its back at a place on the shaft, and its lip and spring toward the oil.
func (u unit) seal(s seal, back float64) *part.Part {
	r, top, w := s.shaft/2, s.outer/2, s.width
	t := 0.24 * min(top-r, w)
	heel, lip, coil := r+0.5*t, r+1.35*t, 0.42*t
	rubber := turned(
		sharp(0, heel), sharp(0.5*w, heel), sharp(0.7*w, r), sharp(0.9*w, heel), sharp(0.9*w, lip), sharp(t, lip),
		sharp(t, top-t), sharp(w, top-t), sharp(w, top), sharp(0, top),
	)
	rubber.Texture = solid.Rubber
	spring := new(solid.Body).Add(solid.Turned(solid.Vec{}, solid.X, plane.Circle(pt(0.7*w, lip+coil), coil)))
	name := lang.T("Манжета 1.1-{0}×{1}-1", "Lip seal 1.1-{0}×{1}-1").With(lang.Exact(s.shaft), lang.Exact(s.outer))
	frame, front := u.inward(back), back-u.Side*w
	return &part.Part{
		Kind: part.Seal, Name: ifListed(name, catalogs.LipSeal(s.shaft), s.shaft, "8752-79"), Material: part.Rubber, Step: u.shaft.Sizes.Seat,
		Bodies: []*solid.Body{rubber.Placed(frame), spring.Placed(frame)},
		Fits:   []part.Fit{fit(u.shaft, back, front, s.shaft, tolerance.UnderSeal, u.shaft.Sizes.Seat), fit(u.shaft, back, front, s.outer, tolerance.SealPocket, nil)},
	}
}

package kinematics

import (
	"pryvid/calc/drawing"
	"pryvid/calc/internal/drive/arrangement"
	"pryvid/calc/internal/drive/scheme"
	"pryvid/calc/sheet"
)

// Pictured is the given that Picture draws.
func Pictured() *sheet.Quantity { return elementList }

// Picture draws the scheme from the inputs as they are typed, however wrong or few.
// An unknown element or a second reducer is an empty box.
func Picture(raw sheet.Inputs) *drawing.Drawing {
	has := func(q *sheet.Quantity) bool { return raw[q.ID].Kind != sheet.Absent }
	shown := scheme.Drive{Machine: scheme.Drum}
	if has(sprocketTeeth) || has(sprocketPitch) {
		shown.Machine = scheme.Sprocket
	} else if !has(pull) && (has(outPower) || has(outTorque) || has(outSpeed) || has(outOmega) || namesMotor(has)) {
		shown.Machine = scheme.PlainShaft
	}
	ends, _ := shaftEnds.Read(raw[shaftEnds.ID])
	items, side := raw[elementList.ID].Items(), &shown.Before
	for _, item := range items[:min(len(items), mostElements)] {
		read, fault := elementList.Read(sheet.List(item))
		if fault != nil {
			*side = append(*side, "")
		} else if e := expand(read)[0].element; e.isReducer() && side == &shown.Before {
			shown.Reducer, side = e.arranged(ends.Text == sameSide), &shown.After
		} else {
			*side = append(*side, e.id)
		}
	}
	return scheme.Bare(shown)
}

// arranged is a reducer before it is designed, when a worm is taken to lie under its wheel.
func (e *element) arranged(sameSide bool) arrangement.Reducer {
	brief := arrangement.Brief{Coaxial: e.id == Coaxial, SameSide: sameSide && e.id != Coaxial}
	for _, l := range e.links {
		kind := arrangement.Cylindrical
		switch {
		case e.id == gearbox:
			kind = arrangement.Sliding
		case l.kind == bevel:
			kind = arrangement.Bevel
		case l.kind == worm:
			kind = arrangement.WormBelow
		}
		brief.Meshes = append(brief.Meshes, kind)
	}
	return arrangement.Of(brief)
}

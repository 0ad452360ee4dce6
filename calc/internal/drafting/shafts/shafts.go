// Package shafts builds the reducer's shafts with their keys, and draws their sheets.
//
// A shaft is made along X with its keyways toward +Z, so a point of its main view is (place on the shaft, radius).
package shafts

import (
	"strconv"
	"strings"

	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/calc/internal/drafting/teeth"
	"pryvid/catalogs/lang"
)

var (
	pt = plane.P
	// keyFrame has a keyway's outline in its plane, and its depth along Z.
	keyFrame = solid.Frame{X: solid.X, Y: solid.Y}
)

// Build gives the parts where they stand.
func Build(d *layout.Drive) (parts []*part.Part) {
	for i := range d.Shafts {
		sh := newShaft(&d.Shafts[i])
		parts = append(parts, sh.part())
		for _, s := range sh.steps {
			if s.key != nil {
				parts = append(parts, sh.keyOn(s))
			}
		}
	}
	return parts
}

func (sh *shaft) placed(b *solid.Body) []*solid.Body {
	return []*solid.Body{b.Placed(solid.Frame{Origin: sh.Origin, X: sh.Axis, Y: sh.KeySide().Cross(sh.Axis)})}
}

func (sh *shaft) part() *part.Part {
	p := &part.Part{
		Kind: part.Shaft, Name: lang.T("Вал", "Shaft"), Size: strconv.Itoa(sh.Number),
		Material: sh.material(), Bodies: sh.placed(sh.body), Step: sh.Sizes.Seat, Draw: sh.draw,
	}
	for _, s := range sh.steps {
		switch s.role {
		case end:
			p.Fits = append(p.Fits, part.Fit{Origin: sh.Origin, Axis: sh.Axis, From: s.from, To: s.to, Diameter: s.d, Fields: s.field, Of: s.line})
		case toothed:
			p.Meshes, p.Kind, p.Name = append(p.Meshes, s.member.Mesh), part.PinionShaft, lang.T("Вал-шестерня", "Pinion shaft")
			if s.member.Kind == layout.Worm {
				p.Kind, p.Name = part.Worm, lang.T("Черв’як", "Worm")
			}
		}
	}
	return p
}

func (sh *shaft) material() part.Material {
	if pinions := sh.with(toothed); sh.Steel == nil && pinions != nil {
		return teeth.Material(*pinions[0].member)
	}
	grade, _, _ := strings.Cut(sh.Steel.Text, "/")
	return part.Steel(grade)
}

// slot is the outline of a step's key, from the keyway's floor up to a height over it.
func (s *step) slot(height float64) solid.Solid {
	k, floor := s.key, s.d/2-s.key.Depth
	half := max(k.Length-k.Width, 0) / 2
	return solid.Prism(keyFrame, plane.Slot(pt(k.At-half, 0), pt(k.At+half, 0), k.Width/2), floor, floor+height)
}

func (sh *shaft) keyOn(s *step) *part.Part {
	k := s.key
	sizes := lang.Join("×", paper.Decimal(k.Width, 1), paper.Decimal(k.Height, 1), paper.Decimal(k.Length, 1))
	return &part.Part{
		Kind: part.Key, Name: part.Standardised(lang.T("Шпонка {0}", "Key {0}").With(sizes), "23360-78"), Material: part.Steel("45"),
		Bodies: sh.placed((&solid.Body{Uncut: true, Axis: solid.X}).Add(s.slot(k.Height))), Step: k.Of.Length,
	}
}

package reducer

import (
	"slices"

	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/support/reactions"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/internal/transmission/worm"
	"pryvid/calc/sheet"
)

// workDeflection judges a worm's stiffness after its shaft's sections. One that bends
// too far is made thicker, or failing that its stage is enlarged.
func (r *reducer) workDeflection(sh *rotor, wanted *mends) {
	m := sh.drives
	if !m.is(kinematics.Worm) {
		return
	}
	s := m.part(fatigueChapter)
	sh.sections = append(slices.DeleteFunc(sh.sections, func(old *sheet.Sheet) bool { return old.Prefix == s.Prefix }), s)
	check := worm.CheckDeflection(s, m.pair(high).Module.Sheet, sh.distances.Line(reactions.Span))
	wanted.when(check, func() bool { return m.grow(stage.Need{Span: sh.span()}, false) || m.enlarge(nextSize, check) })
}

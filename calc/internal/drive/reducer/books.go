package reducer

import (
	"pryvid/calc/internal/book"
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/support/fatigue"
	"pryvid/calc/internal/support/housing"
	"pryvid/calc/internal/support/reactions"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// edition is what a book makes of the wheels and of the couplings' loads.
type edition struct {
	// wheel has the hub's diameter, and a cylindrical wheel's rim and disc.
	wheel *rows.Page
	// These have the load of a coupling. Where afterWorm is nil, the preferences have it.
	input, output, afterWorm *rows.Page
	// endOnly leaves the input's coupling out of the reactions: it bends only the end.
	endOnly bool
}

var (
	onlyForTheEnd = lang.T("За Чернавським силу від муфти в реакціях опор не враховуємо; вона потрібна лише для перевірки кінця вала.",
		"Chernavsky leaves the coupling's load out of the reactions; it serves only to check the shaft's end.")
	noCouplingLoad = lang.T("За Чернавським силу від муфти на тихохідному валу не враховуємо.", "Chernavsky leaves out the coupling's load on the slow shaft.")

	unloadedEnd = shaftPage.With(rows.Assume(couplingPull, 0).Because(noCouplingLoad))
)

var editions = book.Table[edition]{
	book.Guide: {wheel: shaftPage, input: inputPage, output: shaftPage},
	book.Chernavsky: {
		wheel: shaftPage.With(
			rows.Round(hubSize, "1.6*d_shoulder", sheet.Up(1)),
			rows.Round(rim, "max(2.5*module, 8)", sheet.Up(1)),
			rows.Round(disc, "0.3*face", sheet.Up(1)),
		),
		input:  shaftPage.With(rows.Derive(couplingPull, "when(T <= 25, 50, 80)*sqrt(T)").Because(onlyForTheEnd)),
		output: unloadedEnd, afterWorm: unloadedEnd, endOnly: true,
	},
	book.Sheinblit: {wheel: shaftPage, input: inputPage, output: shaftPage, afterWorm: wormOutputPage},
}

func editionOf(s *sheet.Sheet) *edition { return &editions[book.Of(s)] }

// inBooksRange spares the gears first, as a stage that has grown for its root would be narrowed below Sheinblit's range of widths.
var inBooksRange = []func(*mesh, crowding) bool{(*mesh).cutIntoShaft, (*mesh).boreSmaller, (*mesh).growWellUsed, (*mesh).growAtAnyCost}

func (r *reducer) rootRemedies() []func(*mesh, crowding) bool {
	if r.Prefer == prefer.Usual && book.Of(r.root) == book.Sheinblit {
		return inBooksRange
	}
	return r.prefers().rootRemedies
}

// shape is that of the largest stage, whose centres these are, unless it is one of several gear stages.
func (r *reducer) shape(centres *sheet.Line) housing.Shape {
	for _, m := range r.meshes {
		if m.is(kinematics.Worm) && m.pair(high).Centres == centres {
			return housing.WormStage
		}
	}
	switch {
	case len(r.meshes) > 1:
		return housing.MoreStages
	case r.meshes[0].is(kinematics.Bevel):
		return housing.BevelStage
	}
	return housing.OneStage
}

// beamAt gives the loads of a section: the reactions' own, but at an end whose coupling they leave out.
func (sh *rotor) beamAt(section fatigue.Section, gear int) fatigue.Beam {
	if s := sh.loads[gear]; section.Diameter == sh.sizes.End && sh.driven == nil && editionOf(s).endOnly && s.Line(couplingPull) != nil {
		return bentEnd{sh.beams[gear], s.Line(couplingPull), sh.sizes.EndLength}
	}
	return sh.beams[gear]
}

// bentEnd is a shaft's end with a force at its middle.
type bentEnd struct {
	*reactions.Beam
	force, length *sheet.Line
}

func (e bentEnd) Bending(s *sheet.Sheet, _ *sheet.Line, _, _, total *sheet.Quantity) *sheet.Line {
	e.Finish()
	s.Bind("F_coupling", e.force)
	s.Bind("l_end", e.length)
	return s.Step(total, "F_coupling*l_end/2000")
}

package drive

import (
	"sync"

	"pryvid/calc/internal/drive/estimate"
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/transmission/beltdrive"
	"pryvid/calc/internal/transmission/bevel"
	"pryvid/calc/internal/transmission/chain"
	"pryvid/calc/internal/transmission/cylindrical"
	"pryvid/calc/internal/transmission/flatbelt"
	"pryvid/calc/internal/transmission/opengear"
	"pryvid/calc/internal/transmission/polyvbelt"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/internal/transmission/toothedbelt"
	"pryvid/calc/internal/transmission/vbelt"
	"pryvid/calc/internal/transmission/worm"
	"pryvid/calc/sheet"
)

// stageKind is what a kind of transmission declares: its quantities, how a search varies and weighs it, and its result.
type stageKind struct {
	terms    *sheet.Terms
	searched *estimate.Transmission
	// A stage of the reducer is read as a mesh, and any other as an open drive.
	mesh func(*sheet.Sheet) stage.Mesh
	open func(*sheet.Sheet) stage.Open
	// design works an open drive; low is nil unless a gearbox comes before it.
	design func(s *sheet.Sheet, duty stage.Duty, low *stage.Low)
	// yields is true of a belt that, under the compact rules, gives way to the gears in correcting the output speed.
	yields bool
}

// kindOf gives nothing for a coupling, which has no sheet.
func kindOf(kind string) stageKind { return stageKinds()[kind] }

var stageKinds = sync.OnceValue(func() map[string]stageKind {
	return map[string]stageKind{
		kinematics.Cylindrical: {terms: cylindrical.Terms, searched: cylindrical.Searched, mesh: cylindrical.Made},
		kinematics.Bevel:       {terms: bevel.Terms, searched: bevel.Searched, mesh: bevel.Made},
		kinematics.Worm:        {terms: worm.Terms, searched: worm.Searched, mesh: worm.Made},
		kinematics.OpenGear:    openGears(opengear.Spur),
		kinematics.OpenBevel:   openGears(opengear.Bevel),
		kinematics.OpenChain:   chainDrive(false),
		kinematics.ClosedChain: chainDrive(true),
		kinematics.VBelt:       {terms: vbelt.Terms, searched: vbelt.Searched, open: vbelt.Made, design: vbelt.Design},
		"poly-v-belt":          {terms: polyvbelt.Terms, searched: polyvbelt.Kind.Searched(), open: polyvbelt.Kind.Made, design: polyvbelt.Kind.Design},
		"flat-belt":            estimatedBelt(flatbelt.Kind, flatRough, flatbelt.Terms, beltdrive.Sloping),
		"toothed-belt":         estimatedBelt(toothedbelt.Kind, toothedRough, toothedbelt.Terms),
		"friction":             {terms: unsizedTerms, searched: unsized, open: madeRollers, design: workUnsized},
	}
})

func openGears(kind *opengear.Kind) stageKind {
	return stageKind{terms: kind.Terms, searched: kind.Searched(), open: kind.Made, design: kind.Design}
}

func chainDrive(inBath bool) stageKind {
	design := func(s *sheet.Sheet, duty stage.Duty, low *stage.Low) { chain.Design(s, duty, inBath, low) }
	return stageKind{terms: chain.Terms, searched: chain.Searched, open: chain.Made, design: design}
}

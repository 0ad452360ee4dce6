package drive

import (
	"pryvid/calc/internal/drive/estimate"
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/transmission/bevel"
	"pryvid/calc/internal/transmission/chain"
	"pryvid/calc/internal/transmission/cylindrical"
	"pryvid/calc/internal/transmission/stage"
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

// openKinds are the open drives that are declared beside their own rules.
var openKinds = map[string]stageKind{}

// kindOf takes any kind but a coupling, which has no sheet.
func kindOf(kind string) stageKind {
	if declared, ok := openKinds[kind]; ok {
		return declared
	}
	switch kind {
	case kinematics.Cylindrical:
		return stageKind{terms: cylindrical.Terms, searched: cylindrical.Searched, mesh: cylindrical.Made}
	case kinematics.Bevel:
		return stageKind{terms: bevel.Terms, searched: bevel.Searched, mesh: bevel.Made}
	case kinematics.Worm:
		return stageKind{terms: worm.Terms, searched: worm.Searched, mesh: worm.Made}
	case kinematics.VBelt:
		return stageKind{terms: vbelt.Terms, searched: vbelt.Searched, open: vbelt.Made}
	case kinematics.OpenChain, kinematics.ClosedChain:
		return stageKind{terms: chain.Terms, searched: chain.Searched, open: chain.Made}
	}
	return stageKind{terms: unsizedTerms, searched: unsized, open: madeRollers, design: workUnsized}
}

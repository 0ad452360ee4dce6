package drive

import (
	"pryvid/calc/internal/drive/estimate"
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/transmission/bevel"
	"pryvid/calc/internal/transmission/chain"
	"pryvid/calc/internal/transmission/cylindrical"
	"pryvid/calc/internal/transmission/vbelt"
	"pryvid/calc/internal/transmission/worm"
	"pryvid/calc/sheet"
)

// stageKind is what a kind of transmission declares: its quantities, and how a search varies and weighs it.
type stageKind struct {
	terms    *sheet.Terms
	searched *estimate.Transmission
}

// kindOf takes any kind but a coupling, which has no sheet.
func kindOf(kind string) stageKind {
	switch kind {
	case kinematics.Cylindrical:
		return stageKind{cylindrical.Terms, cylindrical.Searched}
	case kinematics.Bevel:
		return stageKind{bevel.Terms, bevel.Searched}
	case kinematics.Worm:
		return stageKind{worm.Terms, worm.Searched}
	case kinematics.VBelt:
		return stageKind{vbelt.Terms, vbelt.Searched}
	case kinematics.OpenChain, kinematics.ClosedChain:
		return stageKind{chain.Terms, chain.Searched}
	}
	return stageKind{unsizedTerms, unsized}
}

package project

import (
	"pryvid/calc/internal/drive"
	"pryvid/calc/internal/engine"
	"pryvid/calc/internal/engine/cycle"
	"pryvid/calc/internal/engine/dynamics"
	"pryvid/calc/internal/support/bearing"
	"pryvid/calc/internal/support/housing"
	"pryvid/calc/internal/support/key"
	"pryvid/calc/internal/support/machine"
	"pryvid/calc/internal/support/reactions"
	"pryvid/calc/internal/support/shaft"
	"pryvid/calc/internal/support/spline"
	"pryvid/calc/internal/transmission/bevel"
	"pryvid/calc/internal/transmission/chain"
	"pryvid/calc/internal/transmission/cylindrical"
	"pryvid/calc/internal/transmission/flatbelt"
	"pryvid/calc/internal/transmission/opengear"
	"pryvid/calc/internal/transmission/planetary"
	"pryvid/calc/internal/transmission/polyvbelt"
	"pryvid/calc/internal/transmission/toothedbelt"
	"pryvid/calc/internal/transmission/vbelt"
	"pryvid/calc/internal/transmission/worm"
	"pryvid/calc/sheet"
)

// Methods lists every kind of project, in the order of the home screen. A new
// method needs only a place here.
func Methods() []*sheet.Method {
	return append([]*sheet.Method{
		drive.Method, engine.Method,
		cylindrical.Method, bevel.Method, worm.Method, planetary.Method, opengear.SpurMethod, opengear.BevelMethod,
		chain.Method, vbelt.Method, flatbelt.Method, polyvbelt.Method, toothedbelt.Method,
		shaft.Method, reactions.Method, bearing.Method, key.Method, spline.Method, machine.Method, housing.Method,
		cycle.Method, dynamics.Method,
	}, engine.Parts...)
}

// Method gives the method of a kind, or nil.
func Method(kind string) *sheet.Method {
	for _, m := range Methods() {
		if m.Kind == kind {
			return m
		}
	}
	return nil
}

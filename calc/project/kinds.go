package project

import (
	"slices"

	"pryvid/calc/internal/drive"
	"pryvid/calc/internal/engine"
	"pryvid/calc/internal/support/bearing"
	"pryvid/calc/internal/support/housing"
	"pryvid/calc/internal/support/key"
	"pryvid/calc/internal/support/reactions"
	"pryvid/calc/internal/support/shaft"
	"pryvid/calc/internal/transmission/bevel"
	"pryvid/calc/internal/transmission/chain"
	"pryvid/calc/internal/transmission/cylindrical"
	"pryvid/calc/internal/transmission/vbelt"
	"pryvid/calc/internal/transmission/worm"
	"pryvid/calc/sheet"
)

// Methods lists every kind of project, in the order of the home screen. A new
// method needs only a place here.
func Methods() []*sheet.Method {
	return append([]*sheet.Method{
		drive.Method, engine.Method, cylindrical.Method, bevel.Method, worm.Method, chain.Method, vbelt.Method, shaft.Method, reactions.Method, bearing.Method, key.Method, housing.Method,
	}, slices.Concat(further, engine.Parts)...)
}

// further are the calculators of the less common elements.
var further []*sheet.Method

// Method gives the method of a kind, or nil.
func Method(kind string) *sheet.Method {
	for _, m := range Methods() {
		if m.Kind == kind {
			return m
		}
	}
	return nil
}

// Package part is what a product is made of. Each part is built once, and the
// assembly's views, its own sheet, its mass and its line in the specification all come from that.
package part

import (
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Part is one piece, or one bought item, where it stands in the product.
type Part struct {
	Kind Kind
	// Name is as the specification has it, the noun first. Parts of one Kind, Name and Size share a line.
	Name lang.Text
	// Size tells apart parts whose names are alike. It is not shown.
	Size     string
	Material Material
	// Bodies are in the drive's space. A bearing has several, and oil none.
	Bodies []*solid.Body
	// Within are the parts of a sub-assembly that has a specification of its own. It then has no Bodies itself.
	Within []*Part
	// Amount, with its Unit, stands for the count of a material.
	Amount float64
	Unit   lang.Text
	// With is the bolt or screw whose leader a nut or a washer shares.
	With *Part
	// Step is the line of the calculation that a tap on the part leads to, or nil.
	Step *sheet.Line
	// Meshes are the numbers of the meshes that a toothed part is in, as the layout has them.
	Meshes []int
	// Weight is the catalogue's mass in kilograms of a part whose Bodies are only its outline.
	Weight float64
	// Fits are those of the joints that the part makes.
	Fits []Fit
	// Blank is zero but for a wheel, a pulley or a sprocket.
	Blank Blank
	// Draw, unless nil, makes the part's own sheet, or gives nil if no format holds it. The title is complete but for its scale.
	Draw func(Order) *paper.Sheet
	// Undrawn says why a part that should have a sheet has none.
	Undrawn lang.Text
	// Line is set when the specification is made.
	Line *Line
}

// Blank has the sizes of a hub, the thickness of its Disc, and the diameter of the Holes in that. What it lacks is 0.
type Blank struct{ Bore, Hub, Length, Disc, Holes float64 }

// Order is what a part's sheet is made with.
type Order struct {
	Stamp paper.Stamp
	Title paper.Title
	// Mate gives the designation of the other member's drawing, for a toothed part of the layout's mesh with this number.
	Mate func(mesh int) string
}

// Fit is a cylindrical joint, between two places on an axis.
type Fit struct {
	Origin, Axis       solid.Vec
	From, To, Diameter float64
	// Fields reads «H7/r6», or «k6» on a free shaft end.
	Fields string
	// Of is the calculation's line for the diameter, or nil.
	Of *sheet.Line
}

// Line is a line of a specification.
type Line struct {
	Number      int
	Designation string
	// Format is that of the part's sheet, once it is made.
	Format string
	Parts  []*Part
}

// All gives the part's bodies, with those of the parts within it.
func (p *Part) All() []*solid.Body {
	bodies := p.Bodies
	for _, inner := range p.Within {
		bodies = append(bodies[:len(bodies):len(bodies)], inner.All()...)
	}
	return bodies
}

// Bodies gives those of all the parts.
func Bodies(parts []*Part) (bodies []*solid.Body) {
	for _, p := range parts {
		bodies = append(bodies, p.All()...)
	}
	return bodies
}

// Mass is in kilograms.
func (p *Part) Mass() (mass float64) {
	if p.Weight > 0 {
		return p.Weight
	}
	rays := 3000
	// What has no sheet to state its mass, and is no casting, is a small share of the whole.
	if p.Draw == nil && Bolt <= p.Kind && p.Kind <= Pin {
		rays = 300
	}
	for _, b := range p.Bodies {
		mass += b.Volume(rays) * p.Material.Density / 1e9
	}
	return mass + Mass(p.Within)
}

// Mass is that of all the parts. Those of one line are weighed once.
func Mass(parts []*Part) (mass float64) {
	for _, p := range parts {
		if p.Line == nil {
			mass += p.Mass()
		} else if p == p.Line.Parts[0] {
			mass += p.Mass() * float64(len(p.Line.Parts))
		}
	}
	return mass
}

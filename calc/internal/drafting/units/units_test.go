package units_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/internal/drafting/drafttest"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/set"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/calc/internal/drafting/units"
	"pryvid/calc/internal/drive"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func TestAFanTurnsClearOfItsCowlAndOfTheHousing(t *testing.T) {
	inputs := sheet.Inputs{"P_out": sheet.Number(7), "n_out": sheet.Number(48), "layout": sheet.Words("coupling", "worm-1", "coupling"), "prefer": prefer.Usual.Value()}
	inputs["stage2.cooling"] = sheet.Text("fan")
	result, faults := drive.Method.Run(inputs)
	require.Empty(t, faults)
	d := result.Model().(*layout.Drive)
	require.Positive(t, d.Shafts[0].Fan.Diameter)
	parts, found := set.ReducerParts(d), 0
	for _, p := range parts {
		if strings.HasPrefix(p.Name.In(lang.EN), "Fan ") {
			found++
			for _, other := range parts {
				if other != p {
					drafttest.Apart(t, []*part.Part{p, other})
				}
			}
		}
	}
	assert.Equal(t, 2, found)
}

func TestNothingRunsIntoAnything(t *testing.T) {
	drafttest.Each(t, 1, func(t *testing.T, d *layout.Drive) {
		own := units.Build(d)
		drafttest.Apart(t, own)
		for _, other := range set.ReducerParts(d) {
			if slices.Contains([]part.Kind{part.Shaft, part.PinionShaft, part.Worm, part.Wheel, part.WormWheel, part.Base, part.Lid}, other.Kind) {
				for _, p := range own {
					if p.Kind != part.Bolt && p.Kind != part.Washer {
						drafttest.Apart(t, []*part.Part{p, other})
					}
				}
			}
		}
	})
}

// probe looks at a reducer along one of its shafts, between the balls, the keys and the screws.
type probe struct {
	layout.Shaft
	parts []*part.Part
}

// step is how far beyond a face the next part is looked for.
const step = 0.02

func (p probe) at(x, diameter float64) *part.Part {
	sin, cos := math.Sincos(-0.9)
	point := p.At(x).Plus(p.Across().Times(cos).Plus(solid.Z.Times(sin)).Times(diameter / 2))
	for _, one := range p.parts {
		if slices.ContainsFunc(one.All(), func(b *solid.Body) bool { return b.Holds(point) }) {
			return one
		}
	}
	return nil
}

// pressed gives the kinds of the parts that a face touches, between two diameters.
func (p probe) pressed(x, way, inner, outer float64) (kinds []part.Kind) {
	for d := inner + 0.1; d < outer; d += 1.5 {
		if own := p.at(x-way*step, d); own != nil {
			if next := p.at(x+way*step, d); next != nil && next != own && !slices.Contains(kinds, next.Kind) {
				kinds = append(kinds, next.Kind)
			}
		}
	}
	return kinds
}

func TestEachShaftAndWheelIsHeldBothWays(t *testing.T) {
	shafts := []part.Kind{part.Shaft, part.PinionShaft, part.Worm}
	drafttest.Each(t, 1, func(t *testing.T, d *layout.Drive) {
		parts := slices.DeleteFunc(set.ReducerParts(d), func(p *part.Part) bool { return part.Bolt <= p.Kind && p.Kind <= part.Key })
		// The castings are the slowest to look into, so they come last.
		slices.Reverse(parts)
		for _, s := range d.Housing.Seats {
			p, b := probe{d.Shafts[s.Shaft], parts}, s.Bearings[0]
			mean := (b.Bore + b.Outer) / 2
			outerRing := func(x, way float64) []part.Kind { return p.pressed(x, way, mean, b.Outer) }
			if floating := p.Bearings[1].Paired && !b.Paired; floating {
				assert.Empty(t, outerRing(s.Outer, s.Side), "shaft %d floats", p.Number)
			} else {
				assert.Len(t, outerRing(s.Outer, s.Side), 1, "shaft %d: the outer ring is stopped", p.Number)
			}
			if b.Paired || s.Neck {
				assert.Len(t, outerRing(s.Inner, -s.Side), 1, "shaft %d: a lip holds it inward", p.Number)
			} else {
				assert.Empty(t, outerRing(s.Inner, -s.Side), "shaft %d: nothing rubs on the outer ring", p.Number)
			}
			if beyond := p.pressed(s.Outer, s.Side, b.Bore, mean); b.Retained {
				assert.Equal(t, []part.Kind{part.RetainingRing}, beyond, "shaft %d", p.Number)
			} else {
				assert.Empty(t, beyond, "shaft %d: the cap clears the inner ring", p.Number)
			}
			behind := p.pressed(s.Inner, -s.Side, b.Bore, mean)
			if ring := s.Inner - s.Side*b.GreaseRing; slices.Contains(behind, part.GreaseRing) {
				behind = p.pressed(ring, -s.Side, b.Bore, mean)
			}
			require.Len(t, behind, 1, "shaft %d, side %v: the inner ring rests on something", p.Number, s.Side)
			assert.Contains(t, append(shafts, part.Spacer, part.Wheel, part.WormWheel), behind[0])
			if behind[0] == part.Spacer || s.Neck {
				far := p.pressed(p.Spacer.Far, math.Copysign(1, p.Spacer.Far-p.Spacer.Ring), b.Bore, p.Spacer.AtFar)
				require.Len(t, far, 1, "shaft %d: the spacer presses", p.Number)
				assert.Contains(t, []part.Kind{part.Wheel, part.WormWheel, part.Bearing}, far[0])
			}
		}
	})
}

func TestRollersNarrowTowardWhatStopsTheOuterRing(t *testing.T) {
	drafttest.Each(t, 1, func(t *testing.T, d *layout.Drive) {
		for _, p := range units.Build(d) {
			if p.Kind != part.Bearing || p.Bodies[1].Axis == (solid.Vec{}) {
				continue
			}
			// The outer ring is thick at the small ends, and only there does it reach the bearing's face.
			seat := p.Fits[1]
			reaches := func(x float64) bool {
				return p.Bodies[0].Holds(seat.Origin.Plus(seat.Axis.Times(x)).Plus(solid.Z.Times(seat.Diameter/2 - 3)))
			}
			sh := d.Shafts[slices.IndexFunc(d.Shafts, func(sh layout.Shaft) bool { return sh.Origin == seat.Origin && sh.Axis == seat.Axis })]
			middle := (sh.Bearings[0].At + sh.Bearings[1].At) / 2
			if sh.Bearings[1].Paired {
				middle = sh.Bearings[1].At
			}
			low := (seat.From+seat.To)/2 < middle
			assert.Equal(t, [2]bool{low, !low}, [2]bool{reaches(seat.From + step), reaches(seat.To - step)}, "shaft %d", sh.Number)
		}
	})
}

func TestEachWayOutHasASealThatFacesTheOil(t *testing.T) {
	drafttest.Each(t, 2, func(t *testing.T, d *layout.Drive) {
		seals := slices.DeleteFunc(units.Build(d), func(p *part.Part) bool { return p.Kind != part.Seal })
		for _, s := range d.Housing.Seats {
			if !s.Cap.Through {
				continue
			}
			require.NotEmpty(t, seals)
			p, lip, pocket := probe{d.Shafts[s.Shaft], seals[:1]}, seals[0].Fits[0], seals[0].Fits[1]
			back, front := lip.To, lip.From
			if s.Side < 0 {
				back, front = front, back
			}
			mean := (lip.Diameter + pocket.Diameter) / 2
			assert.NotNil(t, p.at(back-s.Side*step, mean), "closed at the back")
			assert.Nil(t, p.at(front+s.Side*step, mean), "open to the oil")
			assert.True(t, slices.ContainsFunc(p.Steps, func(step layout.Step) bool {
				return step.From <= lip.From && lip.To <= step.To && step.Diameter == lip.Diameter
			}), "shaft %d: the seal lies on the journal", p.Number)
			seals = seals[1:]
		}
		assert.Empty(t, seals)
	})
}

func TestSheetsAreSoundAndCarryTheAssemblysFields(t *testing.T) {
	drafttest.Each(t, 1, func(t *testing.T, d *layout.Drive) {
		stamp := drafttest.Stamp
		for i, p := range units.Build(d) {
			if p.Draw == nil {
				continue
			}
			stamp.Lang = []lang.Lang{lang.UK, lang.EN}[i%2]
			s := p.Draw(part.Order{Stamp: stamp, Title: paper.Title{Purpose: paper.Part, Designation: "ДМ.01.00.010", Name: p.Name, Material: p.Material.Name, Mass: 1}})
			require.NotNil(t, s, p.Size)
			drafttest.Sound(t, s)
			assert.True(t, slices.ContainsFunc(s.Dimensions, func(dim paper.Dimension) bool {
				return dim.Size.Field != nil && math.Abs(dim.Value-p.Fits[0].Diameter) < 1e-6 && "H7/"+lang.String(dim.Size.Field, lang.EN) == p.Fits[0].Fields
			}), "%s has its spigot's field", p.Size)
		}
	})
}

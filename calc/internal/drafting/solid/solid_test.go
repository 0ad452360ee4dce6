package solid

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/internal/drafting/plane"
)

var (
	front = View{Right: X, Up: Z}
	end   = View{Right: Y, Up: Z}
	top   = View{Right: X, Up: Y}
)

func cut(v View, cuts ...Cut) View { v.Cuts = cuts; return v }

func TestABushShowsItsOutlineAndItsSection(t *testing.T) {
	bush := new(Body).Add(Tube(Vec{}, X, 0, 30, 0, 40)).Cut(Tube(Vec{}, X, -1, 31, 0, 20))
	assert.InDelta(t, 2*(30+40), front.Draw(bush).Edges.Len(), 1e-6, "the bore is hidden")
	assert.InDelta(t, math.Pi*(40+20), end.Draw(bush).Edges.Len(), 1e-6)
	section := cut(front, Cut{}).Draw(bush)
	assert.InDelta(t, 2*(30+40)+2*30, section.Edges.Len(), 1e-6)
	assert.InDelta(t, 2*30*10, section.Shown[0].Hatched.Area(), 1e-6)
	assert.InEpsilon(t, math.Pi*(400-100)*30, bush.Volume(4000), 0.01)
}

func TestTheViewerStandsWhereRightAndUpSay(t *testing.T) {
	low, high := new(Body).Add(Block(V(0, 0, 0), V(10, 20, 5))), new(Body).Add(Block(V(0, 10, 5), V(10, 30, 9)))
	shown, _ := top.Draw(low, high).Of(low)
	assert.Equal(t, plane.Box{Min: plane.P(0, 0), Max: plane.P(10, 10)}, shown.Area.Box())
}

func TestAShaftIsCutOnlyAcrossOrWhereItIsOpened(t *testing.T) {
	shaft := (&Body{Uncut: true, Axis: X}).Add(Tube(Vec{}, X, -20, 20, 0, 10))
	assert.Empty(t, cut(front, Cut{}).Draw(shaft).Shown[0].Hatched)
	assert.InDelta(t, 25*math.Pi, cut(end, Cut{}).Draw(shaft).Shown[0].Hatched.Area(), 1e-6)
	opened := cut(front, Cut{Window: plane.Rect(plane.P(0, 2), plane.P(8, 9)), Opens: []*Body{shaft}}, Cut{}).Draw(shaft)
	assert.InDelta(t, 8*3, opened.Shown[0].Hatched.Area(), 1e-6)
	assert.InDelta(t, 8+2*3, opened.Breaks.Len(), 1e-6)
}

func TestSolidsOfOneBodyShowNoSeamOnACommonFace(t *testing.T) {
	ell := new(Body).Add(Block(V(0, 0, 0), V(30, 10, 10)), Block(V(0, 0, 5), V(10, 10, 40)))
	assert.InDelta(t, 2*(30+40), front.Draw(ell).Edges.Len(), 1e-6)
}

func TestABossShowsWhereItMeetsAPlate(t *testing.T) {
	boss := new(Body).Add(Block(V(0, -20, -6), V(10, 20, -3)), Tube(Vec{}, X, 0, 10, 0, 10))
	below := View{Right: X, Up: Y.Times(-1)}.Draw(new(Body).Add(Block(V(0, -20, -3), V(10, 20, 0)), Tube(Vec{}, X, 0, 10, 0, 10)))
	assert.InDelta(t, 0, below.Edges.Distance(plane.P(5, 4)), 1e-6, "3² + 4² = 5²")
	assert.InDelta(t, 0, top.Draw(boss).Edges.Distance(plane.P(5, 5)), 1e-6)
}

func TestSectionsAddUpToTheVolume(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		whole := func(low, high int) float64 { return float64(rapid.IntRange(low, high).Draw(t, "size")) }
		body := new(Body).Add(Block(V(-6, -6, -6), V(6, 6, 6)))
		for range 4 {
			s := Tube(V(whole(-4, 4), whole(-4, 4), whole(-4, 4)), rapid.SampledFrom([]Vec{X, Y, Z}).Draw(t, "axis"), 0, whole(1, 6), 0, whole(2, 4))
			if rapid.Bool().Draw(t, "adds") {
				body.Add(s)
			} else {
				body.Cut(s)
			}
		}
		const slice = 0.5
		var volume float64
		for z := -6 + slice/2; z < 10; z += slice {
			for _, shown := range cut(top, Cut{Through: V(0, 0, z)}).Draw(body).Shown {
				volume += slice * shown.Hatched.Area()
			}
		}
		assert.InEpsilon(t, body.Volume(8000), volume, 0.015)
	})
}

func TestSomethingAslantIsOutlinedAllRound(t *testing.T) {
	rod := new(Body).Add(Tube(Vec{}, V(1, 0, 1).Times(math.Sqrt(0.5)), 0, 40, 0, 10))
	// Two sides, a whole ellipse of 5 by 3.54 and half of one.
	assert.InEpsilon(t, 2*40*math.Sqrt(0.5)+1.5*27.01, top.Draw(rod).Edges.Len(), 0.03)
}

func TestOnlyBodiesThatShareMaterialClash(t *testing.T) {
	shaft := new(Body).Add(Tube(Vec{}, X, 0, 50, 0, 20))
	_, found := Clash(shaft, new(Body).Add(Tube(Vec{}, X, 10, 20, 20, 40)), 0.1, 900)
	assert.False(t, found)
	at, found := Clash(shaft, new(Body).Add(Tube(Vec{}, X, 10, 20, 18, 40)), 0.1, 900)
	require.True(t, found)
	assert.InDelta(t, 9.5, math.Hypot(at.Y, at.Z), 0.5)
}

func TestTheAxisOfAHoleFarBehindAWallIsNotDrawn(t *testing.T) {
	for depth, axes := range map[float64]int{10: 1, 190: 0} {
		at := V(0, depth, 0)
		b := new(Body).Add(Block(V(-50, 0, -50), V(50, 200, 50))).Cut(Tube(at, X, -50, 50, 0, 10)).Centre(at, X, -50, 50, 10)
		assert.Len(t, View{Right: X, Up: Z}.Draw(b).Axes, axes, depth)
		assert.Len(t, View{Right: X, Up: Z, Cuts: []Cut{{Through: V(0, 2, 0)}}}.Draw(b).Axes, 1, "a section shows it")
	}
}

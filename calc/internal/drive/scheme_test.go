package drive

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/drive/reducer"
	"pryvid/calc/internal/drive/scheme"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// schemeOf gives the figure that a result shows, with the places of its parts.
func schemeOf(t sheettest.T, in sheet.Inputs, r *sheet.Result) (drawn scheme.Scheme) {
	sheettest.Run(t, &sheet.Method{Terms: Method.Terms, Parts: parts, Form: Method.Form, Work: func(s *sheet.Sheet) {
		d := kinematics.Work(s)
		_, arranged, _ := reducer.Design(s, d, designTransmissions(s, d))
		drawn = d.Scheme(s, arranged)
	}}, in)
	figures := r.Where(func(l *sheet.Line) bool {
		return l.Role == sheet.RoleFigure && strings.HasPrefix(l.Note.In(lang.EN), "Kinematic scheme")
	})
	require.Len(t, figures, 1)
	require.Equal(t, figures[0].Draw().Shapes, drawn.Drawing.Shapes)
	return drawn
}

// drawnShaft reads a scheme in one shaft's axes, as seen from above: x from
// support A to support B in spans, and y to the left of that.
type drawnShaft struct {
	scheme.Scheme
	number int
}

func (sh drawnShaft) onPage(shaft int, kinds ...scheme.PartKind) (places []drawing.Point) {
	for _, part := range sh.Parts {
		if part.Shaft == shaft && slices.Contains(kinds, part.Kind) {
			places = append(places, part.At)
		}
	}
	return places
}

// find gives any shaft's parts in the order of the power's flow, a gearbox's high gear first.
func (sh drawnShaft) find(shaft int, kinds ...scheme.PartKind) []drawing.Point {
	a := sh.onPage(sh.number, scheme.SupportA)[0]
	span := sh.onPage(sh.number, scheme.SupportB)[0].Sub(a)
	places := sh.onPage(shaft, kinds...)
	for i, at := range places {
		places[i] = drawing.P(at.Sub(a).Dot(span), at.Sub(a).Dot(span.Left())).Mul(1 / span.Dot(span))
	}
	return places
}

func sign(v float64) int { return cmp.Compare(math.Round(1e6*v), 0) }

// requireSameOrder holds two lists of places along a shaft, and its supports at 0 and 1, to one order.
func requireSameOrder(t sheettest.T, loaded, drawn []float64, about string) {
	require.Len(t, drawn, len(loaded), about)
	loaded, drawn = append(loaded, 0, 1), append(drawn, 0, 1)
	for i := range loaded {
		for j := range i {
			require.Equal(t, sign(loaded[i]-loaded[j]), sign(drawn[i]-drawn[j]), "%s: loads at %v, symbols at %v", about, loaded, drawn)
		}
	}
}

func requireSchemeOfLoads(t sheettest.T, in sheet.Inputs) {
	r, stages, meshes := sheettest.Run(t, Method, in), kinematics.Stages(in), meshesOf(in)
	drawn, gearbox := schemeOf(t, in, r), meshes[0].Element == kinematics.Gearbox
	input, output := meshes[0].Number-1, meshes[len(meshes)-1].Number
	for number := input; number <= output; number++ {
		sh, prefix := drawnShaft{drawn, number}, kinematics.ShaftPrefix(number)
		loads := loadsOf(t, r, prefix)
		var mates []int // the shaft that each load comes from
		for _, mate := range []int{number - 1, number + 1} {
			if input <= mate && mate <= output {
				mates = append(mates, mate)
			}
		}
		for i, mate := range mates {
			requireMesh(t, sh, i, mate, &stages[max(mate, number)-1], loads[i])
		}

		symbols, acting := sh.find(number, scheme.Wheel, scheme.SlidingWheel), slices.Clone(loads[:len(mates)])
		if gearbox {
			acting = append(acting, loadsOf(t, r, prefix+lowPrefix)[0])
		}
		// The shaft outside is the neighbour that is no mate; the motor or the machine may sit right on the end.
		if other := 2*number - mates[0]; len(mates) == 1 && 0 <= other && other <= len(stages) {
			symbols, acting = append(symbols, sh.find(number, scheme.Outboard)...), append(acting, loads[1])
			requirePull(t, sh, other, stages[max(other, number)-1].Kind, loads[1])
		}
		var loaded, shown []float64
		for _, l := range acting {
			loaded = append(loaded, l.x/sheettest.Of(t, r, prefix+"span"))
		}
		for _, at := range symbols {
			require.Zero(t, sign(at.Y), "%s a wheel is off its shaft", prefix)
			shown = append(shown, at.X)
		}
		requireSameOrder(t, loaded, shown, prefix)

		splined := len(r.Where(func(l *sheet.Line) bool {
			return l.Role == sheet.RoleProse && strings.HasPrefix(l.Sheet.Prefix, prefix+"section") && strings.Contains(l.Note.In(lang.EN), "splines")
		})) > 0
		require.Equal(t, splined, len(sh.find(number, scheme.SlidingWheel)) == 2, "%s the block slides on the shaft that is checked at its splines", prefix)
	}
	if gearbox {
		sh := drawnShaft{drawn, input}
		pinions, block := sh.find(input, scheme.Wheel), sh.find(output, scheme.SlidingWheel)
		require.Zero(t, sign(pinions[0].X-block[0].X), "the high gear is in mesh")
		require.Less(t, block[1].X, pinions[1].X, "the low gear is out of mesh")
	}
}

// requireMesh holds a shaft's i-th load to where the mating shaft's wheel is drawn.
func requireMesh(t sheettest.T, sh drawnShaft, i, mate int, st *kinematics.Stage, l load) {
	wheels := sh.find(mate, scheme.Wheel, scheme.SlidingWheel)
	mating := wheels[0]
	if mate < sh.number && st.Element != kinematics.Gearbox {
		mating = wheels[len(wheels)-1]
	}
	require.Equal(t, sign(l.y), sign(mating.Y), "shaft %d: the mesh with shaft %d", sh.number, mate)
	switch {
	case st.Kind == kinematics.Bevel:
		require.Equal(t, sign(l.fx), sign(sh.find(sh.number, scheme.Wheel)[i].X-mating.X), "shaft %d: a cone is pushed away from its apex", sh.number)
	case st.Kind == kinematics.Worm && mate > sh.number:
		worm := drawing.BoxOf(sh.onPage(sh.number, scheme.Wheel)[i]).Grow(0.1)
		dashed := slices.ContainsFunc(sh.Drawing.Shapes, func(s drawing.Shape) bool { return s.Pen == drawing.Hidden && s.Box().Overlaps(worm) })
		require.Equal(t, l.z > 0, dashed, "shaft %d: a worm that is loaded on top lies under its wheel", sh.number)
	}
}

// requirePull holds the load on a shaft's end to where the other shaft of its drive is drawn.
func requirePull(t sheettest.T, sh drawnShaft, other int, kind string, end load) {
	wheels := sh.find(other, scheme.Outboard)
	mate := wheels[0]
	if other < sh.number {
		mate = wheels[len(wheels)-1]
	}
	switch kind {
	case kinematics.Coupling:
		require.Zero(t, sign(mate.Y), "a coupling joins shafts in line")
	case kinematics.OpenGear, kinematics.OpenBevel:
		requireOpenMesh(t, sh, mate.X, mate.Y, kind, end)
	case "friction":
		require.Equal(t, -sign(end.fy), sign(mate.Y), "shaft %d: a roller is pushed away from the other", sh.number)
	default:
		require.Equal(t, sign(end.fy), sign(mate.Y), "shaft %d: a %s pulls toward its other shaft", sh.number, kind)
	}
}

func withEnds(in sheet.Inputs, ends string) sheet.Inputs {
	if meshesOf(in)[0].Element == kinematics.Coaxial {
		return in
	}
	return sheettest.With(in, "ends", sheet.Text(ends))
}

func TestSchemeOfEveryReducerAgreesWithItsLoads(t *testing.T) {
	for _, row := range catalogs.Reducers.Rows() {
		for _, ends := range []string{"opposite", "same"} {
			for _, around := range [][2]string{{"v-belt", "coupling"}, {"coupling", "chain"}, {"chain", "flat-belt"}} {
				name := row.Text("reducer")
				t.Run(strings.Join([]string{around[0], name, around[1], ends}, " "), func(t *testing.T) {
					speed := 1430 / 2.5 / math.Sqrt(row.Num("u_min")*row.Num("u_max"))
					requireSchemeOfLoads(t, withEnds(driving(1.5, speed, nil, around[0], name, around[1]), ends))
				})
			}
		}
	}
}

func TestSchemeOfAnyAssignmentAgreesWithItsLoads(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		requireSchemeOfLoads(t, withEnds(anyAssignment(t), rapid.SampledFrom([]string{"opposite", "same"}).Draw(t, "ends")))
	})
}

func TestSchemeFollowsPinnedDistances(t *testing.T) {
	in := driving(4, 60, nil, "coupling", "cylindrical-2", "coupling")
	r, swapped := sheettest.Run(t, Method, in), in
	of := func(id string) sheet.Value { return sheet.Number(sheettest.Of(t, r, id)) }
	for id, from := range map[string]string{
		"shaft1.x_pinion": "shaft3.x_wheel", "shaft2.x_wheel": "shaft2.x_pinion", "shaft2.x_pinion": "shaft2.x_wheel", "shaft3.x_wheel": "shaft1.x_pinion",
	} {
		swapped = sheettest.With(swapped, id, of(from))
	}
	loads := loadsOf(t, sheettest.Run(t, Method, swapped), "shaft2.")
	require.Less(t, loads[0].x, loads[1].x, "the fast stage is the nearer to support A")
	requireSchemeOfLoads(t, swapped)
}

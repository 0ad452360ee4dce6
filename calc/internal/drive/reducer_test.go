package drive

import (
	"math"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// load is a row of a shaft's public list of loads.
type load struct{ x, y, z, fx, fy, fz float64 }

func (l load) torque() float64 { return l.y*l.fz - l.z*l.fy }

func loadsOf(t sheettest.T, r *sheet.Result, prefix string) []load {
	list := r.Line(prefix + "loads")
	require.NotNil(t, list, prefix)
	var loads []load
	for _, row := range list.Items() {
		of := func(key string) float64 { return row.Field(key).Num }
		loads = append(loads, load{of("x"), of("y"), of("z"), of("Fx"), of("Fy"), of("Fz")})
	}
	return loads
}

func meshesOf(in sheet.Inputs) []kinematics.Stage {
	return slices.DeleteFunc(kinematics.Stages(in), func(st kinematics.Stage) bool { return !st.InReducer })
}

func gearsOf(in sheet.Inputs) []string {
	if meshesOf(in)[0].Element == kinematics.Gearbox {
		return []string{"", lowPrefix}
	}
	return []string{""}
}

func TestEveryShaftIsInEquilibrium(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := anyAssignment(t)
		r, meshes := sheettest.Run(t, Method, in), meshesOf(in)
		for number := meshes[0].Number - 1; number <= meshes[len(meshes)-1].Number; number++ {
			for _, gear := range gearsOf(in) {
				prefix := kinematics.ShaftPrefix(number) + gear
				of := func(id string) float64 { return sheettest.Of(t, r, prefix+id) }
				var fx, fy, fz, my, mz, scale float64
				for _, l := range append(loadsOf(t, r, prefix), load{fy: of("R_Ay"), fz: of("R_Az")}, load{x: of("span"), fy: of("R_By"), fz: of("R_Bz")}) {
					fx, fy, fz = fx+l.fx, fy+l.fy, fz+l.fz
					my, mz = my+l.z*l.fx-l.x*l.fz, mz+l.x*l.fy-l.y*l.fx
					scale += math.Abs(l.fy) + math.Abs(l.fz)
				}
				for _, sum := range []float64{math.Abs(fx) - of("F_a"), fy, fz, my / of("span"), mz / of("span")} {
					assert.InDelta(t, 0, sum, 1e-8*scale, prefix)
				}
			}
		}
	})
}

func TestAMeshPushesItsTwoShaftsEquallyApart(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := anyAssignment(t)
		if rapid.Bool().Draw(t, "reversed") {
			in[kinematics.ShaftPrefix(meshesOf(in)[0].Number-1)+"rotation"] = sheet.Text("ccw")
		}
		r, meshes := sheettest.Run(t, Method, in), meshesOf(in)
		// The output shaft runs along X, and each bevel or worm stage turns the axis between X and Y.
		alongX := true
		for i, mesh := range slices.Backward(meshes) {
			wheelAlongX := alongX
			alongX = alongX == (mesh.Kind == kinematics.Cylindrical)
			for _, gear := range gearsOf(in) {
				onDriver := loadsOf(t, r, kinematics.ShaftPrefix(mesh.Number-1)+gear)
				pinion, wheel := onDriver[min(i, 1)], loadsOf(t, r, kinematics.ShaftPrefix(mesh.Number)+gear)[0]
				for axis, component := range inHousing(pinion, alongX) {
					assert.InDelta(t, -component, inHousing(wheel, wheelAlongX)[axis], 1e-6)
				}
				assert.Negative(t, pinion.y*pinion.fy+pinion.z*pinion.fz, "the radial force points to the axis")
				assert.InEpsilon(t, sheettest.Of(t, r, mesh.Prefix()+gear+"T2"), math.Abs(wheel.torque())/1000, 1e-9)
				if mesh.Kind == kinematics.Bevel {
					assert.Negative(t, wheel.y*wheel.fy+wheel.z*wheel.fz)
				}
				if i > 0 {
					assert.Negative(t, onDriver[0].torque()*pinion.torque(), "a pinion resists the wheel on its shaft")
				}
			}
		}
	})
}

func TestFatigueIsCheckedOnTheMoreBentSideOfAPinion(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := anyAssignment(t)
		r := sheettest.Run(t, Method, in)
		for i, mesh := range meshesOf(in) {
			if mesh.Kind == kinematics.Bevel {
				continue
			}
			for _, gear := range gearsOf(in) {
				prefix := kinematics.ShaftPrefix(mesh.Number-1) + gear
				teeth, half := loadsOf(t, r, prefix)[min(i, 1)].x, sheettest.Of(t, r, mesh.Prefix()+gear+"b1")/2
				checked := 0.0
				for j := 1; r.Line(prefix+"section"+strconv.Itoa(j)+".x") != nil; j++ {
					section := prefix + "section" + strconv.Itoa(j) + "."
					if math.Abs(math.Abs(sheettest.Of(t, r, section+"x")-teeth)-half) < 1e-6 {
						checked = max(checked, sheettest.Of(t, r, section+"M"))
					}
				}
				assert.InEpsilon(t, max(bending(t, r, prefix, teeth-half), bending(t, r, prefix, teeth+half)), checked, 1e-6, prefix)
			}
		}
	})
}

// bending sums the moments, in N·m, of all that acts on a shaft before a place between its supports.
func bending(t sheettest.T, r *sheet.Result, prefix string, x float64) float64 {
	var my, mz float64
	for _, l := range append(loadsOf(t, r, prefix), load{fy: sheettest.Of(t, r, prefix+"R_Ay"), fz: sheettest.Of(t, r, prefix+"R_Az")}) {
		if l.x < x {
			my, mz = my+l.z*l.fx-(l.x-x)*l.fz, mz+(l.x-x)*l.fy-l.y*l.fx
		}
	}
	return math.Hypot(my, mz) / 1000
}

func inHousing(l load, alongX bool) [3]float64 {
	if alongX {
		return [3]float64{l.fx, l.fy, l.fz}
	}
	return [3]float64{-l.fy, l.fx, l.fz}
}

// A right-hand screw turned clockwise moves away from the viewer, and a worm is pushed the same way.
func TestTheAxialForceFollowsTheHandAndTheRotation(t *testing.T) {
	for _, c := range []struct {
		rotation, hand string
		sign           float64
	}{{"cw", "right", 1}, {"cw", "left", -1}, {"ccw", "right", -1}} {
		in := driving(2, 60, nil, "coupling", "worm-1", "coupling")
		in["shaft1.rotation"], in["stage2.hand"] = sheet.Text(c.rotation), sheet.Text(c.hand)
		assert.Positive(t, c.sign*loadsOf(t, run(t, in), "shaft1.")[0].fx)
	}
	middle := loadsOf(t, run(t, Method.Examples[0].Inputs), "shaft2.")
	assert.Negative(t, middle[0].fx*middle[1].fx, "the hands are chosen so that the thrusts oppose")
}

func TestThePartsOfAPassingDriveFit(t *testing.T) {
	reducers := catalogs.Reducers.Rows()
	for i := range reducers {
		for _, in := range ordinary(&reducers[i], 4) {
			r, meshes := run(t, in), meshesOf(in)
			if !r.OK() {
				continue
			}
			sheettest.Legible(t, r)
			for number := meshes[0].Number - 1; number <= meshes[len(meshes)-1].Number; number++ {
				assertShaftFits(t, r, number)
			}
		}
	}
}

func assertShaftFits(t *testing.T, r *sheet.Result, number int) {
	t.Helper()
	prefix := kinematics.ShaftPrefix(number)
	of := func(id string) float64 { return sheettest.Of(t, r, prefix+id) }
	for _, support := range []string{"bearingA.", "bearingB."} {
		// From 04 on, a designation's last two digits are a fifth of the bore.
		name := []rune(r.Line(prefix + support + "bearing").Text)
		name = slices.DeleteFunc(name, func(c rune) bool { return c > '9' })
		code, err := strconv.Atoi(string(name[len(name)-2:]))
		require.NoError(t, err)
		assert.Equal(t, max(17, 5*float64(code)), of("d_bearing"), prefix)
	}
	assert.Greater(t, of("d_shoulder"), of("d_bearing"))
	assert.LessOrEqual(t, of("key1.l"), of("key1.l_hub"))
	if root := r.Line("stage" + strconv.Itoa(number+1) + ".d_f1"); root != nil {
		assert.GreaterOrEqual(t, root.Num, of("d_bearing"), prefix)
	}
}

func TestTheExamplesReachASpecificationFromTheirGivensAlone(t *testing.T) {
	elevator := sheettest.Numbers(numbers{"F": 2800, "V": 1.7, "V_low": 1.2, "D": 300})
	elevator["layout"] = sheet.Words("coupling", "gearbox-2", "chain")
	conveyor := sheettest.Numbers(numbers{"F": 6250, "V": 0.8, "D": 400})
	conveyor["layout"] = sheet.Words("v-belt", "cylindrical-2", "coupling")
	for _, in := range []sheet.Inputs{conveyor, elevator} {
		r := run(t, in)
		assert.Empty(t, sheettest.Failed(r))
		assert.Equal(t, 1.0, build(t, in).count("Motor"))
	}
}

func TestAShaftGrowsUntilItPassesAndSaysWhy(t *testing.T) {
	usual := run(t, Method.Examples[0].Inputs)
	for pin, c := range map[string]struct {
		value       float64
		grown, asks string
	}{
		"shaft3.key2.sigma_allowed": {60, "shaft3.d_end", "shaft3.key2.crushing"},
		"shaft2.s_allowed":          {6, "shaft2.d_shoulder", "shaft2.section1.fatigue"},
		"shaft2.bearingA.K_safety":  {5, "shaft2.d_bearing", "shaft2.bearingA.life"},
	} {
		r := run(t, sheettest.With(Method.Examples[0].Inputs, pin, sheet.Number(c.value)))
		assert.Empty(t, sheettest.Failed(r), pin)
		assert.Greater(t, sheettest.Of(t, r, c.grown), sheettest.Of(t, usual, c.grown), pin)
		assert.Contains(t, prose(r, c.grown[:len("shaft0.")]), r.Verdict(c.asks).Q.Name.In(lang.EN), pin)
	}
}

func prose(r *sheet.Result, prefix string) (all string) {
	for _, line := range r.Where(func(l *sheet.Line) bool { return l.Sheet.Prefix == prefix }) {
		all += line.Note.In(lang.EN) + "\n"
	}
	return all
}

func TestAPinnedCentreDistanceThatLeavesNoRoomIsNamed(t *testing.T) {
	r := run(t, sheettest.With(Method.Examples[0].Inputs, "stage2.a_w", sheet.Number(315)))
	assert.Empty(t, sheettest.Failed(r), "the slow stage grows to clear the large wheel")
	assert.Greater(t, sheettest.Of(t, r, "stage3.a_w"), sheettest.Of(t, r, "stage2.d_a2")/2)

	in := sheettest.With(sheettest.With(Method.Examples[0].Inputs, "stage2.a_w", sheet.Number(315)), "stage3.a_w", sheet.Number(250))
	assert.Equal(t, []string{"shaft2.clearance"}, sheettest.Failed(run(t, in)))
}

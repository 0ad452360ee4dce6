package drive

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/drive/scheme"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
)

func TestAnOpenGearLoadsItsShaftAsTheSchemeShows(t *testing.T) {
	for _, kind := range []string{kinematics.OpenGear, kinematics.OpenBevel} {
		for reducer, speed := range map[string]float64{"cylindrical-1": 80, "bevel-1": 100, "worm-1": 18, "cylindrical-2": 20} {
			for _, way := range [][2]string{{"opposite", "cw"}, {"same", "cw"}, {"opposite", "ccw"}} {
				t.Run(strings.Join([]string{reducer, kind, way[0], way[1]}, " "), func(t *testing.T) {
					in := sheettest.With(withEnds(driving(2, speed, nil, "coupling", reducer, kind), way[0]), "shaft1.rotation", sheet.Text(way[1]))
					r := sheettest.RunSound(t, Method, in)
					require.Empty(t, sheettest.Failed(r))
					requireSchemeOfLoads(t, in)

					stages := kinematics.Stages(in)
					open := stages[len(stages)-1]
					prefix := kinematics.ShaftPrefix(open.Number - 1)
					assert.Equal(t, sheettest.Of(t, r, prefix+"d_end"), sheettest.Of(t, r, open.Prefix()+"d_bore"))
					loads := loadsOf(t, r, prefix)
					twist := func(l load) float64 { return l.y*l.fz - l.z*l.fy }
					assert.InEpsilon(t, -twist(loads[0]), twist(loads[1]), 0.05, "the pinion resists the wheel's torque")
					assert.InEpsilon(t, sheettest.Of(t, r, open.Prefix()+"F_t"), math.Abs(loads[1].fz), 1e-9)
				})
			}
		}
	}
}

// requireOpenMesh holds the load on a shaft's end to where the mating gear is drawn.
func requireOpenMesh(t sheettest.T, sh drawnShaft, mateX, mateY float64, kind string, end load) {
	require.Equal(t, sign(mateY), sign(end.y), "shaft %d: the teeth meet on the mate's side", sh.number)
	require.Equal(t, -sign(mateY), sign(end.fy), "shaft %d: a gear is pushed off its mate", sh.number)
	require.Equal(t, sign(sh.find(sh.number, scheme.Outboard)[0].X-mateX), sign(end.fx), "shaft %d: only a cone is pushed, away from its apex", sh.number)
	require.Equal(t, kind == kinematics.OpenBevel, end.fx != 0)
}

func TestAnOpenPinionGrowsRoundAThickShaft(t *testing.T) {
	in := driving(2, 80, nil, "coupling", "cylindrical-1", kinematics.OpenGear)
	thin, thick := sheettest.Run(t, Method, in), sheettest.RunSound(t, Method, sheettest.With(in, "shaft2.d_end", sheet.Number(60)))
	assert.True(t, thick.Verdict("stage3.rim").On())
	assert.True(t, thick.Verdict("output_speed_actual").On())
	assert.Greater(t, sheettest.Of(t, thick, "stage3.d1"), sheettest.Of(t, thin, "stage3.d1"))
	assert.InEpsilon(t, sheettest.Of(t, thick, "stage3.F_t"), math.Abs(loadsOf(t, thick, "shaft2.")[1].fz), 1e-9)
}

func TestOrdinaryDrivesWithAnOpenGearPass(t *testing.T) {
	const count = 150
	random, failed := rand.New(rand.NewPCG(14, 14)), 0
	fronts := []struct {
		layout []string
		speed  float64
	}{
		{[]string{"coupling", "cylindrical-1"}, 70}, {[]string{"v-belt", "cylindrical-1"}, 30}, {[]string{"coupling", "bevel-1"}, 95},
		{[]string{"coupling", "worm-1"}, 15}, {[]string{"coupling", "cylindrical-2"}, 20}, {[]string{"coupling", "cylindrical-1", "coupling"}, 70},
	}
	for range count {
		front, kind := fronts[random.IntN(len(fronts))], [...]string{kinematics.OpenGear, kinematics.OpenBevel}[random.IntN(2)]
		in := driving(math.Pow(8, random.Float64()), front.speed*(0.7+0.6*random.Float64()), nil, append(front.layout, kind)...)
		in["prefer"] = sheet.Text([...]string{"usual", "compact"}[random.IntN(2)])
		if checks := sheettest.Failed(sheettest.Run(t, Method, in)); len(checks) > 0 {
			failed++
			t.Log(in, checks)
		}
	}
	assert.LessOrEqual(t, failed, count/50)
}

func TestAnOpenGearAfterAGearboxLoadsBothSpeeds(t *testing.T) {
	r := sheettest.RunSound(t, Method, driving(2, 120, nil, "coupling", "gearbox-2", kinematics.OpenGear))
	assert.Empty(t, sheettest.Failed(r))
	assert.InEpsilon(t, sheettest.Of(t, r, "stage3.F_t"), math.Abs(loadsOf(t, r, "shaft2."+lowPrefix)[1].fz), 1e-9)
}

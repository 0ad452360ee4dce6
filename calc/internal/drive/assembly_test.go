package drive

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/internal/drafting/account"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/set"
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// built is a worked drive, read by its public ids.
type built struct {
	*sheet.Result
	t      sheettest.T
	in     sheet.Inputs
	meshes []kinematics.Stage
	parts  func() map[string]float64
}

func build(t sheettest.T, in sheet.Inputs) built {
	r := sheettest.Run(t, Method, in)
	return built{r, t, in, meshesOf(in), sync.OnceValue(func() map[string]float64 { return specified(r) })}
}

func (b built) of(id string) float64 { return sheettest.Of(b.t, b.Result, id) }

// specified is the specifications, as counts by English name.
func specified(r *sheet.Result) map[string]float64 {
	counts := map[string]float64{}
	for _, list := range set.Lists(r.Model().(*layout.Drive), "") {
		for _, line := range list.Lines {
			for _, p := range line.Parts {
				counts[p.Name.In(lang.EN)] += cmp.Or(p.Amount, 1)
			}
		}
	}
	return counts
}

func (b built) count(start string) (total float64) {
	for name, count := range b.parts() {
		if strings.HasPrefix(name, start) {
			total += count
		}
	}
	return total
}

// everyReducer holds a property of ordinary assignments for all twelve reducers, and of any assignment.
func everyReducer(t *testing.T, holds func(built)) {
	reducers := catalogs.Reducers.Rows()
	for i := range reducers {
		for j, in := range ordinary(&reducers[i], 6) {
			if j%2 == 1 && reducers[i].Text("reducer") != kinematics.Coaxial {
				in["ends"] = sheet.Text("same")
			}
			holds(build(t, in))
			holds(build(t, usual(in)))
			holds(build(t, by(courseBooks[j/2%len(courseBooks)], in)))
		}
	}
	rapid.Check(t, func(t *rapid.T) { holds(build(t, anyAssignment(t))) })
}

func TestAnEndIsAsLongAsItsCouplingsHub(t *testing.T) {
	// GOST 12080: the largest diameter of a band, and its short and long ends.
	bands := [][3]float64{{19, 28, 40}, {24, 36, 50}, {28, 42, 60}, {38, 58, 80}, {56, 82, 110}, {75, 105, 140}, {95, 130, 170}, {125, 165, 210}}
	everyReducer(t, func(b built) {
		stages, first, last := kinematics.Stages(b.in), b.meshes[0].Number, b.meshes[len(b.meshes)-1].Number
		for shaft, outside := range map[int]int{first - 1: first - 2, last: last} {
			prefix := kinematics.ShaftPrefix(shaft)
			key := prefix + "key2."
			if b.Line(key+"l") == nil {
				key = prefix + "key1."
			}
			assert.Equal(b.t, b.of(prefix+"l_end"), b.of(key+"l_hub"))
			d := b.of(prefix + "d_end")
			if outside < 0 || outside >= len(stages) || stages[outside].Kind != kinematics.Coupling || d < 16 || d > 125 {
				continue
			}
			band := bands[slices.IndexFunc(bands, func(band [3]float64) bool { return d <= band[0] })]
			assert.Contains(b.t, band[1:], b.of(prefix+"l_end"), prefix)
		}
	})
}

func TestAPinnedEndKeysOnlyTheLengthThatItsHubCovers(t *testing.T) {
	for end, keyed := range map[float64]float64{48: 48, 58: 58, 70: 58, 80: 80} {
		r := run(t, driving(5, 100, numbers{"shaft1.d_end": 32, "shaft1.l_end": end}, "coupling", "cylindrical-1", "chain"))
		assert.Equal(t, keyed, sheettest.Of(t, r, "shaft1.key1.l_hub"))
		assert.Equal(t, end == 48 || end == 70, r.Verdict("shaft1.end_length") != nil, "an end of %v mm", end)
	}
}

func TestEveryWheelIsHeldBothWays(t *testing.T) {
	everyReducer(t, func(b built) {
		spacers := 0.0
		for i, mesh := range b.meshes {
			if mesh.Element == kinematics.Gearbox {
				continue
			}
			if spacers++; mesh.Kind == kinematics.Bevel {
				spacers++
			}
			prefix := kinematics.ShaftPrefix(mesh.Number)
			loads := loadsOf(b.t, b.Result, prefix)
			from, hub := loads[0].x, b.of(prefix+"l_hub")
			if mesh.Kind != kinematics.Bevel {
				from -= hub / 2
			}
			ring := b.of(prefix+"B_bearing") / 2
			if recess := b.of("housing.recess"); recess > 0 {
				// A grease ring stands 2 mm out of its recess.
				ring += recess + 2
			}
			toA, toB := from-ring, b.of(prefix+"span")-ring-from-hub
			// The spacer fills the side that the collar does not.
			want := min(toA, toB)
			switch {
			case i < len(b.meshes)-1 && loads[1].x > loads[0].x, i == len(b.meshes)-1 && mesh.Kind == kinematics.Bevel && loads[0].fx > 0:
				want = toA
			case i < len(b.meshes)-1, mesh.Kind == kinematics.Bevel:
				want = toB
			}
			assert.InDelta(b.t, want, b.of(prefix+"l_spacer"), 1e-9, prefix)
		}
		assert.Equal(b.t, spacers, b.count("Spacer"))
		assert.Equal(b.t, b.count("Through bearing cap"), b.count("Lip seal"))
	})
}

func TestAnyDriveCanBeDescribed(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for _, chapter := range account.Of(build(t, anyAssignment(t)).Model().(*layout.Drive), "").Chapters {
			assert.NotEmpty(t, chapter.Blocks)
			for _, block := range chapter.Blocks {
				assert.NotRegexp(t, `NaN|  | [.,]\s`, block.Text.In(lang.UK))
			}
		}
	})
}

func TestAWormPassesThroughItsBore(t *testing.T) {
	cups := 0
	everyReducer(t, func(b built) {
		for _, mesh := range b.meshes {
			if mesh.Kind != kinematics.Worm {
				continue
			}
			prefix := kinematics.ShaftPrefix(mesh.Number - 1)
			bore := b.of(prefix + "D_bearing")
			if cup := b.Line(prefix + "d_cup"); cup != nil {
				assert.True(b.t, bore < b.of(mesh.Prefix()+"d_a1")+2 || b.Line(prefix+"B_pair") != nil, "a cup that is not needed")
				assert.Positive(b.t, b.count("Cup"))
				bore, cups = cup.Num, cups+1
			}
			assert.GreaterOrEqual(b.t, bore+1e-9, b.of(mesh.Prefix()+"d_a1")+2)
		}
	})
	assert.Positive(t, cups)
}

func TestAFanThatTheHeatNeedsIsListed(t *testing.T) {
	onShafts := 0
	everyReducer(t, func(b built) {
		fans, coils := 0.0, 0.0
		for _, mesh := range b.meshes {
			if way := b.Line(mesh.Prefix() + "cooling"); way != nil && way.Text != "natural" {
				if fans = 1; way.Text == "coil" {
					coils = 1
				}
			}
		}
		assert.Equal(b.t, [2]float64{fans, coils}, [2]float64{b.count("Fan impeller") + b.count("Fan with"), b.count("Cooling coil")})
		placed := b.Where(func(l *sheet.Line) bool { return l.Q != nil && l.Q.ID == "D_fan" })
		if fans == 0 || b.of(kinematics.ShaftPrefix(b.meshes[0].Number-1)+"omega") < 70 {
			assert.Empty(b.t, placed)
			return
		}
		require.Len(b.t, placed, 1)
		shaft, seals := placed[0].Sheet.Prefix, 2.0
		assert.GreaterOrEqual(b.t, b.of(shaft+"omega"), 70.0)
		if b.Line(shaft+"d_fan") != nil {
			assert.Less(b.t, b.of(shaft+"d_fan"), b.of(shaft+"d_bearing"))
			seals, onShafts = 3, onShafts+1
		}
		assert.Equal(b.t, seals, b.count("Lip seal"))
	})
	assert.Positive(t, onShafts)
}

func TestTheStatedOilWetsEveryStage(t *testing.T) {
	everyReducer(t, func(b built) {
		level := 1e6 * b.of("housing.oil_volume") / b.of("housing.L_cavity") / b.of("housing.B_cavity")
		floor := b.of("housing.H_axis") - b.of("housing.wall") - 4
		// axis is the depth of a wheel's shaft below the output shaft.
		axis, unreached := 0.0, 0.0
		for _, mesh := range slices.Backward(b.meshes) {
			of := func(id string) float64 { return b.of(mesh.Prefix() + id) }
			var bottom, need float64
			switch mesh.Kind {
			case kinematics.Cylindrical:
				bottom, need = axis+of("d_a2")/2, max(2*of("m"), 10)
			case kinematics.Bevel:
				bottom, need = axis+of("d_ae2")/2, of("b")*math.Sin(of("delta2")*math.Pi/180)
			default:
				if bottom, need = axis+of("d_aM2")/2, max(2*of("m"), 10); b.Line(mesh.Prefix()+"worm_position").Text == "below" {
					axis += of("a_w")
					bottom, need = axis+of("d_a1")/2, 2.2*of("m")
				} else {
					axis -= of("a_w")
				}
			}
			assert.GreaterOrEqual(b.t, floor-bottom+1e-6, 30.0, "sediment lies undisturbed")
			if bottom-(floor-level) < need-1e-6 {
				unreached++
			}
		}
		service := b.Model().(*layout.Drive).Housing.Service
		assert.LessOrEqual(b.t, unreached, float64(len(service.Idlers)+len(service.Trays)))
		assert.Less(b.t, unreached, float64(len(b.meshes)))
		assert.NotNil(b.t, b.Line("housing.bearing_lubrication"))
	})
}

func TestTheConveyorsFastStageDips(t *testing.T) {
	conveyor := sheettest.Numbers(numbers{"F": 6250, "V": 0.8, "D": 400})
	conveyor["layout"] = sheet.Words("v-belt", "cylindrical-2", "coupling")
	b := build(t, conveyor)
	assert.GreaterOrEqual(t, b.of("stage2.dip"), 10.0)
	assert.InDelta(t, (b.of("stage3.d_a2")-b.of("stage2.d_a2"))/2, b.of("stage3.dip")-b.of("stage2.dip"), 1e-9)

	low := sheettest.With(conveyor, "housing.oil_level", sheet.Number(b.of("housing.oil_level")-10))
	assert.Equal(t, []string{"stage2.wetted"}, sheettest.Failed(run(t, low)))
}

func TestShocksReachTheCouplingsAndKeys(t *testing.T) {
	in := driving(4, 50, nil, "coupling", "cylindrical-2", "coupling")
	calm, heavy := build(t, sheettest.With(in, "shocks", sheet.Text("calm"))), build(t, sheettest.With(in, "shocks", sheet.Text("heavy")))
	assert.Empty(t, sheettest.Failed(heavy.Result))
	for _, id := range []string{"stage1.K", "stage4.K"} {
		assert.Equal(t, [2]float64{1.25, 2.5}, [2]float64{calm.of(id), heavy.of(id)})
	}
	assert.Equal(t, [2]float64{120, 100}, [2]float64{calm.of("shaft3.key1.sigma_allowed"), heavy.of("shaft3.key1.sigma_allowed")})
}

package drive

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

func conveying(member string, more numbers, layout ...string) sheet.Inputs {
	in := sheettest.Numbers(more)
	in["layout"], in["machine.member"], in["prefer"] = sheet.Words(layout...), sheet.Text(member), sheet.Text("usual")
	return in
}

var (
	beltLoad     = numbers{"F": 4000, "V": 0.8, "D": 350}
	beltConveyor = conveying("drum", beltLoad, "v-belt", "cylindrical-2", "coupling")
)

func TestTheMachinesShaftAgreesWithItsDrive(t *testing.T) {
	for i, in := range []sheet.Inputs{
		beltConveyor,
		sheettest.With(beltConveyor, "torque_basis", sheet.Text("rated")),
		sheettest.With(beltConveyor, "machine.d_end", sheet.Number(65)),
		sheettest.With(beltConveyor, "stage4.d_second", sheet.Number(63)),
		sheettest.With(beltConveyor, "load_steps", sheet.List(sheet.List(sheet.Number(1), sheet.Number(0.5)), sheet.List(sheet.Number(0.5), sheet.Number(0.5)))),
		conveying("drum", beltLoad, "coupling", "cylindrical-2", "chain"),
		conveying("drum", beltLoad, "coupling", "cylindrical-2", "chain", "coupling"),
		conveying("drum", beltLoad, "coupling", "cylindrical-2", "gear-open"),
		conveying("sprockets", numbers{"F": 4000, "V": 0.6, "z_sprocket": 9, "t_sprocket": 100}, "coupling", "worm-1", "coupling"),
		conveying("sprocket", numbers{"P_out": 3, "n_out": 60, "machine.D": 320}, "coupling", "bevel-1", "chain"),
		conveying("drum", numbers{"F": 2800, "V": 1.7, "V_low": 1.2, "D": 300}, "coupling", "gearbox-2", "chain"),
	} {
		t.Run(fmt.Sprint(i), func(t *testing.T) {
			r := run(t, in)
			assert.Empty(t, sheettest.Failed(r))
			of := func(format string, args ...any) float64 { return sheettest.Of(t, r, fmt.Sprintf(format, args...)) }
			last := 1
			for r.Line(fmt.Sprintf("shaft%d.T", last+1)) != nil {
				last++
			}
			largest := func(part string, number int, id string) float64 {
				if slow := r.Line(fmt.Sprintf("%s%d.low.%s", part, number, id)); slow != nil {
					return max(slow.Num, of("%s%d.%s", part, number, id))
				}
				return of("%s%d.%s", part, number, id)
			}
			assert.GreaterOrEqual(t, of("machine.T"), of("shaft%d.T", last))
			assert.Empty(t, r.Line("machine.T").Origin().Sheet.Prefix, "the torque is the shaft table's")
			assert.Equal(t, of("shaft%d.omega", last), of("machine.omega"))
			assert.Equal(t, of("L_h"), of("machine.L_h"))
			assert.InEpsilon(t, of("machine.T"), of("machine.F")*of("machine.D")/2000, 0.05)
			assert.InEpsilon(t, of("K_peak")*of("machine.R_A"), of("machine.R_0"), 1e-9)
			if items := in["layout"].Items(); items[len(items)-1].Text == "chain" {
				assert.Equal(t, largest("stage", last, "F_shaft"), of("machine.F_end"))
			} else if bore := r.Line(fmt.Sprintf("stage%d.d_second", last)); bore != nil {
				assert.Equal(t, bore.Num, of("machine.d_end"))
				assert.Equal(t, of("machine.l_half"), of("machine.l_end"))
				if force := r.Line(fmt.Sprintf("shaft%d.F_coupling", last-1)); force != nil {
					assert.Equal(t, force.Num, of("machine.F_end"))
				}
			}
			tables := r.Where(func(l *sheet.Line) bool { return l.Role == sheet.RoleTable })
			assert.True(t, slices.ContainsFunc(tables[len(tables)-1].Table().Rows, func(row []lang.Phrase) bool {
				return lang.String(row[0], lang.EN) == "Bearing "+r.Line("machine.bearing").Text
			}))
		})
	}
}

func TestTheMachinesShaftIsSwitchedOnInTheForm(t *testing.T) {
	fields := func(in sheet.Inputs) []string { return sheet.FieldIDs(Method.Groups(in)) }
	off := driving(3, 60, nil, "coupling", "cylindrical-2", "coupling")
	assert.Contains(t, fields(off), "machine.member")
	assert.NotContains(t, fields(off), "machine.width")
	assert.Nil(t, run(t, off).Line("machine.T"))

	on := sheettest.With(off, "machine.member", sheet.Text("drum"))
	assert.Subset(t, fields(on), []string{"machine.D", "machine.width"})
	assert.NotContains(t, fields(beltConveyor), "machine.D")
	fault := sheettest.Refused(t, Method, on)
	assert.Equal(t, []string{"machine.D"}, fault.IDs)
	assert.True(t, fault.Missing)

	maps.Copy(on, sheettest.Numbers(numbers{"machine.D": 300, "machine.l_hub": 120}))
	after := maps.Clone(on)
	delete(after, "machine.member")
	carried, _ := Method.Carry(on, after)
	assert.Equal(t, off, carried)
}

func TestAMachinesShaftThatCannotBe(t *testing.T) {
	assert.Equal(t, []string{"machine.member"}, sheettest.Refused(t, Method, conveying("drum", beltLoad, "v-belt", "cylindrical-2")).IDs)
	chained := conveying("drum", numbers{"F": 4000, "V": 0.6, "z_sprocket": 9, "t_sprocket": 100}, "coupling", "worm-1", "coupling")
	assert.Equal(t, []string{"machine.member"}, sheettest.Refused(t, Method, chained).IDs)
	clash := sheettest.With(sheettest.With(beltConveyor, "machine.d_end", sheet.Number(65)), "stage4.d_second", sheet.Number(63))
	assert.Equal(t, []string{"stage4.d_second", "machine.d_end"}, sheettest.Refused(t, Method, clash).IDs)
}

func TestAnOpenBevelPushesTheMachinesShaft(t *testing.T) {
	r := run(t, conveying("drum", beltLoad, "coupling", "cylindrical-2", "bevel-open"))
	require.NotNil(t, r.Line("machine.F_a"))
	of := func(id string) float64 { return sheettest.Of(t, r, "machine."+id) }
	assert.Equal(t, "stage4.", r.Line("machine.F_a").Origin().Sheet.Prefix)
	assert.InEpsilon(t, (of("F_end")*of("l_over")+of("F_a")*of("d_wheel")/2)/1000, of("M_A"), 1e-9)
	assert.Greater(t, of("R_E"), of("K_safety")*of("R_A"))
	assert.Equal(t, of("F_a"), of("section1.F_a"))
	sheettest.Legible(t, r)
}

func TestTheMachinesShaftFailsNoOrdinaryDrive(t *testing.T) {
	var sound, broken int
	for i := range catalogs.Reducers.Rows() {
		for _, in := range ordinary(&catalogs.Reducers.Rows()[i], 6) {
			// A drum at which the belt runs at 1.2 m/s, within the usual sizes.
			size := min(max(23000/in["n_out"].Num, 250), 630)
			if !sheettest.Run(t, Method, in).OK() || 2*9550*in["P_out"].Num/in["n_out"].Num/size > 10 {
				continue
			}
			in["machine.member"], in["machine.D"] = sheet.Text("drum"), sheet.Number(size)
			if failed := sheettest.Failed(sheettest.Run(t, Method, in)); failed != nil {
				t.Log(in, failed)
				broken++
			}
			sound++
		}
	}
	assert.Greater(t, sound, 30)
	assert.LessOrEqual(t, 50*broken, sound)
}

func TestTheSchemeShowsTheMemberThatIsDesigned(t *testing.T) {
	shapes := func(in sheet.Inputs) int {
		return len(build(t, in).Where(func(l *sheet.Line) bool {
			return l.Role == sheet.RoleFigure && l.Note.In(lang.EN) == "Kinematic scheme of the drive"
		})[0].Draw().Shapes)
	}
	unasked := maps.Clone(beltConveyor)
	delete(unasked, "machine.member")
	drum := shapes(beltConveyor)
	assert.Equal(t, shapes(unasked), drum)
	assert.NotEqual(t, drum, shapes(sheettest.With(beltConveyor, "machine.member", sheet.Text("sprockets"))))
}

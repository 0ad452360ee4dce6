package wheels_test

import (
	"maps"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/internal/drafting/drafttest"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/shafts"
	"pryvid/calc/internal/drafting/specification"
	"pryvid/calc/internal/drafting/teeth"
	"pryvid/calc/internal/drafting/wheels"
	"pryvid/calc/internal/drive"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func members(d *layout.Drive) (all []layout.Member) {
	for _, sh := range d.Shafts {
		all = append(all, sh.Members...)
	}
	return all
}

func draw(t *testing.T, p *part.Part, l lang.Lang) *paper.Sheet {
	t.Helper()
	specification.New(specification.Designation{}, p.Name, p.Within)
	stamp := drafttest.Stamp
	stamp.Lang = l
	s := p.Draw(part.Order{Stamp: stamp, Title: paper.Title{Purpose: paper.Part, Name: p.Name}, Mate: func(int) string { return "ДМ.01.00.003" }})
	require.NotNil(t, s, p.Name.In(lang.EN))
	return s
}

func TestEveryWheelHasASoundSheet(t *testing.T) {
	drafttest.Each(t, 2, func(t *testing.T, d *layout.Drive) {
		var shown []*sheet.Line
		for i, p := range wheels.Build(d) {
			s := draw(t, p, [...]lang.Lang{lang.UK, lang.EN}[(i+len(d.Shafts))%2])
			drafttest.Sound(t, s)
			for _, dimension := range s.Dimensions {
				shown = append(shown, dimension.Size.Of)
			}
			assert.True(t, slices.Contains(shown, p.Fits[0].Of), "the bore")
		}
		for _, m := range members(d) {
			assert.Equal(t, m.HubDiameter > 0, slices.Contains(shown, m.Of.Tip), m.Of.Tip.ID())
		}
	})
}

func TestWheelsClearTheShaftsAndEachOther(t *testing.T) {
	drafttest.Each(t, 2, func(t *testing.T, d *layout.Drive) {
		parts := wheels.Build(d)
		for _, p := range parts {
			drafttest.Apart(t, p.Within)
		}
		drafttest.Apart(t, append(parts, shafts.Build(d)...))
	})
}

func TestMatesAgree(t *testing.T) {
	drafttest.Each(t, 1, func(t *testing.T, d *layout.Drive) {
		all := members(d)
		for _, wheel := range all {
			if wheel.HubDiameter == 0 {
				continue
			}
			driver := all[slices.IndexFunc(all, func(m layout.Member) bool { return m.Mesh == wheel.Mesh && m.HubDiameter == 0 })]
			assert.False(t, teeth.Hardness(driver).Empty())
			switch wheel.Kind {
			case layout.WormWheel:
				assert.InDelta(t, 1, wheel.Hand*driver.Hand, 0)
				assert.InDelta(t, wheel.Pair.Centres.Num, (wheel.Pitch+driver.Of.Operating.Num)/2, 1e-6)
			case layout.BevelWheel:
				tip, root := teeth.ConeAngles(wheel)
				driversTip, driversRoot := teeth.ConeAngles(driver)
				assert.InDelta(t, 90, tip+driversRoot, 1e-6)
				assert.InDelta(t, 90, root+driversTip, 1e-6)
			default:
				assert.InDelta(t, -math.Min(1, wheel.Pair.Axial.Num), wheel.Hand*driver.Hand, 0)
			}
		}
	})
}

func TestABlockIsOfOneSteel(t *testing.T) {
	drafttest.Each(t, 1, func(t *testing.T, d *layout.Drive) {
		sliding := slices.DeleteFunc(members(d), func(m layout.Member) bool { return m.Travel == 0 })
		for _, m := range sliding {
			assert.Equal(t, sliding[0].Of.Material.Text, m.Of.Material.Text)
		}
	})
}

func TestUnusualWheelsAreDrawn(t *testing.T) {
	number, text := sheet.Number, sheet.Text
	for name, c := range map[string]struct {
		reducer      string
		power, speed float64
		pins         sheet.Inputs
		kind         part.Kind
	}{
		"herringbone":  {"cylindrical-1", 30, 300, sheet.Inputs{"stage2.teeth": text("herringbone")}, part.Wheel},
		"tiny":         {"cylindrical-1", 0.3, 700, nil, part.Wheel},
		"huge":         {"cylindrical-2", 40, 30, nil, part.Wheel},
		"thick hub":    {"cylindrical-1", 4, 400, sheet.Inputs{"shaft2.d_hub": number(250)}, part.Wheel},
		"short hub":    {"cylindrical-1", 4, 300, sheet.Inputs{"shaft2.l_hub": number(30)}, part.Wheel},
		"thick rim":    {"cylindrical-1", 4, 300, sheet.Inputs{"shaft2.t_rim": number(200)}, part.Wheel},
		"thick disc":   {"cylindrical-1", 4, 300, sheet.Inputs{"shaft2.t_disc": number(300)}, part.Wheel},
		"steep bevel":  {"bevel-1", 4, 950, sheet.Inputs{"n_sync": number(1500)}, part.Wheel},
		"bevel rim":    {"bevel-1", 4, 400, sheet.Inputs{"shaft2.t_rim": number(150)}, part.Wheel},
		"bevel disc":   {"bevel-1", 4, 400, sheet.Inputs{"shaft2.t_disc": number(150)}, part.Wheel},
		"iron":         {"worm-1", 0.3, 20, sheet.Inputs{"stage2.wheel_material": text("СЧ18/sand")}, part.Wheel},
		"no centre":    {"worm-1", 2, 60, sheet.Inputs{"shaft2.t_rim": number(100)}, part.Wheel},
		"small bronze": {"worm-1", 0.2, 100, nil, part.WormWheel},
	} {
		t.Run(name, func(t *testing.T) {
			inputs := sheet.Inputs{"P_out": number(c.power), "n_out": number(c.speed), "layout": sheet.Words("coupling", c.reducer, "coupling")}
			maps.Copy(inputs, c.pins)
			result, faults := drive.Method.Run(inputs)
			require.Empty(t, faults)
			for _, p := range wheels.Build(result.Model().(*layout.Drive)) {
				assert.Equal(t, c.kind, p.Kind)
				assert.Positive(t, p.Mass())
				drafttest.Sound(t, draw(t, p, lang.UK))
			}
		})
	}
}

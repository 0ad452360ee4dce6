package drive

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
)

// pullOn is the line of a stage that the shafts' sheets read.
func pullOn(r *sheet.Result, prefix string) (pull float64) {
	for line := range r.Lines() {
		for _, arg := range append(slices.Clip(line.Args), line.From) {
			if arg != nil && arg.Origin().Sheet != nil && arg.Origin().Sheet.Prefix == prefix && strings.HasPrefix(line.Sheet.Prefix, "shaft") && arg.Q.Unit == shaftPull.Unit {
				pull = max(pull, arg.Origin().Num)
			}
		}
	}
	return pull
}

// The figures are those of the first release, which did not size these belts.
func TestAStoredDriveKeepsItsReducerBehindASizedBelt(t *testing.T) {
	twoStage := numbers{"stage2.a_w": 112, "stage2.z1": 24, "stage3.a_w": 160, "stage3.z1": 27, "shaft1.d_end": 24, "shaft3.d_end": 60}
	behind := func(belt string, pins numbers) sheet.Inputs {
		return driving(3, 40, pins, belt, "cylindrical-2", "coupling")
	}
	for _, c := range []struct {
		in             sheet.Inputs
		pull           float64
		sizes          numbers
		motor, bearing string
	}{
		{behind("flat-belt", nil), 807.771, twoStage, "4A100L4", "306"},
		{behind("flat-belt", numbers{"stage1.k_shaft": 2.5}), 673.142, twoStage, "4A100L4", "306"},
		{behind("flat-belt", numbers{"stage1.F_shaft": 500}), 500, twoStage, "4A100L4", "306"},
		{behind("toothed-belt", numbers{"stage1.d1": 112, "stage1.slope": 30}), 510.171, twoStage, "4A100L4", "306"},
		// The overhang is the stored one: the longer one that clears the cap takes a heavier bearing.
		{driving(5.3, 95, numbers{"shaft1.l_overhang": 64.5}, "toothed-belt", "cylindrical-1", "coupling"), 913.638, numbers{"stage2.a_w": 160, "stage2.z1": 29, "shaft1.d_end": 30}, "4A112M4", "307"},
		{driving(5.5, 143, numbers{"stage1.k_shaft": 2.5}, "flat-belt", "cylindrical-1", "coupling"), 0, numbers{"stage2.z1": 29, "stage2.z2": 182}, "", ""},
	} {
		r := run(t, c.in)
		assert.Empty(t, sheettest.Failed(r))
		for id, size := range c.sizes {
			assert.Equal(t, size, sheettest.Of(t, r, id), id)
		}
		if c.pull > 0 {
			assert.InDelta(t, c.pull, pullOn(r, "stage1."), 0.001)
			assert.Equal(t, []string{c.motor, c.bearing}, []string{r.Line("motor").Text, r.Line("shaft1.bearingA.bearing").Text})
		}
	}
}

func TestTheShaftsTakeTheDesignedPullWhereItIsLargerOrTheRulesAreUsual(t *testing.T) {
	in := driving(3, 40, nil, "flat-belt", "cylindrical-2", "coupling")
	for _, in := range []sheet.Inputs{usual(in), sheettest.With(in, "stage1.b", sheet.Number(112))} {
		r := run(t, in)
		assert.Equal(t, sheettest.Of(t, r, "stage1.F_shaft"), pullOn(r, "stage1."))
	}
}

func TestAPinBelowTheDesignedPullIsWarnedOf(t *testing.T) {
	warns := func(pins numbers) bool {
		r := run(t, driving(3, 40, pins, "flat-belt", "cylindrical-2", "coupling"))
		return len(r.Where(func(l *sheet.Line) bool { return l.Role == sheet.RoleWarning && l.Sheet.Prefix == "stage1." })) > 0
	}
	assert.True(t, warns(numbers{"stage1.F_shaft": 100}))
	assert.True(t, warns(numbers{"stage1.k_shaft": 1}))
	assert.False(t, warns(numbers{"stage1.F_shaft": 2000}))
}

func TestEveryPinOfARoughBeltStaysAccepted(t *testing.T) {
	for _, belt := range []string{"flat-belt", "toothed-belt"} {
		for id, pins := range map[string][]float64{"d1": {5, 17, 333, 5000}, "k_shaft": {1, 50}, "F_shaft": {1, 1e5}, "slope": {90}} {
			for _, pin := range pins {
				run(t, driving(3, 40, numbers{"stage1." + id: pin}, belt, "cylindrical-2", "coupling"))
				run(t, driving(3, 100, numbers{"stage3." + id: pin}, "coupling", "gearbox-2", belt))
			}
		}
	}
}

func TestEachBeltIsInTheSpecification(t *testing.T) {
	for belt, name := range map[string]string{"flat-belt": "Flat rubberised belt", "poly-v-belt": "Poly-V belt of section", "toothed-belt": "Toothed belt,"} {
		b := build(t, usual(driving(3, 40, nil, belt, "cylindrical-2", "coupling")))
		assert.Empty(t, sheettest.Failed(b.Result))
		assert.Equal(t, 1.0, b.count(name), name)
	}
}

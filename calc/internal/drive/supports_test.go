package drive

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
)

func TestSupportsAgreeWithTheDrive(t *testing.T) {
	splined := 0
	withEveryReducer(t, func(t sheettest.T, in sheet.Inputs, _ int) {
		r := sheettest.Run(t, Method, in)
		for _, id := range []string{".R_0", ".sigma_peak", ".tau_peak"} {
			for _, line := range linesEnding(r, id) {
				assert.Same(t, r.Line("K_peak"), line.Sheet.Find("K_peak").Origin(), line.ID())
			}
		}
		for _, st := range kinematics.Stages(in) {
			if st.Kind == kinematics.Worm {
				assert.Equal(t, sheettest.Of(t, r, kinematics.ShaftPrefix(st.Number-1)+"span"), r.Line(st.Prefix()+"deflection").Sheet.Find("span").Num)
			}
		}
		for _, root := range linesEnding(r, ".spline.d_inner") {
			shaft := strings.TrimSuffix(root.Sheet.Prefix, "spline.")
			assert.GreaterOrEqual(t, root.Num, sheettest.Of(t, r, shaft+"d_bearing"))
			assert.GreaterOrEqual(t, sheettest.Of(t, r, shaft+"spline.D"), sheettest.Of(t, r, shaft+"d_shoulder"))
			assert.Same(t, root, r.Line(shaft+"section1.M").Sheet.Find("d"))
			splined++
		}
	})
	assert.Positive(t, splined)
}

func TestAnOverloadThatWouldYieldAShaftThickensIt(t *testing.T) {
	in := sheettest.With(driving(4, 15, nil, "coupling", "cylindrical-2", "coupling"), "K_peak", sheet.Number(2.2))
	usual := sheettest.Run(t, Method, in)
	strict := sheettest.Run(t, Method, sheettest.With(in, "shaft3.s_static_allowed", sheet.Number(10)))
	require.Empty(t, sheettest.Failed(strict))
	assert.Greater(t, sheettest.Of(t, strict, "shaft3.d_end"), sheettest.Of(t, usual, "shaft3.d_end"))
}

func TestAWormOnFarBearingsGrows(t *testing.T) {
	in := driving(3, 40, nil, "coupling", "worm-1", "coupling")
	near, far := sheettest.Run(t, Method, in), sheettest.Run(t, Method, sheettest.With(in, "shaft1.span", sheet.Number(800)))
	assert.True(t, far.Verdict("stage2.stiffness").On())
	assert.Greater(t, sheettest.Of(t, far, "stage2.d_f1"), sheettest.Of(t, near, "stage2.d_f1"))
}

func TestAReversingDriveTwistsEveryShaftBothWays(t *testing.T) {
	in := sheettest.With(driving(4, 80, nil, "coupling", "cylindrical-2", "coupling"), "machine.member", sheet.Text("drum"))
	in["machine.D"] = sheet.Number(400)
	for answer, share := range map[string]float64{"no": 0.5, "yes": 1} {
		b := build(t, sheettest.With(in, "reversing", sheet.Text(answer)))
		amplitudes := b.Where(func(l *sheet.Line) bool { return l.HasValue() && l.Q.ID == "tau_a" })
		assert.Greater(t, len(amplitudes), 6)
		for _, line := range amplitudes {
			section := line.Sheet.Prefix
			assert.InEpsilon(t, share*1000*b.of(section+"T")/b.of(section+"W_p"), line.Num, 1e-9, section)
		}
	}
}

package drive

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/internal/book"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
)

func TestASlenderWormIsThickenedBeforeItsStageGrows(t *testing.T) {
	in := driving(3, 40, nil, "coupling", "worm-1", "coupling")
	near := sheettest.Run(t, Method, in)
	for span := 400.0; span <= 1200; span += 25 {
		far := sheettest.Run(t, Method, sheettest.With(in, "shaft1.span", sheet.Number(span)))
		if sheettest.Of(t, far, "stage2.d_f1") != sheettest.Of(t, near, "stage2.d_f1") {
			assert.True(t, far.Verdict("stage2.stiffness").On())
			assert.Greater(t, sheettest.Of(t, far, "stage2.q"), sheettest.Of(t, near, "stage2.q"))
			assert.InDelta(t, sheettest.Of(t, near, "stage2.a_w"), sheettest.Of(t, far, "stage2.a_w"), 0)
			return
		}
	}
	require.Fail(t, "no span bends the worm")
}

func TestAWormKeepsTheShaftTablesTorqueByEachBook(t *testing.T) {
	for _, b := range book.All[1:] {
		in := sheettest.With(driving(3, 40, nil, "coupling", "worm-1", "coupling"), book.Given.ID, b.Value())
		r := run(t, sheettest.With(in, "load_steps", sheet.List(sheet.Numbers(1, 0.3), sheet.Numbers(0.6, 0.7))))
		require.NotNil(t, r.Line("stage2.T2").From)
		assert.InEpsilon(t, r.Line("stage2.T2").From.Num, sheettest.Of(t, r, "stage2.F_t2")*sheettest.Of(t, r, "stage2.d2")/2000, 1e-9)
		if b == book.Chernavsky {
			assert.InDelta(t, 0.3+0.6*0.7, sheettest.Of(t, r, "stage2.chi"), 1e-9)
			assert.InDelta(t, 0.3+0.1296*0.7, sheettest.Of(t, r, "stage2.mu_H4"), 1e-9)
		}
	}
}

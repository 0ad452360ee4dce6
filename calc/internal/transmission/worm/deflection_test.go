package worm

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
)

func TestTheWormBendsAsABeam(t *testing.T) {
	r := sheettest.Run(t, Method, guide(numbers{"a_w": 160, "m": 6.3, "q": 10, "span": 300}))
	// The root is 47.88 mm and the tip 75.6 mm.
	assert.InEpsilon(t, 351330, sheettest.Of(t, r, "J"), 1e-3)
	force := math.Hypot(sheettest.Of(t, r, "F_t1"), sheettest.Of(t, r, "F_r"))
	assert.InEpsilon(t, force*27e6/(48*210000*351330), sheettest.Of(t, r, "deflection"), 1e-3)
}

func TestALongSpanTakesAStifferWormOrFails(t *testing.T) {
	usual, long := sheettest.Run(t, Method, guide(nil)), sheettest.Run(t, Method, guide(numbers{"span": 600}))
	assert.Equal(t, sheettest.Of(t, usual, "d_aM2"), sheettest.Of(t, usual, "span"))
	assert.Empty(t, sheettest.Failed(long))
	assert.Greater(t, sheettest.Of(t, long, "d_f1"), sheettest.Of(t, usual, "d_f1"))
	assert.Equal(t, []string{"stiffness"}, sheettest.Failed(sheettest.Run(t, Method, guide(numbers{"span": 600, "a_w": 160, "q": 10}))))
}

func TestAReversingWheelAllowsLessBending(t *testing.T) {
	r := sheettest.Run(t, Method, sheettest.With(guide(nil), "reversing", sheet.Flag(true)))
	assert.InEpsilon(t, 0.16*230, sheettest.Of(t, r, "sigma_FP"), 1e-9)
	r = inDrive(t, 3, 150, 20, stage.Duty{Reversing: true}, nil)
	assert.InEpsilon(t, 0.16*sheettest.Of(t, r, "sigma_b"), sheettest.Of(t, r, "sigma_FP"), 1e-9)
}

func TestTheDrivesOverloadIsTakenUnlessPinned(t *testing.T) {
	duty := stage.Duty{ShortOverload: &sheet.Line{Role: sheet.RoleStep, Q: peak, Value: sheet.Number(2.6)}}
	assert.Equal(t, 2.6, sheettest.Of(t, inDrive(t, 3, 150, 20, duty, nil), "K_peak"))
	assert.Equal(t, 1.5, sheettest.Of(t, inDrive(t, 3, 150, 20, duty, numbers{"K_peak": 1.5}), "K_peak"))
}

func TestBronzesAreReadAsBooksSpellThem(t *testing.T) {
	for typed, want := range map[string]string{
		"БрАЖ9-4": "БрА9Ж3Л/sand", "Бр. АЖ 9-4Л/chill": "БрА9Ж3Л/chill", "БрАЗ9–4/centrifugal": "БрА9Ж3Л/centrifugal",
		"бр оф 10-1": "БрО10Ф1/sand", "БрО10Ф1": "БрО10Ф1/sand", "БрОНФ": "БрО10Н1Ф1/centrifugal", "БрАЖН10-4-4": "БрА10Ж4Н4/chill",
	} {
		got, fault := rimChoice.Read(sheet.Text(typed))
		require.Nil(t, fault, typed)
		assert.Equal(t, want, got.Text, typed)
	}
}

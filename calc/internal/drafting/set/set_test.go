package set_test

import (
	"math"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/internal/drafting/drafttest"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/outer"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/set"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/calc/internal/drive"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

var codes = set.Codes{Assembly: "СК", General: "ВЗ"}

type drawn struct {
	set.Set
	*layout.Drive
	shares []float64
}

// sets have every open drive between them. The packages that draw a reducer's sheets try every reducer.
var sets = sync.OnceValue(func() map[string]*drawn {
	all := map[string]*drawn{}
	for name, duty := range map[string]struct{ power, speed, low float64 }{
		"v-belt cylindrical-1 coupling": {3.13, 56.4, 0}, "coupling cylindrical-2 chain": {4.2, 32, 0}, "flat-belt worm-1 gear-open": {1.5, 8, 0},
		"poly-v-belt bevel-cylindrical-2 coupling": {4, 45, 0}, "toothed-belt bevel-1 bevel-open": {3, 60, 0}, "coupling gearbox-2 chain": {3, 130, 100},
	} {
		inputs := sheet.Inputs{"P_out": sheet.Number(duty.power), "n_out": sheet.Number(duty.speed), "layout": sheet.Words(strings.Fields(name)...), "prefer": sheet.Text("usual")}
		if duty.low > 0 {
			inputs["n_low"] = sheet.Number(duty.low)
		}
		result, _ := drive.Method.Run(inputs)
		d := &drawn{Drive: result.Model().(*layout.Drive)}
		d.Set, all[name] = set.Make(d.Drive, drafttest.Stamp, codes, func(done float64) { d.shares = append(d.shares, done) }), d
	}
	return all
})

// wording is all the texts of the sheets of a purpose.
func (d *drawn) wording(purpose paper.Purpose) (words []string) {
	for _, s := range d.Sheets {
		for _, text := range s.Texts {
			if s.Purpose == purpose {
				words = append(words, text.Words)
			}
		}
	}
	return words
}

func TestEverySheetIsSoundAndIsInItsSpecification(t *testing.T) {
	for name, d := range sets() {
		t.Run(name, func(t *testing.T) {
			assert.IsIncreasing(t, d.shares)
			assert.InDelta(t, 1, d.shares[len(d.shares)-1], 1e-9)
			listed := d.wording(paper.Specification)
			for _, s := range d.Sheets {
				drafttest.Sound(t, s)
				assert.True(t, slices.Contains(listed, s.Designation), s.Designation)
			}
		})
	}
}

func TestOnlyAGearboxLacksAnythingAndItsSheetSaysSo(t *testing.T) {
	for name, d := range sets() {
		gearbox := strings.Contains(name, "gearbox")
		assert.Equal(t, gearbox, len(d.Notices) > 0, name)
		assert.Equal(t, gearbox, strings.Contains(strings.Join(d.wording(paper.Assembly), " "), "Механізм перемикання"), name)
		pulleys := slices.DeleteFunc(slices.Clone(d.Sheets), func(s *paper.Sheet) bool { return !strings.HasSuffix(s.Name.In(lang.EN), " pulley") })
		assert.Len(t, pulleys, 2*strings.Count(name, "belt"), name)
	}
}

func TestCoupledShaftsHaveOneSpeedOnBothDrawings(t *testing.T) {
	speed := regexp.MustCompile(`Частота обертання \S+ вала ([\d,]+)`)
	d := sets()["v-belt cylindrical-1 coupling"]
	slow, output := speed.FindStringSubmatch(strings.Join(d.wording(paper.Assembly), " ")), speed.FindStringSubmatch(strings.Join(d.wording(paper.General), " "))
	require.Len(t, slow, 2)
	require.Len(t, output, 2)
	assert.Equal(t, output[1], slow[1])
}

func TestASectionIsLargeEnoughForItsFits(t *testing.T) {
	for name, least := range map[string]float64{"coupling cylindrical-2 chain": 1, "poly-v-belt bevel-cylindrical-2 coupling": 0.5} {
		fits := 0
		for _, s := range sets()[name].Sheets {
			for _, d := range s.Dimensions {
				if s.Purpose == paper.Assembly && d.Size.Field != nil {
					fits++
					assert.GreaterOrEqual(t, d.Scale, least, name)
				}
			}
		}
		assert.Greater(t, fits, 15, name)
	}
}

func TestAnOrdinaryWheelShaftOrPulleyTakesA3(t *testing.T) {
	for _, s := range sets()["v-belt cylindrical-1 coupling"].Sheets {
		// A pinion shaft's table leaves an A3 sheet too little length.
		if s.Purpose == paper.Part && s.Name.In(lang.UK) != "Вал-шестерня" {
			assert.Equal(t, paper.A3, s.Format, s.Name.In(lang.EN))
		}
	}
}

func TestASprocketsToothFitsBetweenItsChainsPlates(t *testing.T) {
	d := sets()["coupling cylindrical-2 chain"]
	// GOST 591 gives one strand 0.93 of the inner width, less 0.15 mm.
	want, found := 0.93*d.Outside.After[0].Open.Drawn().Listed.Num("width")-0.15, 0
	for _, s := range d.Sheets {
		for _, size := range s.Dimensions {
			if strings.HasSuffix(s.Name.In(lang.EN), "sprocket") && size.Size.Field == lang.Plain("h14") {
				found++
				assert.InDelta(t, want, size.Value, 0.1)
			}
		}
	}
	assert.Equal(t, 2, found)
}

func TestAKeywayKeepsClearOfItsSeatsEnds(t *testing.T) {
	for name, d := range sets() {
		for _, sh := range d.Shafts {
			for _, k := range sh.Keys {
				seat := sh.Steps[slices.IndexFunc(sh.Steps, func(s layout.Step) bool { return s.From < k.At && k.At < s.To })]
				// A hub is 5 mm longer than its key, and 2 mm longer than its seat.
				assert.GreaterOrEqual(t, seat.To-seat.From-k.Length, 3-1e-6, "%s: shaft %d", name, sh.Number)
			}
		}
	}
}

func TestALargeSprocketIsLightenedAndASmallHubIsThickened(t *testing.T) {
	_, outside := set.Parts(sets()["coupling cylindrical-2 chain"].Drive, "")
	for _, p := range outside {
		if p.Kind == part.Sprocket {
			assert.Equal(t, p.Name.In(lang.EN) == "Driven sprocket", p.Blank.Holes > 0, p.Name.In(lang.EN))
		}
	}
	seat := outer.Seat{Axis: solid.X, KeySide: solid.Y, Diameter: 19, Length: 28}
	// The keyway of a 6 mm key is 2.8 mm deep in the hub (GOST 23360).
	assert.GreaterOrEqual(t, outer.Build(sets()["v-belt cylindrical-1 coupling"].Outside.Before[0].Open, true, seat).Blank.Hub, 19+2*(2.8+5))
}

func TestBevelPitchConesRunToOneApex(t *testing.T) {
	d := sets()["toothed-belt bevel-1 bevel-open"]
	pinion := d.Shafts[0].Members[0]
	var cones plane.Path
	for _, s := range d.Sheets[:d.Sheets[0].Pages] {
		for _, stroke := range s.Strokes {
			for _, e := range stroke.Path {
				if run := e.B.Sub(e.A); stroke.Pen == paper.Chain && e.Straight() && e.Len() > 2*pinion.Width*float64(s.Scale) &&
					math.Abs(math.Atan(math.Abs(run.Y/run.X))/plane.Radians-pinion.Cone) < 0.01 {
					cones = append(cones, e)
				}
			}
		}
	}
	require.GreaterOrEqual(t, len(cones), 2)
	assert.True(t, slices.ContainsFunc(cones[1:], func(e plane.Edge) bool { return len(cones[0].Meets(nil, e)) > 0 }))
}

func BenchmarkTwoStageSet(b *testing.B) {
	result, faults := drive.Method.Run(sheet.Inputs{
		"P_out": sheet.Number(5), "n_out": sheet.Number(38), "layout": sheet.Words("v-belt", "cylindrical-2", "coupling"), "prefer": sheet.Text("usual"),
	})
	require.Empty(b, faults)
	for b.Loop() {
		set.Make(result.Model().(*layout.Drive), drafttest.Stamp, codes, func(float64) {})
	}
}

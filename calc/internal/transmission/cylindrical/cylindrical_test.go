package cylindrical

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

type numbers = map[string]float64

// elevator is the guide's example with pins.
func elevator(teeth string, pins numbers) sheet.Inputs {
	in := sheettest.Numbers(numbers{"T2": 278, "omega2": 25, "u": 4, "L_h": 2000})
	for id, v := range pins {
		in[id] = sheet.Number(v)
	}
	return sheettest.With(in, "teeth", sheet.Text(teeth))
}

// fed is a drive of two pairs, "a." and "b.", each with a torque, speed and ratio.
func fed(m Mounting, loads [2][3]float64, adjust func(*stage.Duty)) *sheet.Method {
	return &sheet.Method{
		Terms: new(sheet.Terms), Form: sheet.Form(),
		Parts: func(sheet.Inputs) []sheet.Scope {
			return []sheet.Scope{{Prefix: "a.", Terms: Terms}, {Prefix: "b.", Terms: Terms}}
		},
		Work: func(s *sheet.Sheet) {
			line := func(v float64) *sheet.Line { return &sheet.Line{Role: sheet.RoleStep, Value: sheet.Number(v)} }
			var pairs []Pair
			for i, prefix := range []string{"a.", "b."} {
				duty := stage.Duty{Out: stage.Shaft{Torque: line(loads[i][0]), Omega: line(loads[i][1])}, Ratio: line(loads[i][2]), Life: line(5000)}
				if adjust != nil {
					adjust(&duty)
				}
				pairs = append(pairs, Pair{s.Part(prefix, lang.Text{}), duty, m})
				s.Attach(pairs[i].Sheet)
			}
			Design(pairs...)
		},
	}
}

var gearbox = [2][3]float64{{278, 25, 4}, {382, 18.5, 5.5}}

func TestTheGuidesPairComesOutWithItsDynamicFactor(t *testing.T) {
	r := sheettest.Run(t, Method, elevator(helical, numbers{"K_Hv": 1.05}))
	for id, want := range (numbers{"a_w": 100, "b2": 40, "b1": 45, "m": 2}) {
		assert.Equal(t, want, sheettest.Of(t, r, id), id)
	}
	assert.Less(t, 100.0, sheettest.Of(t, r, "a_w_req"), "the allowance is used")
}

func TestPinsThatCannotWorkTogetherAreNamed(t *testing.T) {
	for _, c := range []struct {
		teeth string
		pins  numbers
		want  string
	}{
		{helical, numbers{"a_w": 100, "m": 2, "z_sum": 111}, "at least 111"},
		{helical, numbers{"z_sum": 98, "z1": 98}, "No teeth are left"},
		{helical, numbers{"a_w": 100, "z1": 300}, "Too few teeth"},
		{helical, numbers{"b1": 30, "b2": 40}, "narrower"},
		{spur, numbers{"a_w": 100, "m": 3}, "do not fill"},
		{spur, numbers{"a_w": 100, "m": 2, "z_sum": 98}, "do not fill"},
	} {
		fault := sheettest.Refused(t, Method, elevator(c.teeth, c.pins))
		assert.Contains(t, fault.Message().In(lang.EN), c.want)
		for id := range c.pins {
			assert.Contains(t, fault.IDs, id)
		}
	}
}

func TestPinnedSpurTeethSetAFreeCentreDistance(t *testing.T) {
	r := sheettest.Run(t, Method, elevator(spur, numbers{"m": 2.5, "z_sum": 105}))
	assert.Equal(t, 131.25, sheettest.Of(t, r, "a_w"))
	assert.Empty(t, sheettest.Failed(r))
}

func TestSteelsAnswerTheCheckThatAsks(t *testing.T) {
	for want, pins := range map[string]numbers{"contact strength": {"a_w": 90}, "size of the blanks": {"T2": 3000, "u": 1, "L_h": 20000}} {
		r := sheettest.Run(t, Method, elevator(helical, pins))
		assert.Empty(t, sheettest.Failed(r))
		assert.Contains(t, r.Line("steel2").Note.In(lang.EN), want)
	}
	r := sheettest.Run(t, Method, sheettest.With(elevator(helical, nil), "steel1", sheet.Text("40Х/improved-269")))
	assert.Greater(t, sheettest.Of(t, r, "HB1"), sheettest.Of(t, r, "HB2"))
	assert.Contains(t, sheettest.Failed(sheettest.Run(t, Method, elevator(helical, numbers{"a_w": 50}))), "contact")
}

func TestAGearboxSharesWhatItsWeakerPairNeeds(t *testing.T) {
	m := fed(Sliding, gearbox, nil)
	r := sheettest.Run(t, m, nil)
	assert.Empty(t, sheettest.Failed(r))
	assert.Same(t, r.Line("b.a_w"), r.Line("a.a_w").From)
	assert.Equal(t, spur, r.Line("b.teeth").Text)

	r = sheettest.Run(t, m, sheet.Inputs{"a.teeth": sheet.Text(helical), "a.steel2": sheet.Text("45/improved-235"), "b.a_w": sheet.Number(224)})
	assert.Equal(t, helical, r.Line("b.teeth").Text)
	assert.Equal(t, "45/improved-235", r.Line("b.steel2").Text)
	assert.Equal(t, 224.0, sheettest.Of(t, r, "a.a_w"))
	assert.Len(t, r.Where(func(l *sheet.Line) bool { return l.Role == sheet.RoleWarning }), 2, "inclined teeth that slide")

	fault := sheettest.Refused(t, m, sheettest.Numbers(numbers{"a.a_w": 160, "b.a_w": 180}))
	assert.Equal(t, []string{"a.a_w", "b.a_w"}, fault.IDs)
}

func TestACoaxialReducersFastPairIsNarrowed(t *testing.T) {
	r := sheettest.Run(t, fed(Asymmetric, [2][3]float64{{200, 30, 5}, {800, 7.5, 4}}, nil), nil)
	assert.Empty(t, sheettest.Failed(r))
	assert.Less(t, sheettest.Of(t, r, "a.b2"), sheettest.Of(t, r, "b.b2"))
}

func TestTheDrivesWishesAreHonoured(t *testing.T) {
	r := sheettest.Run(t, fed(Symmetric, gearbox, func(d *stage.Duty) {
		d.Least, d.Aim, d.MuH = 190, 1.035*d.Ratio.Num, &sheet.Line{Value: sheet.Number(0.3)}
	}), nil)
	assert.Equal(t, 200.0, sheettest.Of(t, r, "b.a_w"))
	assert.Contains(t, r.Line("a.a_w").Note.In(lang.EN), "no room")
	assert.InEpsilon(t, 4.14, sheettest.Of(t, r, "a.u_actual"), 0.005)
	assert.Equal(t, 0.3, sheettest.Of(t, r, "a.mu_H"))
}

func TestAnyRowSteersTheSearch(t *testing.T) {
	for _, c := range []struct {
		edit sheettest.Edit
		size string
	}{
		{sheettest.Edit{Row: "sigma_H", From: "376", To: "480"}, "a_w"},
		{sheettest.Edit{Row: "contact", From: "1.05", To: "0.8"}, "a_w"},
		{sheettest.Edit{Row: "sigma_H02", From: "1.8", To: "1.2"}, "a_w"},
		{sheettest.Edit{Row: "Y_beta", From: "1 -", To: "2.5 -"}, "m"},
		{sheettest.Edit{Row: "m", From: "1.5", To: "2.5"}, "m"},
		{sheettest.Edit{Row: "helix", From: "8", To: "16"}, "z_sum"},
	} {
		t.Run(c.edit.Row, func(t *testing.T) { sheettest.Steers(t, Method, elevator(helical, nil), c.edit, c.size) })
	}
}

func BenchmarkDesign(b *testing.B) {
	in := elevator(helical, nil)
	b.ReportAllocs()
	for range b.N {
		if _, faults := Method.Run(in); faults != nil {
			b.Fatal(faults)
		}
	}
}

package layout_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/internal/drafting/drafttest"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drive"
	"pryvid/calc/internal/drive/arrangement"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// local gives a point's place along a shaft, and its distance from the axis.
func local(sh layout.Shaft, p arrangement.Vec) (along, radius float64) {
	way := p.Plus(sh.Origin.Times(-1))
	return way.Dot(sh.Axis), math.Hypot(way.Dot(sh.Across()), way.Z)
}

// surface gives points of a cylinder on a shaft.
func surface(sh layout.Shaft, from, to, diameter float64) (points []arrangement.Vec) {
	for share := 0.0; share <= 1; share += 0.25 {
		for angle := 0.0; angle < 360; angle += 15 {
			sin, cos := math.Sincos(angle * math.Pi / 180)
			points = append(points, sh.At(from+share*(to-from)).Plus(sh.Across().Times(cos*diameter/2)).Plus(arrangement.Up.Times(sin*diameter/2)))
		}
	}
	return points
}

// inside is how far a point lies within a box.
func inside(p, low, high arrangement.Vec) float64 {
	return min(p.X-low.X, p.Y-low.Y, p.Z-low.Z, high.X-p.X, high.Y-p.Y, high.Z-p.Z)
}

func turning(sh layout.Shaft) (points []arrangement.Vec) {
	for _, m := range sh.Members {
		if m.Cone == 0 {
			points = append(points, surface(sh, m.At-m.Width/2, m.At+m.Width/2, m.Tip)...)
		}
		if m.HubDiameter > 0 {
			points = append(points, surface(sh, m.HubFrom, m.HubTo, m.HubDiameter)...)
		}
	}
	return points
}

func TestNothingThatTurnsTouchesTheHousing(t *testing.T) {
	drafttest.Each(t, 12, func(t *testing.T, d *layout.Drive) {
		h := d.Housing
		for i, sh := range d.Shafts {
			points := turning(sh)
			for _, p := range points {
				require.GreaterOrEqual(t, inside(p, h.Low, h.High), d.Gap/2, "a wall at shaft %d", sh.Number)
			}
			for _, step := range sh.Steps {
				points = append(points, surface(sh, step.From, step.To, step.Diameter)...)
			}
			for _, s := range h.Seats {
				for _, p := range points {
					along, radius := local(d.Shafts[s.Shaft], p)
					inBoss := s.Side*(along-s.Start) > 0.01 && s.Side*(along-s.Mouth) < 0 && radius < s.InnerBoss/2+1
					require.False(t, s.Shaft != i && (inBoss || s.Partition && inside(p, s.Low, s.High) > 0), "shaft %d meets a seat of shaft %d", sh.Number, d.Shafts[s.Shaft].Number)
				}
			}
		}
	})
}

func TestEverySeatOpensIntoTheCavityAndHoldsItsBearings(t *testing.T) {
	drafttest.Each(t, 12, func(t *testing.T, d *layout.Drive) {
		h := d.Housing
		for _, s := range h.Seats {
			sh := d.Shafts[s.Shaft]
			for _, p := range surface(sh, s.Start, s.Start, s.Bore) {
				require.GreaterOrEqual(t, inside(p, h.Low, h.High), -1e-6, "a wall cuts a bore of shaft %d", sh.Number)
			}
			for _, b := range s.Bearings {
				for _, x := range [...]float64{b.At - b.Width/2 + 0.01, b.At + b.Width/2 - 0.01, b.At - s.Side*(b.Width/2+b.GreaseRing-0.01)} {
					assert.Equal(t, b.Bore, sh.DiameterAt(x), "the journal of shaft %d", sh.Number)
				}
			}
			if s.Partition {
				continue
			}
			assert.GreaterOrEqual(t, s.Side*(s.Under()-s.Outer), 15.0, "a cap's spigot")
			if s.OnSplit && !s.Neck && s.Start == s.Wall && s.Side*(s.Inner-s.Wall) <= s.Recess+1e-6 {
				assert.GreaterOrEqual(t, s.Side*(s.Mouth-s.Wall)+1e-6, d.Boss)
			}
			// The journal runs on past the screws' heads where the shaft comes out, and else stops short of the cap.
			want := 0.0
			if s.Cap.Through {
				want = s.Bearings[0].Bore
				assert.Equal(t, want, sh.DiameterAt(s.Face()+s.Side*(0.9*s.Cap.Screw+4.9)), "the end of shaft %d", sh.Number)
			}
			assert.Equal(t, want, sh.DiameterAt(s.Under()))
		}
	})
}

func TestTieBoltsStandInTheFlangeAndMissEveryHole(t *testing.T) {
	drafttest.Each(t, 12, func(t *testing.T, d *layout.Drive) {
		h, row := d.Housing, catalogs.BoltSeat(d.Housing.Sizes.TieBolt.Num)
		require.Len(t, h.Ties, int(h.Sizes.TieBolts.Num))
		require.GreaterOrEqual(t, len(h.Ties), 4)
		for i, tie := range h.Ties {
			p := arrangement.Vec{X: tie.At.X, Y: tie.At.Y, Z: h.Split}
			assert.LessOrEqual(t, inside(p, h.Low, h.High), -d.Wall-row.Num("c_mm")+1e-6)
			for _, other := range h.Ties[:i] {
				assert.GreaterOrEqual(t, other.At.Sub(tie.At).Len(), row.Num("spot_face_mm"))
			}
			for _, s := range h.Seats {
				sh := d.Shafts[s.Shaft]
				along, radius := local(sh, p)
				if !s.OnSplit || s.Partition || s.Side*(along-s.Start) < 0 {
					continue
				}
				assert.GreaterOrEqual(t, radius-(s.Bore+row.Num("hole_mm"))/2, 2.0)
				for _, screw := range s.ScrewOffsets(&sh) {
					apart := math.Abs(p.Plus(sh.Origin.Times(-1)).Plus(screw.Times(-1)).Dot(sh.Across()))
					short := max(s.Side*(s.Mouth-along)-2.5*s.Cap.Screw, 0)
					assert.GreaterOrEqual(t, math.Hypot(max(apart-s.Cap.Screw/2, 0), short)-row.Num("hole_mm")/2, 2-1e-6)
				}
			}
		}
	})
}

func TestCapsKeepApart(t *testing.T) {
	drafttest.Each(t, 12, func(t *testing.T, d *layout.Drive) {
		for _, a := range d.Housing.Seats {
			for _, b := range d.Housing.Seats {
				p, q := d.Shafts[a.Shaft], d.Shafts[b.Shaft]
				way := q.Origin.Plus(p.Origin.Times(-1))
				if a.Partition || b.Partition || a.Side != b.Side || p.Axis != q.Axis || way.Dot(p.Across()) <= 0 {
					continue
				}
				reach := func(c layout.Cap, side int) float64 {
					if c.Flats[side] > 0 {
						assert.Greater(t, c.Flats[side], c.Circle/2*math.Cos(c.Angle*math.Pi/180)+0.55*c.Screw, "a flat cuts a screw's hole")
						return c.Flats[side]
					}
					return c.Flange / 2
				}
				assert.GreaterOrEqual(t, math.Hypot(way.Dot(p.Across()), way.Z)-reach(a.Cap, 1)-reach(b.Cap, 0), 2-1e-6)
			}
		}
	})
}

func conveyor(t *testing.T, pins map[string]float64) (*sheet.Result, layout.Housing) {
	in := sheettest.Numbers(map[string]float64{
		"F": 6250, "V": 0.8, "D": 400, "eta_bearing": 0.99,
		"stage1.efficiency": 0.96, "stage2.efficiency": 0.98, "stage3.efficiency": 0.98, "stage4.efficiency": 0.98,
	})
	in["layout"] = sheet.Words("v-belt", "cylindrical-2", "coupling")
	for id, pin := range pins {
		in[id] = sheet.Number(pin)
	}
	result := sheettest.Run(t, drive.Method, in)
	return result, result.Model().(*layout.Drive).Housing
}

// The figures were worked apart from this code, from the same rules.
func TestTheConveyorsHousing(t *testing.T) {
	result, h := conveyor(t, nil)
	for id, want := range map[string]float64{
		"housing.flange": 12, "housing.lid_flange": 11, "housing.foot": 19, "housing.rib": 7, "housing.recess": 0,
		"housing.l_boss": 52, "housing.h_pad": 57, "housing.H_axis": 210, "shaft1.l_bearing": 73,
	} {
		assert.Equal(t, want, sheettest.Of(t, result, id), id)
	}
	first, second, third := h.Seats[0].Cap, h.Seats[2].Cap, h.Seats[4].Cap
	assert.Equal(t, []float64{115, 144, 184}, []float64{first.Flange, second.Flange, third.Flange})
	assert.Equal(t, []int{4, 4, 6}, []int{first.Screws, second.Screws, third.Screws})
	assert.Equal(t, []bool{true, true, false}, []bool{first.Flats[1] > 0, second.Flats[0] > 0, third.Flats != [2]float64{}})
}

func TestPinsOfTheHousingAreHonoured(t *testing.T) {
	plain, h := conveyor(t, nil)
	span := sheettest.Of(t, plain, "shaft3.span")

	result, more := conveyor(t, map[string]float64{"housing.bolts_tie": float64(len(h.Ties) + 2), "housing.recess": 10, "housing.l_boss": 70})
	assert.Len(t, more.Ties, len(h.Ties)+2)
	assert.Equal(t, span+20, sheettest.Of(t, result, "shaft3.span"))
	assert.Equal(t, 73.0+70-10-52, sheettest.Of(t, result, "shaft1.l_bearing"))
	assert.Empty(t, sheettest.Failed(result))

	result, _ = conveyor(t, map[string]float64{"shaft1.l_bearing": 60, "housing.l_boss": 50})
	assert.Equal(t, []string{"shaft1.end_clear"}, sheettest.Failed(result))
	result, _ = conveyor(t, map[string]float64{"housing.l_boss": 28})
	assert.Equal(t, []string{"housing.boss_holds"}, sheettest.Failed(result))

	// A short overhang of the student's own, and any count of bolts, stay accepted.
	result, _ = conveyor(t, map[string]float64{"shaft1.l_overhang": 60, "housing.bolts_tie": 5})
	assert.Empty(t, sheettest.Failed(result))
	assert.True(t, result.Verdict("shaft1.end_clear").Unheeded())
}

func TestABearingWithNoRoomForBoltsIsAdvisedOn(t *testing.T) {
	for thread, crowded := range map[float64]bool{8: false, 30: true} {
		in := sheettest.Numbers(map[string]float64{"P_out": 1, "n_out": 150, "housing.d_tie": thread})
		in["layout"] = sheet.Words("coupling", "cylindrical-2", "coupling")
		result := sheettest.Run(t, drive.Method, in)
		assert.Empty(t, sheettest.Failed(result))
		assert.Equal(t, crowded, result.Verdict("housing.bolt_clear").Unheeded(), "M%v", thread)
	}
}

func TestGreasedBearingsAreRecessedUnderAnyRules(t *testing.T) {
	for _, rules := range []string{"usual", "compact"} {
		in := sheettest.Numbers(map[string]float64{"P_out": 2, "n_out": 60})
		in["layout"], in["prefer"], in["housing.bearing_lubrication"] = sheet.Words("v-belt", "cylindrical-1", "chain"), sheet.Text(rules), sheet.Text("grease")
		for _, s := range sheettest.Run(t, drive.Method, in).Model().(*layout.Drive).Housing.Seats {
			assert.Equal(t, [2]float64{10, 10}, [2]float64{s.Recess, s.Side * (s.Inner - s.Wall)}, rules)
		}
	}
	drafttest.Each(t, 12, func(t *testing.T, d *layout.Drive) {
		assert.Equal(t, d.Housing.Service.Greased, d.Shafts[len(d.Shafts)-1].Bearings[0].GreaseRing > 0)
	})
}

func TestABevelToothIsAsHighHoweverItIsShifted(t *testing.T) {
	in := sheettest.Numbers(map[string]float64{"P_out": 3, "n_out": 100})
	in["layout"], in["book"] = sheet.Words("coupling", "bevel-1", "chain"), sheet.Text("sheinblit")
	result := sheettest.Run(t, drive.Method, in)
	for i, id := range [...]string{"stage2.d_fe1", "stage2.d_fe2"} {
		assert.InDelta(t, sheettest.Of(t, result, id), result.Model().(*layout.Drive).Shafts[i].Members[0].Root, 1e-6)
	}
}

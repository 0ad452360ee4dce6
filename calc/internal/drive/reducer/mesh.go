package reducer

import (
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
)

// meshIDs says what each method calls the things that every mesh has.
type meshIDs struct {
	size, steel, speed                      string
	pinionWidth, wheelWidth                 string
	pinionPitch, wheelPitch                 string
	pinionTip, wheelTip                     string
	tangential, radial, axial               string
	rootClears, hubFits, clearsShaft, width string
}

// The forces are those on the driving member, and the pitch diameters those at
// which they act. The last four are formulas.
var idsOf = map[string]meshIDs{
	kinematics.Cylindrical: {
		"a_w", "steel1", "v", "b1", "b2", "d1", "d2", "d_a1", "d_a2", "F_t", "F_r", "F_a",
		"d_f1 >= d_neck", "d_hub <= d_f2", "a_next - d_a2/2 - d_next/2 >= gap", "max(b1, l_hub)",
	},
	kinematics.Bevel: {
		"d_e2_0", "steel1", "v", "b", "b", "d_m1", "d_m2", "d_ae1", "d_ae2", "F_t", "F_r1", "F_a1",
		"d_e1 - 2.4*m_e*cos(delta1) >= d_neck", "d_hub <= d_e2*(1 - b/R_e)", "a_next - d_ae2/2 - d_next/2 >= gap", "(d_ae1 + d_m1)/2 + l_hub",
	},
	kinematics.Worm: {
		"a_w", "worm_steel", "v_s", "b1", "b2", "d1", "d2", "d_a1", "d_aM2", "F_t1", "F_r", "F_t2",
		"d_f1 >= d_neck", "d_hub <= d_f2", "a_next - d_aM2/2 - d_next/2 >= gap", "max(l_hub, d_a1, D_bearing)",
	},
}

// mesh is a stage of the reducer.
type mesh struct {
	*kinematics.Stage
	ids              meshIDs
	reducer          *reducer
	driver, follower *rotor
	// stuck is set once the stage has refused to grow.
	stuck bool
	// toward points from the driver's axis to the mesh, as of the latest pass.
	toward  vec
	forces  [3]force
	wetting wetting
}

func (m *mesh) sheet(gear int) *sheet.Sheet { return m.reducer.stages.Sheets(m.Number)[gear] }

func (m *mesh) line(id string) *sheet.Line { return m.sheet(high).Find(id) }

func (m *mesh) of(id string) float64 { return m.line(id).Num }

func (m *mesh) is(kind string) bool { return m != nil && m.Kind == kind }

func (m *mesh) slides() bool { return m != nil && m.Element == kinematics.Gearbox }

// smaller gives the gear of a gearbox in which a size is the smaller.
func (m *mesh) smaller(id string) int {
	if m.slides() && m.sheet(low).Find(id).Num < m.of(id) {
		return low
	}
	return high
}

// pinionRoot is at the large end of a bevel pinion.
func (m *mesh) pinionRoot(gear int) float64 {
	if m.is(kinematics.Bevel) {
		return m.of("d_e1") - 1.2*(m.of("d_ae1")-m.of("d_e1"))
	}
	return m.sheet(gear).Find("d_f1").Num
}

// enlarge asks for a main size so many times the present one, and at least the next.
func (m *mesh) enlarge(times float64, asked *sheet.Line) bool {
	const next = 1.001
	if !m.stuck {
		m.stuck = !m.reducer.stages.Enlarge(m.Number, stage.Need{Size: m.of(m.ids.size) * max(times, next), Asked: asked})
	}
	if !m.stuck {
		// Other stages may have taken other teeth to keep the output speed.
		for _, sh := range m.reducer.shafts {
			sh.settled = false
		}
	}
	return !m.stuck
}

// borrow lets a formula on s read those of its names that other sheets have.
func borrow(s *sheet.Sheet, source string, from ...*sheet.Sheet) string {
	for _, name := range sheet.Names(source) {
		for _, other := range from {
			if line := other.Find(name); line != nil {
				s.Bind(name, line)
				break
			}
		}
	}
	return source
}

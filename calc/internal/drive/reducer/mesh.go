package reducer

import (
	"pryvid/calc/internal/drive/arrangement"
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// mesh is a stage of the reducer.
type mesh struct {
	*kinematics.Stage
	reducer          *reducer
	driver, follower *rotor
	// stuck is set once the stage has refused to grow, and idle once it cannot without wasting its strength.
	stuck, idle bool
	// strongSize is the main size before the stage grew for its pinion's root.
	strongSize float64
	// toward points from the driver's axis to the mesh, as of the latest pass.
	toward  arrangement.Vec
	forces  [3]force
	wetting wetting
	// hand is +1 if the driving member's is right, and −1 if left.
	hand float64
}

// pair is the stage as it is now designed, in a gear.
func (m *mesh) pair(gear int) *stage.Mesh { return m.reducer.stages.Mesh(m.Number, gear) }

func (m *mesh) pinion() *stage.Member { return &m.pair(high).Driving }

func (m *mesh) wheel() *stage.Member { return &m.pair(high).Driven }

func (m *mesh) is(kind string) bool { return m != nil && m.Kind == kind }

func (m *mesh) slides() bool { return m != nil && m.Element == kinematics.Gearbox }

func (m *mesh) wormBelow() bool { return m.pair(high).Worm.Below }

// part starts a sheet of the stage.
func (m *mesh) part(chapter lang.Text) *sheet.Sheet {
	s := m.reducer.root.Part(m.Prefix(), chapter)
	s.About = m.pair(high).Module.Sheet.About
	return s
}

// smaller gives the pair of a gearbox in which a size is the smaller.
func (m *mesh) smaller(size func(*stage.Mesh) *sheet.Line) *stage.Mesh {
	if m.slides() && size(m.pair(low)).Num < size(m.pair(high)).Num {
		return m.pair(low)
	}
	return m.pair(high)
}

func pinionRoot(p *stage.Mesh) *sheet.Line { return p.Driving.Root }

func wheelRoot(p *stage.Mesh) *sheet.Line { return p.Driven.Root }

func wheelTip(p *stage.Mesh) *sheet.Line { return p.Driven.Tip }

// offer opens the mesh's rows on a sheet, and lets them read one member of a pair.
func (m *mesh) offer(s *sheet.Sheet, pair *stage.Mesh, member *stage.Member) *rows.Sheet {
	s.Bind("tip", member.Tip)
	s.Bind("face", member.Width)
	s.Bind("module", pair.Module)
	if member.Cone == nil {
		s.Bind("root", member.Root)
	} else {
		s.Bind("pitch", member.Pitch)
		s.Bind("mean", member.Mean)
		s.Bind("cone", member.Cone)
		s.Bind("R_e", pair.Centres)
	}
	return meshPages[m.arranged()].On(s)
}

// nextSize is the factor that asks for no more than the next main size.
const nextSize = 1.001

// enlarge asks for a main size so many times the present one, and at least the next.
func (m *mesh) enlarge(times float64, asked *sheet.Line) bool {
	m.stuck = m.stuck || !m.grow(stage.Need{Size: m.pair(high).Size.Num * max(times, nextSize), Asked: asked}, false)
	return !m.stuck
}

func (m *mesh) grow(need stage.Need, wellUsed bool) bool {
	if !m.reducer.stages.Enlarge(m.Number, need, wellUsed) {
		return false
	}
	// Other stages may have taken other teeth to keep the output speed.
	m.reducer.shell = nil
	for _, sh := range m.reducer.shafts {
		sh.settled, sh.loadedAt = false, [4]float64{}
	}
	return true
}

// rootGrowth is about how many times larger the stage must be for its pinion's root to gain so many millimetres.
func (m *mesh) rootGrowth(short float64) float64 {
	if m.is(kinematics.Worm) {
		// A worm's root does not grow in step with its centre distance.
		return nextSize
	}
	return max(nextSize, 0.97*(1+short/m.smaller(pinionRoot).Driving.Mean.Num))
}

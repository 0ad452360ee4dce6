package rod

import (
	"math"

	"pryvid/calc/internal/engine/crankshaft"
	"pryvid/calc/internal/engine/piston"
	"pryvid/calc/internal/engine/sizing"
	"pryvid/catalogs/lang"
)

// joints is what the rod is joined to in a whole engine.
type joints struct {
	crank  *crankshaft.Design
	piston *piston.Design
}

// Join ties the small end to the piston and the big end to the crankpin. The
// rod follows them, unless its own size is the one that is pinned.
func (d *Design) Join(m *sizing.Model, c *crankshaft.Design, p *piston.Design) {
	d.joints = &joints{crank: c, piston: p}
	d.joinPiston(m, p)
	d.joinCrank(m, c)
}

// ifPinned follows value only while all the sizes are pinned.
func ifPinned(value func() float64, sizes ...*sizing.Size) func(float64) (float64, bool) {
	return func(own float64) (float64, bool) {
		for _, z := range sizes {
			if !z.Pinned() {
				return own, false
			}
		}
		return value(), true
	}
}

func always(value func() float64) func(float64) (float64, bool) { return ifPinned(value) }

func (d *Design) joinPiston(m *sizing.Model, p *piston.Design) {
	d.smallEnd.Tie(always(p.Pin.V), p.Pin).Via(p.Pin)
	p.Pin.Tie(ifPinned(d.smallEnd.V, d.smallEnd), d.smallEnd)
	m.Below(d.smallLength, p.PinLength)
	d.s.Borrow(p.Height, p.Skirt, p.Crown, p.Inside())
	d.s.Require(headroomCheck, sizing.Shape, p.Skirt.Down(), p.Height.Up(), d.smallOutside.Down(), d.smallEnd.Down())
	d.s.Require(widthCheck, sizing.Shape, d.smallOutside.Down(), d.smallLength.Down(), p.Wall.Down(), d.smallEnd.Down())
}

func (d *Design) joinCrank(m *sizing.Model, c *crankshaft.Design) {
	d.bigEnd.Tie(always(func() float64 { return c.Pin.V() + 2*d.shell.V() }), c.Pin, d.shell).Via(c.Pin)
	c.Pin.Tie(ifPinned(func() float64 { return max(d.bigEnd.V()-2*d.shell.V(), 1) }, d.bigEnd), d.bigEnd, d.shell)
	d.shell.Tie(ifPinned(func() float64 { return (d.bigEnd.V() - c.Pin.V()) / 2 }, d.bigEnd, c.Pin), d.bigEnd, c.Pin)
	d.shell.Rebase(func(share float64) float64 {
		if d.bigEnd.Pinned() {
			return d.bigEnd.V()
		}
		return c.Pin.V() / max(1-2*share, 0.1)
	})
	m.Below(c.Pin, d.bigEnd)

	d.bigLength.Tie(always(c.PinLength.V), c.PinLength).Via(c.PinLength)
	c.PinLength.Tie(func(own float64) (float64, bool) {
		if d.bigLength.Pinned() && d.bigLength.V() > own {
			return d.bigLength.V(), true
		}
		return own, false
	}, d.bigLength)
	m.NotAbove(d.bigLength, c.PinLength)
}

// VerifyJoints stops at pins of two parts that contradict each other.
func (d *Design) VerifyJoints() {
	const slack = 1e-6
	c, p := d.joints.crank, d.joints.piston
	if math.Abs(d.smallEnd.V()-p.Pin.V()) > slack {
		sizing.Refuse(pinsDiffer.With(p.Pin.Named(), d.smallEnd.Named()), p.Pin, d.smallEnd)
	}
	if sum := c.Pin.V() + 2*d.shell.V(); math.Abs(sum-d.bigEnd.V()) > slack {
		sizing.Refuse(shellsDoNotAddUp.With(c.Pin.Named(), d.shell, lang.Num(sum), d.bigEnd.Named()), c.Pin, d.bigEnd, d.shell)
	}
}

func (d *Design) writeJoints() {
	s, c, p := d.s, d.joints.crank, d.joints.piston
	s.Heading(lang.T("Узгодження з поршнем і валом", "Fit with the piston and the shaft"))
	s.Say(howJoined.With(p.Pin.Line(), c.Pin.Line(), c.PinLength.Line()))
	s.BindBorrowed()
	s.Work(headroomCheck, widthCheck)
}

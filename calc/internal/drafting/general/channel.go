package general

import (
	"math"

	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/catalogs"
)

// section is a channel's. Its flanges are so thick at their middle, and slope by taper inside.
type section struct {
	number                     string
	height, width, web, flange float64
	taper                      float64
	// gauge is from the web's back to the holes.
	gauge float64
}

// rolled is the first channel of a height that takes a thread. Its holes lie near the flange's edge, so that it stands out little.
func rolled(height, thread float64) section {
	row := catalogs.Channel(height, 3*thread)
	c := section{number: row.Text("number"), height: row.Num("h_mm"), width: row.Num("b_mm"), web: row.Num("web_mm"), flange: row.Num("flange_mm"), taper: 0.1}
	c.gauge = math.Round(max((c.width+c.web)/2, c.width-1.4*thread))
	return c
}

// thickness is a flange's, at a distance from the web's back.
func (c section) thickness(at float64) float64 { return c.flange + c.taper*((c.width+c.web)/2-at) }

// member is a level length of channel.
type member struct {
	section
	// along is X or Y, and out the way that the flanges point. back is the place of the web's back along out.
	along, out          solid.Vec
	back, from, to, top float64
	body                *solid.Body
}

// frame has its origin on the top of the web's back, its X along the flanges and its Y up.
func (m *member) frame() solid.Frame {
	return solid.Frame{Origin: atHeight(m.out.Times(m.back), m.top), X: m.out, Y: solid.Z}
}

// prism draws a shape of the member's frame out between two places along it.
func (m *member) prism(shape plane.Path, from, to float64) solid.Solid {
	sign := m.frame().Z().Dot(m.along)
	return solid.Prism(m.frame(), shape, sign*from, sign*to)
}

func (m *member) build() *solid.Body {
	root, tip, h := m.thickness(m.web), m.thickness(m.width), m.height
	m.body = new(solid.Body).Add(m.prism(plane.Polygon(
		plane.P(0, 0), plane.P(0, -h), plane.P(m.width, -h), plane.P(m.width, tip-h),
		plane.P(m.web, root-h), plane.P(m.web, -root), plane.P(m.width, -tip), plane.P(m.width, 0),
	), m.from, m.to))
	return m.body
}

// offset is a point's distance from the web's back.
func (m *member) offset(p solid.Vec) float64 { return p.Dot(m.out) - m.back }

// under reports whether the member lies within a reach of a point, in the plan.
func (m *member) under(p solid.Vec, reach float64) bool {
	along, out := p.Dot(m.along), m.offset(p)
	return m.from-reach < along && along < m.to+reach && -reach < out && out < m.width+reach
}

// onGauge is the point of the holes' line at a place along the member.
func (m *member) onGauge(at, z float64) solid.Vec {
	return atHeight(m.along.Times(at).Plus(m.out.Times(m.back+m.gauge)), z)
}

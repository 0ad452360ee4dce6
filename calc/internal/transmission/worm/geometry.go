package worm

import (
	"math"

	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func (g *gear) writeGeometry() {
	g.Heading(lang.T("Геометричні розміри", "Geometry"))
	g.Work(wormPitch).Headline()
	g.Work(wheelPitch).Headline()
	g.Work(wormOperating, lead, operatingLead, wormTip, wormRoot, wheelTip, wheelRoot, wheelRim)

	if b2 := g.Work(widest, width); b2.Pinned() {
		if tip := g.Line(wormTip); math.IsNaN(g.find.Of(wrap)) {
			sheet.Refuse(rimTooWide.With(b2, tip, g.Line(widest).Amount()), b2, tip)
		}
		g.Work(rimWidth)
	}
	g.Work(wrap)

	if g.Work(shortest, runOut, length).Pinned() {
		g.Work(threadLength)
	}
}

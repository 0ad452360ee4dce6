package general

import (
	"cmp"
	"math"
	"slices"

	"pryvid/calc/internal/drafting/fastener"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/catalogs/lang"
)

// foundation is the plan of the frame's outline and its holes, with the reducer's output end, turned as the view from above is.
func (s *site) foundation(top *view, scale paper.Scale, l lang.Lang) paper.Marks {
	f, figure := s.frame, paper.NewFigure(scale, l)
	var outline plane.Path
	for _, m := range f.members {
		e := solid.ExtentOf(m.body)
		outline = plane.Union(outline, plane.Rect(top.flat(e.Min), top.flat(e.Max)))
	}
	figure.Draw(paper.Thin, outline)
	hole := fastener.Of(f.thread).Hole
	var holes []plane.Point
	for _, at := range f.anchors {
		p, reach := top.flat(at), hole/2+1.5/float64(scale)
		holes = append(holes, p)
		figure.Draw(paper.Thick, plane.Circle(p, hole/2))
		figure.Draw(paper.Thin, plane.Path{plane.Line(p.Sub(plane.P(reach, 0)), p.Add(plane.P(reach, 0))), plane.Line(p.Sub(plane.P(0, reach)), p.Add(plane.P(0, reach)))})
	}
	box, e := outline.Box(), s.output
	end := top.View.Draw(e.stub())
	figure.Draw(paper.Phantom, end.Edges)
	figure.Draw(paper.Chain, plane.Polyline(top.flat(e.tip()), top.flat(minus(e.Origin, e.Axis.Times(minus(e.Origin, f.anchors[0]).Dot(e.Axis))))))
	tip, plan := top.flat(e.tip()), &view{Figure: figure}
	nearest := slices.MinFunc(holes, func(a, b plane.Point) int { return cmp.Compare(a.Sub(tip).Len(), b.Sub(tip).Len()) })
	plan.whole(paper.Above, nearest, tip)
	plan.whole(paper.Right, nearest, tip)
	for _, side := range [...]paper.Side{paper.Below, paper.Left} {
		out, along := plane.Point(side), plane.Point(side).Left()
		row := slices.SortedFunc(slices.Values(holes), func(a, b plane.Point) int {
			return cmp.Or(cmp.Compare(math.Round(a.Dot(along)), math.Round(b.Dot(along))), cmp.Compare(b.Dot(out), a.Dot(out)))
		})
		row = slices.CompactFunc(row, func(a, b plane.Point) bool { return math.Abs(a.Sub(b).Dot(along)) < 0.5 })
		for i := range row[1:] {
			figure.Measure(side, row[i], row[i+1], paper.Size{})
		}
		ends := slices.SortedFunc(slices.Values(outline), func(a, b plane.Edge) int { return cmp.Compare(b.A.Dot(out), a.A.Dot(out)) })
		corner := func(at float64) plane.Point {
			return ends[slices.IndexFunc(ends, func(e plane.Edge) bool { return math.Abs(e.A.Dot(along)-at) < 0.01 })].A
		}
		plan.whole(side, corner(box.Min.Dot(along)), corner(box.Max.Dot(along)))
	}
	last := slices.MaxFunc(holes, func(a, b plane.Point) int { return cmp.Compare(a.X+a.Y, b.X+b.Y) })
	out := plane.P(1, 1).Unit()
	figure.Note(figure.Point(last.Add(out.Mul(hole/2)), out), lang.T("{0} отв. Ø{1}", "{0} holes Ø{1}").With(lang.Exact(len(holes)), lang.Exact(hole)), nil)
	figure.Note(figure.Surface(top.flat(e.shoulder()), tip, top.flat(e.KeySide)), outputAxis, nil)
	figure.Title(planTitle.With(scale), paper.Large)
	return figure.Marks()
}

package wheels

import (
	"cmp"
	"math"
	"slices"

	"pryvid/calc/internal/drafting/hub"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/calc/internal/drafting/teeth"
	"pryvid/calc/internal/drafting/tolerance"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// sliding is a gearbox's two wheels in one piece. The fork runs in the groove between them.
type sliding struct {
	*gear
	crowns [2]layout.Member
	// splines is nil where the standard has none so large.
	splines *catalogs.Row
}

func block(sh layout.Shaft, members []layout.Member) *part.Part {
	slices.SortFunc(members, func(a, b layout.Member) int { return cmp.Compare(a.At, b.At) })
	s := sliding{gear: mount(sh, members[0]), crowns: [2]layout.Member{members[0], members[len(members)-1]}}
	if outer := sh.Splines.Outer; outer != nil {
		s.Hub.Bore, s.Hub.BoreOf = outer.Num, outer
		for i, row := range catalogs.Splines.Rows() {
			if row.Num("D") == outer.Num && row.Num("d_inner") == sh.Splines.Inner.Num && s.splines == nil {
				s.splines = &catalogs.Splines.Rows()[i]
			}
		}
	}
	s.Hub.Key, s.Hub.Chamfer = tolerance.Keyway{}, tolerance.Chamfer(s.Hub.Bore)
	s.under(min(s.crowns[0].Root, s.crowns[1].Root))
	s.Rim = hub.Rim{From: s.Hub.From, To: s.Hub.To}
	p := s.whole(lang.T("Блок зубчастих коліс", "Sliding gear block"), s.body(), s.draw)
	p.Meshes = []int{s.crowns[0].Mesh, s.crowns[1].Mesh}
	return p
}

func (s sliding) groove() (from, to float64) {
	return s.crowns[0].At + s.crowns[0].Width/2, s.crowns[1].At - s.crowns[1].Width/2
}

// body is bored to the splines' outer diameter, as an assembly shows it: the shaft hides the hub's own splines.
func (s sliding) body() *solid.Body {
	low, high, bottom := s.crowns[0].Root/2, s.crowns[1].Root/2, s.Hub.Diameter/2
	from, to := s.groove()
	b := s.Body(s.Profile(plane.Sharp(s.Hub.From, low), plane.Sharp(from, low), plane.Round(from, bottom, grooveFillet),
		plane.Round(to, bottom, grooveFillet), plane.Sharp(to, high), plane.Sharp(s.Hub.To, high)))
	return toothed(toothed(b, s.crowns[0]), s.crowns[1])
}

const grooveFillet = 1

func (s sliding) draw(o part.Order) *paper.Sheet {
	// The datum has taken the first letter.
	var letters paper.Letters
	letters.Next()
	names := [...]lang.Text{letters.Next(), letters.Next()}
	text := hub.Text{Requirements: []lang.Phrase{teeth.Hardness(s.crowns[0]), lang.T("Торці зубців з боку вмикання заокруглити.", "Round the teeth's ends on the side that engages.")}}
	for i, m := range s.crowns {
		table := teeth.Table(m, o.Mate(m.Mesh))
		table[0] = slices.Insert(table[0], 0, paper.Parameter{Name: lang.T("Вінець", "Crown"), Value: names[i]})
		text.Table = append(text.Table, table...)
	}
	body := s.body()
	if s.splines == nil {
		text.Requirements = append(text.Requirements, lang.T("Шліци нестандартні; їх розміри не призначено.", "The splines are not standard, and have not been sized."))
	} else {
		inner, c := s.splines.Num("d_inner")/2, s.Hub.Chamfer
		run := c + s.Hub.Bore/2 - inner
		body.AddBare(solid.Turned(solid.Vec{}, solid.X, plane.Polygon(
			pt(s.Hub.From+c, s.Hub.Bore/2), pt(s.Hub.From+run, inner), pt(s.Hub.To-run, inner), pt(s.Hub.To-c, s.Hub.Bore/2))))
	}
	text.Requirements = append(text.Requirements, tolerance.Closing(false, grooveFillet)...)
	picture := hub.Section(body)
	return hub.Sheet(o, max(s.crowns[0].Tip, s.crowns[1].Tip), text, func(scale paper.Scale) hub.Views {
		f := paper.NewFigure(scale, o.Stamp.Lang)
		f.Show(picture, paper.Plain)
		s.annotate(f, names)
		return hub.Views{Section: f, Opening: s.opening(scale, o.Stamp.Lang)}
	})
}

func (s sliding) annotate(f *paper.Figure, names [2]lang.Text) {
	from, to := s.groove()
	edge := func(i int, place float64) plane.Point {
		return pt(place, teeth.Chamfer(s.crowns[i])-s.crowns[i].Tip/2)
	}
	f.Measure(paper.Below, edge(0, s.Hub.From), edge(0, from), paper.Size{Of: s.crowns[0].Of.Width})
	f.Measure(paper.Below, edge(0, from), edge(1, to), tolerance.Field(paper.Size{}, to-from, "H11"))
	f.Measure(paper.Below, edge(0, s.Hub.From), edge(1, s.Hub.To), paper.Size{})
	hub.Diameter(f, paper.Left, s.Hub.From+teeth.Chamfer(s.crowns[0]), s.crowns[0].Tip, tips(s.crowns[0].Of.Tip))
	hub.Diameter(f, paper.Right, s.Hub.To-teeth.Chamfer(s.crowns[1]), s.crowns[1].Tip, tips(s.crowns[1].Of.Tip))
	hub.Diameter(f, paper.Right, (from+to)/2, s.Hub.Diameter, paper.Diameter)
	f.Stack()
	for i, m := range s.crowns {
		markCylinder(f, m, float64(2*i-1))
	}
	s.Annotate(f, datum)
	top := min(s.crowns[0].Root, s.crowns[1].Root) / 2
	for i, m := range s.crowns {
		out, wall := pt(float64(1-2*i), 0), [...]float64{from, to}[i]
		f.Roughness(bothSides(f, pt(wall, s.Hub.Diameter/2+grooveFillet), pt(wall, max(top, m.Root/2)), out), tolerance.RaFitted)
		markChamfers(f, m)
		f.Note(bothSides(f, pt(m.At-m.Width/4, m.Tip/2), pt(m.At+m.Width/4, m.Tip/2), pt(0, 1)), names[i], nil)
	}
}

// opening is the splined bore from its end, with a space on top.
func (s sliding) opening(scale paper.Scale, l lang.Lang) *paper.Figure {
	if s.splines == nil {
		return s.Hub.Opening(scale, l, datum)
	}
	count, half, inner, outer := s.splines.Num("z"), s.splines.Num("b")/2, s.splines.Num("d_inner")/2, s.Hub.Bore/2
	foot, top := pt(half, math.Sqrt(inner*inner-half*half)), pt(half, math.Sqrt(outer*outer-half*half))
	mirror := func(p plane.Point) plane.Point { return pt(-p.X, p.Y) }
	space := plane.Path{
		plane.Line(foot, top), plane.Bend(top, mirror(top), plane.Point{}), plane.Line(mirror(top), mirror(foot)),
		plane.Bend(mirror(foot), plane.Turn(plane.Point{}, 360/count).Point(foot), plane.Point{}),
	}
	var outline plane.Path
	for i := range int(count) {
		outline = append(outline, plane.Turn(plane.Point{}, 360*float64(i)/count).Path(space)...)
	}
	f := hub.EndView(scale, l, outline)
	f.Beside(pt(0, 1), mirror(top), top, tolerance.Field(paper.Size{}, 2*half, tolerance.SplineSides.Hole))
	s.Hub.MarkBore(f, datum, 360/count)
	designation := lang.Join("", lang.Plain("D–"), lang.Exact(count), lang.Plain("×"), lang.Exact(2*inner), lang.Plain("×"), lang.Exact(2*outer),
		lang.Plain(s.fit.Hole+"×"), lang.Exact(2*half), lang.Plain(tolerance.SplineSides.Hole))
	f.Note(f.Point(pt(0.5*half, -math.Sqrt(outer*outer-half*half/4)), pt(0, -1)), designation, lang.T("ГОСТ 1139-80", "GOST 1139-80"))
	return f
}

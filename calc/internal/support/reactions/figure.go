package reactions

import (
	"math"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/plot"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// The figure is laid out in ems, from the top down.
const (
	leftEdge, rightEdge = 4.5, 27.5
	arrowLength         = 2.0
	diagramHeight       = 3.0
)

// figure is the loading scheme in each plane above the diagrams.
type figure struct {
	*plot.Figure
	beam     *Beam
	from, to float64
}

func (b *Beam) draw() *drawing.Drawing {
	f := &figure{Figure: plot.New(), beam: b, from: b.stations[0].x, to: b.stations[len(b.stations)-1].x}
	stub := (f.to - f.from) / 8
	for _, t := range b.twists {
		switch {
		case math.IsInf(t.from, 0):
			f.from -= stub
		case math.IsInf(t.to, 0):
			f.to += stub
		default:
			f.from, f.to = min(f.from, t.from), max(f.to, t.to)
		}
	}
	for _, x := range b.marks {
		f.from, f.to = min(f.from, x), max(f.to, x)
	}
	shown := []int{0, 1}
	if b.inPlane[1].empty() {
		shown = shown[:1]
	} else if b.inPlane[0].empty() {
		shown = shown[1:]
	}
	for _, k := range shown {
		f.scheme(k, k == shown[0])
	}
	f.dimensions()
	for _, k := range shown {
		f.diagram(lang.Symbol("M_x"+planes[k].axis), b.ordinates(k), diagramHeight, nil)
	}
	top := f.Top
	if len(shown) > 1 {
		f.diagram("M", b.ordinates(len(planes)), diagramHeight, b.BendingAt)
	}
	var torques []drawing.Point
	for _, t := range b.twists {
		torques = append(torques, drawing.P(max(t.from, f.from), t.size()), drawing.P(min(t.to, f.to), t.size()))
	}
	if len(torques) > 0 {
		f.diagram("T", torques, diagramHeight/2, nil)
	}
	f.sections(top)
	return f.Done()
}

// ordinates are the moments on both sides of each station: in a plane, or after the planes the resultant.
func (b *Beam) ordinates(k int) (all []drawing.Point) {
	for _, st := range b.stations {
		all = append(all, drawing.P(st.x, valueOf(st.moments[left][k])), drawing.P(st.x, valueOf(st.moments[right][k])))
	}
	return all
}

// sections marks those that are checked, from the height top to the foot of the figure.
func (f *figure) sections(top float64) {
	for i, x := range f.beam.marks {
		foot := drawing.P(f.across(x), f.Top)
		f.Line(drawing.DashDot, drawing.P(foot.X, min(top-1.5, f.Top+diagramHeight*2.2)), foot)
		f.Note(plot.Note{At: foot, Toward: drawing.P(0, -1), Text: SectionName(i), First: true})
	}
}

// across gives the place in the figure of a place on the shaft.
func (f *figure) across(x float64) float64 {
	return leftEdge + (x-f.from)/(f.to-f.from)*(rightEdge-leftEdge)
}

// title names the part of the figure whose axis is at y, in two lines of the margin.
func (f *figure) title(y float64, first, second lang.Phrase) {
	f.Text(drawing.P(0, y+0.4), drawing.Start, first)
	f.Text(drawing.P(0, y-0.9), drawing.Start, second)
}

// scheme draws the shaft with the forces of plane k. The first scheme also has
// the axial forces that bend the shaft in neither plane.
func (f *figure) scheme(k int, first bool) {
	p, in := &planes[k], &f.beam.inPlane[k]
	y := f.Top - arrowLength - 1.4
	f.title(y, lang.T("Пл.", "Plane"), lang.Join("", lang.Symbol("x"), lang.Symbol(p.axis)))
	f.Line(drawing.Outline, drawing.P(leftEdge, y), drawing.P(rightEdge, y))
	for i, reaction := range []*sheet.Line{in.a, in.b} {
		x := f.across(float64(i) * f.beam.span.Num)
		f.Poly(drawing.Outline, drawing.Paper, drawing.P(x, y), drawing.P(x-0.55, y-0.9), drawing.P(x+0.55, y-0.9))
		f.Note(plot.Note{At: drawing.P(x-0.6, y-0.8), Toward: drawing.P(-1, 0), Text: lang.Plain("AB"[i : i+1])})
		if reaction.Num != 0 {
			f.upright(drawing.P(x, y-1-arrowLength*0.8), drawing.P(x, y-1), reaction)
			f.Note(plot.Note{At: drawing.P(x+0.1, y-2), Toward: drawing.P(1, 0), Text: reaction.Q.Symbol, Accent: true})
		}
	}
	for _, l := range f.beam.loads {
		foot := drawing.P(f.across(l.of(atX)), y)
		if force := l[p.force]; force != nil {
			head := foot.Add(drawing.P(0, arrowLength))
			f.upright(foot, head, force)
			f.Note(plot.Note{At: head, Toward: drawing.P(0, 1), Text: symbolOf(force), Accent: true})
		}
		if thrust := l[forceX]; thrust != nil && (l[p.arm] != nil || first && l[atY] == nil && l[atZ] == nil) {
			rim, way := foot, drawing.P(math.Copysign(1, thrust.Num), 0)
			if l[p.arm] != nil {
				rim.Y += math.Copysign(1.3, l.of(p.arm))
				f.Line(drawing.Thin, foot, rim)
			}
			f.Arrow(drawing.Accent, rim, rim.Add(way.Mul(2)))
			f.Note(plot.Note{At: rim.Add(way.Mul(2)), Toward: way, Text: symbolOf(thrust), Accent: true})
		}
	}
	f.Top = y - 3
}

// upright draws a force between two points, the way that it really acts.
func (f *figure) upright(low, high drawing.Point, force *sheet.Line) {
	if force.Num < 0 {
		low, high = high, low
	}
	f.Arrow(drawing.Accent, low, high)
}

// dimensions draws the chain of distances between the stations.
func (f *figure) dimensions() {
	y := f.Top - 1.6
	stations := f.beam.stations
	for i, st := range stations {
		x := f.across(st.x)
		f.Line(drawing.Thin, drawing.P(x, y+1.3), drawing.P(x, y-0.4))
		f.Line(drawing.Outline, drawing.P(x-0.25, y-0.25), drawing.P(x+0.25, y+0.25))
		if i > 0 {
			before := drawing.P(f.across(stations[i-1].x), y)
			f.Line(drawing.Thin, before, drawing.P(x, y))
			f.Note(plot.Note{At: drawing.P((before.X+x)/2, y), Toward: drawing.P(0, 1), Text: lang.Num(st.x - stations[i-1].x)})
		}
	}
	f.Top = y - 0.8
}

// diagram adds one of the moments, named in the margin.
func (f *figure) diagram(symbol lang.Symbol, ordinates []drawing.Point, height float64, between func(x float64) float64) {
	middle := f.Ordinates(plot.Diagram{From: leftEdge, To: rightEdge, Height: height, Across: f.across, Between: between, Pairs: ordinates})
	f.title(middle, lang.Join("", symbol, lang.Plain(",")), lang.T("Н·м", "N·m"))
}

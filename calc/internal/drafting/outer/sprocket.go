package outer

import (
	"math"
	"slices"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/drafting/hub"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/calc/internal/drafting/tolerance"
	"pryvid/catalogs/lang"
)

// gap is a sprocket's tooth space (GOST 591).
type gap struct{ roller, teeth, pitch, tip float64 }

func (g gap) radius() float64 { return 0.5025*g.roller + 0.05 }

// half runs from the bottom up the right flank to the tip circle. The origin is on the pitch circle, and y points outward.
func (g gap) half() plane.Path {
	d, z := g.roller, g.teeth
	alpha, beta, phi := 55-60/z, 18-56/z, 17-64/z
	seat := plane.Arc(plane.Point{}, g.radius(), -90, alpha-90)
	flank := plane.Arc(drawing.Polar(0.8*d, 90+alpha), 0.8*d+g.radius(), alpha-90, alpha+beta-90)
	radius := d*(1.24*math.Cos(phi*plane.Radians)+0.8*math.Cos(beta*plane.Radians)-1.3025) - 0.05
	head := plane.Arc(drawing.Polar(1.24*d, -180/z), radius, 90+alpha+beta, alpha+beta)
	// The head ends at the tip circle, or where it meets the next gap's.
	centre := pt(0, -g.pitch/2)
	stops := head.Meets(head.Meets(nil, plane.Arc(centre, g.tip/2, 1, 179)), plane.Line(centre, centre.Add(drawing.Polar(g.tip, 90-180/z))))
	return plane.Path{seat, flank, plane.Line(flank.B, head.A), head.PartedAt(stops)[0]}
}

func (w *wheel) gap() gap {
	return gap{w.drive.Roller.Num, w.rim.Teeth.Num, w.rim.Pitch.Num, w.rim.Tip.Num}
}

// betweenFillet is the radius at the bottom of the groove between strands.
const betweenFillet = 1.6

// shoulder is the largest diameter that clears the chain's plates.
func (w *wheel) shoulder() float64 {
	return math.Floor(w.drive.Pitch.Num/math.Tan(math.Pi/w.rim.Teeth.Num) - 1.3*w.drive.Listed.Num("plate"))
}

// tooth is the axial section of a tooth about its middle, above the root. Its second edge is a side's arc.
func (w *wheel) tooth(width float64) plane.Path {
	d, tip := w.drive.Roller.Num, w.rim.Tip.Num/2
	start := max(tip-0.8*d, w.root/2+0.1)
	side := plane.Arc(pt(width/2-1.7*d, start), 1.7*d, 0, math.Asin((tip-start)/(1.7*d))/plane.Radians)
	other := plane.Map{X: pt(-1, 0), Y: pt(0, 1)}.Edge(side).Reversed()
	return slices.Concat(plane.Polyline(pt(width/2, w.root/2), side.A), plane.Path{side, plane.Line(side.B, other.A), other},
		plane.Polyline(other.B, pt(-width/2, w.root/2), pt(width/2, w.root/2)))
}

func (w *wheel) sprocket() func(part.Order) *paper.Sheet {
	tooth, count := w.drive.Tooth, int(w.drive.Rows.Num)
	known, between := count == 1 || w.drive.Strand > 0, (w.drive.Across-tooth)/float64(max(count-1, 1))
	w.width, w.root = w.drive.Across, w.rim.Pitch.Num-2*w.gap().radius()
	shoulder := max(w.shoulder(), w.Hub.Bore+2)
	w.Hub.Diameter = min(w.Hub.Diameter, shoulder)
	var crown []plane.Corner
	var teeth []solid.Solid
	for i := range count {
		left := -w.width/2 + between*float64(i)
		if i > 0 {
			crown = append(crown, plane.Round(left-between+tooth, shoulder/2, betweenFillet), plane.Round(left, shoulder/2, betweenFillet))
		}
		crown = append(crown, plane.Sharp(left, w.root/2), plane.Sharp(left+tooth, w.root/2))
		teeth = append(teeth, solid.Turned(solid.V(left+tooth/2, 0, 0), solid.X, w.tooth(tooth)))
	}
	// One strand's sprocket is a plate; more stand on a rim.
	w.turn((w.root-shoulder)/2+max(8, 0.4*w.drive.Pitch.Num), max(tooth, 0.3*w.width), crown...)
	w.Rim.Derived = true
	w.body.AddBare(teeth...)
	if w.pitchLine(); !known || w.shoulder() < w.Hub.Bore+2*w.Hub.Key.InHub+2 && w.Hub.To > w.width/2 {
		return nil
	}
	return w.drawSprocket
}

func (w *wheel) drawSprocket(o part.Order) *paper.Sheet {
	var letters paper.Letters
	detail, datum, l, picture := letters.Next(), letters.Next(), o.Stamp.Lang, hub.Section(w.body)
	tooth, between := w.drive.Tooth, w.drive.Strand
	tip, last := w.rim.Tip.Num, w.width/2-tooth/2
	text := hub.Text{Table: w.table(), Requirements: append([]lang.Phrase{lang.T("Зубці 40…45\u00a0HRC.", "Teeth 40…45\u00a0HRC.")}, w.Closing(true)...)}
	return w.Hub.Sheet(o, tip, text, func(scale paper.Scale) hub.Views {
		f := w.section(picture, scale, l)
		hub.Diameter(f, paper.Right, last, tip, tolerance.Field(paper.Diameter.Is(w.rim.Tip), tip, "h12"))
		if between > 0 {
			hub.Diameter(f, paper.Right, last-tooth/2, w.shoulder(), paper.Diameter)
			f.Measure(paper.Above, pt(last-between, tip/2), pt(last, tip/2), paper.Size{})
		}
		f.Detail(pt(-last, (tip+w.root)/4), 0.75*max(tooth, (tip-w.root)/2), detail)
		if w.Annotate(f, datum); between > 0 {
			f.Radius(plane.Arc(pt(last-tooth/2-betweenFillet, -w.shoulder()/2-betweenFillet), betweenFillet, 0, 90), paper.Size{})
		}
		roots := f.Surface(pt(last-tooth/2, -w.root/2), pt(last+tooth/2, -w.root/2), pt(0, -1))
		f.Tolerances(roots, paper.Tolerance{Sign: paper.RunOut, Value: tolerance.Degree(tolerance.Coaxiality, w.root, 10), Datum: datum})
		return hub.Views{Section: f, Opening: w.Hub.Opening(scale, l, datum), Others: []*paper.Figure{titled(w.drawTooth(scale, l), detail), w.drawGap(scale, l)}}
	})
}

func (w *wheel) drawTooth(main paper.Scale, l lang.Lang) *paper.Figure {
	width := w.drive.Tooth
	outline, root := w.tooth(width), w.root/2
	f := paper.NewFigure(enlarged(max(width, w.rim.Tip.Num/2-root), 36, main), l)
	low := root - 0.35*width
	window := plane.Wavy(20/float64(f.Scale), pt(-width, root+3), pt(-width, low), pt(width, low), pt(width, root+3), pt(-width, root+3))
	f.Show(solid.Fragment(w.body, plane.Rect(pt(-width/2, 0), pt(width/2, root)), window), paper.Plain)
	f.Draw(paper.Thick, outline)
	side := outline[1]
	f.Measure(paper.Below, pt(-width/2, low), pt(width/2, low), tolerance.Field(paper.Size{}, width, "h14"))
	f.Measure(paper.Left, pt(-side.A.X, side.A.Y), pt(-side.B.X, side.B.Y), paper.Size{})
	f.Radius(side, paper.Size{})
	return f
}

// drawGap enlarges one tooth space between the middles of its teeth.
func (w *wheel) drawGap(main paper.Scale, l lang.Lang) *paper.Figure {
	g := w.gap()
	f, half, centre := paper.NewFigure(enlarged(w.drive.Pitch.Num, 55, main), l), g.half(), pt(0, -g.pitch/2)
	end := half[len(half)-1].B
	land := plane.Arc(centre, end.Sub(centre).Len(), plane.Heading(end.Sub(centre)), 90-180/g.teeth)
	whole := slices.Concat(half, plane.Path{land})
	f.Draw(paper.Thick, append(plane.Map{X: pt(-1, 0), Y: pt(0, 1)}.Path(whole), whole...))
	f.Draw(paper.Chain, plane.Path{plane.Arc(centre, g.pitch/2, 90-180/g.teeth, 90+180/g.teeth), plane.Line(pt(0, -g.radius()), pt(0, end.Y))})
	f.Roughness(f.Point(pt(-half[2].A.X, half[2].A.Y), pt(1, 0.3)), tolerance.RaPlain)
	for _, arc := range half {
		if !arc.Straight() {
			f.Radius(arc, paper.Size{})
		}
	}
	f.Title(spaceTitle.With(f.Scale), paper.Large)
	return f
}

// table is that of GOST 2.408.
func (w *wheel) table() [][]paper.Parameter {
	row := func(uk, en string, symbol, value lang.Phrase) paper.Parameter {
		return paper.Parameter{Name: lang.T(uk, en), Symbol: symbol, Value: value}
	}
	mm := func(size float64) lang.Text { return paper.Decimal(size, 3) }
	g, chain := w.gap(), w.drive.Listed
	control, size := row("Діаметр кола западин", "Root diameter", lang.Symbol("D_i"), nil), w.root
	if int(g.teeth)%2 == 1 {
		control, size = row("Найбільша хорда", "Longest chord", lang.Symbol("L_x"), nil), g.pitch*math.Cos(math.Pi/2/g.teeth)-2*g.radius()
	}
	limits := paper.Size{}.Fit("h12")
	if upper, lower, known := tolerance.Limits(size, "h12"); known {
		limits = paper.Size{}.Limits(upper, lower)
	}
	control.Value = paper.Limited{Phrase: paper.Decimal(size, 2), Size: limits}
	return [][]paper.Parameter{{{Name: w.drive.Band.Name}}, {
		row("Число зубців", "Number of teeth", lang.Symbol("z"), lang.Exact(g.teeth)),
		row("Профіль зубця за ГОСТ\u00a0591-69", "Tooth form by GOST\u00a0591-69", nil, lang.T("без зміщення", "no offset")),
		row("Група точності", "Accuracy group", nil, lang.T("С", "C")),
	}, {control}, {
		row("Діаметр ділильного кола", "Pitch diameter", lang.Symbol("d"), paper.Decimal(g.pitch, 2)),
		row("Крок ланцюга", "Chain pitch", lang.Symbol("t"), mm(w.drive.Pitch.Num)),
		row("Діаметр ролика", "Roller diameter", nil, mm(g.roller)),
		row("Ширина внутрішньої пластини", "Height of the inner plate", lang.Symbol("h"), mm(chain.Num("plate"))),
		row("Відстань між внутрішніми пластинами", "Width between the inner plates", nil, mm(chain.Num("width"))),
	}}
}

package dynamics

import (
	"math"
	"slices"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/engine/cycle"
	"pryvid/calc/internal/plot"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

func (d *dynamics) motionFigure() {
	d.Figure(lang.T("Переміщення, швидкість і прискорення поршня", "Travel, speed and acceleration of the piston"), d.drawMotion)
}

func (d *dynamics) forceFigures() {
	d.Figure(lang.T("Розгорнута індикаторна діаграма й сили інерції", "The unrolled indicator diagram and the inertia force"), d.drawUnrolled)
	d.Figure(lang.T("Діаграми питомих сил", "Diagrams of the specific forces"), d.drawForces)
}

func (d *dynamics) crankpinFigures() {
	if d.vee {
		d.Figure(lang.T("Тангенціальні сили на шатунній шийці", "Tangential forces on the crankpin"), d.drawTangents)
	} else if d.opposed {
		d.Figure(lang.T("Тангенціальні сили нижнього й верхнього поршнів", "Tangential forces of the lower and the upper piston"), d.drawTangents)
	}
	d.Figure(lang.T("Діаграми навантаження на шатунну шийку (полярна й розгорнута)", "The crankpin's load, polar and unrolled"), d.drawLoad)
}

func (d *dynamics) torqueFigure() {
	d.Figure(lang.T("Сумарний крутний момент зі схемою кривошипів", "The total torque, and the throws"), d.drawTorque)
}

// panel plots curves against the crank angle, with room for the labels of their extremes.
func panel(f *plot.Figure, s cycle.Stretch, height float64, name lang.Phrase, curves ...plot.Series) *plot.Panel {
	p := f.Panel(plot.Degrees(s.Axis), plot.Over(append([]plot.Series{{Name: name, Unit: curves[0].Unit}}, curves...)...).Roomy(), height)
	p.Curves(s.Axis, curves...)
	return p
}

func along(s cycle.Stretch, q *sheet.Quantity, c cycle.Curve) plot.Series {
	return s.Of(q.Symbol, q.Unit, c)
}

func (r *Result) drawMotion() *drawing.Drawing {
	turn, f := cycle.Between(0, 360), plot.New()
	s, v, j := along(turn, travel, r.Travel), along(turn, speed, r.Speed), along(turn, acceleration, r.Acceleration)
	panel(f, turn, 7, s.Name, s).Highest(turn.Axis, s, lang.Symbol("s_max"))
	panel(f, turn, 8, v.Name, v).Highest(turn.Axis, v, lang.Symbol("v_max"))
	p := panel(f, turn, 8, j.Name, j)
	p.Highest(turn.Axis, j, lang.Symbol("j_max"))
	p.Lowest(turn.Axis, j, lang.Symbol("j_min"))
	return f.Done()
}

func (r *Result) drawUnrolled() *drawing.Drawing {
	s, f := r.P.Period(), plot.New()
	sum := along(s, total, r.P)
	p := panel(f, s, 16, sum.Name, sum, along(s, gas, r.Gas), along(s, inertia, r.Inertia))
	p.Highest(s.Axis, sum, lang.Symbol("P_max"))
	p.Lowest(s.Axis, sum, lang.Symbol("P_min"))
	return f.Done()
}

func (r *Result) drawForces() *drawing.Drawing {
	s, f := r.P.Period(), plot.New()
	n, k, t, z := along(s, side, r.N), along(s, alongRod, r.K), along(s, tangent, r.T), along(s, radial, r.Z)
	p := panel(f, s, 7, n.Name, n)
	if r.N.Farthest() == r.N.Highest() {
		p.Highest(s.Axis, n, SideForce.Symbol)
	} else {
		p.Lowest(s.Axis, n, lang.Join("", lang.Plain("−"), SideForce.Symbol))
	}
	panel(f, s, 12, lang.Join(", ", k.Name, z.Name), k, z).Highest(s.Axis, k, RodForce.Symbol)
	p = panel(f, s, 10, t.Name, t)
	p.Highest(s.Axis, t, MostTangent.Symbol)
	p.Lowest(s.Axis, t, LeastTangent.Symbol)
	return f.Done()
}

func (r *Result) drawTangents() *drawing.Drawing {
	s, f := r.P.Period(), plot.New()
	curves := []plot.Series{along(s, pinTangent, r.PinT), along(s, tangent, r.T)}
	names := [...]lang.Symbol{"T_шш.max|T_pin.max", "T_шш.min|T_pin.min"}
	if r.SecondT != nil {
		curves = append(curves, along(s, otherTangent, r.SecondT))
	} else {
		curves = []plot.Series{s.Of(lang.Symbol("T_н|T_l"), unit.MPa, r.T), s.Of(lang.Symbol("T_в|T_u"), unit.MPa, r.UpperT)}
		names = [...]lang.Symbol{MostTangent.Symbol, LeastTangent.Symbol}
	}
	p := panel(f, s, 16, tangent.Symbol, curves...)
	p.Highest(s.Axis, curves[0], names[0])
	p.Lowest(s.Axis, curves[0], names[1])
	return f.Done()
}

func (r *Result) drawLoad() *drawing.Drawing {
	const marked = 30
	s, f := r.P.Period(), plot.New()
	t, z, q := along(s, pinTangent, r.PinT), along(s, pinRadial, r.PinZ), along(s, pinLoad, r.Q)
	f.Title(lang.T("Числа біля точок — кути {0}", "The dots are numbered with {0}").With(s.Axis.Name))
	p := f.Polar(plot.Over(t), plot.Over(z))
	p.Path(s.Axis, t, z)
	most := slices.Index(q.Values, slices.Max(q.Values))
	f.Arrow(drawing.Thin, p.At(0, 0), p.At(t.Values[most], z.Values[most]))
	p.Note(t.Values[most], z.Values[most], drawing.P(1, -1), mostLoad.Symbol)
	for i := 0; i < len(r.Q); i += marked {
		p.Tick(t.Values[i], z.Values[i], drawing.P(t.Values[i], r.PinZ.Mean()-z.Values[i]), lang.Exact(s.Axis.Values[i]))
	}
	p = panel(f, s, 9, q.Name, q)
	p.Highest(s.Axis, q, mostLoad.Symbol)
	p.Level(r.Q.Mean(), s.Axis.Values[len(r.Q)], meanLoad.Symbol)
	return f.Done()
}

func (r *Result) drawTorque() *drawing.Drawing {
	s, f, mean := cycle.Between(0, r.Interval), plot.New(), r.Torque.Mean()
	m := s.Of(lang.Symbol("M"), unit.KNM, r.Torque)
	p := panel(f, s, 14, m.Name, m)
	p.Beside(plot.Series{Name: lang.Symbol("ΣT"), Unit: unit.MPa.Label}, 1/r.TorqueScale)
	// The torque repeats at each firing, so any angle has its like in the first interval.
	folded := func(angle int) float64 { return math.Mod(float64(angle+len(r.Torque)), r.Interval) }
	p.Mark(folded(r.Torque.Highest()), slices.Max(r.Torque), drawing.P(1, 1), plot.Is(mostTorque.Symbol, slices.Max(r.Torque)))
	p.Mark(folded(r.Torque.Lowest()), slices.Min(r.Torque), drawing.P(1, -1), plot.Is(leastTorque.Symbol, slices.Min(r.Torque)))

	// The excess work is done from the slowest running to the fastest.
	work := cycle.Curve(surplus(r.Torque))
	slowest, fastest := folded(work.Lowest()+1), folded(work.Highest()+1)
	shade := func(from, to float64) {
		part := cycle.Between(from, to)
		p.Shade(part.Axis.Values, part.Of(nil, unit.KNM, r.Torque).Values, mean)
	}
	if slowest < fastest {
		shade(slowest, fastest)
	} else {
		shade(slowest, r.Interval)
		shade(0, fastest)
	}
	p.Level(mean, r.Interval, meanTorque.Symbol)
	f.Title(lang.T("Заштриховано, зі знаком: {0} = {1}", "Hatched, with its sign: {0} = {1}").With(excessWork.Symbol, excessWork.Unit.Amount(r.ExcessWork)))
	r.drawThrows(f)
	return f.Done()
}

// drawThrows shows the shaft from its end, turning clockwise: a throw that fires later lags behind.
func (r *Result) drawThrows(f *plot.Figure) {
	const radius = 4
	f.Top -= 0.8
	f.Title(lang.T("Схема кривошипів", "The throws"))
	centre := drawing.P(drawing.EmsAcross/2, f.Top-radius-2.2)
	f.Top = centre.Y - radius - 2.2
	f.Circle(drawing.DashDot, drawing.NoFill, centre, radius)
	var together [360][]lang.Phrase
	for throw, place := range r.Places {
		lag := int(math.Round(float64(place-r.Places[0]+len(r.Places))*r.Interval)) % 360
		together[lag] = append(together[lag], lang.Exact(throw+1))
	}
	for lag, throws := range together {
		if way := drawing.Polar(1, 90+float64(lag)); throws != nil {
			pin := centre.Add(way.Mul(radius))
			f.Line(drawing.Outline, centre, pin)
			f.Circle(drawing.Outline, drawing.Paper, pin, 0.35)
			f.Label(f.Beside(pin.Add(way.Mul(0.4)), way, lang.Join("; ", throws...)))
		}
	}
	f.Circle(drawing.Outline, drawing.Paper, centre, 0.5)
	f.Rotation(centre, 2.4*radius, 14, -14, angularSpeed.Symbol)
}

package cycle

import (
	"math"
	"slices"

	"pryvid/calc/formula"
	"pryvid/calc/internal/engine/given"
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Point is a state of the gas, in litres and MPa.
type Point struct{ Volume, Pressure float64 }

// Diagram is the indicator diagram, in litres and MPa.
type Diagram struct {
	// Volume and Pressure are the rounded diagram.
	Volume, Pressure Curve
	// Up and Down are the sharp lines of compression and expansion, at the volumes of 0°, 1° … 180°.
	Up, Down []float64
	// The corners of the sharp cycle a–c–z′–z–b. A two-stroke's stroke beyond A is lost.
	A, C, ZPrime, Z, B Point
	// Ambient is p_0, and Mean is p_i.
	Ambient, Mean float64
}

// WriteCrank writes the crank's proportion and the lead of the lower shaft, which is 0 without one.
// rodRatio is that of a designed rod, or 0.
func WriteCrank(blank *sheet.Sheet, rodRatio float64) {
	s := diagramPage().On(blank)
	if line := s.Work(RodRatio); rodRatio > 0 && !line.Own() {
		rows.Prefer(line, catalogs.Reading{Value: rodRatio}, asTheRod).Between(0, 0)
	}
	if s.Of(given.Opposed) > 0 {
		s.Work(Lead)
	} else {
		s.Tell(Lead, sheet.Number(0))
	}
}

// indicator gives the gas's volume at any crank angle, and its sharp pressures at any volume.
type indicator struct {
	t                *rows.Trial
	travel           *formula.Formula
	rodRatio, lead   float64
	clearance, scale float64
	nearest          float64
}

func newIndicator(s *rows.Sheet) *indicator {
	travel, err := formula.Cached(Travel("a"))
	if err != nil {
		panic(err)
	}
	in := &indicator{t: s.Trial(), travel: travel, rodRatio: s.Of(RodRatio), lead: s.Of(Lead), clearance: s.Of(clearance)}
	in.nearest = in.gap(0)
	in.scale = s.Of(Swept) / (in.gap(180) - in.nearest)
	return in
}

// gap is the mean travel of two pistons whose cranks are the lead apart.
func (in *indicator) gap(angle float64) float64 {
	x := func(a float64) float64 { return in.travel.Eval([]formula.Operand{{Num: a}, {Num: in.rodRatio}}) }
	if in.lead == 0 {
		return x(angle)
	}
	return (x(angle+in.lead/2) + x(angle-in.lead/2)) / 2
}

func (in *indicator) volume(angle float64) float64 {
	return in.clearance + in.scale*(in.gap(angle)-in.nearest)
}

func (in *indicator) angleOf(volume float64) float64 {
	low, high := 0.0, 180.0
	for high-low > settled {
		if middle := (low + high) / 2; in.volume(middle) < volume*(1+1e-14) {
			low = middle
		} else {
			high = middle
		}
	}
	return high
}

func (in *indicator) sharp(v float64) (up, down float64) {
	in.t.Fix(volume, v)
	return in.t.Of(rising), in.t.Of(falling)
}

func writeDiagram(s *rows.Sheet, rodRatio float64) Diagram {
	s.Heading(lang.T("Індикаторна діаграма", "Indicator diagram"))
	s.Say(rounding)
	least := s.Work(clearance).Num
	WriteCrank(s.Sheet, rodRatio)
	in := newIndicator(s)
	defer in.t.Close()
	s.State(volume, sheet.Number(in.volume(30)))
	s.Work(rising, falling)

	full, peak := s.Of(ratio)*least, s.Of(Peak)
	d := Diagram{
		A: Point{full, s.Of(start)}, C: Point{least, s.Of(Compression)}, ZPrime: Point{least, peak}, Z: Point{s.Of(cutOff) * least, peak}, B: Point{full, s.Of(end)},
		Ambient: s.Of(Ambient), Mean: s.Of(indicated),
	}
	s.State(angleZ, sheet.Number(in.angleOf(d.Z.Volume)))
	opens := s.State(angleB, sheet.Number(in.angleOf(full)))
	if half := s.Work(burning, blowDown); s.Of(given.Strokes) == 2 && opens.Num+half.Num > 180+settled {
		s.Refuse(blowDown, pastTheCentre.With(unit.Degree.Amount(180-opens.Num)))
	}
	d.trace(s, in)
	s.Table(lang.T("Об’єм і тиск газів у циліндрі", "Volume and pressure in the cylinder"), func() sheet.Table {
		return Tabulate(d.Pressure.Angles(d.Pressure.Highest()),
			Column{"V", unit.Litre, 3, d.Volume}, Column{"p", unit.MPa, 3, d.Pressure})
	})
	d.writeFigure(s.Sheet)
	s.State(diagramMean, sheet.Number(d.work(-180, 180)/s.Of(Swept)))
	if s.Of(given.Strokes) == 4 {
		s.State(pumping, sheet.Number(d.work(180, 540)/s.Of(Swept)))
	} else {
		s.State(pumping, sheet.Number(0)).InTable()
	}
	s.Work(areaAdvice)
	return d
}

// trace follows the sharp lines, and rounds their corners.
func (d *Diagram) trace(s *rows.Sheet, in *indicator) {
	var volumes [181]float64
	d.Up, d.Down = make([]float64, len(volumes)), make([]float64, len(volumes))
	for angle := range volumes {
		volumes[angle] = in.volume(float64(angle))
		d.Up[angle], d.Down[angle] = in.sharp(volumes[angle])
	}
	if slices.ContainsFunc(slices.Concat(d.Up, d.Down), func(p float64) bool { return !(p > 0) || math.IsInf(p, 0) }) {
		sheet.Refuse(NotEverywhere, s.Line(rising), s.Line(falling))
	}
	z, b, burns, half := s.Of(angleZ), s.Of(angleB), s.Of(burning), s.Of(blowDown)
	peak, intake, exhaust := d.Z.Pressure, d.A.Pressure, d.A.Pressure
	if s.Of(given.Strokes) == 4 {
		exhaust = s.Of(turbine)
	}
	_, rejoins := in.sharp(in.volume(1.5 * z))
	d.Volume, d.Pressure = NewCurve(s.Of(given.Strokes)), NewCurve(s.Of(given.Strokes))
	for i := range d.Pressure {
		angle, mirrored := float64(i+First), max(i%360+First, -(i%360+First))
		up, down := d.Up[mirrored], d.Down[mirrored]
		blend := func(p, q, from, to float64) float64 {
			return p + (q-p)*(1-math.Cos(math.Pi*(angle-from)/(to-from)))/2
		}
		p := intake
		switch {
		case angle < -burns:
			p = up
		case angle < z/2:
			p = blend(up, peak, -burns, z/2)
		case angle < 1.5*z:
			p = min(down, peak-(peak-rejoins)*(angle/z-0.5)*(angle/z-0.5))
		case angle < b-half:
			p = down
		case angle < b+half:
			p = blend(down, exhaust, b-half, b+half)
		case angle < 340:
			p = exhaust
		case angle < 380:
			p = blend(exhaust, intake, 340, 380)
		}
		d.Volume[i], d.Pressure[i] = volumes[mirrored], p
	}
}

// work is ∫p·dV between two angles, by trapezoids, in kJ.
func (d *Diagram) work(from, to int) (sum float64) {
	for angle := from; angle < to; angle++ {
		sum += (d.Pressure.Row(angle) + d.Pressure.Row(angle+1)) / 2 * (d.Volume.Row(angle+1) - d.Volume.Row(angle))
	}
	return sum
}

package chain

import (
	"math"

	"pryvid/calc/internal/transmission/flexible"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

const (
	ratioTolerance = 0.05
	// oddTolerance is how much of it an odd number of teeth may cost.
	oddTolerance = 0.025
	// A toothed chain takes 20…30 % more teeth.
	toothedShare = 1.25
)

// sprockets is the layout for one pitch, pins applied.
type sprockets struct {
	// wanted follows from the ratio, and least from the speed and the load.
	wanted, least float64
	z1, z2        float64
	// span is the automatic a_t. Pitches is the centre distance that the links give, 0 if they are too few.
	span, pitches float64
}

func oddUp(z float64) float64 { return 2*math.Ceil((z-1)/2-1e-9) + 1 }

func (d *design) mostTeeth() float64 {
	if d.toothed {
		return 140
	}
	return 120
}

func (d *design) sprockets(t float64) sprockets {
	s, share := d.s, 1.0
	if d.toothed {
		share = toothedShare
	}
	u := s.Of(ratio)
	p := sprockets{wanted: oddUp(share * (29 - 2*u)), least: oddUp(share * 13)}
	switch {
	case d.dynamicFactor() > 1.5:
		p.least = oddUp(share * 23)
	case max(p.wanted, p.least)*t*d.fastest()/60000 > 2:
		p.least = oddUp(share * 19)
	}
	p.z1 = flexible.PinOr(s, teeth1, d.driving(p))
	p.z2 = flexible.PinOr(s, teeth2, d.driven(u*p.z1, p.z1))

	// The sum of the pitch diameters, in pitches, gives a_min.
	reach := 1/math.Sin(math.Pi/p.z1) + 1/math.Sin(math.Pi/p.z2)
	if u <= 4 {
		reach *= 0.6
	}
	p.span = max(40, math.Ceil(reach+0.5))
	at, half, gap := flexible.PinOr(s, span, p.span), (p.z1+p.z2)/2, (p.z2-p.z1)/(2*math.Pi)
	free := flexible.PinOr(s, links, evenLinks(2*at+half+gap*gap/at).Value) - half
	if root := free*free - 8*gap*gap; free > 0 && root >= 0 {
		p.pitches = (free + math.Sqrt(root)) / 4
	}
	return p
}

// driving gives the automatic z1. It follows a pinned z2 where the usual number would miss the ratio.
func (d *design) driving(p sprockets) float64 {
	z1, u := max(p.wanted, p.least), d.s.Of(ratio)
	if z2, ok := d.s.Input(teeth2); ok && math.Abs(z2.Num/z1/u-1) > ratioTolerance {
		return max(p.least, math.Round(z2.Num/u))
	}
	// The odd number above may overfill the driven sprocket where the one below does not.
	for z1 > p.least && (1-ratioTolerance)*u*z1 > d.mostTeeth() {
		z1 -= 2
	}
	return z1
}

// driven rounds u·z1 within the ratio's tolerance and, if that allows, the limit on teeth.
func (d *design) driven(exact, z1 float64) float64 {
	z2 := 2*math.Floor(exact/2) + 1
	if d.duty.Aim > 0 {
		z2 = math.Round(d.duty.Aim * z1)
	} else if math.Abs(z2/exact-1) > oddTolerance {
		z2 = math.Round(exact)
	}
	low, high := math.Ceil(exact*(1-ratioTolerance)+1e-9), math.Floor(exact*(1+ratioTolerance)-1e-9)
	if low <= d.mostTeeth() {
		high = min(high, d.mostTeeth())
	}
	return max(teeth2.Min, min(max(z2, low), high))
}

var evenLinks = sheet.Near(2)

func (d *design) workTeeth(p sprockets) {
	s := d.s
	s.Heading(lang.T("Числа зубців зірочок", "Teeth of the sprockets"))
	rule, limit := "29 - 2*u", "z2 <= 120"
	if d.toothed {
		rule, limit = "1.25*(29 - 2*u)", "z2 <= 140"
	}
	s.Step(teethNeeded, rule)
	z1 := s.Assume(teeth1, d.driving(p)).Between(p.least, max(p.least, p.wanted)+20).Headline()
	switch {
	case z1.Num == p.wanted:
		z1.Because(lang.T("Округлюємо вгору до непарного числа: так зубці й шарніри зношуються рівномірніше.", "Rounded up to an odd number, for even wear."))
	case z1.Num == p.least && p.least > p.wanted:
		z1.Because(lang.T("Це найменше число зубців, допустиме за такої швидкості ланцюга й такого навантаження.", "The fewest teeth that this chain speed and load allow."))
	default:
		z1.Because(lang.T("Число зубців узгоджуємо з числом зубців веденої зірочки.", "Matched to the teeth of the driven sprocket."))
	}
	z2 := s.Round(teeth2, "u*z1", func(exact float64) catalogs.Reading { return catalogs.Reading{Value: d.driven(exact, z1.Num)} }).Headline()
	if d.duty.Aim > 0 {
		z2.Because(lang.T("Число зубців добираємо так, щоб наблизити частоту обертання на виході привода до заданої.", "Chosen to bring the drive's output speed nearer to the one required."))
	}
	s.Check(teethCheck, limit)
	s.Step(actualRatio, "z2/z1")
	s.Check(ratioCheck, "abs(u_actual - u)/u <= 0.05")
	s.Step(ripple, "pi^2*(1 - 1/u_actual^2)/(2*z1^2)")
	at := s.Assume(span, p.span).Between(30, 50)
	if p.span > 40 {
		at.Because(lang.T("Відстань збільшуємо, щоб кут обхвату малої зірочки був не менший за 120°.", "Lengthened so that the small sprocket has a wrap of at least 120°."))
	}
}

func (d *design) workGeometry() {
	s := d.s
	s.Heading(lang.T("Геометрія передачі", "Geometry"))
	reach := s.Step(diameter1, "t/sin(180/z1)").Num + s.Step(diameter2, "t/sin(180/z2)").Num
	if !d.toothed {
		reach = s.Step(tip1, "t*(1/tan(180/z1) + 0.7) - 0.3*d_roller").Num + s.Step(tip2, "t*(1/tan(180/z2) + 0.7) - 0.3*d_roller").Num
	}
	s.Step(delta, "(z2 - z1)/(2*pi)")
	count := s.Assume(links, evenLinks(s.Step(linksNeeded, "2*a_t + 0.5*(z1 + z2) + Delta^2/a_t").Num).Value).
		Because(lang.T("Округлюємо до парного числа, щоб обійтися без перехідної ланки.", "Rounded to an even number, so that no offset link is needed."))
	if t := s.Of(pitch); d.sprockets(t).pitches*t <= reach/2 {
		short := count
		if !count.Pinned() {
			short = s.Line(span)
		}
		sheet.Refuse(lang.T("за {0} ланцюг закороткий для зірочок із {1} і {2}: вони зачіпають одна одну; подовжте ланцюг або зменште числа зубців",
			"with {0} the chain is too short for sprockets of {1} and {2}, which would touch; lengthen it or take fewer teeth").
			With(short, s.Line(teeth1), s.Line(teeth2)), short, s.Line(teeth1), s.Line(teeth2))
	}
	if math.Mod(count.Num, 2) != 0 {
		s.Warn(lang.T("Непарна кількість ланок потребує перехідної ланки, яка слабша за основні.", "An odd number of links needs an offset link, which is weaker than the rest."))
	}
	s.Step(length, "links*t")
	s.Step(centres, "0.25*t*(links - 0.5*(z1 + z2) + sqrt((links - 0.5*(z1 + z2))^2 - 8*Delta^2))").Headline()
	s.Step(leastCentres, "when(u <= 4, 0.6, 1)*(d1 + d2)")
	s.Advise(wrapAdvice, "a >= a_min")
	s.Say(lang.T("Щоб ведена вітка вільно провисала, під час монтажу зменшуємо міжосьову відстань на 0,4\u00a0%.", "The centres are mounted 0.4\u00a0% closer, so that the slack side can sag."))
	s.Step(mounted, "0.996*a")
}

// Package reactions finds the support reactions and the moments of a shaft on
// two supports. The x axis runs from support A to support B, and every force,
// reactions included, acts on the shaft and is positive along its axis.
package reactions

import (
	"math"
	"slices"

	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Beam is a worked shaft.
type Beam struct {
	// RA and RB are the resultant reactions, and Axial the size of the net axial load.
	RA, RB, Axial *sheet.Line
	// TowardB is true when the net axial load points along x.
	TowardB bool

	// unfinished is the sheet until it has its moments, and name is the shaft's.
	unfinished *sheet.Sheet
	name       lang.Text

	span  *sheet.Line
	loads []load
	// inPlane holds the loads' terms and the reactions, in xy and in xz.
	inPlane  [2]planeLoads
	stations []station
	twists   []twist
	// marks are the places of the sections that are checked for strength.
	marks []float64
}

// Mark shows section i, counted from 0, on the diagrams, and forgets any later ones.
func (b *Beam) Mark(i int, x float64) { b.marks = append(b.marks[:min(i, len(b.marks))], x) }

// SectionName is how the diagrams name section i: 1–1.
func SectionName(i int) lang.Text { return lang.Join("–", lang.Exact(i+1), lang.Exact(i+1)) }

// load has a line for each of its parts. All but the place are nil where they are zero.
type load [loadParts]*sheet.Line

func (l *load) of(part int) float64 { return valueOf(l[part]) }

func valueOf(line *sheet.Line) float64 {
	if line == nil {
		return 0
	}
	return line.Num
}

type planeLoads struct {
	forces, couples []term
	// coupleAt has the place of each couple.
	coupleAt []float64
	a, b     *sheet.Line
}

func (p *planeLoads) empty() bool { return len(p.forces)+len(p.couples) == 0 }

// Work finds the reactions of a drive's shaft. It writes no heading, and the sheet is whole after Finish.
func Work(s *sheet.Sheet, task Task) *Beam {
	b := &Beam{unfinished: s, name: task.Name, span: task.Span, loads: make([]load, len(task.Loads), len(task.Loads)+1)}
	if task.Span.Sheet.Prefix == s.Prefix {
		s.Bind(Span.ID, task.Span)
	} else {
		b.span = s.Feed(Span, task.Span)
	}
	s.Quote(legend{b, task})
	for i := range task.Loads {
		l := &task.Loads[i]
		b.loads[i] = place(s, i, &[loadParts]Amount{atX: l.X, forceY: l.Fy, forceZ: l.Fz, forceX: l.Fx, atY: l.Y, atZ: l.Z})
	}
	if task.Free != nil {
		b.turn(s, task.Free)
	}
	s.State(statedLoads, b.list()).InTable()
	s.TableAside(loadsCaption, b.table)
	if t := task.Torque; t.Line != nil {
		b.twists = []twist{{from: min(t.From, t.To), to: max(t.From, t.To), parts: []*sheet.Line{t.Line}}}
	}
	b.react(s)
	return b
}

// Finish writes the moments and their diagrams, which a layout that is dropped is spared.
// Asking for a bending moment calls it.
func (b *Beam) Finish() {
	if s := b.unfinished; s != nil {
		b.unfinished = nil
		// The diagrams show the largest moment.
		b.bend(s).InTable()
		s.Figure(schemeOf.With(b.name), b.draw)
	}
}

// place puts the parts of load i on the sheet.
func place(s *sheet.Sheet, i int, amounts *[loadParts]Amount) (l load) {
	_, points := pointTerms()
	for part, amount := range amounts {
		if amount.Formula == "" {
			if part != atX {
				continue
			}
			amount.Formula = "0"
		}
		if amount.A != nil {
			rebind(s, "a", amount.A)
		}
		if amount.B != nil {
			rebind(s, "b", amount.B)
		}
		if line := s.Step(points[i].parts[part], amount.Formula).InTable(); line.Num != 0 || part == atX {
			l[part] = line
		}
	}
	return l
}

// turn adds the free load, against the reaction that the others give at the nearer support.
func (b *Beam) turn(s *sheet.Sheet, free *Free) {
	i := len(b.loads)
	x := place(s, i, &[loadParts]Amount{atX: free.X})[atX]
	nearB := x.Num > b.span.Num/2
	var pressed [2]float64
	for k, p := range planes {
		for _, l := range b.loads {
			onB := (l.of(p.force)*l.of(atX) - l.of(forceX)*l.of(p.arm)) / b.span.Num
			if nearB {
				pressed[k] += onB
			} else {
				pressed[k] += l.of(p.force) - onB
			}
		}
	}
	angle := s.Assume(freeAngle, math.Mod(math.Atan2(pressed[1], pressed[0])*180/math.Pi+360, 360)).Because(worstDirection)
	_, points := pointTerms()
	s.Bind("a", free.Force)
	s.Bind("b", angle)
	l := load{atX: x}
	for k, source := range [...]string{"a*cos(b)", "a*sin(b)"} {
		if line := s.Step(points[i].parts[planes[k].force], source); line.Num != 0 {
			l[planes[k].force] = line
		}
	}
	b.loads = append(b.loads, l)
}

// react writes the equations of equilibrium, solves them and checks the answer.
func (b *Beam) react(s *sheet.Sheet) {
	for k := range planes {
		b.balance(s, k)
	}
	b.verify(s)
	s.Say(totalsNext)
	b.RA = s.Step(totalA, "sqrt(R_Ay^2 + R_Az^2)")
	b.RB = s.Step(totalB, "sqrt(R_By^2 + R_Bz^2)")
	thrusts, net := make([]*sheet.Line, 0, 4), 0.0
	for _, l := range b.loads {
		if l[forceX] != nil {
			thrusts, net = append(thrusts, l[forceX]), net+l.of(forceX)
		}
	}
	b.Axial = over(s, axial, &sizeOfSum, thrusts)
	b.TowardB = net > 0 && b.Axial.Num > 0
}

func (b *Beam) balance(s *sheet.Sheet, k int) {
	p, in, eq := &planes[k], &b.inPlane[k], planeEquations()[k]
	in.forces = make([]term, 0, len(b.loads))
	for _, l := range b.loads {
		if l[p.force] != nil {
			in.forces = append(in.forces, term{l[p.force], l[atX]})
		}
		if l[forceX] != nil && l[p.arm] != nil {
			in.couples = append(in.couples, term{l[forceX], l[p.arm]})
			in.coupleAt = append(in.coupleAt, l.of(atX))
		}
	}
	if in.empty() {
		in.b, in.a = s.Step(p.b, "0"), s.Step(p.a, "0")
		return
	}
	eq.names.bind(s, in.forces, in.couples)
	forces, couples := len(in.forces), len(in.couples)
	s.Equation(p.caption, eq.aboutA.with(forces, couples))
	in.b = s.Step(p.b, eq.b.with(forces, couples))
	s.Equation(lang.Text{}, eq.aboutB.with(forces, couples))
	in.a = s.Step(p.a, eq.a.with(forces, couples))
}

// verify finds the reactions at A again, from the sums of forces, which have not been used.
// A balance that holds is told in one sentence.
func (b *Beam) verify(s *sheet.Sheet) {
	const inXY, inXZ = "abs(R_Ay_check - R_Ay)", "abs(R_Az_check - R_Az)"
	condition := inXY + " + " + inXZ + " <= 0.1"
	switch noY, noZ := b.inPlane[0].empty(), b.inPlane[1].empty(); {
	case noY && noZ:
		return
	case noY:
		condition = inXZ + " <= 0.1"
	case noZ:
		condition = inXY + " <= 0.1"
	}
	working := make([]*sheet.Line, 0, 3)
	for k := range planes {
		if in := &b.inPlane[k]; !in.empty() {
			working = append(working, s.Step(planes[k].checked, planeEquations()[k].checked.with(len(in.forces), 0)))
		}
	}
	if check := s.Check(balanced, condition); check.On() && !check.Own() && !slices.ContainsFunc(working, (*sheet.Line).Own) {
		for _, line := range append(working, check) {
			line.InTable()
		}
		s.Quote(sums{b})
	}
}

package shafts

import (
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/teeth"
	"pryvid/calc/internal/drafting/tolerance"
)

func (v *mainView) roughness(s *step) {
	switch s.role {
	case journal:
		v.Roughness(v.surface(s), tolerance.RaJournal(s.d))
	case passage:
		v.Roughness(v.surface(s), tolerance.RaPlain)
	case sealed:
		v.Roughness(v.surface(s), tolerance.RaUnderSeal)
	case end, fanSeat, seat:
		v.Roughness(v.surface(s), tolerance.RaSeat(s.d))
		for side, e := range s.edges {
			if e.fillet > 0 && !v.enlarged(s, side) {
				v.Roughness(v.face(s, side), tolerance.RaFitted)
			}
		}
	case toothed:
		v.Roughness(v.surface(s), tolerance.RaPlain)
	}
}

// flanks gives their roughness on the faces that are wide enough for both its sign and their diameter, or on the others.
func (v *mainView) flanks(wide bool) {
	const both = 33
	for _, s := range v.with(toothed) {
		if wide == (s.member.Width*float64(v.Scale) >= both && !s.bevel() && !v.crowded) {
			v.onPitchLine(s.member)
		}
	}
}

func (v *mainView) onPitchLine(m *layout.Member) {
	pitch := m.Tooth().Pitch
	if operating := m.Of.Operating; operating != nil {
		pitch[0].Y, pitch[1].Y = operating.Num/2, operating.Num/2
	}
	// The sign's shelf runs to the right, and the tips' diameter takes the middle.
	line := plane.Flip.Edge(plane.Line(pitch[0], pitch[1]))
	v.Roughness(append(v.Point(line.At(0.14), line.Left(line.A)), v.Surface(line.A, line.B, up)...), teeth.Roughness(*m))
}

// journalAxes gives the datums and their coaxiality, by the ends of their diameters' lines.
func (v *mainView) journalAxes() {
	journals := v.with(journal)
	for _, s := range journals {
		v.Datum(v.axes[s], v.datums[s])
		if len(journals) > 1 && !v.byRunOut(s) {
			v.Tolerances(v.axes[s], v.coaxiality(s))
		}
	}
}

// journalSurfaces gives the tolerances of GOST 3325.
func (v *mainView) journalSurfaces() {
	for _, s := range v.with(journal) {
		form, shoulder := tolerance.Journal(s.d)
		for side, e := range s.edges {
			if e.groove.Width > 0 {
				v.runOut(v.face(s, side), shoulder)
			}
		}
		frame := []paper.Tolerance{{Sign: paper.Cylindricity, Value: form}}
		if len(v.with(journal)) > 1 && v.byRunOut(s) {
			frame = append(frame, v.coaxiality(s))
			frame[1].Sign = paper.RunOut
		}
		v.Tolerances(v.surface(s), frame...)
	}
}

// byRunOut is true where a journal's diameter is written past an end of its line, which leaves
// none for a coaxiality. Its run-out, which is as strict, is then given on the surface.
func (v *mainView) byRunOut(s *step) bool {
	return v.crowded || v.diameter(s).Words(paper.Decimal(s.d, 2), v.Lang).Width+2.4 > s.d*float64(v.Scale)
}

func (v *mainView) runOut(t paper.Target, value float64) {
	if value > 0 && v.axis != nil {
		v.Tolerances(t, paper.Tolerance{Sign: paper.RunOut, Value: tolerance.Down(value), Datum: v.axis})
	}
}

func (v *mainView) tolerances(s *step) {
	switch s.role {
	case sealed:
		v.runOut(v.surface(s), underSeal(v.Duty.Speed.Num))
	case end, fanSeat, seat:
		v.Tolerances(v.surface(s), tolerance.Cylindricity(s.d, s.field))
	case toothed:
		v.runOut(v.surface(s), teeth.RunOut(*s.member))
	}
}

// underSeal is the run-out that a lip follows at a speed in rpm (GOST 8752).
func underSeal(speed float64) float64 {
	switch {
	case speed <= 1000:
		return 0.18
	case speed <= 2000:
		return 0.15
	}
	return 0.12
}

// coaxialityOf is that of a journal, a seat or an end to the journals' common axis.
func (sh *shaft) coaxialityOf(s *step) float64 {
	const coarsestSeat, ofEnd, fast = 7, 8, 1000
	switch speed := sh.Duty.Speed.Num; {
	case s.role == journal && s.bearing.Paired:
		return 0.0002 * s.bearing.Width / 2
	case s.role == journal && s.bearing.Tapered:
		return 0.0002 * s.bearing.Width
	case s.role == journal:
		return 0.0004 * s.bearing.Width
	case s.role == seat && s.member.Pair.Grade != nil:
		return tolerance.Degree(tolerance.Coaxiality, s.d, min(int(s.member.Pair.Grade.Num)-1, coarsestSeat))
	case s.role == seat || s.role == splined:
		return tolerance.Degree(tolerance.Coaxiality, s.d, coarsestSeat)
	case speed > fast:
		return min(tolerance.Degree(tolerance.Coaxiality, s.d, ofEnd), 60/speed)
	}
	return tolerance.Degree(tolerance.Coaxiality, s.d, ofEnd)
}

func (v *mainView) coaxiality(s *step) paper.Tolerance {
	return paper.Tolerance{Sign: paper.Coaxiality, Value: tolerance.Down(v.coaxialityOf(s)), Datum: v.axis}
}

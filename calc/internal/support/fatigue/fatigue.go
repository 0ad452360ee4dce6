// Package fatigue checks a shaft's sections for fatigue, with bending fully
// reversed and torsion pulsating or reversed, and for yield at the peak load.
package fatigue

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/support"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Notch is what raises the stress at a section.
type Notch uint8

// The notches.
const (
	Keyway Notch = iota
	Fillet
	PressFit
	Splines
)

// Label names the notch.
func (n Notch) Label() lang.Text { return notchLabels[n] }

// Section is a place to check. Only a Keyway has a KeyWidth and a KeyDepth.
type Section struct {
	Notch                        Notch
	X                            float64
	Diameter, KeyWidth, KeyDepth *sheet.Line
	// Name follows the word "section": «під колесом».
	Name lang.Text
}

// Beam is a shaft whose loads are known, as a *reactions.Beam is. Each method
// writes the worse side's value on s, as the last of its quantities.
type Beam interface {
	Bending(s *sheet.Sheet, at *sheet.Line, inXY, inXZ, total *sheet.Quantity) *sheet.Line
	Twisting(s *sheet.Sheet, x float64, torque *sheet.Quantity) *sheet.Line
	Thrust(s *sheet.Sheet, x float64, force *sheet.Quantity) *sheet.Line
}

// Check works a section on a sheet of its own. It gives the first check that fails, else nil.
func Check(blank *sheet.Sheet, m *Material, beam Beam, at Section) (failed *sheet.Line) {
	s := m.by.section.On(blank)
	x := s.State(place, sheet.Number(at.X)).InTable()
	s.Quote(introduction{x, at})
	beam.Bending(blank, x, momentXY, momentXZ, moment)
	beam.Twisting(blank, at.X, torque)
	at.bind(s, m)
	for _, check := range [...]*sheet.Line{checkFatigue(s, m.by, at.Notch), checkStatic(blank, beam, at.X)} {
		if check != nil && check.Failed() {
			return check
		}
	}
	return nil
}

func checkFatigue(s *rows.Sheet, by *edition, notch Notch) *sheet.Line {
	bent, twisted := isBent(s), isTwisted(s)
	if !bent && !twisted {
		s.Say(notLoaded)
		return nil
	}
	reason := notchReasons[notch]
	if bent {
		bending.work(s, notch, reason)
		reason = lang.Text{}
	} else if notch == PressFit && by.fitOfBending {
		s.Work(bending.fit)
	}
	if twisted {
		torsion.work(s, notch, reason)
	}
	return s.Work(safety, enough)
}

// bind lets the rows read the section and its steel.
func (at *Section) bind(s *rows.Sheet, m *Material) {
	for _, line := range m.lines {
		s.Bind(line.Q.ID, line)
	}
	s.Bind(support.Peak.ID, m.overload)
	carbon.Tell(s, m.carbon)
	reversing.Tell(s, m.reversing)
	notchOf.Tell(s, at.Notch)
	s.Bind(diameter.ID, at.Diameter)
	if at.Notch == Keyway {
		s.Bind("b", at.KeyWidth)
		s.Bind("t1", at.KeyDepth)
	}
}

func (k *stressKind) work(s *rows.Sheet, notch Notch, reason lang.Text) {
	s.Work(k.modulus, k.amplitude)
	if notch == PressFit {
		s.Work(k.fit)
	} else {
		s.Work(k.notch).Because(reason)
		s.Work(k.size)
	}
	s.Work(k.safety)
}

// introduction says where a section is and what weakens it.
type introduction struct {
	x  *sheet.Line
	at Section
}

func (i introduction) Spans(in lang.Lang) []lang.Span {
	return sectionChecked.With(i.at.Name, i.x, i.at.Diameter, i.at.Notch.Label()).Spans(in)
}

func (i introduction) Quoted() []*sheet.Line {
	notch := &sheet.Line{Role: sheet.RoleGiven, Value: sheet.Text(notchOptions[i.at.Notch].ID), Sheet: i.x.Sheet, Q: notchKind}
	return []*sheet.Line{notch, i.x, i.at.Diameter.As(diameter)}
}

// Package fatigue checks a shaft's sections for fatigue, with bending fully
// reversed and torsion pulsating.
package fatigue

import (
	"pryvid/calc/sheet"
	"pryvid/catalogs"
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

var notchLabels = [...]lang.Text{
	Keyway: lang.T("шпонковий паз", "keyway"), Fillet: lang.T("галтель", "fillet"),
	PressFit: lang.T("посадка з натягом", "press fit"), Splines: lang.T("шліци", "splines"),
}

var notchReasons = [...]lang.Text{
	Keyway:  lang.T("Паз виконуємо кінцевою фрезою.", "The keyway is cut with an end mill."),
	Fillet:  lang.T("Для галтелі беремо $t$/$r$ = 2 і $r$/$d$ = 0,02.", "The fillet is taken with $t$/$r$ = 2 and $r$/$d$ = 0.02."),
	Splines: lang.T("Для шліців беремо коефіцієнти шпонкового паза.", "A keyway's factors are taken for the splines."),
}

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
}

// negligible is a moment, in N·m, that is only the noise of arithmetic.
const negligible = 1e-6

// Check works a section on a sheet of its own. It gives the check if that fails, else nil.
func Check(s *sheet.Sheet, m *Material, beam Beam, at Section) (failed *sheet.Line) {
	x := s.State(place, sheet.Number(at.X)).InTable()
	s.Say(lang.T("Перевіряємо переріз {0} ({1}, {2}); концентратор напружень — {3}.", "The section {0} ({1}, {2}) is checked; its notch: {3}.").
		With(at.Name, x, at.Diameter, at.Notch.Label()))
	bent := beam.Bending(s, x, momentXY, momentXZ, moment).Num > negligible
	twisted := beam.Twisting(s, at.X, torque).Num > negligible
	if !bent && !twisted {
		s.Say(lang.T("Переріз не навантажений, тож утома йому не загрожує.", "The section carries no load, so it cannot tire."))
		return nil
	}
	for _, line := range m.lines {
		s.Bind(line.Q.ID, line)
	}
	s.Bind("d", at.Diameter)
	if bent {
		bending.work(s, m, at, notchReasons[at.Notch])
	}
	switch {
	case !twisted:
		s.Step(safety, "s_sigma")
	case !bent:
		torsion.work(s, m, at, notchReasons[at.Notch])
		s.Step(safety, "s_tau")
	default:
		torsion.work(s, m, at, lang.Text{})
		s.Step(safety, "s_sigma*s_tau/sqrt(s_sigma^2 + s_tau^2)")
	}
	if check := s.Check(enough, "s >= s_allowed"); check.Failed() {
		return check
	}
	return nil
}

func (k *stressKind) work(s *sheet.Sheet, m *Material, at Section, reason lang.Text) {
	if at.Notch == Keyway {
		s.Bind("b", at.KeyWidth)
		s.Bind("t1", at.KeyDepth)
		s.Step(k.modulus, k.keyed)
	} else {
		s.Step(k.modulus, k.solid)
	}
	s.Step(k.amplitude, k.stressed)
	if at.Notch == PressFit {
		s.Pick(k.fit, catalogs.PressFitFactor(k.stress, m.strength, at.Diameter.Num))
		s.Step(k.safety, k.fitted)
		return
	}
	factor := catalogs.KeywayFactor
	if at.Notch == Fillet {
		factor = catalogs.FilletFactor
	}
	s.Pick(k.notch, factor(k.stress, m.strength)).Because(reason)
	s.Pick(k.size, catalogs.FatigueSizeFactor(k.stress, m.carbon, at.Diameter.Num))
	s.Step(k.safety, k.notched)
}

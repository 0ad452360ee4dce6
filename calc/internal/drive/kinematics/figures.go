package kinematics

import (
	"cmp"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/drive/arrangement"
	"pryvid/calc/internal/drive/scheme"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// DrawScheme ends the first sheet with the kinematic scheme.
func (d *Drive) DrawScheme(s *sheet.Sheet, reducer arrangement.Reducer) {
	s.Heading(lang.T("Кінематична схема", "Kinematic scheme"))
	caption := lang.T("Кінематична схема привода", "Kinematic scheme of the drive")
	if d.worked.twoSpeed() {
		caption = lang.T("Кінематична схема привода (параметри валів — на вищій передачі)", "Kinematic scheme of the drive (the shafts' figures are for high gear)")
	}
	s.Figure(caption, func() *drawing.Drawing { return d.Scheme(s, reducer).Drawing })
}

// Scheme draws the drive that the first sheet works, round its reducer.
func (d *Drive) Scheme(s *sheet.Sheet, reducer arrangement.Reducer) scheme.Scheme {
	shown := d.worked.captioned(s)
	shown.Reducer, shown.Machine = reducer, cmp.Or(d.Member, shown.Machine)
	for _, st := range d.Stages {
		if st.Number < d.Reducer[0].Number {
			shown.Before = append(shown.Before, st.Element)
		} else if !st.InReducer {
			shown.After = append(shown.After, st.Element)
		}
	}
	return scheme.Kinematic(shown)
}

func (k *kinematics) captioned(s *sheet.Sheet) scheme.Drive {
	var d scheme.Drive
	if motor := s.Line(motorName); motor.Text != customMotor {
		d.Motor = scheme.Lines{motorName.Show(motor.Value)}
	}
	switch {
	case s.Has(drum):
		d.Machine, d.Load = scheme.Drum, scheme.Lines{s.Line(pull), s.Line(beltSpeed), s.Line(drum)}
	case s.Has(sprocketTeeth):
		d.Machine, d.Load = scheme.Sprocket, scheme.Lines{s.Line(pull), s.Line(beltSpeed)}
	}
	for _, sh := range k.shafts {
		d.Shafts = append(d.Shafts, scheme.Lines{sh.power, sh.speed, sh.torque})
	}
	for _, st := range k.stages {
		var lines scheme.Lines
		if st.kind != coupling {
			lines = append(lines, st.ratio)
		}
		if st.lowRatio != nil {
			lines = append(lines, st.lowRatio)
		}
		d.Stages = append(d.Stages, lines)
	}
	return d
}

func sketchMotor(s *sheet.Sheet, m *catalogs.Motor) {
	caption := lang.T("Електродвигун {0}", "The motor {0}")
	if m.Frame.Confidence == catalogs.Recalled {
		caption = lang.T("Електродвигун {0} (розміри слід звірити з каталогом)", "The motor {0} (sizes to be checked against a catalogue)")
	}
	s.Figure(caption.With(m.Label()), func() *drawing.Drawing {
		size := m.Frame.Num
		return scheme.Motor(scheme.MotorFrame{
			L30: size("l30_length"), H31: size("h31_height"), D30: size("d30_width"),
			L1: size("l1_shaft_length"), D1: size("d1_shaft"), B1: size("b1_key"), H1: size("h1_key"),
			L10: size("l10_feet_along"), B10: size("b10_feet_across"), L31: size("l31_foot_offset"),
			D10: size("d10_foot_hole"), H: size("h_axis"), H10: size("h10_foot"),
		})
	})
}

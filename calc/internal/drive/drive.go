// Package drive is the whole machine drive: its kinematics, then each
// transmission fed from the shaft table, then the reducer round them.
package drive

import (
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/drive/reducer"
	"pryvid/calc/internal/support/machine"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Method is the drive's course project.
var Method = &sheet.Method{
	Kind:   "drive",
	Family: sheet.CourseProject,
	Title:  lang.T("Привід машини", "Machine drive"),
	About:  lang.T("Від двигуна й передач до валів, підшипників і корпусу", "From the motor and gears to the shafts, bearings and housing"),
	Terms:  terms, Form: form, Start: kinematics.Method.Start, Examples: kinematics.Method.Examples,
	Parts: parts,
	Work:  work,
	Space: space,
}

// terms are the givens of the kinematics, and those of the machine's shaft that the form has.
var terms = new(sheet.Terms)

func init() {
	terms.Including(kinematics.Method.Terms)
	terms.Including(machine.DriveTerms)
}

func form(in sheet.Inputs) []sheet.Group {
	return append(kinematics.Method.Form(in), machine.Group(in, kinematics.GivesDiameter(in)))
}

func work(s *sheet.Sheet) {
	d := kinematics.Work(s)
	t := designTransmissions(s, d)
	// The reducer may enlarge a stage, so the stages are attached only after it.
	rest, arranged, drawn := reducer.Design(s, d, t)
	d.Member = memberOf(s)
	d.DrawScheme(s, arranged)
	t.attach()
	rest = t.withMachine(rest)
	s.Attach(rest...)
	s.Describe(func() sheet.Model {
		model := drawn()
		model.Outside = t.outside(arranged, rest)
		return model
	})
}

func parts(in sheet.Inputs) []sheet.Scope {
	scopes := append(kinematics.Method.Parts(in), sheet.Scope{Terms: speedTerms, Key: "speed"})
	stages, twoSpeed := kinematics.Stages(in), false
	for _, st := range stages {
		if st.Kind == kinematics.Coupling {
			continue
		}
		own := kindOf(st.Kind).terms
		scopes = append(scopes, sheet.Scope{Prefix: st.Prefix(), Terms: own, Key: st.Key})
		if twoSpeed = twoSpeed || st.Element == kinematics.Gearbox; twoSpeed {
			scopes = append(scopes, sheet.Scope{Prefix: st.Prefix() + lowPrefix, Terms: own, Key: st.Key + " low"})
		}
	}
	return append(append(scopes, reducer.Scopes(stages)...), machine.Scopes(in)...)
}

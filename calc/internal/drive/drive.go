// Package drive is the whole machine drive: its kinematics, then each
// transmission fed from the shaft table, then the reducer round them.
package drive

import (
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/drive/reducer"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Method is the drive's course project.
var Method = &sheet.Method{
	Kind:   "drive",
	Family: sheet.CourseProject,
	Title:  lang.T("Привід машини", "Machine drive"),
	About:  lang.T("Від двигуна й передач до валів, підшипників і корпусу", "From the motor and gears to the shafts, bearings and housing"),
	Terms:  kinematics.Method.Terms, Form: kinematics.Method.Form, Start: kinematics.Method.Start, Examples: kinematics.Method.Examples,
	Parts: parts,
	Work:  work,
	Space: space,
}

func work(s *sheet.Sheet) {
	d := kinematics.Work(s)
	t := designTransmissions(s, d)
	// The reducer may enlarge a stage, so the stages are attached only after it.
	rest, arranged := reducer.Design(s, d, t)
	d.DrawScheme(s, arranged)
	t.attach()
	s.Attach(rest...)
}

func parts(in sheet.Inputs) []sheet.Scope {
	scopes := append(kinematics.Method.Parts(in), sheet.Scope{Terms: speedTerms, Key: "speed"})
	stages, twoSpeed := kinematics.Stages(in), false
	for _, st := range stages {
		if st.Kind == kinematics.Coupling {
			continue
		}
		terms := kindOf(st.Kind).terms
		scopes = append(scopes, sheet.Scope{Prefix: st.Prefix(), Terms: terms, Key: st.Key})
		if twoSpeed = twoSpeed || st.Element == kinematics.Gearbox; twoSpeed {
			scopes = append(scopes, sheet.Scope{Prefix: st.Prefix() + lowPrefix, Terms: terms, Key: st.Key + " low"})
		}
	}
	return append(scopes, reducer.Scopes(stages)...)
}

package drive

import (
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drive/arrangement"
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/support/coupling"
	"pryvid/calc/sheet"
)

// outside describes for the drawings what lies outside the reducer, whose sheets are given.
func (t *transmissions) outside(arranged arrangement.Reducer, sheets []*sheet.Sheet) layout.Outside {
	o := layout.Outside{
		Motor:   layout.Motor{Name: t.Motor, Power: t.MotorPower, Speed: t.MotorSpeed, Shaft: t.MotorShaft, Frame: t.MotorFrame()},
		ToMotor: arranged.Shafts[0].Mate, ToMachine: arranged.Shafts[len(arranged.Shafts)-1].Mate, Machine: t.machine,
	}
	for gear, wanted := range t.wanted() {
		speed, shafts := wanted.Num*t.excess(gear), t.Shafts
		if gear == low {
			shafts = t.LowShafts
		}
		o.Outputs = append(o.Outputs, layout.Output{Ratio: t.Shafts[0].Speed.Num / speed, Speed: speed, Torque: shafts[len(shafts)-1].Torque.Num})
	}
	for i := range t.stages {
		switch st := &t.stages[i]; {
		case st.InReducer:
		case st.Number < t.Reducer[0].Number:
			o.Before = append(o.Before, t.link(st, sheets))
		default:
			o.After = append(o.After, t.link(st, sheets))
		}
	}
	return o
}

func (t *transmissions) link(st *transmission, sheets []*sheet.Sheet) layout.Link {
	l := layout.Link{Name: st.Label, In: t.Shafts[st.Number-1], Out: t.Shafts[st.Number]}
	if st.Kind != kinematics.Coupling {
		l.Open = st.open(high)
		return l
	}
	for _, s := range sheets {
		if made := coupling.Made(s); made.Name != nil && s.Prefix == st.Prefix() {
			l.Coupling = &made
		}
	}
	return l
}

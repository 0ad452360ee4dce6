package scheme

import "pryvid/calc/drawing"

// Bare draws the scheme with no captions, and with pens that bear being shown small.
// A drive that is still being put together may lack its reducer.
func Bare(drive Drive) *drawing.Drawing {
	const bolder = 1.4
	var best *placement
	for _, s := range styles {
		if arranged := s.arrange(bareChoices(drive, s.bends)); best == nil || arranged.faults() < best.faults() {
			best = arranged
		}
		if best.faults() == 0 {
			break
		}
	}
	d := best.draw().Drawing
	d.Em *= bolder
	for i := range d.Labels {
		d.Labels[i].At.Y -= 0.35 * (bolder - 1) // keeps the motor's larger letter centred
	}
	return d
}

func bareChoices(drive Drive, bends bool) [][]*piece {
	if len(drive.Reducer.Meshes) > 0 {
		return choices(drive, bends)
	}
	all := [][]*piece{{motorSymbol()}}
	for i, name := range drive.Before {
		if i > 0 {
			all = append(all, []*piece{countershaft()})
		}
		all = append(all, transmissions(name))
	}
	return append(all, []*piece{machine(drive.Machine, true)})
}

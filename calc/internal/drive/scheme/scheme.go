// Package scheme draws a drive's kinematic scheme and its motor.
//
// The scheme is a plan view in the symbols of GOST 2.770, measured in ems. Each
// element is drawn by itself as a piece, the pieces are joined shaft to shaft in
// the most compact way, and the captions go into the room that is left.
// The reducer is its arrangement seen from above, turned as need be but never mirrored.
package scheme

import (
	"math"

	"pryvid/calc/drawing"
	"pryvid/calc/internal/drive/arrangement"
	"pryvid/catalogs/lang"
)

// Machine is what the last shaft carries.
type Machine uint8

// The machines.
const (
	PlainShaft Machine = iota
	Drum
	Sprocket
)

// Lines is a caption. Lines of up to about 16 characters fit best.
type Lines []lang.Phrase

// Drive is what a kinematic scheme shows. Any caption may be missing.
type Drive struct {
	// Before and After name the elements on either side of the reducer, in the
	// order of the power's flow: "v-belt", "coupling"…
	Before, After []string
	Reducer       arrangement.Reducer
	Machine       Machine
	// Motor and Load caption the two ends of the drive.
	Motor, Load Lines
	// Shafts[i] captions shaft i, the motor's being 0. The scheme adds the number.
	Shafts []Lines
	// Stages[i] captions the stage between shafts i and i+1, a coupling being a
	// stage too. The scheme adds the names of belts, chains and friction drives.
	Stages []Lines
}

// PartKind is what a Part is.
type PartKind uint8

// The kinds of part. Only the reducer's supports are listed.
const (
	SupportA PartKind = iota
	SupportB
	// Wheel is a gear or a worm that is fixed to its shaft.
	Wheel
	SlidingWheel
	// Outboard is a pulley, a sprocket, a roller or half a coupling.
	Outboard
)

// Part says where the middle of a symbol is drawn, and on which shaft, the motor's being 0.
type Part struct {
	Kind  PartKind
	Shaft int
	At    drawing.Point
}

// Scheme is a drawing with the places of its parts.
type Scheme struct {
	Drawing *drawing.Drawing
	Parts   []Part
}

// Kinematic draws the scheme. An element it does not know is an empty box of one stage.
func Kinematic(drive Drive) Scheme {
	const tidy = 5.5 // a mean cost of captions that is not worth bettering
	var best *piece
	least := math.Inf(1)
	for _, s := range styles {
		arranged := s.arrange(choices(drive, s.bends))
		whole := arranged.draw()
		all := captions(drive, whole)
		cost := annotate(whole, all)/float64(len(all)) + s.cost + arranged.faults()
		if best == nil || cost < least {
			best, least = whole, cost
		}
		if least < tidy {
			break
		}
	}
	return Scheme{best.Drawing, best.parts}
}

func captions(drive Drive, whole *piece) []caption {
	captions := []caption{{lines: drive.Motor, targets: whole.ends[0]}, {lines: drive.Load, targets: whole.ends[1]}}
	for i, stage := range whole.stages {
		lines := linesAt(drive.Stages, i)
		if !stage.name.Empty() {
			lines = append(Lines{stage.name}, lines...)
		}
		captions = append(captions, caption{lines: lines, targets: stage.targets})
	}
	for i, targets := range whole.shafts {
		captions = append(captions, caption{number: lang.Exact(i), lines: linesAt(drive.Shafts, i), targets: targets})
	}
	return captions
}

func linesAt(captions []Lines, i int) Lines {
	if i < len(captions) {
		return captions[i]
	}
	return nil
}

// choices lists, for each piece from the motor to the machine, the ways to draw it.
func choices(drive Drive, bends bool) [][]*piece {
	countershafts := []*piece{countershaft()}
	if bends {
		countershafts = append(countershafts, bentCountershaft())
	}
	all := [][]*piece{{motorSymbol()}}
	// add takes the elements that follow a shaft with bearings.
	add := func(names []string) {
		for i, name := range names {
			if i > 0 {
				all = append(all, countershafts)
			}
			all = append(all, transmissions(name))
		}
	}
	add(drive.Before)
	housed, at := reducer(drive.Reducer), len(all)
	all = append(all, []*piece{housed})
	add(drive.After)
	all = append(all, []*piece{machine(drive.Machine, len(drive.After) > 0)})
	// An open drive on the reducer's end is mirrored or not so that it runs toward the end's mate.
	for _, p := range all[at-1] {
		p.side = p.exitHand() * housed.entryHand()
	}
	for _, p := range all[at+1] {
		p.side = p.entryHand() * housed.exitHand()
	}
	return all
}

// Package arrangement says where everything in a reducer is, without a single size.
// The loads, the layout and the kinematic scheme are all made from it.
//
// Z is up. Every shaft is level and points from its support A to its support B, along +X or +Y.
package arrangement

import "slices"

// Kind is the sort of a mesh.
type Kind uint8

// The kinds. A Sliding mesh is two fixed pinions and a block of two wheels that
// slides between them; the high gear's pair is the nearer to support A.
const (
	Cylindrical Kind = iota
	Sliding
	Bevel
	WormBelow
	WormAbove
)

// IsWorm is true of a worm on either side of its wheel.
func (k Kind) IsWorm() bool { return k == WormBelow || k == WormAbove }

// Parallel is true of a mesh between parallel shafts.
func (k Kind) Parallel() bool { return k == Cylindrical || k == Sliding }

// Side is a way along a shaft, as the sign of its x.
type Side float64

// The sides.
const (
	SideA  Side = -1
	NoSide Side = 0
	SideB  Side = 1
)

// Brief is what decides an arrangement.
type Brief struct {
	// Meshes are in the order of the power's flow.
	Meshes []Kind
	// Coaxial brings the second stage back to the input's axis.
	Coaxial bool
	// SameSide takes the output's end out beyond support A, as the input's is.
	SameSide bool
}

// Reducer is an arrangement. Meshes[i] joins Shafts[i] to Shafts[i+1].
type Reducer struct {
	Shafts []Shaft
	Meshes []Mesh
	Runs   []Run
}

// Shaft is one shaft of the reducer.
type Shaft struct {
	Axis Vec
	// End is where the shaft leaves the housing.
	End Side
	// Mate points from the end to the other shaft of a belt or chain on it: back to
	// the motor, or on to the machine.
	Mate Vec
	// Overhung is true of a bevel pinion's shaft, whose pinion lies beyond support B.
	Overhung bool
}

// Across is the shaft's own y, which with its axis and Up makes a right-handed set.
func (sh Shaft) Across() Vec { return Up.Cross(sh.Axis) }

// Mesh is one stage.
type Mesh struct {
	Kind Kind
	// Toward points from the driving member's axis to the mesh. A bevel wheel so
	// lies on the B side of its pinion's axis.
	Toward Vec
}

// Run is Shafts[First…Last], which are parallel, and the slices of the housing
// that they cross, from support A to support B. An overhung shaft's run has no zone.
type Run struct {
	First, Last int
	Zones       []Zone
}

// Zone is a slice of the housing across a run.
type Zone struct {
	// Mesh indexes Meshes, or is Partition.
	Mesh int
	// Worm is set where the zone holds the mesh's worm rather than its wheel.
	Worm bool
}

// Partition is the Mesh of a zone that holds inner bearings.
const Partition = -1

// Of arranges a reducer. Its output shaft runs along X.
func Of(b Brief) Reducer {
	r := Reducer{Shafts: make([]Shaft, len(b.Meshes)+1), Meshes: make([]Mesh, len(b.Meshes))}
	output := &r.Shafts[len(b.Meshes)]
	output.Axis = Vec{X: 1}
	for i, kind := range slices.Backward(b.Meshes) {
		from, to := &r.Shafts[i], r.Shafts[i+1]
		if from.Axis = to.Axis; !kind.Parallel() {
			from.Axis = Vec{X: to.Axis.Y, Y: to.Axis.X}
		}
		toward := from.Across()
		switch {
		case kind == Bevel:
			toward, from.Overhung = to.Axis, true
		case kind == WormBelow:
			toward = Up
		case kind == WormAbove:
			toward = Up.Times(-1)
		case b.Coaxial && i > 0:
			toward = toward.Times(-1)
		}
		r.Meshes[i] = Mesh{kind, toward}
	}
	r.Shafts[0].End, r.Shafts[0].Mate = SideA, r.Shafts[0].Across().Times(-1)
	if output.End, output.Mate = SideB, output.Across(); b.SameSide {
		output.End = SideA
	}
	for first := 0; first < len(r.Shafts); {
		run := b.runFrom(first)
		r.Runs, first = append(r.Runs, run), run.Last+1
	}
	return r
}

// runFrom puts later stages nearer to support A, so that the input's pinion and the output's
// wheel are each far from their own shaft's end, whose twist then evens out the load along the teeth.
func (b Brief) runFrom(first int) Run {
	run := Run{First: first, Last: first}
	if first > 0 {
		run.Zones = append(run.Zones, Zone{Mesh: first - 1})
	}
	for ; run.Last < len(b.Meshes) && b.Meshes[run.Last].Parallel(); run.Last++ {
		run.Zones = append(run.Zones, Zone{Mesh: run.Last})
	}
	worm := run.Last < len(b.Meshes) && b.Meshes[run.Last].IsWorm()
	switch {
	case b.Coaxial:
		run.Zones = slices.Insert(run.Zones, 1, Zone{Mesh: Partition})
	case worm && run.Last > first:
		run.Zones = append(run.Zones, Zone{Mesh: Partition}, Zone{Mesh: run.Last, Worm: true})
	case worm:
		run.Zones = append(run.Zones, Zone{Mesh: run.Last, Worm: true})
	default:
		slices.Reverse(run.Zones)
	}
	return run
}

// Crossed gives the run's zones between a shaft's supports. The input and the output stop at a partition.
func (r Reducer) Crossed(run Run, shaft int) (from, to int) {
	partition := slices.IndexFunc(run.Zones, func(z Zone) bool { return z.Mesh == Partition })
	switch {
	case partition >= 0 && shaft == 0:
		return 0, partition
	case partition >= 0 && shaft == len(r.Shafts)-1:
		return partition + 1, len(run.Zones)
	}
	return 0, len(run.Zones)
}

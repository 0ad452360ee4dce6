// Package dash cuts a line into dashes, for the formats that have no line types.
package dash

import (
	"iter"

	"pryvid/calc/drawing"
)

// Along gives the ends of each drawn piece of a path. The pattern is dashes and gaps in turn, in ems.
func Along(path []drawing.Point, pattern []float64, em float64) iter.Seq2[drawing.Point, drawing.Point] {
	return func(yield func(from, to drawing.Point) bool) {
		phase, left := 0, pattern[0]*em
		for i, to := range path[1:] {
			at := path[i]
			direction := to.Sub(at).Unit()
			for length := to.Sub(at).Len(); length > 0; {
				step := min(length, left)
				next := at.Add(direction.Mul(step))
				if phase%2 == 0 && !yield(at, next) {
					return
				}
				if at, length, left = next, length-step, left-step; left <= 0 {
					phase = (phase + 1) % len(pattern)
					left = pattern[phase] * em
				}
			}
		}
	}
}

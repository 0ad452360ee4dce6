package dxf

import "slices"

// isCurve is true of many chords. LibreCAD starts the pattern anew on each, and so would draw them solid.
func isCurve(vertices []Vertex) bool {
	const fewestChords = 16
	return len(vertices) > fewestChords && !slices.ContainsFunc(vertices, func(v Vertex) bool { return v.Sweep != 0 })
}

// dashesOf cuts chords by a pattern of strokes and gaps.
func dashesOf(vertices []Vertex, pattern []float64) (dashes [][]Vertex) {
	piece, phase, left := []Vertex{vertices[0]}, 0, pattern[0]
	for _, next := range vertices[1:] {
		for {
			at := piece[len(piece)-1].Point
			run := next.Sub(at)
			if run.Len() <= left {
				piece, left = append(piece, next), left-run.Len()
				break
			}
			end := Vertex{Point: at.Add(run.Unit().Mul(left))}
			if phase%2 == 0 {
				dashes = append(dashes, append(piece, end))
			}
			phase++
			piece, left = []Vertex{end}, pattern[phase%len(pattern)]
		}
	}
	if phase%2 == 0 {
		dashes = append(dashes, piece)
	}
	return dashes
}

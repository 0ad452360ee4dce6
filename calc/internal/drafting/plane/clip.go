package plane

// Inside keeps the pieces of lines that lie in a region.
func (path Path) Inside(region Path) Path { return path.clipped(region, true) }

// Outside keeps the pieces of lines that do not lie in a region.
func (path Path) Outside(region Path) Path { return path.clipped(region, false) }

func (path Path) clipped(region Path, inside bool) (kept Path) {
	for _, e := range path {
		var stops []Point
		for _, border := range region {
			stops = e.Meets(stops, border)
		}
		for _, piece := range e.PartedAt(stops) {
			if region.Contains(piece.At(0.5)) == inside {
				kept = kept.Extended(piece)
			}
		}
	}
	return kept
}

package layout

import "pryvid/calc/internal/drive/arrangement"

// KeySide is the way from the axis to the shaft's keys, and to the keyways of its hubs.
// It is level, so that the section on the split shows them.
func (sh Shaft) KeySide() arrangement.Vec { return sh.Across() }

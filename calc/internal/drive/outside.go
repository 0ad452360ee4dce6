package drive

import "pryvid/calc/internal/drafting/layout"

// outside describes for the drawings what lies outside the reducer.
func (t *transmissions) outside() layout.Outside {
	return layout.Outside{Motor: t.Motor}
}

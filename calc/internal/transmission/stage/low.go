package stage

import "pryvid/calc/sheet"

// Low is the work of a stage at a gearbox's low speed, which the same hardware
// must also bear. Its sheet holds only what depends on the speed.
type Low struct {
	Sheet *sheet.Sheet
	Duty  Duty
}

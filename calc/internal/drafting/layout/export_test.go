package layout

// DiameterAt is diameterAt, for the tests of the plan.
func (sh Shaft) DiameterAt(x float64) float64 { return sh.diameterAt(x) }

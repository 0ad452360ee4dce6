package sheet

import "maps"

// Given gives the inputs that the result was worked from.
func (r *Result) Given() Inputs {
	inputs := make(Inputs, len(r.inputs))
	for _, in := range r.inputs {
		inputs[in.id] = in.value
	}
	return inputs
}

// Rerun works the project again with some inputs added or changed.
func (r *Result) Rerun(changes Inputs) (*Result, Faults) {
	inputs := r.Given()
	maps.Copy(inputs, changes)
	return r.Method.Run(inputs)
}

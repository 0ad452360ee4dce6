package sheet

// Model is a finished design as its drawings need it.
type Model interface {
	// Product is the kind of thing that is drawn.
	Product() string
}

// Describe gives the project a model, which is made only when it is asked for.
func (s *Sheet) Describe(model func() Model) { s.kept().model = model }

// HasModel reports whether the design can be drawn.
func (r *Result) HasModel() bool { return r.Sheets[0].kept().model != nil }

// Model makes the design's model, or gives nil.
func (r *Result) Model() Model {
	if !r.HasModel() {
		return nil
	}
	return r.Sheets[0].store.model()
}

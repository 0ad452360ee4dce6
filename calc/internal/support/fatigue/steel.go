package fatigue

import (
	"pryvid/calc/internal/book"
	"pryvid/calc/internal/support"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Material is a shaft's steel, as its sections need it.
type Material struct {
	by                *edition
	carbon, reversing bool
	// lines are those that a section's rows read.
	lines    [8]*sheet.Line
	overload *sheet.Line
}

// Service is what a drive puts a shaft through.
type Service struct {
	// Overload is the short one. If it is nil, the sheet picks one.
	Overload  *sheet.Line
	Reversing bool
}

const usualSteel = "45/improved-235"

// Steel picks a shaft's steel and its limits. For a shaft of one piece with a
// pinion or a worm, pinion is the line of that part's steel; otherwise it is nil.
func Steel(blank *sheet.Sheet, pinion *sheet.Line, worm bool, service Service) *Material {
	by := &editions[book.Of(blank)]
	s := by.steel.On(blank)
	used := pinion
	if pinion == nil || strengthOf(pinion.Text, worm).Row == nil {
		used, worm = s.Choose(steel, usualSteel), false
	}
	row := strengthOf(used.Text, worm).Row
	if used == pinion {
		s.Quote(shared{pinion})
	} else {
		used.In(row, "steel")
	}
	m := &Material{by: by, carbon: isCarbon(row), reversing: service.Reversing}
	s.Bind(material.ID, used)
	ofWorm.Tell(s, worm)
	carbon.Tell(s, m.carbon)
	for i, q := range [...]*sheet.Quantity{ultimate, yield, endurance, shear, asymmetry, by.surface, allowed, staticAllowed} {
		m.lines[i] = s.Work(q)
	}
	m.overload = support.WorkPeak(s, service.Overload)
	if m.reversing {
		s.Say(reversedCycles)
	} else {
		s.Say(cycles)
	}
	return m
}

// OwnSteel is the steel that Steel has picked on a sheet, or nil where the shaft has its pinion's.
func OwnSteel(s *sheet.Sheet) *sheet.Line { return support.Written(s, steel) }

// shared says that a shaft has the steel of its teeth.
type shared struct{ pinion *sheet.Line }

func (q shared) Spans(in lang.Lang) []lang.Span { return onePiece.With(q.pinion.Cell()).Spans(in) }

func (q shared) Quoted() []*sheet.Line {
	ofShaft := *q.pinion.Q
	ofShaft.ID, ofShaft.Name = steel.ID, steel.Name
	return []*sheet.Line{q.pinion.As(&ofShaft)}
}

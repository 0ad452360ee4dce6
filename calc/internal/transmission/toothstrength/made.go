package toothstrength

import (
	"cmp"

	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
)

// Finished adds to a pair the grade and the steels that its sheet has.
func Finished(s *sheet.Sheet, pair stage.Mesh) stage.Mesh {
	for i, made := range [...]*stage.Member{&pair.Driving, &pair.Driven} {
		made.Material, made.Hardness = s.Line(members[i].steel), cmp.Or(s.Line(members[i].rockwell), s.Line(members[i].brinell))
	}
	pair.Grade = s.Line(Grade)
	return pair
}

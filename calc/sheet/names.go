package sheet

import "slices"

// binding is a name that formulas can read. A drive makes thousands and looks
// each up many times, so it holds no pointer for the collector to follow.
type binding struct {
	tag uint32
	// at indexes the sheet's Lines, or when negative its aliases, as ^at.
	at int32
	// earlier is one more than the index of the binding before it in its bucket.
	earlier int32
}

// alias is a line under a name that is not its own.
type alias struct {
	name string
	line *Line
}

// tagOf tells nearly all of a sheet's names apart.
func tagOf(name string) uint32 {
	n := len(name)
	if n == 0 {
		return 0
	}
	return uint32(n)<<24 | uint32(name[0])<<16 | uint32(name[n/2])<<8 | uint32(name[n-1])
}

const buckets = 16

func bucketOf(tag uint32) uint32 { return tag * 2654435761 >> 28 }

// Find gives the latest line that formulas know by this name, or nil.
func (s *Sheet) Find(name string) *Line {
	tag := tagOf(name)
	for i := s.latest[bucketOf(tag)]; i > 0; i = s.bound[i-1].earlier {
		if b := s.bound[i-1]; b.tag == tag {
			if line := s.named(b.at, name); line != nil {
				return line
			}
		}
	}
	return nil
}

// named gives a binding's line if it goes by this very name.
func (s *Sheet) named(at int32, name string) *Line {
	switch {
	case at >= 0 && s.Lines[at].Q.ID == name:
		return s.Lines[at]
	case at < 0 && s.aliases[^at].name == name:
		return s.aliases[^at].line
	}
	return nil
}

// Line gives the line that holds q, or nil.
func (s *Sheet) Line(q *Quantity) *Line { return s.Find(q.ID) }

// Of gives the number that q has on this sheet.
func (s *Sheet) Of(q *Quantity) float64 { return s.must(q.ID).Num }

func (s *Sheet) must(name string) *Line {
	line := s.Find(name)
	if line == nil {
		panic("sheet " + s.Prefix + " has no " + name)
	}
	return line
}

// Bind lets formulas read a line, of any sheet, by this name. Nothing is shown.
func (s *Sheet) Bind(name string, line *Line) {
	if s.aliases == nil {
		s.aliases = s.kept().others.take(usualAliases, aliasesABlock)[:0]
	}
	s.bind(name, ^len(s.aliases))
	s.aliases = append(s.aliases, alias{name, line})
}

func (s *Sheet) bind(name string, at int) {
	if s.bound == nil {
		s.bound = s.store.names.take(usualNames, refsABlock)[:0]
	}
	tag := tagOf(name)
	latest := &s.latest[bucketOf(tag)]
	s.bound = append(s.bound, binding{tag, int32(at), *latest})
	*latest = int32(len(s.bound))
}

// unbind drops all but so many of the bindings.
func (s *Sheet) unbind(kept int) {
	for _, b := range slices.Backward(s.bound[kept:]) {
		s.latest[bucketOf(b.tag)] = b.earlier
	}
	s.bound = s.bound[:kept]
}

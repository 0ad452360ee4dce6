package sheet

import "math"

// The names that formulas can read are a hash table whose chains run through a sheet's
// lines and aliases themselves, the latest first.

// place is one more than the index of a line, or the complement of that of an alias. It is 0 at a chain's end.
type place int16

// alias is a line under a name that is not its own.
type alias struct {
	name    string
	line    *Line
	earlier place
	tag     uint8
	// after counts the lines that the sheet had by then.
	after int32
}

const buckets = 32

// hashOf gives a name's bucket, and a tag that tells nearly all the names in a bucket apart.
func hashOf(name string) (bucket, tag uint8) {
	n := len(name)
	if n == 0 {
		return 0, 0
	}
	hash := (uint32(n)<<24 | uint32(name[0])<<16 | uint32(name[n/2])<<8 | uint32(name[n-1])) * 2654435761
	return uint8(hash >> 27), uint8(hash >> 19)
}

// Find gives the latest line that formulas know by this name, or nil.
func (s *Sheet) Find(name string) *Line {
	bucket, tag := hashOf(name)
	for at := s.latest[bucket]; at != 0; {
		if at > 0 {
			line := s.Lines[at-1]
			if line.tag == tag && line.Q.ID == name {
				return line
			}
			at = line.earlier
		} else {
			a := &s.aliases[^at]
			if a.tag == tag && a.name == name {
				return a.line
			}
			at = a.earlier
		}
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
	earlier, tag := s.bind(name, ^len(s.aliases))
	s.aliases = append(s.kept().aliases.moved(s.aliases), alias{name, line, earlier, tag, int32(len(s.Lines))})
}

// bind puts a place at the head of its name's chain, and gives what the place must hold.
func (s *Sheet) bind(name string, at int) (earlier place, tag uint8) {
	if at < math.MinInt16 || at > math.MaxInt16 {
		panic("sheet " + s.Prefix + " is too long")
	}
	bucket, tag := hashOf(name)
	earlier, s.latest[bucket] = s.latest[bucket], place(at)
	return earlier, tag
}

// eachName visits, in the order of binding, the names that were bound before the line with this index.
func (s *Sheet) eachName(before int, visit func(name string, line *Line)) {
	aliases := s.aliases
	for i := 0; i <= min(before, len(s.Lines)); i++ {
		for ; len(aliases) > 0 && int(aliases[0].after) == i; aliases = aliases[1:] {
			visit(aliases[0].name, aliases[0].line)
		}
		if i < min(before, len(s.Lines)) && s.Lines[i].HasValue() {
			visit(s.Lines[i].Q.ID, s.Lines[i])
		}
	}
}

// unbind drops the names that were bound since the mark.
func (s *Sheet) unbind(since Mark) {
	for bucket, at := range s.latest {
		for int(at) > since.lines || int(^at) >= since.aliases {
			if at > 0 {
				at = s.Lines[at-1].earlier
			} else {
				at = s.aliases[^at].earlier
			}
		}
		s.latest[bucket] = at
	}
}

package sheet

// store hands out the lines of one run from a few large blocks. A drive makes thousands,
// and allocating each by itself would take a sixth of its time.
type store struct {
	lines  block[Line]
	picks  block[Pick]
	refs   block[*Line]
	names  block[binding]
	others block[alias]
}

type block[T any] struct {
	free []T
	size int
}

// take gives n zero values, which cannot be appended over their neighbours.
// Blocks start small and double, so that a small run wastes little.
func (b *block[T]) take(n, largest int) []T {
	if n > len(b.free) {
		b.size = max(n, min(2*b.size, largest), largest/8)
		b.free = make([]T, b.size)
	}
	taken := b.free[:n:n]
	b.free = b.free[n:]
	return taken
}

// The largest blocks, each of some 8 KB.
const linesABlock, picksABlock, refsABlock, aliasesABlock = 46, 63, 1023, 340

func (s *Sheet) kept() *store {
	if s.store == nil {
		s.store = new(store)
	}
	return s.store
}

func (s *Sheet) newLine(role Role, q *Quantity) *Line {
	line := &s.kept().lines.take(1, linesABlock)[0]
	line.Role, line.Q, line.Sheet = role, q, s
	if role == RolePick {
		line.Pick = &s.store.picks.take(1, picksABlock)[0]
	}
	return line
}

package sheet

import (
	"slices"
	"sync"
	"unsafe"
)

// store hands out the memory of one run from blocks. A drive makes thousands of lines,
// and allocating each by itself would take a sixth of its time.
type store struct {
	sheets  supply[Sheet]
	lines   supply[Line]
	picks   supply[Pick]
	refs    supply[*Line]
	aliases supply[alias]
	// model is set by Describe.
	model func() Model
	// unguided is set by LeaveGuide.
	unguided bool
	// effort is what the run has spent.
	effort int
}

// released holds the zeroed blocks of runs that are done with, for each of a store's supplies.
var released struct{ sheets, lines, picks, refs, aliases sync.Pool }

func (s *Sheet) kept() *store {
	if s.store == nil {
		s.store = new(store)
		s.store.sheets.pool, s.store.lines.pool, s.store.picks.pool = &released.sheets, &released.lines, &released.picks
		s.store.refs.pool, s.store.aliases.pool = &released.refs, &released.aliases
	}
	return s.store
}

func (s *Sheet) newLine(role Role, q *Quantity) *Line {
	line := s.kept().lines.one()
	line.Role, line.Q, line.Sheet = role, q, s
	if role == RolePick {
		line.Pick = s.store.picks.one()
	}
	return line
}

// Discard lets the run reuse parts that it has dropped. Nothing may read them or their lines
// afterwards, but for the Q of a condition that was not met. It passes over nil.
func Discard(parts ...*Sheet) {
	for _, s := range parts {
		if s == nil {
			continue
		}
		store := s.store
		for _, line := range s.Lines {
			if line.Judges() && !line.On() {
				line.Sheet, line.Args = nil, nil
				continue
			}
			if line.Pick != nil {
				store.picks.takeBack(line.Pick)
			}
			store.lines.takeBack(line)
		}
		lines, aliases := s.Lines[:0], s.aliases[:0]
		store.sheets.takeBack(s)
		s.Lines, s.aliases = lines, aliases
	}
}

// Release lets later runs reuse all the memory of the run that made these sheets, which
// speeds up a long series. Nothing may read a sheet, line or phrase of that run afterwards.
func Release(sheets []*Sheet) {
	if len(sheets) == 0 || sheets[0].store == nil {
		return
	}
	store := sheets[0].store
	store.sheets.release()
	store.lines.release()
	store.picks.release()
	store.refs.release()
	store.aliases.release()
}

// supply hands out zero values of one type.
type supply[T any] struct {
	// free is the rest of the latest block.
	free   []T
	spare  []*T
	scraps [][]T
	latest *block[T]
	pool   *sync.Pool
}

type block[T any] struct {
	items   []T
	earlier *block[T]
}

// blockBytes, with the allocator's header, fills a size class.
const blockBytes = 4096 - 8

const shortestList = 8

func (s *supply[T]) one() *T {
	if last := len(s.spare) - 1; last >= 0 {
		item := s.spare[last]
		s.spare = s.spare[:last]
		return item
	}
	return &s.take(1)[0]
}

// take gives n values, which cannot be appended over their neighbours.
func (s *supply[T]) take(n int) []T {
	if n > len(s.free) {
		perBlock := int(blockBytes / unsafe.Sizeof(s.free[0]))
		if n > perBlock/4 {
			return make([]T, n)
		}
		b, ok := s.pool.Get().(*block[T])
		if !ok {
			b = &block[T]{items: make([]T, perBlock)}
		}
		b.earlier, s.latest, s.free = s.latest, b, b.items
	}
	taken := s.free[:n:n]
	s.free = s.free[n:]
	return taken
}

// roomy gives the list with room for one more.
func (s *supply[T]) roomy(list []T) []T {
	if len(list) < cap(list) {
		return list
	}
	return append(s.take(max(shortestList, 2*len(list)))[:0], list...)
}

// moved is roomy for a list that nothing else refers to, so that new lists can start in the room that it leaves.
func (s *supply[T]) moved(list []T) []T {
	switch last := len(s.scraps) - 1; {
	case len(list) < cap(list):
		return list
	case len(list) == 0 && last >= 0:
		list, s.scraps = s.scraps[last], s.scraps[:last]
		return list[:0]
	}
	s.scraps = slices.AppendSeq(s.scraps, slices.Chunk(list, shortestList))
	return s.roomy(list)
}

func (s *supply[T]) takeBack(item *T) {
	var zero T
	*item, s.spare = zero, append(s.spare, item)
}

func (s *supply[T]) release() {
	for s.latest != nil {
		b := s.latest
		s.latest, b.earlier = b.earlier, nil
		clear(b.items)
		s.pool.Put(b)
	}
	s.free, s.spare, s.scraps = nil, nil, nil
}

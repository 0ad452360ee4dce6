package formula

import (
	"sync"
	"sync/atomic"
)

var (
	parsed sync.Map
	// recent is in front of parsed, since hashing a whole source for every step
	// would take a tenth of a design's time.
	recent [4096]atomic.Pointer[Formula]
)

// Cached parses a formula the first time that it is asked for. The cache is
// never emptied, so a source must not hold a user's figures.
func Cached(source string) (*Formula, error) {
	slot := &recent[sample(source)%uint32(len(recent))]
	if f := slot.Load(); f != nil && f.Source == source {
		return f, nil
	}
	known, ok := parsed.Load(source)
	if !ok {
		f, err := Parse(source)
		if err != nil {
			return nil, err
		}
		f.program.compile(f.root, 0)
		known, _ = parsed.LoadOrStore(f.Source, f)
	}
	slot.Store(known.(*Formula))
	return known.(*Formula), nil
}

// sample hashes the start, the middle and the end of a source.
func sample(source string) uint32 {
	const mix = 0x9e3779b97f4a7c15
	n := len(source)
	hash := uint64(n)
	if n < 8 {
		for i := range n {
			hash = hash<<8 | uint64(source[i])
		}
	} else {
		hash += (eightBytes(source)*mix+eightBytes(source[n/2-4:]))*mix + eightBytes(source[n-8:])
	}
	return uint32((hash ^ hash>>32) * mix >> 40)
}

// eightBytes compiles to one load.
func eightBytes(s string) uint64 {
	_ = s[7]
	return uint64(s[0]) | uint64(s[1])<<8 | uint64(s[2])<<16 | uint64(s[3])<<24 | uint64(s[4])<<32 | uint64(s[5])<<40 | uint64(s[6])<<48 | uint64(s[7])<<56
}

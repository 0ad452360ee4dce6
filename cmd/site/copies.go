package main

import "encoding/binary"

// stretch is a part of the wanted file that is nearly the same as a part of the old one.
type stretch struct{ at, from, length int }

// A stretch scores 1 for each byte that agrees.
const (
	// wrongByte is what one that does not costs.
	wrongByte = 2
	// giveUp is how far the score may fall below its best before the stretch is ended there.
	giveUp = 48
	// worthCopying is the least score that beats leaving the bytes to gzip.
	worthCopying = 80
	// worthResuming is the same for a stretch that goes on where the last one ended.
	worthResuming = 16
	// slip is how far a number of another length may put the two files out of step.
	slip = 3
)

// findCopies gives stretches in the order of the wanted file, none overlapping there.
func findCopies(old, wanted []byte) (copies []stretch) {
	views := []view{newView(old, wanted, 16), newView(withoutAddresses(old), withoutAddresses(wanted), 64)}
	var last stretch
	for at := 0; at < len(wanted); at++ {
		free := last.at + last.length
		best, bestGain := stretch{}, 0
		try := func(from, least int) {
			if from < 0 || from >= len(old) || old[from] != wanted[at] {
				return
			}
			ahead, score := agreement(old, wanted, from, at, 1, min(len(old)-from, len(wanted)-at))
			behind, more := agreement(old, wanted, from-1, at-1, -1, min(from, at-free))
			if gain := score + more - least; gain > bestGain {
				best, bestGain = stretch{at - behind, from - behind, behind + ahead}, gain
			}
		}
		if at-free < giveUp {
			for by := -slip; by <= slip; by++ {
				try(at+last.from-last.at+by, worthResuming)
			}
		}
		for _, v := range views {
			try(v.find(at), worthCopying)
		}
		if bestGain > 0 {
			copies, last, at = append(copies, best), best, best.at+best.length-1
		}
	}
	return copies
}

// agreement walks both files by step, and gives the length that scores best.
func agreement(old, wanted []byte, from, at, step, limit int) (length, best int) {
	for i, score := 0, 0; i < limit && score > best-giveUp; i++ {
		if old[from+i*step] != wanted[at+i*step] {
			score -= wrongByte
		} else if score++; score > best {
			length, best = i+1, score
		}
	}
	return length, best
}

// withoutAddresses blanks each number of several bytes, so that code looks the same wherever it is linked.
func withoutAddresses(file []byte) []byte {
	blanked := make([]byte, len(file))
	for i := 1; i < len(file); i++ {
		if file[i]|file[i-1] < 0x80 {
			blanked[i] = file[i]
		}
	}
	return blanked
}

// view finds a window of the wanted file in the old one, if it is there just once.
type view struct {
	wanted []byte
	window int
	// places holds, by a window's hash, its place plus 1, or -1 if it has several.
	places []int32
}

func newView(old, wanted []byte, window int) view {
	v := view{wanted, window, make([]int32, 2*len(old)+1)}
	for from := 0; from+window <= len(old); from++ {
		if place := v.slot(old[from:]); *place == 0 {
			*place = int32(from + 1)
		} else {
			*place = -1
		}
	}
	return v
}

func (v view) slot(text []byte) *int32 {
	const golden = 0x9e3779b97f4a7c15
	var hash uint64
	for i := 0; i < v.window; i += 8 {
		hash = (hash ^ hash>>29 ^ binary.LittleEndian.Uint64(text[i:])) * golden
	}
	return &v.places[hash>>32*uint64(len(v.places))>>32]
}

// find may be wrong, and gives a negative place for none.
func (v view) find(at int) int {
	if at+v.window > len(v.wanted) {
		return -1
	}
	return int(*v.slot(v.wanted[at:])) - 1
}

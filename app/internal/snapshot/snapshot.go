// Package snapshot tells which of a stored project's results a later release changes.
//
// A whole drive has about a thousand results, and storage must hold hundreds of
// projects, so a snapshot keeps a byte of each line's id and a byte of its
// value. The format is frozen with the stored record.
package snapshot

import (
	"encoding/base64"
	"math"

	"pryvid/calc/sheet"
)

const version = "1:"

// own is true of what the method works out or chooses itself.
func own(l *sheet.Line) bool {
	return l.Role == sheet.RoleCheck || l.HasValue() && l.Role != sheet.RoleGiven && !l.Supplied && l.From == nil
}

// hash is FNV-1a.
type hash uint32

const start hash = 2166136261

func (h hash) with(b byte) hash { return (h ^ hash(b)) * 16777619 }

func (h hash) withText(text string) hash {
	for i := range len(text) {
		h = h.with(text[i])
	}
	return h
}

func (h hash) folded() byte { return byte(h ^ h>>8 ^ h>>16 ^ h>>24) }

// mark is a line's two bytes.
type mark struct{ id, value byte }

// markOf counts a number to about four significant figures.
func markOf(l *sheet.Line) mark {
	bits := (math.Float32bits(float32(l.Num)) + 1<<9) >> 10
	return mark{start.withText(l.Sheet.Prefix).withText(l.Q.ID).folded(), start.withText(l.Text).with(byte(bits)).with(byte(bits >> 8)).with(byte(bits >> 16)).folded()}
}

// Take writes a result's snapshot.
func Take(result *sheet.Result) string {
	marks := make([]byte, 0, 2048)
	for line := range result.Lines() {
		if own(line) {
			m := markOf(line)
			marks = append(marks, m.id, m.value)
		}
	}
	return version + base64.RawStdEncoding.EncodeToString(marks)
}

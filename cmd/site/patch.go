package main

import (
	"bytes"
	"encoding/binary"
	"hash/fnv"
	"slices"
)

// Most of the worker's wasm is in the page's too, but at other addresses. So the
// site has only a patch, from which web/js/patch.js makes the one out of the other.
//
// The patch is a wasm module with one custom section, so that a host compresses
// it as it does the page's. The section holds the result's size and checksum,
// then four lists, each after its size:
//
//	steps    for each: how many fresh bytes; how many to copy; from how far beyond the last copy's end
//	fresh    those bytes
//	gaps     the distance to each copied byte that is wrong, from the one before
//	amends   what to add to it

const patchName = "pryvid.patch"

func isPatch(file []byte) bool {
	in := wasmReader{rest: file}
	in.take(len(wasmHeader) + 1)
	in.number()
	return bytes.HasPrefix(in.rest, sized([]byte(patchName)))
}

func makePatch(old, wanted []byte) []byte {
	var steps, fresh, gaps, amends []byte
	written, copiedTo, amended := 0, 0, 0
	for _, c := range append(findCopies(old, wanted), stretch{at: len(wanted)}) {
		steps = binary.AppendUvarint(steps, uint64(c.at-written))
		steps = binary.AppendUvarint(steps, uint64(c.length))
		steps = binary.AppendVarint(steps, int64(c.from-copiedTo))
		fresh = append(fresh, wanted[written:c.at]...)
		for i := range c.length {
			if amend := wanted[c.at+i] - old[c.from+i]; amend != 0 {
				gaps, amends = binary.AppendUvarint(gaps, uint64(c.at+i-amended)), append(amends, amend)
				amended = c.at + i
			}
		}
		written, copiedTo = c.at+c.length, c.from+c.length
	}
	sum := fnv.New32a()
	sum.Write(wanted)
	return module{{customSection, slices.Concat(
		sized([]byte(patchName)), unsigned(len(wanted)), unsigned(int(sum.Sum32())),
		sized(steps), sized(fresh), sized(gaps), sized(amends),
	)}}.file()
}

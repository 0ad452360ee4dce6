package main

import (
	"bytes"
	"encoding/binary"
)

// Go keeps each instruction's file and line, only to print them in a crash's
// trace. They compress badly and make a twentieth of the download, so they are
// blanked: a trace then names its functions with "?:0" beside each.

// The layout is that of pcHeader and _func in Go's runtime, whose version the magic number gives.
const (
	tableMagic = "\xf1\xff\xff\xff\x00\x00\x01\x08"

	countAt, namesAt, unitsAt, valuesAt, functionsAt = 8, 32, 40, 56, 64

	stackAt, fileAt, lineAt, extrasCountAt, firstLineAt, extrasAt = 16, 20, 24, 28, 36, 44
)

// withoutLines gives a module that runs the same. One whose tables it does not know is left as it is.
func withoutLines(file []byte) ([]byte, error) {
	m, err := readModule(file)
	if err != nil {
		return nil, err
	}
	memory, err := startingMemory(m)
	if err != nil {
		return nil, err
	}
	header := bytes.Index(memory, []byte(tableMagic))
	if header < 0 || header != bytes.LastIndex(memory, []byte(tableMagic)) {
		return file, nil
	}
	blankLines(memory[header:])
	m[m.find(dataSection)].body = segmentsOf(memory)
	return m.file(), nil
}

func blankLines(header []byte) {
	word := func(b []byte, at int) int { return int(binary.LittleEndian.Uint32(b[at:])) }
	values, functions := header[word(header, valuesAt):], header[word(header, functionsAt):]
	dropTypeArguments(header[word(header, namesAt):word(header, unitsAt)])
	// The files' names, and the lists of them, lie between.
	clear(header[word(header, unitsAt):word(header, valuesAt)])
	// The linker stores equal tables once, so a table of lines may also be one that the runtime needs.
	lines, needed := map[int]bool{}, map[int]bool{0: true}
	for i := range word(header, countAt) {
		f := functions[word(functions, 8*i+4):]
		needed[word(f, stackAt)] = true
		for extra := range word(f, extrasCountAt) {
			needed[word(f, extrasAt+4*extra)] = true
		}
		lines[word(f, fileAt)], lines[word(f, lineAt)] = true, true
		for _, field := range []int{fileAt, lineAt, firstLineAt} {
			clear(f[field : field+4])
		}
	}
	for at := range lines {
		if !needed[at] {
			clear(values[at : at+tableLength(values[at:])])
		}
	}
}

// dropTypeArguments empties the brackets of a generic function's name, which a trace prints as "[...]" anyway.
func dropTypeArguments(names []byte) {
	for name := range bytes.SplitSeq(names, []byte{0}) {
		if open, end := bytes.IndexByte(name, '['), bytes.LastIndexByte(name, ']'); 0 <= open && open < end {
			clear(name[open+1+copy(name[open+1:], name[end:]):])
		}
	}
}

// tableLength measures pairs of a change of value and a step of address. After the first, no change ends them.
func tableLength(table []byte) int {
	in := wasmReader{rest: table}
	for first := true; in.number() != 0 || first; first = false {
		in.number()
	}
	return len(table) - len(in.rest)
}

package main

import (
	"encoding/binary"
	"errors"
	"slices"
)

// Just enough of the binary format (WebAssembly core specification, chapter 5) to edit what Go's linker writes.

const wasmHeader = "\x00asm\x01\x00\x00\x00"

type sectionID byte

const (
	customSection   sectionID = 0
	typeSection     sectionID = 1
	importSection   sectionID = 2
	functionSection sectionID = 3
	exportSection   sectionID = 7
	startSection    sectionID = 8
	codeSection     sectionID = 10
	dataSection     sectionID = 11
)

var errModule = errors.New("not a wasm module as Go's linker writes one")

type section struct {
	id   sectionID
	body []byte
}

type module []section

func readModule(file []byte) (module, error) {
	in := wasmReader{rest: file}
	if string(in.take(len(wasmHeader))) != wasmHeader {
		return nil, errModule
	}
	var m module
	for len(in.rest) > 0 {
		m = append(m, section{sectionID(in.number()), in.take(in.number())})
	}
	for _, needed := range []sectionID{typeSection, importSection, functionSection, exportSection, codeSection, dataSection} {
		if m.find(needed) < 0 {
			return nil, errModule
		}
	}
	return m, in.err
}

func (m module) file() []byte {
	out := []byte(wasmHeader)
	for _, s := range m {
		out = append(append(out, byte(s.id)), sized(s.body)...)
	}
	return out
}

func (m module) find(id sectionID) int {
	return slices.IndexFunc(m, func(s section) bool { return s.id == id })
}

// entries reads the count that a section's list starts with.
func (m module) entries(id sectionID) (count int, list *wasmReader) {
	list = &wasmReader{rest: m[m.find(id)].body}
	return list.number(), list
}

// extend adds an entry to a section's list, and gives its index there.
func (m module) extend(id sectionID, entry []byte) int {
	count, list := m.entries(id)
	m[m.find(id)].body = slices.Concat(unsigned(count+1), list.rest, entry)
	return count
}

// nextFunction is the index that addFunction will give.
// Go imports only functions, and they are numbered before the module's own.
func (m module) nextFunction() int {
	imported, _ := m.entries(importSection)
	own, _ := m.entries(functionSection)
	return imported + own
}

func (m module) addFunction(signature string, code []byte) {
	m.extend(functionSection, unsigned(m.extend(typeSection, []byte(signature))))
	m.extend(codeSection, sized(code))
}

// withStart has a function, which takes and gives nothing, run as the module is instantiated.
func (m module) withStart(code []byte) module {
	start := section{startSection, unsigned(m.nextFunction())}
	m.addFunction("\x60\x00\x00", code)
	return slices.Insert(m, m.find(exportSection)+1, start)
}

func unsigned(n int) []byte { return binary.AppendUvarint(nil, uint64(n)) }

func sized(body []byte) []byte { return append(unsigned(len(body)), body...) }

// signBit, in the last byte of a signed number, is its minus.
const signBit = 0x40

// constant is the instruction i32.const, for a number that is not negative.
func constant(n int) []byte {
	out := append([]byte{opI32Const}, unsigned(n)...)
	if last := len(out) - 1; out[last]&signBit != 0 {
		out = append(out[:last], out[last]|0x80, 0)
	}
	return out
}

// wasmReader gives zeros from its first error on.
type wasmReader struct {
	rest []byte
	err  error
}

func (r *wasmReader) fail() { r.rest, r.err = nil, errModule }

func (r *wasmReader) take(count int) (taken []byte) {
	if count < 0 || count > len(r.rest) {
		r.fail()
		return nil
	}
	taken, r.rest = r.rest[:count], r.rest[count:]
	return taken
}

func (r *wasmReader) number() int {
	value, length := binary.Uvarint(r.rest)
	if length <= 0 {
		r.fail()
		return 0
	}
	r.take(length)
	return int(value)
}

// numbers skips so many, signed or not.
func (r *wasmReader) numbers(count int) {
	for ; count > 0 && r.err == nil; count-- {
		r.take(1 + slices.IndexFunc(r.rest, func(b byte) bool { return b < 0x80 }))
	}
}

package main

import (
	"bytes"
	"encoding/binary"
	"slices"
)

// A start takes time for every byte of the wasm, cached or not, and an eighth
// of them are the Go runtime's table for finding a function by its address
// (findfunctab). On wasm that table only counts: record i holds i/16, then
// zeros. So it is left out of the file, and a loop writes it at each start.

const (
	recordSize  = 20
	recordsLog2 = 4
	// longestGap is the longest run of zeros that is cheaper to write out than to start a new segment after.
	longestGap = 12
)

// compact gives a smaller module that starts with the very same memory.
func compact(file []byte) ([]byte, error) {
	m, err := readModule(file)
	if err != nil {
		return nil, err
	}
	memory, err := startingMemory(m)
	if err != nil {
		return nil, err
	}
	address, records := findTable(memory)
	if records == 0 {
		return file, nil
	}
	clear(memory[address : address+records*recordSize])
	m[m.find(dataSection)].body = segmentsOf(memory)
	return m.withStart(tableWriter(address, records)).file(), nil
}

func startingMemory(m module) (memory []byte, err error) {
	count, in := m.entries(dataSection)
	for range count {
		// An address is signed, but never negative, so it reads as an unsigned number does.
		index, opcode, address, closing := in.number(), in.number(), in.number(), in.number()
		data := in.take(in.number())
		if in.err != nil || index != 0 || opcode != opI32Const || closing != opEnd {
			return nil, errModule
		}
		memory = append(memory, make([]byte, max(0, address+len(data)-len(memory)))...)
		copy(memory[address:], data)
	}
	return memory, in.err
}

func record(i int) []byte {
	r := make([]byte, recordSize)
	binary.LittleEndian.PutUint32(r, uint32(i>>recordsLog2))
	return r
}

// findTable counts only records that are exactly as tableWriter would write them.
func findTable(memory []byte) (address, records int) {
	var opening []byte
	for i := range 4 << recordsLog2 {
		opening = append(opening, record(i)...)
	}
	if address = bytes.Index(memory, opening); address < 0 {
		return 0, 0
	}
	for bytes.HasPrefix(memory[address+records*recordSize:], record(records)) {
		records++
	}
	return address, records
}

// tableWriter is the code of: for i := range records { *(address + i*recordSize) = i >> recordsLog2 }.
func tableWriter(address, records int) []byte {
	const (
		oneLocal, loop, repeatIf = "\x01\x01\x7f", "\x03\x40", "\x0d\x00"
		getI, teeI, storeAt      = "\x20\x00", "\x22\x00", "\x36\x00"
		add, times, shift, less  = "\x6a", "\x6c", "\x76", "\x49"
	)
	return slices.Concat(
		[]byte(oneLocal+loop),
		[]byte(getI), constant(recordSize), []byte(times),
		[]byte(getI), constant(recordsLog2), []byte(shift+storeAt), unsigned(address),
		[]byte(getI), constant(1), []byte(add+teeI), constant(records), []byte(less+repeatIf),
		[]byte{opEnd, opEnd},
	)
}

// segmentsOf is the body of a data section.
func segmentsOf(memory []byte) []byte {
	var list []byte
	count, gap := 0, make([]byte, longestGap+1)
	for rest := bytes.TrimLeft(memory, "\x00"); len(rest) > 0; count++ {
		data, after, _ := bytes.Cut(rest, gap)
		list = append(list, slices.Concat([]byte{0}, constant(len(memory)-len(rest)), []byte{opEnd}, sized(data))...)
		rest = bytes.TrimLeft(after, "\x00")
	}
	return append(unsigned(count), list...)
}

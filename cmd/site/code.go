package main

import "slices"

// Instructions, as far as Go's assembler writes them (WebAssembly core specification, 5.4).

const (
	opNop          = 0x01
	opBlock        = 0x02
	opLoop         = 0x03
	opIf           = 0x04
	opElse         = 0x05
	opEnd          = 0x0b
	opBr           = 0x0c
	opBrIf         = 0x0d
	opBrTable      = 0x0e
	opReturn       = 0x0f
	opCall         = 0x10
	opCallIndirect = 0x11
	opDrop         = 0x1a
	opSelect       = 0x1b
	opLocalGet     = 0x20
	opLocalSet     = 0x21
	opLocalTee     = 0x22
	opGlobalGet    = 0x23
	opGlobalSet    = 0x24
	opFirstLoad    = 0x28
	opLastLoad     = 0x35
	opI64Store     = 0x37
	opLastStore    = 0x3e
	opMemorySize   = 0x3f
	opMemoryGrow   = 0x40
	opI32Const     = 0x41
	opI64Const     = 0x42
	opF32Const     = 0x43
	opF64Const     = 0x44
	opI32Eqz       = 0x45
	opI64Eqz       = 0x50
	opI32Add       = 0x6a
	opI32Sub       = 0x6b
	opI64Add       = 0x7c
	opWrap         = 0xa7
	opExtend       = 0xad
	opLastNumeric  = 0xc4
	opPrefix       = 0xfc

	// noResult is the type of a block that leaves no value.
	noResult = "\x40"
	// These follow opPrefix.
	lastTruncation, memoryCopy, memoryFill = 7, 10, 11
)

// label names a block, so that a branch keeps its target when blocks between them go. The function's own is 0.
type label int

type instruction struct {
	op byte
	// operands are as the file has them. A branch has targets instead.
	operands string
	targets  []label
	// block is the one that the instruction opens or ends.
	block label
}

func (i instruction) opens() bool { return i.op == opBlock || i.op == opLoop || i.op == opIf }

// natural is a constant's value, if that is not negative.
func (i instruction) natural() (value int, ok bool) {
	return (&wasmReader{rest: []byte(i.operands)}).number(), i.operands[len(i.operands)-1]&signBit == 0
}

type function struct {
	locals []byte
	code   []instruction
}

func readFunction(body []byte) (f function, err error) {
	in := wasmReader{rest: body}
	in.numbers(2 * in.number())
	f.locals = body[:len(body)-len(in.rest)]
	f.code = make([]instruction, 0, len(body)/2)
	for open := []label{0}; len(open) > 0; {
		if len(in.rest) == 0 {
			return f, errModule
		}
		i := instruction{op: in.take(1)[0]}
		branches := 0
		switch from := in.rest; i.op {
		case opBr, opBrIf:
			branches = 1
		case opBrTable:
			branches = in.number() + 1
		case opEnd:
			i.block, open = open[len(open)-1], open[:len(open)-1]
		default:
			in.skipOperands(i.op)
			i.operands = string(from[:len(from)-len(in.rest)])
		}
		for range branches {
			depth := in.number()
			if in.err != nil || depth >= len(open) {
				return f, errModule
			}
			i.targets = append(i.targets, open[len(open)-1-depth])
		}
		if i.opens() {
			i.block = label(len(f.code) + 1)
			open = append(open, i.block)
		}
		f.code = append(f.code, i)
	}
	if len(in.rest) > 0 {
		return f, errModule
	}
	return f, in.err
}

// skipOperands fails at an instruction that it does not know, rather than misread what follows.
func (r *wasmReader) skipOperands(op byte) {
	switch {
	case op <= opNop, op == opElse, op == opReturn, op == opDrop, op == opSelect, opI32Eqz <= op && op <= opLastNumeric:
	case opBlock <= op && op <= opIf, op == opCall, opLocalGet <= op && op <= opGlobalSet, opMemorySize <= op && op <= opI64Const:
		r.numbers(1)
	case op == opCallIndirect, opFirstLoad <= op && op <= opLastStore:
		r.numbers(2)
	case op == opF32Const:
		r.take(4)
	case op == opF64Const:
		r.take(8)
	case op == opPrefix:
		switch second := r.number(); {
		case second == memoryCopy:
			r.numbers(2)
		case second == memoryFill:
			r.numbers(1)
		case second > lastTruncation:
			r.fail()
		}
	default:
		r.fail()
	}
}

func (f function) body() []byte {
	out := slices.Clone(f.locals)
	depth, depthOf := 0, map[label]int{}
	for _, i := range f.code {
		out = append(append(out, i.op), i.operands...)
		switch {
		case i.opens():
			depth++
			depthOf[i.block] = depth
		case i.op == opEnd:
			depth--
		case i.op == opBrTable:
			out = append(out, unsigned(len(i.targets)-1)...)
		}
		for _, target := range i.targets {
			out = append(out, unsigned(depth-depthOf[target])...)
		}
	}
	return out
}

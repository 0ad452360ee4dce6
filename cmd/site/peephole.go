package main

import "slices"

// shortened replaces runs of instructions by shorter ones, each as soon as its last is seen.
// Most come of Go reckoning addresses in 64 bits, where wasm wants 32.
func shortened(code []instruction) []instruction {
	out := code[:0]
	for _, i := range code {
		out = shortenEnd(append(out, i))
	}
	return out
}

func shortenEnd(code []instruction) []instruction {
	n := len(code)
	replace := func(count int, with ...instruction) []instruction {
		return shortenEnd(append(code[:n-count], with...))
	}
	const fits32Bits = 4 // bytes of an operand
	switch {
	case endsWith(code, opIf, opBr, opEnd) && code[n-3].operands == noResult && code[n-2].targets[0] != code[n-1].block:
		return replace(3, instruction{op: opBrIf, targets: code[n-2].targets})
	case endsWith(code, opI32Eqz, opI32Eqz, opBrIf), endsWith(code, opI32Eqz, opI32Eqz, opIf):
		return replace(3, code[n-1])
	case endsWith(code, opExtend, opWrap):
		return replace(2)
	case endsWith(code, opI64Const, opWrap) && len(code[n-2].operands) <= fits32Bits:
		return replace(2, instruction{op: opI32Const, operands: code[n-2].operands})
	case endsWith(code, opExtend, opI64Eqz):
		return replace(2, instruction{op: opI32Eqz})
	case endsWith(code, opExtend, opI64Const, opI64Add, opWrap) && len(code[n-3].operands) <= fits32Bits:
		return replace(4, instruction{op: opI32Const, operands: code[n-3].operands}, instruction{op: opI32Add})
	case endsWith(code, opLocalSet, opLocalGet) && code[n-2].operands == code[n-1].operands:
		return replace(2, instruction{op: opLocalTee, operands: code[n-1].operands})
	case endsWith(code, opLocalTee, opGlobalSet, opI32Const, opReturn):
		return withPopsJoined(append(code[:n-4], code[n-3:]...))
	case n > 0 && opFirstLoad <= code[n-1].op && code[n-1].op <= opLastStore:
		return withOffsetFolded(code)
	}
	return code
}

// withPopsJoined takes a frame and its return address off the stack in one step, at a return.
func withPopsJoined(code []instruction) []instruction {
	const length = 11
	if !endsWith(code, opLocalGet, opI32Const, opI32Add, opLocalTee, opGlobalSet, opLocalGet, opI32Const, opI32Add, opGlobalSet, opI32Const, opReturn) {
		return code
	}
	run := code[len(code)-length:]
	frame, isFrame := run[1].natural()
	address, isAddress := run[6].natural()
	if !isFrame || !isAddress || run[3].operands != run[5].operands || run[4].operands != run[8].operands {
		return code
	}
	run[1] = constantOf(frame + address)
	return slices.Delete(code, len(code)-length+2, len(code)-length+7)
}

func endsWith(code []instruction, ops ...byte) bool {
	return len(code) >= len(ops) && slices.EqualFunc(code[len(code)-len(ops):], ops, func(i instruction, op byte) bool { return i.op == op })
}

// withOffsetFolded moves a constant that is added to the stack pointer into the offset of the last instruction.
// The two differ only if the sum passes the end of all memory, which no frame does.
func withOffsetFolded(code []instruction) []instruction {
	access, address := &code[len(code)-1], code[:len(code)-1]
	if access.op > opLastLoad {
		address = withoutLastValue(address)
	}
	n := len(address)
	if !endsWith(address, opLocalGet, opI32Const, opI32Add) || address[n-3].operands != stackPointer {
		return code
	}
	added, ok := address[n-2].natural()
	if !ok {
		return code
	}
	in := wasmReader{rest: []byte(access.operands)}
	alignment, offset := in.number(), in.number()
	access.operands = string(append(unsigned(alignment), unsigned(offset+added)...))
	return slices.Delete(code, n-2, n)
}

// withoutLastValue drops the instructions that put the top value on the stack, or all if it cannot tell which they are.
func withoutLastValue(code []instruction) []instruction {
	for n, wanted := len(code)-1, 1; n >= 0; n-- {
		switch op := code[n].op; {
		case op == opLocalGet, op == opGlobalGet, opI32Const <= op && op <= opF64Const:
			if wanted--; wanted == 0 {
				return code[:n]
			}
		case op == opI32Add, op == opI64Add:
			wanted++
		case op == opWrap, op == opExtend, opFirstLoad <= op && op <= opLastLoad:
		default:
			return nil
		}
	}
	return nil
}

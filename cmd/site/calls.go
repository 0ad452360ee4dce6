package main

import "slices"

// Before each call Go pushes its return address, in nine instructions that make a fifth of all the code.
// A function with many calls has them pushed by one shared function instead. Such a function is long,
// and spends its time in those that it calls; the short ones, where the time goes, stay as they are.

const manyCalls = 8

// A return address is a function's number, and in its low bits the block to resume at.
const blockBits = 16

const (
	eight       = "\x08"
	wholeWord   = "\x03\x00" // a store's alignment and offset
	sharedStack = "\x00"     // the global that the stack pointer's local is a copy of
)

// pushing is what Go writes, with the address left open. The last constant is the callee's first block.
var pushing = []instruction{
	{op: opLocalGet, operands: stackPointer}, {op: opI32Const, operands: eight}, {op: opI32Sub},
	{op: opLocalTee, operands: stackPointer}, {op: opGlobalSet, operands: sharedStack},
	{op: opLocalGet, operands: stackPointer}, {op: opI64Const}, {op: opI64Store, operands: wholeWord},
	{op: opI32Const, operands: "\x00"}, {op: opCall},
}

const addressInPushing = 6

// pusherType and pusher are: func(function, block i32) i32 { SP -= 8; *SP = function + block; return 0 }.
const (
	pusherType = "\x60\x02\x7f\x7f\x01\x7f"
	pusher     = "\x00" + "\x23\x00\x41\x08\x6b\x24\x00" + "\x23\x00\x20\x00\x20\x01\x6a\xad\x37\x03\x00" + "\x41\x00\x0b"
)

// returnAddress reads the push that code starts with, if it does. The call must be followed by
// the reloading of the stack pointer's local, which the shared function cannot set.
func returnAddress(code []instruction) (address int, found bool) {
	if len(code) < len(pushing)+2 || !slices.EqualFunc(code[:len(pushing)], pushing, func(i, wanted instruction) bool {
		return i.op == wanted.op && (wanted.operands == "" || i.operands == wanted.operands)
	}) {
		return 0, false
	}
	get, set := code[len(pushing)], code[len(pushing)+1]
	address, found = code[addressInPushing].natural()
	return address, found && address < 1<<31 && get.op == opGlobalGet && get.operands == sharedStack && set.op == opLocalSet && set.operands == stackPointer
}

// withSharedPushes is for a function of Go's usual type, whose one parameter is the block number.
func (f function) withSharedPushes(pusherIndex int) function {
	calls, own := 0, 0
	for k := range f.code {
		if address, found := returnAddress(f.code[k:]); found {
			calls, own = calls+1, address>>blockBits<<blockBits
		}
	}
	if calls < manyCalls {
		return f
	}
	locals, local := f.withLocal()
	code := []instruction{constantOf(own), {op: opLocalSet, operands: local}}
	for k := 0; k < len(f.code); k++ {
		if address, found := returnAddress(f.code[k:]); found && address >= own {
			code = append(code, instruction{op: opLocalGet, operands: local}, constantOf(address-own), instruction{op: opCall, operands: string(unsigned(pusherIndex))})
			k += len(pushing) - 1
		}
		code = append(code, f.code[k])
	}
	return function{locals, code}
}

func constantOf(n int) instruction {
	return instruction{op: opI32Const, operands: string(constant(n)[1:])}
}

// withLocal declares one more i32, and gives its index as an operand.
func (f function) withLocal() (locals []byte, index string) {
	in := wasmReader{rest: f.locals}
	groups, count := in.number(), 1
	declared := in.rest
	for range groups {
		count += in.number()
		in.take(1)
	}
	return slices.Concat(unsigned(groups+1), declared, []byte{1, 0x7f}), string(unsigned(count))
}

package main

import "slices"

// tighten gives a module whose code does the same, and is shorter or packs better.
func tighten(file []byte) ([]byte, error) {
	m, err := readModule(file)
	if err != nil {
		return nil, err
	}
	count, in := m.entries(codeSection)
	pusherIndex := m.nextFunction()
	_, types := m.entries(functionSection)
	bodies := unsigned(count)
	for range count {
		f, err := readFunction(in.take(in.number()))
		if err != nil {
			return nil, err
		}
		f.code = withoutIdleBlocks(shortened(withDirectUnwinding(withDirectJumps(f.code))))
		if types.number() == usualType {
			f = f.withSharedPushes(pusherIndex)
		}
		bodies = append(bodies, sized(f.body())...)
	}
	m[m.find(codeSection)].body = bodies
	m.addFunction(pusherType, []byte(pusher))
	return m.file(), nil
}

// usualType is that of every function written in Go: func(blockNumber i32) (unwinding i32).
const usualType = 0

// Go's first two locals, as operands.
const blockNumber, stackPointer = "\x00", "\x01"

func (i instruction) onBlockNumber(op byte) bool { return i.op == op && i.operands == blockNumber }

// withDirectJumps has each jump forwards leave its block at once.
//
// Go compiles a function to a loop round a table of its basic blocks, so that a goroutine can resume
// in any of them. Every jump goes by that table: it sets a local to the block's number and repeats the loop.
// That is long, slow to run, and very slow for a browser to optimise.
func withDirectJumps(code []instruction) []instruction {
	loop, table, found := dispatch(code)
	if !found {
		return code
	}
	out, ended := code[:0], map[label]bool{}
	for _, i := range code {
		out = append(out, i)
		if i.op == opEnd {
			ended[i.block] = true
		}
		if n := len(out); endsWith(out, opI32Const, opLocalSet, opBr) && i.targets[0] == loop && out[n-2].onBlockNumber(opLocalSet) {
			if number, ok := out[n-3].natural(); ok && number < len(table) && !ended[table[number]] {
				out = append(out[:n-3], instruction{op: opBr, targets: table[number : number+1]})
			}
		}
	}
	return out
}

// dispatch finds the loop that opens with nothing but blocks and a table of them.
func dispatch(code []instruction) (loop label, table []label, found bool) {
	start := slices.IndexFunc(code, func(i instruction) bool { return i.op == opLoop })
	at := start + 1
	for code[at].op == opBlock {
		at++
	}
	if start < 0 || !code[at].onBlockNumber(opLocalGet) || code[at+1].op != opBrTable {
		return 0, nil, false
	}
	// A direct jump leaves the local as it was, so nothing may read it that has not just set it.
	for k := at + 1; k < len(code); k++ {
		reads := code[k].onBlockNumber(opLocalGet) || slices.Contains(code[k].targets, code[start].block)
		if reads && !code[k-1].onBlockNumber(opLocalSet) && (code[k-1].op != opI32Const || !code[k-2].onBlockNumber(opLocalSet)) {
			return 0, nil, false
		}
	}
	return code[start].block, code[at+1].targets, true
}

// withDirectUnwinding returns on the spot where Go, after each call, may branch to a last block that returns a constant.
// That is longer, but the same at every call, while the branch's depth never is.
func withDirectUnwinding(code []instruction) []instruction {
	if !endsWith(code, opEnd, opI32Const, opEnd) {
		return code
	}
	exit, result := code[len(code)-3].block, code[len(code)-2]
	if !slices.ContainsFunc(code, func(i instruction) bool { return i.block == exit && i.op == opBlock }) {
		return code
	}
	out := make([]instruction, 0, len(code)*5/4)
	for k, i := range code {
		if i.op != opBrIf || i.targets[0] != exit {
			out = append(out, i)
			continue
		}
		own := label(-1 - k)
		out = append(out, instruction{op: opIf, operands: noResult, block: own}, result, instruction{op: opReturn}, instruction{op: opEnd, block: own})
	}
	return out
}

// withoutIdleBlocks unwraps the blocks and loops that nothing branches to.
func withoutIdleBlocks(code []instruction) []instruction {
	idle := map[label]bool{}
	for _, i := range code {
		if i.op == opBlock || i.op == opLoop {
			idle[i.block] = true
		}
		for _, target := range i.targets {
			delete(idle, target)
		}
	}
	return slices.DeleteFunc(code, func(i instruction) bool { return idle[i.block] })
}

// Package ttf reads the characters, widths and outlines of a TrueType font.
package ttf

import (
	"errors"
	"fmt"
)

// Font is a TrueType font.
type Font struct {
	// File is the font as it was loaded.
	File     []byte
	tables   map[string]table
	glyphs   []uint16  // by character
	advances []float64 // by glyph, in ems
}

// standIns are look-alikes for characters that the fonts may lack.
var standIns = map[rune]rune{
	'\u2009': ' ', '\u202f': ' ', '\u2002': ' ', '\u2003': ' ', '\t': ' ', '\n': ' ', '‐': '-', '‑': '-', '‒': '–', '―': '—', 'ʼ': '’',
	'⌀': 'Ø', '∅': 'Ø', '∆': 'Δ', '∑': 'Σ', '⋅': '·', '∙': '·', 'µ': 'μ', '⩽': '≤', '⩾': '≥', 'ϕ': 'φ',
}

// Glyph gives the glyph that shows a character, and the character that it
// really is: a look-alike or "?" for one that the font lacks.
func (f *Font) Glyph(c rune) (glyph uint16, shown rune) {
	if c == '\u00a0' {
		c = ' '
	}
	if !f.has(c) {
		if c = standIns[c]; !f.has(c) {
			c = '?'
		}
	}
	return f.glyphs[c], c
}

func (f *Font) has(c rune) bool { return c >= ' ' && int(c) < len(f.glyphs) && f.glyphs[c] != 0 }

// Advance is a glyph's width in ems.
func (f *Font) Advance(glyph uint16) float64 { return f.advances[glyph] }

// CharWidth is a character's width in ems.
func (f *Font) CharWidth(c rune) float64 {
	glyph, _ := f.Glyph(c)
	return f.advances[glyph]
}

// Width is a text's width in ems.
func (f *Font) Width(text string) (ems float64) {
	for _, c := range text {
		ems += f.CharWidth(c)
	}
	return ems
}

// table is part of a font file. It reads as zeros past its end.
type table []byte

func (t table) u16(at int) int {
	if at < 0 || at+2 > len(t) {
		return 0
	}
	return int(t[at])<<8 | int(t[at+1])
}

func (t table) u32(at int) int { return t.u16(at)<<16 | t.u16(at+2) }

func (t table) checksum() (sum uint32) {
	for i, b := range t {
		sum += uint32(b) << (24 - 8*(i%4))
	}
	return sum
}

func tablesOf(file table) (map[string]table, error) {
	count := file.u16(4)
	if file.u32(0) != 0x10000 || 12+16*count > len(file) {
		return nil, errors.New("it is not a TrueType file")
	}
	tables := map[string]table{}
	for i := range count {
		entry := file[12+16*i:]
		name, start, length := string(entry[:4]), entry.u32(8), entry.u32(12)
		if start < 0 || length < 0 || length > len(file)-start {
			return nil, errors.New("it is cut short")
		}
		tables[name] = file[start : start+length]
		// The sum of head leaves out a field that is filled in later.
		if name != "head" && tables[name].checksum() != uint32(entry.u32(4)) {
			return nil, fmt.Errorf("its table %q fails its checksum", name)
		}
	}
	return tables, nil
}

// Load takes the font from its file.
func (f *Font) Load(file []byte) error {
	tables, err := tablesOf(file)
	if err != nil {
		return err
	}
	em, metrics := tables["head"].u16(18), tables["hhea"].u16(34)
	if em == 0 || metrics == 0 || len(tables["hmtx"]) < 4*metrics || tables["glyf"] == nil {
		return errors.New("it has no metrics or outlines")
	}
	f.File, f.tables, f.advances = file, tables, make([]float64, tables["maxp"].u16(4))
	for glyph := range f.advances {
		f.advances[glyph] = float64(tables["hmtx"].u16(4*min(glyph, metrics-1))) / float64(em)
	}
	cmap := tables["cmap"]
	for i := range cmap.u16(2) {
		if start := cmap.u32(8 + 8*i); cmap.u16(start) == 4 {
			f.readCharacters(cmap[start:])
			break
		}
	}
	if !f.has('?') || !f.has(' ') {
		return errors.New("it has no map of characters")
	}
	return nil
}

// readCharacters reads a cmap subtable of format 4.
func (f *Font) readCharacters(t table) {
	const lastSymbol = 0x2bff
	f.glyphs = make([]uint16, lastSymbol+1)
	size := t.u16(6)
	for at := 16; at < 16+size; at += 2 {
		last, first, delta, offset := t.u16(at-2), t.u16(at+size), t.u16(at+2*size), t.u16(at+3*size)
		for c := first; c <= min(last, lastSymbol); c++ {
			glyph := c
			if offset != 0 {
				if glyph = t.u16(at + 3*size + offset + 2*(c-first)); glyph == 0 {
					continue
				}
			}
			if glyph = (glyph + delta) & 0xffff; glyph < len(f.advances) {
				f.glyphs[c] = uint16(glyph)
			}
		}
	}
}

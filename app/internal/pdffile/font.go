package pdffile

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"pryvid/app/internal/ttf"
)

// Descriptor is a font's name, and the entries by which a viewer would match it.
type Descriptor struct{ Name, Traits string }

// Shown gives the character of each glyph that has been used.
type Shown []rune

// Append adds the code of a character to a string in brackets, and notes its use.
func (s *Shown) Append(out []byte, font *ttf.Font, char rune) []byte {
	glyph, shown := font.Glyph(char)
	for int(glyph) >= len(*s) {
		*s = append(*s, 0)
	}
	if (*s)[glyph] == 0 {
		(*s)[glyph] = shown
	}
	for _, b := range [2]byte{byte(glyph >> 8), byte(glyph)} {
		switch b {
		case '(', ')', '\\':
			out = append(out, '\\', b)
		case '\r':
			out = append(out, '\\', 'r')
		default:
			out = append(out, b)
		}
	}
	return out
}

const (
	cmapStart = "/CIDInit/ProcSet findresource begin 12 dict begin begincmap\n" +
		"/CIDSystemInfo<</Registry(Adobe)/Ordering(UCS)/Supplement 0>>def\n/CMapName/Adobe-Identity-UCS def/CMapType 2 def\n" +
		"1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n"
	cmapEnd = "endcmap CMapName currentdict/CMap defineresource pop end end\n"
	// cmapBlock is the most entries that a block of a CMap may have.
	cmapBlock = 100
)

// Font embeds a font whose codes are its glyphs.
func (f *File) Font(d Descriptor, font *ttf.Font, shown Shown) Ref {
	var widths, characters []string
	for glyph, char := range shown {
		if char != 0 {
			widths = append(widths, fmt.Sprintf("%d[%.1f]", glyph, 1000*font.Advance(uint16(glyph))))
			characters = append(characters, fmt.Sprintf("<%04X> <%04X>\n", glyph, char))
		}
	}
	cmap := cmapStart
	for block := range slices.Chunk(characters, cmapBlock) {
		cmap += strconv.Itoa(len(block)) + " beginbfchar\n" + strings.Join(block, "") + "endbfchar\n"
	}
	descriptor := f.Dictionary(fmt.Sprintf("/Type/FontDescriptor/FontName/%s%s/FontFile2 %v",
		d.Name, d.Traits, f.Stream("/Length1 "+strconv.Itoa(len(font.File)), font.File)))
	glyphs := f.Dictionary(fmt.Sprintf("/Type/Font/Subtype/CIDFontType2/BaseFont/%s/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>/FontDescriptor %v/CIDToGIDMap/Identity/W[%s]",
		d.Name, descriptor, strings.Join(widths, "")))
	return f.Dictionary(fmt.Sprintf("/Type/Font/Subtype/Type0/BaseFont/%s/Encoding/Identity-H/DescendantFonts[%v]/ToUnicode %v", d.Name, glyphs, f.Stream("", []byte(cmap+cmapEnd))))
}

// Package dxf writes DXF of release 2007, the first whose text is UTF-8, in millimetres and degrees.
package dxf

import (
	"math"
	"strconv"
	"strings"

	"pryvid/calc/drawing"
)

// LineType is a pattern of dashes. LibreCAD goes by its name alone, so these are names that it knows.
type LineType string

// The line types.
const (
	Continuous LineType = "Continuous"
	Chain      LineType = "CENTER"
	TwoDots    LineType = "DIVIDE"
	Dashed     LineType = "DASHED"
)

// Layer gives its look to all that is on it.
type Layer struct {
	Name string
	// Colour is AutoCAD's number, and Weight one of its widths.
	Colour int
	Weight float64
	// Type may be empty for a solid line. Dashes are its strokes and gaps.
	Type   LineType
	Dashes []float64
}

// Setup is what a whole drawing has.
type Setup struct {
	Layers  []Layer
	Extents drawing.Box
	// Paper says that the Extents are a sheet, to be printed at its size.
	Paper bool
	// Slant is the lettering's angle from the upright.
	Slant float64
	// Scale is that of the main views, or 0 for 1:1.
	Scale float64
	// DecimalMark is for the values that CAD works out.
	DecimalMark rune
}

// File is a drawing in the making. Its entities go to the model space.
type File struct {
	Setup
	entities, blocks, records tags
	// to is where an entity goes, and owner the record of that block.
	to          *tags
	owner, last handle
	dimensions  int
	// scales has that of each style of dimensions, the main one first.
	scales []float64
}

// New starts a drawing.
func New(s Setup) *File {
	if s.Scale == 0 {
		s.Scale = 1
	}
	f := &File{Setup: s, owner: modelSpace, last: lastFixed, scales: []float64{s.Scale}}
	f.to = &f.entities
	return f
}

// Bytes gives the file.
func (f *File) Bytes() []byte {
	var tables, blocks, objects, out tags
	f.tables(&tables)
	f.block(&blocks, modelSpace, "*Model_Space", 0, func() {})
	f.block(&blocks, paperSpace, "*Paper_Space", 0, func() {})
	f.objects(&objects)
	out.section("HEADER", f.header())
	out.section("CLASSES", classes())
	out.section("TABLES", tables)
	out.section("BLOCKS", append(blocks, f.blocks...))
	out.section("ENTITIES", f.entities)
	out.section("OBJECTS", objects)
	return *out.text(0, "EOF")
}

type handle int

func (f *File) next() handle { f.last++; return f.last }

// tags are pairs of lines: a group code and its value.
type tags []byte

func (t *tags) code(code int) *tags {
	*t = append(strconv.AppendInt(*t, int64(code), 10), "\r\n"...)
	return t
}

func (t *tags) text(code int, value string) *tags {
	*t = append(append(*t.code(code), value...), "\r\n"...)
	return t
}

func (t *tags) whole(code, value int) *tags { return t.code(code).code(value) }

func (t *tags) handle(code int, h handle) *tags {
	return t.text(code, strings.ToUpper(strconv.FormatInt(int64(h), 16)))
}

func (t *tags) number(code int, value float64) *tags {
	const grain = 1e6
	*t = append(strconv.AppendFloat(*t.code(code), math.Round(value*grain)/grain+0, 'f', -1, 64), "\r\n"...)
	return t
}

func (t *tags) flat(code int, p drawing.Point) *tags { return t.number(code, p.X).number(code+10, p.Y) }

func (t *tags) point(code int, p drawing.Point) *tags { return t.flat(code, p).whole(code+20, 0) }

// fixed adds tags that are written as code|value|code|value.
func (t *tags) fixed(pairs string) *tags {
	*t = append(append(*t, strings.ReplaceAll(pairs, "|", "\r\n")...), "\r\n"...)
	return t
}

func (t *tags) section(name string, content tags) {
	*t = append(*t.text(0, "SECTION").text(2, name), content...)
	t.text(0, "ENDSEC")
}

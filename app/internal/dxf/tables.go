package dxf

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"pryvid/calc/drawing"
)

// The objects that others point to.
const (
	root handle = iota + 1
	groups
	layouts
	plotStyles
	normalPlotStyle
	blockTable
	modelSpace
	paperSpace
	modelLayout
	paperLayout
	lettering
	lastFixed
)

// LibreCAD finds a font by its style's name, and other programs by its file, which comes with AutoCAD.
const styleName, styleFont = "OpenGostTypeA-Regular", "isocpeur.ttf"

// variable is a setting of dimensions. The header has it by name and under one code, and a style under another.
type variable struct {
	name          string
	header, style int
	value         float64
}

// variables are those of GOST 2.307.
func (f *File) variables(scale float64) []variable {
	return []variable{
		{"DIMSCALE", 40, 40, 1}, {"DIMASZ", 40, 41, 3.5}, {"DIMEXO", 40, 42, 0}, {"DIMDLI", 40, 43, 7}, {"DIMEXE", 40, 44, 2},
		{"DIMTXT", 40, 140, 3.5}, {"DIMCEN", 40, 141, 0}, {"DIMTSZ", 40, 142, 0}, {"DIMLFAC", 40, 144, 1 / scale}, {"DIMGAP", 40, 147, 1},
		{"DIMTIH", 70, 73, 0}, {"DIMTOH", 70, 74, 0}, {"DIMTAD", 70, 77, 1}, {"DIMZIN", 70, 78, 8}, {"DIMTOFL", 70, 172, 1}, {"DIMADEC", 70, 179, 2},
		{"DIMDEC", 70, 271, 2}, {"DIMAUNIT", 70, 275, 1}, {"DIMLUNIT", 70, 277, 2}, {"DIMDSEP", 70, 278, float64(cmp.Or(f.DecimalMark, '.'))},
	}
}

func dimensionStyle(index int) string {
	if index == 0 {
		return "GOST"
	}
	return "GOST-" + strconv.Itoa(index+1)
}

func (f *File) header() (t tags) {
	t.fixed("9|$ACADVER|1|AC1021|9|$DWGCODEPAGE|3|ANSI_1251|9|$INSUNITS|70|4|9|$MEASUREMENT|70|1|9|$LUNITS|70|2|9|$LTSCALE|40|1|9|$LWDISPLAY|290|1|9|$PSTYLEMODE|290|1")
	t.text(9, "$EXTMIN").point(10, f.Extents.Min).text(9, "$EXTMAX").point(10, f.Extents.Max)
	t.text(9, "$LIMMIN").flat(10, f.Extents.Min).text(9, "$LIMMAX").flat(10, f.Extents.Max)
	if f.Paper {
		// LibreCAD takes its paper from these.
		t.text(9, "$PLIMMIN").flat(10, f.Extents.Min).text(9, "$PLIMMAX").flat(10, f.Extents.Max).text(9, "$PINSBASE").point(10, drawing.Point{}).fixed("9|$PSVPSCALE|40|1")
	}
	t.fixed("9|$TEXTSIZE|40|3.5|9|$TEXTSTYLE|7|" + styleName + "|9|$DIMTXSTY|7|" + styleName + "|9|$DIMSTYLE|2|" + dimensionStyle(0))
	for _, v := range f.variables(f.Scale) {
		t.text(9, "$"+v.name).number(v.header, v.value)
	}
	return *t.text(9, "$HANDSEED").handle(5, f.last+1)
}

func classes() (t tags) {
	for _, class := range [...]string{"ACDBDICTIONARYWDFLT|2|AcDbDictionaryWithDefault", "ACDBPLACEHOLDER|2|AcDbPlaceHolder", "LAYOUT|2|AcDbLayout"} {
		t.fixed("0|CLASS|1|" + class + "|3|ObjectDBX Classes|90|0|91|0|280|0|281|0")
	}
	return t
}

// table is a symbol table in the making.
type table struct {
	kind, class string
	handle      handle
	count       int
	records     tags
}

func (t *table) add(h handle, name string) *tags {
	code := 5
	if t.count++; t.kind == "DIMSTYLE" {
		code = 105
	}
	return t.records.text(0, t.kind).handle(code, h).handle(330, t.handle).text(100, "AcDbSymbolTableRecord").text(100, "AcDb"+t.class+"TableRecord").text(2, name).whole(70, 0)
}

func (t *table) writeTo(out *tags) {
	out.text(0, "TABLE").text(2, t.kind).handle(5, t.handle).fixed("330|0|100|AcDbSymbolTable").whole(70, t.count)
	if t.kind == "DIMSTYLE" {
		out.text(100, "AcDbDimStyleTable")
	}
	*out = append(*out, t.records...)
	out.text(0, "ENDTAB")
}

// tables writes all nine, as AutoCAD refuses a file that lacks one.
func (f *File) tables(out *tags) {
	write := func(kind, class string, fill func(*table)) {
		t := table{kind: kind, class: class, handle: f.next()}
		fill(&t)
		t.writeTo(out)
	}
	write("VPORT", "Viewport", f.viewport)
	write("LTYPE", "Linetype", f.lineTypes)
	write("LAYER", "Layer", f.layers)
	write("STYLE", "TextStyle", func(t *table) {
		t.add(f.next(), "Standard").fixed("40|0|41|1|50|0|71|0|42|3.5|3|" + styleFont + "|4|")
		t.add(lettering, styleName).fixed("40|0|41|1").number(50, f.Slant).fixed("71|0|42|3.5|3|" + styleFont + "|4|")
	})
	write("VIEW", "View", func(*table) {})
	write("UCS", "UCS", func(*table) {})
	write("APPID", "RegApp", func(t *table) { t.add(f.next(), "ACAD") })
	write("DIMSTYLE", "DimStyle", f.dimensionStyles)
	blocks := blockRecords()
	blocks.add(modelSpace, "*Model_Space").handle(340, modelLayout)
	blocks.add(paperSpace, "*Paper_Space").handle(340, paperLayout)
	blocks.records, blocks.count = append(blocks.records, f.records...), blocks.count+f.dimensions
	blocks.writeTo(out)
}

func blockRecords() table { return table{kind: "BLOCK_RECORD", class: "Block", handle: blockTable} }

// viewport shows the whole drawing when it is opened.
func (f *File) viewport(t *table) {
	const aspect = 1.5
	t.add(f.next(), "*Active").fixed("10|0|20|0|11|1|21|1").flat(12, f.Extents.Centre()).fixed("13|0|23|0|14|1|24|1|15|10|25|10|16|0|26|0|36|1|17|0|27|0|37|0").
		number(40, 1.05*max(f.Extents.Height(), f.Extents.Width()/aspect, 1)).number(41, aspect).fixed("42|50|43|0|44|0|50|0|51|0|71|0|72|1000|73|1|74|3|75|0|76|0|77|0|78|0")
}

func (f *File) lineTypes(t *table) {
	var written []LineType
	for _, layer := range append([]Layer{{Type: "ByBlock"}, {Type: "ByLayer"}, {Type: Continuous}}, f.Layers...) {
		if layer.Type == "" || slices.Contains(written, layer.Type) {
			continue
		}
		written = append(written, layer.Type)
		total := 0.0
		for _, dash := range layer.Dashes {
			total += dash
		}
		record := t.add(f.next(), string(layer.Type)).fixed("3||72|65").whole(73, len(layer.Dashes)).number(40, total)
		for i, dash := range layer.Dashes {
			record.number(49, dash*float64(1-2*(i%2))).whole(74, 0)
		}
	}
}

func (f *File) layers(t *table) {
	for _, layer := range append([]Layer{{Name: "0", Colour: 7, Weight: 0.25}}, f.Layers...) {
		t.add(f.next(), layer.Name).whole(62, layer.Colour).text(6, string(cmp.Or(layer.Type, Continuous))).whole(370, int(math.Round(100*layer.Weight))).handle(390, normalPlotStyle)
	}
}

func (f *File) dimensionStyles(t *table) {
	add := func(name string, scale float64) {
		record := t.add(f.next(), name)
		for _, v := range f.variables(scale) {
			record.number(v.style, v.value)
		}
		record.handle(340, lettering)
	}
	add("Standard", 1)
	for i, scale := range f.scales {
		add(dimensionStyle(i), scale)
	}
}

// block writes the definition of a record, with the entities that draw adds.
func (f *File) block(to *tags, record handle, name string, flags int, draw func()) {
	f.to, f.owner = to, record
	f.entity("BLOCK", "0", "AcDbBlockBegin").text(2, name).whole(70, flags).point(10, drawing.Point{}).text(3, name).text(1, "")
	draw()
	f.entity("ENDBLK", "0", "AcDbBlockEnd")
	f.to, f.owner = &f.entities, modelSpace
}

func (f *File) objects(t *tags) {
	dictionary := func(kind string, h, owner handle) *tags {
		return t.text(0, kind).handle(5, h).handle(330, owner).fixed("100|AcDbDictionary|281|1")
	}
	dictionary("DICTIONARY", root, 0).text(3, "ACAD_GROUP").handle(350, groups).text(3, "ACAD_LAYOUT").handle(350, layouts).text(3, "ACAD_PLOTSTYLENAME").handle(350, plotStyles)
	dictionary("DICTIONARY", groups, root)
	dictionary("DICTIONARY", layouts, root).text(3, "Layout1").handle(350, paperLayout).text(3, "Model").handle(350, modelLayout)
	dictionary("ACDBDICTIONARYWDFLT", plotStyles, root).text(3, "Normal").handle(350, normalPlotStyle).text(100, "AcDbDictionaryWithDefault").handle(340, normalPlotStyle)
	t.text(0, "ACDBPLACEHOLDER").handle(5, normalPlotStyle).handle(330, plotStyles)
	// A layout prints the extents at 1:1, with line weights.
	const withWeights, ofModel = 128, 1024
	for i, name := range [...]string{"Model", "Layout1"} {
		t.text(0, "LAYOUT").handle(5, modelLayout+handle(i)).handle(330, layouts).fixed("100|AcDbPlotSettings|1||2|none_device|4||6||40|0|41|0|42|0|43|0").
			number(44, f.Extents.Width()).number(45, f.Extents.Height()).fixed("46|0|47|0|48|0|49|0|140|0|141|0|142|1|143|1").whole(70, withWeights+ofModel*(1-i)).
			fixed("72|1|73|0|74|1|7||75|16|147|1|148|0|149|0|100|AcDbLayout").text(1, name).whole(70, 1).whole(71, i).flat(10, f.Extents.Min).flat(11, f.Extents.Max).
			point(12, drawing.Point{}).point(14, f.Extents.Min).point(15, f.Extents.Max).fixed("146|0|13|0|23|0|33|0|16|1|26|0|36|0|17|0|27|1|37|0|76|0").handle(330, modelSpace+handle(i))
	}
}

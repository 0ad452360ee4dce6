package docx_test

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"image/png"
	"io"
	"path"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

const mainPart = "word/document.xml"

// parts holds a package's files by name. A picture is an empty element.
type parts map[string]*element

func unpack(t *testing.T, file []byte) parts {
	t.Helper()
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	require.NoError(t, err)
	p := parts{}
	for _, entry := range archive.File {
		reader, err := entry.Open()
		require.NoError(t, err)
		content, err := io.ReadAll(reader)
		require.NoError(t, err)
		require.NotContains(t, p, entry.Name)
		p[entry.Name] = new(element)
		if path.Ext(entry.Name) == ".png" {
			size, err := png.DecodeConfig(bytes.NewReader(content))
			require.NoError(t, err)
			assert.LessOrEqual(t, max(size.Width, size.Height), 3600, "no larger than A4 at about 300 dpi")
		} else {
			require.NoError(t, xml.Unmarshal(content, p[entry.Name]), entry.Name)
		}
	}
	return p
}

func (p parts) values(name, attribute string) (values []string) {
	for _, part := range p {
		values = append(values, part.values(name, attribute)...)
	}
	return values
}

func (p parts) related(id string) *element {
	for _, r := range p["word/_rels/document.xml.rels"].Children {
		if r.attr("Id") == id {
			return p["word/"+r.attr("Target")]
		}
	}
	return nil
}

func assertUnique(t *testing.T, values []string) {
	t.Helper()
	assert.Len(t, slices.Compact(slices.Sorted(slices.Values(values))), len(values))
}

func (p parts) checkRelations(t *testing.T) {
	t.Helper()
	types := map[string]string{}
	for _, entry := range p["[Content_Types].xml"].Children {
		types[entry.attr("PartName")+entry.attr("Extension")] = entry.attr("ContentType")
	}
	assert.Equal(t, "application/vnd.openxmlformats-package.relationships+xml", types["rels"])
	const word = "application/vnd.openxmlformats-officedocument.wordprocessingml."
	kinds := map[string][2]string{
		"officeDocument": {word + "document.main+xml", "w:document"}, "styles": {word + "styles+xml", "w:styles"}, "image": {"", ""},
		"numbering": {word + "numbering+xml", "w:numbering"}, "settings": {word + "settings+xml", "w:settings"},
		"header": {word + "header+xml", "w:hdr"}, "footer": {word + "footer+xml", "w:ftr"},
		"core-properties": {"application/vnd.openxmlformats-package.core-properties+xml", "cp:coreProperties"},
	}
	assert.Equal(t, "image/png", types["png"])
	reached, seen := 3, map[string]bool{}
	for folder, list := range map[string]*element{"": p["_rels/.rels"], "word/": p["word/_rels/document.xml.rels"]} {
		assertUnique(t, list.values("rel:Relationship", "Id"))
		for _, r := range list.Children {
			target, kind := folder+r.attr("Target"), path.Base(r.attr("Type"))
			require.NotNil(t, p[target], target)
			assert.Equal(t, kinds[kind], [2]string{types["/"+target], p[target].name()}, target)
			reached, seen[kind] = reached+1, true
		}
	}
	frames := map[string]bool{}
	for name, header := range p {
		if header.name() == "w:hdr" && header.all("a:blip") != nil {
			list := p["word/_rels/"+path.Base(name)+".rels"]
			require.NotNil(t, list, name)
			assert.Equal(t, header.values("a:blip", "r:embed"), list.values("rel:Relationship", "Id"))
			target := "word/" + list.Children[0].attr("Target")
			require.NotNil(t, p[target], target)
			reached, frames[target] = reached+1, true
		}
	}
	assert.Len(t, p, reached+len(frames), "every part is referred to")
	for _, kind := range []string{"officeDocument", "core-properties", "styles", "numbering", "settings"} {
		assert.True(t, seen[kind], kind)
	}
	for _, use := range [][3]string{{"w:headerReference", "r:id", "w:hdr"}, {"w:footerReference", "r:id", "w:ftr"}, {"a:blip", "r:embed", ""}} {
		for _, id := range p[mainPart].values(use[0], use[1]) {
			require.NotNil(t, p.related(id), id)
			assert.Equal(t, use[2], p.related(id).name())
		}
	}
}

func (p parts) checkReferences(t *testing.T) {
	t.Helper()
	styles, bookmarks := p.values("w:style", "w:styleId"), p.values("w:bookmarkStart", "w:name")
	for _, ids := range [][]string{styles, bookmarks, p.values("wp:docPr", "id"), p.values("w:bookmarkStart", "w:id")} {
		assertUnique(t, ids)
	}
	for _, use := range []string{"w:pStyle", "w:tblStyle", "w:basedOn", "w:next"} {
		assert.Subset(t, styles, p.values(use, "w:val"))
	}
	// The contents lead to every heading down to the depth of their field.
	var listed []string
	brief := !slices.Contains(p.values("w:pStyle", "w:val"), "TOC2")
	for _, paragraph := range p[mainPart].all("w:p") {
		if !brief || !slices.Contains(paragraph.values("w:pStyle", "w:val"), "Heading2") {
			listed = append(listed, paragraph.values("w:bookmarkStart", "w:name")...)
		}
	}
	assert.Equal(t, listed, p.values("w:hyperlink", "w:anchor"))
	assert.Equal(t, p.values("w:bookmarkStart", "w:id"), p.values("w:bookmarkEnd", "w:id"))
	for name, part := range p {
		marks := strings.Join(part.values("w:fldChar", "w:fldCharType"), "")
		assert.Contains(t, []string{"", "beginseparateend"}, strings.ReplaceAll(marks, "beginseparateend", ""), name)
	}
	for _, part := range p {
		for _, table := range part.all("w:tbl") {
			checkGrid(t, table)
		}
	}
}

// checkGrid holds that each row fills the table's columns, and each cell is as wide as those that it spans.
func checkGrid(t *testing.T, table *element) {
	t.Helper()
	sum := func(values []string) (total int) {
		for _, value := range values {
			n, err := strconv.Atoi(value)
			require.NoError(t, err)
			total += n
		}
		return total
	}
	for _, row := range table.all("w:tr") {
		columns := table.values("w:gridCol", "w:w")
		for _, cell := range row.all("w:tc") {
			span := max(1, sum(cell.values("w:gridSpan", "w:val")))
			require.LessOrEqual(t, span, len(columns))
			assert.InDelta(t, sum(columns[:span]), sum(cell.values("w:tcW", "w:w")), float64(span-1))
			columns = columns[span:]
		}
		assert.Empty(t, columns)
	}
}

func (p parts) check(t *testing.T, s schema) {
	t.Helper()
	for name, part := range p {
		if path.Ext(name) != ".png" {
			require.NoError(t, s.check(part, ""), name)
		}
	}
	p.checkRelations(t)
	p.checkReferences(t)
}

func TestEveryMethodsPackageConforms(t *testing.T) {
	s := readSchema(t)
	for _, m := range project.Methods() {
		t.Run(m.Kind, func(t *testing.T) {
			// A frame takes long to draw, and is the same for every method.
			style := `"style":"plain"`
			if m.Family == sheet.CourseProject {
				style = `"style":"framed"`
			}
			unpack(t, write(t, noteOf(t, m.Kind, 0, style, lang.UK))).check(t, s)
			unpack(t, write(t, noteOf(t, m.Kind, len(m.Examples)-1, `"style":"plain","margin_top":10,"font_size":12`, lang.EN))).check(t, s)
		})
	}
}

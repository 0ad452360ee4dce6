// Package xlsxtest makes workbooks from their XML, for tests.
package xlsxtest

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
)

// Sheet is a worksheet's name, its state if it is hidden, and the XML inside its root.
type Sheet struct{ Name, State, XML string }

// Book holds the XML inside the roots of its parts. Settings go into workbook.xml.
type Book struct {
	Sheets                    []Sheet
	Strings, Styles, Settings string
}

// Parts gives the zip's files by name.
func (b Book) Parts() map[string]string {
	const link = `<Relationship Id="%s" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/%s" Target="%s"/>`
	parts := map[string]string{
		"_rels/.rels":    "<Relationships>" + fmt.Sprintf(link, "a", "officeDocument", "xl/workbook.xml") + "</Relationships>",
		"xl/strings.xml": "<sst>" + b.Strings + "</sst>",
		"xl/styles.xml":  "<styleSheet>" + b.Styles + "</styleSheet>",
	}
	tabs, links := "", fmt.Sprintf(link, "b", "sharedStrings", "strings.xml")+fmt.Sprintf(link, "c", "styles", "/xl/styles.xml")
	for i, s := range b.Sheets {
		tabs += fmt.Sprintf(`<sheet name="%s" state="%s" r:id="%d"/>`, s.Name, s.State, i)
		links += fmt.Sprintf(link, fmt.Sprint(i), "worksheet", fmt.Sprintf("sheet%d.xml", i))
		parts[fmt.Sprintf("xl/sheet%d.xml", i)] = "<worksheet>" + s.XML + "</worksheet>"
	}
	parts["xl/workbook.xml"] = "<workbook>" + b.Settings + "<sheets>" + tabs + "</sheets></workbook>"
	parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + links + "</Relationships>"
	return parts
}

// File gives the .xlsx.
func (b Book) File() []byte { return Zip(b.Parts()) }

// Zip packs any files.
func Zip(parts map[string]string) []byte {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for _, name := range slices.Sorted(maps.Keys(parts)) {
		entry, _ := archive.Create(name)
		_, _ = io.WriteString(entry, parts[name])
	}
	_ = archive.Close()
	return file.Bytes()
}

// Data gives the sheetData of lines whose cells semicolons part. A cell of digits and a point is a number.
func Data(lines string) string {
	var xml strings.Builder
	for line := range strings.SplitSeq(lines, "\n") {
		xml.WriteString("<row>")
		for cell := range strings.SplitSeq(line, ";") {
			if strings.Trim(cell, "0123456789.") == "" {
				xml.WriteString("<c><v>" + cell + "</v></c>")
			} else {
				xml.WriteString(`<c t="inlineStr"><is><t>` + cell + "</t></is></c>")
			}
		}
		xml.WriteString("</row>")
	}
	return "<sheetData>" + xml.String() + "</sheetData>"
}

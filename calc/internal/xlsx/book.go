// Package xlsx reads the values in a workbook, and writes a workbook of one table (ECMA-376).
package xlsx

import (
	"bytes"
	"errors"
	"strings"
)

// Why a file cannot be read.
var (
	ErrDamaged      = errors.New("the workbook is damaged or cut short")
	ErrEncrypted    = errors.New("the workbook has a password")
	ErrTooLarge     = errors.New("the workbook unpacks to more than the limit")
	ErrBinary       = errors.New("the file is in a binary format of Office")
	ErrOpenDocument = errors.New("the file is an OpenDocument")
	ErrNoWorkbook   = errors.New("the zip holds no workbook")
)

const zipStart, compoundStart = "PK\x03\x04", "\xd0\xcf\x11\xe0"

// Resembles reports whether data starts as a spreadsheet's own file does, and not as text.
func Resembles(data []byte) bool {
	return bytes.HasPrefix(data, []byte(zipStart)) || bytes.HasPrefix(data, []byte(compoundStart))
}

// Sheet is a worksheet, as its tab shows it.
type Sheet struct {
	Name   string
	Hidden bool
	part   string
}

// Book is an open workbook.
type Book struct {
	Sheets []Sheet

	parts   *parts
	strings []string
	formats []format
	// from1904 is the Mac's count of days.
	from1904 bool
	// unworked means that a program wrote the formulas, and left them for a spreadsheet to work.
	unworked bool
}

// Open reads all but the sheets' cells. The limit, in bytes, holds for all that is unpacked from the book.
func Open(data []byte, limit int) (*Book, error) {
	if bytes.HasPrefix(data, []byte(compoundStart)) {
		if stream := strings.Join(strings.Split("EncryptedPackage", ""), "\x00"); bytes.Contains(data, []byte(stream)) {
			return nil, ErrEncrypted
		}
		return nil, ErrBinary
	}
	p, err := openParts(data, limit)
	switch {
	case err != nil:
		return nil, err
	case p.has("mimetype") && p.has("content.xml"):
		return nil, ErrOpenDocument
	case !p.has("_rels/.rels"):
		return nil, ErrNoWorkbook
	}
	top, err := p.links("")
	if err != nil {
		return nil, err
	}
	main := partOf(top, "officeDocument")
	switch {
	case strings.HasSuffix(main, ".bin"):
		return nil, ErrBinary
	case strings.HasSuffix(main, "document.xml"):
		return nil, ErrNoWorkbook
	}
	b := &Book{parts: p}
	return b, b.read(main)
}

func (b *Book) read(main string) error {
	links, err := b.parts.links(main)
	if err != nil {
		return err
	}
	err = b.parts.walk(main, func(e element) error {
		switch {
		case e.name == "sheet" && links[e.get("id")].kind == "worksheet":
			b.Sheets = append(b.Sheets, Sheet{unescape(e.get("name")), e.get("state") != "" && e.get("state") != "visible", links[e.get("id")].part})
		case e.name == "workbookPr" && e.parent == "workbook":
			b.from1904 = e.on("date1904")
		case e.name == "calcPr":
			b.unworked = e.on("fullCalcOnLoad")
		}
		return nil
	})
	if err == nil && b.Sheets == nil {
		return ErrNoWorkbook
	}
	if part := partOf(links, "sharedStrings"); err == nil && part != "" {
		err = b.readStrings(part)
	}
	if part := partOf(links, "styles"); err == nil && part != "" {
		err = b.readFormats(part)
	}
	return err
}

func (b *Book) readStrings(part string) error {
	var text richText
	return b.parts.walk(part, func(e element) error {
		if text.add(e); e.name == "si" {
			b.strings = append(b.strings, text.take())
		}
		return nil
	})
}

// Package pdffile writes the objects of a PDF, with its fonts and bookmarks.
package pdffile

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"strconv"
	"unicode/utf16"

	"pryvid/catalogs/lang"
)

// Ref is the number of an object.
type Ref int

func (r Ref) String() string { return strconv.Itoa(int(r)) + " 0 R" }

// File is the objects of a PDF and their offsets.
type File struct {
	out     bytes.Buffer
	offsets []int
	packed  bytes.Buffer
	packer  *zlib.Writer
}

// New starts a file.
func New() *File {
	f := &File{}
	// The level is valid, so there is no error.
	f.packer, _ = zlib.NewWriterLevel(&f.packed, zlib.BestSpeed)
	f.out.WriteString("%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")
	return f
}

// Reserve numbers so many objects that are yet to be written, and gives the first.
func (f *File) Reserve(count int) Ref {
	f.offsets = append(f.offsets, make([]int, count)...)
	return Ref(len(f.offsets) - count + 1)
}

func (f *File) begin(r Ref, entries string) {
	f.offsets[r-1] = f.out.Len()
	f.out.WriteString(strconv.Itoa(int(r)) + " 0 obj\n<<" + entries + ">>\n")
}

// Define writes a reserved object as a dictionary.
func (f *File) Define(r Ref, entries string) Ref {
	f.begin(r, entries)
	f.out.WriteString("endobj\n")
	return r
}

// Dictionary writes a new one.
func (f *File) Dictionary(entries string) Ref { return f.Define(f.Reserve(1), entries) }

// Stream writes a new one, compressed.
func (f *File) Stream(entries string, data []byte) Ref {
	f.packed.Reset()
	f.packer.Reset(&f.packed)
	// Writing to memory cannot fail.
	_, _ = f.packer.Write(data)
	_ = f.packer.Close()
	r := f.Reserve(1)
	f.begin(r, entries+"/Filter/FlateDecode/Length "+strconv.Itoa(f.packed.Len()))
	f.out.WriteString("stream\n")
	f.out.Write(f.packed.Bytes())
	f.out.WriteString("\nendstream\nendobj\n")
	return r
}

// About is what a viewer says of a document.
type About struct {
	Title, Author string
	Lang          lang.Lang
}

// Finish gives the file, whose tree of pages is written.
func (f *File) Finish(pages Ref, bookmarks []Bookmark, about About) []byte {
	// A frame must be printed at its true size.
	catalog := f.Dictionary(fmt.Sprintf("/Type/Catalog/Pages %v/Outlines %v/Lang(%s)/ViewerPreferences<</DisplayDocTitle true/PrintScaling/None>>",
		pages, f.outline(bookmarks), lang.T("uk", "en").In(about.Lang)))
	info := f.Dictionary("/Title" + textString(about.Title) + "/Author" + textString(about.Author) + "/Producer(Pryvid)")
	start, size := f.out.Len(), len(f.offsets)+1
	fmt.Fprintf(&f.out, "xref\n0 %d\n0000000000 65535 f \n", size)
	for _, offset := range f.offsets {
		fmt.Fprintf(&f.out, "%010d 00000 n \n", offset)
	}
	fmt.Fprintf(&f.out, "trailer\n<</Size %d/Root %v/Info %v>>\nstartxref\n%d\n%%%%EOF\n", size, catalog, info, start)
	return f.out.Bytes()
}

// textString writes any text as a string of UTF-16.
func textString(text string) string {
	data := []byte{0xfe, 0xff}
	for _, unit := range utf16.Encode([]rune(text)) {
		data = append(data, byte(unit>>8), byte(unit))
	}
	return fmt.Sprintf("<%X>", data)
}

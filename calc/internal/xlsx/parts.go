package xlsx

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"path"
	"strconv"
	"strings"
)

// parts are the files in a workbook's zip.
type parts struct {
	files map[string]*zip.File
	// bytesLeft is how much more may be unpacked.
	bytesLeft int
}

func openParts(data []byte, limit int) (*parts, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, ErrDamaged
	}
	p := &parts{files: map[string]*zip.File{}, bytesLeft: limit}
	for _, file := range archive.File {
		p.files[partKey(file.Name)] = file
	}
	return p, nil
}

func partKey(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

func (p *parts) has(name string) bool { return p.files[partKey(name)] != nil }

// unpack can trust the declared size, as package zip fails on a file that runs past it.
func (p *parts) unpack(name string) ([]byte, error) {
	const encryptedFlag = 1
	file := p.files[partKey(name)]
	switch {
	case file == nil:
		return nil, ErrDamaged
	case file.Flags&encryptedFlag != 0:
		return nil, ErrEncrypted
	case file.UncompressedSize64 > uint64(p.bytesLeft):
		return nil, ErrTooLarge
	}
	p.bytesLeft -= int(file.UncompressedSize64)
	content, err := file.Open()
	if err != nil {
		return nil, ErrDamaged
	}
	defer content.Close()
	data, err := io.ReadAll(content)
	if err != nil {
		return nil, ErrDamaged
	}
	return data, nil
}

// element is an XML element that has ended. Names are without their namespace, which differs in a strict workbook.
type element struct {
	name, parent, text string
	attributes         []xml.Attr
}

func (e element) get(name string) string {
	for _, a := range e.attributes {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// number is 0 for an attribute that is absent or no whole number.
func (e element) number(name string) int {
	n, _ := strconv.ParseInt(e.get(name), 10, 32)
	return int(n)
}

func (e element) on(name string) bool { return e.get(name) == "1" || e.get(name) == "true" }

// walk visits a part's elements as each ends, so children come before their parent.
func (p *parts) walk(name string, visit func(element) error) error {
	const deepest = 64
	data, err := p.unpack(name)
	if err != nil {
		return err
	}
	decoder := xml.NewDecoder(bytes.NewReader(data))
	open := []element{{}}
	var text []byte
	for ended := false; ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) && ended {
			return nil
		}
		if err != nil || len(open) > deepest {
			return ErrDamaged
		}
		switch token := token.(type) {
		case xml.StartElement:
			open, text = append(open, element{name: token.Name.Local, parent: open[len(open)-1].name, attributes: token.Attr}), text[:0]
		case xml.CharData:
			text = append(text, token...)
		case xml.EndElement:
			e := open[len(open)-1]
			e.text, text, open, ended = string(text), text[:0], open[:len(open)-1], true
			if err := visit(e); err != nil {
				return err
			}
		}
	}
}

// link leads from one part to another. Its kind is such as "worksheet".
type link struct{ kind, part string }

// links gives a part's links by their ids. The zip itself is the part "".
func (p *parts) links(from string) (map[string]link, error) {
	folder, file := path.Split(from)
	found := map[string]link{}
	return found, p.walk(folder+"_rels/"+file+".rels", func(e element) error {
		if target := e.get("Target"); path.IsAbs(target) {
			found[e.get("Id")] = link{path.Base(e.get("Type")), target}
		} else if target != "" {
			found[e.get("Id")] = link{path.Base(e.get("Type")), path.Join(folder, target)}
		}
		return nil
	})
}

// partOf is "" if no link is of that kind.
func partOf(links map[string]link, kind string) (part string) {
	for _, l := range links {
		if l.kind == kind {
			part = max(part, l.part)
		}
	}
	return part
}

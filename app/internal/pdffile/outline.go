package pdffile

import "fmt"

// Bookmark leads to a Destination, which is a /Dest entry. An Inner one belongs to the last that is not.
type Bookmark struct {
	Title, Destination string
	Inner              bool
}

// outline lists the bookmarks, each with its inner ones folded.
func (f *File) outline(bookmarks []Bookmark) Ref {
	// Node 0 is the root, and node n is the nth bookmark.
	root := f.Reserve(len(bookmarks) + 1)
	entries, children := make([]string, len(bookmarks)+1), make([][]Ref, len(bookmarks)+1)
	section := 0
	for i, h := range bookmarks {
		node, parent := i+1, section
		if !h.Inner {
			section, parent = node, 0
		}
		entries[node] = fmt.Sprintf("/Title%s/Parent %v%s", textString(h.Title), root+Ref(parent), h.Destination)
		if siblings := children[parent]; siblings != nil {
			previous := siblings[len(siblings)-1]
			entries[node] += "/Prev " + previous.String()
			entries[previous-root] += "/Next " + (root + Ref(node)).String()
		}
		children[parent] = append(children[parent], root+Ref(node))
	}
	for node, own := range children {
		if count := len(own); count > 0 {
			if node > 0 {
				count = -count
			}
			entries[node] += fmt.Sprintf("/First %v/Last %v/Count %d", own[0], own[len(own)-1], count)
		}
		f.Define(root+Ref(node), entries[node])
	}
	return root
}

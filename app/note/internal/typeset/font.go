// Package typeset measures and arranges the note's text, formulas and tables.
// Font sizes are in points and lengths in millimetres, with y upwards.
package typeset

import (
	"fmt"

	"pryvid/app/internal/ttf"
)

// Face is a style of type.
type Face uint8

// The faces.
const (
	Regular Face = iota
	Italic
	Bold
)

// Fonts holds a font for each Face. It is safe for concurrent use.
type Fonts [Bold + 1]ttf.Font

// Read loads the note's fonts, given a way to read a file of web/fonts.
func Read(file func(name string) ([]byte, error)) (*Fonts, error) {
	var files [3][]byte
	for face, name := range faceNames {
		var err error
		if files[face], err = file("note-" + name + ".ttf"); err != nil {
			return nil, err
		}
	}
	return Load(files[0], files[1], files[2])
}

var faceNames = [...]string{"regular", "italic", "bold"}

// Load reads three TrueType files.
func Load(regular, italic, bold []byte) (*Fonts, error) {
	var fonts Fonts
	for face, file := range [][]byte{regular, italic, bold} {
		if err := fonts[face].Load(file); err != nil {
			return nil, fmt.Errorf("the %s font is damaged: %w", faceNames[face], err)
		}
	}
	return &fonts, nil
}

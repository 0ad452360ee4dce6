// Package notetest gives the tests of the note's parts a document and its fonts.
package notetest

import (
	"sync"
	"testing"

	"github.com/stretchr/testify/require"

	"pryvid/app/note/internal/compose"
	"pryvid/app/note/internal/doc"
	"pryvid/app/note/internal/typeset"
	"pryvid/app/note/settings"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
	"pryvid/web/fonts"
)

var readFonts = sync.OnceValues(func() (*typeset.Fonts, error) { return typeset.Read(fonts.Files.ReadFile) })

// Fonts are those that the note is set in.
func Fonts(tb testing.TB) *typeset.Fonts {
	tb.Helper()
	loaded, err := readFonts()
	require.NoError(tb, err)
	return loaded
}

// Compose works an example. It takes the note's settings as the members of a JSON object, or "".
func Compose(tb testing.TB, m *sheet.Method, example sheet.Example, given string, l lang.Lang) *doc.Document {
	tb.Helper()
	result, faults := m.Run(example.Inputs)
	require.Empty(tb, faults)
	p, faults := project.Parse([]byte(`{"format":1,"kind":"` + m.Kind + `","inputs":{},"note":{` + given + `}}`))
	require.Empty(tb, faults)
	s, faults := settings.Read(p.Extra[settings.Key])
	require.Empty(tb, faults)
	return compose.Note(result, example.Name.In(l), "DM", s, l, func(float64) {})
}

package notetest

import (
	"testing"

	"github.com/stretchr/testify/require"

	"pryvid/app/note/internal/doc"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Drive is the default note of a drive, whose inputs are the members of a JSON object.
func Drive(tb testing.TB, inputs string) *doc.Document {
	tb.Helper()
	p, faults := project.Parse([]byte(`{"format":1,"kind":"drive","inputs":{` + inputs + `}}`))
	require.Empty(tb, faults)
	return Compose(tb, p.Method(), sheet.Example{Inputs: p.Inputs}, "", lang.UK)
}

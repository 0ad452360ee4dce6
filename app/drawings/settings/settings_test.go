package settings_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/app/drawings/settings"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func read(t *testing.T, record string) (settings.Settings, sheet.Faults) {
	t.Helper()
	p, faults := project.Parse([]byte(`{"format":1,"kind":"drive","inputs":{},"drawings":` + record + `}`))
	require.Empty(t, faults, "bad settings do not keep a project from opening")
	return settings.Read(p.Extra[settings.Key])
}

func TestWhatIsBlankHasItsDefault(t *testing.T) {
	s, faults := read(t, `{"prefix":" КП  07 ","letter":"","general_code":"ВО"}`)
	require.Empty(t, faults)
	for field, want := range map[*settings.Field]string{settings.Prefix: "КП 07", settings.Letter: "Н", settings.Assembly: "СК", settings.General: "ВО"} {
		assert.Equal(t, want, s.Text(field))
	}
}

func TestAFaultNamesItsKeyAndWhatIsAccepted(t *testing.T) {
	for record, want := range map[string][2]string{
		`[]`: {"drawings", "an object"}, `{"prefx":"A"}`: {"drawings.prefx", "prefix"}, `{"letter":"ABC"}`: {"drawings.letter", "up to 2"},
		`{"prefix":true}`: {"drawings.prefix", "up to 20"}, `{"prefix":"A\u0001"}`: {"drawings.prefix", "printable"}, `{"assembly_code":"CK"}`: {"drawings.assembly_code", "СК, СБ"},
	} {
		s, faults := read(t, record)
		require.Len(t, faults, 1, record)
		assert.Equal(t, []string{want[0]}, faults[0].IDs)
		assert.Contains(t, faults.In(lang.EN), want[1])
		assert.Equal(t, "ДМ", s.Text(settings.Prefix))
	}
}

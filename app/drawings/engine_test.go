package drawings

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/project"
	"pryvid/catalogs/lang"
)

func engine(t *testing.T, inputs string, l lang.Lang) Set {
	t.Helper()
	p, faults := project.Parse([]byte(`{"format":1,"kind":"engine","inputs":{` + inputs + `}}`))
	require.Empty(t, faults)
	result, faults := p.Run()
	require.Empty(t, faults)
	set, faults := Make(p, result, l, nil)
	require.Empty(t, faults)
	return set
}

func TestAnEnginesPartsAreSketchedWithTheirMaterials(t *testing.T) {
	set := engine(t, `"prototype":"Д50","D":318,"S":330,"N_e":880,"g_e":0.225,"n":750,"cylinders":6,"p_z":6.9,"p_c":4.5,"T_max":2.1,"T_min":-0.8,"N_max":0.4,"K_max":5.7,
		"crankshaft.material":"СЧ30","piston.material":"АК4","rod.steel":"carbon","liner.material":"45Х","pump.material":"ХВГ"`, lang.UK)
	var materials []string
	for _, s := range set.Sheets {
		materials = append(materials, s.Material.In(lang.UK))
		assert.Empty(t, s.Faults(), s.Caption())
	}
	assert.Equal(t, []string{"Чавун СЧ30", "Алюмінієвий сплав АК4", "Сталь вуглецева", "Сталь 45Х", "Сталь ХВГ", "Корпус — сталь ШХ15, голка — сталь Р18"}, materials)
	assert.Contains(t, set.Notices[len(set.Notices)-1].In(lang.EN), "not working drawings")
}

func TestAPrototypeHasItsDiagramsAndSixPartsWithNoTextCrossed(t *testing.T) {
	for prototype, l := range map[string]lang.Lang{"Д49": lang.UK, "Д100": lang.EN} {
		set := engine(t, `"prototype":"`+prototype+`"`, l)
		require.Len(t, set.Sheets, 7)
		assert.Equal(t, "01-diagrams", set.Sheets[0].File)
		for _, s := range set.Sheets {
			assert.Empty(t, s.Faults(), s.Caption())
		}
	}
}

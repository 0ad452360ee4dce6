package catalogs

import (
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/catalogs/lang"
)

func TestMotorsAgreeWithTheirDesignations(t *testing.T) {
	weaker := map[string]float64{}
	for _, m := range Motors() {
		poles := strconv.Itoa(int(6000 / m.Sync))
		assert.True(t, strings.HasSuffix(m.ID, poles), m.ID)
		assert.InDelta(t, 0.08, 1-m.Speed/m.Sync, 0.07, "slip of %s", m.ID)
		assert.Positive(t, m.Shaft().Value, m.ID)
		assert.Greater(t, m.Power, weaker[m.Series+poles], m.ID)
		weaker[m.Series+poles] = m.Power
		require.NotNil(t, m.Frame, m.ID)
		assert.True(t, strings.HasPrefix(strings.TrimPrefix(strings.TrimPrefix(m.ID, "4A"), "АИР"), m.Frame.Text("h_axis")), m.ID)
		assert.Equal(t, m.Shaft().Value, m.Frame.Num("d1_shaft"), m.ID)
		assert.Equal(t, m.Series == "4A", m.Cost > 0, m.ID)
		assert.Greater(t, m.Torques.Num("k_start"), 1.0, m.ID)
		assert.Greater(t, m.Torques.Num("k_max"), 1.5, m.ID)
	}
}

func TestMotorsArePrintedInCyrillicAndFramedByPoles(t *testing.T) {
	byID := map[string]*Motor{}
	for _, m := range Motors() {
		byID[m.ID] = m
	}
	assert.Equal(t, "4\u0410112\u041c\u04128", byID["4A112MB8"].Label().In(lang.UK))
	assert.Equal(t, "АИР132\u041c6", byID["АИР132M6"].Label().In(lang.UK))
	assert.Contains(t, byID["4A132S4"].Spellings(), "4A132S4У3")
	assert.Equal(t, 42.0, byID["4A160M2"].Shaft().Value)
	assert.Equal(t, 48.0, byID["4A160M4"].Shaft().Value)
	assert.False(t, byID["4A160S4"].Shaft().Recalled)
	assert.True(t, byID["4A160S4"].Frame.Read("mass_kg").Recalled)
}

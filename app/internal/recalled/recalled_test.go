package recalled_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/app/internal/recalled"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func TestEveryRecalledLineIsListedUnderOneQuantity(t *testing.T) {
	for _, m := range project.Methods() {
		result, faults := m.Run(m.Examples[0].Inputs)
		require.Empty(t, faults)
		var lines []*sheet.Line
		var names []string
		for _, group := range recalled.Of(result) {
			for _, entry := range group.Entries {
				name := entry[0].Q.ID + entry.Name().In(lang.UK)
				assert.NotContains(t, names, name, m.Kind)
				assert.NotEmpty(t, entry.Value().In(lang.UK), name)
				lines, names = slices.Concat(lines, entry), append(names, name)
			}
		}
		assert.Len(t, lines, len(result.Where((*sheet.Line).Recalled)), m.Kind)
	}
}

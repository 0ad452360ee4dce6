package compose_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func TestADrivesFrontAndBack(t *testing.T) {
	m := project.Method("drive")
	inputs := sheet.Inputs{"F": sheet.Number(6250), "V": sheet.Number(0.8), "D": sheet.Number(400), "layout": sheet.Words("v-belt", "cylindrical-2", "coupling")}
	note := noteOf(t, m, inputs, "", lang.UK)
	assignment, body := textOf(note.Assignment), textOf(note.Body)
	assert.Contains(t, assignment, "F = 6250 Н")
	assert.NotContains(t, assignment, "серія двигуна", "a default is no given")
	assert.Contains(t, assignment, "Кінематична схема привода")
	assert.NotContains(t, body, "Кінематична схема")
	assert.Equal(t, 1, note.ContentsDepth)

	result, faults := m.Run(inputs)
	require.Empty(t, faults)
	_, conclusions, _ := strings.Cut(body, "#  Висновки")
	for id, words := range map[string]string{"L_10h": "ресурс підшипника", "s": "коефіцієнт запасу опору втомі"} {
		lines := result.Where(func(l *sheet.Line) bool { return l.HasValue() && l.Q.ID == id })
		slices.SortFunc(lines, func(a, b *sheet.Line) int { return int(1000 * (a.Num - b.Num)) })
		assert.Contains(t, conclusions, words+" — "+strings.ReplaceAll(lines[0].Amount().In(lang.UK), "\u00a0", " "))
	}
	assert.Equal(t, []string{"Додаток А Специфікація привода", "Додаток Б Специфікація редуктора", "Додаток В Довідкові значення"},
		regexp.MustCompile(`Додаток .*`).FindAllString(conclusions, -1))
	assert.Contains(t, conclusions, "Pryvid")
	assert.Contains(t, conclusions, "Оливи індустріальні")
	assert.NotContains(t, conclusions, "Оливи авіаційні")
}

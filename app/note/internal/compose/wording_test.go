package compose_test

import (
	"maps"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// unlikeAnEngineer is what no note may hold, and why.
var unlikeAnEngineer = map[string]*regexp.Regexp{
	"a program's function": regexp.MustCompile(`.{0,40}\b(min|max|when)\(.{0,40}`),
}

// eachNote gives the text of every example's note, under every book that its method knows.
func eachNote(t *testing.T, visit func(name, text string)) {
	t.Helper()
	for _, m := range project.Methods() {
		for _, example := range m.Examples {
			for i, book := range project.Book.Options() {
				inputs := maps.Clone(example.Inputs)
				if i > 0 {
					inputs[project.Book.ID] = sheet.Text(book.ID)
				}
				if _, faults := m.Run(inputs); i == 0 || len(faults) == 0 {
					visit(m.Kind+" by "+book.ID, textOf(noteOf(t, m, inputs, "", lang.UK).Body))
				}
			}
		}
	}
}

func TestANoteIsWordedAsAnEngineerWrites(t *testing.T) {
	limits := 0
	limit := regexp.MustCompile(`Це найменше допустиме значення; за формулою`)
	eachNote(t, func(name, text string) {
		for fault, pattern := range unlikeAnEngineer {
			assert.Empty(t, pattern.FindAllString(text, 3), "%s: %s", name, fault)
		}
		limits += len(limit.FindAllString(text, -1))
	})
	assert.Positive(t, limits, "a limit that acts is told")
}

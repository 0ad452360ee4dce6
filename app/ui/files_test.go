package ui

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestAFileNameKeepsWordsAndNumbersWhole(t *testing.T) {
	for name, want := range map[string]string{
		"Черв’ячний редуктор 7,8 кВт":   "Черв’ячний редуктор 7,8 кВт",
		"ДМ.01.00.000 СК Редуктор. Вид": "ДМ.01.00.000 СК Редуктор Вид",
		`../.a\b: "c"...d?`:            "a b c d",
		" . , ":                        "pryvid",
		strings.Repeat("я", 59) + ".1": strings.Repeat("я", 59),
	} {
		assert.Equal(t, want+".pdf", fileName(name, ".pdf"))
	}
}

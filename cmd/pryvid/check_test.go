package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/app/plaintext"
	"pryvid/calc/project"
	"pryvid/calc/review"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func textFile(t *testing.T, text string) string {
	t.Helper()
	name := filepath.Join(t.TempDir(), "note.txt")
	require.NoError(t, os.WriteFile(name, []byte(text), 0o600))
	return name
}

func TestCheckJudgesTheRestBesideAnUnknownID(t *testing.T) {
	status, stdout, stderr := pryvid(strings.TrimSuffix(drive(`"F":6250`), "}")+`,"claimed":{"P_ot":5,"P_out":50}}`, "check", "-", "--json")
	assert.Equal(t, badInput, status)
	assert.Contains(t, stdout, `"first": "P_out"`)
	assert.Contains(t, stdout, `"unjudged"`)
	assert.Contains(t, stderr, "P_ot")
}

func TestCheckReadsAText(t *testing.T) {
	file := drive(`"F":6250`)
	note := textFile(t, "Потужність Рвих = 6250·0,8 = 5000 Вт, частота nвих = 48,2 об/хв; Zq = 3")
	status, stdout, _ := pryvid(file, "check", "-", "--text", note, "--json")
	assert.Equal(t, failed, status)
	var report struct {
		First   string
		Found   []struct{ ID string }
		Skipped []struct{ Quote string }
	}
	require.NoError(t, json.Unmarshal([]byte(stdout), &report))
	assert.Equal(t, "n_out", report.First)
	assert.Len(t, report.Found, 2)
	assert.Equal(t, "Zq = 3", report.Skipped[0].Quote)

	for complaint, args := range map[string][]string{
		"accepted: stage1": {"--text", note, "--part", "stage9"},
		"give --text":      {"--part", "stage2"},
		"standard input":   {"--text", "-"},
		"a document":       {"--text", textFile(t, "%PDF-1.7")},
		"no figure":        {"--text", textFile(t, "Вступ")},
	} {
		status, _, stderr := pryvid(file, append([]string{"check", "-"}, args...)...)
		assert.Equal(t, badInput, status)
		assert.Contains(t, stderr, complaint)
	}
}

func TestOurOwnStepsAreReadBackAsRight(t *testing.T) {
	for _, m := range project.Methods() {
		result, _ := m.Run(m.Examples[0].Inputs)
		for _, l := range []lang.Lang{lang.UK, lang.EN} {
			pins, claimed := review.Scan(result, plaintext.Steps(result, l), "").Split()
			pinned, faults := result.Rerun(pins)
			require.Empty(t, faults, m.Kind)
			findings, faults := review.Check(pinned, claimed)
			assert.Empty(t, faults, m.Kind)
			for _, f := range findings {
				assert.Equal(t, review.OK, f.Status, "%s %s: %s", m.Kind, f.Line.ID(), f.Claimed.Text)
			}
			var missed []string
			for _, line := range result.Where(func(l *sheet.Line) bool { return l.Role == sheet.RoleStep && l.Formula != nil && !l.Tabulated }) {
				if claimed[line.ID()].Kind == sheet.Absent {
					missed = append(missed, line.ID())
				}
			}
			assert.Empty(t, missed, m.Kind)
		}
	}
}

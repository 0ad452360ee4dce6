package snapshot_test

import (
	"encoding/json"
	"math"
	"os"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/app/internal/snapshot"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
)

// released is a record that the first release stored, with what its command
// line gave for the steps, picks and checks. These files must never be edited.
type released struct {
	Record struct{ Results, File string }
	Values map[string]json.RawMessage
	Checks map[string]bool
}

// moved is how far a line is from the release's, as a share, and false for a line that the release lacks.
func (old released) moved(line *sheet.Line) (share float64, known bool) {
	if line.Judges() {
		was, known := old.Checks[line.ID()]
		if was != line.On() {
			return 1, known
		}
		return 0, known
	}
	raw, known := old.Values[line.ID()]
	var was float64
	if json.Unmarshal(raw, &was) == nil {
		return math.Abs(line.Num-was) / max(math.Abs(was), 1e-300), known
	}
	if string(raw) != string(project.Compact(line.Value)) {
		return 1, known
	}
	return 0, known
}

func TestTheNoticeListsWhatDiffersFromTheRelease(t *testing.T) {
	for name, corrected := range map[string][]string{
		"round-the-clock": {"stage3.K_mode"},
		"worm-drive":      {"stage2.T2", "shaft1.l_end"},
		"conveyor":        {"shaft1.l_bearing"},
		"key":             nil,
	} {
		t.Run(name, func(t *testing.T) {
			data, err := os.ReadFile("testdata/" + name + ".json")
			require.NoError(t, err)
			var old released
			require.NoError(t, json.Unmarshal(data, &old))
			p, faults := project.Parse([]byte(old.Record.File))
			require.Empty(t, faults)
			result, faults := p.Run()
			require.Empty(t, faults)

			var listed, strangers, differing, missed []string
			for _, line := range snapshot.Changed(old.Record.Results, result) {
				listed = append(listed, line.ID())
				if share, known := old.moved(line); known {
					assert.Greater(t, share, 1e-8, "%s is listed, but has not changed", line.ID())
				} else if !line.Failed() {
					strangers = append(strangers, line.ID())
				}
			}
			for _, line := range result.Where(func(l *sheet.Line) bool { return l.HasValue() || l.Role == sheet.RoleCheck }) {
				if share, known := old.moved(line); known && share > 1e-3 {
					differing = append(differing, line.ID())
					if !slices.Contains(listed, line.ID()) {
						missed = append(missed, line.ID())
					}
				}
			}
			t.Logf("listed %d, differing %d, missed %v, new %v", len(listed), len(differing), missed, strangers)
			assert.Subset(t, listed, corrected)
			assert.Equal(t, corrected == nil, listed == nil)
			// A byte of a hash agrees by chance once in 256.
			assert.LessOrEqual(t, len(missed), 2+len(differing)/128, "missed: %v", missed)
			assert.LessOrEqual(t, len(strangers), 1+len(listed)/128, "new lines: %v", strangers)
		})
	}
}

package snapshot_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/app/internal/snapshot"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// release is a method that has these steps, each a constant, and checks such as "c?a < b".
func release(t *testing.T, steps ...string) *sheet.Result {
	t.Helper()
	terms := new(sheet.Terms)
	result, faults := (&sheet.Method{Terms: terms, Form: sheet.Form(), Work: func(s *sheet.Sheet) {
		for _, step := range steps {
			if step[1] == '?' {
				s.Check(terms.Condition(step[:1], "умова", "check", lang.Text{}), step[2:])
				continue
			}
			s.Step(terms.Result(step[:1], "x", unit.None, "крок", "step"), step[2:])
		}
	}}).Run(nil)
	require.Empty(t, faults)
	return result
}

func changedIDs(was string, now *sheet.Result) (ids string) {
	for _, line := range snapshot.Changed(was, now) {
		ids += line.ID()
	}
	return ids
}

func TestOnlyChangedValuesAreTold(t *testing.T) {
	was := snapshot.Take(release(t, "a=1", "b=2", "c=3", "d=4", "e=5", "f=6", "g=7"))
	assert.Empty(t, changedIDs(was, release(t, "a=1", "b=2.0000001", "c=3", "d=4", "e=5", "f=6", "g=7")))
	assert.Equal(t, "bg", changedIDs(was, release(t, "a=1", "b=2.01", "c=3", "d=4", "e=5", "f=6", "g=8")))
	assert.Equal(t, "e", changedIDs(was, release(t, "a=1", "x=9", "y=9", "c=3", "d=4", "e=50", "f=6", "g=7")), "added and removed lines are passed over")
	assert.Equal(t, "f", changedIDs(was, release(t, "f=60", "g=7", "a=1", "b=2", "c=3", "d=4", "e=5")), "lines that have moved are found")
	for _, unreadable := range []string{"", "2:AAAA", "1:%%"} {
		assert.Empty(t, changedIDs(unreadable, release(t, "a=2")))
	}
}

func TestTheFrozenSampleStillReads(t *testing.T) {
	const frozen = "1:7RkjHJST"
	assert.Empty(t, changedIDs(frozen, release(t, "a=1", "b=2", "c=3")))
	assert.Equal(t, "c", changedIDs(frozen, release(t, "a=1", "b=2", "c=4")))
}

func TestACheckThatIsNewIsToldOnlyIfItFails(t *testing.T) {
	was := snapshot.Take(release(t, "a=1", "b=2"))
	assert.Empty(t, changedIDs(was, release(t, "a=1", "b=2", "c?a < b")))
	assert.Equal(t, "c", changedIDs(was, release(t, "a=1", "b=2", "c?a > b")))
}

package snapshot

import (
	"encoding/base64"
	"slices"
	"strings"

	"pryvid/calc/sheet"
)

// Changed lists the lines whose values differ from the snapshot's, and the
// failed checks that it lacks. Other lines that a release has added or removed
// are no change. One changed value in 256 is missed, but a change seldom comes alone.
func Changed(snapshot string, result *sheet.Result) []*sheet.Line {
	// mostMarks is far above any project's, and keeps the scores of a damaged snapshot in range.
	const mostMarks = 10_000
	encoded, known := strings.CutPrefix(snapshot, version)
	bytes, err := base64.RawStdEncoding.DecodeString(encoded)
	if !known || err != nil || len(bytes) > 2*mostMarks || snapshot == Take(result) {
		return nil
	}
	// A line that was worked out may have become one that is fed from another sheet.
	c := comparison{lines: result.Where(func(l *sheet.Line) bool { return own(l) || l.From != nil && !l.Supplied })}
	for i := 0; i+1 < len(bytes); i += 2 {
		c.was = append(c.was, mark{bytes[i], bytes[i+1]})
	}
	for _, line := range c.lines {
		c.now = append(c.now, markOf(line))
	}
	c.pairInOrder()
	c.pairMoved()
	var changed []*sheet.Line
	for j, line := range c.lines {
		if i := c.partner[j]; i == unpaired && line.Failed() || i != unpaired && c.was[i].value != c.now[j].value {
			changed = append(changed, line)
		}
	}
	return changed
}

const unpaired = -1

// comparison pairs the marks of a snapshot with the lines of a result.
type comparison struct {
	was, now []mark
	lines    []*sheet.Line
	// partner gives each line's index in was.
	partner []int
}

// worth scores a pair. Ids agree by chance once in 256, so a like value counts
// too, and so does a line that a snapshot would hold.
func (c *comparison) worth(i, j int) uint16 {
	if c.was[i].id != c.now[j].id {
		return 0
	}
	score := uint16(2)
	if c.was[i].value == c.now[j].value {
		score += 2
	}
	if own(c.lines[j]) {
		score++
	}
	return score
}

// pairInOrder finds the common subsequence of the greatest worth.
func (c *comparison) pairInOrder() {
	width := len(c.now) + 1
	best := make([]uint16, (len(c.was)+1)*width)
	for i := len(c.was) - 1; i >= 0; i-- {
		for j := len(c.now) - 1; j >= 0; j-- {
			at := i*width + j
			best[at] = max(best[at+1], best[at+width], best[at+width+1]+c.worth(i, j))
		}
	}
	c.partner = slices.Repeat([]int{unpaired}, len(c.now))
	for i, j := 0, 0; i < len(c.was) && j < len(c.now); {
		switch at, worth := i*width+j, c.worth(i, j); {
		case worth > 0 && best[at] == best[at+width+1]+worth:
			c.partner[j] = i
			i, j = i+1, j+1
		case best[at] == best[at+1]:
			j++
		default:
			i++
		}
	}
}

// pairMoved looks for each mark that is left on the sheets of its neighbours.
func (c *comparison) pairMoved() {
	sheets := make([]*sheet.Sheet, len(c.was))
	for j, i := range c.partner {
		if i != unpaired {
			sheets[i] = c.lines[j].Sheet
		}
	}
	var before *sheet.Sheet
	for i, here := range sheets {
		if here != nil {
			before = here
			continue
		}
		after := before
		if next := slices.IndexFunc(sheets[i:], func(s *sheet.Sheet) bool { return s != nil }); next >= 0 {
			after = sheets[i+next]
		}
		for j, line := range c.lines {
			// A fed line of a quantity that is a result was once a step.
			fits := (own(line) || !line.Q.Settable) && (line.Sheet == before || line.Sheet == after)
			if fits && c.partner[j] == unpaired && c.now[j].id == c.was[i].id {
				c.partner[j] = i
				break
			}
		}
	}
}

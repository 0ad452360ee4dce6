package main

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"pryvid/app/plaintext"
	"pryvid/calc/project"
	"pryvid/calc/review"
	"pryvid/calc/sheet"
)

// check answers for the figures that it can judge, even if others are bad input.
func check(c *call, p project.Project) (bool, error) {
	switch {
	case c.has("text"):
	case c.has("part"):
		return false, errors.New("--part names the part that --text is about; give --text too")
	case len(p.Claimed) == 0:
		return false, errors.New(`claimed: the project has none of your figures; add them by id, as in "claimed": {"sigma_H": 174}, or give --text`)
	}
	var scanned review.Scanned
	report := sheet.Inputs{}
	if c.has("text") {
		var err error
		if scanned, err = c.scan(p); err != nil {
			return false, err
		}
		pins, claimed := scanned.Split()
		maps.Copy(p.Inputs, pins)
		// A choice is listed among the findings too, so that every figure that was read has a verdict.
		p.Claimed = claimed
		maps.Copy(p.Claimed, pins)
		report = scanned.Report(c.lang)
	}
	result, err := c.work(p)
	if err != nil {
		return false, err
	}
	findings, faults := review.Check(result, p.Claimed)
	maps.Copy(report, findings.Report(c.lang).Fields())
	if faults != nil {
		unjudged := sheet.Inputs{}
		for _, fault := range faults {
			unjudged[fault.IDs[0]] = sheet.Text(fault.Cause.In(c.lang))
		}
		report["unjudged"] = project.Sorted(unjudged)
	}
	err = c.answer(func() sheet.Value { return project.Sorted(report) }, func() string {
		return plaintext.Findings(findings, c.lang) + result.Conclusion().In(c.lang) + "\n" + plaintext.Scanned(scanned, c.lang)
	})
	switch {
	case err != nil:
		return false, err
	case faults != nil:
		return false, faults
	case len(findings) == 0:
		return false, errors.New(`--text: no figure was recognised; write them as in "d1 = 80 mm", and name a drive's part with --part`)
	}
	return findings.First() == nil && result.OK(), nil
}

func (c *call) scan(p project.Project) (scanned review.Scanned, err error) {
	name, part := c.flags["text"], strings.TrimSuffix(c.flags["part"], ".")
	if name == "-" && c.files[0] == "-" {
		return scanned, errors.New("--text: the project is already read from standard input; give one of the two as a file")
	}
	data, err := c.read(name, review.MaxTextBytes)
	if err != nil {
		return scanned, err
	}
	switch start := string(data[:min(4, len(data))]); {
	case start == "%PDF" || start == "PK\x03\x04" || start == "\xd0\xcf\x11\xe0":
		return scanned, errors.New("--text: this is a document; copy its text into a plain text file")
	case len(data) > review.MaxTextBytes:
		return scanned, errors.New("--text: the file is too large; the limit is 1 MB")
	}
	result, faults := p.Run()
	if faults != nil {
		return scanned, faults
	}
	if parts := review.Parts(result); part != "" && !slices.Contains(parts, part) {
		return scanned, fmt.Errorf("--part is %q; accepted: %s", part, strings.Join(append(parts, "or none, for the whole project"), ", "))
	}
	return review.Scan(result, review.Decode(data), part), nil
}

package main

import (
	"cmp"
	"fmt"

	"pryvid/app/plaintext"
	"pryvid/calc/project"
	"pryvid/calc/search"
)

func findDesigns(c *call, p project.Project) (bool, error) {
	by, known := search.ParseBy(cmp.Or(c.flags["by"], "mass"))
	if !known {
		return false, fmt.Errorf("--by is %q; accepted: mass, size, cost", c.flags["by"])
	}
	outcome, faults := search.Run(p, by, nil)
	if faults != nil {
		return false, faults
	}
	return len(outcome.Designs) > 0, c.answer(outcome.Report, func() string { return plaintext.Designs(outcome, p.Method(), c.lang) })
}

package main

import (
	"fmt"
	"os"
	"path/filepath"

	writers "pryvid/app/drawings"
	"pryvid/calc/drawings"
	"pryvid/calc/project"
)

func writeDrawings(c *call, p project.Project) (bool, error) {
	result, faults := p.Run()
	if faults != nil {
		return false, faults
	}
	set := drawings.Make(result, drawings.Stamp{Lang: c.lang, Prefix: "ДМ", Letter: "Н"}, drawings.Codes{Assembly: "СК", General: "ВЗ"}, nil)
	if err := os.MkdirAll(c.flags["o"], 0o755); err != nil {
		return false, err
	}
	for i, s := range set.Sheets {
		if err := os.WriteFile(filepath.Join(c.flags["o"], fmt.Sprintf("%02d-%s.svg", i+1, s.Purpose)), writers.SVG(s), 0o644); err != nil {
			return false, err
		}
	}
	return result.OK(), nil
}

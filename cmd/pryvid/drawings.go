package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"pryvid/app/drawings"
	"pryvid/calc/project"
	"pryvid/web/fonts"
)

func writeDrawings(c *call, p project.Project) (bool, error) {
	out := c.flags["o"]
	ending := strings.ToLower(filepath.Ext(out))
	if out == "" || slices.Contains([]string{".svg", ".dxf", ".dwg", ".zip"}, ending) {
		return false, errors.New("-o must name a folder, or a file that ends in .pdf")
	}
	result, err := c.work(p)
	if err != nil {
		return false, err
	}
	set, faults := drawings.Make(p, result, c.lang, nil)
	if faults != nil {
		return false, faults
	}
	w, err := drawings.NewWriter(fonts.Files.ReadFile)
	switch {
	case err != nil:
	case ending != ".pdf":
		err = writeSheets(c, w, set, out)
	case c.has("tiled"):
		err = os.WriteFile(out, w.Tiled(set), 0o666)
	default:
		err = os.WriteFile(out, w.PDF(set), 0o666)
	}
	for _, notice := range set.Notices {
		if err == nil {
			_, err = fmt.Fprintln(c.stderr, notice.In(c.lang))
		}
	}
	return result.OK(), err
}

func writeSheets(c *call, w *drawings.Writer, set drawings.Set, folder string) error {
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return err
	}
	for name, data := range w.Files(set, c.has("tiled")) {
		if err := os.WriteFile(filepath.Join(folder, name), data, 0o666); err != nil {
			return err
		}
	}
	for _, s := range set.Sheets {
		if _, err := fmt.Fprintln(c.stdout, filepath.Join(folder, s.File), s.Caption()); err != nil {
			return err
		}
	}
	return nil
}

package main

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"pryvid/app/archive"
	"pryvid/app/note"
	"pryvid/calc/batch"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
	"pryvid/web/fonts"
)

func runBatch(c *call, p project.Project) (bool, error) {
	out := c.flags["o"]
	ending := strings.ToLower(filepath.Ext(out))
	switch {
	case c.files[0] == "-" && c.files[1] == "-":
		return false, errors.New("only one of the project and the table can come from standard input")
	case c.has("o") && !slices.Contains([]string{".csv", ".xlsx", ".zip"}, ending):
		return false, errors.New("-o must name a file that ends in .csv, .xlsx or .zip")
	case sameFile(out, c.files[1]):
		return false, errors.New("-o names the table itself, which would be lost")
	case c.has("note") && ending != ".zip":
		return false, errors.New("--note goes with -o CLASS.zip")
	case noteFormat(c).MIME() == "":
		return false, fmt.Errorf("--note is %q; accepted: docx, pdf, html", c.flags["note"])
	}
	table, err := readTable(c, p)
	if err != nil {
		return false, err
	}
	if ending == ".zip" {
		return writeArchive(c, p, table)
	}
	answers := table.Work(c.lang, c.has("all"), nil)
	write := answers.CSV
	if ending == ".xlsx" {
		write = answers.Workbook
	} else if c.has("excel") {
		write = answers.Excel
	}
	if out == "" {
		_, err = c.stdout.Write(write())
	} else {
		err = os.WriteFile(out, write(), 0o666)
	}
	return answers.Passed == table.Rows, err
}

func sameFile(one, other string) bool {
	a, errA := os.Stat(one)
	b, errB := os.Stat(other)
	return errA == nil && errB == nil && os.SameFile(a, b)
}

func noteFormat(c *call) note.Format {
	return note.Format("." + strings.TrimPrefix(strings.ToLower(cmp.Or(c.flags["note"], "docx")), "."))
}

func readTable(c *call, p project.Project) (*batch.Table, error) {
	data, err := c.read(c.files[1], batch.MaxBytes)
	if err != nil {
		return nil, err
	}
	table, faults := batch.ReadSheet(p, data, c.flags["sheet"])
	if batch.Choices(faults) != nil {
		faults = append(faults, &sheet.Fault{Cause: lang.T("аркуш обирають так: --sheet НАЗВА", "choose with --sheet NAME")})
	}
	if faults != nil {
		return nil, faults
	}
	for _, warning := range table.Warnings {
		if _, err := fmt.Fprintln(c.stderr, warning.In(c.lang)); err != nil {
			return nil, err
		}
	}
	return table, nil
}

// writeArchive gives the file its name only when it is whole, so that an interrupt leaves what was there.
func writeArchive(c *call, p project.Project, table *batch.Table) (bool, error) {
	interrupt, release := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer release()
	draft := c.flags["o"] + ".part"
	file, err := os.Create(draft)
	if err != nil {
		return false, err
	}
	defer func() { _ = os.Remove(draft) }()
	out, begun, last := bufio.NewWriter(file), 0, ""
	outcome, err := archive.Write(out, p, table, archive.Options{
		Note: noteFormat(c), Lang: c.lang, All: c.has("all"), Font: fonts.Files.ReadFile,
		Progress: func(_ float64, folder string) bool {
			if folder != last {
				begun, last = begun+1, folder
				_, _ = fmt.Fprintf(c.stderr, "[%d/%d] %s\n", begun, table.Rows, folder)
			}
			return interrupt.Err() == nil
		},
	})
	if err = errors.Join(err, out.Flush(), file.Close()); err == nil {
		err = os.Rename(draft, c.flags["o"])
	}
	if err == nil {
		_, err = fmt.Fprintln(c.stderr, outcome.Summary().In(c.lang))
	}
	return outcome.Flawed == 0, err
}

// Pryvid works a project file on the command line.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// The exit statuses.
const (
	allWell  = 0
	failed   = 1
	badInput = 2
)

// call is one run of the program.
type call struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	files          []string
	flags          map[string]string
	lang           lang.Lang
}

// command runs on the project in its first file. It reports whether all is well.
type command struct {
	name, usage, about string
	files              int
	flags              []string
	run                func(*call, project.Project) (bool, error)
}

var commands = []command{
	{"calc", "FILE [--json]", "the worked steps, or every value as JSON", 1, []string{"json"}, calc},
	{"note", "FILE -o OUT.docx|.pdf|.html", "the explanatory note", 1, []string{"o"}, writeNote},
	{"figures", "FILE -o FOLDER", "every figure as SVG and DXF", 1, []string{"o"}, writeFigures},
	{"drawings", "FILE -o SET.pdf|FOLDER [--tiled]", "the framed sheets as one PDF, or each as PDF, SVG and DXF", 1, []string{"o", "tiled"}, writeDrawings},
	{"check", "FILE [--text NOTE.txt [--part P]] [--json]", "judges the student's own figures, in \"claimed\" or in a text", 1, []string{"json", "text", "part"}, check},
	{"search", "FILE [--by mass|size|cost] [--json]", "better designs than the automatic one", 1, []string{"by", "json"}, findDesigns},
	{"batch", "FILE TABLE [-o OUT.csv|.xlsx|.zip] [--excel] [--all] [--sheet NAME] [--note docx|pdf|html]",
		"each variant's results; in a .zip, its note and drawings too", 2, []string{"o", "excel", "all", "sheet", "note"}, runBatch},
}

func main() { os.Exit(run(os.Args[1:], &call{stdin: os.Stdin, stdout: os.Stdout, stderr: os.Stderr})) }

func run(args []string, c *call) int {
	ok, err := c.dispatch(args)
	var faults sheet.Faults
	switch {
	case errors.Is(err, errHelp):
		return c.report(c.stdout, usage(), allWell)
	case errors.As(err, &faults):
		return c.report(c.stderr, faults.In(c.lang)+"\n", badInput)
	case err != nil:
		return c.report(c.stderr, "pryvid: "+err.Error()+"\n", badInput)
	case !ok:
		return failed
	}
	return allWell
}

func (c *call) report(w io.Writer, text string, status int) int {
	if _, err := io.WriteString(w, text); err != nil {
		return badInput
	}
	return status
}

func (c *call) dispatch(args []string) (bool, error) {
	cmd, err := c.parse(args)
	if err != nil {
		return false, err
	}
	data, err := c.read(c.files[0], project.MaxBytes)
	if err != nil {
		return false, err
	}
	p, faults := project.Parse(data)
	if faults != nil {
		return false, faults
	}
	return cmd.run(c, p)
}

// read takes one byte more than the limit, so that the parser can refuse the
// file without all of it being read.
func (c *call) read(name string, limit int64) (data []byte, err error) {
	if name == "-" {
		return io.ReadAll(io.LimitReader(c.stdin, limit+1))
	}
	file, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, file.Close()) }()
	return io.ReadAll(io.LimitReader(file, limit+1))
}

// answer prints JSON or text, whichever was asked for.
func (c *call) answer(asJSON func() sheet.Value, asText func() string) (err error) {
	if c.has("json") {
		_, err = c.stdout.Write(project.Indented(asJSON()))
	} else {
		_, err = io.WriteString(c.stdout, asText())
	}
	return err
}

func usage() string {
	var text strings.Builder
	text.WriteString("Usage:\n")
	for _, cmd := range commands {
		fmt.Fprintf(&text, "  pryvid %s %s\n      %s\n", cmd.name, cmd.usage, cmd.about)
	}
	text.WriteString("\nFILE is a project in JSON, and TABLE is CSV or .xlsx; - is standard input. --lang en answers in English.\n" +
		"Exit status: 0 all is well, 1 a check fails or a claim is wrong, 2 bad input.\n")
	return text.String()
}

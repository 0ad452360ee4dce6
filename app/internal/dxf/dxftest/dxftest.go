// Package dxftest reads DXF files back with ezdxf, a reader that owes nothing to ours.
package dxftest

import (
	_ "embed"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

//go:embed read.py
var script string

// Entity is one of the model space.
type Entity struct {
	Kind, Layer, Style string
	// Text is as it is written, and Plain a dimension's without its formatting.
	Text, Plain string
	// Size is a line's length, a text's height, a pattern's pitch or what a dimension measures.
	Size float64
	// Loops has the area of each of a hatch's, and Rim is their whole length.
	Loops []float64
	Rim   float64
	// Parts counts the entities of a dimension's block.
	Parts int
}

// Layer has its Weight in hundredths of a millimetre.
type Layer struct {
	Type   string
	Weight int
}

// Drawing is what was read.
type Drawing struct {
	Faults   []string
	Version  string
	Units    int
	Layers   map[string]Layer
	Entities []Entity
}

// All gives the entities of some kinds.
func (d Drawing) All(kinds ...string) []Entity {
	return slices.DeleteFunc(slices.Clone(d.Entities), func(e Entity) bool { return !slices.Contains(kinds, e.Kind) })
}

// Read requires that files are in millimetres, and pass a strict reading and an audit. Without ezdxf it skips the test.
func Read(t *testing.T, files ...[]byte) (read []Drawing) {
	t.Helper()
	pythons := []string{"python3", "/usr/bin/python3"}
	at := slices.IndexFunc(pythons, func(python string) bool { return exec.Command(python, "-c", "import ezdxf").Run() == nil })
	if at < 0 {
		t.Skip("needs Python with ezdxf (Debian: python3-ezdxf)")
	}
	args, folder := []string{"-c", script}, t.TempDir()
	for i, file := range files {
		args = append(args, filepath.Join(folder, strconv.Itoa(i)+".dxf"))
		require.NoError(t, os.WriteFile(args[len(args)-1], file, 0o600))
	}
	var complaints strings.Builder
	command := exec.Command(pythons[at], args...)
	command.Stderr = &complaints
	out, err := command.Output()
	require.NoError(t, err, complaints.String())
	require.NoError(t, json.Unmarshal(out, &read))
	const millimetres = 4
	for i, d := range read {
		require.Empty(t, d.Faults, "file %d", i)
		require.GreaterOrEqual(t, d.Version, "AC1015")
		require.Equal(t, millimetres, d.Units)
	}
	return read
}

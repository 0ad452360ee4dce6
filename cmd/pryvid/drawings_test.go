package main

import (
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestDrawingsAreWrittenAndAFailingDriveSaysSo(t *testing.T) {
	folder := t.TempDir()
	status, stdout, _ := pryvid(drive(`"F":6250`), "drawings", "-", "-o", folder)
	assert.Equal(t, allWell, status)
	assert.Contains(t, stdout, "ДМ.01.00.000 СК")
	for _, name := range []string{"sheets.json", "01-assembly.pdf", "01-assembly.svg", "01-assembly.dxf"} {
		assert.FileExists(t, filepath.Join(folder, name))
	}
	status, _, stderr := pryvid(drive(`"F":6250,"P_motor":3`), "drawings", "-", "--tiled", "--lang=en", "-o", filepath.Join(folder, "set.PDF"))
	assert.Equal(t, failed, status)
	assert.Contains(t, stderr, "fails a check")
	assert.FileExists(t, filepath.Join(folder, "set.PDF"))
}

func TestDrawingsThatCannotBeMadeLeaveNoFile(t *testing.T) {
	for want, file := range map[string]string{
		"Only a whole drive": `{"format":1,"kind":"key","inputs":{"T":100,"d":40,"l_hub":60}}`,
		"drawings.letter":    drive(`"F":6250},"drawings":{"letter":"ABC"`),
	} {
		out := filepath.Join(t.TempDir(), "set")
		status, _, stderr := pryvid(file, "drawings", "-", "--lang=en", "-o", out)
		assert.Equal(t, badInput, status)
		assert.Contains(t, stderr, want)
		assert.NoDirExists(t, out)
	}
	_, _, stderr := pryvid(drive(`"F":6250`), "drawings", "-")
	assert.Contains(t, stderr, "-o must name")
}

package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestLicencesCoverWhatShipsAndNothingElse(t *testing.T) {
	text, err := licences("../..")
	require.NoError(t, err)
	for _, want := range []string{
		"STIX Two Math", "Liberation Serif", "osifont", "SIL OPEN FONT LICENSE", "The Go Authors", goApp, "Permission is hereby granted",
	} {
		assert.Contains(t, string(text), want)
	}
	assert.NotContains(t, string(text), "testify")
}

func TestAModuleWithoutALicenceStopsTheBuild(t *testing.T) {
	dir := t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(dir, "license.go"), nil, 0o644))
	_, err := joinNotices(map[string][]string{"example.test/bare": licenceFiles(dir)})
	assert.ErrorContains(t, err, "no licence file for example.test/bare")
}

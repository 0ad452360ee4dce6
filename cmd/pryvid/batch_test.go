package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestBatch(t *testing.T) {
	file := filepath.Join(t.TempDir(), "worm.json")
	require.NoError(t, os.WriteFile(file, []byte(`{"format":1,"kind":"worm","inputs":{"omega1":147,"u":10,"L_h":5000}}`), 0o600))

	status, stdout, stderr := pryvid("№;P1, Вт;omga1\n1;7800;100", "batch", file, "-")
	assert.Equal(t, allWell, status)
	assert.True(t, strings.HasPrefix(stdout, "№,P1,omga1,ok,error,"))
	assert.Contains(t, stdout, "\n1,7.8,100,true,,")
	assert.Contains(t, stderr, "omega1")

	status, stdout, _ = pryvid("P1\nx\n7,8", "batch", file, "-", "--excel")
	assert.Equal(t, failed, status)
	assert.Contains(t, stdout, "\r\n7,8;так;")

	status, stdout, _ = pryvid("name\nx", "batch", file, "-")
	assert.Equal(t, badInput, status)
	assert.Empty(t, stdout)
}

func TestBatchWritesTheFileThatItsEndingNames(t *testing.T) {
	folder := t.TempDir()
	in := func(name string) string { return filepath.Join(folder, name) }
	require.NoError(t, os.WriteFile(in("key.json"), []byte(`{"format":1,"kind":"key","inputs":{"d":40,"l_hub":70}}`), 0o600))
	const table = "Варіант;1;2\nT;100,5;200"
	written := func(name string, flags ...string) string {
		status, stdout, stderr := pryvid(table, append([]string{"batch", in("key.json"), "-", "-o", in(name)}, flags...)...)
		require.Equal(t, allWell, status, stderr)
		assert.Empty(t, stdout)
		file, err := os.ReadFile(in(name))
		require.NoError(t, err)
		return string(file)
	}
	assert.Contains(t, written("a.csv"), "\n1,100.5,true,")
	assert.Contains(t, written("a.csv", "--excel"), "\r\n1;100,5;так;")
	assert.Contains(t, written("a.XLSX"), "xl/workbook.xml")
	assert.Contains(t, written("a.zip", "--note", "html"), "02/02 записка.html")
	assert.NoFileExists(t, in("a.zip.part"))

	for cause, args := range map[string][]string{
		".csv, .xlsx or .zip": {"-", "-o", in("a.ods")},
		"the table itself":    {in("a.csv"), "-o", in("a.csv")},
		"docx, pdf, html":     {"-", "-o", in("b.zip"), "--note", "odt"},
		"goes with":           {"-", "--note", "pdf"},
		"no sheet":            {"-", "--sheet", "1"},
		"--sheet NAME":        {in("a.XLSX"), "--sheet", "1"},
	} {
		status, _, stderr := pryvid(table, append([]string{"batch", "--lang=en", in("key.json")}, args...)...)
		assert.Equal(t, badInput, status)
		assert.Contains(t, stderr, cause)
	}
}

package xlsx_test

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/internal/xlsx"
	"pryvid/catalogs/lang"
)

func table(values ...xlsx.Value) xlsx.Table {
	t := xlsx.Table{Name: "Відповіді", Frozen: 1, Rows: slices.Values([][]xlsx.Value{values})}
	for range values {
		t.Head = append(t.Head, []lang.Span{{Text: "Момент "}, {Text: "T", Sub: "2"}, {Text: " <&>"}})
	}
	return t
}

func TestWhatIsWrittenReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.OneOf(rapid.StringN(1, 20, -1), rapid.SampledFrom([]string{"=1+1", "_x0041_", " a\r\n", "\x00\ufffe", "1.2", "]]>"})).Draw(t, "text")
		v := rapid.Float64Range(-1e22, 1e22).Draw(t, "number")
		grid, err := firstGrid(table(xlsx.Value{Text: text}, xlsx.Value{}, xlsx.Value{Number: v, IsNumber: true}).Write())
		require.NoError(t, err)
		require.Len(t, grid.Cells, 5)
		assert.Equal(t, "Момент T₂ <&>", grid.Cells[0].Text)
		assert.Equal(t, xlsx.Cell{Place: xlsx.Place{Row: 2, Column: 1}, Text: text}, grid.Cells[3])
		got, err := strconv.ParseFloat(grid.Cells[4].Text, 64)
		require.NoError(t, err)
		assert.Equal(t, xlsx.Number, grid.Cells[4].Kind)
		assert.InDelta(t, v, got, 1e-11*max(v, -v))
	})
}

func TestTheHeaderStaysInViewAndNothingIsAFormula(t *testing.T) {
	file := table(xlsx.Value{Text: "=1+1"}, xlsx.Value{Text: strings.Repeat("довго ", 9000)}).Write()
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	require.NoError(t, err)
	sheet, err := fs.ReadFile(archive, "xl/worksheets/sheet1.xml")
	require.NoError(t, err)
	assert.Contains(t, string(sheet), `xSplit="1" ySplit="1" topLeftCell="B2" state="frozen"`)
	assert.NotContains(t, string(sheet), "<f>")
	assert.Regexp(t, `min="1" max="1" width="\d" .*min="2" max="2" width="8\d"`, string(sheet))
	grid, err := firstGrid(file)
	require.NoError(t, err)
	assert.Less(t, len([]rune(grid.Cells[3].Text)), 32_768)
}

func TestMicrosoftsValidatorFindsNoError(t *testing.T) {
	const validator = "../../../bin/ooxml-validator"
	if _, err := os.Stat(validator); err != nil {
		t.Skip("run .ci/need-ooxml-validator to get the validator")
	}
	t.Setenv("DOTNET_SYSTEM_GLOBALIZATION_INVARIANT", "1")
	validate := func(table xlsx.Table) string {
		file := filepath.Join(t.TempDir(), "answers.xlsx")
		require.NoError(t, os.WriteFile(file, table.Write(), 0o600))
		report, _ := exec.CommandContext(t.Context(), validator, file).CombinedOutput()
		return string(report)
	}
	good := table(xlsx.Value{Text: "=\x01<"}, xlsx.Value{Text: "ні", Alarm: true}, xlsx.Value{Number: 1.0 / 3, IsNumber: true}, xlsx.Value{Number: -2e-12, IsNumber: true})
	assert.Contains(t, validate(good), `"ok": true`)
	good.Name = strings.Repeat("a", 32)
	assert.Contains(t, validate(good), `"ok": false`)
}

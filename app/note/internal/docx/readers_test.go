package docx_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/app/note/internal/doc"
	"pryvid/app/note/internal/notetest"
	"pryvid/app/note/internal/pdf"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func saved(t *testing.T, folder, name string, d *doc.Document) string {
	t.Helper()
	file := filepath.Join(folder, name+".docx")
	require.NoError(t, os.WriteFile(file, write(t, d), 0o600))
	return file
}

func TestMicrosoftsValidatorFindsNoError(t *testing.T) {
	const validator = "../../../../bin/ooxml-validator"
	if _, err := os.Stat(validator); err != nil {
		t.Skip("run .ci/need-ooxml-validator to get the validator")
	}
	t.Setenv("DOTNET_SYSTEM_GLOBALIZATION_INVARIANT", "1")
	validate := func(d *doc.Document) string {
		// The report says whether the file is valid; the exit status differs between releases.
		report, _ := exec.CommandContext(t.Context(), validator, saved(t, t.TempDir(), "note", d)).CombinedOutput()
		return string(report)
	}
	assert.Contains(t, validate(noteOf(t, "drive", 0, "", lang.UK)), `"ok": true`)
	assert.Contains(t, validate(noteOf(t, "engine", 0, `"style":"plain"`, lang.EN)), `"ok": true`)

	broken := noteOf(t, "key", 0, "", lang.UK)
	broken.Page.Left = -20
	assert.Contains(t, validate(broken), `"ok": false`)
}

// TestLibreOfficeBreaksPagesAsTheContentsSay takes minutes. It leaves its files in the folder PRYVID_LIBREOFFICE, to be looked at.
func TestLibreOfficeBreaksPagesAsTheContentsSay(t *testing.T) {
	folder := os.Getenv("PRYVID_LIBREOFFICE")
	if folder == "" {
		t.Skip("PRYVID_LIBREOFFICE is not set")
	}
	squeezed := func(text string) string { return strings.ToUpper(strings.Join(strings.Fields(text), "")) }
	for name, d := range map[string]*doc.Document{
		"conveyor": noteOf(t, "drive", 0, "", lang.UK),
		"worm":     notetest.Drive(t, `"P_out":2.4,"n_out":30,"layout":["coupling","worm-1","chain"],"prefer":"usual"`),
		"long":     notetest.Drive(t, `"P_out":4.3,"n_out":11,"layout":["v-belt","cylindrical-worm-2","coupling"],"book":"sheinblit"`),
		"diesel":   notetest.Compose(t, project.Method("engine"), sheet.Example{Inputs: sheet.Inputs{"prototype": sheet.Text("Д49"), "prefer": sheet.Text("usual")}}, "", lang.UK),
		"plain":    noteOf(t, "engine", 0, `"style":"plain"`, lang.UK),
	} {
		t.Run(name, func(t *testing.T) {
			said, err := exec.CommandContext(t.Context(), "soffice", "-env:UserInstallation=file://"+filepath.Join(folder, "profile"),
				"--headless", "--convert-to", "pdf", "--outdir", folder, saved(t, folder, name, d)).CombinedOutput()
			require.NoError(t, err, string(said))
			text, err := exec.CommandContext(t.Context(), "pdftotext", "-layout", filepath.Join(folder, name+".pdf"), "-").Output()
			require.NoError(t, err)
			pages, paging := strings.Split(strings.TrimSuffix(string(text), "\f"), "\f"), pdf.Paginate(d, notetest.Fonts(t))
			require.Equal(t, paging.Count, len(pages))
			contents := strings.ReplaceAll(squeezed(strings.Join(pages[paging.ContentsPage-1:paging.Contents[0].Page-1], "")), ".", "")
			for _, entry := range paging.Contents {
				title := squeezed(entry.Number + doc.Plain(entry.Text))
				assert.Contains(t, squeezed(pages[entry.Page-1]), title)
				if d.Lists(entry.Heading) {
					assert.Contains(t, contents, strings.ReplaceAll(title, ".", "")+strconv.Itoa(entry.Page))
				}
			}
			spare := leastSpare(t, filepath.Join(folder, name+".pdf"), d.Page, paging.Contents[0].Page)
			assert.Greater(t, spare, doc.Reserve/2, "half of what a page keeps in hand is left")
			t.Logf("%d pages, %d headings; the fullest page has %.1f mm to spare", len(pages), len(paging.Contents), spare)
		})
	}
}

// leastSpare is the least height between the text and the bottom margin, from a page on.
func leastSpare(t *testing.T, file string, page doc.Page, from int) float64 {
	t.Helper()
	boxes, err := exec.CommandContext(t.Context(), "pdftotext", "-bbox", "-f", strconv.Itoa(from), file, "-").Output()
	require.NoError(t, err)
	least := doc.Height
	for _, word := range regexp.MustCompile(`xMin="([\d.]+)"[^>]*yMax="([\d.]+)"`).FindAllSubmatch(boxes, -1) {
		left, _ := strconv.ParseFloat(string(word[1]), 64)
		bottom, _ := strconv.ParseFloat(string(word[2]), 64)
		// The title block's words lie below the margin.
		if spare := doc.Height - page.Floor() - bottom/doc.PointsPerMM; spare > -1 && left/doc.PointsPerMM > page.Left-1 {
			least = min(least, spare)
		}
	}
	return least
}

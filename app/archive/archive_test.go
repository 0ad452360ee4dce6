package archive_test

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/app/archive"
	"pryvid/app/note"
	"pryvid/calc/batch"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
	"pryvid/web/fonts"
)

func example(kind string) project.Project {
	m := project.Method(kind)
	return project.New(m, "Завдання 3", m.Examples[0].Inputs)
}

func options() archive.Options {
	return archive.Options{Note: note.HTML, Lang: lang.EN, Font: fonts.Files.ReadFile}
}

func pack(t *testing.T, p project.Project, text string, o archive.Options) (*zip.Reader, archive.Outcome, error) {
	t.Helper()
	table, faults := batch.Read(p, []byte(text))
	require.Empty(t, faults)
	var file bytes.Buffer
	outcome, err := archive.Write(&file, p, table, o)
	files, _ := zip.NewReader(bytes.NewReader(file.Bytes()), int64(file.Len()))
	return files, outcome, err
}

func content(t *testing.T, files *zip.Reader, name string) string {
	t.Helper()
	data, err := fs.ReadFile(files, name)
	require.NoError(t, err)
	return string(data)
}

func names(files *zip.Reader) (all []string) {
	for _, f := range files.File {
		all = append(all, f.Name)
	}
	return all
}

func TestEachVariantHasItsOwnFilesAndABadOneStopsNothing(t *testing.T) {
	p, faults := project.Parse([]byte(`{"format":1,"kind":"drive","name":"Конвеєр","note":{"student":"Зразок","supervisor":"Керівник"},
		"inputs":{"V":1,"D":300,"prefer":"usual","layout":["v-belt","cylindrical-1","coupling"]}}`))
	require.Empty(t, faults)
	o, last := options(), 0.0
	o.Progress = func(done float64, _ string) bool {
		assert.True(t, done >= last && done <= 1, "%g after %g", done, last)
		last = done
		return true
	}
	files, outcome, err := pack(t, p, "Варіант;7;8\nПрізвище;Бойко;Коваль\nГрупа;ТМ-21;ТМ-22\nF, кН;багато;3,1", o)
	require.NoError(t, err)
	assert.Equal(t, archive.Outcome{Whole: 1, Flawed: 1}, outcome)
	assert.Greater(t, last, 0.9)
	assert.Equal(t, []string{
		"07 Бойко/07 Бойко project.json", "08 Коваль/08 Коваль project.json", "08 Коваль/08 Коваль note.html", "08 Коваль/08 Коваль drawings.pdf", "answers.xlsx", "report.txt",
	}, names(files))
	assert.Regexp(t, `(?s)ATTENTION\r\n07 Бойко — Not worked\r\n +F: .*cell B4.*READY\r\n08 Коваль — All checks pass`, content(t, files, "report.txt"))
	assert.True(t, strings.HasPrefix(content(t, files, "08 Коваль/08 Коваль drawings.pdf"), "%PDF"))

	own, faults := project.Parse([]byte(content(t, files, "08 Коваль/08 Коваль project.json")))
	require.Empty(t, faults)
	assert.Equal(t, "Конвеєр. Variant 8", own.Name)
	assert.Equal(t, sheet.Number(3100), own.Inputs["F"])
	assert.JSONEq(t, `{"student":"Коваль","group":"ТМ-22","supervisor":"Керівник"}`, string(project.Compact(own.Extra["note"])))
	result, _ := own.Run()
	alone, err := note.Write(own, result, note.Options{Format: note.HTML, Lang: lang.EN, Font: fonts.Files.ReadFile})
	require.NoError(t, err)
	assert.True(t, string(alone) == content(t, files, "08 Коваль/08 Коваль note.html"), "the note is that of the project beside it")
}

func TestWhatFailsOrCannotBeDrawnIsReported(t *testing.T) {
	files, outcome, err := pack(t, example("key"), "T;l\n5000;20", options())
	require.NoError(t, err)
	assert.Equal(t, archive.Outcome{Flawed: 1}, outcome)
	assert.Equal(t, []string{"01/01 project.json", "01/01 note.html", "answers.xlsx", "report.txt"}, names(files))
	assert.Regexp(t, `01 — Checks failed: \d\r\n +crushing`, content(t, files, "report.txt"))

	files, outcome, err = pack(t, example("key"), "ПІБ;T\nЯн;", options())
	require.NoError(t, err)
	assert.Equal(t, archive.Outcome{Flawed: 1}, outcome)
	assert.Contains(t, content(t, files, "report.txt"), "the project's are used")

	p := example("engine")
	p.Extra["drawings"] = project.Sorted(sheet.Inputs{"letter": sheet.Text("too long")})
	files, outcome, err = pack(t, p, batch.Sample(p), options())
	require.NoError(t, err)
	assert.Equal(t, archive.Outcome{Flawed: 1}, outcome)
	assert.Contains(t, names(files), "01/01 note.html")
	assert.Contains(t, content(t, files, "report.txt"), "There are no drawings: ")
}

func TestFoldersAreSafeAndUnique(t *testing.T) {
	files, _, err := pack(t, example("key"), "Варіант;ПІБ;T\n1;Ян;?\n01;ЯН;?\n1;Ян (2);?\n../..;C:\\a/b*?.;?\nCON;;?\n2б;Д’яченко І.П.;?\n;"+strings.Repeat("я", 99)+";?", options())
	require.NoError(t, err)
	var folders []string
	for _, name := range names(files) {
		folders = append(folders, path.Dir(name))
	}
	assert.Equal(t, []string{"01 Ян", "01 ЯН (2)", "01 Ян 2", "04 C a b", "05 CON", "2б Д’яченко І П", "07 " + strings.Repeat("я", 37), "."}, slices.Compact(folders))
}

func TestWhatStopsTheWholeArchiveLeavesNoZip(t *testing.T) {
	o := options()
	o.Progress = func(_ float64, folder string) bool { return folder != "02" }
	files, _, err := pack(t, example("key"), "T\n100\n200\n300", o)
	assert.ErrorIs(t, err, archive.ErrStopped)
	assert.Nil(t, files)

	o = options()
	o.Font = func(name string) ([]byte, error) {
		return fonts.Files.ReadFile(strings.TrimSuffix(name, ".woff2"))
	}
	files, _, err = pack(t, example("key"), "T\n100", o)
	assert.ErrorIs(t, err, fs.ErrNotExist)
	assert.Nil(t, files)

	p := example("key")
	p.Extra["note"] = project.Sorted(sheet.Inputs{"font_size": sheet.Number(99)})
	_, _, err = pack(t, p, "T\n100", options())
	assert.ErrorContains(t, err, "font_size")
}

//go:build !js

package worker

import (
	"io/fs"
	"os"
	"os/exec"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/app/internal/job"
	"pryvid/app/note"
	"pryvid/app/note/settings"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
	"pryvid/web/fonts"
)

// listener is a page that keeps what it is told.
type listener struct {
	site    fs.FS
	stopped bool
	heard   []job.Message
}

func (l *listener) tell(m job.Message)               { l.heard = append(l.heard, m) }
func (l *listener) wantsMore() bool                  { return !l.stopped }
func (l *listener) read(path string) ([]byte, error) { return fs.ReadFile(l.site, path) }
func (l *listener) last() job.Message                { return l.heard[len(l.heard)-1] }

func online() *listener { return &listener{site: os.DirFS("../../web")} }

func example(kind string) project.Project {
	m := project.Method(kind)
	return project.New(m, "<b>Проєкт</b>", m.Examples[0].Inputs)
}

// replies does a job, and gives its partial replies and its result.
func replies[In, Out any](t *testing.T, l *listener, j job.Job[In, Out], order job.Order[In]) (all []job.Reply[Out]) {
	t.Helper()
	packed, err := j.Ask(order)
	require.NoError(t, err)
	serve(packed, l)
	for i, m := range l.heard {
		require.Equal(t, i == len(l.heard)-1, m.Final())
		if m.Kind == job.Partial || m.Kind == job.Result {
			reply, err := j.Answered(m)
			require.NoError(t, err)
			all = append(all, reply)
		}
	}
	return all
}

func TestTheWorkersNoteIsTheCommandLines(t *testing.T) {
	for _, m := range project.Methods() {
		p := example(m.Kind)
		p.Extra[settings.Key] = project.Sorted(sheet.Inputs{"student": sheet.Text("Д'Артаньян"), "font_size": sheet.Text("12,5")})
		result, _ := p.Run()
		want, err := note.Write(p, result, note.Options{Format: note.HTML, Lang: lang.EN, Font: fonts.Files.ReadFile})
		require.NoError(t, err)
		l := online()
		got := replies(t, l, job.Note, job.Order[job.Ending]{Project: p, Lang: lang.EN, Args: ".html"})
		require.Len(t, got, 1, l.last().Head)
		assert.True(t, string(want) == string(got[0].File), m.Kind)
		assert.Equal(t, job.MIME("text/html"), got[0].Value)
		assert.Equal(t, job.Progress, l.heard[0].Kind)
	}
}

func TestAJobThatFailsSaysWhy(t *testing.T) {
	says := func(l *listener, want string) {
		t.Helper()
		assert.Equal(t, job.Fault, l.last().Kind)
		assert.Contains(t, l.last().Head, want)
	}
	l := &listener{site: fstest.MapFS{}}
	replies(t, l, job.Note, job.Order[job.Ending]{Project: example("key"), Lang: lang.EN, Args: ".pdf"})
	says(l, "The fonts could not be read")

	l = online()
	replies(t, l, job.DXF, job.Order[job.LineIndex]{Project: example("key"), Lang: lang.EN, Args: -1})
	says(l, "A fault in the program itself")

	l = online()
	replies(t, l, job.Class, job.Order[job.ClassChoice]{Project: example("gear"), Lang: lang.EN, File: []byte("u;T2, <i>\n4;1")})
	says(l, "&lt;i&gt;")

	l = online()
	serve(job.Message{Kind: "no such job"}, l)
	says(l, "помилку в самій програмі")
}

func TestASearchShowsNoDesignEarlyThatIsNotBetter(t *testing.T) {
	reports := replies(t, online(), job.Search, job.Order[job.Criterion]{Project: example("gear"), Lang: lang.EN, Args: "mass"})
	require.GreaterOrEqual(t, len(reports), 2)
	assert.Len(t, reports[0].Value.Cards, 1)
	for _, report := range reports[1:] {
		assert.Contains(t, report.Value.Cards[1].Text, "No.\u00a01: −")
	}
	for _, card := range reports[len(reports)-1].Value.Cards[1:] {
		p, faults := project.Parse([]byte(card.Project))
		require.Empty(t, faults)
		result, _ := p.Run()
		assert.True(t, result.OK(), card.Project)
	}
}

func TestAStoppedSearchGivesWhatItHas(t *testing.T) {
	l := &listener{stopped: true}
	reports := replies(t, l, job.Search, job.Order[job.Criterion]{Project: example("gear"), Lang: lang.EN, Args: "mass"})
	require.Equal(t, job.Result, l.last().Kind)
	assert.Contains(t, reports[len(reports)-1].Value.Status, "designs tried (1)")
}

func linked(t *testing.T, program string) []string {
	t.Helper()
	list := exec.Command("go", "list", "-deps", program)
	list.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	listing, err := list.Output()
	require.NoError(t, err)
	return strings.Fields(string(listing))
}

func TestThePageAndTheWorkerLinkNoneOfEachOther(t *testing.T) {
	page, worker := linked(t, "pryvid/cmd/wasm"), linked(t, "pryvid/cmd/worker")
	for _, moved := range []string{
		"app/worker", "app/note", "app/note/internal/compose", "app/note/internal/docx", "app/note/internal/pdf",
		"app/note/internal/html", "app/note/internal/typeset", "calc/batch", "calc/internal/xlsx", "app/archive", "calc/search",
		"app/drawings", "calc/drawings", "calc/internal/drafting/set", "calc/internal/drafting/solid", "calc/internal/drafting/paper", "calc/internal/drafting/part",
	} {
		assert.Contains(t, worker, "pryvid/"+moved)
		assert.NotContains(t, page, "pryvid/"+moved)
	}
	for _, screen := range []string{"pryvid/app/ui", "pryvid/app/internal/browser", "github.com/maxence-charriere/go-app/v9/pkg/app"} {
		assert.Contains(t, page, screen)
		assert.NotContains(t, worker, screen)
	}
	assert.NotContains(t, append(page, worker...), "pryvid/web/fonts")
}

package store

import (
	"encoding/json"
	"time"
	"unicode/utf8"
)

const recordFormat = 1

// Verdict is how a project's checks came out.
type Verdict string

// The verdicts, as they are stored.
const (
	NoVerdict Verdict = ""
	Pass      Verdict = "pass"
	Fail      Verdict = "fail"
	// Warn is a pass with an advice unmet or a warning standing.
	Warn Verdict = "warn"
)

// Content is what the app gives the store to keep.
type Content struct {
	Name    string
	Kind    string
	Summary string // one line for the home list
	Verdict Verdict
	App     string // the version of the app that worked out Results
	Results string // a snapshot, to tell what a later version changes
	File    []byte // the project file
}

// Project is stored content with its identity.
type Project struct {
	ID       string
	Revision string // opaque: only equality means anything
	Changed  time.Time
	Content
}

// work is the part of the content that the user made; the rest follows from it.
type work struct{ name, kind, file string }

func (c Content) work() work { return work{c.Name, c.Kind, string(c.File)} }

// record is the stored envelope. Released fields never change.
type record struct {
	Format   int     `json:"record"`
	Revision string  `json:"revision"`
	Changed  int64   `json:"changed"`
	Name     string  `json:"name"`
	Kind     string  `json:"kind"`
	Summary  string  `json:"summary,omitempty"`
	Verdict  Verdict `json:"verdict,omitempty"`
	App      string  `json:"app,omitempty"`
	Results  string  `json:"results,omitempty"`
	File     *string `json:"file,omitempty"`
	Binary   []byte  `json:"fileBase64,omitempty"` // a JSON string would garble what is not UTF-8
}

func encode(p Project) string {
	r := record{
		Format: recordFormat, Revision: p.Revision, Changed: p.Changed.UnixMilli(), Name: p.Name, Kind: p.Kind,
		Summary: p.Summary, Verdict: p.Verdict, App: p.App, Results: p.Results,
	}
	if utf8.Valid(p.File) {
		r.File = new(string(p.File))
	} else {
		r.Binary = p.File
	}
	text, _ := json.Marshal(r) // strings and integers cannot fail
	return string(text)
}

// decode gives, even with an error, whatever name, kind and time it could read.
func decode(id, text string) (Project, error) {
	var r record
	err := json.Unmarshal([]byte(text), &r)
	p := Project{ID: id, Content: Content{Name: r.Name, Kind: r.Kind}}
	if r.Changed > 0 {
		p.Changed = time.UnixMilli(r.Changed)
	}
	switch {
	case r.Format > recordFormat:
		return p, ErrNewer
	case err != nil, r.Format != recordFormat, r.Revision == "", r.File == nil && r.Binary == nil:
		return p, ErrDamaged
	}
	p.Revision, p.Summary, p.Verdict, p.App, p.Results = r.Revision, r.Summary, r.Verdict, r.App, r.Results
	p.File = r.Binary
	if r.File != nil {
		p.File = []byte(*r.File)
	}
	return p, nil
}

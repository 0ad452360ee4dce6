// Package job is what the page and its worker say to each other. The page sends
// one Order; the worker answers with progress and partial replies, and ends with
// a result or a fault. Both are of one release, so nothing here is versioned.
package job

import (
	"encoding/json"

	"pryvid/calc/project"
	"pryvid/catalogs/lang"
)

// Job names a piece of work, and ties what it takes to what it gives.
type Job[In, Out any] struct{ Name string }

// Order asks for a job to be done on a project.
type Order[In any] struct {
	Project project.Project
	Lang    lang.Lang
	Args    In
	File    []byte
}

// Reply is a job's result, whole or so far.
type Reply[Out any] struct {
	Value Out
	File  []byte
}

// HTML is markup whose text the worker has escaped.
type HTML string

// Message crosses between the page and the worker. A file goes beside the head, so that it is only copied.
type Message struct {
	Kind Kind
	Head string
	File []byte
}

// Kind is an order's job, or else one of the constants. web/js/jobs.js knows those too.
type Kind string

// A job ends with any message but the first two.
const (
	Progress Kind = "progress" // the head is the share done
	Partial  Kind = "partial"  // a Reply so far
	Result   Kind = "result"   // the final Reply
	Fault    Kind = "fault"    // the head is HTML that says why there is no result

	// These come from the page's script, in the worker's stead.
	Stopped   Kind = "stopped"
	Unstarted Kind = "unstarted"
	Died      Kind = "died"
)

// Final reports whether the job has ended.
func (m Message) Final() bool { return m.Kind != Progress && m.Kind != Partial }

type orderHead[In any] struct {
	Project string
	Lang    lang.Lang
	Args    In
}

// Ask packs an order.
func (j Job[In, Out]) Ask(o Order[In]) (Message, error) {
	head, err := json.Marshal(orderHead[In]{string(o.Project.JSON()), o.Lang, o.Args})
	return Message{Kind(j.Name), string(head), o.File}, err
}

// Asked unpacks an order. A project that does not parse gives sheet.Faults.
func (Job[In, Out]) Asked(m Message) (Order[In], error) {
	var head orderHead[In]
	if err := json.Unmarshal([]byte(m.Head), &head); err != nil {
		return Order[In]{}, err
	}
	p, faults := project.Parse([]byte(head.Project))
	o := Order[In]{p, head.Lang, head.Args, m.File}
	if faults != nil {
		return o, faults
	}
	return o, nil
}

// Answer packs a Partial or a Result.
func (Job[In, Out]) Answer(kind Kind, r Reply[Out]) (Message, error) {
	head, err := json.Marshal(r.Value)
	return Message{kind, string(head), r.File}, err
}

// Answered unpacks a Partial or a Result.
func (Job[In, Out]) Answered(m Message) (Reply[Out], error) {
	r := Reply[Out]{File: m.File}
	err := json.Unmarshal([]byte(m.Head), &r.Value)
	return r, err
}

// Bug words a failure that is the program's own.
var Bug = lang.T("Через помилку в самій програмі це не вдалося. Ваш проєкт не постраждав.", "A fault in the program itself stopped this. Your project is unharmed.")

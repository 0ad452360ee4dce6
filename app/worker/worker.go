// Package worker does the app's long work in a Web Worker, and keeps its code
// out of the wasm that the page needs to start. It knows nothing of the screen.
package worker

import (
	"errors"
	"runtime/debug"
	"strconv"
	"time"

	"pryvid/app/internal/job"
	"pryvid/app/internal/markup"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

var handlers = []handler{
	handle(job.Note, writeNote),
	handle(job.DXF, writeDXF),
	handle(job.Drawings, showDrawings),
	handle(job.DrawingFile, writeDrawings),
	handle(job.SampleTable, sampleTable),
	handle(job.Class, workClass),
	handle(job.ClassArchive, packClass),
	handle(job.Search, searchDesigns),
}

// Run does the page's jobs for as long as this Web Worker is kept, and does nothing elsewhere.
func Run() {
	// The heap starts small and goes with the worker, so it is collected seldom.
	debug.SetGCPercent(300)
	p, nextOrder, inWorker := connect()
	for inWorker {
		serve(nextOrder(), p)
	}
}

// page is the worker's way to the page and its site.
type page interface {
	tell(job.Message)
	// wantsMore is false once the page has asked the job to wind up.
	wantsMore() bool
	read(path string) ([]byte, error)
}

func serve(order job.Message, p page) {
	for _, h := range handlers {
		if h.name == string(order.Kind) {
			p.tell(h.do(order, p))
			return
		}
	}
	p.tell(fault(errors.ErrUnsupported, lang.UK))
}

type handler struct {
	name string
	do   func(order job.Message, p page) (final job.Message)
}

// task is a job in hand.
type task[In, Out any] struct {
	job.Order[In]
	*reporter
	// offer shows a result so far. From then on a stop is heard by progress; before, it ends the worker.
	offer func(Out)
}

// handle pairs a job with its function, whose error reaches the student if it is sheet.Faults.
func handle[In, Out any](j job.Job[In, Out], do func(task[In, Out]) (job.Reply[Out], error)) handler {
	return handler{j.Name, func(m job.Message, p page) (final job.Message) {
		order, err := j.Asked(m)
		if err != nil {
			return fault(err, order.Lang)
		}
		defer func() {
			if recover() != nil {
				final = fault(errPanic, order.Lang)
			}
		}()
		reply, err := do(task[In, Out]{order, &reporter{page: p}, func(value Out) {
			if partial, err := j.Answer(job.Partial, job.Reply[Out]{Value: value}); err == nil {
				p.tell(partial)
			}
		}})
		if err == nil {
			final, err = j.Answer(job.Result, reply)
		}
		if err != nil {
			return fault(err, order.Lang)
		}
		return final
	}}
}

var errPanic = errors.New("the job panicked")

func fault(err error, l lang.Lang) job.Message {
	text := job.Bug
	if faults, ok := errors.AsType[sheet.Faults](err); ok {
		text = faults[0].Message()
	}
	return job.Message{Kind: job.Fault, Head: string(html(text, l))}
}

func html(p lang.Phrase, l lang.Lang) job.HTML { return job.HTML(markup.Phrase(p, l).HTML()) }

type reporter struct {
	page
	told    time.Time
	stopped bool
	// drawn is the share of the job that went on drawing a set.
	drawn float64
}

// progress tells the page the share done, at most ten times a second, and reports whether to go on.
func (r *reporter) progress(done float64) (goOn bool) {
	if time.Since(r.told) >= 100*time.Millisecond {
		r.tell(job.Message{Kind: job.Progress, Head: strconv.FormatFloat(done, 'f', 3, 64)})
		r.stopped, r.told = !r.wantsMore(), time.Now()
	}
	return !r.stopped
}

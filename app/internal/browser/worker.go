package browser

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"pryvid/app/internal/job"
)

// ExpectJobs has the worker's wasm made ready at the next pause.
func ExpectJobs() { callLoader("expectJobs") }

// StartJob has a Web Worker do a job (web/js/jobs.js). Hear gets its messages, each with its file beside it,
// of which exactly one, the last, is final, even after stop.
func StartJob(order job.Message, hear func(job.Message, Blob)) (stop func()) {
	var heard app.Func
	var stopper app.Value
	err := guard(func() {
		heard = callback(func(data app.Value) {
			m := job.Message{Kind: job.Kind(text(data, "kind")), Head: text(data, "head")}
			if m.Final() {
				heard.Release()
			}
			hear(m, Blob{data.Get("file")})
		})
		message := app.ValueOf(map[string]any{"kind": string(order.Kind), "head": order.Head})
		message.Set("file", toJS(order.File))
		stopper = global("pryvid").Call("startJob", message, heard)
	})
	if err != nil {
		if heard != nil {
			heard.Release()
		}
		hear(job.Message{Kind: job.Unstarted}, Blob{})
		return func() {}
	}
	return func() { _ = guard(func() { stopper.Invoke() }) }
}

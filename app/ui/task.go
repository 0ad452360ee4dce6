package ui

import (
	"strconv"

	"pryvid/app/internal/browser"
	"pryvid/app/internal/job"
	"pryvid/app/internal/markup"
	"pryvid/catalogs/lang"
)

// task is the job whose progress the dialog shows.
type task struct {
	cancelled bool
	stop      func()
	// done is the share last reported, which may have come before the bar was drawn.
	done string
	// end is the job's last message, and has no Kind while it runs.
	end job.Message
}

var cancelTask = action{"cancel"}

func init() { cancelTask.defineForDialog(func(r *root, _, _ string) { r.cancelTask() }) }

func (r *root) cancelTask() {
	if r.busy() && !r.task.cancelled {
		r.task.cancelled = true
		r.task.stop()
	}
}

// reply is a job's result, whole or so far.
type reply[Out any] struct {
	Value Out
	File  browser.Blob
}

// ask has the worker do a job. Take gets each reply, and watch every message.
func ask[In, Out any](r *root, j job.Job[In, Out], order job.Order[In], take func(reply[Out]), watch func(job.Message)) (stop func()) {
	order.Lang = r.lang
	bug := job.Message{Kind: job.Fault, Head: r.say(job.Bug).HTML()}
	packed, err := j.Ask(order)
	if err != nil {
		watch(bug)
		return func() {}
	}
	return browser.StartJob(packed, func(m job.Message, file browser.Blob) {
		if m.Kind == job.Progress {
			// The bar moves without a render.
			watch(m)
			return
		}
		r.updateDialog(func() {
			if m.Kind == job.Partial || m.Kind == job.Result {
				if answer, err := j.Answered(m); err != nil {
					m = bug
				} else {
					take(reply[Out]{answer.Value, file})
				}
			}
			watch(m)
		})
	})
}

// launch is ask for the dialog's task. It ends any other task.
func launch[In, Out any](r *root, j job.Job[In, Out], order job.Order[In], take func(reply[Out])) {
	r.cancelTask()
	r.task = &task{}
	r.task.stop = ask(r, j, order, take, r.task.watch)
}

func (t *task) watch(m job.Message) {
	if m.Final() {
		t.end = job.Message{Kind: m.Kind, Head: m.Head}
	} else if m.Kind == job.Progress && !t.cancelled {
		t.done = m.Head
		done, _ := strconv.ParseFloat(m.Head, 64)
		browser.SetProgress("progress", done)
	}
}

func (r *root) busy() bool { return r.task != nil && r.task.end.Kind == "" }

// taskView is the progress of the running task, or else what it has come to.
func (r *root) taskView(doing lang.Text, outcome *node) *node {
	switch {
	case r.busy():
		bar := el("progress", "").Keep().Set("id", "progress").Set("max", "1").SetIf(r.task.done != "", "value", r.task.done).Set("aria-label", doing.In(r.lang))
		outcome = el("div", "with-button", el("div", "stack", r.sentence("hint", doing), bar), button("button small", cancelTask, "", r.t("Зупинити", "Stop")))
	case r.task != nil && r.task.end.Kind != job.Result:
		outcome = r.failure(r.task.end)
	case outcome == nil:
		outcome = r.fileStatus()
	}
	return el("div", "task", outcome).Keep().Set("role", "status")
}

// failure says why a job has ended without a result.
func (r *root) failure(end job.Message) *node {
	fail := func(uk, en string) *node { return el("p", "status fail", r.t(uk, en)) }
	switch {
	case end.Kind == job.Stopped:
		return el("p", "hint", r.t("Зупинено.", "Stopped."))
	case end.Kind == job.Fault:
		return el("p", "status fail", markup.Trusted(end.Head))
	case end.Kind == job.Died:
		return fail("Роботу перервано: можливо, браузеру забракло пам’яті. Закрийте інші вкладки й спробуйте ще раз. Ваш проєкт не постраждав.",
			"The work was cut short: the browser may be out of memory. Close other tabs and try again. Your project is unharmed.")
	case r.state.UpdateWaiting:
		// An update accepted in another tab has taken this release's worker out of the cache.
		return el("div", "with-button", fail("Щоб продовжити, перейдіть на нову версію застосунку. Ваші проєкти залишаться на місці.", "To go on, switch to the app’s new version. Your projects will stay."),
			button("button small", applyUpdate, "", r.t("Оновити", "Update")))
	}
	return fail("Ця частина застосунку не завантажилася. Перевірте з’єднання й спробуйте ще раз; якщо не допоможе, перезавантажте сторінку або оновіть браузер. Ваш проєкт не постраждав.",
		"This part of the app did not load. Check the connection and try again; if that does not help, reload the page or update your browser. Your project is unharmed.")
}

// openTool opens the dialog of something that runs a task.
func (r *root) openTool(draw func() *node) {
	r.dropTask()
	r.openDialog(draw)
}

// dropTask ends the task, and forgets what it came to.
func (r *root) dropTask() {
	r.cancelTask()
	r.task = nil
}

func trusted(html job.HTML) *node { return markup.Trusted(string(html)) }

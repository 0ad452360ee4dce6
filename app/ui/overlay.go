package ui

import (
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"pryvid/app/internal/browser"
	"pryvid/app/internal/store"
	"pryvid/catalogs/lang"
)

var (
	dismiss     = action{"dismiss"}
	undoToast   = action{"undo-toast"}
	applyUpdate = action{"update"}
)

func init() {
	dismiss.define(func(r *root, _, _ string) { r.closeDialog() })
	applyUpdate.define(func(*root, string, string) { browser.ApplyUpdate() })
	undoToast.define(func(r *root, _, _ string) {
		if t := r.toast; t != nil && t.undo != nil {
			r.toast = nil
			t.undo()
		}
	})
}

func (r *root) openDialog(draw func() *node) {
	r.dialog, r.reopen, r.nested = draw, nil, false
	if r.toastIsOfFile() {
		r.toast = nil
	}
}

// refreshDialog follows a change of the project that was made from outside the dialog.
func (r *root) refreshDialog() {
	if r.reopen != nil {
		r.reopen()
	}
}

func (r *root) closeDialog() {
	r.openDialog(nil)
	r.touchScreen()
	r.cancelTask()
	if r.work != nil {
		r.work.Settle()
		// The pick's own step comes before its chip, which is far up the page.
		pick := browser.Selector("data-do", openPick.name) + browser.Selector("data-arg", r.work.picking)
		r.keepFocus(".results " + pick)
		r.keepFocus(pick)
	}
}

// onDialogClosed hears Escape and Android's Back. It also comes, late, after
// the app's own closing, by when another dialog may be open.
func (r *root) onDialogClosed(ctx app.Context, e app.Event) {
	if r.dialog != nil && r.dialogShown && !e.Get("target").Get("open").Truthy() {
		if r.nested {
			r.stepBack()
		} else {
			r.closeDialog()
		}
		ctx.Defer(r.afterRender)
	}
}

// onOfferClosed is onDialogClosed for a file's dialog.
func (r *root) onOfferClosed(_ app.Context, e app.Event) {
	if r.offering() && r.offerShown && !e.Get("target").Get("open").Truthy() {
		r.file.offered, r.offerShown = false, false
	}
}

// panel is the frame of every dialog but a file's.
func (r *root) panel(title *node, content ...*node) *node {
	return r.framed("dialog", dismiss, title, content...)
}

func (r *root) framed(dialog string, closing action, title *node, content ...*node) *node {
	head := el("div", "panel-head", el("h2", "", title).Set("id", dialog+"-title"), iconButton(iconClose, r.s("Закрити", "Close"), closing, ""))
	return el("div", "panel", head.Keep(), el("div", "panel-body", content...).Keep())
}

func (r *root) doneButton() *node {
	return button("button primary", dismiss, "done", r.t("Готово", "Done"))
}

// explain shows a message that must not pass unread.
func (r *root) explain(title, message lang.Text) {
	r.openDialog(func() *node {
		return r.panel(r.say(title), r.sentence("", message), el("div", "buttons", button("button primary", dismiss, "done", r.t("Зрозуміло", "OK"))))
	})
}

// toast is a passing message, with a way back if it reports a loss or a doubt.
type toast struct {
	text, label lang.Text
	does        action
	undo        func()
}

const shortToast, longToast = 4 * time.Second, 12 * time.Second

func (r *root) tell(text lang.Text) { r.show(&toast{text: text}, shortToast) }

func (r *root) tellWithUndo(text lang.Text, undo func()) {
	r.show(&toast{text, lang.T("Повернути", "Undo"), undoToast, undo}, longToast)
}

func (r *root) show(t *toast, lasting time.Duration) {
	r.toast = t
	r.later(lasting, func() {
		if r.toast == t {
			r.toast = nil
		}
	})
}

func (r *root) toastView() *node {
	region := el("div", "toasts").Keep().Set("role", "status")
	if r.toast == nil || r.dialog != nil && r.toastIsOfFile() {
		return region
	}
	box := el("div", "toast", el("span", "", r.say(r.toast.text)))
	if !r.toast.label.Empty() {
		box.Add(button("", r.toast.does, "", r.say(r.toast.label)))
	}
	return region.Add(box)
}

// banners are what the student must know on any screen.
func (r *root) banners() *node {
	box := el("div", "banners")
	if status := r.store.Status(); status != store.Saving {
		why := r.t("Браузер не дає доступу до сховища.", "The browser blocks its storage.")
		if status == store.Full {
			why = r.t("Сховище браузера заповнене.", "The browser’s storage is full.")
		}
		rescue := button("button", backUp, "", r.t("Зберегти все у файл", "Save everything to a file"))
		if r.work != nil {
			rescue = button("button", exportProject, "", r.t("Зберегти у файл", "Save to a file"))
		}
		box.Add(notice("fail", el("p", "", el("b", "", r.t("Зміни не зберігаються. ", "Changes are not being saved. ")), why,
			r.t(" Усе працює, але зникне, щойно ви закриєте вкладку.", " Everything works, but will be gone when you close the tab.")), rescue).Set("role", "alert"))
	}
	if r.state.InApp {
		box.Add(r.inAppBanner())
	}
	if r.state.UpdateWaiting {
		box.Add(notice("info", el("p", "", r.t("Є нова версія застосунку. Ваші проєкти залишаться на місці.", "A new version is ready. Your projects will stay.")),
			button("button", applyUpdate, "", r.t("Оновити", "Update"))))
	}
	return box
}

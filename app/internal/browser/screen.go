package browser

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"
)

// Control is the element that an event came from, or the nearest one round it
// that has the attribute asked for.
type Control struct{ app.Value }

// ControlOf finds the control behind an event.
func ControlOf(event app.Value, attribute string) (c Control, found bool) {
	err := guard(func() { c.Value = event.Get("target").Call("closest", "["+attribute+"]") })
	return c, err == nil && c.Truthy()
}

// Attr reads an attribute; one that is not there is "".
func (c Control) Attr(name string) (value string) {
	_ = guard(func() {
		if v := c.Call("getAttribute", name); v.Truthy() {
			value = v.String()
		}
	})
	return value
}

// Text is what a field holds.
func (c Control) Text() string { return text(c.Value, "value") }

// Focused is the element that has the focus, unless the page itself has.
func Focused() (c Control, found bool) {
	err := guard(func() { c.Value = global("document").Get("activeElement") })
	return c, err == nil && c.Truthy() && text(c.Value, "tagName") != "BODY"
}

// Refocus focuses an element without moving the page.
func Refocus(selector string) {
	_ = guard(func() {
		options := global("Object").New()
		options.Set("preventScroll", true)
		find(selector).Call("focus", options)
	})
}

// FocusNext moves the focus from one match to the next, or from the last to the page,
// and reports whether a match had it. A field's text is selected, as Tab does.
func FocusNext(selector string) (moved bool) {
	_ = guard(func() {
		document := global("document")
		matches, active := global("Array").Call("from", document.Call("querySelectorAll", selector)), document.Get("activeElement")
		next := matches.Call("indexOf", active).Int() + 1
		switch moved = next > 0; {
		case !moved:
		case next == matches.Length():
			active.Call("blur")
		default:
			field := matches.Index(next)
			if field.Call("focus"); field.Get("select").Truthy() {
				field.Call("select")
			}
		}
	})
	return moved
}

// SetText gives a field its text. It leaves a field that has it alone, and so its caret.
func SetText(id, value string) {
	_ = guard(func() {
		if field := global("document").Call("getElementById", id); field.Get("value").String() != value {
			field.Set("value", value)
		}
	})
}

// SetProgress moves a <progress> whose maximum is 1.
func SetProgress(id string, done float64) {
	_ = guard(func() { global("document").Call("getElementById", id).Set("value", done) })
}

// ShowDialog opens or closes the <dialog> that matches, as a modal one.
func ShowDialog(selector string, open bool) {
	_ = guard(func() {
		switch dialog := find(selector); {
		case dialog.Get("open").Truthy() == open:
		case open:
			dialog.Call("showModal")
			// It would open as far down as the last one was scrolled.
			dialog.Set("scrollTop", 0)
		default:
			dialog.Call("close")
		}
	})
}

// Activate clicks an element, which opens the picker of a hidden file input.
func Activate(selector string) { _ = guard(func() { find(selector).Call("click") }) }

// SetTitle names the tab.
func SetTitle(title string) { _ = guard(func() { global("document").Set("title", title) }) }

// ScrollToTop shows the top of the page.
func ScrollToTop() { _ = guard(func() { app.Window().Call("scrollTo", 0, 0) }) }

// TakeOverHistory stops go-app from taking Back, and every link, for its own routes.
func TakeOverHistory() {
	_ = guard(func() {
		app.Window().Set("onpopstate", nil)
		app.Window().Set("onclick", nil)
	})
}

// Selector matches elements by the value of an attribute.
func Selector(attribute, value string) string {
	quoted := strconv.Quote(value)
	_ = guard(func() { quoted = `"` + global("CSS").Call("escape", value).String() + `"` })
	return "[" + attribute + "=" + quoted + "]"
}

// Yield gives the browser a turn to draw and to take input. It blocks, so it is
// not for an event's handler. A timer would do, but browsers hold nested timers
// to 4 ms and those of a hidden tab to a second.
func Yield() {
	resumed := make(chan struct{})
	resume := callback(func(app.Value) { close(resumed) })
	defer resume.Release()
	var port app.Value
	if guard(func() {
		channel := global("MessageChannel").New()
		port = channel.Get("port1")
		port.Set("onmessage", resume)
		channel.Get("port2").Call("postMessage", 0)
	}) == nil {
		<-resumed
		port.Call("close")
	}
}

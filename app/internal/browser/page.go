package browser

import (
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"
)

// Fragment is the address after "#", not decoded.
func Fragment() string {
	_, fragment, _ := strings.Cut(text(global("location"), "href"), "#")
	return fragment
}

// Link is the page's address with the given fragment and no query, for sharing.
func Link(fragment string) string {
	page, _, _ := strings.Cut(withFragment(""), "?")
	return strings.TrimSuffix(page+"#"+fragment, "#")
}

// PushFragment adds a history entry unless the fragment is already that one.
// It fires no "hashchange".
func PushFragment(fragment string) {
	if fragment != Fragment() {
		setHistory("pushState", "", fragment)
	}
}

// ReplaceFragment changes the current history entry. It fires no "hashchange".
func ReplaceFragment(fragment string) { setHistory("replaceState", HistoryMark(), fragment) }

// HistoryMark is the text that the current history entry carries, or "".
func HistoryMark() string { return text(global("history"), "state") }

// PushMark marks the current history entry, and adds another with the same
// address. The browser leaves the scrolling of both to the app.
func PushMark(current, next string) {
	_ = guard(func() { global("history").Set("scrollRestoration", "manual") })
	setHistory("replaceState", current, Fragment())
	setHistory("pushState", next, Fragment())
}

// GoBack goes back by so many history entries. "popstate" tells when it has.
func GoBack(entries int) {
	if entries > 0 {
		_ = guard(func() { global("history").Call("go", -entries) })
	}
}

func setHistory(method, mark, fragment string) {
	// Safari throws when this is done too often; the address then lags behind.
	_ = guard(func() { global("history").Call(method, mark, "", withFragment(fragment)) })
}

func withFragment(fragment string) string {
	page, _, _ := strings.Cut(text(global("location"), "href"), "#")
	if fragment == "" {
		return page
	}
	return page + "#" + fragment
}

// SetRootAttribute sets an attribute of <html>.
func SetRootAttribute(name, value string) {
	_ = guard(func() { root().Call("setAttribute", name, value) })
}

// RemoveRootAttribute removes an attribute of <html>.
func RemoveRootAttribute(name string) { _ = guard(func() { root().Call("removeAttribute", name) }) }

// Focus focuses the first element that matches and reports whether there is one.
func Focus(selector string) bool { return guard(func() { find(selector).Call("focus") }) == nil }

// ScrollTo brings the first element that matches to the top, less its CSS
// scroll-margin, and reports whether there is one.
func ScrollTo(selector string) bool {
	return guard(func() { find(selector).Call("scrollIntoView") }) == nil
}

func root() app.Value { return global("document").Get("documentElement") }

func find(selector string) app.Value { return global("document").Call("querySelector", selector) }

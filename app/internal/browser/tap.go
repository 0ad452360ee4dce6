package browser

import (
	"math"
	"slices"
	"sort"

	"github.com/maxence-charriere/go-app/v9/pkg/app"
)

// Tap is a click inside one child of a list.
type Tap struct {
	// List is the value of the list's attribute, and Index the child's place in it.
	List  string
	Index int
	// Near is the text of each piece of MathML within a finger's reach that may be a symbol,
	// less any exponent: the nearest first, and a whole before its parts.
	Near []string
}

// reach is half of a finger's width, in CSS pixels.
const reach = 22

// TapOf reads a click on an element that matches area, within a list that has
// the attribute. Any other click, and one that ends a selection, gives the zero Tap.
func TapOf(event app.Value, area, attribute string) (tap Tap) {
	_ = guard(func() {
		hit := event.Get("target").Call("closest", area)
		if !hit.Truthy() || text(hit, "tagName") != "BUTTON" && !flag(app.Window().Call("getSelection"), "isCollapsed") {
			return
		}
		child := hit.Call("closest", "["+attribute+"] > *")
		list := child.Get("parentElement")
		tap.Index = global("Array").Call("from", list.Get("children")).Call("indexOf", child).Int()
		tap.List = Control{list}.Attr(attribute)
		tap.Near = near(hit.Call("querySelectorAll", "msub, msubsup, mrow, mi"), event.Get("clientX").Float(), event.Get("clientY").Float())
	})
	return tap
}

func near(pieces app.Value, x, y float64) (texts []string) {
	var distances []float64
	for i := range pieces.Length() {
		piece := pieces.Index(i)
		box := piece.Call("getBoundingClientRect")
		outside := func(at float64, low, high string) float64 {
			return max(box.Get(low).Float()-at, at-box.Get(high).Float(), 0)
		}
		distance := math.Round(math.Hypot(outside(x, "left", "right"), outside(y, "top", "bottom")))
		if distance > reach {
			continue
		}
		name := text(piece, "textContent")
		if parts := piece.Get("children"); text(piece, "localName") == "msubsup" {
			name = text(parts.Index(0), "textContent") + text(parts.Index(1), "textContent")
		}
		at := sort.Search(len(distances), func(i int) bool { return distances[i] > distance })
		distances, texts = slices.Insert(distances, at, distance), slices.Insert(texts, at, name)
	}
	return texts
}

// Top is how far below the top of the screen the first match begins.
func Top(selector string) (top float64, found bool) {
	err := guard(func() { top = find(selector).Call("getBoundingClientRect").Get("top").Float() })
	return top, err == nil
}

// PutAt scrolls the page until the first match begins so far below the top of
// the screen, and reports whether there is one.
func PutAt(selector string, top float64) bool {
	now, found := Top(selector)
	return found && guard(func() { app.Window().Call("scrollBy", 0, now-top) }) == nil
}

// Point gives the focus to the first match, even if it is no control, without moving the page.
func Point(selector string) {
	_ = guard(func() {
		if element := find(selector); element.Get("tabIndex").Int() < 0 {
			element.Set("tabIndex", -1)
		}
	})
	Refocus(selector)
}

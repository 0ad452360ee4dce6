package browser

// Splice puts text in place of a field's selection, or with no text rubs out the selection or
// the character before the caret. The caret then stands so many places before the end of the
// text. It gives what the field holds, and leaves the focus alone, so a phone's keyboard stays down.
func Splice(id, text string, back int) (value string, ok bool) {
	err := guard(func() {
		field := global("document").Call("getElementById", id)
		start, end := field.Get("selectionStart").Int(), field.Get("selectionEnd").Int()
		if text == "" && start == end {
			start = max(0, start-1)
		}
		field.Call("setRangeText", text, start, end, "end")
		caret := field.Get("selectionEnd").Int() - back
		field.Call("setSelectionRange", caret, caret)
		value = field.Get("value").String()
	})
	return value, err == nil
}

package browser

// Picture gives an SVG an address for an <img>, which holds until Forget.
func Picture(svg Blob) (address string) {
	_ = guard(func() { address = global("URL").Call("createObjectURL", svg.value).String() })
	return address
}

// Forget frees what an address of Picture's holds.
func Forget(address string) { _ = guard(func() { global("URL").Call("revokeObjectURL", address) }) }

// ShowSheet puts a drawing on the viewer's stage (web/js/viewer.js), over the address of its preview.
// The zoom is kept for as long as the view's name is the same.
func ShowSheet(view string, svg Blob, preview string, width, height float64) {
	_ = guard(func() { global("pryvid").Call("showSheet", view, svg.value, preview, width, height) })
}

// OnSheetTap calls handle with the step of each part or dimension that is tapped, until release is called.
func OnSheetTap(handle func(step string)) (release func()) {
	return Listen("pryvid:step", func(e Event) { handle(text(e.value, "detail")) })
}

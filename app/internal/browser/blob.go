package browser

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"pryvid/app/internal/job"
)

// Blob is bytes that the browser holds. A worker's files stay there: copying
// megabytes into the wasm would freeze the page, and grow its memory for good.
type Blob struct{ value app.Value }

// BlobOf copies data into the browser.
func BlobOf(data []byte) (b Blob) {
	_ = guard(func() { b.value = global("Blob").New(array(toJS(data))) })
	return b
}

// Size counts its bytes.
func (b Blob) Size() (size int) {
	_ = guard(func() { size = b.value.Get("size").Int() })
	return size
}

// Part cuts a file of a type out of it.
func (b Blob) Part(span job.Span, mime string) (part Blob) {
	_ = guard(func() { part.value = b.value.Call("slice", span.From, span.To, mime) })
	return part
}

package browser

import "github.com/maxence-charriere/go-app/v9/pkg/app"

// Outcome is what is known of a file or a link that was to leave the app.
type Outcome int

// The zero Outcome is that of no attempt.
const (
	Failed     Outcome = iota + 1
	Shared             // taken by an app of the share sheet
	Cancelled          // the user closed the share sheet
	HandedOver         // to the browser's downloads, which never say whether they kept it
	Copied             // to the clipboard
)

// File is a finished file, with the ways by which it can leave this browser (web/js/files.js).
type File struct {
	value app.Value
	// Ask is set where the user must choose the way, by a fresh tap.
	Ask, CanDownload, CanShare bool
}

// NewFile names some bytes. Outside a browser, the File has no way out.
func NewFile(name, mime string, data Blob) (f File) {
	_ = guard(func() {
		f.value = global("File").New(array(data.value), name, map[string]any{"type": mime})
		ways := global("pryvid").Call("waysFor", f.value)
		f.Ask, f.CanDownload, f.CanShare = flag(ways, "ask"), flag(ways, "download"), flag(ways, "share")
	})
	return f
}

// Download hands the file to the browser's downloads.
func (f File) Download() Outcome {
	if guard(func() { global("pryvid").Call("download", f.value) }) != nil {
		return Failed
	}
	return HandedOver
}

// Share opens the share sheet, which browsers allow only for a few seconds after a tap.
func (f File) Share(done func(Outcome)) {
	share(func(payload app.Value) { payload.Set("files", array(f.value)) }, done)
}

// ShareLink is Share for a link.
func ShareLink(title, link string, done func(Outcome)) {
	share(func(payload app.Value) {
		payload.Set("title", title)
		payload.Set("url", link)
	}, done)
}

func share(fill func(payload app.Value), done func(Outcome)) {
	await(func() app.Value {
		payload := global("Object").New()
		fill(payload)
		return global("navigator").Call("share", payload)
	}, settled(Shared, done))
}

// CopyField selects the text of the field with this id, and copies it.
func CopyField(id string, done func(Outcome)) {
	await(func() app.Value { return global("pryvid").Call("copyField", id) }, settled(Copied, done))
}

func settled(success Outcome, done func(Outcome)) func(app.Value, error) {
	return func(_ app.Value, err error) {
		switch {
		case err == nil:
			done(success)
		case threw(err, "AbortError"):
			done(Cancelled)
		default:
			done(Failed)
		}
	}
}

// InOwnBrowser gives an address that asks a phone to open the link in its own browser; elsewhere, "".
func InOwnBrowser(link string) (address string) {
	_ = guard(func() { address = global("pryvid").Call("inOwnBrowser", link).String() })
	return address
}

// Package browser is the app's typed access to the browser. No JavaScript
// exception gets past it, and outside a browser everything fails politely.
//
// Callbacks run on the browser's event loop, not on go-app's: they must not
// block, and must dispatch any change to a component. A callback named done is
// called exactly once, possibly before the function returns.
package browser

import (
	"errors"
	"fmt"

	"github.com/maxence-charriere/go-app/v9/pkg/app"
)

// The errors are for errors.Is; the screen words them in the user's language.
var (
	ErrUnavailable = errors.New("not available here")
	ErrNoFile      = errors.New("no file was chosen")
	ErrTooLarge    = errors.New("the file is too large")
)

// exception is something JavaScript threw or rejected a promise with.
type exception struct{ name string }

func (e exception) Error() string { return "JavaScript: " + e.name }

func threw(err error, name string) bool { return errors.Is(err, exception{name}) }

// guard runs f and returns what JavaScript threw in it. Go catches exceptions
// only in Call, Invoke and New: read a property whose getter may throw through
// Reflect.get.
func guard(f func()) (err error) {
	if app.IsServer {
		return ErrUnavailable
	}
	defer func() {
		if r := recover(); r != nil {
			if name := thrownName(r); name != "" {
				err = exception{name}
			} else {
				err = fmt.Errorf("%w: %v", ErrUnavailable, r)
			}
		}
	}()
	f()
	return nil
}

// await calls done once the promise made by start settles. go-app's own Then
// neither hears a rejection nor releases its callback after one.
func await(start func() app.Value, done func(app.Value, error)) {
	var resolved, rejected app.Func
	finish := func(v app.Value, err error) {
		resolved.Release()
		rejected.Release()
		done(v, err)
	}
	resolved = callback(func(v app.Value) { finish(v, nil) })
	rejected = callback(func(reason app.Value) { finish(nil, exception{text(reason, "name")}) })
	if err := guard(func() { global("Promise").Call("resolve", start()).Call("then", resolved, rejected) }); err != nil {
		finish(nil, err)
	}
}

// callback wraps f for JavaScript; the caller releases the result.
func callback(f func(app.Value)) app.Func {
	return app.FuncOf(func(_ app.Value, args []app.Value) any {
		f(append(args, app.Undefined())[0])
		return nil
	})
}

func global(name string) app.Value { return app.Window().Get(name) }

// text reads a string property; anything else is "".
func text(object app.Value, property string) (s string) {
	_ = guard(func() {
		if v := object.Get(property); v.Type() == app.TypeString {
			s = v.String()
		}
	})
	return s
}

func flag(object app.Value, property string) (set bool) {
	_ = guard(func() { set = object.Get(property).Truthy() })
	return set
}

// array builds the array in JavaScript, because go-app does not unwrap the
// values inside a Go slice.
func array(item app.Value) app.Value { return global("Array").Call("of", item) }

func toJS(data []byte) app.Value {
	bytes := global("Uint8Array").New(len(data))
	app.CopyBytesToJS(bytes, data)
	return bytes
}

func fromJS(bytes app.Value) []byte {
	data := make([]byte, bytes.Length())
	app.CopyBytesToGo(data, bytes)
	return data
}

// readBytes reads the body of a Blob.
func readBytes(body app.Value, done func([]byte, error)) {
	await(func() app.Value { return body.Call("arrayBuffer") }, func(buffer app.Value, err error) {
		var data []byte
		if err == nil {
			err = guard(func() { data = fromJS(global("Uint8Array").New(buffer)) })
		}
		done(data, err)
	})
}

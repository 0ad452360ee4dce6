package browser

import "github.com/maxence-charriere/go-app/v9/pkg/app"

// ReadChosenFile reads the file chosen in an <input type="file"> and clears the
// input, so that the same file can be chosen again. A file of more than limit
// bytes is not read and gives ErrTooLarge; no choice gives ErrNoFile.
func ReadChosenFile(input app.Value, limit int, done func(name string, data []byte, err error)) {
	var file app.Value
	var size float64
	err := guard(func() {
		file = input.Get("files").Index(0)
		size = file.Get("size").Float()
		global("Reflect").Call("set", input, "value", "")
	})
	if err != nil {
		done("", nil, ErrNoFile)
		return
	}
	name := text(file, "name")
	if size > float64(limit) {
		done(name, nil, ErrTooLarge)
		return
	}
	readBytes(file, func(data []byte, err error) { done(name, data, err) })
}

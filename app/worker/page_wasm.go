package worker

import (
	"io/fs"
	"syscall/js"
	"time"

	"pryvid/app/internal/job"
)

// script is the page as web/js/worker.js presents it.
type script struct{ js.Value }

func connect() (p page, next func() job.Message, inWorker bool) {
	s := script{js.Global().Get("pryvidPage")}
	return s, s.nextOrder, s.Truthy()
}

func (s script) nextOrder() job.Message {
	o := s.await("next", js.Undefined())
	return job.Message{Kind: job.Kind(o.Get("kind").String()), Head: o.Get("head").String(), File: bytesOf(o.Get("file"))}
}

func (s script) tell(m job.Message) {
	file := js.Global().Get("Uint8Array").New(len(m.File))
	js.CopyBytesToJS(file, m.File)
	s.Call("tell", string(m.Kind), m.Head, file)
}

func (s script) wantsMore() bool {
	// The script hears the page only while Go sleeps.
	time.Sleep(2 * time.Millisecond)
	return !s.Get("stopped").Truthy()
}

func (s script) read(path string) ([]byte, error) {
	if file := s.await("read", js.ValueOf(path)); file.Truthy() {
		return bytesOf(file), nil
	}
	return nil, fs.ErrNotExist
}

// await calls a method that answers through a callback.
func (s script) await(method string, argument js.Value) js.Value {
	arrived := make(chan js.Value, 1)
	done := js.FuncOf(func(_ js.Value, args []js.Value) any {
		arrived <- args[0]
		return nil
	})
	defer done.Release()
	s.Call(method, done, argument)
	return <-arrived
}

func bytesOf(array js.Value) []byte {
	data := make([]byte, array.Length())
	js.CopyBytesToGo(data, array)
	return data
}

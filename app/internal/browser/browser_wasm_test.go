package browser

import (
	"testing"

	"github.com/maxence-charriere/go-app/v9/pkg/app"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/app/internal/store"
)

func eval(script string) app.Value { return app.Window().Call("eval", script) }

// mock defines a global by a getter with the given body.
func mock(name, getter string) {
	eval(`Object.defineProperty(globalThis, "` + name + `", {configurable: true, get() {` + getter + `}})`)
}

func wait[T any](start func(done func(T))) T {
	result := make(chan T, 1)
	start(func(v T) { result <- v })
	return <-result
}

func TestStorageTellsFullFromBlocked(t *testing.T) {
	for getter, want := range map[string]error{
		`throw new DOMException("", "SecurityError")`: store.ErrBlocked,
		`throw "text"`: store.ErrBlocked,
		`return null`:  store.ErrBlocked,
		`return {setItem() { throw new DOMException("", "QuotaExceededError") }}`: store.ErrFull,
	} {
		mock("localStorage", getter)
		assert.ErrorIs(t, LocalStorage{}.Set("a", "b"), want, getter)
	}
}

func TestStoreWorksOverLocalStorage(t *testing.T) {
	eval(`globalThis.items = Object.create({
		getItem(k) { return this[k] ?? null }, setItem(k, v) { this[k] = v }, removeItem(k) { delete this[k] }})`)
	mock("localStorage", "return items")
	store.Open(LocalStorage{}).Create(store.Content{Name: "Привід"})
	page, _ := store.Open(LocalStorage{}).List(0, 5)
	require.Len(t, page, 1)
	assert.Equal(t, "Привід", page[0].Name)
}

const (
	accept = `async (x) => { globalThis.given = x }`
	cancel = `async () => { throw new DOMException("", "AbortError") }`
	refuse = `async () => { throw new DOMException("", "NotAllowedError") }`
)

func TestSharingTellsARefusalFromACancel(t *testing.T) {
	for navigator, want := range map[string]Outcome{`share: ` + accept: Shared, `share: ` + cancel: Cancelled, `share: ` + refuse: Failed, ``: Failed} {
		mock("navigator", "return {"+navigator+"}")
		assert.Equal(t, want, wait(func(done func(Outcome)) { ShareLink("title", "link", done) }), navigator)
		assert.Equal(t, want, wait(NewFile("записка.pdf", "application/pdf", BlobOf([]byte{0, 255})).Share), navigator)
	}
	assert.Equal(t, "записка.pdf,application/pdf,2", eval(`given.files.map(f => [f.name, f.type, f.size]).join()`).String())
}

type read struct {
	data []byte
	err  error
}

func TestReadChosenFile(t *testing.T) {
	for files, want := range map[string]read{
		`new File([new Uint8Array([0, 255])], "a")`: {data: []byte{0, 255}},
		`new File(["abc"], "a")`:                    {err: ErrTooLarge},
		``:                                          {err: ErrNoFile},
	} {
		assert.Equal(t, want, wait(func(done func(read)) {
			ReadChosenFile(eval(`({files: [`+files+`]})`), 2, func(_ string, data []byte, err error) { done(read{data, err}) })
		}))
	}
}

func TestLoaderStateFollowsEventsUntilReleased(t *testing.T) {
	eval(`{const target = new EventTarget()
		for (const m of ["addEventListener", "removeEventListener", "dispatchEvent"]) globalThis[m] = target[m].bind(target)}`)
	assert.Zero(t, State())
	Install()
	eval(`globalThis.pryvid = {version: "v1", install() { this.installed = true; dispatchEvent(new Event("pryvid:change")) }}`)
	var seen []AppState
	release := OnStateChange(func(s AppState) { seen = append(seen, s) })
	Install()
	release()
	release()
	Install()
	assert.Equal(t, []AppState{{Version: "v1", Installed: true}}, seen)
}

func TestFragment(t *testing.T) {
	eval(`globalThis.visited = ["http://localhost/repo/?q=1"]`)
	mock("location", `return {href: visited.at(-1)}`)
	mock("history", `return {pushState(s, t, url) { visited.push(url) }, replaceState(s, t, url) { visited.splice(-1, 1, url) }}`)
	PushFragment("a")
	PushFragment("a")
	assert.Equal(t, "a", Fragment())
	assert.Equal(t, "http://localhost/repo/#p=x", Link("p=x"))
	PushFragment("b")
	ReplaceFragment("")
	assert.Equal(t, "?q=1,?q=1#a,?q=1", eval(`visited.map(u => u.split("/").pop()).join()`).String())
}

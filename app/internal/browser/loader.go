package browser

import "github.com/maxence-charriere/go-app/v9/pkg/app"

// AppState is what the page's loader knows, from window.pryvid.
type AppState struct {
	Version string
	// OfflineBarred is set where the browser allows no offline copy, and OfflineFailed once an attempt at one has failed.
	OfflineReady, OfflineBarred, OfflineFailed bool
	UpdateWaiting                              bool
	Installable                                bool
	Installed                                  bool
	// InApp is set in a messenger's own browser.
	InApp bool
}

// State reads the loader's state, which is zero where there is no loader.
func State() AppState {
	loader := global("pryvid")
	return AppState{
		Version:       text(loader, "version"),
		OfflineReady:  flag(loader, "offlineReady"),
		OfflineBarred: flag(loader, "offlineBarred"),
		OfflineFailed: flag(loader, "offlineFailed"),
		UpdateWaiting: flag(loader, "updateWaiting"),
		Installable:   flag(loader, "installable"),
		Installed:     flag(loader, "installed"),
		InApp:         flag(loader, "inApp"),
	}
}

// OnStateChange calls handle with each new state until release is called.
func OnStateChange(handle func(AppState)) (release func()) {
	return Listen("pryvid:change", func(Event) { handle(State()) })
}

// ApplyUpdate switches to the waiting version, which reloads the page.
func ApplyUpdate() { callLoader("applyUpdate") }

// Install shows the browser's offer to install the app.
func Install() { callLoader("install") }

// callLoader ignores the result: what comes of the call shows in the state.
func callLoader(method string) {
	await(func() app.Value { return global("pryvid").Call(method) }, func(app.Value, error) {})
}

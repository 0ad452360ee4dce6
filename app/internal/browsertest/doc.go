//go:build !js

// Package browsertest drives the built site in Chrome or Chromium, as a student's phone would.
//
//	func TestMain(m *testing.M) { browsertest.Main(m) }
//
//	func TestTorque(t *testing.T) {
//		page := browsertest.Open(t, "/repo/")
//		page.Type("F", "6250")
//		page.WaitResult("T", "1250")
//	}
//
// Every test has its own server and browser profile, and as many run at once as there are processors.
// Actions wait for their element and stop the test if it does not come.
// A page error, a breach of the content security policy or a request outside the site also fails the test.
// A test whose browser draws no frames is run once more in a new browser.
//
// Settings, all optional, come from the environment:
//
//	PRYVID_CHROME  the browser, if it is not on PATH
//	PRYVID_SITE    a built site to test instead of building one
//	PRYVID_SHOTS   the directory for pictures taken by Page.Shot and of pages that fail a test
package browsertest

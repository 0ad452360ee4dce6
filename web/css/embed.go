// Package css gives the HTML note the styles that it shares with the app.
package css

import _ "embed"

// NoMathML sets formulas in a browser that lacks MathML.
//
//go:embed 91-no-mathml.css
var NoMathML string

package layout

import (
	"pryvid/calc/drawing"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Album is the model of a project whose sheets are the figures of its calculation.
type Album struct {
	Name lang.Text
	// Leaves picks them from the project's result.
	Leaves func(*sheet.Result) []Leaf
}

// Leaf is a part's sketch if its drawing is to scale, and else a diagram.
type Leaf struct {
	Name, Material lang.Text
	*drawing.Drawing
}

// Product implements sheet.Model.
func (*Album) Product() string { return "figures" }

// Enlarged names a view with its scale, «А (2:1)». A sheet multiplies that by its own.
type Enlarged struct {
	Name  lang.Text
	Times float64
}

// Spans implements lang.Phrase.
func (e Enlarged) Spans(l lang.Lang) []lang.Span {
	return lang.T("{0} ({1}:{2})", "{0} ({1}:{2})").With(e.Name, lang.Num(max(1, e.Times)), lang.Num(max(1, 1/e.Times))).Spans(l)
}

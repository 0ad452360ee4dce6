package sheet_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"

	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

func TestOnlyTheOperandToBlameGetsMoreDigits(t *testing.T) {
	for source, want := range map[string]string{
		"x + y":        "z = x + y = 1.295 + 3.333 = 4.628 mm",
		"y + 9000/x/8": "z = y + (9000/x)/8 = 3.333 + (9000/1.2947)/8 = 872.3 mm",
	} {
		assert.Equal(t, want, written(stepped(t, 1.294712, 10.0/3, source).Working(lang.EN)))
	}
}

func TestAnAngleIsGivenToTheSecond(t *testing.T) {
	angle := new(sheet.Terms).Result("beta", "β", unit.Degree, "кут", "angle").Signed().ToSeconds()
	for degrees, want := range map[float64]string{12.5781: "12°34′41″", 8.05: "8°03′00″", 29.99999: "30°", 0: "0°", -0.5: "−0°30′00″"} {
		line := worked(t, unit.Degree, degrees, 1, func(s *sheet.Sheet, _ *sheet.Quantity) { s.Step(angle, "x") }).Line("beta")
		assert.Equal(t, want, line.Amount().In(lang.UK))
		assert.Equal(t, want, line.Working(lang.UK).Result.String())
	}
}

// spelling works a formula in which w stands for what spelt gives.
func spelling(t *rapid.T, x, y float64, spelt, source string) *sheet.Line {
	terms := new(sheet.Terms)
	w, z := terms.Result("w", "w", unit.MM, "дубль-ве", "double u").Signed(), terms.Result("z", "z", unit.MM, "зет", "zed").Signed()
	w.Spell = func(l *sheet.Line) (string, []*sheet.Line) { return l.Formula.Source, l.Args }
	return worked(t, unit.MM, x, y, func(s *sheet.Sheet, _ *sheet.Quantity) { s.Step(w, spelt); s.Step(z, source) }).Line("z")
}

func TestASpelledOperandHasItsSignsGathered(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x := float64(rapid.IntRange(1, 9).Draw(t, "x"))
		for _, c := range [][3]string{
			{"-x", "y + w*(x - y)", "y + x·(y − x)"}, {"-x", "(-w*y - y)/2", "(x·y − y)/2"}, {"x + y", "2*(w - y)", "2·x"}, {"-x", "abs(w)", "x"}, {"-x", "w - y", "−(x + y)"},
		} {
			assert.Equal(t, c[2], spelling(t, x, 10, c[0], c[1]).Working(lang.EN).Formula.String())
		}
	})
}

package typeset_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/app/note/internal/doc"
	"pryvid/app/note/internal/notetest"
	"pryvid/app/note/internal/typeset"
	"pryvid/calc/formula"
	"pryvid/web/fonts"
)

func plain(text string) doc.Text { return doc.Text{{Text: text}} }

func texts(lines []typeset.Line) []string {
	all := make([]string, len(lines))
	for i, line := range lines {
		for _, m := range line.Marks {
			all[i] += m.Text
		}
	}
	return all
}

// A digit of Times is half an em wide and a space a quarter; at this size an em is 10 mm.
const tenMM = 10 * doc.PointsPerMM

func TestWidthsAreThoseOfTimes(t *testing.T) {
	loaded := notetest.Fonts(t)
	assert.InDelta(t, 22.5, loaded.TextWidth(plain("12\u00a034"), tenMM, false), 1e-9)
	assert.InDelta(t, 10, loaded.TextWidth(plain("W"), tenMM, true), 1e-9)
}

func TestDamagedFontIsAnError(t *testing.T) {
	good, err := fonts.Files.ReadFile("note-regular.ttf")
	require.NoError(t, err)
	flipped := slices.Clone(good)
	flipped[len(good)/2] ^= 1
	for _, bad := range [][]byte{nil, []byte("<!doctype html><title>404</title>"), good[:100], good[:len(good)/2], flipped} {
		_, err := typeset.Load(good, bad, good)
		require.ErrorContains(t, err, "the italic font is damaged")
	}
	rapid.Check(t, func(r *rapid.T) {
		bad := slices.Clone(good)
		bad[rapid.IntRange(0, 400).Draw(r, "at")] = rapid.Byte().Draw(r, "byte")
		if loaded, err := typeset.Load(bad, good, good); err == nil {
			assert.Positive(r, loaded.TextWidth(plain("Привід"), 14, false))
		}
	})
}

func TestRaisedDigitsAreIndices(t *testing.T) {
	loaded := notetest.Fonts(t)
	line := loaded.Text(plain("10⁻²⁰"), typeset.Style{SizePt: 14})
	assert.Equal(t, []string{"10−20"}, texts([]typeset.Line{line}))
	for _, m := range line.Marks[1:] {
		assert.Positive(t, m.Y)
		assert.Less(t, m.Em, line.Marks[0].Em)
	}
}

func TestWrap(t *testing.T) {
	loaded := notetest.Fonts(t)
	wrap := func(text string) []string {
		return texts(loaded.Wrap(plain(text), typeset.Style{SizePt: tenMM}, 0, 30))
	}
	assert.Equal(t, []string{"11 22", "33"}, wrap("11 22 33"))
	assert.Equal(t, []string{"11", "22\u00a033"}, wrap("11 22\u00a033"))
	assert.Equal(t, []string{"11", "22 мм"}, wrap("11 22 мм"))
	assert.Equal(t, []string{"11", "22 —"}, wrap("11 22 —"))
	assert.Equal(t, []string{"123456", "789"}, wrap("123456789"))
	assert.Equal(t, []string{"ооо-", "оооо"}, wrap("ооо-оооо"))
	rapid.Check(t, func(r *rapid.T) {
		text, width := rapid.StringOf(rapid.RuneFrom([]rune("аШі -\u00a0漢"))).Draw(r, "text"), rapid.Float64Range(10, 60).Draw(r, "width")
		lines := loaded.Wrap(doc.Text{{Text: text}, {Text: "σ", Sub: text, Symbol: true}}, typeset.Style{SizePt: 14}, 2, width)
		assert.Equal(r, strings.ReplaceAll(text+"σ"+doc.Unbroken(text), " ", ""), strings.ReplaceAll(strings.Join(texts(lines), ""), " ", ""))
		for _, line := range lines {
			assert.LessOrEqual(r, line.Width, width+1e-5)
		}
	})
}

func TestJustifyingLeavesThousandsAndIndicesTogether(t *testing.T) {
	line := notetest.Fonts(t).Text(doc.Text{{Text: "L\u00a0= 20\u00a0000", Sub: "H max"}}, typeset.Style{SizePt: 14})
	line.Justify(line.Width + 10)
	assert.InDelta(t, 5, line.Marks[0].Stretch, 1e-9)
}

func row(text string) formula.Box {
	var boxes []formula.Box
	for i, token := range strings.Fields(text) {
		boxes = append(boxes, formula.Box{Kind: [...]formula.Kind{formula.Number, formula.Operator}[i%2], Text: token})
	}
	return formula.RowOf(boxes...)
}

func of(kind formula.Kind, parts ...formula.Box) formula.Box {
	return formula.Box{Kind: kind, Parts: parts}
}

func TestBreak(t *testing.T) {
	loaded := notetest.Fonts(t)
	broken := func(box formula.Box) string {
		var lines []string
		for _, line := range loaded.Break(box, tenMM, 100) {
			lines = append(lines, strings.TrimSpace(line.String()))
		}
		return strings.Join(lines, " | ")
	}
	const n = "123456789012"
	assert.Equal(t, "1 + 2 = 3", broken(row("1 + 2 = 3")))
	assert.Equal(t, "11111 + 22222 = | = 3 + 33330", broken(row("11111 + 22222 = 3 + 33330")))
	assert.Equal(t, n+" × | × "+n, broken(row(n+" · "+n)))
	assert.Equal(t, "("+n+" + | + "+n+")^(1/2)", broken(of(formula.Root, row(n+" + "+n))))
	assert.Equal(t, "("+n+" − | − "+n+")/2", broken(of(formula.Fraction, row(n+" − "+n), row("2"))))
}

func TestAFunctionIsNotPartedFromItsBracket(t *testing.T) {
	loaded := notetest.Fonts(t)
	box := formula.RowOf(row("1"), formula.Op("="), formula.Box{Kind: formula.Word, Text: "max"}, of(formula.Brackets, row("1111111 + 2222222")), formula.Op("="), row("3"))
	for width := 80.0; width < 160; width++ {
		for _, line := range loaded.Break(box, tenMM, width) {
			assert.NotRegexp(t, `max\s*$`, line.String(), width)
		}
	}
}

func anyBox(r *rapid.T, depth int) formula.Box {
	if depth == 0 {
		return row(strings.Repeat("7", rapid.IntRange(1, 7).Draw(r, "digits")))
	}
	switch kind := rapid.SampledFrom([]formula.Kind{formula.Row, formula.Row, formula.Fraction, formula.Root, formula.Power, formula.Bars}).Draw(r, "kind"); kind {
	case formula.Row:
		return formula.RowOf(anyBox(r, depth-1), formula.Op(rapid.SampledFrom([]string{"+", "·", "="}).Draw(r, "sign")), anyBox(r, depth-1))
	case formula.Fraction:
		return of(kind, anyBox(r, depth-1), anyBox(r, depth-1))
	case formula.Power:
		return of(kind, of(formula.Brackets, anyBox(r, depth-1)), row("2"))
	default:
		return of(kind, anyBox(r, depth-1))
	}
}

func TestEveryLineOfAFormulaFitsAndNothingIsLost(t *testing.T) {
	loaded := notetest.Fonts(t)
	rapid.Check(t, func(r *rapid.T) {
		box, width := anyBox(r, 6), rapid.Float64Range(50, 180).Draw(r, "width")
		lines := loaded.Break(box, 14, width)
		for _, line := range lines {
			assert.LessOrEqual(r, loaded.Math(line, 14).Width, width+1e-6)
		}
		assert.Equal(r, strings.Count(box.String(), "7"), strings.Count(of(formula.Row, lines...).String(), "7"))
	})
}

func TestColumnsFillTheWidthAndKeepNumbersWhole(t *testing.T) {
	loaded := notetest.Fonts(t)
	for _, first := range []string{"a", strings.Repeat("слово ", 50), strings.Repeat("Ш", 200)} {
		widths := loaded.Columns(doc.Table{Rows: [][]doc.Text{{plain(first), plain("1234")}}}, tenMM, 170)
		assert.InDelta(t, 170, widths[0]+widths[1], 1e-9)
		assert.GreaterOrEqual(t, widths[1], 20+2*typeset.CellPadding-1e-9)
	}
}

package review_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/formula"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/project"
	"pryvid/calc/review"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// work is a kind's first example, by one book if the kind has any.
type work struct {
	kind, book string
	result     *sheet.Result
}

func (w work) name() string { return strings.TrimSuffix(w.kind+"-"+w.book, "-") }

func works(t *testing.T) (all []work) {
	t.Helper()
	for _, m := range project.Methods() {
		inputs := m.Examples[0].Inputs
		if !slices.Contains(sheet.FieldIDs(m.Groups(inputs)), project.Book.ID) {
			all = append(all, work{m.Kind, "", sheettest.Run(t, m, inputs)})
			continue
		}
		for _, book := range project.Book.Options() {
			byBook := sheettest.With(inputs, project.Book.ID, sheet.Text(book.ID))
			if m.Kind == "housing" && book.ID == "sheinblit" {
				byBook["T2"] = sheet.Number(500)
			}
			all = append(all, work{m.Kind, book.ID, sheettest.Run(t, m, byBook)})
		}
	}
	return all
}

// written lists the figures under a prefix that a student writes down.
func written(result *sheet.Result, prefix string) []*sheet.Line {
	return result.Where(func(l *sheet.Line) bool {
		return l.HasValue() && l.Kind == sheet.NumberKind && l.Q.Symbol != "" && l.From == nil && strings.HasPrefix(l.Sheet.Prefix, prefix) && result.Line(l.ID()) == l
	})
}

// style is one person's way of typing.
type style struct {
	symbol               func(base, sub string) string
	signs                *strings.Replacer
	equals, taking, ends string
	lang                 lang.Lang
}

var styles = []style{
	{func(b, s string) string { return b + s }, strings.NewReplacer(".", ",", "-", "–"), " = ", "Приймаємо ", ".\r\n", lang.UK},
	{
		func(b, s string) string {
			return strings.NewReplacer("a", "а", "T", "Т", "P", "Р", "K", "К", "H", "Н", "c", "с", "x", "х", "1", "₁", "2", "₂").Replace(b + s)
		},
		strings.NewReplacer(".", ",", "-", "−"), "=", "по таблице принимаем ", "; тогда ", lang.UK,
	},
	{
		func(b, s string) string {
			return strings.NewReplacer("σ", "sigma", "τ", "tau", "β", "beta", "ω", "omega", "′", "'").Replace(strings.TrimSuffix(b+"_"+s, "_"))
		},
		strings.NewReplacer(), " = ", "We take ", "\n", lang.EN,
	},
}

func (s style) write(line *sheet.Line, v float64) string {
	text := s.symbol(line.Q.Symbol.Parts(s.lang)) + s.equals
	if review.IsChoice(line) {
		text = s.taking + text
	} else if line.Formula != nil {
		if numbers := line.Working(s.lang).Numbers; numbers != nil {
			text += numbers.String() + s.equals
		}
	}
	text += s.signs.Replace(strconv.FormatFloat(lang.Round(v, 12), 'f', -1, 64))
	if line.Q.Unit != unit.Share {
		text += line.Q.Unit.After().In(s.lang)
	}
	return text + s.ends
}

func TestAPlantedSlipIsFoundInPastedText(t *testing.T) {
	for _, w := range works(t) {
		part, prefix := "", ""
		if w.kind == "drive" {
			part, prefix = "stage3", "stage3."
		}
		lines := written(w.result, prefix)
		t.Run(w.name(), func(t *testing.T) {
			for n, style := range styles {
				note := func(student carry) (text string) {
					for _, line := range lines {
						if about := line.Sheet.About; line == line.Sheet.Lines[slices.IndexFunc(line.Sheet.Lines, func(l *sheet.Line) bool { return slices.Contains(lines, l) })] {
							text += "\n" + about.In(lang.UK) + "\n"
						}
						text += style.write(line, student.of(line))
					}
					return text
				}
				scanned := review.Scan(w.result, note(carry{memo: map[*sheet.Line]float64{}}), part)
				pinned, claimed := withChoices(t, w.result, scanned)
				for _, f := range judge(t, pinned, claimed) {
					assert.Equal(t, review.OK, f.Status, "%s in style %d", f.Line.ID(), n)
				}
				for _, s := range scanned.Skipped {
					assert.Greater(t, len(s.Candidates), 1, "only a shared symbol is skipped: %s: %s", s.Quote, s.Why.In(lang.EN))
				}
				steps := slices.DeleteFunc(slices.Clone(lines), func(l *sheet.Line) bool {
					return l.Role != sheet.RoleStep || l.Formula == nil || l.Num == 0 || l.Q.Whole || claimed[l.ID()].Kind == sheet.Absent
				})
				require.NotEmpty(t, steps)
				for i := n * len(steps) / 7; i < len(steps); i += len(steps)/2 + 1 {
					slipped := steps[i].ID()
					pinned, claimed := withChoices(t, w.result, review.Scan(w.result, note(carry{slipped, 1.2345678, map[*sheet.Line]float64{}}), part))
					if first := judge(t, pinned, claimed).First(); assert.NotNil(t, first, slipped) {
						assert.Equal(t, slipped, first.Line.ID(), "style %d", n)
					}
				}
			}
		})
	}
}

// A student rounds each figure as it is written, and goes on from either the rounded figure or the calculator's.
func TestRightWorkIsNeverBlamed(t *testing.T) {
	for _, w := range works(t) {
		lines := written(w.result, "")
		t.Run(w.name(), rapid.MakeCheck(func(t *rapid.T) {
			digits, fromRounded := rapid.IntRange(3, 5).Draw(t, "digits"), rapid.Bool().Draw(t, "goes on from rounded figures")
			memo, claimed := map[*sheet.Line]float64{}, sheet.Inputs{}
			var of func(*sheet.Line) float64
			of = func(line *sheet.Line) float64 {
				v, known := memo[line]
				switch {
				case known:
					return v
				case line.Supplied || review.IsChoice(line) || line.Kind != sheet.NumberKind:
					return line.Num
				case line.From != nil && line.From.Kind == sheet.NumberKind:
					return of(line.From)
				case line.Formula == nil:
					return line.Num
				}
				operands := make([]formula.Operand, len(line.Args))
				for i, arg := range line.Args {
					operands[i] = formula.Operand{Num: of(arg), Word: arg.Text}
				}
				if v = line.Num; fromRounded {
					v = line.Formula.Eval(operands)
				}
				if slices.Contains(lines, line) {
					v = lang.Round(v, digits)
				}
				memo[line] = v
				return v
			}
			for _, line := range lines {
				claimed[line.ID()] = sheet.Number(of(line))
			}
			for _, f := range judge(t, w.result, claimed) {
				assert.NotEqual(t, review.Wrong, f.Status, f.Line.ID())
			}
		}))
	}
}

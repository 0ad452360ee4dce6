package compose_test

import (
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/app/note/internal/doc"
	"pryvid/calc/formula"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// unlikeAnEngineer is what no note may hold, and why.
var unlikeAnEngineer = map[string]*regexp.Regexp{
	"a program's function":       regexp.MustCompile(`\b(min|max|when|floor)\(`),
	"a program's sentence":       regexp.MustCompile(`Аргумент поза|не виконується умова «|не задовольняє умову «`),
	"a calque or a made-up term": regexp.MustCompile(`омпоновк|добут[оі]|найрідша|вала за підшипником|за одне ціле|[Пп]ривод | зон[иуа][ ,.]`),
	"a word twice":               regexp.MustCompile(`шківа шківа|[а-я]{3}\) \([а-я]|Самогальмування —`),
	"a fractional hardness":      regexp.MustCompile(`HB_?\d = \d{3},(\d\d|[0-46-9])`),
	"a decimal helix or cone":    regexp.MustCompile(`(β|δ_?[12]) = ([^;а-я]* = )?\d+,\d{3,}°[.;,]`),
}

// eachProject gives every example, under every book that its method knows.
func eachProject(visit func(m *sheet.Method, name string, inputs sheet.Inputs)) {
	for _, m := range project.Methods() {
		for _, example := range m.Examples {
			for i, book := range project.Book.Options() {
				inputs := maps.Clone(example.Inputs)
				if i > 0 {
					inputs[project.Book.ID] = sheet.Text(book.ID)
				}
				if _, faults := m.Run(inputs); i == 0 || len(faults) == 0 {
					visit(m, m.Kind+" by "+book.ID, inputs)
				}
			}
		}
	}
}

func TestANoteIsWordedAsAnEngineerWrites(t *testing.T) {
	for _, detail := range []string{"concise", "full"} {
		limits := 0
		eachProject(func(m *sheet.Method, name string, inputs sheet.Inputs) {
			text := textOf(noteOf(t, m, inputs, map[string]string{"full": full}[detail], lang.UK).Body)
			for fault, pattern := range unlikeAnEngineer {
				assert.Empty(t, pattern.FindAllString(text, 3), "%s, %s: %s", name, detail, fault)
			}
			limits += strings.Count(text, map[string]string{"full": "Це найменше допустиме значення; за формулою", "concise": "Приймаємо найменше допустиме значення"}[detail])
		})
		assert.Positive(t, limits, "a limit that acts is told in the %s note", detail)
	}
}

func TestASymbolHasOneMeaningInAPart(t *testing.T) {
	twice := map[string]bool{}
	eachProject(func(m *sheet.Method, _ string, inputs sheet.Inputs) {
		result, _ := m.Run(inputs)
		for _, chapter := range result.Chapters() {
			meanings := map[string]*sheet.Line{}
			for _, section := range chapter.Sections {
				for _, line := range section.Lines {
					if !line.HasValue() || line.Q.Symbol == "" {
						continue
					}
					key := line.Sheet.Prefix + lang.String(line.Q.Symbol, lang.UK)
					if first := meanings[key]; first != nil && first.Q.ID != line.Q.ID && !first.Equal(line.Value) {
						twice[m.Kind+": "+key+" is "+first.Q.ID+" and "+line.Q.ID] = true
					}
					meanings[key] = line
				}
			}
		}
	})
	assert.Empty(t, slices.Sorted(maps.Keys(twice)))
}

func TestADrivesReactionsAreInTheMeshsForces(t *testing.T) {
	m := project.Method("drive")
	text := textOf(noteOf(t, m, sheet.Inputs{
		"F": sheet.Number(6250), "V": sheet.Number(0.8), "D": sheet.Number(400),
		"layout": sheet.List(sheet.Text("v-belt"), sheet.Text("cylindrical-2"), sheet.Text("coupling")),
	}, `"detail":"full"`, lang.UK).Body)
	for _, want := range []string{
		"R_By·l − F_r1·x_ш + F_в·l_конс + F_a1·0,5·d_1 = 0", "R_Bz·l − F_t1·x_ш = 0", "R_Az·l − F_t1·(l − x_ш) = 0", "переріз 2–2 під підшипником A", "Н·м (вал 3 привода)", "β = arccos",
	} {
		assert.Contains(t, text, want)
	}
	assert.Equal(t, 3, strings.Count(text, "Перевірка: ΣFy = "))
	assert.NotRegexp(t, `F_?x\d|R′_?A|l − l[ )]`, text)
}

func TestNoSubsectionIsEmptyOrAlone(t *testing.T) {
	eachProject(func(m *sheet.Method, name string, inputs sheet.Inputs) {
		var numbers []string
		body := noteOf(t, m, inputs, "", lang.UK).Body
		for i, block := range body {
			if h, ok := block.(doc.Heading); ok && h.Level == 2 {
				_, empty := body[i+1].(doc.Heading)
				assert.False(t, empty, "%s: %s", name, h.Number)
				numbers = append(numbers, h.Number)
			}
		}
		for _, number := range numbers {
			if chapter, first := strings.CutSuffix(number, ".1"); first {
				assert.Contains(t, numbers, chapter+".2", name)
			}
		}
	})
}

func TestEachEquationOfMomentsHoldsAsPrinted(t *testing.T) {
	count := 0
	for _, a := range assignments(t) {
		result, _ := project.Method("drive").Run(a.inputs)
		for _, line := range result.Where(func(l *sheet.Line) bool { return l.Role == sheet.RoleEquation }) {
			w := line.Working(lang.UK)
			var filled func(formula.Box) formula.Box
			filled = func(b formula.Box) formula.Box {
				if at := slices.IndexFunc(w.Uses, func(l *sheet.Line) bool { return formula.SymbolBox(l.Q.Symbol, lang.UK).String() == b.String() }); at >= 0 {
					return formula.Box{Kind: formula.Number, Text: strconv.FormatFloat(w.Uses[at].Num, 'f', -1, 64)}
				}
				b.Parts = slices.Clone(b.Parts)
				for i, part := range b.Parts {
					b.Parts[i] = filled(part)
				}
				return b
			}
			assert.InDelta(t, 0, evaluate(t, filled(w.Formula.Pieces("=")[0])), 1e-3, "%s: %s", a.name, w.Formula)
			count++
		}
	}
	assert.Greater(t, count, 200)
}

func TestANumberKeepsToItsUnit(t *testing.T) {
	var text string
	for _, block := range noteOf(t, project.Method("drive"), conveyor(t, ""), "", lang.UK).Body {
		if p, ok := block.(doc.Paragraph); ok {
			text += doc.Plain(p.Text) + "\n"
		}
	}
	assert.Contains(t, text, "100\u00a0°C")
	assert.Empty(t, regexp.MustCompile(`.{9}\d (мм|м/с|°C|%|МПа)|ГОСТ \d| —`).FindAllString(text, -1))
}

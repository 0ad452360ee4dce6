package compose_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/app/note/internal/doc"
	"pryvid/app/note/internal/notetest"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

const full = `"detail":"full"`

// notes holds what has been composed, as several tests read the same notes.
var notes = map[string]*doc.Document{}

// noteOf takes the note's settings as JSON, or "". The note must not be changed.
func noteOf(t *testing.T, m *sheet.Method, inputs sheet.Inputs, given string, l lang.Lang) *doc.Document {
	t.Helper()
	key := fmt.Sprint(string(project.Project{Kind: m.Kind, Inputs: inputs}.JSON()), given, l)
	if notes[key] == nil {
		notes[key] = notetest.Compose(t, m, sheet.Example{Inputs: inputs}, given, l)
	}
	return notes[key]
}

func textOf(blocks []doc.Block) string {
	var lines []string
	for _, block := range blocks {
		switch b := block.(type) {
		case doc.Heading:
			lines = append(lines, "# "+b.Number+" "+doc.Plain(b.Text))
		case doc.Paragraph:
			lines = append(lines, doc.Plain(b.Text))
		case doc.Formula:
			lines = append(lines, "\t"+b.Math.String()+"\t"+b.Number)
		case doc.Table:
			lines = append(lines, doc.Plain(b.Caption))
		case doc.Figure:
			lines = append(lines, doc.Plain(b.Caption))
		}
	}
	return strings.ReplaceAll(strings.Join(lines, "\n"), "\u00a0", " ") + "\n"
}

func TestWhatIsNumberedIsReferredTo(t *testing.T) {
	references := map[*regexp.Regexp]string{
		regexp.MustCompile(`(?m)\t(\(\d+\.\d+\))$`): "формулою ", regexp.MustCompile(`(?m)^Таблиця (\d\S+) –`): "в таблиці ",
		regexp.MustCompile(`(?m)^Рисунок (\S+) –`): "На рисунку ",
	}
	for _, m := range project.Methods() {
		text := textOf(noteOf(t, m, m.Examples[0].Inputs, full, lang.UK).Body)
		for numbered, reference := range references {
			for _, match := range numbered.FindAllStringSubmatch(text, -1) {
				assert.Contains(t, text, reference+match[1], m.Kind)
			}
		}
		for _, cited := range regexp.MustCompile(` \[(\d+)[\],]`).FindAllStringSubmatch(text, -1) {
			_, sources, _ := strings.Cut(text, "Перелік джерел")
			assert.Contains(t, sources, "\n"+cited[1]+". ", m.Kind)
		}
		assert.NotRegexp(t, `\{\d\}|\$|\.\.|  +[а-я]| [.,;]\s`, text, m.Kind)
		assert.NotRegexp(t, `[а-яіїєґ]{4}`, textOf(noteOf(t, m, m.Examples[0].Inputs, "", lang.EN).Body), m.Kind)
	}
}

func TestAStepReadsAsInATextbook(t *testing.T) {
	m := project.Method("drive")
	text := textOf(noteOf(t, m, m.Examples[0].Inputs, full, lang.UK).Body)
	assert.Contains(t, text, "Потужність на виході визначається за формулою (1.1):\n\tP_вих = (F·V)/1000,\t(1.1)\n"+
		"де F – тягове зусилля, Н;\nV – швидкість руху, м/с.\n\tP_вих = (6250·0,8)/1000 = 5 кВт.\t\n")
	assert.Equal(t, 1, strings.Count(text, "F – тягове зусилля"), "a legend comes once")
	assert.Contains(t, text, "Частота обертання на валу 4: n4 = n3")
	assert.Contains(t, text, "Умова виконується з великим запасом.")
	assert.NotRegexp(t, `запасом [3-9]\d\d`, text)
}

func TestAFailingDesignSaysSo(t *testing.T) {
	m := project.Method("worm")
	p := project.New(m, "", m.Examples[0].Inputs)
	p.Inputs["a_w"] = sheet.Number(100)
	text := textOf(noteOf(t, m, p.Inputs, "", lang.EN).Body)
	assert.Contains(t, text, "does not meet every condition")
	assert.Regexp(t, `(?s)Conclusions.*The design fails these conditions.*contact`, text)
	assert.NotContains(t, text, "meets the assignment")
}

func TestOwnSectionsAndMarks(t *testing.T) {
	m := project.Method("gear")
	usual := textOf(noteOf(t, m, m.Examples[0].Inputs, "", lang.UK).Body)
	assert.Contains(t, usual, "Таблиця А.1 – Довідкові значення, які слід звірити")
	assert.NotContains(t, usual, "*")
	text := textOf(noteOf(t, m, m.Examples[0].Inputs, `"mark_recalled":false,"sections":[
		{"place":"introduction","text":"Мій вступ $x$ {0}"},{"title":"Патенти","place":"before","text":"Перший.\r\n\r\nДругий.\u0007"}]`, lang.UK).Body)
	assert.True(t, strings.HasPrefix(text, "#  Вступ\nМій вступ $x$ {0}\n# 1 Патенти\nПерший.\nДругий.\n# 2 "), text[:200])
	assert.NotContains(t, text, "звірити")
}

func TestADieselReadsAsProse(t *testing.T) {
	m := project.Method("engine")
	text := textOf(noteOf(t, m, m.Examples[0].Inputs, full, lang.UK).Body)
	assert.Contains(t, text, "V-подібне розташування циліндрів;")
	assert.NotRegexp(t, `— (так|ні)[.;]`, text)
	assert.NotContains(t, text, "із запасом 0,00")
	assert.Contains(t, text, "Розрахункове напруження в небезпечному перерізі за формулою (", "the usual lead would take two lines")
}

func TestConclusionsNameUnmetAdviceAndWarnings(t *testing.T) {
	conclusions := func(kind string, example int) string {
		m := project.Method(kind)
		_, text, _ := strings.Cut(textOf(noteOf(t, m, m.Examples[example].Inputs, "", lang.EN).Body), "Conclusions")
		return text
	}
	assert.Contains(t, conclusions("liner", 0), "meets the assignment")
	assert.Regexp(t, `recommendations are not met:\s.*belt`, conclusions("liner", 1))
	assert.NotContains(t, conclusions("liner", 1), "meets the assignment")
	assert.Contains(t, conclusions("pump", 0), "outside the recommended 15…25°")
	assert.NotContains(t, conclusions("pump", 0), "meets the assignment")
}

func TestTheRulesOfChoiceAreNoPartOfTheAssignment(t *testing.T) {
	m := project.Method("drive")
	p := project.New(m, "", m.Examples[0].Inputs)
	p.Inputs["prefer"] = sheet.Text("usual")
	note := noteOf(t, m, p.Inputs, "", lang.UK)
	text := strings.ToLower(textOf(note.Assignment) + textOf(note.Body))
	assert.Contains(t, text, "вихідні дані:")
	assert.NotContains(t, text, "правила вибору")
}

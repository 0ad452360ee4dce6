package compose

import (
	"unicode/utf8"

	"pryvid/app/note/internal/doc"
	"pryvid/calc/formula"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// The sentences that lead into a new formula, in turn.
var leads = []lang.Text{
	lang.T("{0} визначається за формулою\u00a0{1}:", "The {0} follows from formula\u00a0{1}:"),
	lang.T("{0} обчислюється за формулою\u00a0{1}:", "The {0} is found by formula\u00a0{1}:"),
	lang.T("{0} за формулою\u00a0{1} становить", "By formula\u00a0{1}, the {0} is"),
}

var (
	shortLead = lang.T("{0} за формулою\u00a0{1}:", "the {0}, by formula\u00a0{1}:")
	ownLead   = lang.T("{0} за власною формулою\u00a0{1}:", "the {0}, by our own formula\u00a0{1}:")
)

// leadInto is short where that saves a line: a justified one that sheds only "формулою (1.2):" is left full of gaps.
func (c *composer) leadInto(name, number lang.Phrase) lang.Text {
	const lineLength = 69
	fits := func(text lang.Text) bool { return utf8.RuneCountInString(text.In(c.lang)) <= lineLength }
	usual, short := leads[(c.formulas-1)%len(leads)].With(name, number), shortLead.With(name, number)
	if !fits(usual) && fits(short) {
		return lang.Capital(short)
	}
	return lang.Capital(usual)
}

func punctuated(box formula.Box, mark string) formula.Box {
	return formula.RowOf(box, formula.Box{Kind: formula.Word, Text: mark})
}

func (c *composer) display(box formula.Box, mark, number string) {
	c.add(doc.Formula{Math: punctuated(box, mark), Number: number, Leads: mark != "."})
}

func meaning(line *sheet.Line) string {
	return lang.String(line.Q.Symbol, lang.UK) + " " + line.Q.Name.In(lang.UK)
}

// unexplained gives the lines that still need a legend, and counts them as having one.
func (c *composer) unexplained(uses []*sheet.Line) []*sheet.Line {
	var fresh []*sheet.Line
	for _, line := range uses {
		// A fed given may have had its legend under the name that it has on its own sheet.
		if !c.explained[meaning(line)] {
			fresh = append(fresh, line)
		}
		c.explained[meaning(line)] = true
	}
	return fresh
}

func (c *composer) legend(lines []*sheet.Line) {
	for i, line := range lines {
		entry := lang.Join("", line.Q.Symbol, lang.Plain("\u00a0– "), sheet.WithUnit(line.Q.Name, line.Q), ending(i, len(lines)))
		if i == 0 {
			entry = lang.T("де {0}", "where {0}").With(entry)
		}
		c.paragraph(doc.Legend, entry)
	}
}

func (c *composer) step(line *sheet.Line) {
	w := line.Working(c.lang)
	name := line.Q.Name
	switch symbols := sheet.Chain(w.Symbol, w.Formula); {
	case w.Formula == nil || w.Formula.Kind == formula.Symbol:
		c.trivial(line, w)
	case c.numbers[symbols.String()] != "":
		lead := shortLead
		if line.Own() {
			lead = ownLead
		}
		c.lead(lang.Capital(lead.With(name, lang.Plain(c.numbers[symbols.String()]))))
		c.display(sheet.Chain(w.Symbol, w.Numbers, w.Result), ".", "")
	default:
		number := "(" + c.next(&c.formulas) + ")"
		c.numbers[symbols.String()] = number
		if line.Own() {
			c.lead(lang.Capital(ownLead.With(name, lang.Plain(number))))
		} else {
			c.lead(c.leadInto(name, lang.Plain(number)))
		}
		if fresh := c.unexplained(w.Uses); fresh != nil {
			c.display(symbols, ",", number)
			c.legend(fresh)
			c.display(sheet.Chain(w.Symbol, w.Numbers, w.Result), ".", "")
		} else {
			c.display(sheet.Chain(w.Symbol, w.Formula, w.Numbers, w.Result), ".", number)
		}
	}
	c.branch(w)
	c.explained[meaning(line)] = true
	if line.Role != sheet.RolePick {
		return
	}
	var taking lang.Text
	if line.Rounded() {
		taking = lang.T("Приймаємо {0}{1}.", "We take {0}{1}.").With(line.Statement(), c.provenance(line, false))
	}
	c.pick(taking, line)
}

// branch says why the formula is the one shown, where it has a choice.
func (c *composer) branch(w sheet.Working) {
	if !w.Branch.Empty() {
		c.paragraph(doc.Body, w.Branch)
	}
}

// trivial writes a step that only copies a value within its sentence.
func (c *composer) trivial(line *sheet.Line, w sheet.Working) {
	parts := []lang.Phrase{line.Q.Symbol}
	if len(w.Uses) > 0 {
		parts = append(parts, w.Uses[0].Q.Symbol)
	}
	value := lang.Join("", line.Q.Show(sheet.Number(lang.Round(line.Computed(), line.Q.Digits))), line.Q.Unit.After())
	if !line.Rounded() {
		value = line.Amount()
	}
	if line.Own() {
		value = lang.T("{0} (прийнято самостійно)", "{0} (our own figure)").With(value)
	}
	c.say("{0}.", "{0}.", lang.Join(c.beforeSymbol(line.Q.Name), lang.Capital(line.Q.Name), lang.Join("\u00a0=\u00a0", append(parts, value)...)))
}

func (c *composer) equation(line *sheet.Line) {
	if !line.Note.Empty() {
		c.lead(lang.T("{0}:", "{0}:").With(line.Note))
	}
	w := line.Working(c.lang)
	if fresh := c.unexplained(w.Uses); fresh != nil {
		c.display(*w.Formula, ",", "")
		c.legend(fresh)
	} else {
		c.display(*w.Formula, ".", "")
	}
}

func (c *composer) check(line *sheet.Line) {
	w := line.Working(c.lang)
	name := lang.T("«{0}»", "“{0}”").With(line.Q.Name)
	if line.Own() {
		name = lang.T("{0} за власною формулою", "{0}, by our own formula").With(name)
	}
	if line.Role == sheet.RoleAdvice {
		c.lead(lang.T("Слід зважити, що не дотримано рекомендації {0}:", "It should be noted that the recommendation {0} is not met:").With(name))
	} else {
		c.lead(lang.T("Перевіряємо умову {0}:", "We check the condition {0}:").With(name))
	}
	fresh := c.unexplained(w.Uses)
	switch {
	case fresh != nil:
		c.display(*w.Formula, ",", "")
		c.legend(fresh)
	case w.Numbers == nil && len(w.Formula.Pieces("≤≥<>=")) < 4:
		// A short condition shares its line with its figures.
		both := formula.RowOf(punctuated(*w.Formula, ";\u00a0\u00a0\u00a0"), *w.Result)
		w.Result = &both
	default:
		c.display(*w.Formula, ";", "")
	}
	if w.Numbers != nil {
		c.display(*w.Numbers, ";", "")
	}
	c.display(*w.Result, ".", "")
	c.branch(w)
	if line.Role == sheet.RoleCheck {
		c.verdict(line)
	}
}

// ample is the margin past which its percentage says nothing more.
const ample = 2

func (c *composer) verdict(check *sheet.Line) {
	switch margin, _ := check.Reserve(); {
	case check.Failed():
		c.paragraph(doc.Failure, lang.T("Умова {0}. {1}", "The condition {0}. {1}").With(check.Outcome(), check.Remedy()))
	case margin > ample:
		c.say("Умова виконується з великим запасом.", "The condition holds with ample margin.")
	default:
		c.say("Умова {0}.", "The condition {0}.", check.Outcome())
	}
}

package ui

import (
	"slices"
	"strings"

	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

var (
	typeNumber = action{"number"}
	setOption  = action{"option"}
	chooseWay  = action{"way"}
	flipSign   = action{"sign"}
	switchUnit = action{"unit"}
	takeOffer  = action{"offer"}
)

func init() {
	typeNumber.define((*root).typeNumber)
	setOption.define(func(r *root, arg, chosen string) {
		id, tapped := split(arg)
		r.setOption(id, tapped+chosen)
	})
	chooseWay.define(func(r *root, arg, _ string) {
		group, way := split(arg)
		r.work.ChooseWay(r.work.Groups[whole(group)], whole(way))
		r.save()
	})
	flipSign.define(func(r *root, id, _ string) {
		figure, _ := r.figureOf(id, r.work.Quantity(id))
		r.typeNumber(id, flipped(figure))
		r.focusField(id)
	})
	switchUnit.define(func(r *root, id, _ string) {
		q := r.work.Quantity(id)
		figure, shown := r.figureOf(id, q)
		r.work.otherUnit[id] = shown != q.Also
		r.work.Type(id, withUnit(figure, q, shown != q.Also))
		r.save()
	})
	takeOffer.define(func(r *root, id, _ string) {
		if fault := r.work.Fault(id); fault != nil {
			r.work.otherUnit[id] = false
			r.set(id, fault.Offer)
		}
	})
}

func flipped(figure string) string {
	if positive := strings.TrimLeft(figure, "-−–"); positive != figure {
		return positive
	}
	return "-" + figure
}

func (r *root) typeNumber(id, figure string) {
	q := r.work.Quantity(id)
	if q == nil {
		return
	}
	_, shown := r.figureOf(id, q)
	r.work.otherUnit[id] = shown == q.Also
	r.work.Type(id, withUnit(figure, q, shown == q.Also))
	r.typed()
}

// withUnit stores a figure in the field's second unit together with that unit,
// unless one was typed.
func withUnit(figure string, q *sheet.Quantity, second bool) string {
	if typed, _ := unit.Parse(figure, q.Unit); !second || typed.Unit != nil || strings.TrimSpace(figure) == "" {
		return figure
	}
	return figure + secondUnit(q)
}

func secondUnit(q *sheet.Quantity) string { return "\u00a0" + q.Also.Label.In(lang.UK) }

// figureOf gives the text of a number's field and the unit shown beside it.
func (r *root) figureOf(id string, q *sheet.Quantity) (string, *unit.Unit) {
	text := r.typedText(r.work.Draft.Inputs[id])
	if q.Also == nil {
		return text, q.Unit
	}
	if figure, second := strings.CutSuffix(text, secondUnit(q)); second || text == "" && r.work.otherUnit[id] {
		return figure, q.Also
	}
	return text, q.Unit
}

func (r *root) typedText(v sheet.Value) string {
	if v.Kind == sheet.NumberKind {
		return lang.Typed(v.Num, r.lang)
	}
	return v.Text
}

// setOption stores a choice in its proper JSON type; "" removes it.
func (r *root) setOption(id, chosen string) {
	var value sheet.Value
	if q := r.work.Quantity(id); q != nil && chosen != "" {
		value, _ = q.Read(sheet.Text(chosen))
	}
	if id == project.Book.ID {
		r.changeBook(value)
		return
	}
	r.set(id, value)
}

func (r *root) form() *node {
	form := el("div", "form").Keep()
	for i, group := range r.work.Groups {
		form.Add(r.group(i, group))
	}
	return form
}

func (r *root) group(index int, g sheet.Group) *node {
	w := r.work
	way := w.Way(g)
	heading := el("h2", "", r.say(g.Title))
	if g.Folded {
		key := "group " + g.Title.In(lang.EN)
		atFault := slices.ContainsFunc(g.Ways[way].Fields, func(q *sheet.Quantity) bool { return w.Fault(q.ID) != nil })
		w.open[key] = w.open[key] || atFault
		heading = fold("h2", w.open[key], toggleFold, key, el("span", "fold-text", r.say(g.Title), r.groupDigest(g, !w.open[key])))
		if !w.open[key] {
			return el("section", "card group folded", heading).Keep()
		}
	}
	var ways *node
	if len(g.Ways) > 1 {
		choices := make([]*node, len(g.Ways))
		for i, other := range g.Ways {
			choices[i] = toggle("", i == way, chooseWay, join(itoa(index), itoa(i)), el("span", "", r.say(other.Title)))
		}
		ways = labelled(r.s("Що задано", "What is given"), choices...)
	}
	fields := el("div", "fields").Keep()
	for _, q := range g.Ways[way].Fields {
		fields.Add(r.field(q.ID, q, q.Default))
	}
	return el("section", "card group", heading, ways, fields, r.leftByBook(g))
}

// groupDigest shows what a closed group holds, so that no given is out of sight.
func (r *root) groupDigest(g sheet.Group, closed bool) *node {
	if !closed {
		return nil
	}
	var values []lang.Phrase
	for _, q := range g.Ways[r.work.Way(g)].Fields {
		value := q.Default
		if raw, ok := r.work.Draft.Inputs[q.ID]; ok {
			value, _ = q.Read(raw)
		}
		switch {
		case value.Kind == sheet.Absent:
		case q.Shape == sheet.Grid && len(value.Items()) > mostRowsShown:
			values = append(values, rowCount.With(lang.Exact(len(value.Items()))))
		case q.Shape == sheet.Choice && q.Symbol == "" && !strings.EqualFold(q.Name.In(r.lang), g.Title.In(r.lang)):
			// A bare choice does not say what it is a choice of.
			values = append(values, lang.Join(": ", q.Name, q.Show(value)))
		case value.Kind != sheet.FlagKind:
			values = append(values, (&sheet.Line{Q: q, Value: value}).Statement())
		case value.On() != q.Default.On():
			// A bare "yes" or "no" says nothing.
			values = append(values, lang.Join(": ", q.Name, q.Show(value)))
		}
	}
	return el("span", "digest", r.say(lang.Join("; ", values...)))
}

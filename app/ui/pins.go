package ui

import (
	"slices"
	"strings"

	"pryvid/app/internal/markup"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

var (
	openPick = action{"pick"}
	release  = action{"release"}
	keepPick = action{"pin"}
)

func init() {
	openPick.define(func(r *root, id, _ string) { r.editInput(id) })
	release.define(func(r *root, id, _ string) { r.set(id, sheet.Value{}) })
	keepPick.define(func(r *root, id, _ string) { r.set(id, r.work.Result.Line(id).Value) })
}

// editable finds the line that an input with this id sets, or nil.
func (w *workspace) editable(id string) *sheet.Line {
	if w.Result == nil {
		return nil
	}
	return append(w.Result.Where(func(l *sheet.Line) bool { return l.Editable() && l.ID() == id }), nil)[0]
}

// pins lists every value and formula that the student has overruled, with the faults that
// belong to no field of the form.
func (r *root) pins() *node {
	w := r.work
	ids := w.Pins()
	problems := el("div", "stack")
	for _, fault := range w.Faults {
		switch fields := sheet.FieldIDs(w.Groups); {
		case fault.Missing && !slices.Contains(fields, fault.IDs[0]):
			problems.Add(notice("warn", r.sentence("", fault.Message()), button("button small", openPick, fault.IDs[0], r.t("Задати", "Give it"))))
		case len(fault.IDs) == 0 || slices.ContainsFunc(fault.IDs, func(id string) bool { return !slices.Contains(fields, id) }):
			problems.Add(notice("fail", r.sentence("", fault.Message())))
		}
	}
	if len(ids)+len(problems.Children) == 0 {
		return nil
	}
	var unused []string
	if w.Fresh() {
		unused = w.Result.Unused()
	}
	chips := el("ul", "chips")
	for _, id := range ids {
		chips.Add(r.pinChip(id, slices.Contains(unused, id)))
	}
	if len(unused) > 0 {
		problems.Add(el("p", "hint", r.t("Перекреслені значення в цьому розрахунку не використано.", "The values struck out are not used in this design.")))
	}
	return el("section", "card group pins", el("h2", "", r.t("Закріплені значення", "Pinned values")), chips, problems)
}

func (r *root) pinChip(id string, unused bool) *node {
	w := r.work
	class, text := "pin", lang.Phrase(r.inputText(id))
	if w.Fault(id) != nil {
		class = "pin fail"
	} else if unused {
		class = "pin unused"
	} else if line := w.setBy(id); line != nil {
		if text = line; line.Judges() {
			text = line.Q.Name
		}
		if line.Own() {
			text = lang.Join(" · ", text, sheet.OwnNotice)
		}
		if line.Sheet.Prefix != "" {
			text = lang.Join(" · ", line.Sheet.Subject(), text)
		}
	}
	label := el("span", "pin-text", r.say(text))
	if q := w.Quantity(id); q != nil && q.Settable || w.Draft.Inputs[id].IsFormula() {
		label = button("pin-text", openPick, id, r.say(text))
	}
	return el("li", class, label, iconButton(iconClose, r.s("Відкріпити ", "Release ")+lang.String(text, r.lang), release, id))
}

// setBy finds the line that the input with this id has pinned or given a formula, or nil.
func (w *workspace) setBy(id string) *sheet.Line {
	if w.Result == nil || !w.Fresh() && !w.Worked[id].Equal(w.Draft.Inputs[id]) {
		return nil
	}
	return append(w.Result.Where(func(l *sheet.Line) bool { return (l.Supplied || l.Own()) && l.ID() == id }), nil)[0]
}

// inputText is an input as it was written, after its quantity's name where there is one.
func (r *root) inputText(id string) lang.Text {
	const longest = 60
	typed := []rune(strings.TrimPrefix(strings.TrimSpace(r.typedText(r.work.Draft.Inputs[id])), "="))
	if len(typed) > longest {
		typed = append(typed[:longest], '…')
	}
	text := lang.Plain(id + " = " + string(typed))
	if q := r.work.Quantity(id); q != nil {
		return lang.Join(": ", q.Name, text)
	}
	return lang.Of(text)
}

// few names the first of many ids.
func few(ids []string) lang.Plain {
	const most = 4
	if len(ids) > most {
		return lang.Plain(strings.Join(ids[:most], ", ") + "…")
	}
	return lang.Plain(strings.Join(ids, ", "))
}

// pickDialog shows how a pick was made and takes the student's own value.
func (r *root) pickDialog() *node {
	w := r.work
	id, line := w.picking, w.editable(w.picking)
	q := w.Quantity(id)
	if q == nil {
		return r.panel(markup.Text(id), r.sentence("", sheet.UnusedNotice))
	}
	_, pinned := w.Draft.Inputs[id]
	auto, about, table := q.Default, el("div", "stack"), (*node)(nil)
	if line != nil {
		q = line.Q
		if line.Pick != nil {
			auto, table = line.Pick.Auto, r.pickTable(line)
		}
		about = r.aboutPick(line, auto)
	}
	own := r.field(id, q, auto)
	own.Children[0] = el("label", "label", r.t("Власне значення", "Your own value")).Set("for", fieldID(id))
	buttons := el("div", "buttons")
	if pinned {
		buttons.Add(button("button", release, id, r.t("Відкріпити", "Release")))
	} else if line != nil {
		buttons.Add(button("button", keepPick, id, iconPin.node(), r.t("Закріпити", "Pin")))
	}
	var byFormula *node
	if line != nil && line.Replaceable() {
		byFormula = button("button small", openFormula, anchor(line), iconEdit.node(), r.t("Власна формула", "Your own formula"))
	}
	return r.panel(r.say(lang.Capital(q.Name)), about, own, byFormula, table, buttons.Add(r.doneButton()))
}

func (r *root) aboutPick(line *sheet.Line, auto sheet.Value) *node {
	state := r.t("Вибрано автоматично.", "Chosen automatically.")
	if line.Supplied {
		state = r.t("Закріплено вами.", "Pinned by you.")
		if auto.Kind != sheet.Absent && !auto.Equal(line.Value) && line.Q.Shape == sheet.Scalar {
			state = r.t("Закріплено вами замість {0}{1}.", "Pinned by you instead of {0}{1}.", line.Q.Show(auto), line.Q.Unit.After())
		}
	}
	about := el("div", "about", el("p", "big", r.say(line.Statement())).SetIf(!r.work.Fresh(), "data-stale", "true"), el("p", "hint", state, markup.Text(" "), r.say(line.Note)))
	if span := line.Recommended(); !span.Empty() {
		about.Add(el("p", "hint", r.t("Рекомендовано: {0}.", "Recommended: {0}.", span)))
	}
	if line.Recalled() {
		about.Add(r.sentence("hint", sheet.RecalledNotice))
	}
	mood, glyph := overallMood(r.work.Result)
	return about.Add(r.sentence("status warn", line.Caution()), el("p", "status "+mood, glyph.node(), el("span", "", r.say(r.work.Result.Conclusion()))))
}

// pickTable shows the row in use with its neighbours. Where the pick is a cell
// as it stands, tapping a row pins that row's.
func (r *root) pickTable(line *sheet.Line) *node {
	const neighbours = 3
	reading := line.Pick.Reading
	if reading.Row == nil {
		return nil
	}
	rows := reading.Row.Table.Rows()
	offers := func(row *catalogs.Row) string { return row.Text(reading.Column) }
	direct := line.Q.Shape == sheet.Choice || reading.Row.Num(reading.Column) == line.Pick.Auto.Num
	centre, inUse := reading.Row.Index, reading.Row.Index
	if direct && line.Supplied && offers(reading.Row) != optionID(line.Value) {
		holds := func(row catalogs.Row) bool {
			return offers(&row) == optionID(line.Value) || row.Has(reading.Column) && row.Num(reading.Column) == line.Num
		}
		if inUse = slices.IndexFunc(rows, holds); inUse >= 0 {
			centre = inUse
		}
	}
	first := max(0, min(centre-neighbours, len(rows)-2*neighbours-1))
	view := tableView{rows: rows[first:min(len(rows), first+2*neighbours+1)], inUse: inUse, lead: reading.Column}
	view.control = func(row *catalogs.Row, content *node) *node {
		if _, fault := line.Q.Read(sheet.Text(offers(row))); !direct || fault != nil {
			return content
		}
		return toggle("pick", row.Index == inUse, setOption, join(line.ID(), offers(row)), content)
	}
	table := reading.Row.Table
	return el("div", "stack", r.sentence("caption", table.Title), r.catalogTable(table, view), r.provenance(table))
}

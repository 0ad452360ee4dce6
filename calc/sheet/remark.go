package sheet

import "pryvid/catalogs/lang"

// Remarks tell where the figures of a printed example slip, by the id of the line.
type Remarks map[string]lang.Text

// LeaveGuide drops the remarks on the printed guide, for a project that follows another book.
func (s *Sheet) LeaveGuide() { s.kept().unguided = true }

// Remark says how the printed guide differs at a line: in its method, and in
// its figures if the project has the givens of one of its examples. A table
// has the remarks of the lines that only it shows.
func (r *Result) Remark(line *Line) lang.Text {
	if r.Sheets[0].kept().unguided {
		return lang.Text{}
	}
	if line.Role == RoleTable {
		return r.remarksIn(line.Table())
	}
	if !line.HasValue() || line.From != nil {
		return lang.Text{}
	}
	id := line.ID()
	for _, example := range r.Method.Examples {
		remark, ok := example.Remarks[id]
		switch {
		case !ok || !r.hasGivensOf(example):
		case line.Q.Remark.Empty():
			return remark
		default:
			return lang.Join(" ", line.Q.Remark, remark)
		}
	}
	return line.Q.Remark
}

func (r *Result) remarksIn(table Table) lang.Text {
	var remarks []lang.Phrase
	for _, row := range table.Rows {
		for _, content := range row {
			if cell, ok := content.(Cell); ok && cell.Line.Tabulated {
				if remark := r.Remark(cell.Line); !remark.Empty() {
					remarks = append(remarks, lang.Join(". ", lang.Capital(cell.Line.Q.Name), remark))
				}
			}
		}
	}
	if remarks == nil {
		return lang.Text{}
	}
	return lang.Join(" ", remarks...)
}

// hasGivensOf compares the fields of the form, however their values were typed. Pins may differ.
func (r *Result) hasGivensOf(example Example) bool {
	own := Inputs{}
	for _, in := range r.inputs {
		own[in.id] = in.value
	}
	printed := r.Method.own(example.Inputs)
	for _, group := range r.Method.Form(printed) {
		for _, way := range group.Ways {
			for _, q := range way.Fields {
				if !q.in(own).Equal(q.in(printed)) {
					return false
				}
			}
		}
	}
	return true
}

// in gives the quantity's value among the inputs, or else its default.
func (q *Quantity) in(inputs Inputs) Value {
	if value, ok := inputs[q.ID]; ok {
		return value
	}
	return q.Default
}

// Package set makes all of a drive's drawings.
package set

import (
	"slices"

	"pryvid/calc/internal/drafting/assembly"
	"pryvid/calc/internal/drafting/casing"
	"pryvid/calc/internal/drafting/general"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/shafts"
	"pryvid/calc/internal/drafting/specification"
	"pryvid/calc/internal/drafting/units"
	"pryvid/calc/internal/drafting/wheels"
	"pryvid/catalogs/lang"
)

// Set is the sheets in the order in which they are handed in.
type Set struct {
	Sheets []*paper.Sheet
	// Notices say what could not be drawn, and why.
	Notices []lang.Text
}

// ReducerParts builds all that the reducer is made of.
func ReducerParts(d *layout.Drive) []*part.Part {
	return slices.Concat(casing.Build(d), shafts.Build(d), wheels.Build(d), units.Build(d))
}

// product is the reducer or the drive, with its parts numbered.
type product struct {
	*specification.List
	parts []*part.Part
}

func products(d *layout.Drive, prefix string) (reducer, drive product) {
	whole := specification.Designation{Prefix: prefix}
	reducer.parts = ReducerParts(d)
	drive.parts = general.Build(d, reducer.parts)
	reducer.List = specification.New(whole.Child(1), drive.parts[0].Name, reducer.parts)
	drive.List = specification.New(whole, lang.T("Привід", "Drive"), drive.parts)
	return reducer, drive
}

// Parts gives the reducer's parts and the drive's, each with its line of the specification.
func Parts(d *layout.Drive, prefix string) (inside, outside []*part.Part) {
	reducer, drive := products(d, prefix)
	return reducer.parts, drive.parts
}

// inner gives the specification of a sub-assembly, or nil if it has none.
func (p product) inner(line *part.Line) *specification.List {
	if first := line.Parts[0]; first.Within != nil {
		return specification.New(p.Designation.Child(line.Number), first.Name, first.Within)
	}
	return nil
}

// Lists gives the specifications of the drive, the reducer and their sub-assemblies, with nothing drawn.
func Lists(d *layout.Drive, prefix string) (lists []*specification.List) {
	reducer, drive := products(d, prefix)
	for _, p := range [...]product{drive, reducer} {
		lists = append(lists, p.List)
		for _, line := range p.Lines {
			if inner := p.inner(line); inner != nil {
				lists = append(lists, inner)
			}
		}
	}
	return lists
}

// Codes follow the designations of documents.
type Codes struct{ Assembly, General string }

var assemblyDrawing = lang.T("Складальний кресленик", "Assembly drawing")

type maker struct {
	Set
	drive *layout.Drive
	stamp paper.Stamp
	codes Codes
	// step is called after each drawing, with its weight in the whole.
	step func(weight float64)
}

// The shares of the work, roughly.
const mainShare, partShare = 12, 1

// Make draws the set. It tells progress the share that is done.
func Make(d *layout.Drive, stamp paper.Stamp, codes Codes, progress func(done float64)) Set {
	reducer, drive := products(d, stamp.Prefix)
	done, all := 0.0, 2.0*mainShare
	for _, line := range slices.Concat(reducer.Lines, drive.Lines) {
		if line.Parts[0].Draw != nil {
			all += partShare
		}
	}
	m := &maker{drive: d, stamp: stamp, codes: codes, step: func(weight float64) { done += weight; progress(done / all) }}
	note := specification.Document{
		Format: paper.A4.Name, Designation: drive.Designation.String() + lang.T(" ПЗ", " EN").In(stamp.Lang), Name: lang.T("Пояснювальна записка", "Explanatory note"),
	}
	reducer.Documents, drive.Documents = []specification.Document{note}, []specification.Document{note}
	mass := part.Mass(reducer.parts)
	m.product(reducer, assembly.Draw, paper.Title{Purpose: paper.Assembly, Document: assemblyDrawing, Mass: mass}, codes.Assembly)
	drive.Lines[0].Format = paper.A4.Name
	m.product(drive, general.Draw, paper.Title{Purpose: paper.General, Document: lang.T("Кресленик загального виду", "General view"), Mass: mass + part.Mass(drive.parts[1:])}, codes.General)
	return m.Set
}

type drawer func(*layout.Drive, []*part.Part, paper.Stamp, paper.Title) ([]*paper.Sheet, lang.Text)

// product adds a product's drawing, its specification, and its parts' sheets.
func (m *maker) product(p product, draw drawer, title paper.Title, code string) {
	title.Designation, title.Name = p.Designation.String()+" "+code, p.Name
	sheets, notice := draw(m.drive, p.parts, m.stamp, title)
	if m.step(mainShare); !notice.Empty() {
		m.Notices = append(m.Notices, notice)
	}
	if len(sheets) > 0 {
		p.Documents = slices.Insert(p.Documents, 0, specification.Document{Format: sheets[0].Format.Name, Designation: title.Designation, Name: title.Document})
	}
	var details []*paper.Sheet
	for _, line := range p.Lines {
		if first := line.Parts[0]; first.Draw != nil {
			details = append(details, m.detail(p, line)...)
			m.step(partShare)
		} else if !first.Undrawn.Empty() {
			m.undrawn(first, first.Undrawn)
		}
	}
	m.Sheets = slices.Concat(m.Sheets, sheets, p.Sheets(m.stamp), details)
}

// detail draws the part of a line, with its specification if it is a sub-assembly.
func (m *maker) detail(of product, line *part.Line) []*paper.Sheet {
	p, inner := line.Parts[0], of.inner(line)
	title := paper.Title{Purpose: paper.Part, Designation: m.drawingOf(p), Name: p.Name, Material: p.Material.Name, Mass: p.Mass()}
	if inner != nil {
		title.Purpose, title.Document, title.Material = paper.Assembly, assemblyDrawing, lang.Text{}
	}
	s := p.Draw(part.Order{Stamp: m.stamp, Title: title, Mate: func(mesh int) string {
		for _, other := range of.parts {
			if other.Line != line && slices.Contains(other.Meshes, mesh) {
				return m.drawingOf(other)
			}
		}
		return "–"
	}})
	if s == nil {
		m.undrawn(p, lang.T("він не вміщується на жодному форматі", "it fits no format"))
		return nil
	}
	if line.Format = s.Format.Name; inner == nil {
		return []*paper.Sheet{s}
	}
	line.Format, inner.Documents = paper.A4.Name, []specification.Document{{Format: s.Format.Name, Designation: title.Designation, Name: assemblyDrawing}}
	return append([]*paper.Sheet{s}, inner.Sheets(m.stamp)...)
}

func (m *maker) drawingOf(p *part.Part) string {
	if p.Within != nil {
		return p.Line.Designation + " " + m.codes.Assembly
	}
	return p.Line.Designation
}

func (m *maker) undrawn(p *part.Part, why lang.Text) {
	m.Notices = append(m.Notices, lang.T("Кресленика «{0}» ({1}) немає: {2}.", "There is no drawing of “{0}” ({1}): {2}.").With(p.Name, lang.Plain(p.Line.Designation), why))
}

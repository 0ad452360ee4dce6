package reactions

import (
	"math"
	"slices"
	"strings"

	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// spell writes a part of a drive's load as a designer does: −F_r1 for F_y1, and 0.5·d_1 for its arm.
// The calculator's parts, and those that are worked in their turn, keep their symbols.
func (p *point) spell(part int, line *sheet.Line) (source string, args []*sheet.Line) {
	if line.Formula == nil || !line.Tabulated {
		return "", nil
	}
	has := func(part int) bool { return valueOf(line.Sheet.Line(p.parts[part])) != 0 }
	var size *sheet.Quantity
	switch {
	case part == atX || len(line.Args) != 1 || !has(atY) && !has(atZ):
		return line.Formula.Source, line.Args
	case part == forceX:
		size = p.thrust
	case part == atY || part == atZ:
		size = p.pitch
	case part == forceY && has(atY), part == forceZ && has(atZ):
		size = p.radial
	default:
		size = p.tangential
	}
	return strings.Replace(line.Formula.Source, "a/2", "0.5*a", 1), []*sheet.Line{line.Args[0].As(size)}
}

// sizes are the lines that stand for a part of a load in formulas.
func sizes(part *sheet.Line) []*sheet.Line {
	if source, args := part.Q.Spell(part); source != "" {
		return args
	}
	return []*sheet.Line{part}
}

// symbolOf labels a force's arrow.
func symbolOf(force *sheet.Line) lang.Phrase {
	all := sizes(force)
	if len(all) != 2 {
		return all[0].Q.Symbol
	}
	share := lang.Plain("·cos\u00a0")
	if strings.Contains(force.Formula.Source, "sin") {
		share = "·sin\u00a0"
	}
	return lang.Join("", all[0].Q.Symbol, share, all[1].Q.Symbol)
}

// legend names a task's loads with their sizes, when it is read.
type legend struct {
	beam *Beam
	task Task
}

// load gives a load's name, and the lines of its forces and its place.
func (t legend) load(i int) (name lang.Text, lines []*sheet.Line) {
	l := t.beam.loads[i]
	if i < len(t.task.Loads) {
		name = t.task.Loads[i].Name
		for _, part := range l[forceY:] {
			if part != nil {
				lines = append(lines, sizes(part)...)
			}
		}
	} else {
		name, lines = t.task.Free.Name, []*sheet.Line{t.task.Free.Force}
	}
	var distinct []*sheet.Line
	for _, line := range append(lines, sizes(l[atX])...) {
		if !slices.Contains(distinct, line) && line.Origin() != t.beam.span.Origin() {
			distinct = append(distinct, line)
		}
	}
	return name, distinct
}

func (t legend) Quoted() []*sheet.Line {
	all := []*sheet.Line{t.beam.span}
	for i := range t.beam.loads {
		_, lines := t.load(i)
		all = append(all, lines...)
	}
	return all
}

func (t legend) Spans(in lang.Lang) []lang.Span {
	var items []lang.Phrase
	for i := range t.beam.loads {
		name, lines := t.load(i)
		stated := make([]lang.Phrase, len(lines))
		for k, line := range lines {
			stated[k] = line
		}
		items = append(items, loadAtPoint.With(lang.Exact(i+1), name, lang.Join("; ", stated...)))
	}
	return pointsOfForces.With(lang.Join("; ", items...), t.beam.span).Spans(in)
}

// sums is the check of the reactions: the forces of each plane, added up.
type sums struct{ beam *Beam }

func (c sums) Quoted() []*sheet.Line {
	y, z := &c.beam.inPlane[0], &c.beam.inPlane[1]
	return []*sheet.Line{y.a, y.b, z.a, z.b}
}

func (c sums) Spans(in lang.Lang) []lang.Span {
	var both []lang.Phrase
	for k, p := range planes {
		loads := &c.beam.inPlane[k]
		if loads.empty() {
			continue
		}
		sum := []lang.Phrase{lang.Symbol("ΣF_" + p.axis), lang.Plain("\u00a0= "), loads.a.Cell()}
		for _, t := range append([]term{{force: loads.b}}, loads.forces...) {
			sign := lang.Plain("\u00a0+ ")
			if t.force.Num < 0 {
				sign = "\u00a0− "
			}
			sum = append(sum, sign, lang.Num(math.Abs(t.force.Num)))
		}
		both = append(both, lang.Join("", append(sum, lang.Plain("\u00a0≈\u00a00"))...))
	}
	return forcesBalance.With(lang.Join("; ", both...)).Spans(in)
}

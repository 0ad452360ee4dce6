package compose

import (
	"math"
	"regexp"
	"slices"

	"pryvid/calc/formula"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// part is the lines that one sheet has together in a chapter.
type part struct {
	sheet *sheet.Sheet
	title lang.Text
	lines []*sheet.Line
}

// model is a part that is worked in full, for the sake of its repeats too.
type model struct {
	*part
	chapter int
	numbers []string
}

var ordinal = regexp.MustCompile(`\d+|[A-Z]\b`)

// kind is what like parts share: "shaft.bearing." of "shaft2.bearingA.".
func (p *part) kind() string { return ordinal.ReplaceAllString(p.sheet.Prefix, "") }

func (p *part) name() lang.Text {
	if p.title.Empty() {
		return p.sheet.Subject()
	}
	return p.title
}

// partsOf cuts sections wherever the sheet changes.
func partsOf(sections []sheet.Section) (parts []*part) {
	for _, section := range sections {
		title := section.Title
		for _, line := range section.Lines {
			if len(parts) == 0 || parts[len(parts)-1].sheet != line.Sheet {
				parts = append(parts, &part{sheet: line.Sheet, title: title})
			}
			last := parts[len(parts)-1]
			last.lines, title = append(last.lines, line), lang.Text{}
		}
	}
	return parts
}

// write works each kind of part of a chapter once, and tabulates its repeats.
func (d *digest) write(chapter sheet.Chapter) {
	parts := partsOf(chapter.Sections)
	families := map[string][]*part{}
	for _, p := range parts {
		families[p.kind()] = append(families[p.kind()], p)
	}
	d.common = map[string]bool{}
	if len(parts) == 1 {
		d.whole(chapter, parts[0])
		return
	}
	folded := map[string]bool{}
	for kind, family := range families {
		d.share(family)
		folded[kind] = distinct(family) && d.worthTabling(family[0], family[1:])
	}
	if !slices.ContainsFunc(parts, func(p *part) bool { return folded[p.kind()] }) {
		d.headed(chapter.Sections)
		return
	}
	for _, p := range parts {
		switch family := families[p.kind()]; {
		case p == family[0] && folded[p.kind()]:
			d.fold(family)
		case p == family[0] && distinct(family):
			// What the parts of a folded kind rest on comes before them all.
			for _, member := range family {
				d.underTitle(member)
			}
		case !distinct(family):
			d.underTitle(p)
		}
	}
}

// underTitle writes a part after its title. One that has nothing new says so.
func (d *digest) underTitle(p *part) {
	d.runIn(p.title)
	blocks, spans := len(d.blocks), len(d.open)
	if d.lines(p.lines); !p.title.Empty() && len(d.blocks) == blocks && len(d.open) == spans && d.clauses == nil {
		d.sentence(lang.T("Дані такі самі.", "The figures are the same."))
	}
}

// share finds the prose that all of a family have.
func (d *digest) share(family []*part) {
	for _, line := range family[0].lines {
		words := line.Note.In(lang.UK)
		lacks := func(p *part) bool {
			return !slices.ContainsFunc(p.lines, func(l *sheet.Line) bool { return l.Note.In(lang.UK) == words })
		}
		if line.Role == sheet.RoleProse && !slices.ContainsFunc(family, lacks) {
			d.common[words] = true
		}
	}
}

// distinct is true of parts of different sheets. Sheets that take turns depend on what lies between them.
func distinct(family []*part) bool {
	seen := map[*sheet.Sheet]bool{}
	for _, p := range family {
		seen[p.sheet] = true
	}
	return len(seen) == len(family)
}

// whole writes a chapter of one part, which may repeat an earlier chapter or be repeated by a later one.
func (d *digest) whole(chapter sheet.Chapter, p *part) {
	for _, m := range d.models {
		if d.repeats(m.part, p) {
			d.sentence(lang.T("Розрахунок ведемо так само, як у розділі\u00a0{0}{1}.", "The calculation follows section\u00a0{0}{1}.").With(lang.Exact(m.chapter), m.formulas()))
			family := []*part{m.part, p}
			d.share(family)
			d.tabulate(m.part, family)
			d.otherwise(m.part, family)
			return
		}
	}
	later := false
	for _, other := range d.result.Chapters() {
		if parts := partsOf(other.Sections); len(parts) == 1 && later && d.working == nil && d.repeats(p, parts[0]) {
			d.working = &model{part: p, chapter: d.chapter}
			d.models = append(d.models, d.working)
		} else if len(parts) == 1 && parts[0].sheet == p.sheet {
			later = true
		}
	}
	d.headed(chapter.Sections)
	d.working = nil
}

func (d *digest) repeats(first, later *part) bool {
	return first.kind() == later.kind() && d.worthTabling(first, []*part{later})
}

func (m *model) formulas() lang.Text {
	switch n := len(m.numbers); n {
	case 0:
		return lang.Text{}
	case 1:
		return lang.T(", за формулою\u00a0{0}", ", by formula\u00a0{0}").With(lang.Plain(m.numbers[0]))
	case 2:
		return lang.T(", за формулами\u00a0{0} і {1}", ", by formulas\u00a0{0} and {1}").With(lang.Plain(m.numbers[0]), lang.Plain(m.numbers[1]))
	default:
		return lang.T(", за формулами\u00a0{0}–{1}", ", by formulas\u00a0{0}–{1}").With(lang.Plain(m.numbers[0]), lang.Plain(m.numbers[n-1]))
	}
}

// fold works the worst of a family and what is worked otherwise in the others, and tabulates them all.
func (d *digest) fold(family []*part) {
	for _, p := range family {
		p.borrow(family)
	}
	chosen, judged := worst(family)
	m := &model{part: chosen}
	if judged {
		d.runIn(lang.T("Докладно наводимо розрахунок із найменшим запасом: {0}", "The case with the least margin is worked in full: {0}").With(lowered{m.name()}))
	} else {
		d.runIn(m.name())
	}
	d.working = m
	d.lines(m.lines)
	d.working = nil
	d.otherwise(m.part, family)
	d.flush()
	if len(family) == 2 {
		other := family[1-slices.Index(family, m.part)]
		d.sentence(lang.T("{0}: розрахунок ведемо так само{1}.", "{0}: the calculation is the same{1}.").With(lang.Capital(other.name()), m.formulas()))
	} else {
		d.sentence(lang.T("Решту розраховуємо так само{0}.", "The others are worked in the same way{0}.").With(m.formulas()))
	}
	d.tabulate(m.part, family)
}

// borrow makes a part whole that takes lines from an earlier one, as a shaft's second bearing does from its first:
// it gets the picks that they share with their reasons, the lines that it reads, and the prose that leads into those.
func (p *part) borrow(family []*part) {
	at := slices.IndexFunc(family, func(other *part) bool {
		return other != p && slices.ContainsFunc(p.lines, func(l *sheet.Line) bool { return l.From != nil && l.From.Sheet == other.sheet })
	})
	if at < 0 {
		return
	}
	lent, next := family[at].lines, 0
	reads := func(l *sheet.Line) bool { return l.HasValue() && p.sheet.Line(l.Q) == l }
	for i, line := range lent {
		own := slices.IndexFunc(p.lines, func(l *sheet.Line) bool { return l.Q != nil && line.Q != nil && l.Q.ID == line.Q.ID })
		switch {
		case own >= 0:
			if next = own + 1; line.Role == sheet.RolePick && !p.lines[own].Supplied && p.lines[own].Equal(line.Value) && p.lines[own].Formula == nil && line.Formula == nil {
				p.lines[own] = line
			}
		case reads(line), line.Role == sheet.RoleProse && i+1 < len(lent) && reads(lent[i+1]):
			p.lines = slices.Insert(p.lines, next, line)
			next++
		}
	}
}

// worst is the part whose check of a worked figure has the least margin, or else the first.
func worst(family []*part) (found *part, judged bool) {
	found, least := family[0], math.Inf(1)
	for _, p := range family {
		for _, line := range p.lines {
			if line.Role != sheet.RoleCheck || !slices.ContainsFunc(line.Args, func(arg *sheet.Line) bool { return arg.Role == sheet.RoleStep }) {
				continue
			}
			if margin, ok := line.Margin(); ok && margin < least {
				found, least, judged = p, margin, true
			}
		}
	}
	return found, judged
}

// way is how a line is worked: its quantity and the branch of its formula, whatever the indices.
func way(line *sheet.Line) string {
	f := line.Working(lang.UK).Formula
	if f == nil || sumsLoads(line) {
		return line.Q.ID
	}
	return line.Q.ID + " " + unindexed(*f).String()
}

// sumsLoads is true of a sum over another sheet's loads and reactions, which is one way however many they are.
func sumsLoads(line *sheet.Line) bool {
	return slices.ContainsFunc(line.Args, func(arg *sheet.Line) bool { return (arg.Tabulated || arg.Q.Serial) && arg.Sheet != line.Sheet })
}

func unindexed(b formula.Box) formula.Box {
	b.Sub, b.Parts = "", slices.Clone(b.Parts)
	for i, part := range b.Parts {
		b.Parts[i] = unindexed(part)
	}
	return b
}

func waysOf(p *part) map[string]bool {
	ways := map[string]bool{}
	for _, line := range p.lines {
		if line.Q != nil && line.Formula != nil && !line.Own() {
			ways[way(line)] = true
		}
	}
	return ways
}

// worthTabling is true where most formulas recur, and a table is shorter than the lines that it stands for.
func (d *digest) worthTabling(first *part, others []*part) bool {
	// A table's caption, head and lead take about so many lines.
	const overhead, lettersInACell = 4, 12
	ways, recurring, novel, values := waysOf(first), 0, 0, 0
	for _, p := range others {
		for _, line := range p.lines {
			switch {
			case line.Role == sheet.RoleEquation:
				return false
			case line.Q == nil || silent(line):
			case line.Formula == nil:
				values++
			case ways[way(line)]:
				recurring++
			default:
				ways[way(line)] = true
				novel++
			}
		}
	}
	rows := 0
	for _, r := range rowsOf(first, append([]*part{first}, others...)) {
		// Long words wrap in a narrow column.
		rows += 1 + length(r.first().Cell().Spans(lang.UK))/lettersInACell
	}
	return recurring > 2*novel && 3*recurring+values > 2*(rows+overhead)
}

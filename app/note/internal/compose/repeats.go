package compose

import (
	"math"
	"regexp"
	"slices"
	"strings"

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
	if len(parts) == 1 {
		d.whole(chapter, parts[0])
		return
	}
	families := map[string][]*part{}
	for _, p := range parts {
		families[p.kind()] = append(families[p.kind()], p)
	}
	folded := map[string]bool{}
	for kind, family := range families {
		folded[kind] = together(parts, family) && d.worthTabling(family[0], family[1:])
	}
	if !slices.ContainsFunc(parts, func(p *part) bool { return folded[p.kind()] }) {
		d.headed(chapter.Sections)
		return
	}
	for _, p := range parts {
		switch family := families[p.kind()]; {
		case p == family[0] && folded[p.kind()]:
			d.fold(family)
		case p == family[0] && together(parts, family):
			// What the parts of a folded kind rest on comes before them all.
			for _, member := range family {
				d.runIn(member.title)
				d.lines(member.lines)
			}
		case !together(parts, family):
			d.runIn(p.title)
			d.lines(p.lines)
		}
	}
}

// together is true of parts of different sheets with nothing between them but their own parts or wholes.
func together(parts, family []*part) bool {
	kind, seen := family[0].kind(), map[*sheet.Sheet]bool{}
	for _, p := range parts[slices.Index(parts, family[0]) : slices.Index(parts, family[len(family)-1])+1] {
		if seen[p.sheet] || !strings.HasPrefix(p.kind(), kind) && !strings.HasPrefix(kind, p.kind()) {
			return false
		}
		seen[p.sheet] = true
	}
	return true
}

// whole writes a chapter of one part, which may repeat an earlier chapter or be repeated by a later one.
func (d *digest) whole(chapter sheet.Chapter, p *part) {
	for _, m := range d.models {
		if d.repeats(m.part, p) {
			d.sentence(lang.T("Розрахунок ведемо так само, як у розділі\u00a0{0}{1}.", "The calculation follows section\u00a0{0}{1}.").With(lang.Exact(m.chapter), m.formulas()))
			d.tabulate(m.part, []*part{m.part, p})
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
	default:
		return lang.T(", за формулами\u00a0{0}–{1}", ", by formulas\u00a0{0}–{1}").With(lang.Plain(m.numbers[0]), lang.Plain(m.numbers[n-1]))
	}
}

// fold works the worst of a family, and tabulates them all.
func (d *digest) fold(family []*part) {
	m := &model{part: worst(family)}
	d.runIn(m.name())
	d.working = m
	d.lines(m.lines)
	d.working = nil
	d.flush()
	if len(family) == 2 {
		other := family[1-slices.Index(family, m.part)]
		d.sentence(lang.T("{0}: розрахунок ведемо так само{1}.", "{0}: the calculation is the same{1}.").With(lang.Capital(other.name()), m.formulas()))
	} else {
		d.sentence(lang.T("Решту розраховуємо так само{0}.", "The others are worked in the same way{0}.").With(m.formulas()))
	}
	d.tabulate(m.part, family)
}

// worst is the part with the least margin of those that take nothing from the others, or else the first.
func worst(family []*part) *part {
	found, least := family[0], math.Inf(1)
	for _, p := range family {
		borrowed := func(l *sheet.Line) bool {
			return l != nil && l.Sheet != p.sheet && slices.ContainsFunc(family, func(other *part) bool { return other.sheet == l.Sheet })
		}
		if slices.ContainsFunc(p.lines, func(l *sheet.Line) bool { return borrowed(l.From) || slices.ContainsFunc(l.Args, borrowed) }) {
			continue
		}
		for _, line := range p.lines {
			if line.Role != sheet.RoleCheck || !slices.ContainsFunc(line.Args, func(arg *sheet.Line) bool { return arg.Role == sheet.RoleStep }) {
				continue
			}
			if margin, ok := line.Margin(); ok && margin < least {
				found, least = p, margin
			}
		}
	}
	return found
}

// way is how a line is worked: its quantity and the branch of its formula, whatever its indices.
func way(line *sheet.Line) string {
	return line.Q.ID + " " + shape(line.Working(lang.UK))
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
	const overhead = 4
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
	rows := len(rowsOf(first, append([]*part{first}, others...)))
	return recurring > 2*novel && 3*recurring+values > 2*(rows+overhead)
}

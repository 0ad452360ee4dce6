package pdf

import (
	"strconv"
	"strings"

	"pryvid/app/note/internal/doc"
	"pryvid/app/note/internal/typeset"
)

// layout is a note divided into pages.
type layout struct {
	flow
	headings []target
	// spacing is that of the contents' lines.
	spacing float64
}

// target is a heading of the body and its place.
type target struct {
	doc.Heading
	page int // an index
	top  float64
}

func layOut(d *doc.Document, fonts *typeset.Fonts) *layout {
	return arrange(&setter{Document: d, fonts: fonts})
}

func arrange(s *setter) *layout {
	d := s.Document
	l := &layout{flow: flow{style: d.Page, contents: -1, rigid: s.editable}}
	for _, block := range d.Body {
		if h, ok := block.(doc.Heading); ok {
			l.headings = append(l.headings, target{Heading: h})
		}
	}
	body := s.blocks(d.Body)
	l.run(s.titlePage())
	l.run(s.blocks(d.Assignment))
	l.fresh()
	l.contents = len(l.pages) - 1
	l.spacing = l.contentsSpacing(s)
	contents := s.contents(l.headings, l.spacing)
	l.run(contents)
	l.run(body)
	for index := l.contents; index < len(l.pages); index++ {
		for _, p := range l.pages[index] {
			if p.heading > 0 {
				l.headings[p.heading-1].page, l.headings[p.heading-1].top = index, p.top
			}
		}
	}
	for i := range contents {
		if entry := &contents[i]; entry.link > 0 && (i+1 == len(contents) || contents[i+1].link != entry.link) {
			s.leadTo(entry, l.headings[entry.link-1].page+1)
		}
	}
	return l
}

// contentsSpacing is the text's line spacing, or less if that saves a page.
func (l *layout) contentsSpacing(s *setter) float64 {
	pages := func(spacing float64) int {
		trial := flow{style: l.style, rigid: true}
		trial.run(s.contents(l.headings, spacing))
		return len(trial.pages)
	}
	best := l.style.Spacing
	for _, closer := range []float64{max(1, 0.88*best), 1} {
		if pages(closer) < pages(best) {
			best = closer
		}
	}
	return best
}

// contents lists the headings, as yet without their pages.
func (s *setter) contents(headings []target, spacing float64) []strip {
	s.heading(doc.Heading{Level: 1, Text: plain(s.ContentsTitle)})
	for i, h := range headings {
		if !s.Lists(h.Heading) {
			continue
		}
		hang := s.fonts.TextWidth(plain(h.Number+" "), s.Page.FontSize, false)
		if h.Appendix {
			hang = 0
		}
		p := passage{style: s.style(typeset.Regular), spacing: spacing, indent: -hang, left: hang + float64(h.Level-1)*s.em(), right: 2.5 * s.em(), keep: true}
		lines := s.text(numbered(h.Heading), p)
		for n := range lines {
			lines[n].link = i + 1
		}
		s.last().keep = i+1 < len(headings) && headings[i+1].Level > h.Level && s.Lists(headings[i+1].Heading)
	}
	return s.take()
}

// leadTo ends an entry of the contents with dots and its page number.
func (s *setter) leadTo(entry *strip, pageNumber int) {
	style, title, right := s.style(typeset.Regular), entry.items[0], doc.Width-s.Page.Right
	number := s.fonts.Text(plain(strconv.Itoa(pageNumber)), style)
	dot := s.fonts.TextWidth(plain("."), style.SizePt, false)
	// The dots of all entries stand in the same columns.
	end := right - number.Width - dot
	count := max(0, int((end-title.x-title.line.Width)/dot-0.5))
	dots := s.fonts.Text(plain(strings.Repeat(".", count)), style)
	entry.items = append(entry.items, item{end - dots.Width, title.drop, dots}, item{right - number.Width, title.drop, number})
}

// titlePage spreads its groups over one page, in smaller type if they need it.
func (s *setter) titlePage() []strip {
	// shares divides the spare height among the spaces above the groups.
	shares := [...]float64{0, 0.4, 0.25, 0.35}
	for size := s.Page.FontSize; ; size *= 0.9 {
		var starts [len(shares)]int
		for group, lines := range [][]doc.TitleLine{s.Title.Top, s.Title.Middle, nil, s.Title.Foot} {
			// An empty strip carries the group's space, even if the group is empty.
			starts[group] = len(s.strips)
			s.add(strip{})
			for _, line := range lines {
				s.titleLine(line, size)
			}
			if group == 2 {
				s.signatures(size)
			}
		}
		strips, spare := s.take(), doc.Height-s.Page.Top-s.Page.Bottom-0.01
		for _, line := range strips {
			spare -= line.before + line.height
		}
		if spare > 20 || size < 4 {
			for group, start := range starts {
				strips[start].height = shares[group] * max(spare, 0)
			}
			return strips
		}
	}
}

func (s *setter) titleLine(line doc.TitleLine, size float64) {
	p := passage{style: typeset.Style{SizePt: size}, align: centred, spacing: 1.15}
	if line.Large {
		p.style = typeset.Style{SizePt: size + 4, Face: typeset.Bold}
	}
	s.text(plain(line.Text), p)
	s.space(0.3)
	if line.Large {
		s.space(1)
	}
}

func (s *setter) signatures(size float64) {
	for _, line := range s.Title.Signatures {
		s.text(plain(line), passage{style: typeset.Style{SizePt: size}, spacing: 1.3, left: s.Page.TextWidth() / 2})
	}
}

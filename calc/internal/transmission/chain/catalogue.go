package chain

import (
	"math"
	"slices"
	"strconv"
	"sync"

	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// article is a chain that can be chosen.
type article struct {
	name    string
	strands int
	// area is that of one strand.
	pitch, breaking, mass, area, roller catalogs.Reading
}

// The catalogue stops at two strands. Wider chains are scaled from those, and marked.
const listedStrands = 2

// articles go by strands, then from the weakest up.
var articles = sync.OnceValue(func() []article {
	var all []article
	listed := catalogs.RollerChains.Rows()
	for i := range listed {
		row := &listed[i]
		a := article{row.Text("designation"), int(row.Num("rows")), row.Read("t"), row.Read("Q"), row.Read("q"), row.Read("area"), row.Read("roller")}
		a.area.Value /= float64(a.strands)
		all = append(all, a)
	}
	for count := listedStrands + 1; count <= int(strands.Max); count++ {
		for _, a := range all[:len(listed)] {
			if a.strands == listedStrands {
				all = append(all, a.widened(count))
			}
		}
	}
	return all
})

var articlesByName = sync.OnceValue(func() map[string]*article {
	all := articles()
	named := make(map[string]*article, len(all))
	for i := range all {
		named[all[i].name] = &all[i]
	}
	return named
})

func articleOf(v rows.Values) *article { return articlesByName()[v.Word(designation)] }

// topSpeeds are those of the catalogue's pitches, each of which takes a walk through two tables.
var topSpeeds = sync.OnceValue(func() map[float64]catalogs.Reading {
	byPitch := map[float64]catalogs.Reading{}
	for _, a := range articles() {
		byPitch[a.pitch.Value] = catalogs.ChainTopSpeed(a.pitch.Value)
	}
	return byPitch
})

func readTopSpeed(v rows.Values) catalogs.Reading {
	if top, listed := topSpeeds()[v.Of(pitch)]; listed {
		return top
	}
	return catalogs.ChainTopSpeed(v.Of(pitch))
}

func (a article) widened(count int) article {
	scaled := func(r catalogs.Reading) catalogs.Reading {
		return catalogs.Reading{Value: lang.Round(r.Value*float64(count)/listedStrands, 6), Recalled: true}
	}
	a.name = strconv.Itoa(count) + "ПР-" + lang.Number(a.pitch.Value, 6, lang.UK)
	a.strands, a.breaking, a.mass = count, scaled(a.breaking), scaled(a.mass)
	return a
}

var chainOptions = sync.OnceValue(func() []sheet.Option {
	groups := []lang.Text{
		lang.T("Однорядні", "One strand"), lang.T("Дворядні", "Two strands"),
		lang.T("Трирядні (дані оцінено)", "Three strands (estimated)"), lang.T("Чотирирядні (дані оцінено)", "Four strands (estimated)"),
	}
	var options []sheet.Option
	for _, a := range articles() {
		options = append(options, sheet.Option{ID: a.name, Label: lang.Of(lang.Plain(a.name)), Group: groups[a.strands-1]})
	}
	return options
})

// candidates lists the chains that the pins, but for that of free, leave open.
func candidates(s *sheet.Sheet, free *sheet.Quantity) []*article {
	name, named := s.Input(designation)
	count, counted := s.Input(strands)
	named, counted = named && free != designation, counted && free != strands
	all := articles()
	open := make([]*article, 0, len(all))
	for i := range all {
		a := &all[i]
		switch {
		case named && a.name != name.Text:
		case named && counted && a.strands != int(count.Num):
			set, chain := s.Assume(strands, count.Num), s.Choose(designation, a.name)
			sheet.Refuse(strandsClash.With(chain.Cell(), lang.Exact(a.strands), set), set, chain)
		case counted && a.strands != int(count.Num):
		case named || s.Has(pitch) || a.pitch.Value >= finestPitch && a.pitch.Value <= coarsestPitch:
			open = append(open, a)
		}
	}
	if pin, ok := s.Input(pitch); ok {
		gap := func(a *article) float64 { return math.Abs(a.pitch.Value - pin.Num) }
		least := math.Inf(1)
		for _, a := range open {
			least = min(least, gap(a))
		}
		open = slices.DeleteFunc(open, func(a *article) bool { return gap(a) > least })
	}
	return open
}

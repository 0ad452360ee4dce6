package account_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/calc/internal/drafting/account"
	"pryvid/calc/internal/drafting/drafttest"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/set"
	"pryvid/catalogs/lang"
)

func textOf(l lang.Lang, chapters ...account.Chapter) string {
	var lines []string
	for _, chapter := range chapters {
		for _, block := range chapter.Blocks {
			if lines = append(lines, block.Text.In(l)); block.Table != nil {
				for _, row := range block.Table.Rows {
					lines = append(lines, lang.Join(" | ", row...).In(l))
				}
			}
		}
	}
	return strings.ReplaceAll(strings.Join(lines, "\n"), "\u00a0", " ") + "\n"
}

func TestAnAccountAgreesWithTheParts(t *testing.T) {
	drafttest.Each(t, 2, func(t *testing.T, d *layout.Drive) {
		chapters := account.Of(d, "DM").Chapters
		all, fits, assembly := textOf(lang.EN, chapters...), textOf(lang.EN, chapters[3]), textOf(lang.EN, chapters[4])
		assert.NotRegexp(t, `\{\d\}|\$|  | [.,;]\s|\(\)`, all+textOf(lang.UK, chapters...))

		var mounted []string
		for _, match := range regexp.MustCompile(`\(item ([\d, ]+)\)`).FindAllStringSubmatch(assembly, -1) {
			mounted = append(mounted, strings.Split(match[1], ", ")...)
		}
		parts, _ := set.Parts(d, "DM")
		for _, p := range parts {
			for _, fit := range p.Fits {
				assert.Regexp(t, `[|;] `+regexp.QuoteMeta(paper.Decimal(fit.Diameter, 1).In(lang.EN))+`(;[^|]*)? \| `+fit.Fields+`\n`, fits)
			}
			if slices.Contains([]part.Kind{part.Wheel, part.WormWheel, part.Bearing, part.Cup, part.GreaseRing, part.Spacer}, p.Kind) {
				assert.Contains(t, mounted, lang.String(lang.Exact(p.Line.Number), lang.EN), "%s is never mounted", p.Name.In(lang.EN))
			}
		}

		has := func(kind part.Kind) bool {
			return slices.ContainsFunc(parts, func(p *part.Part) bool { return p.Kind == kind })
		}
		assert.Equal(t, has(part.Worm), strings.Contains(all, "worm"))
		assert.Equal(t, d.Housing.Service.Greased, strings.Contains(all, "packed with"))
		if has(part.Worm) {
			assert.Less(t, strings.Index(assembly, "through the bore"), strings.Index(assembly, "the lid is put on"))
			assert.Less(t, strings.Index(assembly, "end play"), strings.Index(assembly, "mid-plane"))
		}
	})
}

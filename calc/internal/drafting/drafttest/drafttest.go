// Package drafttest has the drives that the drawings are tested on, and what must hold for every part and sheet.
package drafttest

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/internal/book"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/solid"
	"pryvid/calc/internal/drive"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Stamp is a filled title block.
var Stamp = paper.Stamp{Prefix: "ДМ", Letter: "Н", Student: "Студент", Supervisor: "Керівник", Institution: "Університет", Group: "ТМ-21"}

// series is the drives that have been worked for one kind of reducer.
type series struct {
	random  *rand.Rand
	inputs  []sheet.Inputs
	results []*sheet.Result
}

// worked serves all of a package's tests, which run one at a time.
var worked = map[*catalogs.Row]*series{}

// Each runs a test on so many seeded, passing drives with each kind of reducer. It is named for the kind and the drive's index.
func Each(t *testing.T, count int, test func(*testing.T, *layout.Drive)) {
	t.Helper()
	reducers := catalogs.Reducers.Rows()
	for i := range reducers {
		kind := &reducers[i]
		if worked[kind] == nil {
			worked[kind] = &series{random: rand.New(rand.NewPCG(16, uint64(i)))}
		}
		s := worked[kind]
		for len(s.results) < count {
			inputs := ordinary(kind, s.random)
			result, faults := drive.Method.Run(inputs)
			if require.Empty(t, faults, "%v", inputs); result.OK() {
				s.inputs, s.results = append(s.inputs, inputs), append(s.results, result)
			}
		}
		for made, result := range s.results[:count] {
			inputs := s.inputs[made]
			t.Run(fmt.Sprintf("%s/%d", kind.Text("reducer"), made+1), func(t *testing.T) {
				t.Logf("P_out %v, n_out %v, layout %v, book %s", inputs["P_out"].Num, inputs["n_out"].Num, lang.String(result.Line("layout").Cell(), lang.EN), inputs["book"].Text)
				test(t, result.Model().(*layout.Drive))
			})
		}
	}
}

func ordinary(kind *catalogs.Row, random *rand.Rand) sheet.Inputs {
	before, after := []string{"coupling", "v-belt"}[random.IntN(2)], []string{"coupling", "chain"}[random.IntN(2)]
	low, high := kind.Num("u_min"), min(kind.Num("u_max"), 200)
	ratio := low * math.Pow(high/low, 0.2+0.6*random.Float64())
	for _, element := range [...]string{before, after} {
		if element != "coupling" {
			ratio *= 2.3
		}
	}
	speed := lang.Round(1440/ratio, 3)
	inputs := sheet.Inputs{
		"P_out": sheet.Number(lang.Round(min(1.5+7*random.Float64(), speed/6), 2)), "n_out": sheet.Number(speed),
		"layout": sheet.Words(before, kind.Text("reducer"), after), "prefer": prefer.Usual.Value(), "book": book.All[random.IntN(len(book.All))].Value(),
	}
	if kind.Text("reducer") == "gearbox-2" {
		inputs["n_low"] = sheet.Number(lang.Round(speed/1.3, 3))
	}
	return inputs
}

// Apart holds that no two parts share material, beyond the tenth of a millimetre that a drawing cannot show.
func Apart(t *testing.T, parts []*part.Part) {
	t.Helper()
	for i, p := range parts {
		for _, q := range parts[:i] {
			for _, a := range p.All() {
				for _, b := range q.All() {
					at, found := solid.Clash(a, b, 0.1, 450)
					assert.False(t, found, "%s runs into %s at %.1f", p.Name.In(lang.EN), q.Name.In(lang.EN), at)
				}
			}
		}
	}
}

// Sound holds that a sheet's texts are clear and inside its frame, and that its dimensions are the calculation's.
func Sound(t *testing.T, s *paper.Sheet) {
	t.Helper()
	name := s.Designation + " " + s.Name.In(lang.EN)
	assert.Empty(t, s.Faults(), name)
	for _, d := range s.Dimensions {
		if d.Size.Of != nil {
			assert.InDelta(t, d.Size.Of.Num, d.Value, 0.006, "%s: %s", name, d.Size.Of.ID())
		}
	}
}

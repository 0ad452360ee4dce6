//go:build !js

package ui

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/app/figure"
	"pryvid/app/internal/job"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func TestNewFindingsArriveACardAtATime(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		draw := func(name string) job.Findings {
			f := job.Findings{Status: job.HTML(name)}
			for _, text := range rapid.SliceOfN(rapid.StringMatching("[abc]"), 1, 9).Draw(t, name) {
				f.Cards = append(f.Cards, job.Card{Text: job.HTML(text), Project: text})
			}
			return f
		}
		shown, goal := draw("shown"), draw("goal")
		for steps := 0; !stepTowards(&shown, goal); steps++ {
			require.Less(t, steps, len(goal.Cards))
			require.Equal(t, goal.Cards[:steps+1], shown.Cards[:steps+1])
		}
		assert.Equal(t, goal, shown)
	})
}

func TestAFiguresOrderNamesWhatIsOnTheScreen(t *testing.T) {
	figures := 0
	for _, m := range project.Methods() {
		r := visiting(examplePlace+m.Kind+"/1", lang.EN)
		r.work.Set(sheet.FieldIDs(r.work.Groups)[0], sheet.Text("a slip"))
		require.False(t, r.work.Fresh(), m.Kind)
		unfolded(r)
		for key, line := range r.work.figures {
			packed, err := job.DXF.Ask(r.work.figureOrder(line))
			require.NoError(t, err)
			order, err := job.DXF.Asked(packed)
			require.NoError(t, err)
			result, faults := order.Project.Run()
			require.Empty(t, faults, key)
			assert.Equal(t, figure.DXF(line.Draw(), lang.EN), figure.DXF(slices.Collect(result.Lines())[order.Args].Draw(), lang.EN), key)
			figures++
		}
	}
	assert.Greater(t, figures, 10)
}

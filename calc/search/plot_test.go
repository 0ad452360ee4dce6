package search_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/calc/search"
	"pryvid/catalogs/lang"
)

func TestThePlotNamesTheBestAndTheCurrentDesignEvenInOnePlace(t *testing.T) {
	same := search.Design{Mass: 120, Cost: 300}
	d := (&search.Outcome{Baseline: same, Designs: []search.Design{same, {Mass: 150, Cost: 280}}}).Plot()
	var said []string
	for _, label := range d.Labels {
		said = append(said, lang.String(label.Text, lang.EN))
	}
	assert.Subset(t, said, []string{"No.\u00a01", "now", "Mass, kg", "Relative cost"})
	assert.Empty(t, d.Overlaps(lang.UK))
	assert.Empty(t, d.Crossed(lang.UK))
}

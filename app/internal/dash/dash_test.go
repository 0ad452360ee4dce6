package dash

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/calc/drawing"
)

func TestADashGoesOnRoundACorner(t *testing.T) {
	var ends []drawing.Point
	for from, to := range Along([]drawing.Point{{}, {X: 8}, {X: 8, Y: 3}}, []float64{2, 1}, 2) {
		ends = append(ends, from, to)
	}
	assert.Equal(t, []drawing.Point{{}, {X: 4}, {X: 6}, {X: 8}, {X: 8}, {X: 8, Y: 2}}, ends)
}

package tolerance

import (
	"encoding/csv"
	"os"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"
)

func TestLimitsAreThePublishedOnes(t *testing.T) {
	file, err := os.Open("testdata/limits.csv")
	require.NoError(t, err)
	defer func() { require.NoError(t, file.Close()) }()
	rows, err := csv.NewReader(file).ReadAll()
	require.NoError(t, err)
	number := func(cell string) float64 {
		v, err := strconv.ParseFloat(cell, 64)
		require.NoError(t, err)
		return v
	}
	for _, row := range rows[1:] {
		upper, lower, ok := Limits(number(row[0]), row[1])
		assert.True(t, ok, row)
		assert.InDelta(t, number(row[2]), upper*micron, 1e-9, row)
		assert.InDelta(t, number(row[3]), lower*micron, 1e-9, row)
	}
}

func TestLimitsAreNotMadeUp(t *testing.T) {
	for field, size := range map[string]float64{"h11": 501, "h6": 0, "k8": 40, "N7": 40, "L0": 40, "h4": 40, "z6": 40, "": 40} {
		_, _, ok := Limits(size, field)
		assert.False(t, ok, field)
	}
}

func TestAFieldIsAsWideAsItsGrade(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		size := rapid.Float64Range(1, 500).Draw(t, "size")
		field := rapid.SampledFrom([]string{"H7", "D9", "N9", "Js9", "d11", "f7", "h10", "k6", "m6", "p6", "r6", "s6"}).Draw(t, "field")
		upper, lower, ok := Limits(size, field)
		_, grade := split(field)
		require.True(t, ok)
		assert.InDelta(t, IT(size, grade), upper-lower, 1e-12)
	})
}

func TestGeometricTolerances(t *testing.T) {
	for value, want := range map[float64]float64{0.011: 0.01, 0.012: 0.012, 0.0035: 0.003, 0.104: 0.1, 0.18: 0.16, 0.6 * 0.1: 0.06} {
		assert.Equal(t, want, Down(value))
	}
	assert.Equal(t, 0.008, Degree(Form, 45, 6))
	for d, want := range map[float64][2]float64{45: {0.004, 0.025}, 80: {0.005, 0.03}} {
		form, shoulder := Journal(d)
		assert.Equal(t, want, [2]float64{form, shoulder})
	}
	frame := KeywayOf(25).Frame(nil)
	assert.Equal(t, [2]float64{0.025, 0.1}, [2]float64{frame[0].Value, frame[1].Value})
	assert.Equal(t, 0.01, Cylindricity(95, "r6").Value)
}

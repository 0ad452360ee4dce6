package unit_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"

	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

type typing struct {
	text string
	unit *unit.Unit
	want float64
}

func TestNumbersAsPeopleTypeThem(t *testing.T) {
	for _, c := range []typing{
		{"7,8", unit.KW, 7.8}, {" 7.8 ", unit.KW, 7.8}, {"6 250", unit.N, 6250}, {"6\u00a0250", unit.N, 6250},
		{"6\u202f250,5", unit.N, 6250.5}, {"6,25 кН", unit.N, 6250}, {"6.25kN", unit.N, 6250}, {"6,25 kH", unit.N, 6250},
		{"6250 H", unit.N, 6250}, {"0,26 м", unit.MM, 260}, {"−1,05", unit.MPa, -1.05}, {",5", unit.None, 0.5},
		{"5,", unit.None, 5}, {"1.234,5", unit.N, 1234.5}, {"1,234,567", unit.N, 1234567}, {"2e7", unit.None, 2e7},
		{"2·10^7", unit.None, 2e7}, {"2×10⁻³ м", unit.MM, 2}, {"10^6", unit.None, 1e6}, {"30 об/хв", unit.RadPerS, math.Pi},
		{"30 1/хв", unit.RPM, 30}, {"30 хв⁻¹", unit.RPM, 30}, {"25 с-1", unit.RadPerS, 25}, {"96 %", unit.None, 0.96},
		{"112%", unit.Percent, 112}, {"278 Нм", unit.NM, 278}, {"278 н*м", unit.NM, 278}, {"7,5 квт", unit.KW, 7.5},
		{"209 г/кВт·год", unit.KGPerKWH, 0.209}, {"45°", unit.Degree, 45}, {"\ufeff12", unit.None, 12},
		{"2 т", unit.N, 19613.3}, {"450 кгс", unit.KN, 4.4129925}, {"10 кгс·м", unit.NM, 98.0665}, {"5 лет", unit.Year, 5}, {"3 года", unit.Year, 3},
		{"1 год", unit.Year, 1}, {"17520 год", unit.Year, 2}, {"50 год", unit.Hour, 50}, {"9000 часов", unit.Hour, 9000}, {"33 %", unit.Share, 0.33},
		{"15 с", unit.ShareOrTime, 15}, {"1,5 хв", unit.ShareOrTime, 90}, {"0,1 ч", unit.ShareOrTime, 360}, {"20 %", unit.ShareOrTime, 0.2},
	} {
		typed, problem := unit.Parse(c.text, c.unit)
		assert.Empty(t, problem.In(lang.EN), c.text)
		assert.InEpsilon(t, c.want, typed.Value, 1e-12, c.text)
	}
}

func TestWhatIsNotANumberOfThisKindIsRefused(t *testing.T) {
	for _, text := range []string{
		"", "-", ",", "abc", "NaN", "Inf", "6 25", "1,2,3", "1-2", "0x10", "1e999", "5 кВт", "6250 h", "7 кг", "2*105", "0 250", "1,5 2",
	} {
		_, problem := unit.Parse(text, unit.N)
		assert.False(t, problem.Empty(), text)
	}
}

func TestAConversionLeavesNoBinaryNoise(t *testing.T) {
	for text, want := range map[string]float64{"0,6 м": 600, "0,062 м": 62, "0,99 м": 990} {
		typed, _ := unit.Parse(text, unit.MM)
		assert.Equal(t, want, typed.Value)
	}
}

func TestLastDigitFollowsTheTypedPrecision(t *testing.T) {
	for _, c := range []typing{{"1,30", unit.None, 0.01}, {"6,25 кН", unit.N, 10}, {"2,9e7", unit.None, 1e6}} {
		typed, _ := unit.Parse(c.text, c.unit)
		assert.InEpsilon(t, c.want, typed.LastDigit, 1e-12, c.text)
	}
}

func TestEveryShownNumberCanBeTypedBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		v := rapid.Float64Range(-1e9, 1e9).Draw(t, "v")
		l := lang.Lang(rapid.IntRange(0, 1).Draw(t, "lang"))
		typed, problem := unit.Parse(unit.NM.Amount(v).In(l), unit.NM)
		assert.Empty(t, problem.In(lang.EN))
		assert.InDelta(t, v, typed.Value, 5e-4*math.Abs(v))
	})
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"6,25 кН", "1.234,5", "2×10⁻³", "30 1/хв", "10^6"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		typed, _ := unit.Parse(text, unit.N)
		assert.False(t, math.IsNaN(typed.Value) || math.IsInf(typed.Value, 0))
	})
}

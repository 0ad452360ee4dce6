package plot

import (
	"math"

	"pryvid/calc/drawing"
	"pryvid/catalogs/lang"
)

// Share is a part of a whole.
type Share struct {
	Name    lang.Phrase
	Percent float64
}

// Bar adds one bar that is parted into shares, each in a hatching of its own, and their key.
func (f *Figure) Bar(whole lang.Phrase, shares ...Share) {
	const height = 3
	percent := lang.Plain("%")
	ends := []float64{0}
	for i, s := range shares {
		ends = append(ends, ends[i]+s.Percent)
	}
	top := f.Top - 2.2
	p := f.panel(Over(Series{Name: percent, Values: ends}).rounded(10).between(0.5, right), scale{Axis: Axis{title: whole, high: 1}, zero: top - height, perUnit: height})
	for i, s := range shares {
		key := pt(0.5, f.Top-1.7)
		for _, box := range [...][]point{drawing.Corners(p.At(ends[i], 0), p.At(ends[i+1], 1)), drawing.Corners(key, key.Add(pt(2, 1.2)))} {
			f.Poly(drawing.Outline, drawing.Paper, box...)
			for _, angle := range [...][]float64{{45, 135}, {45}, nil, {90}}[i%4] {
				f.HatchAt(angle, box...)
			}
		}
		f.Text(key.Add(pt(2.6, 0.25)), drawing.Start, s.Name)
		f.Text(pt(right, key.Y+0.25), drawing.End, lang.Join("\u00a0", lang.Num(math.Round(10*s.Percent)/10), percent))
		f.Top -= 1.7
	}
}
